//! A motion resampled at the solver's step, with the rest that follows it.

use super::{Model, Options};
use crate::motion::Motion;
use std::f64::consts::PI;

/// Unless a rest is stated, the structure sways freely for this many first periods, to find where it settles.
const RESTING_PERIODS: f64 = 6.0;
const LONGEST_DEFAULT_REST_S: f64 = 10.0;

pub(super) struct Excitation {
    pub step_s: f64,
    /// Along x and y at the start of each step, as recorded.
    pub ground_g: Vec<[f32; 2]>,
}

/// How a model steps through a motion. It depends on nothing else, so a run never depends on its companions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Schedule {
    /// Steps to each sample of the record.
    pub substeps: usize,
    pub moving_steps: usize,
    pub resting_steps: usize,
}

impl Schedule {
    pub fn new(model: &Model, motion: &Motion, options: &Options) -> Self {
        let longest_step_s = model.longest_step_s.min(options.max_step_s.unwrap_or(f64::INFINITY));
        let substeps = (motion.dt_s() / longest_step_s - 1e-6).ceil().max(1.0);
        let step_s = motion.dt_s() / substeps;
        // Whole seconds, so that similar models share a schedule and so a vector.
        let default_rest_s = (RESTING_PERIODS * model.first_period_s()).ceil().min(LONGEST_DEFAULT_REST_S);
        Self {
            substeps: substeps as usize,
            moving_steps: (motion.duration_s() / step_s).round() as usize + 1,
            resting_steps: (options.rest_s.unwrap_or(default_rest_s) / step_s).round() as usize,
        }
    }

    pub fn steps(&self) -> usize {
        self.moving_steps.saturating_add(self.resting_steps)
    }

    /// The step from which positions are averaged to find where the structure settles.
    pub fn settling_from(&self) -> usize {
        self.steps() - (self.resting_steps * 2 / 3).max(1)
    }

    /// A position's weight in that average: a Hann window, which cancels the remaining sway.
    pub fn settling_weight(&self, step: usize) -> f64 {
        let from = self.settling_from();
        step.checked_sub(from).map_or(0.0, |i| (PI * (i as f64 + 0.5) / (self.steps() - from) as f64).sin().powi(2))
    }
}

impl Excitation {
    pub fn new(motion: &Motion, schedule: Schedule) -> Self {
        let step_s = motion.dt_s() / schedule.substeps as f64;
        let mut ground_g = vec![[0.0; 2]; schedule.steps()];
        for (axis, component) in motion.along.iter().enumerate() {
            let Some(record) = component.as_ref().map(|component| &component.record) else { continue };
            if record.dt_s != motion.dt_s() {
                for (step, ground) in ground_g.iter_mut().enumerate() {
                    ground[axis] = record.acceleration_at_g(step as f64 * step_s) as f32;
                }
                continue;
            }
            // Spelt out, because iterators stay calls when the wasm is built for size.
            let (samples, steps) = (record.acceleration_g.as_slice(), ground_g.as_mut_slice());
            for substep in 0..schedule.substeps {
                let (share, mut next, mut step) = (substep as f64 / schedule.substeps as f64, 1, substep);
                while next < samples.len() {
                    steps[step][axis] = (samples[next - 1] + (samples[next] - samples[next - 1]) * share) as f32;
                    (next, step) = (next + 1, step + schedule.substeps);
                }
            }
            let last = record.acceleration_g.len() - 1;
            ground_g[last * schedule.substeps][axis] = record.acceleration_g[last] as f32;
        }
        Self { step_s, ground_g }
    }
}
