//! Central differences for four buildings of one layout in one vector.

use super::rules::Rule;
use super::{Freedom, LANES, Vector, gather, ground_factor, rules_of, splat, tangent_factor};
use crate::dynamics::Run;
use crate::dynamics::lines::Span;
use crate::structure::{Axis, DampingStiffness, Law};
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

/// Rayleigh's stiffness part.
enum Viscosity {
    Initial {
        /// On the shift in one step.
        damping: Coupling,
        /// The shift one step ago, and its move in the step before that.
        past: [Triple; 2],
    },
    Tangent {
        /// On the change of the walls' force in one step.
        factor: f32x4,
        last_force: Triple,
    },
}

/// The walls of one span.
struct Walls<R> {
    span: Span,
    viscosity: Viscosity,
    geometric: Option<Coupling>,
    /// Along x and along y: each spring with its lever arm.
    springs: [Vec<(f32x4, R)>; 2],
    /// Shears and torque at the origin.
    force: Triple,
}

/// Without `TWISTS` the building is symmetric, and its rotations stay zero.
pub struct Buildings<R, const TWISTS: bool> {
    /// The storeys from the ground up, and then the spans from the ground.
    spans: Vec<Walls<R>>,
    /// Of each floor, from the origin.
    eccentricities: Vec<[f32x4; 2]>,
    /// Three for each floor.
    freedoms: Vec<Freedom>,
    ground: f32x4,
    /// The span, axis and place of each wall's first spring.
    walls: Vec<(usize, Axis, usize)>,
}

impl<R: Rule, const TWISTS: bool> Vector for Buildings<R, TWISTS> {
    fn new(runs: [&Run; LANES], step_s: f64) -> Self {
        let layout = runs[0].model;
        let mut spans: Vec<Walls<R>> = layout.spans().into_iter().map(|span| Walls::bare(runs, span, step_s)).collect();
        let mut places = Vec::new();
        for (index, line) in layout.lines.lines.iter().enumerate() {
            let span = spans.iter().position(|walls| walls.span == line.span).unwrap_or_default();
            let (springs, arm) = (
                &mut spans[span].springs[line.along as usize],
                gather(|lane| runs[lane].model.lines.lines[index].arm_mm),
            );
            places.push((span, line.along, springs.len()));
            springs.extend(rules_of(runs, index).into_iter().map(|rule| (arm, rule)));
        }
        let floors = layout.frame.storeys.len();
        let eccentricity = |floor| [0, 1].map(|axis| gather(|lane| runs[lane].model.eccentricity_mm(floor)[axis]));
        Self {
            spans,
            eccentricities: (0..floors).map(eccentricity).collect(),
            freedoms: (0..3 * floors).map(|freedom| Freedom::new(runs, freedom / 3, freedom % 3, step_s)).collect(),
            ground: ground_factor(runs, step_s),
            walls: layout.lines.of_walls.iter().map(|&line| places[line]).collect(),
        }
    }

    #[inline(always)]
    fn step(&mut self, ground_g: [f32x4; 2]) {
        // Slices, because indexing a Vec stays a call when the wasm is built for size.
        let (spans, eccentricities) = (self.spans.as_mut_slice(), self.eccentricities.as_slice());
        let floors = self.freedoms.as_chunks_mut::<3>().0;
        let (mut below, mut index) = (AT_REST, 0);
        while index < spans.len() {
            let walls = &mut spans[index];
            let Span { floor, from_ground } = walls.span;
            let positions = [floors[floor][0].position, floors[floor][1].position, floors[floor][2].position];
            let above = if TWISTS { at_origin(&eccentricities[floor], positions) } else { positions };
            let force = walls.resist::<TWISTS>(if from_ground { above } else { minus(above, below) });
            // To the floors that it passes, a wall from the ground is part of every storey up to its top.
            let mut passed = 0;
            while from_ground && passed <= floor {
                spans[passed].force = plus(spans[passed].force, force);
                passed += 1;
            }
            (below, index) = (above, index + 1);
        }
        let ground = [self.ground * ground_g[0], self.ground * ground_g[1]];
        let (mut from_above, mut index) = (AT_REST, floors.len());
        while index > 0 {
            index -= 1;
            let (floor, force) = (&mut floors[index], spans[index].force);
            let [x, y, torque] = minus(force, from_above);
            floor[0].translate(x, ground[0]);
            floor[1].translate(y, ground[1]);
            if TWISTS {
                floor[2].rotate(torque + eccentricities[index][1] * x - eccentricities[index][0] * y);
            }
            from_above = force;
        }
    }

    fn restart(&mut self) {
        let floors = self.freedoms.as_chunks::<3>().0;
        for walls in &mut self.spans {
            let Viscosity::Initial { past, .. } = &mut walls.viscosity else { continue };
            let shift = |steps_ago: f32| {
                let of_floor = |floor: usize| {
                    at_origin(&self.eccentricities[floor], floors[floor].map(|f| f.position - f.advance * steps_ago))
                };
                minus(of_floor(walls.span.floor), walls.span.floor_below().map_or(AT_REST, of_floor))
            };
            *past = [shift(1.0), minus(shift(1.0), shift(2.0))];
        }
    }

    fn clear(&mut self, lanes: f32x4) {
        for walls in &mut self.spans {
            if let Viscosity::Initial { past, .. } = &mut walls.viscosity {
                past.as_flattened_mut().iter_mut().for_each(|shift| *shift &= !lanes);
            }
        }
    }

