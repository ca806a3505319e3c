//! The lognormal distribution, in the terms that engineers state it in.

use super::{normal, sample};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Lognormal {
    pub median: f64,
    /// Standard deviation of the logarithm.
    pub dispersion: f64,
}

impl Lognormal {
    pub fn with_mean(mean: f64, cov: f64) -> Self {
        Self { median: mean / (1.0 + cov * cov).sqrt(), dispersion: (cov * cov).ln_1p().sqrt() }
    }

    /// From the mean and the sample standard deviation of the logarithms.
    pub fn fit(values: &[f64]) -> Self {
        let logarithms: Vec<f64> = values.iter().map(|value| value.ln()).collect();
        Self { median: sample::mean(&logarithms).exp(), dispersion: sample::standard_deviation(&logarithms) }
    }

    pub fn cdf(&self, x: f64) -> f64 {
        if x > 0.0 && self.dispersion > 0.0 {
            normal::cdf((x / self.median).ln() / self.dispersion)
        } else {
            f64::from(x >= self.median)
        }
    }

    /// The value `z` standard deviations from the median.
    pub fn at_normal(&self, z: f64) -> f64 {
        self.median * (self.dispersion * z).exp()
    }

    pub fn quantile(&self, probability: f64) -> f64 {
        self.at_normal(normal::quantile(probability))
    }
}
