//! How the answer depends on the numbers of samples and on each source of uncertainty (Gu 2016, section 5.3).
//! It needs no more time histories: drifts are read from the curves that there are.

use super::{Demands, DriftSample, Exceedance, Method, level_probabilities, mean_over_records};
use crate::numerics::sample::rising_order;
use crate::reliability::statistics::{median, picked};

/// Every pair of a level and a weight.
fn grid(demands: &Demands, levels_g: &[f64], weight_factors: &[f64], drift: &dyn Fn(f64, f64) -> f64) -> DriftSample {
    let mut sample = DriftSample::default();
    for (&level_g, probability) in levels_g.iter().zip(level_probabilities(&demands.intensity, levels_g)) {
        let share = probability / weight_factors.len() as f64;
        sample.0.extend(weight_factors.iter().map(|&factor| (drift(level_g, factor), share)));
    }
    sample
}

/// Summed once, so that each question is a search.
fn ranked<'a>(sample: &DriftSample) -> Exceedance<'a> {
    let drifts: Vec<f64> = sample.0.iter().map(|point| point.0).collect();
    let order = rising_order(&drifts);
    let mut above = vec![0.0; order.len() + 1];
    for rank in (0..order.len()).rev() {
        above[rank] = above[rank + 1] + sample.0[order[rank]].1;
    }
    let drifts = picked(&drifts, &order);
    Box::new(move |drift| above[drifts.partition_point(|&known| known <= drift)])
}

/// Gu's ranking of every record at these levels and weights.
pub fn ranking<'a>(demands: &Demands, levels_g: &[f64], weight_factors: &[f64]) -> Method<'a> {
    let of_record = |record: usize| {
        ranked(&grid(demands, levels_g, weight_factors, &|level_g, factor| demands.drift(record, level_g, factor)))
    };
    mean_over_records((0..demands.curves.len()).map(of_record).collect())
}

/// As if every record gave the median drift.
pub fn median_record(demands: &Demands) -> Method<'_> {
    Box::new(move |records| {
        let drift = |level_g: f64, factor: f64| {
            median(&records.iter().map(|&record| demands.drift(record, level_g, factor)).collect::<Vec<_>>())
        };
        ranked(&grid(demands, &demands.levels_g, &demands.weight_factors, &drift))
    })
}

/// The shares of the variance of the drift's logarithm that the record, the intensity and the weight each explain alone.
pub fn variance_shares(demands: &Demands) -> [f64; 3] {
    let even = |count: usize| vec![1.0 / count as f64; count];
    let of_levels = level_probabilities(&demands.intensity, &demands.levels_g);
    let probabilities = [even(demands.curves.len()), of_levels, even(demands.weight_factors.len())];
    // For each value of each source, the mean times that value's probability.
    let mut sums = probabilities.each_ref().map(|values| vec![0.0; values.len()]);
    let mut mean_square = 0.0;
    for (record, curves) in demands.curves.iter().enumerate() {
        for (level, &level_g) in demands.levels_g.iter().enumerate() {
            for (weight, curve) in curves.iter().enumerate() {
                let share = probabilities[0][record] * probabilities[1][level] * probabilities[2][weight];
                let logarithm = curve.drift_at(level_g).max(1e-12).ln();
                sums.iter_mut().zip([record, level, weight]).for_each(|(sums, i)| sums[i] += share * logarithm);
                mean_square += share * logarithm * logarithm;
            }
        }
    }
    let centre: f64 = sums[0].iter().sum();
    let variance = mean_square - centre * centre;
    [0, 1, 2].map(|source| {
        let likely = sums[source].iter().zip(&probabilities[source]).filter(|(_, share)| **share > 0.0);
        let explained: f64 = likely.map(|(sum, share)| share * (sum / share - centre).powi(2)).sum();
        if variance > 1e-10 { explained / variance } else { 0.0 }
    })
}
