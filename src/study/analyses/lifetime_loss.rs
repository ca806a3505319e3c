//! Loss from IDA curves and a hazard curve, for a house that is repaired before the next earthquake.

use super::ida::IdaFindings;
use crate::error::{Error, Result};
use crate::hazard::HazardCurve;
use crate::ida::{CapacityRule, IdaCurve, Tracing};
use crate::loss::annual::{self, EventExceedance};
use crate::loss::discounting::annuity;
use crate::loss::{DamageRule, LossDistribution, WholeBuilding};
use crate::motion::Intensity;
use crate::numerics::random::Stream;
use crate::numerics::significant;
use crate::study::hazard::{Hazard, fifty_years};
use crate::study::{Context, CurveSource, Plan, Warnings};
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
    pub ida: IdaFindings,
}

struct LifetimeLoss {
    analysis: LifetimeLossAnalysis,
    rule: WholeBuilding,
    hazard: HazardCurve,
    source: CurveSource,
    seed: u64,
}

impl LifetimeLossAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan + use<>> {
        let rule = self.damage.checked().map_err(|error| error.within("analysis.damage"))?.clone();
        let source = CurveSource::new(context, self.intensity, Tracing::new(rule.collapse_drift))?;
        let hazard = source.hazard(&self.hazard, &mut context.warnings)?;
        Ok(LifetimeLoss { analysis: self.clone(), rule, hazard, source, seed: context.seed() })
    }
}

impl Plan for LifetimeLoss {
    type Piece = IdaCurve;
    type Findings = LifetimeLossFindings;
    const PREVIEWS: bool = true;

    fn job_count(&self) -> usize {
        self.source.count()
    }

    fn spring_steps(&self) -> f64 {
        self.source.spring_steps() + 100.0 * self.analysis.lives as f64
    }

    fn run_job(&self, index: usize) -> Result<IdaCurve> {
        Ok(self.source.curve(index))
    }

    fn reduce(&self, curves: Vec<IdaCurve>, warnings: &mut Warnings) -> Result<LifetimeLossFindings> {
        let LifetimeLossAnalysis { years, discount_rate, value, lives, .. } = self.analysis;
        let annual = annual::integrate(&curves, &self.hazard, &self.rule);
        for (share, what) in [(annual.beyond_hazard_share, "the hazard curve"), (annual.beyond_ida_share, "the IDA curves")] {
            if share > 0.005 {
                let percent = significant(100.0 * share, 2);
                warnings.add(format!("{percent}% of the annual loss is extrapolated: it comes from shaking past the end of {what}."));
            }
        }
        let damaging_rate = annual.events.annual_rates[0];
        if damaging_rate * years * lives as f64 > MOST_DAMAGING_EVENTS {
            let cause = format!("it damages the structure {} times a year, too often to simulate", significant(damaging_rate, 2));
            return Err(Error::new("analysis.hazard", cause, "Raise its weakest level, or simulate fewer lives"));
        }
        let mut stream = Stream::new(self.seed, 0);
        let period = LossDistribution::new((0..lives).map(|_| annual.events.simulate_life(years, discount_rate, &mut stream)).collect());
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
            ida: IdaFindings::new(curves, self.source.intensity(), self.rule.collapse_drift, CapacityRule::default(), warnings)?,
        })
    }
}
