//! A wall pushed once and cycled under the CUREE protocol.

use super::cyclic::chosen_wall;
use super::spring_fit::SpringFitFindings;
use crate::error::Result;
use crate::numerics::linear_grid;
use crate::numerics::sample::largest;
use crate::structure::fit::Trace;
use crate::structure::nailed::{PanelOutline, protocol};
use crate::structure::{Law, NailedWall, Spring};
use crate::study::{Context, Plan, Warnings, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const PUSHED_TO_DRIFT: f64 = 0.1;
const MOST_DRAWN_PANELS: usize = 60;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WallAnalysis {
    /// Which wall of a building, counted from 0 through the storeys from the ground up.
    #[schemars(range(max = 1199))]
    pub wall: usize,
}

/// The wall as the solver uses it: with its layers, its anchorage and the structure's strength factor.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct WallFindings {
    pub initial_stiffness_kn_mm: f64,
    pub strength_kn: f64,
    pub monotonic: Trace,
    pub cyclic: Trace,
    /// For a nailed wall: its nail model, anchored and before any factor.
    pub nailed: Option<NailedFindings>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct NailedFindings {
    /// The first 60.
    pub panels: Vec<PanelOutline>,
    pub initial_stiffness_kn_mm: f64,
    pub strength_kn: f64,
    pub monotonic: Trace,
    /// The CUREE protocol's reference displacement.
    pub reference_mm: f64,
    /// To the nail model's push and loops together.
    pub fit: SpringFitFindings,
}

impl WallAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = WallFindings> + use<>> {
        let (wall, description) = (chosen_wall(&context.frame()?, self.wall)?, context.description()?);
        let (spring, height_mm) = description.springs()[self.wall];
        let spring = spring.clone();
        Ok(single_job(0.0, move |warnings| {
            let pushed_mm = linear_grid(0.0, 1.0, 300).iter().map(|t| t * t * PUSHED_TO_DRIFT * height_mm).collect();
            let mut monotonic = Trace::of(&wall.springs, pushed_mm);
            monotonic.end_where_force_falls_to(0.2);
            Ok(WallFindings {
                initial_stiffness_kn_mm: wall.total(Law::initial_stiffness_kn_mm),
                strength_kn: largest(&monotonic.forces_kn),
                cyclic: Trace::of(&wall.springs, protocol::path_mm(protocol::reference_mm(&monotonic))),
                monotonic,
                nailed: if let Spring::NailedWall(wall) = &spring {
                    Some(nailed(wall, height_mm, warnings)?)
                } else {
                    None
                },
            })
        }))
    }
}

fn nailed(wall: &NailedWall, height_mm: f64, warnings: &mut Warnings) -> Result<NailedFindings> {
    let test = wall.test(height_mm)?;
    Ok(NailedFindings {
        panels: wall.outlines(height_mm, MOST_DRAWN_PANELS),
        initial_stiffness_kn_mm: test.initial_stiffness_kn_mm,
        strength_kn: largest(&test.monotonic.forces_kn),
        monotonic: test.monotonic.clone(),
        reference_mm: test.reference_mm,
        fit: SpringFitFindings::new(test.fit, test.cyclic.clone(), warnings),
    })
}
