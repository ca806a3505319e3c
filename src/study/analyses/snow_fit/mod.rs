//! The filtered Poisson process fitted to a site's winters. Each job is one run of the genetic algorithm.

mod data;
mod findings;

pub use findings::{SnowFitFindings, SnowStatistic};

use crate::error::{Fault, Result, require};
use crate::hazard::snow::fit::{FitCost, SearchRanges, SearchSpace};
use crate::hazard::snow::genetic::{Evolution, Genes};
use crate::hazard::snow::statistics::Climate;
use crate::hazard::snow::{FilteredPoisson, SnowSite};
use crate::numerics::random::Stream;
use crate::numerics::sample::rising_order;
use crate::study::{Caution, Context, Plan, Warnings};
use data::{Observations, SnowData};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// The runs' winners are compared on this many times the winters of a search.
const FINAL_WINTERS_FACTOR: usize = 20;
/// A simulated winter takes about as long as this many spring steps.
const WINTER_STEPS: f64 = 1500.0;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SnowFitAnalysis {
    pub data: SnowData,
    #[serde(default)]
    pub cost: FitCost,
    #[serde(default)]
    pub ranges: SearchRanges,
    #[serde(default)]
    pub search: Evolution,
    /// Independent searches, the best of which is kept.
    #[serde(default = "usual_runs")]
    #[schemars(range(min = 1, max = 64))]
    pub runs: usize,
    /// The winters simulated to judge each candidate.
    #[serde(default = "usual_winters")]
    #[schemars(range(min = 50, max = 50_000))]
    pub simulated_winters: usize,
}

fn usual_runs() -> usize {
    4
}

fn usual_winters() -> usize {
    600
}

struct SnowFit {
    analysis: SnowFitAnalysis,
    recorded: Climate,
    observations: Observations,
    space: SearchSpace,
    seed: u64,
}

#[derive(Serialize, Deserialize)]
struct Search {
    best: FilteredPoisson,
    least_costs: Vec<f64>,
    /// On winters that all runs share and none searched on.
    final_cost: f64,
}

/// The stages of a fit, which share no winters.
#[derive(Clone, Copy)]
enum Stage {
    Breeding,
    Searching,
    Choosing,
    Checking,
    Showing,
}

impl SnowFitAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = SnowFitFindings> + use<>> {
        let warnings = &mut context.warnings;
        let (recorded, observations) = self.data.read(warnings).map_err(|error| error.within("analysis.data"))?;
        let by_days = self.cost == FitCost::SeasonAndDays;
        let (cause, remedy) =
            ("it needs daily loads, and the data have none", "Import daily loads, or use mean_and_spread");
        require(!by_days || recorded.cover.is_some(), Fault::Undecided, "analysis.cost", cause, remedy)?;
        let mut of_site = SearchRanges::default();
        if let SnowData::Site { site } = self.data {
            warnings.add(Caution::AssumedSnow, SnowSite::ASSUMED);
            of_site = site.ranges();
        } else if !by_days {
            warnings.add(
                Caution::ParametersUnfitted,
                "Maxima do not say how long snow lies, and the loss in earthquakes depends on it. Narrow the ranges of \
                 season_days and duration_days, or fit daily loads with the cost season_and_days.",
            );
        }
        let space =
            self.ranges.space(&of_site, recorded.mean_max_kpa).map_err(|error| error.within("analysis.ranges"))?;
        Ok(SnowFit { analysis: self.clone(), recorded, observations, space, seed: context.seed() })
    }
}

impl SnowFit {
    /// Seeds have 53 bits, which leaves those above for the stage and its part.
    fn seed_of(&self, stage: Stage, part: usize) -> u64 {
        self.seed | (stage as u64) << 53 | (part as u64) << 56
    }

    fn cost(&self, process: &FilteredPoisson, winters: usize, seed: u64) -> f64 {
        let cost = self.analysis.cost;
        let counted_by = (cost == FitCost::SeasonAndDays).then_some(self.recorded.mean_max_kpa);
        cost.between(&Climate::simulated(process, winters, seed, counted_by), &self.recorded)
    }
}

impl Plan for SnowFit {
    type Piece = Search;
    type Findings = SnowFitFindings;

    fn job_count(&self) -> usize {
        self.analysis.runs
    }

    fn spring_steps(&self) -> f64 {
        let SnowFitAnalysis { search, runs, simulated_winters, .. } = self.analysis;
        let candidates = search.population as f64 * (2.0 + 0.6 * search.generations as f64);
        runs as f64 * candidates * simulated_winters as f64 * WINTER_STEPS
    }

    fn run_job(&self, run: usize) -> Result<Search> {
        let SnowFitAnalysis { cost, search, simulated_winters, .. } = self.analysis;
        let seed = self.seed_of(Stage::Searching, run);
        let cost_of = |genes: &Genes| self.cost(&self.space.process(genes), simulated_winters, seed);
        let mut stream = Stream::new(self.seed_of(Stage::Breeding, run), 0);
        let (genes, least_costs) = search.minimise(&cost_of, cost.low_enough(&self.recorded), &mut stream);
        let best = self.space.process(&genes).rounded();
        let final_cost = self.cost(&best, FINAL_WINTERS_FACTOR * simulated_winters, self.seed_of(Stage::Choosing, 0));
        Ok(Search { best, least_costs, final_cost })
    }

    fn reduce(&self, searches: Vec<Search>, warnings: &mut Warnings) -> Result<SnowFitFindings> {
        let winner = rising_order(&searches.iter().map(|search| search.final_cost).collect::<Vec<_>>())[0];
        let (process, cost) = (searches[winner].best, searches[winner].final_cost);
        Ok(self.findings(process, cost, searches.into_iter().map(|search| search.least_costs).collect(), warnings))
    }
}
