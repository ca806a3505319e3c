//! Mean ductility demand of bilinear systems: Hong and Hong's equations 1 to 4, their table 1, and a refit.
//!
//! H. P. Hong and P. Hong, "Reliability of bilinear SDOF systems subjected to earthquake loading".

use super::statistics::{Regression, logarithms};
use crate::numerics::least_squares::minimise;
use crate::numerics::{interpolate, normal};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const DAMPING_RATIOS: [f64; 3] = [0.02, 0.05, 0.10];
const HARDENINGS: [f64; 4] = [0.0, 0.01, 0.05, 0.1];
/// Table 1, by damping, then coefficient (a1 to b3), then hardening.
#[rustfmt::skip]
const TABLE: [[[f64; 4]; 6]; 3] = [
    [[0.893, 0.866, 0.813, 0.786], [0.105, 0.109, 0.105, 0.097], [0.972, 0.952, 0.941, 0.928],
     [1.22, 1.14, 1.14, 1.14], [0.30, 0.30, 0.40, 0.60], [0.82; 4]],
    [[0.927, 0.907, 0.857, 0.828], [0.162, 0.158, 0.148, 0.139], [0.815, 0.817, 0.818, 0.810],
     [1.32, 1.28, 1.28, 1.28], [0.30, 0.40, 0.70, 1.00], [0.82; 4]],
    [[0.973, 0.952, 0.876, 0.858], [0.182, 0.180, 0.199, 0.176], [0.752, 0.755, 0.697, 0.711],
     [1.42, 1.38, 1.38, 1.38], [0.30, 0.50, 0.90, 1.10], [0.82; 4]],
];
const CORNER_PERIOD_S: f64 = 0.2;
/// The paper discusses means up to here. Greater ones would swamp the squared errors of equation 2.
const GREATEST_FITTED_MEAN: f64 = 10.0;

/// The coefficients of Hong and Hong's equations 3 and 4.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct DemandCoefficients {
    #[schemars(range(min = 0.01, max = 10))]
    pub a1: f64,
    #[schemars(range(min = -5, max = 5))]
    pub a2: f64,
    #[schemars(range(min = -5, max = 5))]
    pub a3: f64,
    #[schemars(range(min = -10, max = 10))]
    pub b1: f64,
    #[schemars(range(min = -10, max = 10))]
    pub b2: f64,
    #[schemars(range(min = -10, max = 10))]
    pub b3: f64,
}

/// At one period, the mean demand is `exp((-alpha1 ln strength_ratio)^beta)` (eq. 1).
#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
pub struct DemandLaw {
    pub alpha1: f64,
    pub beta: f64,
}

/// The straight lines that a sample makes on probability paper.
#[derive(Debug, Clone, Copy, Serialize, JsonSchema)]
pub struct PaperFit {
    /// The Frechet scale, or the lognormal median.
    pub scale: f64,
    /// One over the Frechet shape, or the lognormal dispersion.
    pub slope: f64,
    pub r_squared: f64,
}

impl DemandCoefficients {
    fn from_array([a1, a2, a3, b1, b2, b3]: [f64; 6]) -> Self {
        Self { a1, a2, a3, b1, b2, b3 }
    }

    /// Straight between the table's entries, and nothing outside them.
    pub fn published(damping_ratio: f64, hardening: f64) -> Option<Self> {
        let coefficient = |index: usize| {
            let by_damping = TABLE.map(|rows| interpolate(&HARDENINGS, &rows[index], hardening));
            interpolate(&DAMPING_RATIOS, &by_damping, damping_ratio)
        };
        let is_covered = (0.02..=0.1).contains(&damping_ratio) && hardening <= 0.1;
        is_covered.then(|| Self::from_array(std::array::from_fn(coefficient)))
    }

    pub fn is_tabulated(damping_ratio: f64, hardening: f64) -> bool {
        DAMPING_RATIOS.contains(&damping_ratio) && HARDENINGS.contains(&hardening)
    }

    /// Equations 3 and 4.
    pub fn law(&self, period_s: f64) -> DemandLaw {
        let from_corner = |period_s: f64| (period_s / CORNER_PERIOD_S).ln();
        let beta = if period_s < CORNER_PERIOD_S {
            self.b1 - self.b2 * from_corner(period_s) / from_corner(0.01)
        } else {
            self.b1 + (self.b3 - self.b1) * from_corner(period_s) / from_corner(15.0)
        };
        DemandLaw { alpha1: self.a1 * (self.a2 / period_s.powf(self.a3)).exp(), beta }
    }

