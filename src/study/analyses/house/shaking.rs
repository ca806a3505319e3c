//! One motion's time histories of one house, and what they add up to over the hazard.

use super::HouseAnalysis;
use super::shock::Shock;
use crate::dynamics::{Model, Options, Outcome, Run, Shaker};
use crate::error::{Error, Result};
use crate::hazard::HazardCurve;
use crate::loss::owner::uncertainty::{STRENGTH_WEIGHTS, strength_factors};
use crate::loss::owner::{Consequences, Demands, HouseDamage};
use crate::motion::Motion;
use crate::numerics::sample::largest;
use crate::structure::Building;
use crate::structure::archetype::{House, mass_kg};
use serde::{Deserialize, Serialize};

const LEVEL_COUNT: usize = 16;
/// The levels that stand for a moderate and a severe earthquake.
pub const SCENARIO_LEVELS: [usize; 2] = [7, 11];
/// Sa at the reference period, with peak ground accelerations near 0.2 and 0.6 g.
const SCENARIO_LEVELS_G: [f64; 2] = [0.45, 1.35];

/// The strengths at which every motion is run, each standing for the earthquakes nearest to it.
pub struct Levels {
    pub levels_g: Vec<f64>,
    annual_rates: Vec<f64>,
    last_given_g: f64,
}

impl Levels {
    /// `factor` turns Sa at the reference period into the hazard's measure. The last level takes all that is stronger.
    pub fn new(hazard: &HazardCurve, factor: f64) -> Self {
        let ([moderate, severe], [moderate_g, severe_g]) = (SCENARIO_LEVELS.map(|i| i as f64), SCENARIO_LEVELS_G);
        let at = |i: f64| factor * moderate_g * (severe_g / moderate_g).powf((i - moderate) / (severe - moderate));
        let rate_from = |i: usize| if i < LEVEL_COUNT { hazard.rate_above(at(i as f64 - 0.5)) } else { 0.0 };
        Self {
            levels_g: (0..LEVEL_COUNT).map(|i| at(i as f64)).collect(),
            annual_rates: (0..LEVEL_COUNT).map(|i| rate_from(i) - rate_from(i + 1)).collect(),
            last_given_g: hazard.last_given_g(),
        }
    }
}

/// What one motion does to one house.
#[derive(Default, Serialize, Deserialize)]
pub struct Exposure {
    /// To the weak, the typical and the strong house.
    pub yearly: [Consequences; 3],
    /// In a moderate and a severe earthquake.
    pub scenarios: [Consequences; 2],
    /// The yearly loss ratio that comes from past the end of the hazard curve.
    pub extrapolated_loss: f64,
}

/// One state that the house may be in.
struct Variant {
    model: Model,
    strength: usize,
    share_of_year: f64,
}

/// A house as it is, or as retrofitted.
pub struct Subject {
    pub house: House,
    pub building: Building,
    /// Of typical strength, and without snow.
    pub typical: Model,
    variants: Vec<Variant>,
    damage: HouseDamage,
    price_dispersion: f64,
}

impl Subject {
    pub fn new(house: House, analysis: &HouseAnalysis) -> Result<Self> {
        let building = house.building();
        let frame = building.frame().map_err(|error| error.within("analysis.construction"))?;
        let model = |frame| {
            Model::new(frame).map_err(|_| {
                let remedy = "Bring its wall lengths, its weights or the snow nearer to the usual ones";
                Error::new("analysis.construction", "a house built like this would not stand", remedy)
            })
        };
        let snow = analysis.snow.map_or((0.0, 0.0), |snow| (snow.load_kpa, snow.share_of_year));
        let mut variants = Vec::new();
        for (strength, factor) in strength_factors(analysis.loss.strength_dispersion).into_iter().enumerate() {
            for (load_kpa, share_of_year) in [(0.0, 1.0 - snow.1), snow] {
                let mut frame = frame.clone().with_strength_factor(factor);
                let roof = frame.storeys.len() - 1;
                frame.storeys[roof].mass_kg += mass_kg(load_kpa * house.footprint_m2());
                if share_of_year > 0.0 {
                    variants.push(Variant { model: model(frame)?, strength, share_of_year });
                }
            }
        }
        let damage = analysis.damage();
        let price_dispersion = analysis.loss.price_dispersion;
        Ok(Self { house, building, typical: model(frame)?, variants, damage, price_dispersion })
    }

