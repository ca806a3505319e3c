//! The annual probabilities of incipient damage and collapse of a bilinear system (Hong and Hong, eqs. 5 to 10).
//!
//! H. P. Hong and P. Hong, "Reliability of bilinear SDOF systems subjected to earthquake loading".

use super::Variable;
use super::ductility::DemandLaw;
use crate::numerics::random::Stream;
use crate::numerics::{Lognormal, normal};

/// The quadrature's step in the strength's logarithm, and how many it takes down from 1.
const LOG_STEP: f64 = 0.01;
const STEPS: usize = 1500;

pub struct BilinearSystem {
    pub law: DemandLaw,
    /// The ductility demand over its mean.
    pub demand_scatter: Variable,
    pub capacity: Variable,
    /// Yield displacement over the year's peak elastic displacement, for a design strength ratio of 1.
    pub unit_strength: Lognormal,
}

/// Equations 8 and 10, for a design strength ratio of 1.
pub fn unit_strength(return_period_years: f64, hazard_cov: f64, yield_cov: f64) -> Lognormal {
    let (hazard, strength) = (Lognormal::with_mean(1.0, hazard_cov), Lognormal::with_mean(1.0, yield_cov));
    let design_over_median = hazard.quantile(1.0 - 1.0 / return_period_years) / hazard.median;
    Lognormal { median: strength.median * design_over_median, dispersion: hazard.dispersion.hypot(strength.dispersion) }
}

/// The probability of collapse in each step of strength, which no design changes.
pub struct Quadrature {
    unit_strength: Lognormal,
    collapsing: Vec<f64>,
}

impl BilinearSystem {
    /// Equation 8.
    pub fn p_damage(&self, design_ratio: f64) -> f64 {
        self.unit_strength.cdf(1.0 / design_ratio)
    }

    pub fn quadrature(&self) -> Quadrature {
        let capacities = self.capacity.nodes();
        let collapsing = |step: usize| {
            let mean_demand = self.law.mean((-LOG_STEP * (step as f64 + 0.5)).exp());
            capacities
                .iter()
                .map(|(capacity, weight)| weight * self.demand_scatter.exceeding(capacity / mean_demand))
                .sum()
        };
        Quadrature { unit_strength: self.unit_strength, collapsing: (0..STEPS).map(collapsing).collect() }
    }

    /// The paper's five steps: how many of `samples` years with damage bring collapse.
    pub fn simulate(&self, design_ratio: f64, samples: usize, stream: &mut Stream) -> usize {
        let p_damage = self.p_damage(design_ratio);
        let collapses = |_: &usize| {
            let strength = design_ratio * self.unit_strength.at_normal(normal::quantile(stream.uniform() * p_damage));
            let demand = self.law.mean(strength) * self.demand_scatter.at_normal(stream.normal());
            demand >= self.capacity.at_normal(stream.normal())
        };
        (0..samples).filter(collapses).count()
    }
}

impl Quadrature {
    /// Equation 9. The last step takes all weaker systems.
    pub fn p_collapse(&self, design_ratio: f64) -> f64 {
        let weaker = |step: usize| self.unit_strength.cdf((-LOG_STEP * step as f64).exp() / design_ratio);
        let (mut total, mut left) = (0.0, weaker(0));
        for (step, collapsing) in self.collapsing.iter().enumerate() {
            let next = if step + 1 < STEPS { weaker(step + 1) } else { 0.0 };
            total += collapsing * (left - next);
            left = next;
        }
        total
    }
}
