//! From what each motion did to the figures that an owner reads.

use super::HouseAnalysis;
use super::fields::RetrofitWork;
use super::findings::{BillOdds, Claim, HouseRisk, HouseScenario, InsuredRisk, RetrofitWorth};
use super::shaking::{Exposure, Levels, SCENARIO_LEVELS};
use crate::dynamics::Model;
use crate::hazard::{HazardCurve, probability_in};
use crate::loss::discounting::annuity;
use crate::loss::owner::{Consequences, payback_years, uncertainty};
use crate::numerics::log_grid;
use crate::numerics::sample::{Estimate, mean};
use crate::structure::Description;
use crate::structure::archetype::mass_kg;

const ROUND_SUM_SHARES: [f64; 3] = [0.02, 0.1, 0.5];
const CURVE_POINTS: usize = 40;

/// Anything that adds up over earthquakes.
type Figure<'a> = &'a dyn Fn(&Consequences) -> f64;

/// One house's exposure to each of the motions.
pub struct Tally<'a> {
    analysis: &'a HouseAnalysis,
    exposures: Vec<&'a Exposure>,
}

impl<'a> Tally<'a> {
    pub fn new(analysis: &'a HouseAnalysis, exposures: Vec<&'a Exposure>) -> Self {
        Self { analysis, exposures }
    }

    fn each_motion(&self, figure: &dyn Fn(&Exposure) -> f64) -> Vec<f64> {
        self.exposures.iter().map(|exposure| figure(exposure)).collect()
    }

    fn yearly_by_motion(&self, figure: Figure) -> Vec<f64> {
        self.each_motion(&|exposure| uncertainty::mean(exposure.yearly.each_ref().map(figure)))
    }

    fn yearly_by_strength(&self, figure: Figure) -> [f64; 3] {
        std::array::from_fn(|strength| mean(&self.each_motion(&|exposure| figure(&exposure.yearly[strength]))))
    }

    fn yearly(&self, figure: Figure) -> Estimate {
        Estimate::mean_of(&self.yearly_by_motion(figure))
    }

    /// Of at least once in the years. A weak house stays weak, so the strengths are mixed last.
    fn probability(&self, rate: Figure) -> Estimate {
        let years = self.analysis.years;
        let value = uncertainty::mean(self.yearly_by_strength(rate).map(|rate| probability_in(rate, years)));
        Estimate { value, standard_error: self.yearly(rate).standard_error * years * (1.0 - value) }
    }

    /// Repairs, contents and lodging.
    fn costs(&self, of: &Consequences) -> [f64; 3] {
        let HouseAnalysis { contents_value, lodging_per_day, .. } = self.analysis;
        [
            of.bills.mean() * self.analysis.rebuild_cost(),
            of.contents_lost * contents_value,
            of.days_away * lodging_per_day,
        ]
    }

    fn loss(&self, of: &Consequences) -> f64 {
        self.costs(of).iter().sum()
    }

    fn likely_range(&self, by_strength: [f64; 3]) -> [f64; 2] {
        let loss = &self.analysis.loss;
        uncertainty::likely_range(by_strength, loss.hazard_dispersion.hypot(loss.model_dispersion))
    }

    fn odds(&self, above: f64) -> BillOdds {
        BillOdds {
            above,
            probability: self.probability(&|year| year.bills.above(above / self.analysis.rebuild_cost())),
        }
    }

    pub fn extrapolated_share(&self) -> f64 {
        let all = self.yearly(&|year| year.bills.mean()).value;
        mean(&self.each_motion(&|exposure| exposure.extrapolated_loss)) / all.max(f64::MIN_POSITIVE)
    }

    pub fn risk(&self, hazard: &HazardCurve, levels: &Levels, model: &Model, structure: Description) -> HouseRisk {
        let (loss, rebuild_cost) = (self.yearly(&|year| self.loss(year)), self.analysis.rebuild_cost());
        let [annual_repairs, annual_contents, annual_lodging] =
            [0, 1, 2].map(|part| self.yearly(&|year| self.costs(year)[part]));
        let [moderate, severe] = [0, 1].map(|i| self.scenario(i, levels.levels_g[SCENARIO_LEVELS[i]], hazard));
        let curve_sums = log_grid(0.002 * rebuild_cost, 0.99 * rebuild_cost, CURVE_POINTS);
        HouseRisk {
            expected_annual_loss: loss.value,
            expected_annual_loss_standard_error: loss.standard_error,
            annual_loss_range: self.likely_range(self.yearly_by_strength(&|year| self.loss(year))),
            annual_repairs,
            annual_contents,
            annual_lodging,
            bill_odds: round_sums(rebuild_cost).map(|sum| self.odds(sum)).to_vec(),
            exceedance: curve_sums.into_iter().map(|sum| self.odds(sum)).collect(),
            collapse_probability: self.probability(&|year| year.falls + year.collapses),
            fall_probability: self.probability(&|year| year.falls),
            moderate,
            severe,
            insured: self.insured(),
            first_period_s: model.first_period_s(),
            floor_weights_kn: model.frame.storeys.iter().map(|storey| storey.mass_kg / mass_kg(1.0)).collect(),
            structure,
        }
    }

