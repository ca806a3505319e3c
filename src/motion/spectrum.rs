//! Elastic response spectra, exact for input that is linear between samples: Nigam and Jennings (1968), Digital
//! calculation of response spectra from strong-motion earthquake records, California Institute of Technology.

use super::Record;
use crate::numerics::lanes::{LANES, gather, splat};
use std::f64::consts::{PI, TAU};
use wide::f32x4;

/// The damping at which hazard curves and intensity measures state Sa.
pub const STANDARD_DAMPING_RATIO: f64 = 0.05;
/// With this many points a period, a peak between two of them is missed by at most 0.2%.
const POINTS_PER_PERIOD: f64 = 50.0;
/// Past this the oscillator follows the ground, whose peaks lie on the samples.
const MOST_LOOKS: f64 = 50.0;
/// A stiffer oscillator is rigid.
const SHORTEST_PERIOD_S: f64 = 0.001;

/// Their state stays in the first-level cache.
const VECTORS_IN_FLIGHT: usize = 64;
const SAMPLES_AT_A_CALL: usize = 512;

/// One oscillator, looked at once in every step of the record. A stiff one needs several looks, each in a lane.
#[derive(Clone, Copy)]
struct Look {
    /// Its place in the spectrum.
    period: usize,
    /// What a whole step adds to u and to u'.
    gains: [Gain; 2],
    /// What the part of a step up to the look adds to u.
    looked: Gain,
}

/// Factors on u + ground, on u', and on the ground's rise in a step.
type Gain = [f64; 3];

struct Looks {
    u: f32x4,
    v: f32x4,
    peak: f32x4,
    gains: [[f32x4; 3]; 2],
    looked: [f32x4; 3],
}

/// Pseudo-accelerations of linear oscillators that start at rest, and swing on freely once the record has ended.
pub fn spectrum_g(record: &Record, periods_s: &[f64], damping_ratio: f64) -> Vec<f64> {
    let (mut sa_g, mut looks) = (vec![0.0; periods_s.len()], Vec::new());
    for (period, &period_s) in periods_s.iter().enumerate() {
        if period_s < SHORTEST_PERIOD_S {
            sa_g[period] = record.pga_g();
            continue;
        }
        let count = (record.dt_s * POINTS_PER_PERIOD / period_s - 1e-9).ceil().clamp(1.0, MOST_LOOKS);
        let step = TAU / period_s * record.dt_s;
        let whole = gains(step, damping_ratio);
        for share in (1..=count as usize).map(|look| look as f64 / count) {
            let [[on_sum, on_v, on_rise], _] = gains(share * step, damping_ratio);
            looks.push(Look { period, gains: whole, looked: [on_sum, on_v, share * on_rise] });
        }
    }
    for looks in looks.chunks(VECTORS_IN_FLIGHT * LANES) {
        let mut vectors: Vec<Looks> = looks.chunks(LANES).map(Looks::at_rest).collect();
        let samples = record.acceleration_g.as_slice();
        for from in (0..samples.len()).step_by(SAMPLES_AT_A_CALL) {
            advance(&mut vectors, &samples[from..samples.len().min(from + SAMPLES_AT_A_CALL + 1)]);
        }
        for (index, look) in looks.iter().enumerate() {
            let Looks { u, v, peak, .. } = vectors[index / LANES];
            let [u, v, peak] = [u, v, peak].map(|values| f64::from(values.as_array()[index % LANES]));
            sa_g[look.period] = sa_g[look.period].max(peak).max(free_swing(u, v, damping_ratio));
        }
    }
    sa_g
}

impl Looks {
    /// Spare lanes repeat the last.
    fn at_rest(looks: &[Look]) -> Self {
        let of =
            |gain: &dyn Fn(&Look) -> Gain| [0, 1, 2].map(|i| gather(|lane| gain(&looks[lane.min(looks.len() - 1)])[i]));
        let gains = [of(&|look| look.gains[0]), of(&|look| look.gains[1])];
        Self { u: f32x4::ZERO, v: f32x4::ZERO, peak: f32x4::ZERO, gains, looked: of(&|look| look.looked) }
    }
}

/// The hot loop. It is a call of its own so that the browser swaps in its optimised code between two calls.
#[inline(never)]
fn advance(vectors: &mut [Looks], samples: &[f64]) {
    let mut next = 1;
    while next < samples.len() {
        let (ground, rise) = (splat(samples[next - 1] as f32), splat((samples[next] - samples[next - 1]) as f32));
        for looks in vectors.iter_mut() {
            let (u, v, sum) = (looks.u, looks.v, looks.u + ground);
            looks.peak = looks.peak.fast_max((u + gained(&looks.looked, sum, v, rise)).abs());
            (looks.u, looks.v) = (u + gained(&looks.gains[0], sum, v, rise), v + gained(&looks.gains[1], sum, v, rise));
        }
        next += 1;
    }
}

#[inline(always)]
fn gained(gain: &[f32x4; 3], sum: f32x4, v: f32x4, rise: f32x4) -> f32x4 {
    gain[0] * sum + (gain[1] * v + gain[2] * rise)
}

/// The first extreme of a free vibration, which no later one passes.
fn free_swing(u: f64, v: f64, zeta: f64) -> f64 {
    let damped = (1.0 - zeta * zeta).sqrt();
    let angle = libm::atan2(v * damped, u + zeta * v).rem_euclid(PI);
    (libm::exp(-zeta * angle / damped) * (u * libm::cos(angle) + (v + zeta * u) / damped * libm::sin(angle))).abs()
}

