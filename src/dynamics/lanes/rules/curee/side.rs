//! What a CUREE spring remembers of one direction, and how it degrades.

use crate::dynamics::lanes::rules::{FAR, Lines};
use crate::structure::{CureeLaw, Line};
use wide::f32x4;

/// Keeps rounding from hiding the corner at which a steep line starts.
const SHORT_OF_CORNER: f64 = 1.0 - 1e-5;
/// A share of a force that is far above f32's rounding.
const CLEAR: f64 = 1e-4;

/// One side, mirrored to be positive.
#[derive(Clone, Copy)]
pub struct Side {
    pub reloading: Lines,
    /// Up to this the bound is the pinching line.
    pub pinched_to: f32x4,
    /// Past this the bound is the envelope.
    pub envelope_from: f32x4,
    /// Past this the reloading line is steeper than unloading, and a lane that is on it must be kept on it.
    pub steep_from: f32x4,
    /// A mask: the lane has left the envelope and not yet met the opposite bound.
    pub unloading: f32x4,
}

impl Side {
    #[inline(always)]
    pub fn straight_to(&self) -> f32x4 {
        self.envelope_from.fast_min(self.steep_from)
    }

    pub fn degrade(&mut self, lane: usize, law: &CureeLaw) {
        let (target_mm, mut line) = law.reloading(self.envelope_from.as_array()[lane].into());
        let pinching = law.parameters.pinching();
        let ramped = line.at(law.pinch_end_mm) > pinching.at(law.pinch_end_mm);
        if !ramped && line.slope_kn_mm < pinching.slope_kn_mm {
            // It lies under the pinching line wherever it applies, and must not rise above it on the far side.
            line = pinching;
        }
        let corner_mm = (pinching.intercept_kn - line.intercept_kn) / (line.slope_kn_mm - pinching.slope_kn_mm);
        let line = as_offset(line, law);
        let under_to_mm = |line: Line| clearly_under_to_mm(line, as_offset(pinching, law), target_mm);
        self.pinched_to.as_mut_array()[lane] = under_to_mm(line).max(under_to_mm(as_offset(law.ramp(), law))) as f32;
        self.steep_from.as_mut_array()[lane] =
            if line.slope_kn_mm > 0.0 { (SHORT_OF_CORNER * corner_mm) as f32 } else { FAR };
        self.envelope_from.as_mut_array()[lane] = target_mm as f32;
        self.reloading.intercept.as_mut_array()[lane] = line.intercept_kn as f32;
        self.reloading.slope.as_mut_array()[lane] = line.slope_kn_mm as f32;
    }
}

/// How far a reloading line lies so well under the pinching line that no rounding could lift it above.
fn clearly_under_to_mm(reloading: Line, pinching: Line, target_mm: f64) -> f64 {
    let slopes = reloading.slope_kn_mm.abs() + pinching.slope_kn_mm.abs();
    let steeper = reloading.slope_kn_mm - pinching.slope_kn_mm;
    let margin_kn = CLEAR * (reloading.intercept_kn.abs() + pinching.intercept_kn.abs() + slopes * target_mm);
    if reloading == pinching {
        FAR.into()
    } else if steeper > CLEAR * slopes {
        (pinching.intercept_kn - reloading.intercept_kn - margin_kn) / steeper
    } else {
        (-FAR).into()
    }
}

/// A bound on the force, as one on a yielded spring's offset.
pub fn as_offset(line: Line, law: &CureeLaw) -> Line {
    Line { slope_kn_mm: line.slope_kn_mm - law.unloading_kn_mm(), ..line }
}
