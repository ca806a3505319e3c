//! From the peak demands on a house to what its owner faces.

use super::bills::Bills;
use super::hazus::{self, CodeLevel, Fragility};
use crate::numerics::Lognormal;
use crate::numerics::sample::{largest, rising_order};
use serde::{Deserialize, Serialize};

/// Assumed. A cripple wall is a quarter of a storey's height and carries no finishes, so a drift that would wreck a
/// storey only cracks it. Its states are: cracked, cladding loose, to be re-clad, to be rebuilt under a shored house.
/// Drifts are multiples of the first, and costs shares of the last.
const CRIPPLE_WALL: Fragility = Fragility { medians: [1.0, 2.5, 5.0, 10.0], dispersion: 0.4 };
const CRIPPLE_WALL_COSTS: [f64; 4] = [0.025, 0.125, 0.3, 1.0];

/// Assumed: the share of the contents lost in each state of the acceleration-sensitive parts.
const CONTENTS_LOST: [f64; 4] = [0.01, 0.05, 0.25, 0.5];
/// Assumed: the share of each structural state's repair time for which nobody can live in the house.
const SHARE_OF_REPAIR_AWAY: [f64; 4] = [0.0, 0.5, 1.0, 1.0];

/// What an earthquake did to a house.
#[derive(Debug, Clone, PartialEq)]
pub enum Demands {
    Stood {
        cripple_wall_drift: Option<f64>,
        /// Of the storeys that are lived in, from the ground up.
        storey_drifts: Vec<f64>,
        /// From the lowest floor to the roof: one more than the storeys.
        floor_accelerations_g: Vec<f64>,
    },
    /// The cripple wall gave way, and the house dropped off its foundation.
    Fell,
    /// A storey gave way.
    Collapsed,
}

impl Demands {
    pub fn at_rest(storeys: usize, has_cripple_wall: bool) -> Self {
        Self::Stood {
            cripple_wall_drift: has_cripple_wall.then_some(0.0),
            storey_drifts: vec![0.0; storeys],
            floor_accelerations_g: vec![0.0; storeys + 1],
        }
    }

    /// Keeps the worse of each demand, when a standing house is shaken again.
    pub fn raise_to(&mut self, mut later: Self) {
        let (earlier_peaks, later_peaks) = (self.peaks(), later.peaks());
        later_peaks.into_iter().zip(earlier_peaks).for_each(|(later, earlier)| *later = later.max(*earlier));
        *self = later;
    }

    fn peaks(&mut self) -> Vec<&mut f64> {
        match self {
            Self::Stood { cripple_wall_drift, storey_drifts, floor_accelerations_g } => {
                cripple_wall_drift.iter_mut().chain(storey_drifts).chain(floor_accelerations_g).collect()
            }
            Self::Fell | Self::Collapsed => Vec::new(),
        }
    }
}

/// The outcome of one earthquake, or with rates for weights, of one year.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Consequences {
    pub bills: Bills,
    /// As a share of their value.
    pub contents_lost: f64,
    pub days_away: f64,
    /// The weight of the house dropping off its foundation.
    pub falls: f64,
    /// The weight of a storey giving way.
    pub collapses: f64,
}

impl Consequences {
    pub fn add_weighted(&mut self, other: &Self, weight: f64) {
        self.bills.add_weighted(&other.bills, weight);
        self.contents_lost += weight * other.contents_lost;
        self.days_away += weight * other.days_away;
        self.falls += weight * other.falls;
        self.collapses += weight * other.collapses;
    }
}

#[derive(Debug, Clone, Copy)]
pub struct HouseDamage {
    pub code_level: CodeLevel,
    pub cripple_wall_crack_drift: f64,
    /// The bill for rebuilding the cripple walls, over the rebuild cost.
    pub cripple_wall_cost_ratio: f64,
    /// The bill for a house that has dropped off its foundation, over the rebuild cost.
    pub fall_cost_ratio: f64,
}

impl HouseDamage {
    pub fn consequences(&self, demands: &Demands) -> Consequences {
        let wrecked = |ratio, contents_lost| {
            let mut bills = Bills::default();
            bills.add(ratio, 1.0);
            Consequences { bills, contents_lost, days_away: hazus::REPAIR_DAYS[3], falls: 0.0, collapses: 0.0 }
        };
        match demands {
            Demands::Stood { cripple_wall_drift, storey_drifts, floor_accelerations_g } => {
                self.of_standing_house(*cripple_wall_drift, storey_drifts, floor_accelerations_g)
            }
            Demands::Fell => Consequences { falls: 1.0, ..wrecked(self.fall_cost_ratio, CONTENTS_LOST[3]) },
            Demands::Collapsed => Consequences { collapses: 1.0, ..wrecked(1.0, 1.0) },
        }
    }

