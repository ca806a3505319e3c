//! Central differences for four oscillators in one vector.

use super::spring::Springs;
use super::{Freedom, LANES, Vector, gather, ground_factor, springs_of};
use crate::dynamics::Run;
use wide::f32x4;

/// `GENERAL` adds P-delta and further layers, which would cost the commonest case a tenth of its speed.
pub struct Oscillators<const GENERAL: bool> {
    freedom: Freedom,
    ground: f32x4,
    geometric_stiffness: f32x4,
    /// The first layer is held in place, since most walls have no other.
    spring: Springs,
    other_layers: Vec<Springs>,
}

impl<const GENERAL: bool> Vector for Oscillators<GENERAL> {
    fn new(runs: [&Run; LANES], step_s: f64) -> Self {
        let mut springs = springs_of(runs);
        Self {
            freedom: Freedom::new(runs, 0, 0, step_s),
            ground: ground_factor(runs, step_s),
            geometric_stiffness: gather(|lane| runs[lane].model.geometric_stiffness(0).m11),
            spring: springs.remove(0),
            other_layers: springs,
        }
    }

    #[inline(always)]
    fn step(&mut self, ground_g: [f32x4; 2]) {
        let position = self.freedom.position;
        let mut force = self.spring.step(position);
        if GENERAL {
            force -= self.geometric_stiffness * position;
            for layer in &mut self.other_layers {
                force += layer.step(position);
            }
        }
        self.freedom.translate(force, self.ground * ground_g[0]);
    }

    fn freedoms(&mut self) -> &mut [Freedom] {
        std::slice::from_mut(&mut self.freedom)
    }

    fn visit_springs(&mut self, visit: &mut dyn FnMut(&mut Springs)) {
        visit(&mut self.spring);
        self.other_layers.iter_mut().for_each(visit);
    }

    fn wall_peak_mm(&self, _wall: usize) -> f32x4 {
        self.spring.peak
    }

    fn ground(&mut self) -> &mut f32x4 {
        &mut self.ground
    }
}
