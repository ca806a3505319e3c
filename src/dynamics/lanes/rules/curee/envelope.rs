//! The CUREE envelope without an exponential.

use crate::dynamics::lanes::rules::{FAR, Lines};
use crate::numerics::lanes::{LANES, gather, splat};
use crate::structure::{Curee, CureeLaw};
use wide::f32x4;

/// Up to this share of F0 / K0, a parabola is within 4e-5 of the envelope's secant stiffness.
const PARABOLA_REACH: f64 = 0.28;

/// How far the `secant_parabola` holds.
pub fn parabola_end_mm(law: &CureeLaw) -> f64 {
    law.pinch_end_mm.min(PARABOLA_REACH * law.parameters.f0_kn / law.parameters.k0_kn_mm)
}

/// The factors on 1, the displacement's size and its square: the Taylor series, with Chebyshev's best parabola in place
/// of its cube.
pub fn secant_parabola(law: &CureeLaw) -> [f64; 3] {
    let Curee { f0_kn, k0_kn_mm, r1, .. } = law.parameters;
    let rate = k0_kn_mm / f0_kn;
    let end = rate * parabola_end_mm(law);
    // The fourth power is nearly twice the end times the cube, less what the parabola takes up.
    let fourth = 1.0 / 120.0 - r1 / 24.0;
    let cube = r1 / 6.0 - 1.0 / 24.0 + 2.0 * end * fourth;
    let constant = 1.0 + end.powi(3) * (cube / 32.0 - fourth * end / 128.0);
    let linear = r1 - 0.5 + end * end * (fourth * end / 4.0 - cube * 9.0 / 16.0);
    let square = 1.0 / 6.0 - r1 / 2.0 + end * (1.5 * cube - 1.25 * fourth * end);
    [k0_kn_mm * constant, k0_kn_mm * linear * rate, k0_kn_mm * square * rate * rate]
}

#[derive(Clone, Copy)]
pub struct Envelope {
    f0: f32x4,
    hardening: f32x4,
    saturation: Saturation,
    du: f32x4,
    falling: Lines,
    residual: f32x4,
}

impl Envelope {
    pub fn new(laws: &[CureeLaw; LANES]) -> Self {
        let of = |value: fn(&CureeLaw) -> f64| gather(|lane| value(&laws[lane]).min(FAR.into()));
        Self {
            f0: of(|law| law.parameters.f0_kn),
            hardening: of(|law| law.parameters.r1 * law.parameters.k0_kn_mm),
            saturation: Saturation::gather(|lane| laws[lane].parameters.k0_kn_mm / laws[lane].parameters.f0_kn),
            du: of(|law| law.parameters.du_mm),
            falling: Lines::gather(|lane| laws[lane].falling()),
            residual: of(CureeLaw::residual_kn),
        }
    }

    #[inline(always)]
    pub fn at(&self, size: f32x4) -> f32x4 {
        let rising = (self.f0 + self.hardening * size) * self.saturation.at(size);
        size.simd_le(self.du).select(rising, self.falling.at(size).fast_max(self.residual))
    }
}

/// `1 - exp(-rate * size)`, within 4e-5 of itself: a fitted quartic for `exp(x / 4) - 1`, squared up twice.
#[derive(Clone, Copy)]
struct Saturation {
    /// With the rate's powers multiplied in.
    quartic: [f32x4; 4],
    /// Past this size the value is 1, and the powers could overflow.
    saturated: f32x4,
}

impl Saturation {
    fn gather(rate: impl Fn(usize) -> f64) -> Self {
        let terms = [(0.25, 1), (0.031_329_901, 2), (0.002_441_031_6, 3), (0.000_240_441_77, 4)];
        Self {
            quartic: terms.map(|(coefficient, power)| gather(|lane| coefficient * rate(lane).powi(power))),
            saturated: gather(|lane| 40.0 / rate(lane)),
        }
    }

    #[inline(always)]
    fn at(&self, size: f32x4) -> f32x4 {
        let (x, [a, b, c, d]) = (size.fast_min(self.saturated), self.quartic);
        let quarter = x * (a + x * b) + (x * x) * (x * (c + x * d));
        let half = quarter * quarter + (quarter + quarter);
        let whole = half * half + (half + half);
        whole / (splat(1.0) + whole)
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;
    use crate::structure::Law;
    use crate::structure::tests::{any_curee, seeded};
    use proptest::prelude::*;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_parabola_is_as_close_as_stated(law in any_curee(), share in 0.001..1.0) {
            let Law::Curee(law) = law else { unreachable!() };
            let (size, [constant, linear, square]) = (share * parabola_end_mm(&law), secant_parabola(&law));
            let error = size * (constant + size * (linear + size * square)) / law.parameters.rising_envelope_kn(size) - 1.0;
            prop_assert!(error.abs() < 4e-5, "{error}");
        }
    }

    #[test]
    fn the_fitted_exponential_is_as_close_as_stated() {
        for x in crate::numerics::log_grid(1e-9, 1e6, 3000) {
            let ours = f64::from(Saturation::gather(|_| 0.5).at(splat(2.0 * x as f32)).as_array()[0]);
            assert!((ours / -(-x).exp_m1() - 1.0).abs() < 4e-5, "{x}");
        }
    }
}
