//! The CUREE basic loading history (Krawinkler et al. 2001), out to twice its reference displacement.
//!
//! H. Krawinkler, F. Parisi, L. Ibarra, A. Ayoub and R. Medina (2001), Development of a testing protocol for woodframe
//! structures, CUREE publication W-02.

use crate::numerics::linear_grid;
use crate::structure::fit::Trace;

/// Each primary cycle's amplitude over the reference, and how many trailing cycles of 75% of it follow.
const PRIMARY_CYCLES: [(f64, usize); 9] =
    [(0.075, 6), (0.1, 6), (0.2, 3), (0.3, 3), (0.4, 2), (0.7, 2), (1.0, 2), (1.5, 2), (2.0, 2)];
const INITIATION_CYCLES: [f64; 6] = [0.05; 6];
const STEPS_PER_REFERENCE: f64 = 25.0;

/// 60% of the displacement at which a monotonic push has fallen to 80% of its peak.
pub fn reference_mm(monotonic: &Trace) -> f64 {
    let mut until_fallen = monotonic.clone();
    until_fallen.end_where_force_falls_to(0.8);
    0.6 * until_fallen.displacements_mm.last().copied().unwrap_or(0.0)
}

pub fn path_mm(reference_mm: f64) -> Vec<f64> {
    let groups = PRIMARY_CYCLES.into_iter();
    let cycles = groups
        .flat_map(|(primary, trailing)| [primary].into_iter().chain(std::iter::repeat_n(0.75 * primary, trailing)));
    let turns = INITIATION_CYCLES.into_iter().chain(cycles).flat_map(|amplitude| [amplitude, -amplitude]).chain([0.0]);
    let (mut path, mut from) = (vec![0.0], 0.0_f64);
    for to in turns {
        let steps = ((to - from).abs() * STEPS_PER_REFERENCE).ceil().max(4.0) as usize;
        path.extend(linear_grid(from * reference_mm, to * reference_mm, steps + 1).into_iter().skip(1));
        from = to;
    }
    path
}
