//! What earthquakes are likely to cost the owner of a house. A job runs one motion through every case of the house.

mod answers;
mod fields;
mod findings;
mod site;

pub use fields::HouseAnalysis;
pub use findings::HouseFindings;

use super::Analysis;
use crate::dynamics::Options;
use crate::error::{Fault, Result, require};
use crate::loss::owner::{Decision, Exposure, Levels, Shaken, Shaking, Shock, Subject, Tally};
use crate::motion::{AveragedPeriods, Measure, ScaledSet};
use crate::numerics::{Lognormal, significant};
use crate::structure::TestedSheathing;
use crate::structure::archetype::{Foundation, RetrofitWork};
use crate::study::report::compact_json;
use crate::study::{Caution, Context, Plan, StudyFields, Warnings, pairs_of, warn_of_first_level};
use fields::{Insurance, Retrofit};
use site::HouseSite;

/// Longer than a house's first period, since its walls soften before they cost anything.
const REFERENCE_PERIOD_S: f64 = 0.3;
/// Its multiples spread evenly between 0 and 1, however few are taken.
const GOLDEN_SECTION: f64 = 0.618_033_988_749_895;

/// The one list of what is left out, which the page and its printout show.
const SCOPE: &str = "This is an estimate for a typical house of its age and size, not an inspection. It leaves out \
    injuries, fire, landslides, ground that liquefies, tsunamis, rot, and stilts on a hillside.";
const HILLSIDE: &str = "A house on stilts down a steep slope cannot be priced. These figures are for the same house on \
    level ground, and its true risk may be far greater: such houses have torn away from their uphill foundation.";

struct HousePlan {
    analysis: HouseAnalysis,
    /// As it is and, where there is work to do, retrofitted.
    subjects: Vec<Subject>,
    work: Option<RetrofitWork>,
    site: HouseSite,
    levels: Levels,
    set: ScaledSet,
    options: Options,
    pieces_key: Option<String>,
    seed: u64,
}

impl HouseAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan<Findings = HouseFindings> + use<>> {
        let (cause, remedy) = ("the house analysis builds its own", "Remove it, or choose lifetime_loss");
        require(!context.has_structure(), Fault::Conflict, "structure", cause, remedy)?;
        let site = HouseSite::new(self, &mut context.warnings)?;
        let house = self.house()?;
        let work = self.work_on(&house)?;
        let mut subjects = vec![self.subject(house)?];
        subjects.extend(work.map(|work| self.subject(house.after(work))).transpose()?);

        let set = context.scaled_motions(&subjects[0].typical, site.intensity)?;
        let (levels, warnings) = (Levels::new(&site.hazard, level_factor(&set)), &mut context.warnings);
        warnings.add(Caution::HouseScope, SCOPE);
        if self.hillside {
            warnings.add(Caution::Hillside, HILLSIDE);
        }
        [TestedSheathing::BASIS]
            .into_iter()
            .chain(house.assumptions())
            .for_each(|note| warnings.add(Caution::AssumedStructure, note));
        subjects[0].rule.assumptions().into_iter().for_each(|note| warnings.add(Caution::AssumedRepairs, note));
        if house.foundation == Foundation::Basement && self.garage_below && self.bolted.is_none() {
            warnings.add(
                Caution::FloorTakenAsBolted,
                "The floor is taken as bolted, since a loose one beside a garage cannot be modelled. If it has no bolts, \
                 expect a greater loss.",
            );
        }
        let options = context.options(self.construction.storey_collapse_drift);
        let pieces_key = self.pieces_key(context.study);
        Ok(HousePlan {
            analysis: self.clone(),
            subjects,
            work,
            site,
            levels,
            set,
            options,
            pieces_key,
            seed: context.study.seed,
        })
    }

    /// The study without its money and years, which no job reads. Imported records would make too long a key.
    fn pieces_key(&self, study: &StudyFields) -> Option<String> {
        if study.records.as_ref().is_some_and(|records| !records.imported.is_empty()) {
            return None;
        }
        let Self { rebuild_cost, contents_value, lodging_per_day, years, discount_rate, insurance, hillside, .. } =
            Self::default();
        let retrofit = Retrofit { cost: None, ..self.retrofit };
        let shaken = Self {
            rebuild_cost,
            contents_value,
            lodging_per_day,
            years,
            discount_rate,
            insurance,
            hillside,
            retrofit,
            ..self.clone()
        };
        Some(compact_json(&StudyFields { analysis: Analysis::House(Box::new(shaken)), ..study.clone() }).to_string())
    }
}

/// The motions' median of the hazard's measure over Sa at the reference period, which the usual average centres on.
fn level_factor(set: &ScaledSet) -> f64 {
    let reference = Measure::Sa { period_s: REFERENCE_PERIOD_S };
    let usual = [reference, Measure::SaAvg { periods_s: AveragedPeriods::default() }];
    let Some(measure) = set.intensity.measure().filter(|measure| !usual.contains(measure)) else { return 1.0 };
    let ratios = set.motions.iter().map(|motion| motion.measure(reference) / motion.measure(measure));
    1.0 / Lognormal::fit(&ratios.collect::<Vec<_>>()).median
}

impl HousePlan {
    fn runs_per_motion(&self) -> usize {
        self.subjects.iter().map(Subject::runs_per_shock).sum::<usize>()
            * (1 + usize::from(self.site.aftershock.is_some()))
    }
}

