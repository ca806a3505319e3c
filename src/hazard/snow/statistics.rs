//! What a fit compares between recorded and simulated winters.

use super::FilteredPoisson;
use crate::numerics::random::Stream;
use crate::numerics::sample::{largest, mean};
use serde::{Deserialize, Serialize};

/// Loads are counted against these shares of the recorded mean maximum. Snow under the first is taken as no cover.
pub const LEVELS: [f64; 7] = [0.02, 0.1, 0.25, 0.5, 0.75, 1.0, 1.5];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Climate {
    pub mean_max_kpa: f64,
    pub spread_kpa: f64,
    pub cover: Option<Cover>,
}

/// Means over all winters.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Cover {
    /// From the first day of cover to the last.
    pub season_days: f64,
    /// With a load above each of the `LEVELS`.
    pub days_above: [f64; LEVELS.len()],
}

/// The first day with cover, and the number of days from it to the last.
pub fn season_of(days_kpa: &[f64], mean_max_kpa: f64) -> Option<(usize, usize)> {
    let is_covered = |kpa: &f64| *kpa > LEVELS[0] * mean_max_kpa;
    let (first, last) = (days_kpa.iter().position(is_covered)?, days_kpa.iter().rposition(is_covered)?);
    Some((first, last + 1 - first))
}

impl Cover {
    /// Unknown days are NaN. Each date counts by the winters in which it is known, so that gaps are not taken for thaws.
    pub fn recorded(winters: &[Vec<f64>], mean_max_kpa: f64) -> Self {
        let length = |winter: &Vec<f64>| season_of(winter, mean_max_kpa).map_or(0.0, |(_, days)| days as f64);
        let mut cover = Self { season_days: mean(&winters.iter().map(length).collect::<Vec<_>>()), ..Self::default() };
        for date in 0..winters.iter().map(Vec::len).max().unwrap_or(0) {
            let known = || winters.iter().filter_map(|winter| winter.get(date)).filter(|kpa| !kpa.is_nan());
            for (days, level) in cover.days_above.iter_mut().zip(LEVELS) {
                *days +=
                    known().filter(|kpa| **kpa > level * mean_max_kpa).count() as f64 / known().count().max(1) as f64;
            }
        }
        cover
    }

    fn add(&mut self, days_kpa: &[f64], mean_max_kpa: f64, weight: f64) {
        let Some((first, length)) = season_of(days_kpa, mean_max_kpa) else { return };
        self.season_days += weight * length as f64;
        for (days, level) in self.days_above.iter_mut().zip(LEVELS) {
            let above = days_kpa[first..first + length].iter().filter(|kpa| **kpa > level * mean_max_kpa);
            *days += weight * above.count() as f64;
        }
    }
}

impl Climate {
    /// From `winters` winters that depend on `seed` alone. Cover is counted if there is a recorded mean to count it by.
    ///
    /// The spread of maxima hangs on rare snowfalls, so winters are stratified by their heaviest, with more of the
    /// rare ones at less weight.
    pub fn simulated(process: &FilteredPoisson, winters: usize, seed: u64, recorded_mean_kpa: Option<f64>) -> Self {
        let (mut sum, mut squares, mut cover) = (0.0, 0.0, Cover::default());
        for winter in 0..winters {
            let mut stream = Stream::new(seed, winter as u64);
            let [from, to] = [winter, winter + 1].map(|edge| (edge as f64 / winters as f64).powi(2));
            let weight = to - from;
            let days_kpa = process.winter_of_rarity(from + weight * stream.uniform(), &mut stream);
            let max_kpa = largest(&days_kpa);
            sum += weight * max_kpa;
            squares += weight * max_kpa * max_kpa;
            if let Some(mean_max_kpa) = recorded_mean_kpa {
                cover.add(&days_kpa, mean_max_kpa, weight);
            }
        }
        let spread_kpa = (squares - sum * sum).max(0.0).sqrt();
        Self { mean_max_kpa: sum, spread_kpa, cover: recorded_mean_kpa.map(|_| cover) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_gap_is_filled_from_the_winters_that_know_the_date() {
        let cover = Cover::recorded(&[vec![0.0, 0.6, f64::NAN, 0.6, 0.0], vec![0.0, 0.2, 0.6, 0.0]], 1.0);
        assert_eq!(cover, Cover { season_days: 2.5, days_above: [2.5, 2.5, 2.0, 2.0, 0.0, 0.0, 0.0] });
    }
}
