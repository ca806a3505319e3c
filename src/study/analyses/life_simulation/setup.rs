//! From a study's fields to a simulation: the checks across fields, the warnings, and the size of a job.

use super::{LifeSimulation, LifeSimulationAnalysis, LifeSimulationFindings};
use crate::dynamics::Model;
use crate::error::{Error, Fault, Result, require};
use crate::hazard::HazardCurve;
use crate::hazard::attenuation::AbrahamsonSilva;
use crate::hazard::main_shocks::{DAYS_IN_YEAR, Seismicity};
use crate::hazard::snow::{SnowModel, SnowSite};
use crate::loss::damage::DamageModel;
use crate::loss::life::{Case, Ledger, ShakenStructure, Simulation};
use crate::motion::{Intensity, Measure, ScaledSet};
use crate::numerics::sample::sorted;
use crate::numerics::significant;
use crate::study::{Caution, Context, Plan, Warnings, pairs_of};

const MOST_SHOCKS_IN_A_LIFE: f64 = 20_000.0;
const MOST_AFTERSHOCKS_IN_A_SEQUENCE: f64 = 20_000.0;
/// In 4-byte numbers: 160 MB.
const MOST_TOTALS: f64 = 4e7;
/// Besides its draws, a period's totals take as much room as this many numbers.
const OVERHEAD_OF_A_PERIOD: f64 = 20.0;
/// With this many independent chains of shocks for each record, the queues fill their vectors.
const CHAINS_A_RECORD: f64 = 20.0;
const MOST_SHOCKS_IN_A_JOB: f64 = 200_000.0;
const MOST_LIVES_IN_A_JOB: f64 = 20_000.0;
/// A draw of damage takes about as long as this many spring steps.
const DRAW_STEPS: f64 = 3.0;

