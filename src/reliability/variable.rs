//! Random variables: as a study states them, and as the estimators use them.

use crate::hazard::rate_of;
use crate::numerics::{Lognormal, bisect, linear_grid, normal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How an uncertain quantity is spread.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum Distribution {
    /// Its logarithm is normal.
    Lognormal {
        #[schemars(range(min = 0.0001, max = 1e6))]
        mean: f64,
        /// Standard deviation over the mean; 0 fixes the value.
        #[schemars(range(min = 0, max = 10))]
        cov: f64,
    },
    /// The bell curve.
    Normal {
        #[schemars(range(min = 0.0001, max = 1e6))]
        mean: f64,
        /// Standard deviation over the mean; 0 fixes the value.
        #[schemars(range(min = 0, max = 1))]
        cov: f64,
    },
    /// The largest of many events whose expected number above x is `a * x^-b` (Gu 2016, eq. 1): a Frechet distribution.
    ExtremeType {
        #[schemars(range(min = 1e-12, max = 1e12))]
        a: f64,
        #[schemars(range(min = 1.1, max = 50))]
        b: f64,
    },
}

/// Extreme value type II: it stays under x with the probability `exp(-(x / scale)^-shape)`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Frechet {
    pub scale: f64,
    pub shape: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Variable {
    Normal { mean: f64, deviation: f64 },
    Lognormal(Lognormal),
    Frechet(Frechet),
}

/// The levels of shaking that building codes map.
#[derive(Debug, Clone, Copy, Serialize, JsonSchema)]
pub struct DesignLevels {
    /// Exceeded with a probability of 10% in 50 years: once in 475 years. Absent if events are rarer than that.
    pub ten_percent_g: Option<f64>,
    pub two_percent_g: Option<f64>,
}

impl Distribution {
    pub fn variable(self) -> Variable {
        match self {
            Self::Lognormal { mean, cov } => Variable::Lognormal(Lognormal::with_mean(mean, cov)),
            Self::Normal { mean, cov } => Variable::Normal { mean, deviation: mean * cov },
            Self::ExtremeType { a, b } => Variable::Frechet(Frechet { scale: a.powf(1.0 / b), shape: b }),
        }
    }
}

impl Frechet {
    pub fn with_mean(mean: f64, cov: f64) -> Self {
        let cov_squared = |inverse_shape: f64| {
            libm::tgamma(1.0 - 2.0 * inverse_shape) / libm::tgamma(1.0 - inverse_shape).powi(2) - 1.0
        };
        let inverse_shape = bisect(0.0, 0.5, &mut |inverse_shape| cov_squared(inverse_shape) >= cov * cov);
        Self { scale: mean / libm::tgamma(1.0 - inverse_shape), shape: 1.0 / inverse_shape }
    }
}

impl Variable {
    /// The value that is as rare as `z` standard deviations of a normal variable.
    pub fn at_normal(&self, z: f64) -> f64 {
        match *self {
            Self::Normal { mean, deviation } => mean + deviation * z,
            Self::Lognormal(lognormal) => lognormal.at_normal(z),
            Self::Frechet(Frechet { scale, shape }) => {
                let expected_above = if z > 0.0 { -(-normal::cdf(-z)).ln_1p() } else { -normal::cdf(z).ln() };
                scale * expected_above.powf(-1.0 / shape)
            }
        }
    }

    /// The probability of a value above `x`, accurate far into the upper tail.
    pub fn exceeding(&self, x: f64) -> f64 {
        let above = |distance: f64, deviation: f64| {
            if deviation > 0.0 { normal::cdf(-distance / deviation) } else { f64::from(distance < 0.0) }
        };
        match *self {
            Self::Normal { mean, deviation } => above(x - mean, deviation),
            _ if x <= 0.0 => 1.0,
            Self::Lognormal(Lognormal { median, dispersion }) => above((x / median).ln(), dispersion),
            Self::Frechet(Frechet { scale, shape }) => -(-(scale / x).powf(shape)).exp_m1(),
        }
    }

    pub fn mean(&self) -> f64 {
        match *self {
            Self::Normal { mean, .. } => mean,
            Self::Lognormal(Lognormal { median, dispersion }) => median * (0.5 * dispersion * dispersion).exp(),
            Self::Frechet(Frechet { scale, shape }) => scale * libm::tgamma(1.0 - 1.0 / shape),
        }
    }

    /// With the same coefficient of variation.
    pub fn with_mean(self, mean: f64) -> Self {
        let factor = mean / self.mean();
        match self {
            Self::Normal { deviation, .. } => Self::Normal { mean, deviation: deviation * factor },
            Self::Lognormal(known) => Self::Lognormal(Lognormal { median: known.median * factor, ..known }),
            Self::Frechet(known) => Self::Frechet(Frechet { scale: known.scale * factor, ..known }),
        }
    }

    /// The middles of `count` strata of equal probability.
    pub fn strata(&self, count: usize) -> Vec<f64> {
        (0..count).map(|i| self.at_normal(normal::quantile((i as f64 + 0.5) / count as f64))).collect()
    }

    /// Values and weights for taking an expectation: the trapezium rule on the normal score.
    pub fn nodes(&self) -> Vec<(f64, f64)> {
        if self.at_normal(1.0) == self.at_normal(0.0) {
            return vec![(self.mean(), 1.0)];
        }
        linear_grid(-6.0, 6.0, 121).into_iter().map(|z| (self.at_normal(z), 0.1 * normal::density(z))).collect()
    }

    /// Where this is the intensity of one event. Without a rate of events, it is taken as the largest in 50 years.
    pub fn design_levels(&self, events_per_year: Option<f64>) -> DesignLevels {
        let [ten_percent_g, two_percent_g] = [0.1, 0.02].map(|probability| {
            let share = events_per_year.map_or(probability, |rate| rate_of(probability, 50.0) / rate);
            (share < 1.0).then(|| self.at_normal(-normal::quantile(share)))
        });
        DesignLevels { ten_percent_g, two_percent_g }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_kind_has_its_stated_moments_and_inverts_its_own_tail() {
        let frechet = Variable::Frechet(Frechet::with_mean(4.0, 0.2));
        let stated = [Distribution::Normal { mean: 4.0, cov: 0.2 }, Distribution::Lognormal { mean: 4.0, cov: 0.2 }];
        for variable in stated.map(Distribution::variable).into_iter().chain([frechet]) {
            let variable = variable.with_mean(2.0);
            let moment = |power: i32| variable.nodes().iter().map(|(x, weight)| x.powi(power) * weight).sum::<f64>();
            assert!((moment(1) - 2.0).abs() < 1e-5 && (moment(2) - 4.16).abs() < 1e-4, "{variable:?}");
            for z in [-3.0, 0.0, 2.0, 7.0] {
                assert!((variable.exceeding(variable.at_normal(z)) / normal::cdf(-z) - 1.0).abs() < 1e-9);
            }
        }
    }
}
