//! The hunt for collapse: levels rise in even ratios until one collapses, and even levels then narrow the bracket.
//! Each round runs many levels at once, since lanes make that nearly as cheap as one.

use super::IdaCurve;
use crate::dynamics::{Model, Outcome, Run, Shaker};
use crate::numerics::{linear_grid, log_grid};

/// One model under one motion.
pub struct Hunt<'a> {
    model: &'a Model,
    pub curve: IdaCurve,
    /// The highest level that was run, whatever came of it.
    pub tried_to_g: f64,
}

impl<'a> Hunt<'a> {
    pub fn new(name: &str, model: &'a Model) -> Self {
        Self { model, curve: IdaCurve::empty(name.into()), tried_to_g: 0.0 }
    }

    /// Above all that was tried, up to `to_g`.
    pub fn levels_beyond(&self, to_g: f64, count: usize) -> Vec<f64> {
        log_grid(self.tried_to_g, to_g, count + 1)[1..].to_vec()
    }

    /// The levels on either side of a point of the curve.
    pub fn bracket_g(&self, point: Option<usize>) -> Option<[f64; 2]> {
        point.map(|point| [self.curve.before(point).0, self.curve.levels_g[point]])
    }
}

pub fn levels_inside([from_g, to_g]: [f64; 2], count: usize) -> Vec<f64> {
    linear_grid(from_g, to_g, count + 2)[1..=count].to_vec()
}

/// One motion, ready to shake any hunt's model.
pub struct Rounds<'a, 'm> {
    pub shaker: &'a mut Shaker<'m>,
    /// Multiplies the motion to bring it to a level of 1.
    pub unit_factor: f64,
    pub collapse_drift: f64,
    /// Sees each run's level and outcome.
    pub watch: &'a mut dyn FnMut(f64, &Outcome),
}

impl Rounds<'_, '_> {
    /// Each hunt at its own levels, all at once so that the solver's vectors stay full.
    pub fn run(&mut self, hunts: &mut [Hunt], levels_g: &[Vec<f64>]) {
        let mut runs = Vec::new();
        for (hunt, levels_g) in hunts.iter().zip(levels_g) {
            runs.extend(levels_g.iter().map(|level_g| Run::new(hunt.model, level_g * self.unit_factor)));
        }
        let mut outcomes = self.shaker.shake(&runs).into_iter();
        for (hunt, levels_g) in hunts.iter_mut().zip(levels_g) {
            for (&level_g, outcome) in levels_g.iter().zip(&mut outcomes) {
                (self.watch)(level_g, &outcome);
                hunt.curve.insert(level_g, outcome.peak_drift(self.collapse_drift), outcome.is_collapse());
                hunt.tried_to_g = hunt.tried_to_g.max(level_g);
            }
        }
    }
}
