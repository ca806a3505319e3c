//! Runs in f32 SIMD lanes: four runs to a vector, and several vectors in flight to hide each one's latency.

mod batch;
mod building;
mod oscillator;
mod rules;

use super::excitation::{Excitation, Schedule};
use super::{Damage, Model, Options, Outcome, Run};
use crate::motion::GRAVITY_MM_S2;
use crate::numerics::lanes::{LANES, gather, splat};
use crate::structure::{DampingStiffness, Law};
use building::Buildings;
use oscillator::Oscillators;
use rules::{AnyRule, BilinearLanes, CureeLanes, Layer, Rule};
use std::mem::discriminant;
use wide::f32x4;

/// What the runs of one batch share.
pub(super) struct Flight<'a> {
    pub excitation: &'a Excitation,
    pub schedule: Schedule,
    pub options: Options,
    /// Whether a later shock will start from what this one leaves.
    pub keeps_damage: bool,
}

/// Runs whose models all have the `same_layout`.
pub(super) fn integrate(runs: &[Run], flight: &Flight) -> Vec<(Outcome, Damage)> {
    let Model { frame, lines, .. } = runs[0].model;
    let all_curee = lines.springs().all(|law| matches!(law, Law::Curee(_)));
    let integrate = if frame.is_oscillator {
        match (frame.damping_stiffness, frame.p_delta, &lines.lines[0].springs[..]) {
            (DampingStiffness::Initial, false, [Law::Curee(_)]) => {
                batch::integrate::<Oscillators<CureeLanes, false, false>>
            }
            (DampingStiffness::Initial, false, [Law::Bilinear(_)]) => {
                batch::integrate::<Oscillators<BilinearLanes, false, false>>
            }
            (DampingStiffness::Initial, ..) if all_curee => batch::integrate::<Oscillators<CureeLanes, true, false>>,
            _ => batch::integrate::<Oscillators<AnyRule, true, true>>,
        }
    } else {
        match (lines.twists, all_curee) {
            (true, true) => batch::integrate::<Buildings<CureeLanes, true>>,
            (true, false) => batch::integrate::<Buildings<AnyRule, true>>,
            (false, _) => batch::integrate::<Buildings<AnyRule, false>>,
        }
    };
    integrate(runs, flight)
}

/// Whether two models can share a vector: every number may differ, but no count, direction or rule.
pub(super) fn same_layout(a: &Model, b: &Model) -> bool {
    fn whole(Model { frame, lines, .. }: &Model) -> impl PartialEq {
        (frame.is_oscillator, frame.p_delta, frame.damping_stiffness, lines.twists, &lines.of_walls)
    }
    fn springs(model: &Model) -> impl Iterator<Item = impl PartialEq> {
        let lines = model.lines.lines.iter().enumerate();
        lines.flat_map(|(index, line)| {
            line.springs.iter().map(move |law| (index, line.span, line.along, discriminant(law)))
        })
    }
    std::ptr::eq(a, b) || (whole(a) == whole(b) && springs(a).eq(springs(b)))
}

/// Four structures that step together.
trait Vector {
    fn new(runs: [&Run; LANES], step_s: f64) -> Self
    where
        Self: Sized;
    fn step(&mut self, ground_g: [f32x4; 2])
    where
        Self: Sized;
    /// Derives any other state from the freedoms, once they have been restored.
    fn restart(&mut self) {}
    /// Zeroes that state in the masked lanes.
    fn clear(&mut self, _lanes: f32x4) {}
    fn freedoms(&mut self) -> &mut [Freedom];
    fn visit_rules(&mut self, visit: &mut dyn FnMut(&mut dyn Rule));
    /// The walls' forces one step ago, from which damping on the tangent takes their rate.
    fn visit_last_forces(&mut self, visit: &mut dyn FnMut(&mut f32x4));
    fn wall_peak_mm(&self, wall: usize) -> f32x4;
    /// The factor on the record in each lane.
    fn ground(&mut self) -> &mut f32x4;
}

/// One degree of freedom with its mass and mass-proportional damping.
#[derive(Clone, Copy)]
struct Freedom {
    position: f32x4,
    /// The move in the last step.
    advance: f32x4,
    /// Absolute acceleration times the step squared.
    peak_acceleration: f32x4,
    drag: f32x4,
    per_force: f32x4,
}

impl Freedom {
    fn new(runs: [&Run; LANES], floor: usize, freedom: usize, step_s: f64) -> Self {
        let mass = |lane: usize| Model::floor_masses(&runs[lane].model.frame.storeys[floor])[freedom];
        Self {
            position: f32x4::ZERO,
            advance: f32x4::ZERO,
            peak_acceleration: f32x4::ZERO,
            drag: gather(|lane| runs[lane].model.mass_damping * step_s * runs[lane].model.undamped_share(step_s)),
            per_force: gather(|lane| step_s * step_s / mass(lane) * runs[lane].model.undamped_share(step_s)),
        }
    }

    /// `ground` is the record times `ground_factor`.
    #[inline(always)]
    fn translate(&mut self, force: f32x4, ground: f32x4) {
        let deceleration = self.per_force * force + self.drag * self.advance;
        self.peak_acceleration = self.peak_acceleration.fast_max(deceleration.abs());
        self.advance = (self.advance - ground) - deceleration;
        self.position += self.advance;
    }

    #[inline(always)]
    fn rotate(&mut self, torque: f32x4) {
        self.advance -= self.per_force * torque + self.drag * self.advance;
        self.position += self.advance;
    }
}

/// What each g of the record takes from a step's move.
fn ground_factor(runs: [&Run; LANES], step_s: f64) -> f32x4 {
    gather(|lane| runs[lane].scale * GRAVITY_MM_S2 * step_s * step_s * runs[lane].model.undamped_share(step_s))
}

fn tangent_factor(runs: [&Run; LANES], step_s: f64) -> f32x4 {
    gather(|lane| runs[lane].model.tangent_factor(step_s))
}

/// The springs of one wall line.
fn rules_of<R: Rule>(runs: [&Run; LANES], line: usize) -> Vec<R> {
    R::of_line(&layers_of(runs, line))
}

fn layers_of(runs: [&Run; LANES], line: usize) -> Vec<Layer> {
    let laws = runs.map(|run| &run.model.lines.lines[line].springs);
    (0..laws[0].len()).map(|spring| laws.map(|laws| laws[spring])).collect()
}
