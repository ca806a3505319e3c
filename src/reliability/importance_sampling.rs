//! Sampling about a design point (Li et al. 2012, eqs. 6 and 7). About the origin, it is plain Monte Carlo.
//!
//! M. Li, F. Lam, R. O. Foschi, S. Nakajima and T. Nakagawa (2012), "Seismic performance of post-and-beam timber
//! buildings II: reliability evaluations", Journal of Wood Science 58.

use super::form::dot;
use crate::numerics::random::Stream;
use crate::numerics::sample::Estimate;

/// One sample in this many is drawn about the origin (Hesterberg's defensive mixture). No weight can then exceed it,
/// so a failure far from the design point cannot throw the estimate.
const DEFENSIVE_EVERY: usize = 4;

/// The probability of an event in independent standard normal variables.
pub fn probability(happens: &dyn Fn(&[f64]) -> bool, centre: &[f64], samples: usize, stream: &mut Stream) -> Estimate {
    let half_distance_squared = 0.5 * dot(centre, centre);
    let mut point = centre.to_vec();
    let (mut sum, mut squares) = (0.0, 0.0);
    let defensive_share = samples.div_ceil(DEFENSIVE_EVERY) as f64 / samples as f64;
    for sample in 0..samples {
        let shift = f64::from(sample % DEFENSIVE_EVERY > 0);
        point.iter_mut().zip(centre).for_each(|(score, middle)| *score = shift * middle + stream.normal());
        if happens(&point) {
            let density_ratio = (dot(&point, centre) - half_distance_squared).exp();
            let weight = 1.0 / (defensive_share + (1.0 - defensive_share) * density_ratio);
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
    fn one_in_a_million_is_found_closely_and_its_error_is_honest() {
        let exact = normal::cdf(-4.75);
        let beyond = |u: &[f64]| 0.6 * u[0] + 0.8 * u[1] > 4.75;
        let covered = (0..100).filter(|&seed| {
            let found = probability(&beyond, &[2.85, 3.8], 20_000, &mut Stream::new(seed, 0));
            assert!(found.standard_error < 0.025 * exact);
            (found.value - exact).abs() < 1.96 * found.standard_error
        });
        assert!((88..=100).contains(&covered.count()));
    }
}