impl LifeSimulationAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = LifeSimulationFindings> + use<>> {
        let model = context.model()?;
        let (damage, strengths) = context.damage(&self.damage, Some(&model))?;
        let ledger = self.ledger(damage)?;
        let set = context.scaled_motions(&model, self.intensity)?;
        let (intensity, sa_over_pga) = (set.intensity, self.sa_over_pga(&set)?);
        let seismicity = self.seismicity(&set, sa_over_pga, &mut context.warnings)?;
        self.check_directions(&model, &set)?;
        self.check_snow(&model, &mut context.warnings)?;
        let options = context.options(ledger.damage.collapse_drift());
        let simulation = Simulation {
            seismicity,
            snow: self.snow.as_ref().map(|snow| (snow.model, snow.roof)),
            pairs: pairs_of(&set.motions, set.motions.len(), &mut context.warnings),
            structure: ShakenStructure::new(strengths, set, options, self.both_directions, self.repair_days),
            ledger,
            cases: self.cases(),
            drift_limits: sorted(self.drift_limits.clone()),
            seed: context.seed(),
        };
        let (shocks_a_life, lives_in_a_job) = self.size(&simulation)?;
        let steps_a_shock = simulation.structure.spring_steps_a_shock() + DRAW_STEPS * self.damage_draws as f64;
        let spring_steps_a_life = shocks_a_life * steps_a_shock;
        Ok(LifeSimulation {
            analysis: self.clone(),
            simulation,
            intensity,
            sa_over_pga,
            spring_steps_a_life,
            lives_in_a_job,
        })
    }

    fn ledger(&self, damage: Box<dyn DamageModel>) -> Result<Ledger> {
        self.costs.check(&self.damage).map_err(|error| error.within("analysis.costs"))?;
        let is_lived = self.shown_life.is_none_or(|life| life < self.lives);
        require(
            is_lived,
            Fault::OutOfRange,
            "analysis.shown_life",
            "there are not so many lives",
            "Count from 0 to one less than lives",
        )?;
        let mut periods_years = sorted([&[self.years], &self.other_years[..]].concat());
        periods_years.dedup();
        Ok(Ledger {
            damage,
            costs: self.costs.clone(),
            discount_rate: self.discount_rate,
            periods_years,
            draws: self.damage_draws,
        })
    }

    fn sa_over_pga(&self, set: &ScaledSet) -> Result<Option<f64>> {
        if !self.hazard_in_pga {
            return Ok(None);
        }
        let is_spectral = |measure: &Measure| !measure.periods_s().is_empty();
        let Some(sa) = set.intensity.measure().filter(is_spectral).filter(|_| self.hazard.is_some()) else {
            let cause = "it needs a hazard curve, and records that are scaled by Sa";
            return Err(Error::new(Fault::Conflict, "analysis.hazard_in_pga", cause, "Turn it off, or give both"));
        };
        let total = |measure| set.motions.iter().map(|motion| motion.measure(measure)).sum::<f64>();
        Ok(Some(total(sa) / total(Measure::Pga)))
    }

    fn seismicity(&self, set: &ScaledSet, sa_over_pga: Option<f64>, warnings: &mut Warnings) -> Result<Seismicity> {
        self.source.check().map_err(|error| error.within("analysis.source"))?;
        let measure = set.intensity.measure().unwrap_or(Measure::Pga);
        let is_attenuated = self.hazard.is_none() || self.aftershocks.is_some();
        let is_covered = !is_attenuated || AbrahamsonSilva::covers(measure);
        let cause = "Abrahamson and Silva give only peak ground acceleration, and Sa up to 5 s";
        require(is_covered, Fault::Unsupported, "analysis.intensity", cause, "Scale by one of those")?;
        let curve = self.curve(if sa_over_pga.is_some() { Intensity::Pga {} } else { set.intensity }, warnings)?;
        if is_attenuated {
            let ground = if self.source.deep_soil { "deep soil" } else { "rock" };
            let which = if curve.is_some() { "Aftershocks come" } else { "Earthquakes come" };
            let (least, most) = (self.source.min_magnitude, self.source.max_magnitude);
            let (nearest, furthest) = (self.source.min_distance_km, self.source.max_distance_km);
            warnings.add(
                Caution::AssumedSource,
                format!(
                    "{which} from an assumed source, with main shocks of magnitude {least} to {most} at {nearest} to \
                 {furthest} km, and the site on {ground}."
                ),
            );
        }
        if let Some(omori) = self.aftershocks {
            if !self.source.aftershocks_at_same_distance && self.source.min_distance_km < self.source.max_distance_km {
                warnings.add(
                    Caution::AftershockDistances,
                    "Each aftershock draws a distance of its own, so a far main shock can have near aftershocks. Real \
                     ones lie along its rupture, and add less: set source.aftershocks_at_same_distance.",
                );
            }
            let most = omori.expected_count(omori.before_next(f64::INFINITY).duration_days, self.source.max_magnitude);
            let cause =
                format!("the largest main shock would have {} of them, and the limit is 20,000", significant(most, 2));
            require(
                most <= MOST_AFTERSHOCKS_IN_A_SEQUENCE,
                Fault::TooLarge,
                "analysis.aftershocks",
                &cause,
                "Raise min_magnitude",
            )?;
        }
        let curve = curve.map(|curve| (curve, sa_over_pga.unwrap_or(1.0)));
        Ok(Seismicity::new(self.source, curve, self.aftershocks, measure))
    }

    fn curve(&self, intensity: Intensity, warnings: &mut Warnings) -> Result<Option<HazardCurve>> {
        let Some(hazard) = &self.hazard else { return Ok(None) };
        let cause = "the hazard curve has a rate of its own";
        require(
            self.source.annual_rate.is_none(),
            Fault::Conflict,
            "analysis.source.annual_rate",
            cause,
            "Leave one of them out",
        )?;
        let (measure, checked) =
            (intensity.measure().unwrap_or(Measure::Pga), hazard.check_measure(intensity, warnings));
        let curve =
            checked.and_then(|()| hazard.curve(measure, warnings)).map_err(|error| error.within("analysis.hazard"))?;
        let last_g = curve.last_given_g();
        if curve.rate_above(last_g) * self.years * self.lives as f64 >= 1.0 {
            warnings.add(
                Caution::HazardExtrapolated,
                format!("The hazard curve is extrapolated past {} g, for some of the shocks.", significant(last_g, 3)),
            );
        }
        Ok(Some(curve))
    }

    fn check_directions(&self, model: &Model, set: &ScaledSet) -> Result<()> {
        let is_single = !model.frame.is_oscillator && set.motions.iter().all(|motion| motion.components().count() == 1);
        let cause = "it needs a building that is shaken by one component at a time";
        let remedy = "Turn it off, or use a building and set records.direction to \"x\"";
        require(is_single || !self.both_directions, Fault::Conflict, "analysis.both_directions", cause, remedy)
    }

    fn check_snow(&self, model: &Model, warnings: &mut Warnings) -> Result<()> {
        let Some(snow) = &self.snow else { return Ok(()) };
        snow.model.check().map_err(|error| error.within("analysis.snow.model"))?;
        if matches!(snow.model, SnowModel::Preset { .. }) {
            warnings.add(Caution::AssumedSnow, SnowSite::ASSUMED);
        }
        warnings.add(
            Caution::AssumedSnow,
            format!(
                "On the roof's {} m², each kPa of ground snow adds {} kg to the structure's {} kg. Only its effect in \
             earthquakes is counted, not whether the roof can carry it.",
                snow.roof.area_m2,
                significant(snow.roof.snow_kg(1.0), 3),
                significant(model.frame.mass_kg(), 3)
            ),
        );
        Ok(())
    }

    /// The first has everything that the study asks for, and the last has no aftershocks or snow.
    fn cases(&self) -> Vec<Case> {
        let mut participations: Vec<f64> = Vec::new();
        for &share in self.snow.iter().flat_map(|snow| &snow.participation) {
            if share > 0.0 && !participations.contains(&share) {
                participations.push(share);
            }
        }
        participations.push(0.0);
        let choices = if self.aftershocks.is_some() { &[true, false][..] } else { &[false] };
        let with = |&aftershocks: &bool| {
            participations.iter().map(move |&snow_participation| Case { aftershocks, snow_participation })
        };
        choices.iter().flat_map(with).collect()
    }

    /// The mean number of shocks in a life over all cases, and the number of lives in a job.
    fn size(&self, simulation: &Simulation) -> Result<(f64, usize)> {
        let Simulation { seismicity, structure, ledger, cases, .. } = simulation;
        let main_shocks = seismicity.main_shocks_a_year() * ledger.horizon_years();
        let aftershocks = main_shocks * seismicity.aftershocks_a_main_shock();
        let cause =
            format!("a life would have {} shocks, and the limit is 20,000", significant(main_shocks + aftershocks, 2));
        let remedy = "Count fewer weak earthquakes, or shorten the period";
        require(main_shocks + aftershocks <= MOST_SHOCKS_IN_A_LIFE, Fault::TooLarge, "analysis", &cause, remedy)?;
        let totals = (cases.len() * ledger.periods_years.len()) as f64 * (ledger.draws as f64 + OVERHEAD_OF_A_PERIOD);
        let cause =
            format!("with these draws, cases and periods, {} lives fill the memory", (MOST_TOTALS / totals).floor());
        require(
            totals * self.lives as f64 <= MOST_TOTALS,
            Fault::TooLarge,
            "analysis.lives",
            &cause,
            "Ask for fewer lives or damage_draws",
        )?;

        let shocks: f64 = cases.iter().map(|case| main_shocks + f64::from(case.aftershocks) * aftershocks).sum();
        // A main shock starts a chain if no other came within the time to repair.
        let repair_years = self.repair_days.unwrap_or(0.0) / DAYS_IN_YEAR;
        let chains = (main_shocks * (-seismicity.main_shocks_a_year() * repair_years).exp()).max(main_shocks.min(1.0));
        let enough = CHAINS_A_RECORD * structure.record_count() as f64 / chains;
        let most = enough.min(MOST_SHOCKS_IN_A_JOB / shocks).min(MOST_LIVES_IN_A_JOB).ceil() as usize;
        Ok((shocks, self.lives.div_ceil(self.lives.div_ceil(most))))
    }
}
