//! A fragility from collapse counts.

use crate::error::Result;
use crate::ida::{CollapseCounts, FragilityPoints};
use crate::motion::Intensity;
use crate::study::{Context, FragilityFindings, Plan, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FragilityFitAnalysis {
    pub counts: CollapseCounts,
    /// What the levels measure. It only labels them.
    #[serde(default)]
    pub intensity: Intensity,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct FragilityFitFindings {
    pub intensity: Intensity,
    pub collapsed_shares: FragilityPoints,
    #[serde(flatten)]
    pub fit: FragilityFindings,
}

impl FragilityFitAnalysis {
    pub(crate) fn plan(&self, _: &mut Context) -> Result<impl Plan<Findings = FragilityFitFindings> + use<>> {
        let Self { counts, intensity } = self.clone();
        Ok(single_job(1e4 * counts.levels_g.len() as f64, move |warnings| {
            let fit =
                FragilityFindings::of_counts(&counts, warnings).map_err(|error| error.within("analysis.counts"))?;
            Ok(FragilityFitFindings { intensity, collapsed_shares: counts.shares(), fit })
        }))
    }
}
