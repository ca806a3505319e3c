//! Nonlinear least squares by Levenberg and Marquardt's method, for a handful of parameters.

use nalgebra::{DMatrix, DVector};

/// Residuals at some parameters, or nothing where the parameters make no model.
pub type Residuals<'a> = &'a dyn Fn(&[f64]) -> Option<Vec<f64>>;

const DIFFERENCE_STEP: f64 = 1e-5;

/// The best parameters near `start`, which should be of order 1, and their sum of squares.
pub fn minimise(residuals: Residuals, start: &[f64], iterations: usize) -> Option<(Vec<f64>, f64)> {
    let mut at = start.to_vec();
    let mut errors = residuals(&at)?;
    let mut restraint = 1e-2;
    for _ in 0..iterations {
        let slopes: Vec<Vec<f64>> = (0..at.len()).map(|i| slope(residuals, &at, &errors, i)).collect();
        let curvature = DMatrix::from_fn(at.len(), at.len(), |i, j| dot(&slopes[i], &slopes[j]));
        let gradient = DVector::from_fn(at.len(), |i, _| dot(&slopes[i], &errors));
        let cost = dot(&errors, &errors);
        let typical_curvature = curvature.trace() / at.len() as f64;
        let better = (0..12).find_map(|_| {
            let restrained = &curvature + DMatrix::identity(at.len(), at.len()) * (restraint * typical_curvature);
            restraint *= 5.0;
            let step = restrained.cholesky()?.solve(&gradient);
            let trial: Vec<f64> = at.iter().zip(&step).map(|(value, step)| value - step).collect();
            residuals(&trial).filter(|errors| dot(errors, errors) < cost).map(|errors| (trial, errors))
        });
        let Some(better) = better else { break };
        (at, errors) = better;
        restraint = (restraint / 25.0).max(1e-12);
        if dot(&errors, &errors) > cost * (1.0 - 1e-6) {
            break;
        }
    }
    Some((at, dot(&errors, &errors)))
}

fn slope(residuals: Residuals, at: &[f64], errors: &[f64], parameter: usize) -> Vec<f64> {
    let difference = |step: f64| {
        let mut moved = at.to_vec();
        moved[parameter] += step;
        Some(residuals(&moved)?.iter().zip(errors).map(|(moved, here)| (moved - here) / step).collect())
    };
    difference(DIFFERENCE_STEP).or_else(|| difference(-DIFFERENCE_STEP)).unwrap_or_else(|| vec![0.0; errors.len()])
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

#[cfg(test)]
mod tests {
    #[test]
    fn finds_the_bottom_of_rosenbrocks_valley() {
        let valley = |p: &[f64]| Some(vec![10.0 * (p[1] - p[0] * p[0]), 1.0 - p[0]]);
        let (best, cost) = super::minimise(&valley, &[-1.2, 1.0], 100).unwrap();
        assert!((best[0] - 1.0).abs() < 1e-4 && (best[1] - 1.0).abs() < 1e-4 && cost < 1e-8, "{best:?}");
    }
}
