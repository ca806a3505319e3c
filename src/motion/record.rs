//! One component of ground acceleration, and the measures taken from it.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Standard gravity.
pub const GRAVITY_MM_S2: f64 = 9806.65;
const GRAVITY_M_S2: f64 = GRAVITY_MM_S2 / 1000.0;

/// A ground acceleration history at even steps.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Record {
    #[schemars(length(min = 1, max = 300))]
    pub name: String,
    /// Time between samples.
    #[schemars(range(min = 0.0001, max = 0.5))]
    pub dt_s: f64,
    #[schemars(length(min = 2, max = 2_000_000), inner(range(min = -100, max = 100)))]
    pub acceleration_g: Vec<f64>,
    /// Two records with the same label are the horizontal components of one motion.
    #[schemars(length(max = 300))]
    pub pair: Option<String>,
    /// The earthquake and the site, which epsilon needs.
    pub origin: Option<Origin>,
}

/// Where a record comes from.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct Origin {
    #[schemars(range(min = 3, max = 10))]
    pub magnitude: f64,
    /// Closest distance to the rupture.
    #[schemars(range(min = 0, max = 1000))]
    pub distance_km: f64,
    /// Mean shear-wave velocity of the top 30 m.
    #[schemars(range(min = 50, max = 4000))]
    pub vs30_m_s: f64,
    /// Whether the fault is a thrust or reverse one.
    #[serde(default)]
    pub reverse_fault: bool,
    /// The earthquake and the station, in words.
    #[schemars(length(max = 300))]
    pub description: Option<String>,
}

impl Record {
    pub fn new(name: impl Into<String>, dt_s: f64, acceleration_g: Vec<f64>) -> Self {
        Self { name: name.into(), dt_s, acceleration_g, pair: None, origin: None }
    }

    pub fn duration_s(&self) -> f64 {
        self.acceleration_g.len().saturating_sub(1) as f64 * self.dt_s
    }

    pub fn pga_g(&self) -> f64 {
        self.acceleration_g.iter().fold(0.0, |peak, a| a.abs().max(peak))
    }

    /// Ground velocity from rest, by the trapezoidal rule.
    pub fn velocities_m_s(&self) -> impl Iterator<Item = f64> {
        let half_step = 0.5 * self.dt_s * GRAVITY_M_S2;
        std::iter::once(0.0).chain(self.acceleration_g.windows(2).scan(0.0, move |velocity, a| {
            *velocity += half_step * (a[0] + a[1]);
            Some(*velocity)
        }))
    }

    pub fn pgv_m_s(&self) -> f64 {
        self.velocities_m_s().fold(0.0, |peak, v| v.abs().max(peak))
    }

    /// Linear between samples, and zero once the record has ended.
    pub fn acceleration_at_g(&self, time_s: f64) -> f64 {
        let position = time_s / self.dt_s;
        let index = position as usize;
        match self.acceleration_g.get(index..) {
            Some([from, to, ..]) => from + (to - from) * (position - index as f64),
            Some([last]) if position - (index as f64) < 1e-6 => *last,
            _ => 0.0,
        }
    }
}
