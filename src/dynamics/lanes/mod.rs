//! Runs in f32 SIMD lanes: four runs to a vector, and several vectors in flight to hide each one's latency.

mod batch;
mod building;
mod oscillator;
mod spring;

use super::excitation::{Excitation, Schedule};
use super::{Damage, Model, Options, Outcome, Run};
use crate::motion::GRAVITY_MM_S2;
use spring::Springs;
use wide::f32x4;

const LANES: usize = 4;

/// Runs whose models all have the `same_layout`.
pub(super) fn integrate(
    runs: &[Run],
    excitation: &Excitation,
    schedule: Schedule,
    options: &Options,
) -> Vec<(Outcome, Damage)> {
    let frame = &runs[0].model.frame;
    let integrate = match (frame.is_oscillator, frame.p_delta || frame.springs().count() > 1) {
        (true, false) => batch::integrate::<oscillator::Oscillators<false>>,
        (true, true) => batch::integrate::<oscillator::Oscillators<true>>,
        (false, _) => batch::integrate::<building::Buildings>,
    };
    integrate(runs, excitation, schedule, options)
}

/// Whether two models can share a vector: every number may differ, but no count or direction.
pub(super) fn same_layout(a: &Model, b: &Model) -> bool {
    fn layout(model: &Model) -> impl Iterator<Item = impl PartialEq> {
        let frame = &model.frame;
        frame.walls().map(|(storey, wall)| (frame.is_oscillator, frame.p_delta, storey, wall.along, wall.springs.len()))
    }
    std::ptr::eq(a, b) || layout(a).eq(layout(b))
}

/// Four structures that step together.
trait Vector {
    fn new(runs: [&Run; LANES], step_s: f64) -> Self;
    fn step(&mut self, ground_g: [f32x4; 2]);
    /// Derives any other state from the freedoms, once they have been restored.
    fn restart(&mut self) {}
    /// Zeroes that state in the masked lanes.
    fn clear(&mut self, _lanes: f32x4) {}
    fn freedoms(&mut self) -> &mut [Freedom];
    fn visit_springs(&mut self, visit: &mut dyn FnMut(&mut Springs));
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
        let restraint = self.per_force * force + self.drag * self.advance;
        self.peak_acceleration = self.peak_acceleration.fast_max(restraint.abs());
        self.advance = (self.advance - ground) - restraint;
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

/// Spelt out, because `f32x4::splat` and arithmetic with a scalar stay loops when the wasm is built for size.
#[inline(always)]
const fn splat(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

fn gather(value: impl Fn(usize) -> f64) -> f32x4 {
    f32x4::from_array(std::array::from_fn(|lane| value(lane) as f32))
}

/// In the order of `Frame::springs`.
fn springs_of(runs: [&Run; LANES]) -> Vec<Springs> {
    let laws = runs.map(|run| run.model.frame.springs().copied().collect::<Vec<_>>());
    (0..laws[0].len()).map(|spring| Springs::new(laws.each_ref().map(|laws| laws[spring]))).collect()
}
