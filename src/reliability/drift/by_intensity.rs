//! The SAC method: distributions of drift conditional on intensity (Gu and Noakes 2013, eq. 12).

use super::{Demands, DriftSample, Exceedance, Fitting, Method, level_probabilities};
use crate::numerics::interpolate;
use crate::numerics::sample::sorted;

/// The drifts of some records and all weights at one level, rising.
pub fn stripe(demands: &Demands, records: &[usize], level_g: f64) -> Vec<f64> {
    let mut drifts = Vec::new();
    for &record in records {
        drifts.extend(demands.curves[record].iter().map(|curve| curve.drift_at(level_g)));
    }
    sorted(drifts)
}

/// Of equally likely drifts that rise.
pub fn conditional(drifts: Vec<f64>, fitting: Fitting) -> Exceedance<'static> {
    let count = drifts.len();
    let share = 1.0 / count as f64;
    if fitting == Fitting::Empirical {
        return Box::new(move |drift| (count - drifts.partition_point(|&known| known <= drift)) as f64 * share);
    }
    let fitted = DriftSample(drifts.iter().map(|&drift| (drift, share)).collect()).lognormal();
    Box::new(move |drift| match drifts.partition_point(|&known| known <= drift) {
        _ if fitting == Fitting::Full => fitted.exceeding(drift),
        0 => 1.0,
        passed if passed == count => fitted.exceeding(drift),
        // Each point stands in the middle of its share.
        passed => share * ((count - passed) as f64 + interpolate(&drifts[passed - 1..=passed], &[0.5, -0.5], drift)),
    })
}

pub fn method(demands: &Demands, fitting: Fitting) -> Method<'_> {
    Box::new(move |records| {
        let probabilities = level_probabilities(&demands.intensity, &demands.levels_g);
        let stripes = demands.levels_g.iter().map(|&level_g| conditional(stripe(demands, records, level_g), fitting));
        let stripes: Vec<Exceedance> = stripes.collect();
        Box::new(move |drift| stripes.iter().zip(&probabilities).map(|(stripe, share)| share * stripe(drift)).sum())
    })
}