    fn freedoms(&mut self) -> &mut [Freedom] {
        &mut self.freedoms
    }

    fn visit_rules(&mut self, visit: &mut dyn FnMut(&mut dyn Rule)) {
        self.spans.iter_mut().flat_map(|walls| &mut walls.springs).flatten().for_each(|(_, rule)| visit(rule));
    }

    fn visit_last_forces(&mut self, visit: &mut dyn FnMut(&mut f32x4)) {
        for walls in &mut self.spans {
            if let Viscosity::Tangent { last_force, .. } = &mut walls.viscosity {
                last_force.iter_mut().for_each(&mut *visit);
            }
        }
    }

    fn wall_peak_mm(&self, wall: usize) -> f32x4 {
        let (span, along, place) = self.walls[wall];
        self.spans[span].springs[along as usize][place].1.peak()
    }

    fn ground(&mut self) -> &mut f32x4 {
        &mut self.ground
    }
}

impl<R: Rule> Walls<R> {
    /// Without its springs.
    fn bare(runs: [&Run; LANES], span: Span, step_s: f64) -> Self {
        let (viscosity, geometric) = (Viscosity::new(runs, span, step_s), geometric_stiffness(runs, span));
        Self { span, viscosity, geometric, springs: [Vec::new(), Vec::new()], force: AT_REST }
    }

    #[inline(always)]
    fn resist<const TWISTS: bool>(&mut self, shift: Triple) -> Triple {
        let [along_x, along_y] = &mut self.springs;
        let ((x, x_torque), (y, y_torque)) = match (along_x.as_mut_slice(), along_y.as_mut_slice()) {
            // Four outside walls are the commonest plan, and run a tenth faster with no loop.
            ([a, b], [c, d]) if TWISTS => {
                (resist_pair(a, b, shift[0], shift[2]), resist_pair(c, d, shift[1], shift[2]))
            }
            (x, y) => {
                (resist_along::<R, TWISTS>(x, shift[0], shift[2]), resist_along::<R, TWISTS>(y, shift[1], shift[2]))
            }
        };
        let mut force = match &mut self.viscosity {
            Viscosity::Initial { damping, past } => {
                // The present velocity, extrapolated from the last two steps.
                let (last, before) = (minus(shift, past[0]), past[1]);
                let extrapolate = |i: usize| last[i] + (last[i] - before[i]) * splat(0.5);
                *past = [shift, last];
                damping.times([extrapolate(0), extrapolate(1), extrapolate(2)])
            }
            Viscosity::Tangent { factor, last_force } => {
                let of_walls = [x, y, x_torque + y_torque];
                let change = minus(of_walls, *last_force);
                *last_force = of_walls;
                [*factor * change[0], *factor * change[1], *factor * change[2]]
            }
        };
        if let Some(geometric) = &self.geometric {
            force = minus(force, geometric.times(shift));
        }
        self.force = [force[0] + x, force[1] + y, if TWISTS { force[2] + x_torque + y_torque } else { f32x4::ZERO }];
        self.force
    }
}

impl Viscosity {
    fn new(runs: [&Run; LANES], span: Span, step_s: f64) -> Self {
        let damping = |Run { model, .. }: &Run| {
            model.wall_stiffness(span, Law::initial_stiffness_kn_mm) * (model.stiffness_damping / step_s)
        };
        match runs[0].model.frame.damping_stiffness {
            DampingStiffness::Initial => {
                Self::Initial { damping: Coupling::gather(runs.map(damping)), past: [AT_REST; 2] }
            }
            DampingStiffness::Tangent => Self::Tangent { factor: tangent_factor(runs, step_s), last_force: AT_REST },
        }
    }
}

fn geometric_stiffness(runs: [&Run; LANES], span: Span) -> Option<Coupling> {
    let leans = runs[0].model.frame.p_delta && !span.from_ground;
    leans.then(|| Coupling::gather(runs.map(|run| run.model.geometric_stiffness(span.floor))))
}

/// The shear and torque of the walls along one axis.
#[inline(always)]
fn resist_along<R: Rule, const TWISTS: bool>(walls: &mut [(f32x4, R)], shift: f32x4, twist: f32x4) -> (f32x4, f32x4) {
    let (mut shear, mut torque) = (f32x4::ZERO, f32x4::ZERO);
    for (arm, rule) in walls {
        let force = rule.step(if TWISTS { shift + *arm * twist } else { shift });
        shear += force;
        if TWISTS {
            torque += *arm * force;
        }
    }
    (shear, torque)
}

#[inline(always)]
fn resist_pair<R: Rule>(first: &mut (f32x4, R), second: &mut (f32x4, R), shift: f32x4, twist: f32x4) -> (f32x4, f32x4) {
    let forces = [first.1.step(shift + first.0 * twist), second.1.step(shift + second.0 * twist)];
    (forces[0] + forces[1], first.0 * forces[0] + second.0 * forces[1])
}

#[inline(always)]
fn at_origin(eccentricity: &[f32x4; 2], [x, y, twist]: Triple) -> Triple {
    [x + eccentricity[1] * twist, y - eccentricity[0] * twist, twist]
}

#[inline(always)]
fn plus(a: Triple, b: Triple) -> Triple {
    [a[0] + b[0], a[1] + b[1], a[2] + b[2]]
}

#[inline(always)]
fn minus(a: Triple, b: Triple) -> Triple {
    [a[0] - b[0], a[1] - b[1], a[2] - b[2]]
}