    /// To the laws of three or more periods, from the table's middle. With none under 0.2 s, `b2` stays there.
    pub fn fit(laws: &[(f64, DemandLaw)]) -> Option<Self> {
        let of = |values: &[f64]| Self::from_array(std::array::from_fn(|i| values[i]));
        let residuals = |values: &[f64]| {
            let mut errors = Vec::new();
            for (period_s, law) in laws {
                let fitted = of(values).law(*period_s);
                errors.extend([fitted.alpha1 - law.alpha1, fitted.beta - law.beta]);
            }
            (values[0] >= 0.01 && values[..3].iter().all(|value| value.abs() <= 5.0)).then_some(errors)
        };
        let (best, _) = minimise(&residuals, &TABLE[1].map(|row| row[0]), 200).filter(|_| laws.len() >= 3)?;
        Some(of(&best))
    }
}

impl DemandLaw {
    pub fn mean(&self, strength_ratio: f64) -> f64 {
        (-self.alpha1 * strength_ratio.ln()).max(0.0).powf(self.beta).exp()
    }

    /// Equation 2, for strength ratios that fall. Nothing unless two of them are under 1.
    pub fn fit(strength_ratios: &[f64], means: &[f64]) -> Option<Self> {
        let from = strength_ratios.partition_point(|&ratio| ratio >= 1.0);
        let to = means.partition_point(|&mean| mean <= GREATEST_FITTED_MEAN).max(from + 2);
        let points = strength_ratios.get(from..to)?.iter().zip(&means[from..]);
        let of = |values: &[f64]| Self { alpha1: values[0], beta: values[1] };
        let residuals = |values: &[f64]| {
            let errors = points.clone().map(|(&ratio, mean)| of(values).mean(ratio) - mean);
            values.iter().all(|&value| value > 0.0).then(|| errors.collect())
        };
        Some(of(&minimise(&residuals, &[1.0, 1.0], 200)?.0))
    }
}

/// The largest demand at each strength or any above it, from the demands at falling strengths.
pub fn envelope(demands: &mut [f64]) {
    let mut largest: f64 = 1.0;
    for demand in demands {
        largest = largest.max(*demand);
        *demand = largest;
    }
}

/// Where the ranks of a sample fall on Frechet paper, and on lognormal paper.
pub fn paper_positions(count: usize) -> [Vec<f64>; 2] {
    let scales: [fn(f64) -> f64; 2] = [|probability| -(-probability.ln()).ln(), normal::quantile];
    scales.map(|scale| (1..=count).map(|rank| scale(rank as f64 / (count + 1) as f64)).collect())
}

impl PaperFit {
    pub fn new(positions: &[f64], sorted: &[f64]) -> Self {
        let Regression { intercept, slope, r_squared, .. } = Regression::new(positions, &logarithms(sorted));
        Self { scale: intercept.exp(), slope, r_squared }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_refit_recovers_another_row_of_the_table() {
        let truth = DemandCoefficients::published(0.1, 0.05).unwrap();
        let ratios = [1.0, 0.9, 0.7, 0.5, 0.3, 0.2];
        let laws = [0.1, 0.15, 0.3, 0.5, 1.0, 3.0].map(|period_s| {
            (period_s, DemandLaw::fit(&ratios, &ratios.map(|ratio| truth.law(period_s).mean(ratio))).unwrap())
        });
        let DemandCoefficients { a1, a2, a3, b1, b2, b3 } = DemandCoefficients::fit(&laws).unwrap();
        for (got, wanted) in [a1, a2, a3, b1, b2, b3].into_iter().zip([0.876, 0.199, 0.697, 1.38, 0.9, 0.82]) {
            assert!((got - wanted).abs() < 2e-3, "{got} {wanted}");
        }
    }

    #[test]
    fn a_frechet_sample_is_straight_on_its_own_paper_only() {
        let [frechet, lognormal] = paper_positions(200);
        let sample: Vec<f64> = (1..=200).map(|rank| 2.0 * (-(f64::from(rank) / 201.0).ln()).powf(-0.25)).collect();
        let fit = PaperFit::new(&frechet, &sample);
        assert!((fit.scale - 2.0).abs() < 1e-9 && (fit.slope - 0.25).abs() < 1e-9 && fit.r_squared > 0.999_999);
        assert!(PaperFit::new(&lognormal, &sample).r_squared < 0.96);
    }
}
