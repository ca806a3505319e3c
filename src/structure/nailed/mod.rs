//! A shear wall from its nails, by CASHEW's model (Folz and Filiatrault 2001).
//!
//! B. Folz and A. Filiatrault (2001), "Cyclic analysis of wood shear walls", Journal of Structural Engineering 127(4),
//! 433-441.

mod panel;
pub mod protocol;

use super::Curee;
use super::fit::{self, Fit, Trace};
use crate::error::{Fault, Result, require};
use crate::numerics::linear_grid;
use panel::Panel;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::sync::{Arc, Mutex};

/// A sheathing nail, from Folz and Filiatrault (2001) at second hand.
pub const SHEATHING_NAIL: Curee = Curee {
    f0_kn: 0.751,
    f1_kn: 0.141,
    du_mm: 12.5,
    k0_kn_mm: 0.561,
    r1: 0.061,
    r2: -0.078,
    r3: 1.40,
    r4: 0.143,
    alpha: 0.8,
    beta: 1.1,
    residual_ratio: 0.0,
};
const MOST_NAILS_IN_PANELS: usize = 4000;
const PUSH_STEPS: usize = 160;
const REMEMBERED_WALLS: usize = 64;

/// A wall of panels nailed to a pinned frame. It is as high as its storey.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct NailedWall {
    /// Lengths of the full-height segments between openings. Sheathing above and below an opening is ignored.
    #[schemars(length(min = 1, max = 50), inner(range(min = 200, max = 100_000)))]
    pub segments_mm: Vec<f64>,
    /// Each segment is covered from one end, and its last panel is cut to fit.
    #[schemars(range(min = 200, max = 4000))]
    pub panel_width_mm: f64,
    /// Rows of panels of equal height, with blocking between them.
    #[schemars(range(min = 1, max = 6))]
    pub panel_rows: usize,
    #[schemars(range(min = 3, max = 50))]
    pub thickness_mm: f64,
    /// The default is an assumed value for oriented strand board.
    #[schemars(range(min = 100, max = 100_000))]
    pub shear_modulus_mpa: f64,
    #[schemars(range(min = 150, max = 1300))]
    pub stud_spacing_mm: f64,
    /// Nail spacing along a panel's edges.
    #[schemars(range(min = 25, max = 600))]
    pub edge_spacing_mm: f64,
    /// Nail spacing along the studs inside a panel.
    #[schemars(range(min = 50, max = 1200))]
    pub field_spacing_mm: f64,
    /// One nail's spring.
    pub nail: Curee,
    /// Whether hold-downs stop the wall from lifting. Without them it keeps 70% of its strength (Yin 2010, assumed there).
    pub anchored: bool,
}

impl Default for NailedWall {
    fn default() -> Self {
        Self {
            segments_mm: vec![2440.0],
            panel_width_mm: 1220.0,
            panel_rows: 1,
            thickness_mm: 9.5,
            shear_modulus_mpa: 1500.0,
            stud_spacing_mm: 406.7,
            edge_spacing_mm: 152.4,
            field_spacing_mm: 304.8,
            nail: SHEATHING_NAIL,
            anchored: true,
        }
    }
}

/// An anchored wall pushed once and cycled, with the ten parameters fitted to both.
pub struct WallTest {
    pub initial_stiffness_kn_mm: f64,
    pub monotonic: Trace,
    pub cyclic: Trace,
    /// The CUREE protocol's reference displacement.
    pub reference_mm: f64,
    pub fit: Fit,
}

/// A panel's lower left corner along the segments laid end to end, its size, and its nails from that corner.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct PanelOutline {
    pub segment: usize,
    pub corner_mm: [f64; 2],
    pub size_mm: [f64; 2],
    pub nails_mm: Vec<[f64; 2]>,
}

impl NailedWall {
    /// The widths of a segment's panels. A sliver too narrow to nail is left out.
    fn panel_widths_mm(&self, segment_mm: f64) -> impl Iterator<Item = f64> {
        let whole = (segment_mm / self.panel_width_mm + 1e-9).floor();
        let rest_mm = (segment_mm - whole * self.panel_width_mm).round();
        std::iter::repeat_n(self.panel_width_mm, whole as usize).chain((rest_mm >= 100.0).then_some(rest_mm))
    }

