//! The fragility adjusted for the spectral shape of rare shaking.

use super::{CollapseProbabilities, CollapseRisk};
use crate::error::{Error, Fault, Result, require};
use crate::hazard::attenuation::AbrahamsonSilva;
use crate::motion::Measure;
use crate::numerics::clusters::Clusters;
use crate::reliability::collapse::FragilityErrors;
use crate::reliability::epsilon::{EpsilonRegression, epsilon};
use crate::reliability::statistics::{Regression, logarithms, picked};
use crate::study::analyses::ida::IdaFindings;
use crate::study::{Caution, CurveSource, Warnings};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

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

impl CollapseRisk {
    /// The measure, if every record has an epsilon for it.
    pub(super) fn epsilon_measure(&self) -> Result<Measure> {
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

    pub(super) fn adjusted(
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
}
