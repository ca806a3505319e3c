//! A building from what an owner knows of a house. The plan is a rectangle whose front is a short side.

mod construction;
mod walls;

pub use construction::Construction;

use super::{Building, Storey};
use crate::motion::GRAVITY_MM_S2;
use construction::{Lining, Weights};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What the house stands on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Foundation {
    /// A raised floor on short wooden cripple walls.
    CrawlSpace,
    /// A slab, or a floor that rests directly on concrete or masonry walls.
    Slab,
}

/// What covers the outside walls.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Cladding {
    #[default]
    Stucco,
    /// Horizontal wood boards.
    Siding,
}

/// What covers the roof.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Roofing {
    /// Shingles, metal or a membrane.
    #[default]
    Light,
    /// Clay or concrete tiles.
    Tile,
}

/// The state of a part that a retrofit can strengthen.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum WeakSpot {
    Absent,
    Weak,
    Strengthened,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct House {
    pub year_built: u32,
    /// Not counting a crawl space.
    pub storeys: usize,
    /// Of all storeys together.
    pub floor_area_m2: f64,
    pub cladding: Cladding,
    pub roofing: Roofing,
    pub cripple_wall: WeakSpot,
    /// An open garage front under living space.
    pub garage: WeakSpot,
    pub construction: Construction,
}

impl Foundation {
    /// Assumed: slabs became the rule in California's tracts about 1960.
    pub fn usual_in(year_built: u32) -> Self {
        if year_built < 1960 { Self::CrawlSpace } else { Self::Slab }
    }
}

/// Assumed: houses from 1980 on were built with plywood or OSB on their outside walls and cripple walls.
pub fn was_built_braced(year_built: u32) -> bool {
    year_built >= 1980
}

pub fn mass_kg(weight_kn: f64) -> f64 {
    weight_kn * 1e6 / GRAVITY_MM_S2
}

impl House {
    pub fn footprint_m2(&self) -> f64 {
        self.floor_area_m2 / self.storeys as f64
    }

    /// The depth, along x, and the width of the front, along y.
    pub fn plan_mm(&self) -> [f64; 2] {
        let ratio = self.construction.plan_aspect_ratio;
        [ratio, 1.0 / ratio].map(|factor| 1000.0 * (self.footprint_m2() * factor).sqrt()).map(f64::round)
    }

    pub fn has_cripple_wall(&self) -> bool {
        self.cripple_wall != WeakSpot::Absent
    }

    /// A cripple wall is its first storey. Each floor carries half of the walls below it and half of those above.
    pub fn building(&self) -> Building {
        let (rules, plan_mm, footprint_m2) = (&self.construction, self.plan_mm(), self.footprint_m2());
        let Weights { roof_kpa, exterior_wall_kpa, interior_wall_kpa } = self.weights();
        let outside_kn_per_m = exterior_wall_kpa * 2.0 * (plan_mm[0] + plan_mm[1]) / 1000.0;
        let inside_kn_per_m = interior_wall_kpa * rules.interior_wall_m_per_m2 * footprint_m2;
        let walls_kn = (outside_kn_per_m + inside_kn_per_m) * rules.storey_height_mm / 1000.0;
        let storey = |height_mm, weight_kn, collapse_drift, walls| Storey {
            collapse_drift: Some(collapse_drift),
            ..Storey::rectangular(height_mm, mass_kg(weight_kn).round(), plan_mm, walls)
        };

        let mut storeys = Vec::new();
        if self.has_cripple_wall() {
            let height_mm = rules.cripple_wall_height_mm;
            let weight_kn = rules.floor_kpa * footprint_m2 + (walls_kn + outside_kn_per_m * height_mm / 1000.0) / 2.0;
            storeys.push(storey(height_mm, weight_kn, rules.cripple_wall_collapse_drift, self.cripple_walls()));
        }
        for index in 0..self.storeys {
            let weight_kn = if index + 1 == self.storeys {
                roof_kpa * footprint_m2 + walls_kn / 2.0
            } else {
                rules.floor_kpa * footprint_m2 + walls_kn
            };
            let walls = self.storey_walls(if index == 0 { self.garage } else { WeakSpot::Absent });
            storeys.push(storey(rules.storey_height_mm, weight_kn, rules.storey_collapse_drift, walls));
        }
        Building { damping_ratio: rules.damping_ratio, p_delta: true, ..Building::new(storeys) }
    }
}
