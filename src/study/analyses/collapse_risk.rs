//! The probability of collapse, from a fragility that is given or found by IDA.

use super::ida::{IdaFindings, tracing};
use super::usual_collapse_drift;
use crate::error::{Error, Fault, Result, require};
use crate::hazard::HazardCurve;
use crate::hazard::attenuation::AbrahamsonSilva;
use crate::ida::{CapacityRule, CollapseCounts, Fragility, IdaCurve};
use crate::motion::{Intensity, Measure};
use crate::numerics::clusters::Clusters;
use crate::numerics::{Lognormal, significant};
use crate::reliability::collapse::{
    FragilityErrors, PowerLawHazard, integrated_annual_probability, lifetime_probability, widened,
};
use crate::reliability::epsilon::{EpsilonRegression, epsilon};
use crate::reliability::statistics::{Regression, logarithms, picked};
use crate::study::hazard::{Hazard, fifty_years};
use crate::study::{Caution, Context, CurveSource, FragilityFindings, Plan, Warnings};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Assumed where neither the analysis nor a structure gives a period: that of Yin's house.
const USUAL_PERIOD_S: f64 = 0.25;
/// The factors by which a closed form is off when it gets a warning, and when it is withheld.
const OFF_THE_INTEGRAL: f64 = 1.25;
const FAR_FROM_INTEGRAL: f64 = 2.0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct CollapseRiskAnalysis {
    pub hazard: Hazard,
    #[serde(default = "fifty_years")]
    #[schemars(range(min = 0.01, max = 10_000))]
    pub years: f64,
    /// If left out, it is found by IDA of the structure.
    pub fragility: Option<GivenFragility>,
    /// Or it is fitted to these.
    pub counts: Option<CollapseCounts>,
    /// The spread of capacity from uncertain materials. Yin finds 0.18.
    #[serde(default)]
    #[schemars(range(min = 0, max = 2))]
    pub resistance_dispersion: f64,
    /// The spread of capacity from the model's own errors. Yin assumes 0.2 to 0.6.
    #[serde(default)]
    #[schemars(range(min = 0, max = 2))]
    pub model_dispersion: f64,
    /// The maximum considered earthquake. If left out, the hazard's level at 2% in 50 years.
    #[schemars(range(min = 0.001, max = 100))]
    pub mce_g: Option<f64>,
    /// Also adjusts the fragility for the spectral shape of rare shaking.
    pub epsilon: Option<EpsilonTarget>,
    #[serde(default)]
    pub intensity: Intensity,
    #[serde(default)]
    pub capacity: CapacityRule,
    /// A run that reaches this drift has collapsed.
    #[serde(default = "usual_collapse_drift")]
    #[schemars(range(min = 0.001, max = 1))]
    pub collapse_drift: f64,
}

/// A lognormal collapse fragility.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct GivenFragility {
    #[schemars(range(min = 0.001, max = 100))]
    pub median_g: f64,
    /// From record to record.
    #[schemars(range(min = 0, max = 2))]
    pub dispersion: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct EpsilonTarget {
    /// How many standard deviations above the median the shaking that causes collapse is taken to be.
    #[schemars(range(min = -4, max = 4))]
    pub target: f64,
    /// If left out, it is fitted to the records, whose epsilons come from Abrahamson and Silva (1997).
    pub regression: Option<EpsilonRegression>,
}

impl Default for EpsilonTarget {
    fn default() -> Self {
        Self { target: 2.0, regression: None }
    }
}

/// The leading probabilities are those of all the dispersions together, without the adjustment for epsilon.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct CollapseRiskFindings {
    #[serde(flatten)]
    pub risk: CollapseProbabilities,
    pub records_only: CollapseProbabilities,
    pub with_resistance: CollapseProbabilities,
    pub epsilon: Option<EpsilonFindings>,
    pub years: f64,
    pub mce_g: f64,
    pub intensity: Intensity,
    pub hazard: HazardCurve,
    /// The hazard's own, or else one through its levels at 475 and 2,475 years.
    pub power_law: Option<PowerLawHazard>,
    pub ida: Option<IdaFindings>,
    /// The fit to the study's counts.
    pub counts: Option<FragilityFindings>,
}

