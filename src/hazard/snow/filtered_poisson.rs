//! The filtered Poisson process (Yin 2010, eqs. 4.2 and 4.3): snowfalls arrive at random through the season, and each
//! adds a lognormal load for a lognormal time. Those of the season's end stay on after it.

use super::DAYS_IN_WINTER;
use crate::numerics::Lognormal;
use crate::numerics::normal;
use crate::numerics::random::Stream;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// What rounding leaves of loads that were added and taken away again.
const ROUNDING_KPA: f64 = 1e-9;

/// The six parameters of the filtered Poisson process.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct FilteredPoisson {
    /// The mean rate of snowfalls during the season.
    #[schemars(range(min = 0.001, max = 2))]
    pub snowfalls_per_day: f64,
    /// The part of the year in which snow falls.
    #[schemars(range(min = 1, max = 365))]
    pub season_days: f64,
    /// The median load of one snowfall.
    #[schemars(range(min = 0.000001, max = 100))]
    pub load_kpa: f64,
    /// The standard deviation of that load's logarithm.
    #[schemars(range(min = 0, max = 2))]
    pub load_dispersion: f64,
    /// The median time for which one snowfall lies.
    #[schemars(range(min = 0.5, max = 365))]
    pub duration_days: f64,
    /// The standard deviation of that time's logarithm.
    #[schemars(range(min = 0, max = 2))]
    pub duration_dispersion: f64,
}

impl FilteredPoisson {
    pub fn winter_kpa(&self, stream: &mut Stream) -> Vec<f64> {
        self.winter_of_rarity(stream.uniform(), stream)
    }

    /// A winter whose heaviest snowfall is exceeded in the share `rarity` of all winters.
    ///
    /// Snowfalls are drawn from the heaviest down: the mean number heavier than each is a Poisson process of rate 1.
    /// So a fit can choose its rare winters, and a higher rate adds only the lightest falls to the same winter.
    pub fn winter_of_rarity(&self, rarity: f64, stream: &mut Stream) -> Vec<f64> {
        let load = Lognormal { median: self.load_kpa, dispersion: self.load_dispersion };
        let duration = Lognormal { median: self.duration_days, dispersion: self.duration_dispersion };
        let mean_count = self.snowfalls_per_day * self.season_days;
        let mut days_kpa = vec![0.0; DAYS_IN_WINTER + 1];
        let mut heavier = -(-rarity).ln_1p();
        while heavier < mean_count {
            let load_kpa = load.at_normal(-normal::quantile(heavier / mean_count));
            let falls = stream.uniform() * self.season_days;
            let melts = falls + duration.at_normal(stream.normal());
            // Day d is read at its end, at the time d + 1.
            days_kpa[falls as usize] += load_kpa;
            days_kpa[(melts as usize).min(DAYS_IN_WINTER)] -= load_kpa;
            heavier += stream.exponential();
        }
        days_kpa.pop();
        let mut lying_kpa = 0.0;
        for day_kpa in &mut days_kpa {
            lying_kpa += *day_kpa;
            *day_kpa = if lying_kpa > ROUNDING_KPA { lying_kpa } else { 0.0 };
        }
        days_kpa
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::linear_grid;
    use crate::numerics::sample::{Estimate, mean};

    /// The mean and variance of the load at a time: the rate times E[A] or E[A²], times the integral of the chance
    /// that an earlier snowfall still lies.
    fn campbell(process: &FilteredPoisson, days: f64) -> [f64; 2] {
        let duration = Lognormal { median: process.duration_days, dispersion: process.duration_dispersion };
        let snowing_days = days.min(process.season_days);
        let still_lies = linear_grid(0.0, snowing_days, 20_001).into_iter().map(|fell| 1.0 - duration.cdf(days - fell));
        let lying = process.snowfalls_per_day * snowing_days * mean(&still_lies.collect::<Vec<_>>());
        [1.0, 2.0].map(|n: f64| lying * process.load_kpa.powf(n) * (0.5 * (n * process.load_dispersion).powi(2)).exp())
    }

    #[test]
    fn mean_and_variance_follow_campbells_theorem() {
        let deep = FilteredPoisson {
            snowfalls_per_day: 0.2,
            season_days: 150.0,
            load_kpa: 0.4,
            load_dispersion: 0.6,
            duration_days: 60.0,
            duration_dispersion: 0.5,
        };
        for process in [deep, FilteredPoisson { duration_days: 5.0, duration_dispersion: 1.0, ..deep }] {
            let winters: Vec<Vec<f64>> = (0..20_000).map(|i| process.winter_kpa(&mut Stream::new(3, i))).collect();
            for day in [0, 20, 100, 149, 180] {
                let [exact_mean, exact_variance] = campbell(&process, day as f64 + 1.0);
                let loads: Vec<f64> = winters.iter().map(|winter| winter[day]).collect();
                let squares: Vec<f64> = loads.iter().map(|load| (load - exact_mean).powi(2)).collect();
                for (values, exact) in [(loads, exact_mean), (squares, exact_variance)] {
                    let seen = Estimate::mean_of(&values);
                    assert!((seen.value - exact).abs() < 4.0 * seen.standard_error, "day {day}: {seen:?} for {exact}");
                }
            }
        }
    }
}