/// Of `u'' + 2 zeta u' + u = -ground` over the angle `step`. In f32 the gains keep digits that the new values would lose.
fn gains(step: f64, zeta: f64) -> [Gain; 2] {
    let damped = (1.0 - zeta * zeta).sqrt();
    let decay = libm::exp(-zeta * step);
    let (sin, cos) = (decay * libm::sin(damped * step) / damped, decay * libm::cos(damped * step));
    let (uu, uv, vu, vv) = (cos + zeta * sin, sin, -sin, cos - zeta * sin);
    // The forced part is u = -ground + 2 zeta slope, u' = -slope; the free part carries the rest.
    [[uu - 1.0, uv, (2.0 * zeta * (1.0 - uu) + uv) / step - 1.0], [vu, vv - 1.0, (vv - 1.0 - 2.0 * zeta * vu) / step]]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Stream;

    fn spectral_acceleration_g(record: &Record, period_s: f64, damping_ratio: f64) -> f64 {
        spectrum_g(record, &[period_s], damping_ratio)[0]
    }

    /// In f64, by the classical Runge-Kutta method, with the same looks and 40 steps between two.
    fn integrated_g(record: &Record, period_s: f64, zeta: f64) -> f64 {
        let steps = 40 * (record.dt_s * POINTS_PER_PERIOD / period_s - 1e-9).ceil() as usize;
        let angle = TAU / period_s * record.dt_s / steps as f64;
        let (mut state, mut peak) = ([0.0; 2], 0.0_f64);
        for (samples, step) in
            record.acceleration_g.windows(2).flat_map(|pair| (0..steps).map(move |step| (pair, step)))
        {
            let slope = |share: f64, [du, dv]: [f64; 2]| {
                let [u, v] = [state[0] + share * angle * du, state[1] + share * angle * dv];
                [v, -u - 2.0 * zeta * v - samples[0] - (samples[1] - samples[0]) * (step as f64 + share) / steps as f64]
            };
            let first = slope(0.0, [0.0; 2]);
            let second = slope(0.5, first);
            let third = slope(0.5, second);
            let fourth = slope(1.0, third);
            state = [0, 1].map(|i| state[i] + angle / 6.0 * (first[i] + 2.0 * (second[i] + third[i]) + fourth[i]));
            peak = if step % 40 == 39 { peak.max(state[0].abs()) } else { peak };
        }
        peak.max(free_swing(state[0], state[1], zeta))
    }

    #[test]
    fn every_period_agrees_with_f64_integration_whatever_its_neighbours() {
        let (mut stream, periods_s) = (Stream::new(3, 0), crate::numerics::log_grid(0.03, 20.0, 14));
        for (dt_s, damping_ratio) in [(0.001, 0.0), (0.005, 0.05), (0.02, 0.0), (0.02, 0.7)] {
            let record = Record::new("noise", dt_s, (0..1500).map(|_| stream.normal()).collect());
            for (&period_s, sa_g) in periods_s.iter().zip(spectrum_g(&record, &periods_s, damping_ratio)) {
                assert_eq!(sa_g, spectral_acceleration_g(&record, period_s, damping_ratio));
                let error = sa_g / integrated_g(&record, period_s, damping_ratio) - 1.0;
                assert!(error.abs() < 1e-4, "{dt_s} s, {period_s} s, {damping_ratio}: {error}");
            }
        }
    }

    #[test]
    fn a_sudden_constant_acceleration_overshoots_by_the_closed_form() {
        let record = Record::new("step", 0.002, vec![0.3; 2000]);
        let overshoot = (-std::f64::consts::PI * 0.05 / (1.0 - 0.05_f64.powi(2)).sqrt()).exp();
        let sa_g = spectral_acceleration_g(&record, 1.0, 0.05);
        assert!((sa_g / (0.3 * (1.0 + overshoot)) - 1.0).abs() < 1e-4, "{sa_g}");
    }

    #[test]
    fn a_short_pulse_peaks_after_it_has_ended_as_if_silence_followed() {
        let pulse = Record::new("pulse", 0.05, vec![0.0, 0.2, 0.4, 0.2, 0.0]);
        assert!((spectral_acceleration_g(&pulse, 2.0, 0.05) - 0.115).abs() < 0.001);
        let padded = Record::new("padded", 0.05, [&pulse.acceleration_g[..], &[0.0; 400]].concat());
        for period_s in crate::numerics::log_grid(0.02, 20.0, 30) {
            for damping_ratio in [0.0, 0.05, 0.5, 0.9] {
                let [short, long] = [&pulse, &padded].map(|it| spectral_acceleration_g(it, period_s, damping_ratio));
                assert!((short / long - 1.0).abs() < 0.003, "{period_s} s, {damping_ratio}: {short} for {long}");
            }
        }
        assert_eq!(spectral_acceleration_g(&pulse, 0.0, 0.05), 0.4);
    }

    #[test]
    fn resonance_amplifies_by_one_over_twice_the_damping() {
        let sine = (0..30_000).map(|i| 0.1 * (TAU * f64::from(i) * 0.001 / 0.5).sin()).collect();
        let sa_g = spectral_acceleration_g(&Record::new("sine", 0.001, sine), 0.5, 0.05);
        assert!((sa_g - 1.0).abs() < 1e-3, "{sa_g}");
    }
}