/// Standard errors come from the limited number of records, and are absent for a given fragility.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct CollapseProbabilities {
    /// In closed form where the hazard is a power law and that form holds, and otherwise by integration.
    pub annual_probability: f64,
    pub annual_standard_error: Option<f64>,
    pub lifetime_probability: f64,
    pub lifetime_standard_error: Option<f64>,
    pub mce_probability: f64,
    pub mce_standard_error: Option<f64>,
    /// Absent where it is off by a factor of 2 or more.
    pub closed_form_annual_probability: Option<f64>,
    pub integrated_annual_probability: f64,
    pub median_g: f64,
    pub dispersion: f64,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct EpsilonFindings {
    pub target: f64,
    pub regression: EpsilonRegression,
    pub c1_standard_error: Option<f64>,
    pub r_squared: Option<f64>,
    /// Of the records that reached their capacity.
    pub epsilons: Vec<f64>,
    pub capacities_g: Vec<f64>,
    pub records_only: CollapseProbabilities,
    pub all_sources: CollapseProbabilities,
}

struct CollapseRisk {
    analysis: CollapseRiskAnalysis,
    /// Without curves where the fragility is given.
    source: CurveSource,
    hazard: HazardCurve,
    power_law: Option<PowerLawHazard>,
    mce_g: f64,
    seed: u64,
}

/// A fragility, with its errors unless it was given.
type Uncertain = (Lognormal, Option<FragilityErrors>);

fn uncertain(fragility: &Fragility) -> Uncertain {
    (fragility.lognormal(), Some(FragilityErrors::of(fragility)))
}

impl CollapseRiskAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = CollapseRiskFindings> + use<>> {
        let (cause, remedy) = ("the fragility is given too", "Leave one of them out");
        require(self.fragility.is_none() || self.counts.is_none(), Fault::Conflict, "analysis.counts", cause, remedy)?;
        let source = if self.fragility.is_some() || self.counts.is_some() {
            CurveSource::Imported { curves: Vec::new(), intensity: self.intensity_of_given(context)? }
        } else {
            CurveSource::new(context, self.intensity, tracing(self.capacity, self.collapse_drift)?)?
        };
        let hazard = source.hazard(&self.hazard, &mut context.warnings)?;
        let power_law = self.hazard.power_law().map(|(k0, k)| PowerLawHazard { k0, k });
        let plan = CollapseRisk {
            analysis: self.clone(),
            source,
            power_law: power_law.or_else(|| PowerLawHazard::fitted(&hazard)),
            mce_g: self.mce_g.unwrap_or_else(|| self.hazard.mce_g(&hazard, &mut context.warnings)),
            hazard,
            seed: context.seed(),
        };
        if self.epsilon.is_some_and(|epsilon| epsilon.regression.is_none()) {
            plan.epsilon_measure()?;
        }
        Ok(plan)
    }

    /// Only a site's curve depends on the period.
    fn intensity_of_given(&self, context: &mut Context) -> Result<Intensity> {
        if self.intensity.measure().is_some() || !matches!(self.hazard, Hazard::Preset { .. } | Hazard::Zip { .. }) {
            Ok(self.intensity)
        } else if context.has_structure() {
            Ok(self.intensity.or_at_period(context.model()?.first_period_s()))
        } else {
            context.warnings.add(
                Caution::AssumedPeriod,
                "No period is stated, so the fragility is assumed to be for Sa at 0.25 s.",
            );
            Ok(self.intensity.or_at_period(USUAL_PERIOD_S))
        }
    }
}

impl CollapseRisk {
    /// The measure, if every record has an epsilon for it.
    fn epsilon_measure(&self) -> Result<Measure> {
        let has_origins = self.source.count() > 0 && (0..self.source.count()).all(|i| self.source.origin(i).is_some());
        let cause = "it needs IDA under records that each state their origin: magnitude, distance and soil";
        require(
            has_origins,
            Fault::Conflict,
            "analysis.epsilon",
            cause,
            "Use a built-in suite and no given fragility, or give the regression",
        )?;
        self.source.intensity().measure().filter(|&measure| AbrahamsonSilva::covers(measure)).ok_or_else(|| {
            Error::new(
                Fault::Unsupported,
                "analysis.intensity",
                "the attenuation model has no epsilon for it",
                "Use PGA, or Sa up to 5 s",
            )
        })
    }

