//! Structures as a study describes them, and their reduction to a `Frame`.

use super::{Axis, Bilinear, Curee, Frame, FrameStorey, FrameWall, Law, NailedWall, Sheathing};
use crate::error::{Result, require};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Assumed by Yin (2010, section 2.2) for walls without hold-downs.
const UNANCHORED_SHARE: f64 = 0.7;
const NAILED_WALL_ASSUMPTIONS: &str = "Nailed walls assume a rigid pinned frame, and nails 10 mm from the edges. \
    The default nail fails soon after its peak, so such a wall loses its strength faster than tested walls do.";
const MOST_DISTINCT_NAILED_WALLS: usize = 48;

/// How a wall resists racking.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case", deny_unknown_fields)]
pub enum Spring {
    /// The ten-parameter CUREE spring.
    Curee(Curee),
    /// An elastic-plastic spring.
    Bilinear(Bilinear),
    /// A wall computed from its panels and nails.
    NailedWall(NailedWall),
    /// Sheathings from the catalogue, layered on one wall line.
    Catalogue {
        /// List one twice for both faces.
        #[schemars(length(min = 1, max = 6))]
        sheathings: Vec<Sheathing>,
        /// The sum of the full-height segments.
        #[schemars(range(min = 100, max = 1_000_000))]
        length_mm: f64,
        /// Whether hold-downs stop the wall from lifting. Without them it keeps 70% of its strength (Yin 2010, assumed there).
        #[serde(default = "yes")]
        anchored: bool,
    },
}

/// One mass on one wall.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Oscillator {
    #[schemars(range(min = 1, max = 1e8))]
    pub mass_kg: f64,
    #[serde(default = "usual_height_mm")]
    #[schemars(range(min = 200, max = 100_000))]
    pub height_mm: f64,
    /// Viscous damping, on the initial stiffness.
    #[serde(default = "usual_damping_ratio")]
    #[schemars(range(min = 0, max = 0.5))]
    pub damping_ratio: f64,
    /// Whether the weight, acting through the drift, adds to the overturning.
    #[serde(default)]
    pub p_delta: bool,
    pub spring: Spring,
    /// Multiplies the wall's strength and stiffness.
    #[serde(default = "one")]
    #[schemars(range(min = 0.01, max = 100))]
    pub strength_factor: f64,
    /// Multiplies the mass.
    #[serde(default = "one")]
    #[schemars(range(min = 0.01, max = 100))]
    pub mass_factor: f64,
}

/// Rigid floors that shift and twist on their walls.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Building {
    /// Rayleigh damping on the initial stiffness, exact in modes 1 and 3.
    #[serde(default = "usual_damping_ratio")]
    #[schemars(range(min = 0, max = 0.5))]
    pub damping_ratio: f64,
    /// Whether the weight, acting through the drift, adds to the overturning.
    #[serde(default)]
    pub p_delta: bool,
    /// From the ground up.
    #[schemars(length(min = 1, max = 6))]
    pub storeys: Vec<Storey>,
    /// Multiplies every wall's strength and stiffness.
    #[serde(default = "one")]
    #[schemars(range(min = 0.01, max = 100))]
    pub strength_factor: f64,
    /// Multiplies every floor's mass.
    #[serde(default = "one")]
    #[schemars(range(min = 0.01, max = 100))]
    pub mass_factor: f64,
}

/// A storey's walls and the floor or roof on top of them.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Storey {
    #[serde(default = "usual_height_mm")]
    #[schemars(range(min = 200, max = 100_000))]
    pub height_mm: f64,
    #[schemars(range(min = 1, max = 1e8))]
    pub mass_kg: f64,
    /// Its x and y in plan.
    #[schemars(inner(range(min = -1e6, max = 1e6)))]
    pub mass_centre_mm: [f64; 2],
    /// For an even rectangle, its diagonal over the square root of 12.
    #[schemars(range(min = 100, max = 1e6))]
    pub gyration_radius_mm: f64,
    /// Replaces the analysis's collapse drift in this storey, as a cripple wall needs.
    #[schemars(range(min = 0.001, max = 1))]
    pub collapse_drift: Option<f64>,
    #[schemars(length(max = 200))]
    pub walls: Vec<Wall>,
}

/// A spring on a line in plan.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Wall {
    pub along: Axis,
    /// The y of a wall along x, or the x of a wall along y.
    #[schemars(range(min = -1e6, max = 1e6))]
    pub offset_mm: f64,
    pub spring: Spring,
}

fn yes() -> bool {
    true
}

pub fn one() -> f64 {
    1.0
}

fn usual_height_mm() -> f64 {
    2440.0
}

fn usual_damping_ratio() -> f64 {
    0.01
}

/// Strength and every slope past yield fall to 70%. The initial stiffness stays, as Yin's equal periods require.
pub fn unanchored(spring: Curee) -> Curee {
    let [f0_kn, f1_kn, r1, r2, r4] =
        [spring.f0_kn, spring.f1_kn, spring.r1, spring.r2, spring.r4].map(|x| x * UNANCHORED_SHARE);
    Curee { f0_kn, f1_kn, r1, r2, r4, ..spring }
}

impl Spring {
    /// One for each layer.
    pub fn laws(&self, height_mm: f64) -> Result<Vec<Law>> {
        let law =
            |spring: Curee, anchored: bool| Ok(Law::Curee(if anchored { spring } else { unanchored(spring) }.law()?));
        match self {
            Self::Curee(spring) => Ok(vec![law(*spring, true)?]),
            Self::Bilinear(spring) => Ok(vec![Law::Bilinear(*spring)]),
            Self::NailedWall(wall) => Ok(vec![law(wall.test(height_mm)?.fit.law.parameters, wall.anchored)?]),
            Self::Catalogue { sheathings, length_mm, anchored } => {
                sheathings.iter().map(|layer| law(layer.law(*length_mm, height_mm)?.parameters, *anchored)).collect()
            }
        }
    }

