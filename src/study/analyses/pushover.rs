//! A static push.

use super::usual_collapse_drift;
use crate::dynamics::{Model, pushover};
use crate::error::{Fault, Result, require};
use crate::numerics::sample::largest;
use crate::structure::Axis;
use crate::study::{Caution, Context, Plan, Warnings, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const STEPS: usize = 140;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct PushoverAnalysis {
    pub along: Axis,
    /// The push ends when a wall reaches this drift.
    #[schemars(range(min = 0.0001, max = 1))]
    pub end_drift: f64,
}

impl Default for PushoverAnalysis {
    fn default() -> Self {
        Self { along: Axis::X, end_drift: usual_collapse_drift() }
    }
}

/// Under forces shaped like the mode that moves most mass in that direction.
#[derive(Debug, Clone, Serialize, Deserialize, JsonSchema)]
pub struct PushoverFindings {
    pub along: Axis,
    pub roof_mm: Vec<f64>,
    pub base_shear_kn: Vec<f64>,
    /// The largest of any wall.
    pub peak_drift: Vec<f64>,
    pub strength_kn: f64,
    /// The strength over the weight.
    pub strength_g: f64,
}

impl PushoverAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = PushoverFindings> + use<>> {
        let (model, Self { along, end_drift }) = (context.model()?, self.clone());
        require(
            along == Axis::X || !model.frame.is_oscillator,
            Fault::Conflict,
            "analysis.along",
            "an oscillator moves along x alone",
            "Push along x",
        )?;
        Ok(single_job(PushoverFindings::spring_steps(&model), move |warnings| {
            let findings = PushoverFindings::new(&model, along, end_drift);
            findings.warn_if_short_of(end_drift, warnings);
            Ok(findings)
        }))
    }
}

impl PushoverFindings {
    pub(super) fn spring_steps(model: &Model) -> f64 {
        1e6 * model.frame.springs().count() as f64
    }

    pub(super) fn new(model: &Model, along: Axis, end_drift: f64) -> Self {
        let points = pushover(model, along, end_drift, STEPS);
        let base_shear_kn: Vec<f64> = points.iter().map(|point| point.base_shear_kn).collect();
        let strength_kn = largest(&base_shear_kn);
        Self {
            along,
            roof_mm: points.iter().map(|point| point.roof_mm).collect(),
            base_shear_kn,
            peak_drift: points.iter().map(|point| point.peak_drift).collect(),
            strength_kn,
            strength_g: strength_kn / model.weight_kn(),
        }
    }

    pub(super) fn warn_if_short_of(&self, end_drift: f64, warnings: &mut Warnings) {
        if largest(&self.peak_drift) < 0.99 * end_drift {
            let warning = "The push ended early, where the structure lost its strength or its balance.";
            warnings.add(Caution::PushEndedEarly, warning);
        }
    }
}
