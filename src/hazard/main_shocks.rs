//! The earthquakes of one life: Poisson main shocks (Yin 2010, eqs. 5.1, 5.2 and 6.2 to 6.5), each with its aftershocks.
//!
//! Y.-J. Yin (2010), Risk analysis of light-frame wood construction due to multiple hazards, dissertation, Michigan
//! Technological University.

use super::HazardCurve;
use super::aftershocks::{Omori, gutenberg_richter_magnitude};
use super::attenuation::{AbrahamsonSilva, Scenario};
use crate::error::{Fault, Result, require};
use crate::motion::Measure;
use crate::numerics::Lognormal;
use crate::numerics::random::Stream;
use crate::numerics::sample::{largest, rising_order};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};
use std::f64::consts::LN_10;

pub const DAYS_IN_YEAR: f64 = 365.25;
const YINS_ANNUAL_RATE: f64 = 0.03;
/// Magnitudes and distances are each cut into this many bins to find the likely cause of a level of shaking.
const BINS: usize = 16;

/// Where earthquakes happen and how large they are. The defaults are Yin's Californian example (section 5.4).
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct EarthquakeSource {
    /// Main shocks a year; 0.03 if left out. A hazard curve has a rate of its own.
    #[schemars(range(min = 0.000001, max = 100))]
    pub annual_rate: Option<f64>,
    #[schemars(range(min = 4, max = 8.5))]
    pub min_magnitude: f64,
    #[schemars(range(min = 4, max = 8.5))]
    pub max_magnitude: f64,
    /// Gutenberg and Richter's b, on base 10. Assumed: the default is that of Californian aftershocks.
    #[schemars(range(min = 0.3, max = 2))]
    pub b: f64,
    /// Distances to the rupture are uniform between the least and the greatest.
    #[schemars(range(min = 0, max = 300))]
    pub min_distance_km: f64,
    #[schemars(range(min = 0, max = 300))]
    pub max_distance_km: f64,
    /// Puts aftershocks at their main shock's distance. Otherwise each shock draws its own.
    pub aftershocks_at_same_distance: bool,
    /// Otherwise rock, which is assumed.
    pub deep_soil: bool,
    /// Otherwise strike-slip, which is assumed.
    pub reverse_fault: bool,
}

impl Default for EarthquakeSource {
    fn default() -> Self {
        Self {
            annual_rate: None,
            min_magnitude: 6.5,
            max_magnitude: 7.5,
            b: 0.91,
            min_distance_km: 10.0,
            max_distance_km: 100.0,
            aftershocks_at_same_distance: false,
            deep_soil: false,
            reverse_fault: false,
        }
    }
}

impl EarthquakeSource {
    pub fn check(&self) -> Result<()> {
        let (cause, remedy) = ("it is under the least", "Exchange the two");
        require(self.min_magnitude <= self.max_magnitude, Fault::Unordered, "max_magnitude", cause, remedy)?;
        require(self.min_distance_km <= self.max_distance_km, Fault::Unordered, "max_distance_km", cause, remedy)
    }

    fn distance_km(&self, probability: f64) -> f64 {
        self.min_distance_km + (self.max_distance_km - self.min_distance_km) * probability
    }

