//! Central differences for four buildings of one layout in one vector.

use super::spring::Springs;
use super::{Freedom, LANES, Vector, gather, ground_factor, splat, springs_of};
use crate::dynamics::Run;
use crate::structure::{Axis, Law};
use nalgebra::Matrix3;
use wide::f32x4;

type Triple = [f32x4; 3];
const AT_REST: Triple = [f32x4::ZERO; 3];

/// A symmetric matrix on (x, y, twist) with no term between x and y.
struct Coupling {
    diagonal: Triple,
    with_twist: [f32x4; 2],
}

impl Coupling {
    fn gather(matrices: [Matrix3<f64>; LANES]) -> Self {
        let term = |row: usize, column: usize| gather(|lane| matrices[lane][(row, column)]);
        Self { diagonal: [0, 1, 2].map(|i| term(i, i)), with_twist: [0, 1].map(|i| term(i, 2)) }
    }

    #[inline(always)]
    fn times(&self, [x, y, twist]: Triple) -> Triple {
        let ([xx, yy, tt], [xt, yt]) = (self.diagonal, self.with_twist);
        [xx * x + xt * twist, yy * y + yt * twist, tt * twist + xt * x + yt * y]
    }
}

struct Storey {
    /// Of the floor above, from the origin.
    eccentricity: [f32x4; 2],
    /// On the shift in one step.
    viscous: Coupling,
    geometric: Option<Coupling>,
    /// The storey's shift one step ago, and its move in the step before that.
    past: [Triple; 2],
    /// Shears and torque at the origin.
    force: Triple,
    /// Along x and along y: each spring with its lever arm.
    springs: [Vec<(f32x4, Springs)>; 2],
}

pub struct Buildings {
    storeys: Vec<Storey>,
    /// Three for each floor.
    freedoms: Vec<Freedom>,
    ground: f32x4,
    /// The storey, axis and place of each wall's first spring.
    walls: Vec<(usize, Axis, usize)>,
}

impl Vector for Buildings {
    fn new(runs: [&Run; LANES], step_s: f64) -> Self {
        let models = runs.map(|run| run.model);
        let mut springs = springs_of(runs).into_iter();
        let (mut storeys, mut freedoms, mut walls) = (Vec::new(), Vec::new(), Vec::new());
        for (index, layout) in models[0].frame.storeys.iter().enumerate() {
            let mut storey =
                Storey {
                    eccentricity: [0, 1].map(|axis| gather(|lane| models[lane].eccentricity_mm(index)[axis])),
                    viscous: Coupling::gather(models.map(|m| {
                        m.wall_stiffness(index, Law::initial_stiffness_kn_mm) * (m.stiffness_damping / step_s)
                    })),
                    geometric: models[0]
                        .frame
                        .p_delta
                        .then(|| Coupling::gather(models.map(|m| m.geometric_stiffness(index)))),
                    past: [AT_REST; 2],
                    force: AT_REST,
                    springs: Default::default(),
                };
            for (place, wall) in layout.walls.iter().enumerate() {
                let arm =
                    gather(|lane| models[lane].frame.storeys[index].walls[place].arms(models[lane].origin_mm())[2]);
                let line = &mut storey.springs[wall.along as usize];
                walls.push((index, wall.along, line.len()));
                line.extend(springs.by_ref().take(wall.springs.len()).map(|spring| (arm, spring)));
            }
            storeys.push(storey);
            freedoms.extend([0, 1, 2].map(|freedom| Freedom::new(runs, index, freedom, step_s)));
        }
        Self { storeys, freedoms, ground: ground_factor(runs, step_s), walls }
    }

    #[inline(always)]
    fn step(&mut self, ground_g: [f32x4; 2]) {
        let floors = self.freedoms.as_chunks_mut::<3>().0;
        let mut below = AT_REST;
        for (storey, floor) in self.storeys.iter_mut().zip(floors.iter()) {
            let above = storey.at_origin([floor[0].position, floor[1].position, floor[2].position]);
            storey.resist(minus(above, below));
            below = above;
        }
        let ground = [self.ground * ground_g[0], self.ground * ground_g[1]];
        let mut from_above = AT_REST;
        for (storey, floor) in self.storeys.iter().zip(floors).rev() {
            let [x, y, torque] = minus(storey.force, from_above);
            floor[0].translate(x, ground[0]);
            floor[1].translate(y, ground[1]);
            floor[2].rotate(torque + storey.eccentricity[1] * x - storey.eccentricity[0] * y);
            from_above = storey.force;
        }
    }

    fn restart(&mut self) {
        let floors = self.freedoms.as_chunks::<3>().0;
        for steps_ago in [1, 2] {
            let mut below = AT_REST;
            for (storey, floor) in self.storeys.iter_mut().zip(floors) {
                let above = storey.at_origin(floor.each_ref().map(|f| f.position - f.advance * steps_ago as f32));
                storey.past[steps_ago - 1] = minus(above, below);
                below = above;
            }
        }
        self.storeys.iter_mut().for_each(|storey| storey.past[1] = minus(storey.past[0], storey.past[1]));
    }

    fn clear(&mut self, lanes: f32x4) {
        let shifts = self.storeys.iter_mut().flat_map(|storey| storey.past.as_flattened_mut());
        shifts.for_each(|shift| *shift &= !lanes);
    }

    fn freedoms(&mut self) -> &mut [Freedom] {
        &mut self.freedoms
    }

    fn visit_springs(&mut self, visit: &mut dyn FnMut(&mut Springs)) {
        self.storeys
            .iter_mut()
            .flat_map(|storey| &mut storey.springs)
            .flatten()
            .for_each(|(_, springs)| visit(springs));
    }

    fn wall_peak_mm(&self, wall: usize) -> f32x4 {
        let (storey, along, place) = self.walls[wall];
        self.storeys[storey].springs[along as usize][place].1.peak
    }

    fn ground(&mut self) -> &mut f32x4 {
        &mut self.ground
    }
}

impl Storey {
    #[inline(always)]
    fn at_origin(&self, [x, y, twist]: Triple) -> Triple {
        [x + self.eccentricity[1] * twist, y - self.eccentricity[0] * twist, twist]
    }

    #[inline(always)]
    fn resist(&mut self, shift: Triple) {
        // The present velocity, extrapolated from the last two steps.
        let (last, before) = (minus(shift, self.past[0]), self.past[1]);
        let extrapolate = |i: usize| last[i] + (last[i] - before[i]) * splat(0.5);
        let mut force = self.viscous.times([extrapolate(0), extrapolate(1), extrapolate(2)]);
        self.past = [shift, last];
        if let Some(geometric) = &self.geometric {
            force = minus(force, geometric.times(shift));
        }
        let (x, x_torque) = resist_along(&mut self.springs[0], shift[0], shift[2]);
        let (y, y_torque) = resist_along(&mut self.springs[1], shift[1], shift[2]);
        self.force = [force[0] + x, force[1] + y, force[2] + x_torque + y_torque];
    }
}

/// The shear and torque of the walls along one axis.
#[inline(always)]
fn resist_along(walls: &mut [(f32x4, Springs)], shift: f32x4, twist: f32x4) -> (f32x4, f32x4) {
    let (mut shear, mut torque) = (f32x4::ZERO, f32x4::ZERO);
    for (arm, springs) in walls {
        let force = springs.step(shift + *arm * twist);
        shear += force;
        torque += *arm * force;
    }
    (shear, torque)
}

#[inline(always)]
fn minus(a: Triple, b: Triple) -> Triple {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}
