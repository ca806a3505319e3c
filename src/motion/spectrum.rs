//! Elastic response spectra, exact for input that is linear between samples (Nigam and Jennings 1968).

use super::Record;
use std::f64::consts::TAU;

/// The damping at which hazard curves and intensity measures state Sa.
pub const STANDARD_DAMPING_RATIO: f64 = 0.05;
/// With this many points a period, a peak between two of them is missed by at most 0.2%.
const POINTS_PER_PERIOD: f64 = 50.0;
/// Past this the oscillator follows the ground, whose peaks lie on the samples.
const MOST_SUBSTEPS: f64 = 50.0;

/// Pseudo-acceleration of a linear oscillator that starts at rest.
pub fn spectral_acceleration_g(record: &Record, period_s: f64, damping_ratio: f64) -> f64 {
    let substeps = (record.dt_s * POINTS_PER_PERIOD / period_s - 1e-9).ceil().clamp(1.0, MOST_SUBSTEPS);
    let [to_u, to_v] = transition(TAU / period_s * record.dt_s / substeps, damping_ratio);
    let (mut u, mut v, mut peak) = (0.0, 0.0, 0.0_f64);
    for samples in record.acceleration_g.windows(2) {
        let rise = (samples[1] - samples[0]) / substeps;
        let mut ground = samples[0];
        for _ in 0..substeps as usize {
            let advance = |row: [f64; 4]| (row[0] * u + row[1] * v) + (row[2] * ground + row[3] * rise);
            (u, v) = (advance(to_u), advance(to_v));
            ground += rise;
            if u.abs() > peak {
                peak = u.abs();
            }
        }
    }
    peak
}

/// One step of `u'' + 2 zeta u' + u = -ground` over the angle `step`, as rows on (u, u', ground, its rise).
fn transition(step: f64, zeta: f64) -> [[f64; 4]; 2] {
    let damped = (1.0 - zeta * zeta).sqrt();
    let decay = libm::exp(-zeta * step);
    let (sin, cos) = (decay * libm::sin(damped * step) / damped, decay * libm::cos(damped * step));
    let (uu, uv, vu, vv) = (cos + zeta * sin, sin, -sin, cos - zeta * sin);
    // The forced part is u = -ground + 2 zeta slope, u' = -slope; the free part carries the rest.
    [[uu, uv, uu - 1.0, (2.0 * zeta * (1.0 - uu) + uv) / step - 1.0], [vu, vv, vu, (vv - 1.0 - 2.0 * zeta * vu) / step]]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_sudden_constant_acceleration_overshoots_by_the_closed_form() {
        let record = Record::new("step", 0.002, vec![0.3; 2000]);
        let overshoot = (-std::f64::consts::PI * 0.05 / (1.0 - 0.05_f64.powi(2)).sqrt()).exp();
        let sa_g = spectral_acceleration_g(&record, 1.0, 0.05);
        assert!((sa_g / (0.3 * (1.0 + overshoot)) - 1.0).abs() < 1e-4, "{sa_g}");
    }

    #[test]
    fn resonance_amplifies_by_one_over_twice_the_damping() {
        let sine = (0..30_000).map(|i| 0.1 * (TAU * f64::from(i) * 0.001 / 0.5).sin()).collect();
        let sa_g = spectral_acceleration_g(&Record::new("sine", 0.001, sine), 0.5, 0.05);
        assert!((sa_g - 1.0).abs() < 1e-3, "{sa_g}");
    }
}