    /// Storeys hold equal shares of the value. Half of a storey's acceleration-sensitive parts feel its floor, and
    /// half its ceiling. Contents stand on the floor.
    fn of_standing_house(&self, cripple_wall_drift: Option<f64>, drifts: &[f64], floors_g: &[f64]) -> Consequences {
        let share = 1.0 / drifts.len() as f64;
        let (structure, fittings) = (self.code_level.structure(), self.code_level.acceleration_sensitive());
        let (mut repairs, mut contents, mut absence) = (Steps::default(), Steps::default(), Steps::default());
        for (&drift, floor_and_ceiling_g) in drifts.iter().zip(floors_g.windows(2)) {
            repairs.add(structure, drift, hazus::STRUCTURE_COSTS, share);
            repairs.add(hazus::DRIFT_SENSITIVE, drift, hazus::DRIFT_SENSITIVE_COSTS, share);
            for &acceleration_g in floor_and_ceiling_g {
                repairs.add(fittings, acceleration_g, hazus::ACCELERATION_SENSITIVE_COSTS, share / 2.0);
            }
            contents.add(fittings, floor_and_ceiling_g[0], CONTENTS_LOST, share);
        }
        if let Some(drift) = cripple_wall_drift {
            repairs.add(
                CRIPPLE_WALL,
                drift / self.cripple_wall_crack_drift,
                CRIPPLE_WALL_COSTS,
                self.cripple_wall_cost_ratio,
            );
        }
        let days_away = std::array::from_fn(|state| hazus::REPAIR_DAYS[state] * SHARE_OF_REPAIR_AWAY[state]);
        absence.add(structure, largest(drifts), days_away, 1.0);
        Consequences {
            bills: repairs.bills(),
            contents_lost: contents.mean(),
            days_away: absence.mean(),
            falls: 0.0,
            collapses: 0.0,
        }
    }
}

/// Each step from one damage state to the next: its chance, and what it adds to the cost.
#[derive(Default)]
struct Steps {
    chances: Vec<f64>,
    costs: Vec<f64>,
}

impl Steps {
    fn add(&mut self, fragility: Fragility, demand: f64, state_costs: [f64; 4], share: f64) {
        let mut cost_before = 0.0;
        for (median, cost) in fragility.medians.into_iter().zip(state_costs) {
            self.chances.push(Lognormal { median, dispersion: fragility.dispersion }.cdf(demand));
            self.costs.push(share * (cost - cost_before));
            cost_before = cost;
        }
    }

    fn mean(&self) -> f64 {
        self.chances.iter().zip(&self.costs).map(|(chance, cost)| chance * cost).sum()
    }

    /// One uniform number decides every step, as one builder made the whole house: a step brings all likelier ones.
    fn bills(&self) -> Bills {
        let mut bills = Bills::default();
        let (mut bill, mut rarer_chance) = (self.costs.iter().sum::<f64>(), 0.0);
        for step in rising_order(&self.chances) {
            bills.add(bill, self.chances[step] - rarer_chance);
            (bill, rarer_chance) = (bill - self.costs[step], self.chances[step]);
        }
        bills
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::numerics::random::Stream;

    const RULE: HouseDamage = HouseDamage {
        code_level: CodeLevel::High,
        cripple_wall_crack_drift: 0.01,
        cripple_wall_cost_ratio: 0.08,
        fall_cost_ratio: 0.67,
    };

    fn one_storey(cripple_wall_drift: Option<f64>, drift: f64, acceleration_g: f64) -> Consequences {
        let (storey_drifts, floor_accelerations_g) = (vec![drift], vec![acceleration_g; 2]);
        RULE.consequences(&Demands::Stood { cripple_wall_drift, storey_drifts, floor_accelerations_g })
    }

    #[test]
    fn matches_a_hand_calculation_from_the_hazus_tables() {
        // The chances of each state at 1.2% drift and 0.6 g, from a table of the normal distribution.
        let structure = 0.9970 * 0.005 + 0.5 * 0.018 + 0.0013 * 0.094;
        let drift_sensitive = 0.9860 * 0.01 + 0.7913 * 0.04 + 0.0711 * 0.2 + 0.0022 * 0.25;
        let acceleration_sensitive = 0.8760 * 0.005 + 0.5 * 0.022 + 0.1240 * 0.053 + 0.0104 * 0.186;
        let found = one_storey(None, 0.012, 0.6);
        assert!((found.bills.mean() - (structure + drift_sensitive + acceleration_sensitive)).abs() < 1e-4);
        assert!((found.days_away - (0.5 * 15.0 + 0.0013 * 75.0)).abs() < 0.01);
    }

    #[test]
    fn a_cripple_walls_drift_costs_far_less_than_a_storeys() {
        let (cripple_wall, storey) = (one_storey(Some(0.03), 0.0, 0.0), one_storey(None, 0.03, 0.0));
        assert!(cripple_wall.bills.mean() > 0.0 && cripple_wall.bills.mean() < storey.bills.mean() / 10.0);
    }

    #[test]
    fn loss_rises_with_demand_and_stops_at_replacement() {
        let mut stream = Stream::new(3, 0);
        for _ in 0..200 {
            let [cripple_wall, drift, acceleration_g] = [0.2, 0.1, 4.0].map(|most| most * stream.uniform().powi(2));
            let less = one_storey(Some(cripple_wall), drift, acceleration_g).bills;
            let more = one_storey(Some(1.1 * cripple_wall), 1.1 * drift, 1.1 * acceleration_g).bills;
            assert!(less.mean() < more.mean() && more.mean() <= 1.0 && more.above(0.0) < 1.0 + 1e-9);
        }
        assert!((one_storey(Some(9.0), 9.0, 900.0).bills.mean() - 1.0).abs() < 1e-9);
    }
}
