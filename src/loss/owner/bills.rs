//! The distribution of one earthquake's repair bill, as a share of the rebuild cost.

use crate::numerics::{bisect, normal};
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

/// Twenty sizes to a decade, from 0.1% to the whole house.
const LN_STEP: f64 = LN_10 / 20.0;
const TOTAL_LOSS: usize = 60;

/// The weight of each size of bill: a probability in one earthquake, or a yearly rate. A bill of nothing is not kept.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Bills(Vec<f64>);

impl Default for Bills {
    fn default() -> Self {
        Self(vec![0.0; TOTAL_LOSS + 1])
    }
}

fn size(index: usize) -> f64 {
    ((index as f64 - TOTAL_LOSS as f64) * LN_STEP).exp()
}

fn position(ratio: f64) -> f64 {
    TOTAL_LOSS as f64 + ratio.ln() / LN_STEP
}

impl Bills {
    /// Shares the weight between the two nearest sizes so that the mean is kept. No bill exceeds replacement.
    pub(super) fn add(&mut self, ratio: f64, weight: f64) {
        if ratio >= 1.0 {
            self.0[TOTAL_LOSS] += weight;
        } else if ratio <= size(0) {
            self.0[0] += weight * ratio / size(0);
        } else {
            let below = (position(ratio) as usize).min(TOTAL_LOSS - 1);
            let upper_share = ((ratio - size(below)) / (size(below + 1) - size(below))).clamp(0.0, 1.0);
            self.0[below] += weight * (1.0 - upper_share);
            self.0[below + 1] += weight * upper_share;
        }
    }

    pub(super) fn add_weighted(&mut self, other: &Self, weight: f64) {
        self.0.iter_mut().zip(&other.0).for_each(|(sum, part)| *sum += weight * part);
    }

    /// Multiplies every bill short of a total loss by a lognormal factor with a mean of 1, for contractors' prices.
    pub fn scattered(&self, dispersion: f64) -> Self {
        let reach = (4.0 * dispersion / LN_STEP) as i32;
        if reach == 0 {
            return self.clone();
        }
        let density = |shift: i32| normal::density(f64::from(shift) * LN_STEP / dispersion + dispersion / 2.0);
        let total: f64 = (-reach..=reach).map(density).sum();
        let mut scattered = Self::default();
        scattered.0[TOTAL_LOSS] = self.0[TOTAL_LOSS];
        for shift in -reach..=reach {
            let share = density(shift) / total;
            for (index, weight) in (0..).zip(&self.0[..TOTAL_LOSS]) {
                match usize::try_from(index + shift) {
                    Ok(moved) => scattered.0[moved.min(TOTAL_LOSS)] += share * weight,
                    Err(_) => scattered.0[0] += share * weight * (f64::from(index + shift) * LN_STEP).exp(),
                }
            }
        }
        scattered
    }

    /// The weighted sum of anything that follows from a bill, and is zero without one.
    pub fn expected(&self, of_ratio: &dyn Fn(f64) -> f64) -> f64 {
        self.0.iter().enumerate().map(|(index, weight)| weight * of_ratio(size(index))).sum()
    }

    pub fn mean(&self) -> f64 {
        self.expected(&|ratio| ratio)
    }

    /// The weight of bills above a share of the rebuild cost.
    pub fn above(&self, ratio: f64) -> f64 {
        if ratio >= 1.0 {
            return 0.0;
        }
        let from = position(ratio);
        let partial = self.0[..TOTAL_LOSS].iter().enumerate();
        self.0[TOTAL_LOSS] + partial.map(|(i, weight)| weight * (i as f64 + 0.5 - from).clamp(0.0, 1.0)).sum::<f64>()
    }

    /// The bill that one earthquake stays under with this probability; zero if that is less than the smallest size.
    pub fn quantile(&self, probability: f64) -> f64 {
        if self.above(size(0)) <= 1.0 - probability {
            return 0.0;
        }
        bisect(size(0), 1.0, &mut |ratio| self.above(ratio) <= 1.0 - probability)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Stream;

    #[test]
    fn keeps_the_mean_of_any_bills() {
        let mut stream = Stream::new(7, 0);
        let (mut bills, mut mean) = (Bills::default(), 0.0);
        for _ in 0..500 {
            let (ratio, weight) = (stream.uniform().powi(6), stream.uniform());
            bills.add(ratio, weight);
            mean += ratio * weight;
        }
        assert!((bills.mean() / mean - 1.0).abs() < 1e-12);
    }

    #[test]
    fn a_scattered_bill_is_lognormal() {
        let mut bill = Bills::default();
        bill.add(0.1, 1.0);
        let scattered = bill.scattered(0.35);
        assert!((scattered.mean() - 0.1).abs() < 1e-4);
        for ratio in [0.05_f64, 0.1, 0.2] {
            let exact = normal::cdf((0.1 / ratio).ln() / 0.35 - 0.175);
            assert!((scattered.above(ratio) - exact).abs() < 0.005, "{ratio}");
        }
        assert!((scattered.quantile(0.5) / (0.1 * (-0.35 * 0.175_f64).exp()) - 1.0).abs() < 0.01);
    }

    #[test]
    fn no_bill_exceeds_replacement() {
        let mut bills = Bills::default();
        bills.add(0.9, 0.5);
        bills.add(1.4, 0.5);
        let scattered = bills.scattered(0.8);
        assert_eq!(scattered.above(1.0), 0.0);
        assert_eq!(scattered.quantile(0.99), 1.0);
        assert!(scattered.mean() < 0.95);
    }
}