    fn magnitude(&self, probability: f64) -> f64 {
        gutenberg_richter_magnitude(self.b, self.min_magnitude, self.max_magnitude, probability)
    }
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Rupture {
    pub magnitude: f64,
    pub distance_km: f64,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Earthquake {
    pub year: f64,
    pub level_g: f64,
    /// A main shock from a hazard curve has none unless its aftershocks need one.
    pub rupture: Option<Rupture>,
    /// The number of its main shock, from 0.
    pub sequence: usize,
    pub is_aftershock: bool,
    /// Seeds whatever else is random about it, so that it is the same earthquake in every case that is compared.
    pub seed: u64,
}

/// A bin of magnitude and distance.
struct Cause {
    rupture: Rupture,
    ln_share: f64,
    shaking_g: Lognormal,
}

pub struct Seismicity {
    source: EarthquakeSource,
    /// The curve that main shocks follow, and what its levels are multiplied by.
    curve: Option<(HazardCurve, f64)>,
    omori: Option<Omori>,
    attenuation: AbrahamsonSilva,
    causes: Vec<Cause>,
}

/// A seed for a stream of its own, which later draws from this one cannot disturb.
pub fn branch(stream: &mut Stream) -> u64 {
    stream.uniform().to_bits()
}

impl Seismicity {
    pub fn new(
        source: EarthquakeSource,
        curve: Option<(HazardCurve, f64)>,
        omori: Option<Omori>,
        measure: Measure,
    ) -> Self {
        let mut seismicity =
            Self { source, curve, omori, attenuation: AbrahamsonSilva::new(measure), causes: Vec::new() };
        let cause = |bin: usize| {
            let [across, along] = [bin / BINS, bin % BINS].map(|i| (i as f64 + 0.5) / BINS as f64);
            let magnitude = source.min_magnitude + (source.max_magnitude - source.min_magnitude) * across;
            let rupture = Rupture { magnitude, distance_km: source.distance_km(along) };
            Cause { rupture, ln_share: -source.b * LN_10 * magnitude, shaking_g: seismicity.shaking_g(rupture) }
        };
        seismicity.causes = (0..BINS * BINS).map(cause).collect();
        seismicity
    }

    pub fn main_shocks_a_year(&self) -> f64 {
        self.curve.as_ref().map_or(self.source.annual_rate.unwrap_or(YINS_ANNUAL_RATE), |(curve, _)| curve.event_rate())
    }

    /// The curve that main shocks follow, and what its levels are multiplied by.
    pub fn curve(&self) -> Option<&(HazardCurve, f64)> {
        self.curve.as_ref()
    }

    /// The mean over the source's magnitudes.
    pub fn aftershocks_a_main_shock(&self) -> f64 {
        let Some(omori) = self.omori else { return 0.0 };
        let omori = omori.before_next(DAYS_IN_YEAR / self.main_shocks_a_year());
        let count =
            |i: usize| omori.expected_count(omori.duration_days, self.source.magnitude((i as f64 + 0.5) / 100.0));
        (0..100).map(count).sum::<f64>() / 100.0
    }

    /// In order of time. Neither the main shocks nor their seeds depend on the aftershocks or on `years`.
    pub fn sample(&self, years: f64, stream: &mut Stream) -> Vec<Earthquake> {
        let (mut quakes, mut next_year) = (Vec::new(), stream.exponential() / self.main_shocks_a_year());
        for sequence in 0.. {
            let year = next_year;
            if year >= years {
                break;
            }
            let own = &mut Stream::new(branch(stream), 0);
            next_year += stream.exponential() / self.main_shocks_a_year();
            let seed = branch(own);
            let (level_g, rupture) = self.main_shock(own);
            quakes.push(Earthquake { year, level_g, rupture, sequence, is_aftershock: false, seed });
            let (Some(omori), Some(main)) = (self.omori, rupture) else { continue };
            for aftershock in omori.before_next((next_year - year) * DAYS_IN_YEAR).sample(main.magnitude, own) {
                let own_km = self.source.distance_km(own.uniform());
                let distance_km = if self.source.aftershocks_at_same_distance { main.distance_km } else { own_km };
                let rupture = Rupture { magnitude: aftershock.magnitude, distance_km };
                quakes.push(Earthquake {
                    year: year + aftershock.days_since_main / DAYS_IN_YEAR,
                    level_g: self.shaking_g(rupture).at_normal(own.normal()),
                    rupture: Some(rupture),
                    sequence,
                    is_aftershock: true,
                    seed: branch(own),
                });
            }
        }
        let order = rising_order(&quakes.iter().map(|quake| quake.year).collect::<Vec<_>>());
        order.into_iter().map(|i| quakes[i]).filter(|quake| quake.year < years).collect()
    }

    fn main_shock(&self, stream: &mut Stream) -> (f64, Option<Rupture>) {
        if let Some((curve, factor)) = &self.curve {
            let level_g = factor * curve.level_at(stream.uniform() * curve.event_rate());
            return (level_g, self.omori.map(|_| self.likely_cause(level_g, stream.uniform())));
        }
        let magnitude = self.source.magnitude(stream.uniform());
        let rupture = Rupture { magnitude, distance_km: self.source.distance_km(stream.uniform()) };
        (self.shaking_g(rupture).at_normal(stream.normal()), Some(rupture))
    }

    fn shaking_g(&self, rupture: Rupture) -> Lognormal {
        self.attenuation.spectral_acceleration_g(&Scenario {
            magnitude: rupture.magnitude,
            rupture_distance_km: rupture.distance_km,
            reverse_fault: self.source.reverse_fault,
            hanging_wall: false,
            deep_soil: self.source.deep_soil,
        })
    }

    /// A hazard curve has no magnitudes, so one is drawn from the source's by Bayes' rule, given the shaking.
    fn likely_cause(&self, level_g: f64, uniform: f64) -> Rupture {
        let ln_weight = |Cause { ln_share, shaking_g, .. }: &Cause| {
            ln_share
                - 0.5 * ((level_g / shaking_g.median).ln() / shaking_g.dispersion).powi(2)
                - shaking_g.dispersion.ln()
        };
        let mut weights: Vec<f64> = self.causes.iter().map(ln_weight).collect();
        let (ln_greatest, mut sum) = (largest(&weights), 0.0);
        for weight in &mut weights {
            sum += (*weight - ln_greatest).exp();
            *weight = sum;
        }
        self.causes[weights.partition_point(|&so_far| so_far < uniform * sum)].rupture
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::log_grid;
    use crate::numerics::sample::Estimate;

    fn many_lives(seismicity: &Seismicity) -> Vec<Earthquake> {
        (0..8000).flat_map(|life| seismicity.sample(50.0, &mut Stream::new(4, life))).collect()
    }

    /// The source's hazard curve by quadrature.
    fn rate_above(seismicity: &Seismicity, level_g: f64) -> f64 {
        let share = |cause: &Cause| cause.ln_share.exp();
        let above = seismicity.causes.iter().map(|cause| share(cause) * (1.0 - cause.shaking_g.cdf(level_g)));
        0.03 * above.sum::<f64>() / seismicity.causes.iter().map(share).sum::<f64>()
    }

    #[track_caller]
    fn assert_rate(quakes: &[Earthquake], level_g: f64, annual_rate: f64) {
        let (seen, expected) = (quakes.iter().filter(|quake| quake.level_g > level_g).count(), 400_000.0 * annual_rate);
        assert!((seen as f64 - expected).abs() < 4.0 * expected.sqrt(), "{level_g} g: {seen} for {expected}");
    }

    #[test]
    fn levels_follow_the_source_or_the_type_two_law() {
        let source = Seismicity::new(EarthquakeSource::default(), None, None, Measure::Sa { period_s: 0.25 });
        let curve = HazardCurve::power_law(0.139_f64.powf(2.381) / 50.0, 2.381, 0.139 / 2.5_f64.powf(1.0 / 2.381));
        let type_two =
            Seismicity::new(EarthquakeSource::default(), Some((curve, 1.0)), None, Measure::Sa { period_s: 0.25 });
        let (of_source, of_curve) = (many_lives(&source), many_lives(&type_two));
        for level_g in [0.1, 0.3, 0.72] {
            assert_rate(&of_source, level_g, rate_above(&source, level_g));
            assert_rate(&of_curve, level_g, (0.139 / level_g).powf(2.381) / 50.0);
        }
    }

    #[test]
    fn causes_drawn_for_the_sources_own_curve_are_the_sources_ruptures() {
        let direct = Seismicity::new(EarthquakeSource::default(), None, None, Measure::Sa { period_s: 0.25 });
        let levels_g = log_grid(0.003, 10.0, 80);
        let rates: Vec<f64> = levels_g.iter().map(|&level_g| rate_above(&direct, level_g)).collect();
        let curve = Some((HazardCurve::table(&levels_g, &rates).unwrap(), 1.0));
        let by_curve =
            Seismicity::new(EarthquakeSource::default(), curve, Some(Omori::default()), Measure::Sa { period_s: 0.25 });
        let strong = |seismicity: &Seismicity| {
            let mains = many_lives(seismicity).into_iter().filter(|quake| !quake.is_aftershock && quake.level_g > 0.3);
            let (magnitudes, distances): (Vec<f64>, Vec<f64>) =
                mains.filter_map(|quake| quake.rupture).map(|rupture| (rupture.magnitude, rupture.distance_km)).unzip();
            [Estimate::mean_of(&magnitudes), Estimate::mean_of(&distances)]
        };
        for (a, b) in strong(&direct).into_iter().zip(strong(&by_curve)) {
            assert!((a.value - b.value).abs() < 4.0 * a.standard_error.hypot(b.standard_error), "{a:?} {b:?}");
        }
    }

    #[test]
    fn aftershocks_can_run_until_the_next_main_shock_and_no_further() {
        let omori = Some(Omori { until_next_main_shock: true, ..Omori::default() });
        let seismicity = Seismicity::new(EarthquakeSource::default(), None, omori, Measure::Pga);
        let life = seismicity.sample(1000.0, &mut Stream::new(1, 0));
        assert!(life.is_sorted_by_key(|quake| quake.sequence));
        assert!(life.chunk_by(|a, b| a.sequence == b.sequence).any(|it| it[it.len() - 1].year > it[0].year + 10.0));
    }

    #[test]
    fn aftershocks_and_a_longer_life_leave_the_main_shocks_alone() {
        let source = EarthquakeSource { annual_rate: Some(0.5), ..EarthquakeSource::default() };
        let life = |omori, years| {
            Seismicity::new(source, None, omori, Measure::Sa { period_s: 0.25 }).sample(years, &mut Stream::new(1, 0))
        };
        let mut with = life(Some(Omori::default()), 80.0);
        assert!(with.is_sorted_by(|a, b| a.year <= b.year) && with.iter().any(|quake| quake.is_aftershock));
        with.retain(|quake| !quake.is_aftershock && quake.year < 50.0);
        assert_eq!(with, life(None, 50.0));
    }
}
