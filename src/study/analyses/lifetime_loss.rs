//! Loss from IDA curves and a hazard curve, for a house that is repaired before the next earthquake.

use super::ida::IdaFindings;
use crate::dynamics::Model;
use crate::error::{Error, Fault, Result};
use crate::hazard::HazardCurve;
use crate::ida::{CapacityRule, IdaCurve, Tracing};
use crate::loss::annual::{AnnualLoss, DemandCurve, EventExceedance, RecordLoss};
use crate::loss::damage::DamageModel;
use crate::loss::discounting::annuity;
use crate::loss::uncertainty::strength_of_life;
use crate::loss::{DamageRule, LossDistribution};
use crate::motion::Intensity;
use crate::numerics::random::Stream;
use crate::numerics::significant;
use crate::study::hazard::{Hazard, fifty_years};
use crate::study::{Caution, Context, CurveSource, Plan, Warnings, warn_of_first_level};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const MOST_DAMAGING_EVENTS: f64 = 3e8;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct LifetimeLossAnalysis {
    #[serde(default)]
    pub intensity: Intensity,
    pub hazard: Hazard,
    #[serde(default)]
    pub damage: DamageRule,
    /// The period over which losses add up.
    #[serde(default = "fifty_years")]
    #[schemars(range(min = 0.01, max = 1000))]
    pub years: f64,
    /// A loss at time t counts `(1 + rate)^-t`.
    #[serde(default = "yins_discount_rate")]
    #[schemars(range(min = 0, max = 0.5))]
    pub discount_rate: f64,
    /// The cost of replacing the house, in any currency.
    #[schemars(range(min = 0, max = 1e12))]
    pub value: Option<f64>,
    /// How many lifetimes are simulated.
    #[serde(default = "usual_lives")]
    #[schemars(range(min = 100, max = 10_000_000))]
    pub lives: usize,
}

pub fn yins_discount_rate() -> f64 {
    0.035
}

fn usual_lives() -> usize {
    50_000
}

/// Ratios are shares of the value.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct LifetimeLossFindings {
    /// By integration, and not discounted.
    pub expected_annual_loss_ratio: f64,
    /// From the limited number of records.
    #[schemars(with = "Option<f64>")]
    pub expected_annual_loss_standard_error: f64,
    /// In the currency of the value.
    pub expected_annual_loss: Option<f64>,
    /// The discounted mean over the period, from the simulated lives. Its standard error is in `period`.
    pub mean_loss_ratio: f64,
    /// The same mean by integration.
    pub integrated_mean_loss_ratio: f64,
    /// The chance of any loss in the period. Its standard error is in `period`.
    pub probability_of_loss: f64,
    pub years: f64,
    pub value: Option<f64>,
    pub event_exceedance: EventExceedance,
    pub period: LossDistribution,
    pub hazard: HazardCurve,
    /// Of the typical structure, where the damage model varies its strength.
    pub ida: IdaFindings,
}

struct LifetimeLoss {
    analysis: LifetimeLossAnalysis,
    damage: Box<dyn DamageModel>,
    /// Each with its probability, the typical one first. Imported curves have no model.
    strengths: Vec<(Option<Model>, f64)>,
    hazard: HazardCurve,
    source: CurveSource,
    seed: u64,
}

impl LifetimeLossAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = LifetimeLossFindings> + use<>> {
        let source = CurveSource::new(context, self.intensity, Tracing::new(self.damage.collapse_drift()))?;
        let (damage, strengths) = context.damage(&self.damage, source.model())?;
        let mut strengths: Vec<_> = strengths.into_iter().map(|(model, weight)| (Some(model), weight)).collect();
        strengths.resize(strengths.len().max(1), (None, 1.0));
        let hazard = source.hazard(&self.hazard, &mut context.warnings)?;
        Ok(LifetimeLoss { analysis: self.clone(), damage, strengths, hazard, source, seed: context.seed() })
    }
}

impl Plan for LifetimeLoss {
    /// One record, at each strength.
    type Piece = Vec<(IdaCurve, RecordLoss)>;
    type Findings = LifetimeLossFindings;
    const PREVIEWS: bool = true;

