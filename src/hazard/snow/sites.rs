//! Yin's three sites: the statistics of their records, and the processes fitted to them.

use super::FilteredPoisson;
use super::fit::SearchRanges;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const KPA_PER_PSF: f64 = 0.047_880_26;

/// A weather station from Yin (2010), chapter 4.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum SnowSite {
    /// Tahoe City, California: snow piles up.
    TahoeCity,
    /// Stampede Pass, Washington: deep snow lies into summer.
    Stampede,
    /// Buffalo, New York: snow comes and goes.
    Buffalo,
}

impl SnowSite {
    pub const ASSUMED: &str = "The site's snow is fitted to the mean and spread of its annual maxima (Yin 2010, table 4.4). \
        The ranges of the season's length and of the time for which a snowfall lies are assumed.";

    /// The mean and standard deviation of the recorded annual maxima (table 4.4).
    pub fn maxima_kpa(self) -> [f64; 2] {
        let psf = match self {
            Self::TahoeCity => [91.480, 40.471],
            Self::Stampede => [241.669, 85.869],
            Self::Buffalo => [18.038, 22.763],
        };
        psf.map(|psf| psf * KPA_PER_PSF)
    }

    /// Assumed, since maxima say nothing of time. Yin shows snow from November to July at Stampede Pass, and on and
    /// off from November to April at Buffalo.
    pub fn ranges(self) -> SearchRanges {
        let (season_days, duration_days, snowfalls_per_day) = match self {
            Self::TahoeCity => ([110.0, 140.0], [40.0, 80.0], None),
            Self::Stampede => ([150.0, 180.0], [70.0, 110.0], None),
            Self::Buffalo => ([130.0, 160.0], [4.0, 12.0], Some([0.04, 0.3])),
        };
        SearchRanges {
            snowfalls_per_day,
            season_days: Some(season_days),
            duration_days: Some(duration_days),
            duration_dispersion: Some([0.1, 0.5]),
            ..SearchRanges::default()
        }
    }

    /// What `snow_fit` gives for the site with its defaults, to four figures. A test repeats the fit.
    pub fn process(self) -> FilteredPoisson {
        FilteredPoisson::from_parameters(match self {
            Self::TahoeCity => [0.2209, 117.9, 0.1469, 1.115, 43.26, 0.4769],
            Self::Stampede => [0.1279, 164.3, 0.5772, 0.874, 71.87, 0.1469],
            Self::Buffalo => [0.06257, 147.2, 0.06338, 1.407, 8.886, 0.2623],
        })
    }
}
