//! What a study gives back.

use super::analyses::Findings;
use super::finite::non_finite_field;
use super::{StudyFields, Warnings};
use crate::error::{Error, Fault, Result};
use schemars::JsonSchema;
use serde::Serialize;
use serde_json::Value;

/// The answer to a study. Equal studies give equal bytes.
#[derive(Debug, Clone)]
pub struct Report(pub(crate) ReportFields);

/// The answer to a study. Equal studies give equal bytes.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename = "Report")]
pub(crate) struct ReportFields {
    #[serde(flatten)]
    pub findings: Findings,
    #[serde(flatten)]
    pub warnings: Warnings,
    pub seed: u64,
    pub woodshake_version: &'static str,
    /// As it was run, with its defaults filled in.
    pub study: StudyFields,
}

impl Report {
    pub(super) fn new(study: StudyFields, findings: Findings, warnings: Warnings) -> Result<Self> {
        if let Some(field) = non_finite_field(&findings) {
            let cause = format!("its result \"{field}\" is not a finite number");
            return Err(Error::new(Fault::Numerical, "analysis", cause, "Bring extreme inputs nearer to real ones"));
        }
        Ok(Self(ReportFields {
            findings,
            warnings,
            seed: study.seed,
            woodshake_version: env!("CARGO_PKG_VERSION"),
            study,
        }))
    }

    /// On one line. Fields that do not apply are left out.
    pub fn to_json(&self) -> String {
        // Quicker than `Display`, and it cannot fail on a `Value`.
        serde_json::to_string(&compact_json(&self.0)).unwrap_or_default()
    }
}

/// Without the fields that are null.
pub(super) fn compact_json(value: &impl Serialize) -> Value {
    fn drop_nulls(value: &mut Value) {
        match value {
            Value::Array(items) => items.iter_mut().for_each(drop_nulls),
            Value::Object(fields) => {
                fields.retain(|_, field| !field.is_null());
                fields.values_mut().for_each(drop_nulls);
            }
            _ => {}
        }
    }
    // Only a map whose keys are not text could fail, and there is none.
    let mut value = serde_json::to_value(value).unwrap_or_default();
    drop_nulls(&mut value);
    value
}
