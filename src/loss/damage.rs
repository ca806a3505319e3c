//! Damage states of a whole building from its peak drift (Yin 2010, section 5.2.3).

use crate::error::{Result, require};
use crate::numerics::Lognormal;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// How drift becomes damage and cost.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum DamageRule {
    /// One damage state for the whole building. The defaults are Yin's.
    WholeBuilding(WholeBuilding),
}

impl Default for DamageRule {
    fn default() -> Self {
        Self::WholeBuilding(WholeBuilding::default())
    }
}

/// State 0 is undamaged, and the state after the last median is collapse, which costs the whole value.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WholeBuilding {
    /// The drift at which each damage state is reached half the time.
    #[schemars(length(min = 1, max = 10), inner(range(min = 0.0001, max = 1)))]
    pub median_drifts: Vec<f64>,
    #[schemars(range(min = 0, max = 2))]
    pub dispersion: f64,
    /// Each state's repair cost over the value.
    #[schemars(length(min = 1, max = 10), inner(range(min = 0, max = 1)))]
    pub loss_ratios: Vec<f64>,
    #[schemars(range(min = 0.001, max = 1))]
    pub collapse_drift: f64,
}

impl Default for WholeBuilding {
    fn default() -> Self {
        Self {
            median_drifts: vec![0.01, 0.0175, 0.025],
            dispersion: 0.4,
            loss_ratios: vec![0.25, 0.5, 0.75],
            collapse_drift: 0.07,
        }
    }
}

impl DamageRule {
    pub fn checked(&self) -> Result<&WholeBuilding> {
        let Self::WholeBuilding(rule) = self;
        let rising = |values: &[f64]| values.windows(2).all(|pair| pair[0] <= pair[1]);
        let one_each = rule.loss_ratios.len() == rule.median_drifts.len();
        require(
            one_each,
            "loss_ratios",
            "their number differs from that of median_drifts",
            "Give one for each damage state",
        )?;
        require(rising(&rule.median_drifts), "median_drifts", "they fall", "List the states from the lightest up")?;
        require(rising(&rule.loss_ratios), "loss_ratios", "they fall", "List the states from the lightest up")?;
        Ok(rule)
    }
}

impl WholeBuilding {
    pub fn collapse_state(&self) -> usize {
        self.median_drifts.len() + 1
    }

    /// The probability of a state from 1 up, or a worse one.
    pub fn exceedance(&self, state: usize, peak_drift: f64) -> f64 {
        match self.median_drifts.get(state - 1) {
            _ if peak_drift >= self.collapse_drift => 1.0,
            Some(&median) => Lognormal { median, dispersion: self.dispersion }.cdf(peak_drift),
            None => 0.0,
        }
    }

    pub fn loss_ratio(&self, state: usize) -> f64 {
        state.checked_sub(1).map_or(0.0, |index| self.loss_ratios.get(index).copied().unwrap_or(1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_yins_probabilities_at_one_and_a_half_percent() {
        let rule = WholeBuilding::default();
        for (state, printed) in [(1, 0.84), (2, 0.35), (3, 0.10)] {
            assert!((rule.exceedance(state, 0.015) - printed).abs() < 0.005);
        }
        assert_eq!((rule.exceedance(4, 0.069), rule.exceedance(4, 0.07), rule.loss_ratio(4)), (0.0, 1.0, 1.0));
    }
}
