//! Lives simulated event by event (Yin 2010, chapters 5 and 6). Hazard, structure and loss meet only in a [`Shock`]:
//! the hazard says when and how hard, the structure adds its demands, and the costs read them.
//!
//! Y.-J. Yin (2010), Risk analysis of light-frame wood construction due to multiple hazards, dissertation, Michigan
//! Technological University.

mod charges;
mod costs;
mod queue;
mod repair;
mod shaking;
mod shock;
mod summary;

pub use costs::{Costs, Ledger};
pub use shaking::{ShakenStructure, Work};
pub use shock::Effect;
pub use summary::{CaseSummary, LifeTotals, PeriodSummary};

use crate::hazard::main_shocks::{Earthquake, Seismicity, branch};
use crate::hazard::snow::{DAYS_IN_WINTER, Roof, SnowModel};
use crate::numerics::clusters::Clusters;
use crate::numerics::random::Stream;
use shock::{Chain, Shock};
use std::ops::Range;

/// The streams that an earthquake's seed gives.
const RECORD_STREAM: u64 = 0;
const DAMAGE_STREAM: u64 = 1;
/// Of a life's seed for snow, whose other streams are its winters.
const STRENGTH_STREAM: u64 = u64::MAX;

/// One of the ways in which the same lives are lived.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Case {
    pub aftershocks: bool,
    pub snow_participation: f64,
}

pub struct Simulation {
    pub seismicity: Seismicity,
    pub snow: Option<(SnowModel, Roof)>,
    pub structure: ShakenStructure,
    /// Of the structure's records.
    pub pairs: Clusters,
    pub ledger: Ledger,
    pub cases: Vec<Case>,
    pub drift_limits: Vec<f64>,
    pub seed: u64,
}

/// A shock as it was lived through, in the first draw of damage.
pub struct Event {
    pub quake: Earthquake,
    pub record: usize,
    pub snow_kg: f64,
    pub effect: Effect,
    pub state: usize,
    pub loss_ratio: f64,
}

/// The chains of many lives, and for each life and case, which of them are its own.
#[derive(Default)]
struct Batch {
    chains: Vec<Chain>,
    lives: Vec<Vec<Vec<usize>>>,
}

impl Simulation {
    /// The totals of those lives in which anything happened. A life depends on its number alone, not on its company.
    pub fn live(&self, lives: Range<usize>) -> (Vec<LifeTotals>, Work) {
        let mut batch = Batch::default();
        lives.clone().for_each(|life| self.add_life(life, &self.cases, &mut batch));
        let work = self.structure.shake(&mut batch.chains);
        let totals = |(life, cases): (usize, &Vec<Vec<usize>>)| {
            let of_case = |own: &Vec<usize>| {
                let outages: Vec<&[Shock]> = own.iter().flat_map(|&chain| batch.chains[chain].outages()).collect();
                self.ledger.totals(&outages, &self.drift_limits, &self.pairs)
            };
            LifeTotals { life, cases: cases.iter().map(of_case).collect() }
        };
        (lives.zip(&batch.lives).map(totals).filter(LifeTotals::is_eventful).collect(), work)
    }

    /// One life in the first case. Overlapping sequences come one after the other.
    pub fn events(&self, life: usize) -> Vec<Event> {
        let mut batch = Batch::default();
        self.add_life(life, &self.cases[..1], &mut batch);
        self.structure.shake(&mut batch.chains);
        let mut events = Vec::new();
        let outages: Vec<&[Shock]> = batch.chains.iter().flat_map(Chain::outages).collect();
        for (index, outage) in outages.iter().enumerate() {
            let event = |(shock, (state, loss_ratio)): (&Shock, (usize, f64))| {
                let Shock { quake, record, snow_kg, effect, .. } = shock.clone();
                Event { quake, record, snow_kg, effect, state, loss_ratio }
            };
            events.extend(outage.iter().zip(self.ledger.first_draw(&outages, index)).map(event));
        }
        events
    }

    fn add_life(&self, life: usize, cases: &[Case], batch: &mut Batch) {
        let shocks = self.shocks(life);
        let mut of_cases: Vec<Vec<usize>> = Vec::new();
        for case in cases {
            let felt = shocks.iter().filter(|shock| case.aftershocks || !shock.quake.is_aftershock);
            let felt = felt.map(|shock| Shock { snow_kg: shock.snow_kg * case.snow_participation, ..shock.clone() });
            let mut own = Vec::new();
            for (place, chain) in self.structure.chains(felt).into_iter().enumerate() {
                // In summer, or without an aftershock, cases share a chain, which is then shaken once.
                let mut earlier = of_cases.iter().filter_map(|chains| chains.get(place).copied());
                own.push(earlier.find(|&known| batch.chains[known] == chain).unwrap_or_else(|| {
                    batch.chains.push(chain);
                    batch.chains.len() - 1
                }));
            }
            of_cases.push(own);
        }
        batch.lives.push(of_cases);
    }

    /// With every aftershock, and all the snow on the roof.
    fn shocks(&self, life: usize) -> Vec<Shock> {
        let stream = &mut Stream::new(self.seed, life as u64);
        // A life starts on a random day of the year.
        let (snow_seed, start_in_winter) = (branch(stream), stream.uniform());
        let strength = self.structure.strength_of_life(Stream::new(snow_seed, STRENGTH_STREAM).uniform());
        let mut winter: Option<(u64, Vec<f64>)> = None;
        let mut snow_kg = |year: f64| {
            let Some((model, roof)) = &self.snow else { return 0.0 };
            let winters = year + start_in_winter;
            winter.take_if(|(known, _)| *known != winters as u64);
            let (_, days_kpa) = winter
                .get_or_insert_with(|| (winters as u64, model.winter_kpa(&mut Stream::new(snow_seed, winters as u64))));
            roof.snow_kg(days_kpa[(winters.fract() * DAYS_IN_WINTER as f64) as usize])
        };
        let shock = |quake: Earthquake| {
            let record = Stream::new(quake.seed, RECORD_STREAM).index(self.structure.record_count());
            Shock { strength, ..Shock::new(quake, record, snow_kg(quake.year)) }
        };
        self.seismicity.sample(self.ledger.horizon_years(), stream).into_iter().map(shock).collect()
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
