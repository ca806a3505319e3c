//! A wall's force along a given path.

use crate::error::{Error, Fault, Result};
use crate::structure::fit::Trace;
use crate::structure::{Frame, FrameWall};
use crate::study::{Context, Plan, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CyclicAnalysis {
    /// The path, which starts undamaged. Its steps should be short beside the loops.
    #[schemars(length(min = 1, max = 1_000_000), inner(range(min = -100_000, max = 100_000)))]
    pub displacements_mm: Vec<f64>,
    /// Which wall of a building, counted from 0 through the storeys from the ground up.
    #[serde(default)]
    #[schemars(range(max = 1199))]
    pub wall: usize,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct CyclicFindings {
    pub displacements_mm: Vec<f64>,
    pub force_kn: Vec<f64>,
    /// The work done on the wall.
    pub energy_kn_mm: f64,
}

/// The wall that an analysis's `wall` field picks.
pub fn chosen_wall(frame: &Frame, index: usize) -> Result<FrameWall> {
    frame.walls().nth(index).map(|(_, wall)| wall.clone()).ok_or_else(|| {
        let cause = format!("the structure has {} walls", frame.walls().count());
        Error::new(Fault::UnknownName, "analysis.wall", cause, "Choose one of them, counting from 0")
    })
}

impl CyclicAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = CyclicFindings> + use<>> {
        let (wall, path_mm) = (chosen_wall(&context.frame()?, self.wall)?, self.displacements_mm.clone());
        Ok(single_job(0.0, move |_| {
            let trace = Trace::of(&wall.springs, path_mm.clone());
            Ok(CyclicFindings {
                energy_kn_mm: trace.energy_kn_mm(),
                displacements_mm: trace.displacements_mm,
                force_kn: trace.forces_kn,
            })
        }))
    }
}
