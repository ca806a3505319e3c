//! The ten-parameter CUREE spring (Folz and Filiatrault 2001; Yin 2010, eq. 3.1): its envelope and lines.
//!
//! B. Folz and A. Filiatrault (2001), "Cyclic analysis of wood shear walls", Journal of Structural Engineering 127(4),
//! 433-441.

use crate::error::{Error, Fault, Result, require};
use crate::numerics::{bisect, linear_grid};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// A pinched, degrading spring for nails and wood shear walls.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Curee {
    /// Where the envelope's asymptote meets the force axis.
    #[schemars(range(min = 0.001, max = 100_000))]
    pub f0_kn: f64,
    /// Where the pinching lines meet the force axis.
    #[schemars(range(min = 0.0001, max = 100_000))]
    pub f1_kn: f64,
    /// Displacement at the greatest force.
    #[schemars(range(min = 0.1, max = 2000))]
    pub du_mm: f64,
    /// Initial stiffness.
    #[schemars(range(min = 0.0001, max = 100_000))]
    pub k0_kn_mm: f64,
    /// Slope of the envelope's asymptote, over the initial stiffness.
    #[schemars(range(min = 0, max = 0.5))]
    pub r1: f64,
    /// Slope past the greatest force, over the initial stiffness.
    #[schemars(range(min = -1, max = 0))]
    pub r2: f64,
    /// Unloading slope, over the initial stiffness.
    #[schemars(range(min = 0.5, max = 10))]
    pub r3: f64,
    /// Pinching slope, over the initial stiffness.
    #[schemars(range(min = 0, max = 0.5))]
    pub r4: f64,
    /// How fast the reloading slope falls with past displacement.
    #[schemars(range(min = 0, max = 2))]
    pub alpha: f64,
    /// Reloading aims at this many times the furthest past displacement.
    #[schemars(range(min = 1, max = 3))]
    pub beta: f64,
    /// The share of the greatest force under which the envelope does not fall.
    #[serde(default)]
    #[schemars(range(min = 0, max = 1))]
    pub residual_ratio: f64,
}

/// `force = intercept + slope * displacement`.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Line {
    pub intercept_kn: f64,
    pub slope_kn_mm: f64,
}

impl Line {
    pub fn through(displacement_mm: f64, force_kn: f64, slope_kn_mm: f64) -> Self {
        Self { intercept_kn: force_kn - slope_kn_mm * displacement_mm, slope_kn_mm }
    }

    pub fn at(&self, displacement_mm: f64) -> f64 {
        self.intercept_kn + self.slope_kn_mm * displacement_mm
    }
}

/// A checked spring with what follows from its parameters. Everything is stated for the positive side.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct CureeLaw {
    pub parameters: Curee,
    pub peak_kn: f64,
    /// Where the upper pinching line meets the envelope: d0.
    pub pinch_end_mm: f64,
    /// Where the spring fails for good; infinite if it never does.
    pub failure_mm: f64,
}

impl Curee {
    /// The same spring `factor` times as long: forces and stiffness grow, displacements stay.
    pub fn scaled(self, factor: f64) -> Self {
        Self { f0_kn: self.f0_kn * factor, f1_kn: self.f1_kn * factor, k0_kn_mm: self.k0_kn_mm * factor, ..self }
    }

    pub fn rising_envelope_kn(&self, displacement_mm: f64) -> f64 {
        let elastic_kn = self.k0_kn_mm * displacement_mm;
        -(self.f0_kn + self.r1 * elastic_kn) * (-elastic_kn / self.f0_kn).exp_m1()
    }

    pub fn pinching(&self) -> Line {
        Line { intercept_kn: self.f1_kn, slope_kn_mm: self.r4 * self.k0_kn_mm }
    }

    pub fn law(self) -> Result<CureeLaw> {
        let mut above_pinching = |d: f64| self.rising_envelope_kn(d) > self.pinching().at(d);
        let past_mm = linear_grid(0.0, self.du_mm, 64).into_iter().find(|&d| above_pinching(d)).ok_or_else(|| {
            Error::new(
                Fault::BadStructure,
                "f1_kn",
                "the pinching line lies above the whole envelope",
                "Lower f1_kn or r4, or raise f0_kn",
            )
        })?;
        let pinch_end_mm = bisect(0.0, past_mm, &mut above_pinching);
        require(
            self.r3 * self.k0_kn_mm * pinch_end_mm >= self.pinching().at(pinch_end_mm),
            Fault::BadStructure,
            "r3",
            "the spring would unload more softly than it loads, and so create energy",
            "Raise r3 to 1 or more",
        )?;
        let peak_kn = self.rising_envelope_kn(self.du_mm);
        let cause = "the lower pinching line passes above the envelope before du_mm";
        require(-self.pinching().at(-self.du_mm) < peak_kn, Fault::BadStructure, "r4", cause, "Lower r4 or du_mm")?;
        Ok(CureeLaw { parameters: self, peak_kn, pinch_end_mm, failure_mm: self.failure_mm(peak_kn) })
    }

    /// Where the falling envelope meets zero or the lower pinching line. Division by a zero slope gives "never".
    fn failure_mm(&self, peak_kn: f64) -> f64 {
        let (fall, rise) = (self.r2.abs() * self.k0_kn_mm, self.r4 * self.k0_kn_mm);
        let meets_pinching = (peak_kn + fall * self.du_mm + self.f1_kn) / (fall + rise);
        if self.residual_ratio > 0.0 {
            meets_pinching.max((self.residual_ratio * peak_kn + self.f1_kn) / rise)
        } else {
            meets_pinching.min(self.du_mm + peak_kn / fall)
        }
    }
}

impl CureeLaw {
    pub fn elastic_limit_mm(&self) -> f64 {
        1.05 * self.pinch_end_mm
    }

    pub fn unloading_kn_mm(&self) -> f64 {
        self.parameters.r3 * self.parameters.k0_kn_mm
    }

    pub fn falling(&self) -> Line {
        Line::through(self.parameters.du_mm, self.peak_kn, self.parameters.r2 * self.parameters.k0_kn_mm)
    }

    pub fn residual_kn(&self) -> f64 {
        self.parameters.residual_ratio * self.peak_kn
    }

    pub fn envelope_kn(&self, displacement_mm: f64) -> f64 {
        if displacement_mm <= self.parameters.du_mm {
            self.parameters.rising_envelope_kn(displacement_mm)
        } else {
            self.falling().at(displacement_mm).max(self.residual_kn())
        }
    }

    /// Where reloading rejoins the envelope after an excursion to `furthest_mm`, and the line that leads there.
    pub fn reloading(&self, furthest_mm: f64) -> (f64, Line) {
        let Curee { f0_kn, k0_kn_mm, alpha, beta, .. } = self.parameters;
        let target_mm = beta * furthest_mm;
        // Quicker than `pow`, which labours over the last bit.
        let slope_kn_mm = k0_kn_mm * libm::exp(alpha * libm::log(f0_kn / k0_kn_mm / target_mm));
        (target_mm, Line::through(target_mm, self.envelope_kn(target_mm), slope_kn_mm))
    }

    /// Leads up from the end of the pinching zone to a reloading line that starts above it, so that the force never jumps.
    pub fn ramp(&self) -> Line {
        Line::through(self.pinch_end_mm, self.parameters.pinching().at(self.pinch_end_mm), self.unloading_kn_mm())
    }
}