    /// Nothing where the power law is far from the hazard over the levels that matter.
    fn closed_form(&self, fragility: Lognormal) -> Option<PowerLawHazard> {
        let integrated = integrated_annual_probability(&self.hazard, fragility, 0.0);
        let is_near =
            |closed: f64| closed <= FAR_FROM_INTEGRAL * integrated && integrated <= FAR_FROM_INTEGRAL * closed;
        self.power_law.filter(|power_law| is_near(power_law.annual_probability(fragility)))
    }

    /// With `added` dispersion.
    fn probabilities(&self, (of_records, errors): Uncertain, added: f64) -> CollapseProbabilities {
        let fragility = widened(of_records, added);
        let closed_form = self.closed_form(fragility);
        let figures = |of_records: Lognormal| {
            let fragility = widened(of_records, added);
            let annual = match closed_form.filter(|_| self.analysis.hazard.power_law().is_some()) {
                Some(power_law) => power_law.annual_probability(fragility),
                None => integrated_annual_probability(&self.hazard, fragility, 0.0),
            };
            [annual, lifetime_probability(annual, self.analysis.years), fragility.cdf(self.mce_g)]
        };
        let error = |i: usize| errors.map(|errors| errors.carried_to(of_records, &|shifted| figures(shifted)[i]));
        let [annual_probability, lifetime_probability, mce_probability] = figures(of_records);
        CollapseProbabilities {
            annual_probability,
            annual_standard_error: error(0),
            lifetime_probability,
            lifetime_standard_error: error(1),
            mce_probability,
            mce_standard_error: error(2),
            closed_form_annual_probability: closed_form.map(|power_law| power_law.annual_probability(fragility)),
            integrated_annual_probability: integrated_annual_probability(&self.hazard, fragility, 0.0),
            median_g: fragility.median,
            dispersion: fragility.dispersion,
        }
    }

    fn added_dispersion(&self) -> f64 {
        self.analysis.resistance_dispersion.hypot(self.analysis.model_dispersion)
    }

    fn adjusted(
        &self,
        asked: EpsilonTarget,
        ida: Option<&IdaFindings>,
        warnings: &mut Warnings,
    ) -> Result<EpsilonFindings> {
        let (mut epsilons, mut capacities_g, mut pairs) = (Vec::new(), Vec::new(), Clusters::singles(0));
        if let (None, Some(ida), CurveSource::Solver { set, .. }) = (asked.regression, ida, &self.source) {
            let measure = self.epsilon_measure()?;
            let model = AbrahamsonSilva::new(measure);
            pairs = self.source.pairs(ida.records.len(), warnings).only(&|i| ida.records[i].capacity_g.is_some());
            for (motion, record) in set.motions.iter().zip(&ida.records) {
                let Some((origin, capacity_g)) = motion.origin().zip(record.capacity_g) else { continue };
                epsilons.push(epsilon(&model, origin, motion.measure(measure)));
                capacities_g.push(capacity_g);
            }
            require(
                epsilons.len() >= 3,
                Fault::Undecided,
                "analysis.epsilon",
                "fewer than three records reach their capacity",
                "Use more records",
            )?;
            warnings.add(
                Caution::AssumedSites,
                "For epsilon, a Vs30 under 600 m/s is assumed to be deep soil, and no record to be on a hanging wall.",
            );
            if epsilons.iter().all(|&epsilon| epsilon < asked.target) {
                warnings.add(
                    Caution::EpsilonExtrapolated,
                    "The target epsilon is above that of every record, so the adjustment is extrapolated.",
                );
            }
        }
        let regression = asked.regression.unwrap_or_else(|| EpsilonRegression::fit(&epsilons, &capacities_g));
        let error = |statistic: &dyn Fn(EpsilonRegression) -> f64| {
            let refitted =
                |picks: &[usize]| EpsilonRegression::fit(&picked(&epsilons, picks), &picked(&capacities_g, picks));
            let redrawn = || pairs.bootstrap(self.seed, &|picks| statistic(refitted(picks))).standard_error;
            asked.regression.is_none().then(redrawn)
        };
        let errors =
            error(&|it| it.fragility(asked.target).median.ln()).zip(error(&|it| it.fragility(asked.target).dispersion));
        let errors = errors.map(|(median, dispersion)| FragilityErrors { median, dispersion, correlation: 0.0 });
        let adjusted = (regression.fragility(asked.target), errors);
        Ok(EpsilonFindings {
            target: asked.target,
            regression,
            c1_standard_error: error(&|it| it.c1),
            r_squared: errors.map(|_| Regression::new(&epsilons, &logarithms(&capacities_g)).r_squared),
            records_only: self.probabilities(adjusted, 0.0),
            all_sources: self.probabilities(adjusted, self.added_dispersion()),
            epsilons,
            capacities_g,
        })
    }

