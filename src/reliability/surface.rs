//! Polynomial response surfaces and the limit state that they make (Li et al. 2012, eqs. 2 to 5 and 9).
//!
//! M. Li, F. Lam, R. O. Foschi, S. Nakajima and T. Nakagawa (2012), "Seismic performance of post-and-beam timber
//! buildings II: reliability evaluations", Journal of Wood Science 58.

use super::Variable;
use crate::numerics::Lognormal;
use crate::numerics::sample::{mean, sorted, standard_deviation};
use nalgebra::{DMatrix, DVector};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The peak drift over a set of records, at one intensity and one value of the factor.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SurfacePoint {
    #[schemars(range(min = 0, max = 100))]
    pub intensity_g: f64,
    /// A mass, an amount of wall or any other quantity of the design.
    #[schemars(range(min = 0.0001, max = 1e6))]
    pub factor: f64,
    #[schemars(range(min = 0, max = 1e6))]
    pub mean_mm: f64,
    /// Standard deviation over the records.
    #[schemars(range(min = 0, max = 1e6))]
    pub std_mm: f64,
}

/// A polynomial that vanishes where the intensity or the factor does.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct Surface {
    /// `coefficients[i][j]` multiplies `intensity^(i + 1) * factor^(j + 1)`, and gives millimetres.
    pub coefficients: [[f64; 3]; 3],
    /// Of the fitting errors, each over its fitted value (eq. 4).
    pub error_mean: f64,
    pub error_deviation: f64,
}

/// The distinct values above zero, rising.
pub fn distinct(table: &[SurfacePoint], column: fn(&SurfacePoint) -> f64) -> Vec<f64> {
    let mut values = sorted(table.iter().map(column).filter(|&value| value > 0.0).collect());
    values.dedup();
    values
}

/// The coefficients of `x`, `x^2` and `x^3` in `x`, `x t` and `x t^2`, where `t` runs from -1 to 1 over the values.
/// Fitting in these keeps the normal equations well conditioned. Fewer than three values give fewer polynomials.
fn basis(values: &[f64]) -> Vec<[f64; 3]> {
    let (Some(&low), Some(&high)) = (values.first(), values.last()) else { return Vec::new() };
    let (start, rise) = ((low + high) / (low - high), 2.0 / (high - low));
    let all = [[1.0, 0.0, 0.0], [start, rise, 0.0], [start * start, 2.0 * start * rise, rise * rise]];
    all[..values.len().min(3)].to_vec()
}

fn cubic([first, second, third]: [f64; 3], x: f64) -> f64 {
    x * (first + x * (second + x * third))
}

impl Surface {
    /// Nothing where the table does not determine the polynomial.
    pub fn fit(table: &[SurfacePoint], drift_mm: fn(&SurfacePoint) -> f64) -> Option<Self> {
        let of_factor = basis(&distinct(table, |point| point.factor));
        let mut terms = Vec::new();
        for of_intensity in basis(&distinct(table, |point| point.intensity_g)) {
            terms.extend(of_factor.iter().map(|&of_factor| (of_intensity, of_factor)));
        }
        let term =
            |i: usize, point: &SurfacePoint| cubic(terms[i].0, point.intensity_g) * cubic(terms[i].1, point.factor);
        let total = |of: &dyn Fn(&SurfacePoint) -> f64| table.iter().map(of).sum::<f64>();
        let size = terms.len();
        let products = DMatrix::from_fn(size, size, |i, j| total(&|point| term(i, point) * term(j, point)));
        let largest = (0..size).map(|i| products[(i, i)]).reduce(f64::max)?;
        let factors =
            products.cholesky().filter(|it| (0..size).all(|i| it.l_dirty()[(i, i)].powi(2) > 1e-11 * largest))?;
        let weights = factors.solve(&DVector::from_fn(size, |i, _| total(&|point| term(i, point) * drift_mm(point))));
        let coefficient = |i: usize, j: usize| (0..size).map(|k| weights[k] * terms[k].0[i] * terms[k].1[j]).sum();
        let coefficients = std::array::from_fn(|i| std::array::from_fn(|j| coefficient(i, j)));
        let exact = Self { coefficients, error_mean: 0.0, error_deviation: 0.0 };
        let errors = table.iter().map(|point| 1.0 - drift_mm(point) / exact.at(point.intensity_g, point.factor));
        let errors: Vec<f64> = errors.filter(|error| error.is_finite()).collect();
        Some(Self { error_mean: mean(&errors), error_deviation: standard_deviation(&errors), ..exact })
    }

