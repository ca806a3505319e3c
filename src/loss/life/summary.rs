//! What is kept of each life, and the statistics over lives. The draws of one life share its shocks, so every
//! standard error counts lives, not draws.

use super::Simulation;
use crate::hazard::probability_in;
use crate::loss::LossDistribution;
use crate::numerics::sample::{Estimate, quantile, sorted};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LifeTotals {
    pub life: usize,
    pub(super) cases: Vec<CaseTotals>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct CaseTotals {
    pub periods: Vec<PeriodTotals>,
    /// How often each drift limit was passed.
    pub exceedances: Vec<usize>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct PeriodTotals {
    /// One for each draw, or none if no draw has a loss.
    losses: Vec<f32>,
    /// Means over the draws: repair and downtime of main shocks, then of aftershocks.
    pub parts: [f64; 4],
}

impl PeriodTotals {
    pub fn add(&mut self, draw: usize, draws: usize, parts: [f64; 4]) {
        if parts != [0.0; 4] {
            self.losses.resize(draws, 0.0);
            self.losses[draw] += parts.iter().sum::<f64>() as f32;
            self.parts.iter_mut().zip(parts).for_each(|(mean, part)| *mean += part / draws as f64);
        }
    }

    fn mean(&self) -> f64 {
        self.parts.iter().sum()
    }
}

impl LifeTotals {
    pub(super) fn is_eventful(&self) -> bool {
        self.cases.iter().any(|case| {
            case.exceedances.iter().any(|&count| count > 0)
                || case.periods.iter().any(|period| !period.losses.is_empty())
        })
    }

    /// Whether the first draw costs anything in the first case, and more there than in the last.
    pub fn interest(&self) -> usize {
        let first_draw =
            |case: &CaseTotals| case.periods.last().and_then(|period| period.losses.first()).map_or(0.0, |loss| *loss);
        let (with_all, plain) = (first_draw(&self.cases[0]), first_draw(&self.cases[self.cases.len() - 1]));
        usize::from(with_all > 0.0) + usize::from(with_all > plain)
    }
}

/// The same lives with or without aftershocks and snow.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename = "LifeCase")]
pub struct CaseSummary {
    pub aftershocks: bool,
    /// The share of the roof's snow that moves with it.
    pub snow_participation: f64,
    /// From the shortest up.
    pub periods: Vec<PeriodSummary>,
    pub drift_exceedance: Vec<DriftExceedance>,
}

/// Losses are discounted, and are shares of the total value.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename = "LifePeriod")]
pub struct PeriodSummary {
    pub years: f64,
    pub loss: LossDistribution,
    /// The four parts of the mean. A shock is charged with the step in damage that it causes, until the repair.
    pub main_shock_repair: Estimate,
    pub main_shock_downtime: Estimate,
    pub aftershock_repair: Estimate,
    pub aftershock_downtime: Estimate,
    /// The mean over that of the last case, which has no aftershocks or snow, less 1.
    pub increase: Option<Estimate>,
}

/// Shocks between two repairs count once.
#[derive(Debug, Clone, Serialize, JsonSchema)]
#[serde(rename = "LifeDriftExceedance")]
pub struct DriftExceedance {
    pub drift: f64,
    pub count: usize,
    pub annual_probability: Estimate,
}

/// The lives that left totals, among `count` in all. The others count as zero.
struct Lives<'a> {
    eventful: &'a [LifeTotals],
    count: usize,
}

impl Lives<'_> {
    fn mean(&self, of: &dyn Fn(&LifeTotals) -> f64) -> Estimate {
        // Without its zeros, a case's sums do not depend on which lives the other cases made eventful.
        let values: Vec<f64> = self.eventful.iter().map(of).filter(|of_life| *of_life != 0.0).collect();
        let count = self.count as f64;
        let value = values.iter().fold(0.0, |sum, of_life| sum + of_life) / count;
        let of_the_rest = (self.count - values.len()) as f64 * value * value;
        let squares = values.iter().map(|of_life| (of_life - value).powi(2)).sum::<f64>() + of_the_rest;
        Estimate { value, standard_error: (squares / (count * (count - 1.0).max(1.0))).sqrt() }
    }

    fn distribution(&self, case: usize, period: usize, draws: usize) -> LossDistribution {
        let mut losses = Vec::with_capacity(self.count * draws);
        for life in self.eventful {
            losses.extend(life.cases[case].periods[period].losses.iter().map(|&loss| f64::from(loss)));
        }
        losses.resize(self.count * draws, 0.0);
        let mean = self.mean(&|life| life.cases[case].periods[period].mean());
        if draws == 1 {
            return LossDistribution { mean, ..LossDistribution::new(losses) };
        }
        let losses = sorted(losses);
        let mut whole = LossDistribution { mean, lives: self.count, ..LossDistribution::new(losses.clone()) };
        let error_above = |ratio: f64| {
            let above = |own: &[f32]| own.iter().filter(|&&loss| f64::from(loss) > ratio).count() as f64;
            self.mean(&|life| above(&life.cases[case].periods[period].losses) / draws as f64).standard_error
        };
        whole.probability_of_loss.standard_error = error_above(0.0);
        whole.exceedance.standard_errors =
            whole.exceedance.loss_ratios.iter().map(|&ratio| error_above(ratio)).collect();
        for percentile in &mut whole.percentiles {
            let (probability, spread) = (percentile.probability, error_above(percentile.loss_ratio.value));
            percentile.loss_ratio.standard_error =
                0.5 * (quantile(&losses, probability + spread) - quantile(&losses, probability - spread));
        }
        whole
    }

    /// A ratio of two means over the same lives, with its error by the delta method.
    fn increase(&self, case: usize, plain: usize, period: usize) -> Option<Estimate> {
        let loss = |life: &LifeTotals, case: usize| life.cases[case].periods[period].mean();
        let [mean, plain_mean] = [case, plain].map(|case| self.mean(&|life| loss(life, case)).value);
        (case != plain && plain_mean > 0.0).then(|| {
            let ratio = mean / plain_mean;
            let misfit = self.mean(&|life| loss(life, case) - ratio * loss(life, plain));
            Estimate { value: ratio - 1.0, standard_error: misfit.standard_error / plain_mean }
        })
    }
}

