//! One sheathing panel on a racking frame.
//!
//! The nails are symmetric about the panel's centre, which therefore moves with the frame's. That leaves two unknowns:
//! a nail at (x, y) slips by `p y` along the wall and `q x` up it, and the panel shears by `drift - p - q`.

use super::NailedWall;
use crate::numerics::linear_grid;
use crate::structure::{CureeLaw, Law, Memory};

/// Assumed: from a panel's edge to its line of nails.
const EDGE_DISTANCE_MM: f64 = 10.0;
const MOST_ITERATIONS: usize = 400;
const SECANT_ITERATIONS: usize = 25;

/// From the panel's centre. Nails and studs are spread evenly, as near their stated spacing as fits.
pub fn nail_positions_mm(wall: &NailedWall, width_mm: f64, height_mm: f64) -> Vec<[f64; 2]> {
    let spread = |size_mm: f64, inset_mm: f64, spacing_mm: f64| {
        let gaps = (size_mm / spacing_mm).round().max(1.0) as usize;
        linear_grid(inset_mm - size_mm / 2.0, size_mm / 2.0 - inset_mm, gaps + 1)
    };
    let inner = |line: Vec<f64>| line[1..line.len() - 1].to_vec();
    let (right, top) = (width_mm / 2.0 - EDGE_DISTANCE_MM, height_mm / 2.0 - EDGE_DISTANCE_MM);
    let mut nails = Vec::new();
    for x in spread(width_mm, EDGE_DISTANCE_MM, wall.edge_spacing_mm) {
        nails.extend([[x, -top], [x, top]]);
    }
    for y in inner(spread(height_mm, EDGE_DISTANCE_MM, wall.edge_spacing_mm)) {
        nails.extend([[-right, y], [right, y]]);
    }
    for x in inner(spread(width_mm, 0.0, wall.stud_spacing_mm)) {
        nails.extend(inner(spread(height_mm, EDGE_DISTANCE_MM, wall.field_spacing_mm)).into_iter().map(|y| [x, y]));
    }
    nails
}

/// One of a nail's two springs, standing for its mirror images too.
struct NailSpring {
    /// Its slip for a unit p and a unit q.
    arms_mm: [f64; 2],
    count: f64,
}

pub struct Panel {
    nail: CureeLaw,
    springs: Vec<NailSpring>,
    /// The sums of y squared and of x squared over all nails.
    second_moments_mm2: [f64; 2],
    /// G t b H.
    shear_kn_mm_rad: f64,
}

impl Panel {
    pub fn new(wall: &NailedWall, nail: CureeLaw, width_mm: f64, height_mm: f64) -> Self {
        let nails = nail_positions_mm(wall, width_mm, height_mm);
        let second_moments_mm2 = [1, 0].map(|axis| nails.iter().map(|nail| nail[axis].powi(2)).sum::<f64>());
        let mirrors = |coordinate: f64| if coordinate.abs() < 1e-6 { 1.0 } else { 1.0 + coordinate.signum() };
        let mut springs = Vec::new();
        for [x, y] in nails {
            let count = mirrors(x) * mirrors(y);
            if count > 0.0 && x.hypot(y) > 1e-6 {
                // The pair is oriented along the first slip, since uncoupled x and y springs overstate diagonal strength.
                let (sin, cos) = (x / second_moments_mm2[1]).atan2(y / second_moments_mm2[0]).sin_cos();
                springs.extend([[y * cos, x * sin], [-y * sin, x * cos]].map(|arms_mm| NailSpring { arms_mm, count }));
            }
        }
        let shear_kn_mm_rad = wall.shear_modulus_mpa / 1000.0 * wall.thickness_mm * width_mm * height_mm;
        Self { nail, springs, second_moments_mm2, shear_kn_mm_rad }
    }