    pub fn at(&self, intensity_g: f64, factor: f64) -> f64 {
        cubic(self.coefficients.map(|row| cubic(row, factor)), intensity_g)
    }

    fn error(&self, score: f64) -> f64 {
        self.error_mean + self.error_deviation * score
    }
}

pub const VARIABLES: [&str; 5] = ["intensity", "factor", "mean_error", "std_error", "record"];

/// Equation 5, in the standard normal scores of `VARIABLES`.
#[derive(Clone, Copy)]
pub struct DriftLimitState<'a> {
    pub mean: &'a Surface,
    pub std: &'a Surface,
    pub intensity: Variable,
    pub factor: Variable,
    pub capacity_mm: f64,
}

impl DriftLimitState<'_> {
    pub fn values(&self, scores: &[f64]) -> [f64; 5] {
        let (intensity_g, factor) = (self.intensity.at_normal(scores[0]), self.factor.at_normal(scores[1]));
        [intensity_g, factor, self.mean.error(scores[2]), self.std.error(scores[3]), scores[4]]
    }

    /// The logarithm of capacity over demand, which has equation 5's sign and is nearer to a plane.
    /// The spread enters only squared, as there; where the mean is not positive, nothing drifts.
    pub fn margin(&self, scores: &[f64]) -> f64 {
        let [intensity_g, factor, mean_error, std_error, record] = self.values(scores);
        let mean_mm = self.mean.at(intensity_g, factor) * (1.0 - mean_error);
        if mean_mm <= 0.0 || intensity_g <= 0.0 {
            return f64::INFINITY;
        }
        let cov = self.std.at(intensity_g, factor) * (1.0 - std_error) / mean_mm;
        (self.capacity_mm / Lognormal::with_mean(mean_mm, cov).at_normal(record)).ln()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn table(factors: &[f64], drift_mm: fn(f64, f64) -> f64) -> Vec<SurfacePoint> {
        let point = |intensity_g, factor| SurfacePoint {
            intensity_g,
            factor,
            mean_mm: drift_mm(intensity_g, factor),
            std_mm: 0.0,
        };
        factors.iter().flat_map(|&factor| [0.0, 0.2, 0.5, 0.7, 1.0].map(|level| point(level, factor))).collect()
    }

    #[test]
    fn a_cubic_is_recovered_even_from_close_and_large_factors() {
        let truth = |a: f64, f: f64| 0.03 * a * f + 2e-9 * (a * f).powi(3) - 1e-6 * a * f * f;
        let surface = Surface::fit(&table(&[1000.0, 1010.0, 1020.0, 1030.0], truth), |point| point.mean_mm).unwrap();
        assert!((surface.coefficients[2][2] / 2e-9 - 1.0).abs() < 1e-6 && surface.error_deviation < 1e-9);
        assert!((surface.at(1.5, 900.0) / truth(1.5, 900.0) - 1.0).abs() < 1e-7);
    }

    #[test]
    fn points_along_one_line_determine_no_surface() {
        let line = (1..20).map(f64::from).map(|x| SurfacePoint { intensity_g: x, factor: x, mean_mm: x, std_mm: 0.0 });
        assert!(Surface::fit(&line.collect::<Vec<_>>(), |point| point.mean_mm).is_none());
    }
}
