//! Not built yet.

use crate::error::{Error, Result};
use crate::study::{Context, Plan, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct ResistanceUncertaintyAnalysis {}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct ResistanceUncertaintyFindings {}

impl ResistanceUncertaintyAnalysis {
    pub(crate) fn plan(&self, _: &mut Context) -> Result<impl Plan + use<>> {
        Ok(single_job::<ResistanceUncertaintyFindings>(0.0, |_| Err(Error::new("analysis", "it is not built yet", "Choose another"))))
    }
}