    fn scenario(&self, index: usize, level_g: f64, hazard: &HazardCurve) -> HouseScenario {
        let rebuild_cost = self.analysis.rebuild_cost();
        let estimate = |figure: Figure| Estimate::mean_of(&self.each_motion(&|each| figure(&each.scenarios[index])));
        let mut pooled = Consequences::default();
        for exposure in &self.exposures {
            pooled.add_weighted(&exposure.scenarios[index], 1.0 / self.exposures.len() as f64);
        }
        HouseScenario {
            level_g,
            probability: probability_in(hazard.rate_above(level_g), self.analysis.years),
            mean_bill: estimate(&|event| event.bills.mean() * rebuild_cost),
            bill_range: [0.1, 0.9].map(|probability| pooled.bills.quantile(probability) * rebuild_cost),
            collapse_probability: estimate(&|event| event.falls + event.collapses),
            mean_days_away: estimate(&|event| event.days_away),
        }
    }

    fn insured(&self) -> InsuredRisk {
        let (policy, rebuild_cost) = (self.analysis.policy(), self.analysis.rebuild_cost());
        let payout = |year: &Consequences| year.bills.expected(&|ratio| policy.payout(ratio * rebuild_cost));
        let premium = self.analysis.insurance.annual_premium.unwrap_or(0.0);
        let first_paid_bill = if policy.cover > 0.0 { policy.deductible() } else { rebuild_cost };
        InsuredRisk {
            claim_probability: self.odds(first_paid_bill).probability,
            annual_payout: self.yearly(&payout),
            annual_owner_cost: self.yearly(&|year| self.loss(year) - payout(year) + premium),
        }
    }

    /// Both houses met the same motions, so the saving is sharper than either loss.
    pub fn worth_of(&self, work: RetrofitWork, retrofitted: &Self) -> RetrofitWorth {
        let HouseAnalysis { years, discount_rate, retrofit, .. } = *self.analysis;
        let loss = |year: &Consequences| self.loss(year);
        let [before, after] = [self, retrofitted].map(|tally| tally.yearly_by_motion(&loss));
        let saving =
            Estimate::mean_of(&before.iter().zip(after).map(|(before, after)| before - after).collect::<Vec<_>>());
        let [before, after] = [self, retrofitted].map(|tally| tally.yearly_by_strength(&loss));
        let (factor, cost) = (annuity(discount_rate, years), retrofit.cost.unwrap_or(work.usual_cost()));
        RetrofitWorth {
            work,
            cost,
            annual_saving: saving,
            discounted_saving: Estimate {
                value: factor * saving.value,
                standard_error: factor * saving.standard_error,
            },
            discounted_saving_range: self.likely_range(std::array::from_fn(|i| factor * (before[i] - after[i]))),
            payback_years: payback_years(cost, saving.value, discount_rate),
        }
    }
}

pub fn claims(analysis: &HouseAnalysis) -> Vec<Claim> {
    let claim = |bill: f64| {
        let insurer_pays = analysis.policy().payout(bill);
        Claim { bill, insurer_pays, owner_pays: bill - insurer_pays }
    };
    round_sums(analysis.rebuild_cost()).into_iter().chain([analysis.rebuild_cost()]).map(claim).collect()
}

/// The nearest of 1, 2.5 or 5 times a power of ten.
fn round_sums(rebuild_cost: f64) -> [f64; 3] {
    ROUND_SUM_SHARES.map(|share| {
        let sum = share * rebuild_cost;
        let decade = 10_f64.powi(sum.log10().floor() as i32);
        decade * [1.0, 2.5, 5.0, 10.0][[1.58, 3.54, 7.07].partition_point(|&between| between < sum / decade)]
    })
}
