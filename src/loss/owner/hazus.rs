//! FEMA Hazus 6.1: damage states of light wood frames (W1) and their costs for single-family dwellings (RES1),
//! as tabulated in the package simcenter-dlml 3.2. Each table runs slight, moderate, extensive, complete.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How well a house is detailed for earthquakes, in Hazus' terms.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum CodeLevel {
    PreCode,
    Low,
    Moderate,
    High,
}

/// Lognormal curves for the four damage states.
#[derive(Debug, Clone, Copy)]
pub struct Fragility {
    pub medians: [f64; 4],
    pub dispersion: f64,
}

/// Costs are shares of the whole house's value.
pub const STRUCTURE_COSTS: [f64; 4] = [0.005, 0.023, 0.117, 0.234];
pub const DRIFT_SENSITIVE_COSTS: [f64; 4] = [0.010, 0.050, 0.250, 0.500];
pub const ACCELERATION_SENSITIVE_COSTS: [f64; 4] = [0.005, 0.027, 0.080, 0.266];
pub const REPAIR_DAYS: [f64; 4] = [2.0, 30.0, 90.0, 180.0];

pub const DRIFT_SENSITIVE: Fragility = Fragility { medians: [0.004, 0.008, 0.025, 0.05], dispersion: 0.5 };

impl CodeLevel {
    /// Assumed: California's codes first asked for earthquake design about 1941, and for modern detailing from 1976.
    pub fn of_year(year_built: u32) -> Self {
        match year_built {
            ..1941 => Self::PreCode,
            1941..1976 => Self::Moderate,
            1976.. => Self::High,
        }
    }

    /// In drift.
    pub(super) fn structure(self) -> Fragility {
        let medians = match self {
            Self::PreCode => [0.0032, 0.0079, 0.0245, 0.06],
            Self::Low | Self::Moderate => [0.004, 0.0099, 0.0306, 0.075],
            Self::High => [0.004, 0.012, 0.04, 0.1],
        };
        Fragility { medians, dispersion: 0.4 }
    }

    /// In g.
    pub(super) fn acceleration_sensitive(self) -> Fragility {
        let slight_g = match self {
            Self::PreCode | Self::Low => 0.2,
            Self::Moderate => 0.25,
            Self::High => 0.3,
        };
        Fragility { medians: [1.0, 2.0, 4.0, 8.0].map(|times| times * slight_g), dispersion: 0.6 }
    }
}
