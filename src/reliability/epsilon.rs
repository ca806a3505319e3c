//! Adjusting a collapse fragility for the spectral shape of rare shaking (Yin 2010, sections 3.3.2 and 3.3.3).
//!
//! Y.-J. Yin (2010), Risk analysis of light-frame wood construction due to multiple hazards, dissertation, Michigan
//! Technological University.

use super::statistics::{Regression, logarithms};
use crate::hazard::attenuation::{AbrahamsonSilva, Scenario};
use crate::motion::Origin;
use crate::numerics::Lognormal;
use crate::numerics::sample::standard_deviation;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How many standard deviations a record lies above the attenuation model's median (eq. 3.3).
pub fn epsilon(model: &AbrahamsonSilva, origin: &Origin, recorded_g: f64) -> f64 {
    let expected = model.spectral_acceleration_g(&Scenario::of_record(origin));
    (recorded_g / expected.median).ln() / expected.dispersion
}

/// `ln capacity = c0 + c1 * epsilon` (Yin 2010, eq. 3.4).
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct EpsilonRegression {
    #[schemars(range(min = -5, max = 5))]
    pub c0: f64,
    #[schemars(range(min = -2, max = 2))]
    pub c1: f64,
    /// Standard deviation of the logarithms about the line.
    #[schemars(range(min = 0, max = 2))]
    pub residual_dispersion: f64,
    /// Standard deviation of the records' epsilons.
    #[schemars(range(min = 0, max = 5))]
    pub epsilon_deviation: f64,
}

impl EpsilonRegression {
    pub fn fit(epsilons: &[f64], capacities_g: &[f64]) -> Self {
        let Regression { intercept, slope, scatter, .. } = Regression::new(epsilons, &logarithms(capacities_g));
        Self { c0: intercept, c1: slope, residual_dispersion: scatter, epsilon_deviation: standard_deviation(epsilons) }
    }

    /// Equations 3.5 and 3.6.
    pub fn fragility(&self, target_epsilon: f64) -> Lognormal {
        Lognormal {
            median: (self.c0 + self.c1 * target_epsilon).exp(),
            dispersion: self.residual_dispersion.hypot(self.c1 * self.epsilon_deviation),
        }
    }
}