    pub fn runs_per_shock(&self) -> usize {
        self.variants.len() * LEVEL_COUNT
    }

    pub fn expose(&self, shocks: &[Shock], levels: &Levels, options: Options) -> Result<Exposure> {
        let mut exposure = Exposure::default();
        for (index, demands) in self.shake(shocks, &levels.levels_g, options)?.iter().enumerate() {
            let (variant, level) = (&self.variants[index / LEVEL_COUNT], index % LEVEL_COUNT);
            let event = self.damage.consequences(demands);
            let (rate, weight) =
                (levels.annual_rates[level], STRENGTH_WEIGHTS[variant.strength] * variant.share_of_year);
            exposure.yearly[variant.strength].add_weighted(&event, variant.share_of_year * rate);
            if let Some(scenario) = SCENARIO_LEVELS.iter().position(|&chosen| chosen == level) {
                exposure.scenarios[scenario].add_weighted(&event, weight);
            }
            if levels.levels_g[level] > levels.last_given_g {
                exposure.extrapolated_loss += weight * rate * event.bills.mean();
            }
        }
        for consequences in exposure.yearly.iter_mut().chain(&mut exposure.scenarios) {
            consequences.bills = consequences.bills.scattered(self.price_dispersion);
        }
        Ok(exposure)
    }

    /// The worst demands over the shocks in turn, for each variant at each level. Each shock starts from the last one's damage.
    fn shake(&self, shocks: &[Shock], levels_g: &[f64], options: Options) -> Result<Vec<Demands>> {
        let mut worst =
            vec![Demands::at_rest(self.house.storeys, self.house.has_cripple_wall()); self.runs_per_shock()];
        let mut standing: Vec<_> = (0..worst.len()).map(|index| (index, None)).collect();
        for shock in shocks {
            let ground_g = largest(&shock.motion.components().map(|part| part.record.pga_g()).collect::<Vec<_>>());
            let scale = |index: usize| levels_g[index % LEVEL_COUNT] * shock.unit_factor;
            let runs = standing.iter().map(|(index, damage)| Run {
                model: &self.variants[index / LEVEL_COUNT].model,
                scale: scale(*index),
                start: Option::as_ref(damage),
            });
            let ends = Shaker::new(&shock.motion, options).shake_and_keep(&runs.collect::<Vec<_>>());
            for ((index, _), (outcome, damage)) in std::mem::take(&mut standing).into_iter().zip(ends) {
                if outcome.demands().is_some() {
                    standing.push((index, Some(damage)));
                }
                worst[index].raise_to(self.demands(outcome, scale(index) * ground_g, &shock.motion)?);
            }
        }
        Ok(worst)
    }

    fn demands(&self, outcome: Outcome, ground_g: f64, motion: &Motion) -> Result<Demands> {
        match outcome {
            Outcome::Survived(peaks) => {
                let (mut storey_drifts, mut floor_accelerations_g) = (peaks.storey_drifts, peaks.floor_accelerations_g);
                let cripple_wall_drift = self.house.has_cripple_wall().then(|| storey_drifts.remove(0));
                if cripple_wall_drift.is_none() {
                    floor_accelerations_g.insert(0, ground_g);
                }
                Ok(Demands::Stood { cripple_wall_drift, storey_drifts, floor_accelerations_g })
            }
            Outcome::Collapsed { storey: 0, .. } if self.house.has_cripple_wall() => Ok(Demands::Fell),
            Outcome::Collapsed { .. } => Ok(Demands::Collapsed),
            Outcome::Diverged { .. } => {
                let cause = format!("the time history of \"{}\" failed numerically", motion.name);
                Err(Error::new("analysis", cause, "Set solver.max_step_s to 0.0005, or leave that record out"))
            }
        }
    }
}
