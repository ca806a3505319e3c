//! Sampling about a design point (Li et al. 2012, eqs. 6 and 7). About the origin, it is plain Monte Carlo.

use super::form::dot;
use crate::numerics::random::Stream;
use crate::numerics::sample::Estimate;

/// The probability of an event in independent standard normal variables.
pub fn probability(happens: &dyn Fn(&[f64]) -> bool, centre: &[f64], samples: usize, stream: &mut Stream) -> Estimate {
    let half_distance_squared = 0.5 * dot(centre, centre);
    let mut point = centre.to_vec();
    let (mut sum, mut squares) = (0.0, 0.0);
    for _ in 0..samples {
        point.iter_mut().zip(centre).for_each(|(score, middle)| *score = middle + stream.normal());
        if happens(&point) {
            let weight = (half_distance_squared - dot(&point, centre)).exp();
            (sum, squares) = (sum + weight, squares + weight * weight);
        }
    }
    let (count, value) = (samples as f64, sum / samples as f64);
    Estimate { value: value.min(1.0), standard_error: ((squares / count - value * value).max(0.0) / count).sqrt() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::normal;

    #[test]
    fn one_in_a_million_is_found_to_two_percent_and_its_error_is_honest() {
        let exact = normal::cdf(-4.75);
        let beyond = |u: &[f64]| 0.6 * u[0] + 0.8 * u[1] > 4.75;
        let covered = (0..100).filter(|&seed| {
            let found = probability(&beyond, &[2.85, 3.8], 20_000, &mut Stream::new(seed, 0));
            assert!(found.standard_error < 0.02 * exact);
            (found.value - exact).abs() < 1.96 * found.standard_error
        });
        assert!((88..100).contains(&covered.count()));
    }
}
