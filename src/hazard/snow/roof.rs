//! From snow on the ground to mass on the roof (Yin 2010, eq. 6.12, after ASCE 7-05).

use crate::motion::GRAVITY_MM_S2;
use crate::structure::Frame;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const GROUND_TO_ROOF: f64 = 0.7;

/// The defaults are Yin's: a heated house of 9.75 by 6.1 m with a fully exposed roof that slopes under 30 degrees.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Roof {
    /// In plan. For one wall, the part of the roof that it braces.
    #[schemars(range(min = 0.1, max = 100_000))]
    pub area_m2: f64,
    /// Cs: under 1 for a roof that sheds snow.
    #[schemars(range(min = 0, max = 1))]
    pub slope_factor: f64,
    /// Ce: under 1 where wind clears the roof, over 1 where it is sheltered.
    #[schemars(range(min = 0.5, max = 1.5))]
    pub exposure_factor: f64,
    /// Ct: over 1 for a cold roof.
    #[schemars(range(min = 0.5, max = 1.5))]
    pub thermal_factor: f64,
    /// I: 1 for a house.
    #[schemars(range(min = 0.5, max = 1.5))]
    pub importance_factor: f64,
}

impl Default for Roof {
    fn default() -> Self {
        Self { area_m2: 59.5, slope_factor: 1.0, exposure_factor: 0.9, thermal_factor: 1.0, importance_factor: 1.0 }
    }
}

impl Roof {
    pub fn load_kpa(&self, ground_kpa: f64) -> f64 {
        let factors = self.slope_factor * self.exposure_factor * self.thermal_factor * self.importance_factor;
        GROUND_TO_ROOF * factors * ground_kpa
    }

    pub fn snow_kg(&self, ground_kpa: f64) -> f64 {
        self.load_kpa(ground_kpa) * self.area_m2 * 1e6 / GRAVITY_MM_S2
    }
}

/// The snow is spread as the roof's own mass is, so it adds to the inertia along x, along y and in twist.
pub fn with_roof_snow(mut frame: Frame, snow_kg: f64) -> Frame {
    if let Some(top) = frame.storeys.last_mut() {
        top.mass_kg += snow_kg;
    }
    frame
}

#[cfg(test)]
mod tests {
    #[test]
    fn yins_roof_keeps_63_percent_of_the_ground_load() {
        let roof = super::Roof { area_m2: 100.0, ..Default::default() };
        assert!((roof.load_kpa(2.0) - 1.26).abs() < 1e-12);
        assert!((roof.snow_kg(2.0) - 126_000.0 / 9.806_65).abs() < 5.0);
    }
}