    pub fn outlines(&self, height_mm: f64, most: usize) -> Vec<PanelOutline> {
        let (mut outlines, mut left_mm) = (Vec::new(), 0.0);
        let row_mm = height_mm / self.panel_rows as f64;
        for (segment, &segment_mm) in self.segments_mm.iter().enumerate() {
            for width_mm in self.panel_widths_mm(segment_mm) {
                if outlines.len() + self.panel_rows > most {
                    return outlines;
                }
                let centred = panel::nail_positions_mm(self, width_mm, row_mm);
                let nails_mm: Vec<[f64; 2]> =
                    centred.iter().map(|[x, y]| [x + width_mm / 2.0, y + row_mm / 2.0]).collect();
                outlines.extend((0..self.panel_rows).map(|row| PanelOutline {
                    segment,
                    corner_mm: [left_mm, row as f64 * row_mm],
                    size_mm: [width_mm, row_mm],
                    nails_mm: nails_mm.clone(),
                }));
                left_mm += width_mm;
            }
        }
        outlines
    }

    /// Remembered, since a building repeats its walls and a slider its buildings.
    pub fn test(&self, height_mm: f64) -> Result<Arc<WallTest>> {
        static TESTED: Mutex<Vec<(NailedWall, f64, Arc<WallTest>)>> = Mutex::new(Vec::new());
        let tested = || TESTED.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
        if let Some((.., test)) = tested().iter().find(|(wall, height, _)| wall == self && *height == height_mm) {
            return Ok(test.clone());
        }
        let test = Arc::new(self.run_test(height_mm)?);
        let mut tested = tested();
        tested.truncate(REMEMBERED_WALLS);
        tested.insert(0, (self.clone(), height_mm, test.clone()));
        Ok(test)
    }

    fn run_test(&self, height_mm: f64) -> Result<WallTest> {
        let panels = self.distinct_panels(height_mm)?;
        let load = |displacements_mm: Vec<f64>| {
            let mut forces_kn = vec![0.0; displacements_mm.len()];
            for (panel, count) in &panels {
                let moments = panel.moments_kn_mm(displacements_mm.iter().map(|displacement| displacement / height_mm));
                forces_kn.iter_mut().zip(moments).for_each(|(force, moment)| *force += count * moment / height_mm);
            }
            Trace { displacements_mm, forces_kn }
        };
        let spent_mm = panels.iter().map(|(panel, _)| panel.spent_drift()).fold(f64::INFINITY, f64::min) * height_mm;
        // Finer near zero, where the curve bends fastest.
        let mut monotonic = load(linear_grid(0.0, 1.0, PUSH_STEPS).iter().map(|t| t.powf(1.5) * spent_mm).collect());
        monotonic.end_where_force_falls_to(0.6);
        let reference_mm = protocol::reference_mm(&monotonic);
        let cyclic = load(protocol::path_mm(reference_mm));
        let fit = fit::fit(&[&monotonic, &cyclic])?;
        let stiffness: f64 = panels.iter().map(|(panel, count)| count * panel.initial_stiffness_kn_mm_rad()).sum();
        Ok(WallTest { initial_stiffness_kn_mm: stiffness / height_mm.powi(2), monotonic, cyclic, reference_mm, fit })
    }

    /// Panels act independently on a rigid frame, so equal ones are analysed once and counted.
    fn distinct_panels(&self, height_mm: f64) -> Result<Vec<(Panel, f64)>> {
        let nail = self.nail.law().map_err(|error| error.within("nail"))?;
        let row_mm = height_mm / self.panel_rows as f64;
        require(row_mm >= 100.0, Fault::BadStructure, "panel_rows", "the rows are under 100 mm high", "Use fewer")?;
        let mut widths: Vec<(f64, f64)> = Vec::new();
        for width_mm in self.segments_mm.iter().flat_map(|&segment_mm| self.panel_widths_mm(segment_mm)) {
            match widths.iter_mut().find(|(known_mm, _)| *known_mm == width_mm) {
                Some((_, count)) => *count += self.panel_rows as f64,
                None => widths.push((width_mm, self.panel_rows as f64)),
            }
        }
        let nails: usize =
            widths.iter().map(|&(width_mm, _)| panel::nail_positions_mm(self, width_mm, row_mm).len()).sum();
        let cause = "the panels of different widths hold more than 4,000 nails between them";
        require(
            nails <= MOST_NAILS_IN_PANELS,
            Fault::TooLarge,
            "segments_mm",
            cause,
            "Round the segments to whole panels, or widen the spacing",
        )?;
        Ok(widths.into_iter().map(|(width_mm, count)| (Panel::new(self, nail, width_mm, row_mm), count)).collect())
    }
}
