//! The annual probabilities of damage and collapse of a bilinear system, by quadrature and by simulation.

use crate::error::{Error, Fault, Result, require};
use crate::numerics::random::Stream;
use crate::numerics::sample::Estimate;
use crate::numerics::{Lognormal, bisect, log_grid, normal};
use crate::reliability::ductility::{DemandCoefficients, DemandLaw};
use crate::reliability::incipient::{BilinearSystem, unit_strength};
use crate::reliability::{Distribution, Frechet, Variable, beta_of};
use crate::study::{Caution, Context, Plan, Warnings};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

const SAMPLES_IN_A_JOB: usize = 50_000;
/// The design strength ratios that a study may state, and among which a target is sought.
const DESIGN_RATIOS: [f64; 2] = [0.01, 100.0];

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct DuctilityReliabilityAnalysis {
    #[schemars(range(min = 0.05, max = 5))]
    pub period_s: f64,
    /// Hong and Hong's table covers 0.02 to 0.1.
    #[schemars(range(min = 0, max = 0.3))]
    pub damping_ratio: f64,
    /// Slope after yield, over the initial stiffness. Their table covers 0 to 0.1.
    #[schemars(range(min = 0, max = 0.5))]
    pub hardening: f64,
    /// Mean yield strength over the elastic demand of the design earthquake.
    #[schemars(range(min = 0.01, max = 100))]
    pub design_strength_ratio: f64,
    /// Of the design earthquake.
    #[schemars(range(min = 2, max = 100_000))]
    pub return_period_years: f64,
    /// Of a year's peak elastic demand: about 0.8 in western Canada, and 10 in the east.
    #[schemars(range(min = 0.1, max = 100))]
    pub hazard_cov: f64,
    #[schemars(range(min = 0, max = 1))]
    pub yield_cov: f64,
    pub ductility_capacity: Distribution,
    /// From record to record, at a given strength.
    #[schemars(range(min = 0.05, max = 3))]
    pub ductility_demand_cov: f64,
    pub ductility_demand_shape: DemandShape,
    /// From a `ductility_demand` analysis of your own records, in place of the paper's table.
    pub coefficients: Option<DemandCoefficients>,
    /// The annual reliability index against collapse for which the design strength is found.
    #[schemars(range(min = 0, max = 8))]
    pub target_beta: f64,
    /// Simulated years with damage.
    #[schemars(range(min = 100, max = 100_000_000))]
    pub samples: usize,
}

/// The distribution of ductility demand at a given strength.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum DemandShape {
    /// The paper's choice.
    Frechet,
    /// Convenient, but with a shorter tail.
    Lognormal,
}

impl Default for DuctilityReliabilityAnalysis {
    fn default() -> Self {
        Self {
            period_s: 0.5,
            damping_ratio: 0.05,
            hardening: 0.0,
            design_strength_ratio: 0.5,
            return_period_years: 475.0,
            hazard_cov: 2.0,
            yield_cov: 0.15,
            ductility_capacity: Distribution::Lognormal { mean: 4.0, cov: 0.5 },
            ductility_demand_cov: 0.8,
            ductility_demand_shape: DemandShape::Frechet,
            coefficients: None,
            target_beta: 3.0,
            samples: 100_000,
        }
    }
}

/// Probabilities are annual.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct DuctilityReliabilityFindings {
    /// Of yielding, in closed form.
    pub p_damage: f64,
    /// By quadrature.
    pub p_collapse: f64,
    pub simulated_p_collapse: Estimate,
    pub damage_beta: Option<f64>,
    pub collapse_beta: Option<f64>,
    pub design_strength_ratio: f64,
    pub target_beta: f64,
    /// The design strength ratio that meets the target. Absent if it lies outside 0.01 to 100.
    pub required_strength_ratio: Option<f64>,
    pub law: DemandLaw,
    pub designs: Vec<DesignReliability>,
}

#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct DesignReliability {
    pub strength_ratio: f64,
    pub p_damage: f64,
    pub p_collapse: f64,
}

struct DuctilityReliability {
    analysis: DuctilityReliabilityAnalysis,
    system: BilinearSystem,
    seed: u64,
}

