//! How a time history ends.

use super::model::WallPlace;
use super::{Model, Options};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    Survived(PeakDemands),
    /// A wall of `storey`, counted from 0, passed the collapse drift at about this time.
    Collapsed {
        at_s: f64,
        storey: usize,
    },
    /// The numbers overflowed, which says nothing about the structure.
    Diverged {
        at_s: f64,
    },
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PeakDemands {
    /// The largest of any storey. One whose own limit is above the analysis's counts in proportion to that limit, so
    /// that a run that survives stays under the collapse drift.
    pub peak_drift: f64,
    /// Each wall's, through the storeys from the ground up.
    pub wall_drifts: Vec<f64>,
    /// The largest of each storey's walls.
    pub storey_drifts: Vec<f64>,
    /// The largest drift that any wall keeps once the motion is over.
    pub residual_drift: f64,
    /// Absolute, at each floor's mass centre, the larger of x and y.
    pub floor_accelerations_g: Vec<f64>,
}

impl PeakDemands {
    /// `resting` holds the freedoms about which the structure still sways.
    pub(super) fn new(
        model: &Model,
        options: &Options,
        wall_peaks_mm: &[f64],
        resting: &[f64],
        floor_accelerations_g: Vec<f64>,
    ) -> Self {
        let storeys = &model.frame.storeys;
        let mut demands = Self {
            peak_drift: 0.0,
            wall_drifts: Vec::new(),
            storey_drifts: vec![0.0; storeys.len()],
            residual_drift: 0.0,
            floor_accelerations_g,
        };
        for (&WallPlace { span, height_mm, collapse_drift, arms }, peak_mm) in model.walls.iter().zip(wall_peaks_mm) {
            let (storey, weight) =
                (span.floor, collapse_drift.map_or(1.0, |own| (options.collapse_drift / own).min(1.0)));
            demands.peak_drift = demands.peak_drift.max(weight * peak_mm / height_mm);
            let residual_mm = model.shift(span, resting).dot(&arms);
            demands.wall_drifts.push(peak_mm / height_mm);
            demands.storey_drifts[storey] = demands.storey_drifts[storey].max(peak_mm / height_mm);
            demands.residual_drift = demands.residual_drift.max(residual_mm.abs() / height_mm);
        }
        demands
    }
}

impl Outcome {
    pub fn demands(&self) -> Option<&PeakDemands> {
        match self {
            Self::Survived(demands) => Some(demands),
            Self::Collapsed { .. } | Self::Diverged { .. } => None,
        }
    }

    pub fn is_collapse(&self) -> bool {
        matches!(self, Self::Collapsed { .. })
    }

    /// `collapse_drift` for a collapse, and nothing for a numerical failure.
    pub fn peak_drift(&self, collapse_drift: f64) -> Option<f64> {
        self.demands().map(|demands| demands.peak_drift).or(self.is_collapse().then_some(collapse_drift))
    }
}
