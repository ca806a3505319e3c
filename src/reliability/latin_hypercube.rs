//! Latin hypercube sampling (Yin 2010, section 3.4.2).

use crate::numerics::normal;
use crate::numerics::random::Stream;

/// One variable's probabilities: one at random from each of `count` equal strata, in a random order.
pub fn column(count: usize, stream: &mut Stream) -> Vec<f64> {
    let mut probabilities: Vec<f64> = (0..count).map(|i| (i as f64 + stream.uniform()) / count as f64).collect();
    for last in (1..count).rev() {
        probabilities.swap(last, stream.index(last + 1));
    }
    probabilities
}

/// A quantile of a normal variable that is cut off outside `range`.
pub fn truncated_normal(mean: f64, deviation: f64, range: [f64; 2], probability: f64) -> f64 {
    let [below, within] = range.map(|bound| normal::cdf((bound - mean) / deviation));
    (mean + deviation * normal::quantile(below + probability * (within - below))).clamp(range[0], range[1])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::sample::{mean, sorted};

    #[test]
    fn every_stratum_is_used_once_in_no_order() {
        let drawn = column(50, &mut Stream::new(3, 0));
        assert!(!drawn.is_sorted());
        assert!(sorted(drawn).iter().enumerate().all(|(i, p)| (p * 50.0) as usize == i));
    }

    #[test]
    fn half_a_normal_variable_has_its_known_mean() {
        let drawn = column(2000, &mut Stream::new(3, 0));
        let values: Vec<f64> = drawn.iter().map(|&p| truncated_normal(1.0, 0.5, [1.0, 99.0], p)).collect();
        assert!((mean(&values) - 1.0 - 0.5 * (2.0 / std::f64::consts::PI).sqrt()).abs() < 5e-4);
    }
}
