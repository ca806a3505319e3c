//! From drifts to money: damage states, repair and downtime (Yin 2010, sections 5.2.3 and 6.5).

use super::DAMAGE_STREAM;
use super::charges::Charges;
use super::shock::{Effect, Shock};
use super::summary::{CaseTotals, PeriodTotals};
use crate::error::{Error, Fault, Result, require};
use crate::hazard::main_shocks::{DAYS_IN_YEAR, Earthquake};
use crate::loss::damage::{DamageModel, DamageRule};
use crate::loss::discounting::{annuity, present_value};
use crate::numerics::Lognormal;
use crate::numerics::clusters::Clusters;
use crate::numerics::random::Stream;
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// No uniform number is this small, so a shock with a lesser chance of damage needs no draws.
const NO_CHANCE: f64 = 1e-17;

/// What damage costs, in any one currency.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct Costs {
    /// The cost of replacing the house. The default is Yin's, of chapter 5.
    #[schemars(range(min = 1, max = 1e12))]
    pub value: f64,
    /// Lost only in a collapse. Losses are reported as shares of the house and its contents together.
    #[schemars(range(min = 0, max = 1e12))]
    pub contents_value: f64,
    /// For each damage state, the cost of each day until repair, or without `repair_days` until the next shock.
    /// A collapse has none.
    #[schemars(length(max = 10), inner(range(min = 0, max = 1e9)))]
    pub downtime_per_day: Vec<f64>,
    /// Prices repairs by wall area, in place of the damage states' loss ratios.
    pub wall_repair: Option<WallRepair>,
}

impl Default for Costs {
    fn default() -> Self {
        Self { value: 450_000.0, contents_value: 0.0, downtime_per_day: Vec::new(), wall_repair: None }
    }
}

/// Lognormal repair costs. The defaults are Yin's table 6.2, in US dollars.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(default, deny_unknown_fields)]
pub struct WallRepair {
    /// Assumed: the default is the whole outside of Yin's house, openings included.
    #[schemars(range(min = 0.1, max = 1e6))]
    pub wall_area_m2: f64,
    /// The area that each median cost repairs.
    #[schemars(range(min = 0.1, max = 1000))]
    pub unit_area_m2: f64,
    /// One for each damage state.
    #[schemars(length(min = 1, max = 10), inner(range(min = 0, max = 1e9)))]
    pub median_costs: Vec<f64>,
    #[schemars(range(min = 0, max = 2))]
    pub dispersion: f64,
}

impl Default for WallRepair {
    fn default() -> Self {
        Self { wall_area_m2: 77.3, unit_area_m2: 5.95, median_costs: vec![131.0, 254.0, 377.0], dispersion: 0.3 }
    }
}

impl Costs {
    pub fn check(&self, rule: &DamageRule) -> Result<()> {
        let downtime = Some(("downtime_per_day", &self.downtime_per_day)).filter(|(_, costs)| !costs.is_empty());
        let repairs = self.wall_repair.as_ref().map(|walls| ("wall_repair.median_costs", &walls.median_costs));
        for (place, costs) in downtime.into_iter().chain(repairs) {
            let DamageRule::WholeBuilding(rule) = rule else {
                let cause = "it needs the damage states of a whole building, and a house's repairs have none";
                return Err(Error::new(Fault::Conflict, place, cause, "Leave it out, or choose whole_building damage"));
            };
            let cause = "their number differs from that of the damage states";
            require(costs.len() == rule.median_drifts.len(), Fault::Conflict, place, cause, "Give one for each")?;
            require(costs.is_sorted(), Fault::Unordered, place, "they fall", "List the states from the lightest up")?;
        }
        Ok(())
    }

    pub fn total_value(&self) -> f64 {
        self.value + self.contents_value
    }
}

/// Prices the shocks of a life, once for each draw of the inner loop of Yin's figure 5.11.
pub struct Ledger {
    pub damage: Box<dyn DamageModel>,
    pub costs: Costs,
    pub discount_rate: f64,
    /// In rising order.
    pub periods_years: Vec<f64>,
    pub draws: usize,
}

/// A step to a worse state. Sums are shares of the total value.
struct Worsening {
    draw: usize,
    shock: usize,
    state: usize,
    repair: f64,
    /// The change in the yearly cost of downtime that is laid to main shocks, and to aftershocks.
    downtime: [f64; 2],
}

#[derive(Clone, Copy, Default)]
struct Condition {
    state: usize,
    repairs_owed: f64,
    downtime: [f64; 2],
}

impl Ledger {
    pub fn horizon_years(&self) -> f64 {
        self.periods_years[self.periods_years.len() - 1]
    }

