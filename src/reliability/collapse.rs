//! The probability of collapse from a lognormal fragility and a hazard curve (Yin 2010, sections 2.6 and 3.5).

use crate::hazard::HazardCurve;
use crate::numerics::Lognormal;
use schemars::JsonSchema;
use serde::Serialize;

const HAZARD_BANDS: usize = 1000;

/// A hazard of `k0 level^-k` a year (eq. 2.3).
#[derive(Debug, Clone, Copy, Serialize, JsonSchema)]
pub struct PowerLawHazard {
    pub k0: f64,
    pub k: f64,
}

impl PowerLawHazard {
    /// Through a curve's levels at 475 and 2,475 years, if it has two such levels.
    pub fn fitted(hazard: &HazardCurve) -> Option<Self> {
        let [design_g, rare_g] = [475.0, 2475.0].map(|years: f64| hazard.level_at(1.0 / years));
        let k = (hazard.rate_above(design_g) / hazard.rate_above(rare_g)).ln() / (rare_g / design_g).ln();
        (k > 0.0 && k <= 15.0).then(|| Self { k0: hazard.rate_above(rare_g) * rare_g.powf(k), k })
    }

    /// Equation 3.13, which takes the hazard for a probability, and so is cut off at 1.
    pub fn annual_probability(self, fragility: Lognormal) -> f64 {
        (self.k0 * (0.5 * (self.k * fragility.dispersion).powi(2) - self.k * fragility.median.ln()).exp()).min(1.0)
    }
}

/// Equation 2.4, over the shaking above `from_g`.
pub fn integrated_annual_probability(hazard: &HazardCurve, fragility: Lognormal, from_g: f64) -> f64 {
    let bands = hazard.bands(HAZARD_BANDS).into_iter().filter(|band| band.level_g > from_g);
    bands.map(|band| band.annual_rate * fragility.cdf(band.level_g)).sum::<f64>().min(1.0)
}

/// Equation 3.14.
pub fn lifetime_probability(annual_probability: f64, years: f64) -> f64 {
    -(years * (-annual_probability).ln_1p()).exp_m1()
}

/// With another independent source of uncertainty (eq. 3.12).
pub fn widened(fragility: Lognormal, dispersion: f64) -> Lognormal {
    Lognormal { dispersion: fragility.dispersion.hypot(dispersion), ..fragility }
}