    fn job_count(&self) -> usize {
        self.source.count()
    }

    fn spring_steps(&self) -> f64 {
        self.source.spring_steps() * self.strengths.len() as f64 + 100.0 * self.analysis.lives as f64
    }

    fn run_job(&self, index: usize) -> Result<Self::Piece> {
        let of_strength = |(model, _): &(Option<Model>, f64)| {
            let (curve, runs) = self.source.demands(index, model.as_ref());
            let demands = DemandCurve::new(&curve, &runs, self.damage.collapse_drift());
            let loss = RecordLoss::integrate(&demands, &self.hazard, &*self.damage);
            (curve, loss)
        };
        Ok(self.strengths.iter().map(of_strength).collect())
    }

    fn reduce(&self, records: Vec<Self::Piece>, warnings: &mut Warnings) -> Result<LifetimeLossFindings> {
        let LifetimeLossAnalysis { years, discount_rate, value, lives, .. } = self.analysis;
        let weights = || self.strengths.iter().map(|(_, weight)| *weight);
        let pairs = self.source.pairs(records.len(), warnings);
        let annual_loss = |of_record: &dyn Fn(&Self::Piece) -> RecordLoss| {
            AnnualLoss::over(&records.iter().map(of_record).collect::<Vec<_>>(), &pairs, self.damage.loss_ratios())
        };
        let annual = annual_loss(&|strengths| {
            let mut mixed = RecordLoss::default();
            strengths.iter().zip(weights()).for_each(|((_, loss), weight)| mixed.add_weighted(loss, weight));
            mixed
        });
        for (code, share, what) in [
            (Caution::HazardExtrapolated, annual.beyond_hazard_share, "the hazard curve"),
            (Caution::CurvesExtrapolated, annual.beyond_ida_share, "the IDA curves"),
        ] {
            if share > 0.005 {
                let percent = significant(100.0 * share, 2);
                let warning = format!(
                    "{percent}% of the annual loss is extrapolated: it comes from shaking past the end of {what}."
                );
                warnings.add(code, warning);
            }
        }
        warn_of_first_level(&self.hazard, annual.first_level_share, warnings);
        let damaging_rate = annual.events.annual_rates[0];
        if damaging_rate * years * lives as f64 > MOST_DAMAGING_EVENTS {
            let cause = format!(
                "it damages the structure {} times a year, too often to simulate",
                significant(damaging_rate, 2)
            );
            return Err(Error::new(
                Fault::TooLarge,
                "analysis.hazard",
                cause,
                "Raise its weakest level, or simulate fewer lives",
            ));
        }
        let events: Vec<EventExceedance> = (0..self.strengths.len())
            .map(|strength| annual_loss(&|record| record[strength].1.clone()).events)
            .collect();
        let (mut stream, mut builders) = (Stream::new(self.seed, 0), Stream::new(self.seed, 1));
        let life = |_| {
            events[strength_of_life(weights(), builders.uniform())].simulate_life(years, discount_rate, &mut stream)
        };
        let period = annual.distribution((0..lives).map(life).collect(), years, discount_rate);
        let curves = records.into_iter().map(|mut strengths| strengths.swap_remove(0).0).collect();
        Ok(LifetimeLossFindings {
            expected_annual_loss_ratio: annual.expected_ratio.value,
            expected_annual_loss_standard_error: annual.expected_ratio.standard_error,
            expected_annual_loss: value.map(|value| value * annual.expected_ratio.value),
            mean_loss_ratio: period.mean.value,
            integrated_mean_loss_ratio: annual.expected_ratio.value * annuity(discount_rate, years),
            probability_of_loss: period.probability_of_loss.value,
            years,
            value,
            event_exceedance: annual.events,
            period,
            hazard: self.hazard.sampled(),
            ida: IdaFindings::new(
                curves,
                &self.source,
                self.damage.collapse_drift(),
                CapacityRule::default(),
                warnings,
            )?,
        })
    }
}