    /// Each outage runs from one repair to the next, and passes each drift limit at most once.
    pub(super) fn totals(&self, outages: &[&[Shock]], drift_limits: &[f64], pairs: &Clusters) -> CaseTotals {
        let (mut periods, mut charges) = (vec![PeriodTotals::default(); self.periods_years.len()], Charges::default());
        for (index, outage) in outages.iter().enumerate() {
            let mut ends_years = Vec::new();
            self.assess(outage, self.draws, &mut |step| {
                if ends_years.is_empty() {
                    ends_years.extend(self.periods_years.iter().map(|&years| downtime_end(outages, index, years)));
                }
                let mut parts = [0.0; 4];
                for ((totals, &years), &end_year) in periods.iter_mut().zip(&self.periods_years).zip(&ends_years) {
                    parts = self.present_parts(&step, outage[step.shock].quake, end_year, years);
                    totals.add(step.draw, self.draws, parts);
                }
                charges.add(pairs.of(outage[step.shock].record), parts.iter().sum());
            });
        }
        let passes = |limit: &f64| {
            let mut passes = Charges::default();
            let firsts = outages.iter().filter_map(|outage| outage.iter().find(|shock| shock.drift() >= *limit));
            firsts.for_each(|shock| passes.add(pairs.of(shock.record), 1.0));
            passes
        };
        CaseTotals { periods, charges, exceedances: drift_limits.iter().map(passes).collect() }
    }

    /// The state after each shock of one of a life's outages, and the present value of what it cost.
    pub(super) fn first_draw(&self, outages: &[&[Shock]], index: usize) -> Vec<(usize, f64)> {
        let (outage, years) = (outages[index], self.horizon_years());
        let mut after = vec![(0, 0.0); outage.len()];
        self.assess(outage, 1, &mut |step| {
            let parts = self.present_parts(&step, outage[step.shock].quake, downtime_end(outages, index, years), years);
            after[step.shock..].fill((step.state, 0.0));
            after[step.shock].1 = parts.iter().sum();
        });
        after
    }

    /// Repair and downtime of main shocks, then of aftershocks, within a period (eqs. 5.5, 5.6 and 6.14).
    fn present_parts(&self, step: &Worsening, quake: Earthquake, end_year: f64, years: f64) -> [f64; 4] {
        if quake.year >= years {
            return [0.0; 4];
        }
        let today = present_value(self.discount_rate, quake.year);
        let until_end = annuity(self.discount_rate, (end_year - quake.year).max(0.0));
        let [of_main, of_aftershock] = if quake.is_aftershock { [0.0, step.repair] } else { [step.repair, 0.0] };
        [of_main, step.downtime[0] * until_end, of_aftershock, step.downtime[1] * until_end].map(|part| part * today)
    }

    /// One uniform number picks each shock's state, and the house keeps the worst (table 5.1).
    fn assess(&self, outage: &[Shock], draws: usize, worsen: &mut dyn FnMut(Worsening)) {
        let mut conditions = Vec::new();
        for (index, shock) in outage.iter().enumerate() {
            let Effect::Shaken(demands) = &shock.effect else { continue };
            let chances = self.damage.assess(demands).chances;
            if chances[0] < NO_CHANCE {
                continue;
            }
            let loss_ratios = self.damage.loss_ratios();
            let mut stream = Stream::new(shock.quake.seed, DAMAGE_STREAM);
            conditions.resize(draws, Condition::default());
            for (draw, before) in conditions.iter_mut().enumerate() {
                let (severity, price_quantile) = (stream.uniform(), stream.uniform());
                let state = chances.partition_point(|&chance| severity <= chance);
                if state > before.state {
                    let after = self.worsened(before, state, &loss_ratios, price_quantile, shock.quake.is_aftershock);
                    let downtime = [0, 1].map(|cause| after.downtime[cause] - before.downtime[cause]);
                    worsen(Worsening {
                        draw,
                        shock: index,
                        state,
                        repair: after.repairs_owed - before.repairs_owed,
                        downtime,
                    });
                    *before = after;
                }
            }
        }
    }

    fn worsened(
        &self,
        before: &Condition,
        state: usize,
        loss_ratios: &[f64],
        price_quantile: f64,
        by_aftershock: bool,
    ) -> Condition {
        if state == loss_ratios.len() {
            return Condition { state, repairs_owed: 1.0, downtime: [0.0; 2] };
        }
        let costs = &self.costs;
        let repair = costs.wall_repair.as_ref().map_or(loss_ratios[state - 1] * costs.value, |walls| {
            let median = walls.median_costs[state - 1] * walls.wall_area_m2 / walls.unit_area_m2;
            Lognormal { median, dispersion: walls.dispersion }.quantile(price_quantile).min(costs.value)
        });
        let yearly = costs.downtime_per_day.get(state - 1).unwrap_or(&0.0) * DAYS_IN_YEAR / costs.total_value();
        let mut downtime = before.downtime;
        downtime[usize::from(by_aftershock)] = yearly - downtime[usize::from(!by_aftershock)];
        Condition { state, repairs_owed: before.repairs_owed.max(repair / costs.total_value()), downtime }
    }
}

/// When the downtime of one of a life's outages ends, within a period. Without a time to repair it runs from shock to
/// shock (eq. 5.9): up to the next main shock, which finds the house as new, or else up to the period's last shock.
fn downtime_end(outages: &[&[Shock]], index: usize, years: f64) -> f64 {
    let repair_year = outages[index][outages[index].len() - 1].repair_year;
    if repair_year.is_finite() {
        return repair_year.min(years);
    }
    let within = |shock: &Shock| Some(shock.quake.year).filter(|&year| year < years);
    let last_shock = || outages.iter().copied().flatten().filter_map(within).fold(0.0, f64::max);
    outages.get(index + 1).and_then(|next| within(&next[0])).unwrap_or_else(last_shock)
}
