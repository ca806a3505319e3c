//! The water in snow from its depth and the day's temperature (Fridley et al., as Yin 2010, eq. 4.14).

use crate::motion::GRAVITY_MM_S2;
use crate::numerics::sample::{mean, standard_deviation};
use nalgebra::{DMatrix, DVector};
use schemars::JsonSchema;
use serde::Serialize;

const MM_PER_INCH: f64 = 25.4;
pub const KPA_PER_MM_OF_WATER: f64 = GRAVITY_MM_S2 / 1e6;
/// Relative to water. The temperature terms alone would put more than this into a dusting.
const ICE_DENSITY: f64 = 0.917;
/// Yin's table 4.3, from Blue Canyon in the Sierra Nevada.
pub const BLUE_CANYON: Coefficients = Coefficients([3.099e-1, 1.435e-2, -1.988e-6]);

/// C1, C2 and C3 of `water = C1 depth + C2 T + C3 T³`, for inches and degrees Fahrenheit as they are published.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, JsonSchema)]
#[serde(rename = "WaterCoefficients")]
pub struct Coefficients(pub [f64; 3]);

/// A day on which the snow was both measured and weighed.
#[derive(Debug, Clone, Copy)]
pub struct WeighedDay {
    pub depth_mm: f64,
    pub mean_temperature_c: f64,
    pub water_mm: f64,
}

/// Errors are the weighed water less the formula's.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct WaterRegression {
    pub coefficients: Coefficients,
    pub days: usize,
    pub r_squared: f64,
    pub error_mean_mm: f64,
    pub error_spread_mm: f64,
}

/// With Yin's coefficients.
pub fn water_equivalent_mm(depth_mm: f64, mean_temperature_c: f64) -> f64 {
    BLUE_CANYON.water_mm(depth_mm, mean_temperature_c)
}

fn terms(depth_mm: f64, mean_temperature_c: f64) -> [f64; 3] {
    let fahrenheit = 1.8 * mean_temperature_c + 32.0;
    [depth_mm / MM_PER_INCH, fahrenheit, fahrenheit.powi(3)]
}

impl Coefficients {
    fn formula_mm(&self, terms: &[f64; 3]) -> f64 {
        MM_PER_INCH * self.0.iter().zip(terms).map(|(c, term)| c * term).sum::<f64>()
    }

    /// Never negative, and never more than solid ice would hold.
    pub fn water_mm(&self, depth_mm: f64, mean_temperature_c: f64) -> f64 {
        self.formula_mm(&terms(depth_mm, mean_temperature_c)).min(ICE_DENSITY * depth_mm).max(0.0)
    }
}

/// Least squares over the days with snow; nothing if they do not tell the three terms apart.
pub fn regress(days: &[WeighedDay]) -> Option<WaterRegression> {
    let snowy = days.iter().filter(|day| day.depth_mm > 0.0);
    let (rows, water_mm): (Vec<[f64; 3]>, Vec<f64>) =
        snowy.map(|day| (terms(day.depth_mm, day.mean_temperature_c), day.water_mm)).unzip();
    let normal = DMatrix::from_fn(3, 3, |i, j| rows.iter().map(|row| row[i] * row[j]).sum::<f64>());
    let moments = DVector::from_fn(3, |i, _| rows.iter().zip(&water_mm).map(|(row, mm)| row[i] * mm).sum::<f64>());
    let diagonal = [0, 1, 2].map(|i| normal[(i, i)]);
    let factor = normal.cholesky()?;
    if rows.len() <= 3 || (0..3).any(|i| factor.l_dirty()[(i, i)].powi(2) < 1e-10 * diagonal[i]) {
        return None;
    }
    let solution = factor.solve(&moments);
    let coefficients = Coefficients([0, 1, 2].map(|i| solution[i] / MM_PER_INCH));
    let errors: Vec<f64> = rows.iter().zip(&water_mm).map(|(row, mm)| mm - coefficients.formula_mm(row)).collect();
    let variation = standard_deviation(&water_mm).powi(2) * (rows.len() - 1) as f64;
    (variation > 0.0).then(|| WaterRegression {
        coefficients,
        days: rows.len(),
        r_squared: 1.0 - errors.iter().map(|error| error * error).sum::<f64>() / variation,
        error_mean_mm: mean(&errors),
        error_spread_mm: standard_deviation(&errors),
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Stream;

    #[test]
    fn forty_inches_at_freezing_hold_the_water_of_table_4_3() {
        assert!((water_equivalent_mm(1016.0, 0.0) / 25.4 - (12.396 + 0.4592 - 0.065_143)).abs() < 1e-4);
        assert_eq!(water_equivalent_mm(0.0, 5.0), 0.0);
        assert_eq!(water_equivalent_mm(25.0, -50.0), 0.0);
    }

    #[test]
    fn regression_recovers_the_coefficients_and_the_noise() {
        let mut stream = Stream::new(2, 0);
        let mut day = |_| {
            let (depth_mm, mean_temperature_c) = (300.0 + 2000.0 * stream.uniform(), 30.0 * stream.uniform() - 15.0);
            let water_mm = water_equivalent_mm(depth_mm, mean_temperature_c) + 2.0 * stream.normal();
            WeighedDay { depth_mm, mean_temperature_c, water_mm }
        };
        let days: Vec<WeighedDay> = (0..4000).map(&mut day).collect();
        let fit = regress(&days).unwrap();
        for (found, wanted) in fit.coefficients.0.into_iter().zip(BLUE_CANYON.0) {
            assert!((found / wanted - 1.0).abs() < 0.05, "{found} for {wanted}");
        }
        assert!((fit.error_spread_mm - 2.0).abs() < 0.1 && fit.r_squared > 0.999);
        let one_temperature: Vec<_> = days.iter().map(|&day| WeighedDay { mean_temperature_c: 0.0, ..day }).collect();
        assert_eq!(regress(&one_temperature), None);
    }
}
