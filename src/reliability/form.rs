//! The first-order reliability method: Hasofer, Lind, Rackwitz and Fiessler's iteration, with a line search.

/// The margin at a point of independent standard normal variables. Under zero is failure.
pub type LimitState<'a> = &'a dyn Fn(&[f64]) -> f64;

const MOST_ITERATIONS: usize = 200;
const DIFFERENCE_STEP: f64 = 1e-5;
const TOLERANCE: f64 = 1e-5;
/// No probability that a double can hold lies further out.
const FURTHEST: f64 = 37.0;

/// The likeliest point on the boundary between safety and failure.
#[derive(Debug, Clone)]
pub struct DesignPoint {
    /// Negative where the origin fails.
    pub beta: f64,
    /// The unit normal towards failure, whose squares are the importance factors.
    pub direction: Vec<f64>,
    pub iterations: usize,
}

impl DesignPoint {
    pub fn scores(&self) -> Vec<f64> {
        self.direction.iter().map(|cosine| cosine * self.beta).collect()
    }
}

/// The nearest point that any of the searches converges to. They start along the first variable's axis.
pub fn design_point(margin: LimitState, dimensions: usize) -> Option<DesignPoint> {
    let mut nearest: Option<DesignPoint> = None;
    for first_score in [0.0, 1.5, 3.0] {
        let mut start = vec![0.0; dimensions];
        start[0] = first_score;
        let Some(found) = search(margin, start) else { continue };
        if nearest.as_ref().is_none_or(|known| found.beta.abs() < known.beta.abs() - 10.0 * TOLERANCE) {
            nearest = Some(found);
        }
    }
    // A point that is reached from the wrong side is the far edge of a region, not the near one.
    nearest.filter(|point| point.beta * margin(&vec![0.0; dimensions]) >= -TOLERANCE)
}

fn search(margin: LimitState, mut at: Vec<f64>) -> Option<DesignPoint> {
    for iterations in 0..MOST_ITERATIONS {
        let (here, mut direction) = (margin(&at), descent(margin, &mut at));
        let steepness = dot(&direction, &direction).sqrt();
        if !(steepness > 1e-12 && (here * steepness).is_finite()) {
            return None;
        }
        direction.iter_mut().for_each(|slope| *slope /= steepness);
        let beta = dot(&direction, &at) + here / steepness;
        let step: Vec<f64> = direction.iter().zip(&at).map(|(cosine, score)| beta * cosine - score).collect();
        // An error along the boundary changes beta only by its square.
        if (here / steepness).abs() < TOLERANCE && dot(&step, &step) < 0.1 * TOLERANCE {
            return (beta.abs() < FURTHEST).then_some(DesignPoint { beta, direction, iterations });
        }
        // Zhang and Der Kiureghian's merit function, which a short enough step always lowers.
        let penalty = 2.0 * dot(&at, &at).sqrt().max(beta.abs()) / steepness;
        let merit = |point: &[f64]| 0.5 * dot(point, point) + penalty * margin(point).abs();
        let to_beat = merit(&at);
        let trial = |halvings: i32| at.iter().zip(&step).map(|(at, step)| at + step * 0.5_f64.powi(halvings)).collect();
        at = (0..30).map(trial).find(|point: &Vec<f64>| merit(point) < to_beat)?;
    }
    None
}

fn descent(margin: LimitState, at: &mut [f64]) -> Vec<f64> {
    let count = at.len();
    let slope = |variable: usize| {
        let score = at[variable];
        let [below, above] = [-DIFFERENCE_STEP, DIFFERENCE_STEP].map(|step| {
            at[variable] = score + step;
            margin(at)
        });
        at[variable] = score;
        (below - above) / (2.0 * DIFFERENCE_STEP)
    };
    (0..count).map(slope).collect()
}

pub(super) fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_plane_gives_its_distance_on_either_side() {
        for offset in [10.0, -5.0] {
            let point = design_point(&|u| (offset - 3.0 * u[0] + 4.0 * u[1]).sinh(), 2).unwrap();
            assert!((point.beta - offset / 5.0).abs() < 1e-5 && (point.direction[1] + 0.8).abs() < 1e-5, "{point:?}");
        }
    }

    #[test]
    fn a_parabola_on_which_the_plain_iteration_cycles_gives_its_nearest_point() {
        let point = design_point(&|u| 3.0 - u[1] + 0.5 * (u[0] - 1.0).powi(2), 2).unwrap();
        let distances = (0..20_000).map(|i| f64::from(i) * 1e-4).map(|x| x.hypot(3.0 + 0.5 * (x - 1.0).powi(2)));
        assert!((point.beta - distances.fold(f64::MAX, f64::min)).abs() < 1e-4, "{point:?}");
    }

    #[test]
    fn a_margin_that_never_fails_gives_no_beta() {
        assert!(design_point(&|u| 1.0 + u[0] * u[0] + u[1] * u[1], 2).is_none());
        assert!(design_point(&|_| f64::NAN, 2).is_none());
    }
}
