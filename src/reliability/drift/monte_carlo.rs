//! Quasi-Monte Carlo: time histories at points of a scrambled Sobol sequence (Gu 2016, section 4.5).

use super::{DriftSample, Exceedance, Method, mean_over_records, tail_level};
use crate::numerics::normal;
use crate::numerics::random::Stream;
use crate::reliability::Variable;

/// Each record takes two independent scramblings, whose difference measures the error.
pub const SCRAMBLINGS: usize = 2;

#[derive(Debug, Clone, Copy)]
pub struct Point {
    pub level_g: f64,
    pub weight_factor: f64,
    /// Undoes the favour shown to strong shaking.
    pub likelihood_ratio: f64,
}

pub fn points(intensity: &Variable, weight_factor: &Variable, count: usize, stream: &mut Stream) -> Vec<Point> {
    let scrambling = (stream.uniform() * f64::from(u32::MAX)) as u32;
    let point = |index: usize| {
        // The sequence has 23 bits, and can give exactly zero.
        let [of_intensity, of_weight] = [0, 1]
            .map(|dimension| f64::from(sobol_burley::sample(index as u32, dimension, scrambling)) + 0.5_f64.powi(24));
        let (level_g, likelihood_ratio) = tail_level(intensity, of_intensity);
        Point { level_g, weight_factor: weight_factor.at_normal(normal::quantile(of_weight)), likelihood_ratio }
    };
    (0..count).map(point).collect()
}

/// From drifts with their likelihood ratios.
pub fn sample(mut drifts: Vec<(f64, f64)>) -> DriftSample {
    let total: f64 = drifts.iter().map(|(_, ratio)| ratio).sum();
    drifts.iter_mut().for_each(|(_, ratio)| *ratio /= total);
    DriftSample(drifts)
}

/// `samples` holds each record's scramblings in turn.
pub fn method(samples: &[DriftSample]) -> Method<'_> {
    let of_record = samples
        .chunks(SCRAMBLINGS)
        .map(|own| -> Exceedance { Box::new(move |drift| 0.5 * (own[0].exceeding(drift) + own[1].exceeding(drift))) });
    mean_over_records(of_record.collect())
}

/// The standard error of the mean of `pf` over the samples, for these records and no others.
pub fn simulation_error(samples: &[DriftSample], pf: &dyn Fn(&DriftSample) -> f64) -> f64 {
    let squares: f64 = samples.chunks(SCRAMBLINGS).map(|own| (pf(&own[0]) - pf(&own[1])).powi(2)).sum();
    squares.sqrt() / samples.len() as f64
}
