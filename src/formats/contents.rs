//! What was read, as `woodshake inspect` prints it.

use super::hazard::Curve;
use super::limits;
use super::records::Channel;
use super::tables::{force::TestCurve, ida::IdaCurve, surface::SurfacePoint};
use super::weather::Season;
use crate::error::{Error, Result};
use schemars::JsonSchema;
use serde::Serialize;

/// What one or more files hold. Serialise it to see: parts that are empty are left out.
#[derive(Debug, Default, Serialize, JsonSchema)]
#[schemars(rename = "ImportedContents")]
pub struct Contents {
    /// The format that was recognised, in words.
    pub(super) format: &'static str,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) records: Vec<Channel>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) curves: Vec<Curve>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) seasons: Vec<Season>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) force_displacement: Vec<TestCurve>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) response_surface: Vec<SurfacePoint>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(super) ida_curves: Vec<IdaCurve>,
    /// What was assumed, changed or doubted.
    pub(super) warnings: Vec<String>,
    /// Files and columns that were not used, each with the reason.
    pub(super) set_aside: Vec<String>,
}

impl Contents {
    pub(super) fn of(format: &'static str) -> Self {
        Self { format, ..Self::default() }
    }

    /// Adds the outcome of reading another file. A refused file is set aside, and costs only itself.
    ///
    /// # Errors
    /// Refuses once the files together pass a limit.
    pub fn add(&mut self, name: &str, outcome: std::result::Result<Self, String>) -> std::result::Result<(), Error> {
        let other = match outcome {
            Ok(other) => other,
            Err(refusal) => {
                self.set_aside.push(refusal);
                return Ok(());
            }
        };
        self.format = if self.format.is_empty() || self.format == other.format { other.format } else { "several" };
        self.records.extend(other.records);
        self.curves.extend(other.curves);
        self.seasons.extend(other.seasons);
        self.force_displacement.extend(other.force_displacement);
        self.response_surface.extend(other.response_surface);
        self.ida_curves.extend(other.ida_curves);
        self.warnings.extend(other.warnings.iter().map(|warning| format!("{name}: {warning}")));
        self.set_aside.extend(other.set_aside);
        self.check_limits(name)
    }

    pub(super) fn check_limits(&self, name: &str) -> Result<()> {
        limits::check_count(name, self.records.len(), limits::RECORDS, "records")?;
        limits::check_count(
            name,
            self.records.iter().map(|record| record.npts).sum(),
            limits::VALUES,
            "samples in all",
        )?;
        limits::check_count(name, self.curves.len() + self.ida_curves.len(), limits::CURVES, "curves")?;
        limits::check_count(name, self.seasons.len(), limits::WINTERS, "winters")
    }
}
