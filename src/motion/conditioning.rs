//! Corrections for a record's baseline, and the measures of its energy and duration.

use super::{GRAVITY_MM_S2, Record};
use std::f64::consts::{PI, SQRT_2};

/// Assumed: a record drifts if its mean velocity over the last tenth is more than this share of its peak.
const LATE_SHARE_OF_PGV: f64 = 0.25;
/// Assumed: the same for the whole record. A real offset of 3 m in a minute, at a peak of 1 m/s, makes half of this.
const OVERALL_SHARE_OF_PGV: f64 = 0.1;
/// Each pad lasts this many periods of the corner, in which the filter's ringing falls to a thousandth.
const PAD_PERIODS: f64 = 1.5;

pub fn remove_mean(values: &mut [f64]) {
    let mean = values.iter().sum::<f64>() / values.len() as f64;
    values.iter_mut().for_each(|value| *value -= mean);
}

/// A two-pole Butterworth filter run forwards and backwards, so that no peak moves. The gain is a half at the corner,
/// which must lie below half the sampling rate.
///
/// The filter rings past both ends. The record is padded to hold that, since cutting it off would bring the drift back.
pub fn high_pass(record: &mut Record, corner_hz: f64) {
    let pad = vec![0.0; (PAD_PERIODS / (corner_hz * record.dt_s)).round() as usize];
    let mut values = [&pad[..], &record.acceleration_g, &pad].concat();
    // The bilinear transform, warped so that the corner stays in place.
    let k = libm::tan(PI * corner_hz * record.dt_s);
    let gain = 1.0 / (1.0 + SQRT_2 * k + k * k);
    let (a1, a2) = (2.0 * (k * k - 1.0) * gain, (1.0 - SQRT_2 * k + k * k) * gain);
    for _ in 0..2 {
        let (mut x1, mut x2, mut y1, mut y2) = (0.0, 0.0, 0.0, 0.0);
        for value in &mut values {
            let y = gain * (*value - 2.0 * x1 + x2) - a1 * y1 - a2 * y2;
            (x2, x1, y2, y1) = (x1, *value, y1, y);
            *value = y;
        }
        values.reverse();
    }
    record.acceleration_g = values;
}

/// `pi / (2 g)` times the integral of the squared acceleration (Arias 1970).
pub fn arias_intensity_m_s(record: &Record) -> f64 {
    PI / 2.0 * GRAVITY_MM_S2 / 1000.0 * record.dt_s * energy_by_step(record).sum::<f64>()
}

/// The time in which the Arias intensity grows from 5% to 95% of its total (Trifunac and Brady 1975).
pub fn significant_duration_s(record: &Record) -> f64 {
    let total: f64 = energy_by_step(record).sum();
    let steps_to = |share: f64| {
        let mut left = share * total;
        for (index, energy) in energy_by_step(record).enumerate() {
            if energy > left {
                return index as f64 + left / energy;
            }
            left -= energy;
        }
        0.0
    };
    (steps_to(0.95) - steps_to(0.05)).max(0.0) * record.dt_s
}

fn energy_by_step(record: &Record) -> impl Iterator<Item = f64> {
    record.acceleration_g.windows(2).map(|a| 0.5 * (a[0] * a[0] + a[1] * a[1]))
}

/// Whether the ground is still on the move when the record ends, or has kept to one direction throughout.
pub fn baseline_drifts(record: &Record) -> bool {
    let count = record.acceleration_g.len();
    let mean_of_last = |last: usize| record.velocities_m_s().skip(count - last).sum::<f64>() / last as f64;
    let pgv_m_s = record.pgv_m_s();
    mean_of_last(count.div_ceil(10)).abs() > LATE_SHARE_OF_PGV * pgv_m_s
        || mean_of_last(count).abs() > OVERALL_SHARE_OF_PGV * pgv_m_s
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sine(frequency_hz: f64, seconds: u32) -> Record {
        let at = |index| 0.2 * (2.0 * PI * frequency_hz * f64::from(index) * 0.01).sin();
        Record::new("sine", 0.01, (0..=100 * seconds).map(at).collect())
    }

    fn burst() -> Record {
        let at = |time_s: f64| 0.3 * (-(time_s - 10.0).powi(2) / 4.0).exp() * (4.0 * PI * time_s).cos();
        Record::new("burst", 0.01, (0..3000).map(|index| at(f64::from(index) * 0.01)).collect())
    }

    #[test]
    fn a_sine_has_the_closed_form_intensity_and_duration() {
        let record = sine(2.0, 10);
        let expected_m_s = PI / (2.0 * 9.80665) * (0.2 * 9.80665_f64).powi(2) / 2.0 * 10.0;
        assert!((arias_intensity_m_s(&record) / expected_m_s - 1.0).abs() < 1e-9);
        assert!((significant_duration_s(&record) - 9.0).abs() < 0.02);
    }

    #[test]
    fn the_filter_has_butterworths_gain_and_no_phase() {
        for frequency_hz in [0.1, 0.2, 0.4, 2.0] {
            let original = sine(frequency_hz, 100);
            let mut filtered = original.clone();
            high_pass(&mut filtered, 0.2);
            let gain = 1.0 / (1.0 + (0.2 / frequency_hz).powi(4));
            for index in 4000..6000 {
                let error_g = filtered.acceleration_g[index + 750] - gain * original.acceleration_g[index];
                assert!(error_g.abs() < 1e-4, "{frequency_hz} Hz: {error_g}");
            }
        }
    }

    #[test]
    fn an_offset_is_noticed_and_removing_the_mean_cures_it() {
        let mut record = burst();
        assert!(!baseline_drifts(&record));
        record.acceleration_g.iter_mut().for_each(|value| *value += 0.001);
        assert!(baseline_drifts(&record));
        remove_mean(&mut record.acceleration_g);
        assert!(!baseline_drifts(&record));
    }

    #[test]
    fn a_tilt_during_the_shaking_needs_the_filter() {
        let mut record = burst();
        record.acceleration_g[1000..].iter_mut().for_each(|value| *value += 0.003);
        remove_mean(&mut record.acceleration_g);
        assert!(baseline_drifts(&record));
        high_pass(&mut record, 0.1);
        assert!(!baseline_drifts(&record));
        assert!((record.pga_g() / 0.3 - 1.0).abs() < 0.01);
    }
}