    fn warn(&self, risk: &CollapseProbabilities, warnings: &mut Warnings) {
        let fragility = Lognormal { median: risk.median_g, dispersion: risk.dispersion };
        let beyond = integrated_annual_probability(&self.hazard, fragility, self.hazard.last_given_g())
            / risk.integrated_annual_probability;
        if beyond > 0.01 {
            let percent = significant(100.0 * beyond, 2);
            warnings.add(
                Caution::HazardExtrapolated,
                format!(
                    "{percent}% of the risk is extrapolated: it comes from shaking past the end of the hazard curve."
                ),
            );
        }
        if self.hazard.event_rate() * fragility.cdf(self.hazard.levels_g()[0])
            > 0.02 * risk.integrated_annual_probability
        {
            warnings.add(Caution::HazardStartsHigh, "Collapse is possible under the hazard's weakest level. Integration leaves that out; the closed form does not.");
        }
        if let Some(power_law) = self.power_law {
            let ratio = power_law.annual_probability(fragility) / risk.integrated_annual_probability;
            if ratio.ln().abs() > OFF_THE_INTEGRAL.ln() {
                let fate =
                    risk.closed_form_annual_probability.map_or("so it is left out", |_| "so prefer the integral");
                let warning =
                    format!("The closed form's power law is far from the hazard at the levels that matter, {fate}.");
                warnings.add(Caution::ClosedFormMisleads, warning);
            }
        }
        if risk.annual_probability > 0.05 {
            warnings.add(
                Caution::HighAnnualRate,
                "The annual rate of collapse is taken for its probability, which overstates one as high as this.",
            );
        }
    }
}

impl Plan for CollapseRisk {
    type Piece = IdaCurve;
    type Findings = CollapseRiskFindings;

    fn job_count(&self) -> usize {
        self.source.count()
    }

    fn spring_steps(&self) -> f64 {
        self.source.spring_steps()
    }

    fn run_job(&self, index: usize) -> Result<IdaCurve> {
        Ok(self.source.curve(index))
    }

    fn reduce(&self, curves: Vec<IdaCurve>, warnings: &mut Warnings) -> Result<CollapseRiskFindings> {
        let (analysis, intensity) = (&self.analysis, self.source.intensity());
        let (mut ida, mut counts) = (None, None);
        let fragility = match (analysis.fragility, &analysis.counts) {
            (Some(GivenFragility { median_g, dispersion }), _) => (Lognormal { median: median_g, dispersion }, None),
            (None, Some(given)) => {
                let fit =
                    FragilityFindings::of_counts(given, warnings).map_err(|error| error.within("analysis.counts"))?;
                uncertain(counts.insert(fit).required("analysis.counts")?)
            }
            (None, None) => {
                let found =
                    IdaFindings::new(curves, &self.source, analysis.collapse_drift, analysis.capacity, warnings)?;
                uncertain(ida.insert(found).fit.required("records")?)
            }
        };
        let risk = self.probabilities(fragility, self.added_dispersion());
        self.warn(&risk, warnings);
        Ok(CollapseRiskFindings {
            risk,
            records_only: self.probabilities(fragility, 0.0),
            with_resistance: self.probabilities(fragility, analysis.resistance_dispersion),
            epsilon: analysis.epsilon.map(|asked| self.adjusted(asked, ida.as_ref(), warnings)).transpose()?,
            years: analysis.years,
            mce_g: self.mce_g,
            intensity,
            hazard: self.hazard.sampled(),
            power_law: self.power_law,
            ida,
            counts,
        })
    }
}
