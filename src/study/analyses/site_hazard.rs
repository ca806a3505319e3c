//! Not built yet.

use crate::error::{Error, Result};
use crate::study::{Context, Plan, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SiteHazardAnalysis {}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct SiteHazardFindings {}

impl SiteHazardAnalysis {
    pub(crate) fn plan(&self, _: &mut Context) -> Result<impl Plan + use<>> {
        Ok(single_job::<SiteHazardFindings>(0.0, |_| Err(Error::new("analysis", "it is not built yet", "Choose another"))))
    }
}

/// A period of 0 is peak ground acceleration. Errors name the fields `zip` and `vs30_m_s`.
pub(crate) fn curve(_zip: &str, _vs30_m_s: f64, _period_s: f64, _: &mut crate::study::Warnings) -> Result<crate::hazard::HazardCurve> {
    Err(Error::new("zip", "it is not built yet", "Choose another hazard"))
}