    /// Measured on the nail model, by a push too small to bend the nails' envelope.
    pub fn initial_stiffness_kn_mm_rad(&self) -> f64 {
        const TINY_DRIFT: f64 = 1e-8;
        self.moments_kn_mm(std::iter::once(TINY_DRIFT))[0] / TINY_DRIFT
    }

    /// A drift well past the peak: the corner nails have slipped three times as far as where they are strongest.
    pub fn spent_drift(&self) -> f64 {
        let [p, q] = self.second_moments_mm2.map(f64::recip);
        let slip = self.springs.iter().map(|spring| spring.arms_mm[0] * p + spring.arms_mm[1] * q).fold(0.0, f64::max);
        let strength_kn_mm: f64 =
            self.springs.iter().map(|spring| spring.count * spring.arms_mm[1].abs() * self.nail.peak_kn).sum();
        3.0 * self.nail.parameters.du_mm * (p + q) / slip + strength_kn_mm / self.shear_kn_mm_rad
    }

    /// The racking moment at each drift of a path that starts undamaged.
    pub fn moments_kn_mm(&self, drifts: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut committed = vec![Memory::default(); self.springs.len()];
        let mut trial = committed.clone();
        let (mut slips, mut last_drift) = ([0.0; 2], 0.0);
        let mut moments = Vec::new();
        for drift in drifts {
            let guess = self.relax([self.shear_kn_mm_rad * (drift - last_drift); 2]);
            slips = self.balance(drift, [slips[0] + guess[0], slips[1] + guess[1]], &committed, &mut trial);
            std::mem::swap(&mut committed, &mut trial);
            last_drift = drift;
            moments.push(self.shear_kn_mm_rad * (drift - slips[0] - slips[1]));
        }
        moments
    }

    /// Steps on the greatest stiffness always descend; a secant (Barzilai-Borwein) length speeds up the first ones.
    fn balance(&self, drift: f64, mut slips: [f64; 2], committed: &[Memory], trial: &mut [Memory]) -> [f64; 2] {
        let dot = |a: [f64; 2], b: [f64; 2]| a[0] * b[0] + a[1] * b[1];
        let law = Law::Curee(self.nail);
        let (mut length, mut last) = (1.0_f64, None);
        for iteration in 0..MOST_ITERATIONS {
            let mut unbalanced = [self.shear_kn_mm_rad * (drift - slips[0] - slips[1]); 2];
            trial.copy_from_slice(committed);
            for (spring, memory) in self.springs.iter().zip(&mut *trial) {
                let force_kn = spring.count * law.step(memory, dot(spring.arms_mm, slips));
                unbalanced = [0, 1].map(|i| unbalanced[i] - force_kn * spring.arms_mm[i]);
            }
            let step = self.relax(unbalanced);
            if step[0].abs() + step[1].abs() <= 1e-6 * (slips[0].abs() + slips[1].abs()) {
                break;
            }
            length = match last.filter(|_| iteration < SECANT_ITERATIONS) {
                Some((last_step, last_unbalanced)) => {
                    let before = dot(last_step, last_unbalanced);
                    let fall = before - dot(last_step, unbalanced);
                    if fall > 0.0 { (length * before / fall).min(30.0) } else { 1.0 }
                }
                None => 1.0,
            };
            last = Some((step, unbalanced));
            slips = [0, 1].map(|i| slips[i] + length * step[i]);
        }
        slips
    }

    /// The change of (p, q) that unbalanced moments would cause if every nail had its greatest stiffness.
    fn relax(&self, unbalanced: [f64; 2]) -> [f64; 2] {
        let stiffness = Law::Curee(self.nail).greatest_stiffness_kn_mm();
        let ([a, b], shear) = (self.second_moments_mm2.map(|moment| moment * stiffness), self.shear_kn_mm_rad);
        let (determinant, difference) = (a * b + shear * (a + b), shear * (unbalanced[0] - unbalanced[1]));
        [(b * unbalanced[0] + difference) / determinant, (a * unbalanced[1] - difference) / determinant]
    }
}