impl DuctilityReliabilityAnalysis {
    pub(crate) fn plan(
        &self,
        context: &mut Context,
    ) -> Result<impl Plan<Findings = DuctilityReliabilityFindings> + use<>> {
        let coefficients = self.coefficients.or(DemandCoefficients::published(self.damping_ratio, self.hardening));
        let law = coefficients.map(|coefficients| coefficients.law(self.period_s)).ok_or_else(|| {
            Error::new(
                Fault::OutOfRange,
                if self.hardening > 0.1 { "analysis.hardening" } else { "analysis.damping_ratio" },
                "Hong and Hong's table covers dampings of 0.02 to 0.1 and hardenings up to 0.1",
                "Stay within it, or give coefficients from a ductility_demand analysis",
            )
        })?;
        let cause = "at this period they give a demand that does not grow as strength falls";
        require(
            law.beta > 0.0 && law.alpha1.is_normal(),
            Fault::Conflict,
            "analysis.coefficients",
            cause,
            "Fit them to periods around it",
        )?;
        if self.coefficients.is_none() && !DemandCoefficients::is_tabulated(self.damping_ratio, self.hardening) {
            context.warnings.add(Caution::TableInterpolated, "The damping or the hardening lies between the entries of Hong and Hong's table, which is interpolated.");
        }
        let system = BilinearSystem {
            law,
            demand_scatter: match self.ductility_demand_shape {
                DemandShape::Frechet => Variable::Frechet(Frechet::with_mean(1.0, self.ductility_demand_cov)),
                DemandShape::Lognormal => Variable::Lognormal(Lognormal::with_mean(1.0, self.ductility_demand_cov)),
            },
            capacity: self.ductility_capacity.variable(),
            unit_strength: unit_strength(self.return_period_years, self.hazard_cov, self.yield_cov),
        };
        Ok(DuctilityReliability { analysis: self.clone(), system, seed: context.seed() })
    }
}

impl Plan for DuctilityReliability {
    /// Collapses.
    type Piece = usize;
    type Findings = DuctilityReliabilityFindings;

    fn job_count(&self) -> usize {
        self.analysis.samples.div_ceil(SAMPLES_IN_A_JOB)
    }

    fn spring_steps(&self) -> f64 {
        200.0 * self.analysis.samples as f64
    }

    fn run_job(&self, index: usize) -> Result<usize> {
        let samples = (self.analysis.samples - index * SAMPLES_IN_A_JOB).min(SAMPLES_IN_A_JOB);
        Ok(self.system.simulate(
            self.analysis.design_strength_ratio,
            samples,
            &mut Stream::new(self.seed, index as u64),
        ))
    }

    fn reduce(&self, collapses: Vec<usize>, warnings: &mut Warnings) -> Result<DuctilityReliabilityFindings> {
        let DuctilityReliabilityAnalysis { design_strength_ratio, target_beta, samples, .. } = self.analysis;
        let quadrature = self.system.quadrature();
        let design = |strength_ratio: f64| DesignReliability {
            strength_ratio,
            p_damage: self.system.p_damage(strength_ratio),
            p_collapse: quadrature.p_collapse(strength_ratio),
        };
        let DesignReliability { p_damage, p_collapse, .. } = design(design_strength_ratio);
        let mut meets = |ratio: f64| quadrature.p_collapse(ratio) <= normal::cdf(-target_beta);
        let [weakest, strongest] = DESIGN_RATIOS;
        let required_strength_ratio =
            (!meets(weakest) && meets(strongest)).then(|| bisect(weakest, strongest, &mut meets));
        if required_strength_ratio.is_none() {
            warnings.add(
                Caution::TargetUnreached,
                "The design strength ratio that just meets the target lies outside 0.01 to 100.",
            );
        }
        let other = required_strength_ratio.unwrap_or(design_strength_ratio);
        let share = Estimate::share(collapses.iter().sum(), samples);
        Ok(DuctilityReliabilityFindings {
            p_damage,
            p_collapse,
            simulated_p_collapse: Estimate {
                value: share.value * p_damage,
                standard_error: share.standard_error * p_damage,
            },
            damage_beta: beta_of(p_damage),
            collapse_beta: beta_of(p_collapse),
            design_strength_ratio,
            target_beta,
            required_strength_ratio,
            law: self.system.law,
            designs: log_grid(design_strength_ratio.min(other) / 3.0, design_strength_ratio.max(other) * 3.0, 30)
                .into_iter()
                .map(design)
                .collect(),
        })
    }
}
