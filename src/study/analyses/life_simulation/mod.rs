//! Not built yet.

use crate::error::{Error, Result};
use crate::study::{Context, Plan, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LifeSimulationAnalysis {}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct LifeSimulationFindings {}

impl LifeSimulationAnalysis {
    pub(crate) fn plan(&self, _: &mut Context) -> Result<impl Plan + use<>> {
        Ok(single_job::<LifeSimulationFindings>(0.0, |_| {
            Err(Error::new("analysis", "it is not built yet", "Choose another"))
        }))
    }
}