impl Simulation {
    /// `eventful` is what `live` kept of `count` lives.
    pub fn summarise(&self, eventful: &[LifeTotals], count: usize) -> Vec<CaseSummary> {
        let lives = Lives { eventful, count };
        (0..self.cases.len()).map(|case| self.summarise_case(&lives, case)).collect()
    }

    fn summarise_case(&self, lives: &Lives, case: usize) -> CaseSummary {
        let period = |(period, &years): (usize, &f64)| {
            let part = |part: usize| lives.mean(&|life| life.cases[case].periods[period].parts[part]);
            PeriodSummary {
                years,
                loss: lives.distribution(case, period, self.ledger.draws),
                main_shock_repair: part(0),
                main_shock_downtime: part(1),
                aftershock_repair: part(2),
                aftershock_downtime: part(3),
                increase: lives.increase(case, self.cases.len() - 1, period),
            }
        };
        let exceedance = |(limit, &drift): (usize, &f64)| {
            let passes = |life: &LifeTotals| life.cases[case].exceedances[limit];
            let rate = lives.mean(&|life| passes(life) as f64 / self.ledger.horizon_years());
            // Eq. 6.13.
            let value = probability_in(rate.value, 1.0);
            let annual_probability = Estimate { value, standard_error: rate.standard_error * (1.0 - value) };
            DriftExceedance { drift, count: lives.eventful.iter().map(passes).sum(), annual_probability }
        };
        CaseSummary {
            aftershocks: self.cases[case].aftershocks,
            snow_participation: self.cases[case].snow_participation,
            periods: self.ledger.periods_years.iter().enumerate().map(period).collect(),
            drift_exceedance: self.drift_limits.iter().enumerate().map(exceedance).collect(),
        }
    }
}
