//! The spread of loss over many simulated lives.

use crate::numerics::linear_grid;
use crate::numerics::sample::{Estimate, quantile, sorted};
use schemars::JsonSchema;
use serde::Serialize;

const PERCENTILES: [f64; 5] = [0.5, 0.75, 0.9, 0.95, 0.99];
const HISTOGRAM_BINS: usize = 20;
const CURVE_POINTS: usize = 101;

/// Losses are shares of the value.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct LossDistribution {
    pub lives: usize,
    pub mean: Estimate,
    pub probability_of_loss: Estimate,
    pub percentiles: Vec<Percentile>,
    /// Of the lives with any loss, as shares of all lives.
    pub histogram: Histogram,
    pub exceedance: Exceedance,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Percentile {
    pub probability: f64,
    pub loss_ratio: Estimate,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Histogram {
    pub edges: Vec<f64>,
    pub shares: Vec<f64>,
}

/// The probability that a life's loss is above each ratio.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Exceedance {
    pub loss_ratios: Vec<f64>,
    pub probabilities: Vec<f64>,
    pub standard_errors: Vec<f64>,
}

impl LossDistribution {
    /// One loss for each of at least one life.
    pub fn new(loss_ratios: Vec<f64>) -> Self {
        let (lives, mean) = (loss_ratios.len(), Estimate::mean_of(&loss_ratios));
        let losses = sorted(loss_ratios);
        let above = |ratio: f64| Estimate::share(lives - losses.partition_point(|&loss| loss <= ratio), lives);
        let percentile = |probability: f64| {
            // Half the distance between the order statistics one binomial standard error either side.
            let spread = (probability * (1.0 - probability) / lives as f64).sqrt();
            let standard_error =
                0.5 * (quantile(&losses, probability + spread) - quantile(&losses, probability - spread));
            Percentile { probability, loss_ratio: Estimate { value: quantile(&losses, probability), standard_error } }
        };
        let top = if losses[lives - 1] > 0.0 { losses[lives - 1] } else { 1.0 };
        let edges = linear_grid(0.0, top, HISTOGRAM_BINS + 1);
        let shares = edges.windows(2).map(|bin| above(bin[0]).value - above(bin[1]).value).collect();
        // Closer near zero, where the curve falls fastest.
        let loss_ratios: Vec<f64> = linear_grid(0.0, 1.0, CURVE_POINTS).iter().map(|t| t * t.sqrt() * top).collect();
        let (probabilities, standard_errors) =
            loss_ratios.iter().map(|&ratio| above(ratio)).map(|p| (p.value, p.standard_error)).unzip();
        Self {
            lives,
            mean,
            probability_of_loss: above(0.0),
            percentiles: PERCENTILES.map(percentile).to_vec(),
            histogram: Histogram { edges, shares },
            exceedance: Exceedance { loss_ratios, probabilities, standard_errors },
        }
    }
}
