//! The genetic algorithm of Yin (2010), section 4.4. Each gene runs from 0 to 1 across its parameter's range.

use crate::numerics::random::Stream;
use crate::numerics::sample::rising_order;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

pub type Genes = [f64; 6];

/// How two parents make two children.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "snake_case")]
pub enum Crossover {
    /// Both children lie between the parents (Yin's eqs. 4.9 and 4.10).
    RandomWeight,
    /// One lies between them and one beyond the better parent (eqs. 4.11 and 4.12).
    Heuristic,
}

/// The genetic algorithm's settings.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Evolution {
    pub crossover: Crossover,
    /// The share of genes drawn anew in each generation; Yin uses 0.05 to 0.1.
    #[schemars(range(min = 0, max = 0.5))]
    pub mutation_rate: f64,
    /// Candidates in each generation, the better half of which are kept.
    #[schemars(range(min = 8, max = 400))]
    pub population: usize,
    /// The search ends sooner if the fit is close enough.
    #[schemars(range(min = 1, max = 1000))]
    pub generations: usize,
}

impl Default for Evolution {
    fn default() -> Self {
        Self { crossover: Crossover::Heuristic, mutation_rate: 0.05, population: 24, generations: 40 }
    }
}

impl Crossover {
    fn children(self, mother: &Genes, father: &Genes, weight: f64) -> [Genes; 2] {
        let towards_father = match self {
            Self::RandomWeight => [1.0 - weight, weight],
            Self::Heuristic => [-weight, weight],
        };
        towards_father.map(|share| std::array::from_fn(|i| mother[i] + share * (father[i] - mother[i])))
    }
}

impl Evolution {
    /// The best genes, and the least cost at the start and after each generation.
    pub fn minimise(&self, cost: &dyn Fn(&Genes) -> f64, low_enough: f64, stream: &mut Stream) -> (Genes, Vec<f64>) {
        let mut members: Vec<(Genes, Option<f64>)> =
            (0..2 * self.population).map(|_| (std::array::from_fn(|_| stream.uniform()), None)).collect();
        let mut least_costs = Vec::new();
        loop {
            let costs: Vec<f64> = members.iter().map(|(genes, known)| known.unwrap_or_else(|| cost(genes))).collect();
            let order = rising_order(&costs);
            let kept = self.population / 2;
            members = order[..kept].iter().map(|&i| (members[i].0, Some(costs[i]))).collect();
            least_costs.push(costs[order[0]]);
            if costs[order[0]] <= low_enough || least_costs.len() > self.generations {
                return (members[0].0, least_costs);
            }
            while members.len() < self.population {
                let one = stream.index(kept);
                let other = (one + 1 + stream.index(kept - 1)) % kept;
                let (mother, father) = (&members[one.min(other)].0, &members[one.max(other)].0);
                members.extend(self.crossover.children(mother, father, stream.uniform()).map(|genes| (genes, None)));
            }
            // The best member is spared, so that the cost never rises. A gene out of range is drawn anew (eq. 4.13).
            for (genes, known) in &mut members[1..] {
                for gene in genes {
                    if stream.uniform() < self.mutation_rate || !(0.0..=1.0).contains(gene) {
                        (*gene, *known) = (stream.uniform(), None);
                    }
                }
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn children_follow_equations_4_9_to_4_12() {
        let first_genes = |crossover: Crossover| crossover.children(&[4.0; 6], &[8.0; 6], 0.25).map(|genes| genes[0]);
        assert_eq!(first_genes(Crossover::RandomWeight), [7.0, 5.0]);
        assert_eq!(first_genes(Crossover::Heuristic), [3.0, 5.0]);
    }

    #[test]
    fn both_crossovers_find_the_bottom_of_a_bowl_without_ever_losing_ground() {
        let bottom = [0.1, 0.9, 0.5, 0.3, 0.7, 0.2];
        let bowl = |genes: &Genes| genes.iter().zip(bottom).map(|(gene, at)| (gene - at).powi(2)).sum();
        for crossover in [Crossover::RandomWeight, Crossover::Heuristic] {
            let evolution = Evolution { crossover, generations: 300, ..Evolution::default() };
            let (best, costs) = evolution.minimise(&bowl, 1e-3, &mut Stream::new(1, 0));
            assert!(bowl(&best) <= 1e-3 && costs.len() < 300, "{best:?}");
            assert!(costs.windows(2).all(|pair| pair[1] <= pair[0]));
        }
    }
}
