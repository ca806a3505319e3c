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
            Self::TahoeCity => [0.07376, 129.3, 0.4989, 0.7415, 54.62, 0.3671],
            Self::Stampede => [0.05593, 166.6, 1.577, 0.3555, 86.66, 0.2299],
            Self::Buffalo => [0.05458, 140.4, 0.0744, 1.378, 10.48, 0.2575],
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Stream;
    use crate::numerics::sample::{largest, mean, standard_deviation};

    /// Plain winters, with none of the fit's weights or seeds. Buffalo's spread hangs on rare ones.
    #[test]
    fn presets_give_each_sites_maxima_on_unseen_winters() {
        for (site, winters) in
            [(SnowSite::TahoeCity, 50_000), (SnowSite::Stampede, 20_000), (SnowSite::Buffalo, 600_000)]
        {
            let maximum = |winter| largest(&site.process().winter_kpa(&mut Stream::new(2010, winter)));
            let maxima: Vec<f64> = (0..winters).map(maximum).collect();
            let [mean_kpa, spread_kpa] = site.maxima_kpa();
            let errors = [mean(&maxima) / mean_kpa - 1.0, standard_deviation(&maxima) / spread_kpa - 1.0];
            assert!(errors[0].abs() < 0.05 && errors[1].abs() < 0.1, "{site:?}: {errors:?}");
        }
    }
}
