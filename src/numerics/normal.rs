//! The standard normal distribution.

use statrs::function::erf::erfc_inv;
use std::f64::consts::{SQRT_2, TAU};

/// By libm's erfc, which keeps full relative accuracy in the far tails.
pub fn cdf(z: f64) -> f64 {
    0.5 * libm::erfc(-z / SQRT_2)
}

pub fn density(z: f64) -> f64 {
    (-0.5 * z * z).exp() / TAU.sqrt()
}

/// Finite for every probability: 0 and 1 count as the nearest numbers inside them.
pub fn quantile(probability: f64) -> f64 {
    -SQRT_2 * erfc_inv(2.0 * probability.clamp(1e-300, 1.0 - f64::EPSILON / 2.0))
}
