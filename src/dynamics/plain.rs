//! Central differences for one run in plain f64: the check on the lanes, and the source of full histories.

use super::excitation::{Excitation, Schedule};
use super::shaker::Remains;
use super::{Damage, Model, Options, Outcome, PeakDemands, Run};
use crate::motion::GRAVITY_MM_S2;
use crate::structure::{Law, Memory};
use nalgebra::{Matrix3, Vector3};

/// The static forces of a structure whose springs remember.
#[derive(Clone)]
pub(super) struct Resistance<'a> {
    model: &'a Model,
    geometric: Vec<Matrix3<f64>>,
    pub memories: Vec<Memory>,
    /// Each wall's displacement and force at the last move.
    pub walls: Vec<(f64, f64)>,
}

impl<'a> Resistance<'a> {
    pub fn new(model: &'a Model) -> Self {
        Self {
            model,
            geometric: (0..model.frame.storeys.len()).map(|storey| model.geometric_stiffness(storey)).collect(),
            memories: vec![Memory::default(); model.frame.springs().count()],
            walls: vec![(0.0, 0.0); model.frame.walls().count()],
        }
    }

    /// Moves the floors to `positions` and writes the forces that hold them there.
    pub fn move_to(&mut self, positions: &[f64], forces: &mut [f64]) {
        let model = self.model;
        let (mut memories, mut walls) = (self.memories.iter_mut(), self.walls.iter_mut());
        forces.fill(0.0);
        for (index, storey) in model.frame.storeys.iter().enumerate() {
            let shift = model.storey_shift(index, positions);
            let mut force = -self.geometric[index] * shift;
            for (wall, last) in storey.walls.iter().zip(&mut walls) {
                let arms = Vector3::from(wall.arms(model.origin_mm()));
                let displacement_mm = arms.dot(&shift);
                let springs = wall.springs.iter().zip(&mut memories);
                *last = (displacement_mm, springs.map(|(law, memory)| law.step(memory, displacement_mm)).sum());
                force += arms * last.1;
            }
            model.add_storey_force(index, force, forces);
        }
    }
}

#[derive(Debug, Clone)]
pub(super) struct State {
    memories: Vec<Memory>,
    positions: Vec<f64>,
    /// Half a step before the positions.
    velocities: Vec<f64>,
}

/// A run, sampled at even times.
pub struct History {
    pub dt_s: f64,
    stride: usize,
    /// Along x and y, as scaled.
    pub ground_g: [Vec<f64>; 2],
    /// A series for each freedom of each floor, in mm or radians.
    pub freedoms: Vec<Vec<f64>>,
    /// Each wall's displacements in mm and forces in kN.
    pub walls: Vec<(Vec<f64>, Vec<f64>)>,
}

impl History {
    pub(super) fn new(model: &Model, step_s: f64, stride: usize) -> Self {
        let (freedoms, walls) =
            (vec![Vec::new(); model.masses().len()], vec![Default::default(); model.frame.walls().count()]);
        Self { dt_s: step_s * stride as f64, stride, ground_g: Default::default(), freedoms, walls }
    }

    fn push(&mut self, ground_g: [f64; 2], positions: &[f64], walls: &[(f64, f64)]) {
        let series = self.ground_g.iter_mut().chain(&mut self.freedoms);
        series.zip(ground_g.iter().chain(positions)).for_each(|(series, value)| series.push(*value));
        for ((displacements, forces), (displacement_mm, force_kn)) in self.walls.iter_mut().zip(walls) {
            displacements.push(*displacement_mm);
            forces.push(*force_kn);
        }
    }
}

pub(super) fn integrate(
    run: &Run,
    excitation: &Excitation,
    schedule: Schedule,
    options: &Options,
    mut history: Option<&mut History>,
) -> (Outcome, Damage) {
    let (model, dt) = (run.model, excitation.step_s);
    let masses = model.masses();
    let zeros = || vec![0.0; masses.len()];
    let viscous =
        model.assemble(&|storey| model.wall_stiffness(storey, Law::initial_stiffness_kn_mm) * model.stiffness_damping);
    let limits: Vec<(usize, f64)> =
        model.frame.walls().map(|(storey, _)| (storey, options.collapse_mm(model, storey))).collect();
    let share = model.undamped_share(dt);

    let mut resistance = Resistance::new(model);
    let (mut positions, mut velocities) = (zeros(), zeros());
    if let Some(Damage(Some(Remains::Plain(state)))) = run.start {
        State { memories: resistance.memories, positions, velocities } = state.clone();
    }
    let (mut forces, mut present_velocities) = (zeros(), velocities.clone());
    let (mut settled, mut settling_weights) = (zeros(), 0.0);
    let (mut peaks_mm, mut peaks_g) = (vec![0.0_f64; limits.len()], vec![0.0_f64; model.frame.storeys.len()]);

    for (step, ground) in excitation.ground_g.iter().enumerate() {
        let ground_g = ground.map(|value| f64::from(value) * run.scale);
        resistance.move_to(&positions, &mut forces);
        if let Some(history) = history.as_mut().filter(|history| step % history.stride == 0) {
            history.push(ground_g, &positions, &resistance.walls);
        }
        for ((peak_mm, &(displacement_mm, _)), &(storey, limit_mm)) in
            peaks_mm.iter_mut().zip(&resistance.walls).zip(&limits)
        {
            let at_s = step as f64 * dt;
            if !displacement_mm.is_finite() {
                return (Outcome::Diverged { at_s }, Damage::default());
            } else if displacement_mm.abs() >= limit_mm {
                return (Outcome::Collapsed { at_s, storey }, Damage::default());
            }
            *peak_mm = peak_mm.max(displacement_mm.abs());
        }
        for (force, row) in forces.iter_mut().zip(viscous.as_slice().chunks(masses.len())) {
            *force += row.iter().zip(&present_velocities).map(|(damping, velocity)| damping * velocity).sum::<f64>();
        }
        for freedom in 0..masses.len() {
            let ground_mm_s2 = ground_g.get(freedom % 3).map(|g| g * GRAVITY_MM_S2);
            // The absolute acceleration, with mass damping taken at the last half step.
            let restraint = share * (forces[freedom] / masses[freedom] + model.mass_damping * velocities[freedom]);
            let gain = -(restraint + share * ground_mm_s2.unwrap_or(0.0)) * dt;
            if ground_mm_s2.is_some() {
                peaks_g[freedom / 3] = peaks_g[freedom / 3].max(restraint.abs() / GRAVITY_MM_S2);
            }
            velocities[freedom] += gain;
            present_velocities[freedom] = velocities[freedom] + 0.5 * gain;
            positions[freedom] += velocities[freedom] * dt;
        }
        if step >= schedule.settling_from() {
            let weight = schedule.settling_weight(step);
            settling_weights += weight;
            settled.iter_mut().zip(&positions).for_each(|(sum, position)| *sum += weight * position);
        }
    }
    settled.iter_mut().for_each(|sum| *sum /= settling_weights);
    let state = State { memories: resistance.memories, positions, velocities };
    (Outcome::Survived(PeakDemands::new(model, &peaks_mm, &settled, peaks_g)), Damage(Some(Remains::Plain(state))))
}