impl Plan for HousePlan {
    type Piece = Vec<Exposure>;
    type Findings = HouseFindings;
    const PREVIEWS: bool = true;

    fn job_count(&self) -> usize {
        self.set.motions.len()
    }

    fn spring_steps(&self) -> f64 {
        let model = &self.subjects[self.subjects.len() - 1].typical;
        self.options.suite_spring_steps(model, &self.set.motions) * self.runs_per_motion() as f64
    }

    fn run_job(&self, index: usize) -> Result<Vec<Exposure>> {
        let shock =
            |index: usize, ratio: f64| Shock::new(&self.set.motions[index], ratio * self.set.unit_factor(index));
        let mut shocks = vec![shock(index, 1.0)];
        if let Some(aftershock) = &self.site.aftershock {
            // Halfway round the suite lies another earthquake's record.
            let other = (index + self.job_count() / 2) % self.job_count();
            shocks.push(shock(other, aftershock.ratio_at((0.5 + index as f64 * GOLDEN_SECTION).fract())));
        }
        self.subjects.iter().map(|subject| subject.expose(&shocks, &self.levels, self.options)).collect()
    }

    fn pieces_key(&self) -> Option<String> {
        self.pieces_key.clone()
    }

    fn reduce(&self, pieces: Vec<Vec<Exposure>>, warnings: &mut Warnings) -> Result<HouseFindings> {
        let (analysis, house, stakes) = (&self.analysis, &self.subjects[0].house, self.analysis.stakes());
        let pairs = pairs_of(&self.set.motions, pieces.len(), warnings);
        let Insurance { annual_premium, retrofitted_premium, .. } = analysis.insurance;
        let premiums = [annual_premium, retrofitted_premium.or(annual_premium)];
        let tally = |subject: usize| {
            Tally::new(&stakes, pieces.iter().map(|piece| &piece[subject]).collect(), &pairs, premiums[subject])
        };
        let risk = |tally: &Tally, subject: &Subject| tally.risk(&self.site.hazard, &self.levels, subject);
        let (as_is, retrofitted) = (tally(0), self.work.map(|work| (work, tally(1))));
        warn_of_first_level(&self.site.hazard, as_is.first_level_share(&self.site.hazard, &self.levels), warnings);
        if as_is.extrapolated_share() > 0.02 {
            let percent = significant(100.0 * as_is.extrapolated_share(), 2);
            warnings.add(Caution::HazardExtrapolated, format!(
                "{percent}% of the annual loss is extrapolated: it comes from shaking past the end of the hazard curve."
            ));
        }
        let retrofit =
            retrofitted.as_ref().map(|(work, tally)| as_is.worth_of(*work, analysis.cost_of(*work), tally, self.seed));
        if retrofit.as_ref().is_some_and(|worth| worth.annual_saving.value < 0.0) {
            warnings.add(
                Caution::RetrofitRaisesLoss,
                "Strengthening raises the yearly loss here: a stiffer base passes more shaking to the rooms, and that \
                 costs more than the rare failures that it prevents.",
            );
        }
        let strengthened = retrofitted.as_ref().map(|(work, tally)| tally.prospect(analysis.cost_of(*work)));
        let decision = (!analysis.hillside).then(|| Decision::new(as_is.prospect(0.0), strengthened));
        let tallies = [&as_is].into_iter().chain(retrofitted.as_ref().map(|(_, tally)| tally));
        let houses =
            self.subjects.iter().zip(tallies).map(|(subject, tally)| Shaken { subject, exposures: &tally.exposures });
        let shaking = Shaking { hazard: &self.site.hazard, levels: &self.levels, set: &self.set, pairs: &pairs };
        let governing_earthquake = shaking.governing(&houses.collect::<Vec<_>>(), stakes.rebuild_cost, stakes.years);
        let as_is = risk(&as_is, &self.subjects[0]);
        Ok(HouseFindings {
            site: self.site.findings(as_is.expected_annual_loss / stakes.rebuild_cost, warnings),
            as_is,
            retrofitted: retrofitted.as_ref().map(|(_, tally)| risk(tally, &self.subjects[1])),
            retrofit,
            decision,
            governing_earthquake,
            claims: stakes.claims(),
            years: analysis.years,
            assumed: analysis.assumed(house, self.site.aftershock.as_ref().map(|aftershock| aftershock.ratio_at(0.5))),
            time_histories: pieces.len() * self.runs_per_motion(),
        })
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use crate::Study;
    use crate::study::jobs::Session;

    fn key_and_piece(fields: &str) -> (Option<String>, Vec<u8>) {
        let study = Study::from_json(&format!(r#"{{"analysis": {{"kind": "house", "zip": "94110", {fields}}}}}"#));
        let session = Session::new(study.unwrap().0).unwrap();
        (session.outline().pieces_key, session.run_job(0).unwrap())
    }

    #[test]
    fn money_changes_neither_the_pieces_nor_their_key() {
        let plain = key_and_piece(r#""years": 30"#);
        let money = r#""rebuild_cost": 9000, "contents_value": 5, "lodging_per_day": 5, "years": 5, "discount_rate": 0,
            "insurance": {"cover": 5}, "retrofit": {"cost": 5}"#;
        assert!(plain.0.is_some() && plain == key_and_piece(money));
        assert_ne!(plain.0, key_and_piece(r#""vs30_m_s": 760"#).0);
    }
}
