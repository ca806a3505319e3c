//! Rates of damage by integration over a hazard curve, and lives drawn from those rates.

use super::WholeBuilding;
use super::discounting::present_value;
use crate::hazard::HazardCurve;
use crate::ida::IdaCurve;
use crate::numerics::random::Stream;
use crate::numerics::sample::{Estimate, mean};
use schemars::JsonSchema;
use serde::Serialize;

const HAZARD_BANDS: usize = 400;

/// How often one event costs each share of the value, or more. The last is collapse.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct EventExceedance {
    pub loss_ratios: Vec<f64>,
    pub annual_rates: Vec<f64>,
    /// From the limited number of records.
    pub standard_errors: Vec<f64>,
}

pub struct AnnualLoss {
    pub expected_ratio: Estimate,
    pub events: EventExceedance,
    /// The shares of the expected loss that come from past the end of the hazard curve, and of an IDA curve that never collapsed.
    pub beyond_hazard_share: f64,
    pub beyond_ida_share: f64,
}

/// A record counts as collapsed from its first collapse up.
pub fn integrate(curves: &[IdaCurve], hazard: &HazardCurve, rule: &WholeBuilding) -> AnnualLoss {
    let bands = hazard.bands(HAZARD_BANDS);
    let states = 1..=rule.collapse_state();
    let mut rates = vec![vec![0.0; curves.len()]; rule.collapse_state()];
    let (mut losses, mut beyond_hazard, mut beyond_ida) = (vec![0.0; curves.len()], 0.0, 0.0);
    for (record, curve) in curves.iter().enumerate() {
        let collapse_g = curve.first_crossing_g(rule.collapse_drift);
        for band in &bands {
            let drift = if collapse_g.is_some_and(|g| band.level_g >= g) {
                rule.collapse_drift
            } else {
                curve.drift_at(band.level_g)
            };
            for state in states.clone() {
                let rate = band.annual_rate * rule.exceedance(state, drift);
                let loss = rate * (rule.loss_ratio(state) - rule.loss_ratio(state - 1));
                rates[state - 1][record] += rate;
                losses[record] += loss;
                beyond_hazard += loss * f64::from(band.level_g > hazard.last_given_g());
                beyond_ida += loss * f64::from(collapse_g.is_none() && band.level_g > curve.top_g());
            }
        }
    }
    let total = losses.iter().sum::<f64>().max(f64::MIN_POSITIVE);
    let events = EventExceedance {
        loss_ratios: states.map(|state| rule.loss_ratio(state)).collect(),
        annual_rates: rates.iter().map(|by_record| mean(by_record)).collect(),
        standard_errors: rates.iter().map(|by_record| Estimate::mean_of(by_record).standard_error).collect(),
    };
    let expected_ratio = Estimate::mean_of(&losses);
    AnnualLoss {
        expected_ratio,
        events,
        beyond_hazard_share: beyond_hazard / total,
        beyond_ida_share: beyond_ida / total,
    }
}

impl EventExceedance {
    /// One life's discounted loss. The house is repaired between events, so those that do damage are a Poisson
    /// process of their own, and the harmless ones need not be drawn.
    pub fn simulate_life(&self, years: f64, discount_rate: f64, stream: &mut Stream) -> f64 {
        let damaging_rate = self.annual_rates[0];
        let (mut loss_ratio, mut year) = (0.0, stream.exponential() / damaging_rate);
        while year < years {
            let rarity = stream.uniform() * damaging_rate;
            let state = self.annual_rates.partition_point(|&rate| rate >= rarity).max(1);
            loss_ratio += self.loss_ratios[state - 1] * present_value(discount_rate, year);
            year += stream.exponential() / damaging_rate;
        }
        loss_ratio
    }
}
