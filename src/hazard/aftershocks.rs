//! Aftershocks by the modified Omori law (Yin 2010, eq. 5.3), with Gutenberg-Richter magnitudes (eq. 5.2).
//!
//! Y.-J. Yin (2010), Risk analysis of light-frame wood construction due to multiple hazards, dissertation, Michigan
//! Technological University.

use crate::numerics::random::Stream;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

const LONGEST_LIFE_DAYS: f64 = 365_250.0;

/// The modified Omori law. The defaults are the generic Californian ones that Yin uses.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Omori {
    /// Productivity, as a power of ten.
    #[schemars(range(min = -5, max = 0))]
    pub a: f64,
    /// How fast aftershocks grow rarer with magnitude.
    #[schemars(range(min = 0.3, max = 2))]
    pub b: f64,
    /// How fast they die away with time.
    #[schemars(range(min = 0.5, max = 2))]
    pub p: f64,
    #[schemars(range(min = 0.001, max = 10))]
    pub c_days: f64,
    /// The smallest aftershock that counts.
    #[schemars(range(min = 4, max = 8))]
    pub min_magnitude: f64,
    /// How long a sequence is followed. The default is assumed.
    #[schemars(range(min = 0.01, max = 3653))]
    pub duration_days: f64,
    /// Follows it until the next main shock instead, as Yin does.
    pub until_next_main_shock: bool,
}

impl Default for Omori {
    fn default() -> Self {
        Self {
            a: -1.67,
            b: 0.91,
            p: 1.08,
            c_days: 0.05,
            min_magnitude: 5.0,
            duration_days: 365.0,
            until_next_main_shock: false,
        }
    }
}

#[derive(Debug, Clone, Copy)]
pub struct Aftershock {
    pub days_since_main: f64,
    pub magnitude: f64,
}

/// The magnitude at a probability, between two bounds, for a Gutenberg-Richter `b` on base 10.
pub fn gutenberg_richter_magnitude(b: f64, min: f64, max: f64, probability: f64) -> f64 {
    let beta = b * LN_10;
    min - (probability * (-beta * (max - min)).exp_m1()).ln_1p() / beta
}

impl Omori {
    fn productivity(&self, main_magnitude: f64) -> f64 {
        (10_f64.powf(self.a + self.b * (main_magnitude - self.min_magnitude)) - 10_f64.powf(self.a)).max(0.0)
    }

    /// The law of a sequence whose next main shock is so many days away.
    pub fn before_next(self, days: f64) -> Self {
        if self.until_next_main_shock { Self { duration_days: days.min(LONGEST_LIFE_DAYS), ..self } } else { self }
    }

    /// Mean daily rate of aftershocks.
    pub fn daily_rate(&self, days_since_main: f64, main_magnitude: f64) -> f64 {
        self.productivity(main_magnitude) / (days_since_main + self.c_days).powf(self.p)
    }

    /// Mean number of aftershocks in the first `days`.
    pub fn expected_count(&self, days: f64, main_magnitude: f64) -> f64 {
        let (q, span) = (1.0 - self.p, (days / self.c_days).ln_1p());
        self.daily_rate(0.0, main_magnitude) * self.c_days * if q == 0.0 { span } else { (q * span).exp_m1() / q }
    }

    /// One sequence in order of time, by inverting the cumulative rate, which is exact.
    pub fn sample(&self, main_magnitude: f64, stream: &mut Stream) -> Vec<Aftershock> {
        let (q, total) = (1.0 - self.p, self.expected_count(self.duration_days, main_magnitude));
        let (mut count, mut shocks) = (stream.exponential(), Vec::new());
        while count < total {
            let scaled = count / (self.daily_rate(0.0, main_magnitude) * self.c_days);
            let span = if q == 0.0 { scaled } else { (q * scaled).ln_1p() / q };
            let magnitude = gutenberg_richter_magnitude(self.b, self.min_magnitude, main_magnitude, stream.uniform());
            shocks.push(Aftershock { days_since_main: self.c_days * span.exp_m1(), magnitude });
            count += stream.exponential();
        }
        shocks
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_yins_rates_after_a_magnitude_7_3() {
        let omori = Omori::default();
        assert!((omori.daily_rate(1.0, 7.3) - 2.49).abs() < 0.005);
        assert!((omori.daily_rate(20.0, 7.3) - 0.10).abs() < 0.005);
        assert!((omori.expected_count(365.0, 7.3) - 21.2).abs() < 0.05);
    }

    #[test]
    fn sampled_sequences_follow_the_law_in_time_and_magnitude() {
        for omori in [Omori::default(), Omori { p: 1.0, ..Omori::default() }] {
            let shocks: Vec<Aftershock> = (0..4000).flat_map(|i| omori.sample(7.3, &mut Stream::new(1, i))).collect();
            for days in [0.1, 1.0, 20.0, 365.0] {
                let (seen, expected) = (
                    shocks.iter().filter(|s| s.days_since_main <= days).count(),
                    4000.0 * omori.expected_count(days, 7.3),
                );
                assert!((seen as f64 - expected).abs() < 4.0 * expected.sqrt(), "{days} days: {seen} for {expected}");
            }
            let above_six = shocks.iter().filter(|shock| shock.magnitude > 6.0).count() as f64 / shocks.len() as f64;
            let exact = (10_f64.powf(-0.91) - 10_f64.powf(-0.91 * 2.3)) / (1.0 - 10_f64.powf(-0.91 * 2.3));
            assert!((above_six - exact).abs() < 0.004, "{above_six} for {exact}");
        }
    }
}