    /// What users should know was assumed.
    pub fn assumptions(&self) -> Vec<&'static str> {
        let (mut notes, anchored) = match self {
            Self::Curee(_) | Self::Bilinear(_) => (Vec::new(), true),
            Self::NailedWall(wall) => (vec![NAILED_WALL_ASSUMPTIONS], wall.anchored),
            Self::Catalogue { sheathings, anchored, .. } => {
                (sheathings.iter().map(|layer| layer.basis()).collect(), *anchored)
            }
        };
        notes.extend((!anchored).then_some("Unanchored walls are assumed to keep 70% of their strength (Yin 2010)."));
        notes
    }
}

impl Oscillator {
    pub fn new(mass_kg: f64, height_mm: f64, spring: Spring) -> Self {
        let damping_ratio = usual_damping_ratio();
        Self { mass_kg, height_mm, damping_ratio, p_delta: false, spring, strength_factor: 1.0, mass_factor: 1.0 }
    }

    pub fn frame(&self) -> Result<Frame> {
        let springs = self.spring.laws(self.height_mm).map_err(|error| error.within("spring"))?;
        let frame = Frame::oscillator(self.mass_kg, self.height_mm, self.damping_ratio, self.p_delta, springs);
        Ok(frame.with_strength_factor(self.strength_factor).with_mass_factor(self.mass_factor))
    }
}

impl Building {
    pub fn new(storeys: Vec<Storey>) -> Self {
        Self { damping_ratio: usual_damping_ratio(), p_delta: false, storeys, strength_factor: 1.0, mass_factor: 1.0 }
    }

    pub fn frame(&self) -> Result<Frame> {
        let mut nailed: Vec<(&Spring, f64)> = Vec::new();
        for storey in &self.storeys {
            for wall in storey.walls.iter().filter(|wall| matches!(wall.spring, Spring::NailedWall(_))) {
                if !nailed.contains(&(&wall.spring, storey.height_mm)) {
                    nailed.push((&wall.spring, storey.height_mm));
                }
            }
        }
        let cause = "there are more than 48 different nailed walls";
        require(
            nailed.len() <= MOST_DISTINCT_NAILED_WALLS,
            "storeys",
            cause,
            "Repeat walls, or take them from the catalogue",
        )?;
        let storeys = self
            .storeys
            .iter()
            .enumerate()
            .map(|(i, storey)| storey.frame().map_err(|e| e.within(&format!("storeys[{i}]"))));
        let (damping_ratio, p_delta) = (self.damping_ratio, self.p_delta);
        let frame = Frame { is_oscillator: false, damping_ratio, p_delta, storeys: storeys.collect::<Result<_>>()? };
        Ok(frame.with_strength_factor(self.strength_factor).with_mass_factor(self.mass_factor))
    }
}

impl Storey {
    /// A floor whose mass is spread evenly over a rectangle with a corner at the origin.
    pub fn rectangular(height_mm: f64, mass_kg: f64, [x_mm, y_mm]: [f64; 2], walls: Vec<Wall>) -> Self {
        let (mass_centre_mm, gyration_radius_mm) =
            ([x_mm / 2.0, y_mm / 2.0], (x_mm.hypot(y_mm) / 12_f64.sqrt()).round());
        Self { height_mm, mass_kg, mass_centre_mm, gyration_radius_mm, collapse_drift: None, walls }
    }

    fn frame(&self) -> Result<FrameStorey> {
        let walls = self.walls.iter().enumerate().map(|(i, wall)| {
            let springs =
                wall.spring.laws(self.height_mm).map_err(|error| error.within(&format!("walls[{i}].spring")))?;
            Ok(FrameWall { along: wall.along, offset_mm: wall.offset_mm, springs })
        });
        let Self { height_mm, mass_kg, mass_centre_mm, gyration_radius_mm, collapse_drift, .. } = *self;
        Ok(FrameStorey {
            height_mm,
            mass_kg,
            mass_centre_mm,
            gyration_radius_mm,
            collapse_drift,
            walls: walls.collect::<Result<_>>()?,
        })
    }
}

/// An oscillator or a building, described in full.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Description {
    Oscillator(Oscillator),
    Building(Building),
}

impl Description {
    pub fn frame(&self) -> Result<Frame> {
        match self {
            Self::Oscillator(oscillator) => oscillator.frame(),
            Self::Building(building) => building.frame(),
        }
    }

    /// Each wall's spring and height, in the order of `Frame::walls`.
    pub fn springs(&self) -> Vec<(&Spring, f64)> {
        match self {
            Self::Oscillator(oscillator) => vec![(&oscillator.spring, oscillator.height_mm)],
            Self::Building(building) => building
                .storeys
                .iter()
                .flat_map(|storey| storey.walls.iter().map(|wall| (&wall.spring, storey.height_mm)))
                .collect(),
        }
    }

    pub fn with_factors(mut self, strength_factor: f64, mass_factor: f64) -> Self {
        let (Self::Oscillator(Oscillator { strength_factor: strength, mass_factor: mass, .. })
        | Self::Building(Building { strength_factor: strength, mass_factor: mass, .. })) = &mut self;
        (*strength, *mass) = (strength_factor, mass_factor);
        self
    }
}
