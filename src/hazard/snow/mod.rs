//! Snow on the ground and on the roof (Yin 2010, chapter 4 and section 6.3.2).
//!
//! Y.-J. Yin (2010), Risk analysis of light-frame wood construction due to multiple hazards, dissertation, Michigan
//! Technological University.

mod bernoulli;
mod filtered_poisson;
pub mod fit;
pub mod genetic;
mod roof;
mod sites;
pub mod statistics;
pub mod water_equivalent;

pub use bernoulli::BernoulliPulses;
pub use filtered_poisson::FilteredPoisson;
pub use roof::{Roof, with_roof_snow};
pub use sites::SnowSite;

use crate::error::Result;
use crate::numerics::random::Stream;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A winter lasts from the day on which snow can first fall to the same day a year later.
pub const DAYS_IN_WINTER: usize = 365;

/// How the load of snow on the ground varies through a winter.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum SnowModel {
    /// A filtered Poisson process fitted to one of Yin's sites.
    Preset { site: SnowSite },
    /// Snowfalls that pile up and melt one by one, as `snow_fit` reports them.
    FilteredPoisson(FilteredPoisson),
    /// Independent pulses, which never pile up.
    Bernoulli(BernoulliPulses),
}

impl SnowModel {
    pub fn check(&self) -> Result<()> {
        if let Self::Bernoulli(pulses) = self { pulses.check() } else { Ok(()) }
    }

    /// One winter's ground load on each of its days.
    pub fn winter_kpa(&self, stream: &mut Stream) -> Vec<f64> {
        match self {
            Self::Preset { site } => site.process().winter_kpa(stream),
            Self::FilteredPoisson(process) => process.winter_kpa(stream),
            Self::Bernoulli(pulses) => pulses.winter_kpa(stream),
        }
    }
}
