//! From an owner's answers to a house, its damage model and the stakes, with what was left out filled in.

use super::HouseAnalysis;
use super::findings::AssumedHouse;
use crate::error::{Fault, Result, require};
use crate::loss::damage::hazus::CodeLevel;
use crate::loss::damage::{HouseDamage, Pricing, RoofTiles, Underfloor};
use crate::loss::owner::{Policy, Stakes, Subject};
use crate::structure::archetype::{
    Foundation, House, RetrofitWork, Roofing, WeakSpot, was_built_bolted, was_built_braced,
};

/// Assumed, in US dollars: 300 a square foot.
const REBUILD_COST_PER_M2: f64 = 3230.0;
/// The middle of the 3,000 to 7,000 US dollars that bracing and bolting cost in 2020.
const BRACING_COST: f64 = 5000.0;
/// Assumed: the low end of that range.
const BOLTING_COST: f64 = 3000.0;
/// Assumed, in US dollars.
const GARAGE_COST: f64 = 15_000.0;
const SMALLEST_FOOTPRINT_M2: f64 = 15.0;
/// Assumed: roofs follow the Uniform Building Code of 1994 from the year after.
const TILES_SECURED_FROM: u32 = 1995;

impl HouseAnalysis {
    pub(super) fn house(&self) -> Result<House> {
        let Self { year_built, storeys, floor_area_m2, cladding, roofing, construction, .. } = *self;
        let (cause, remedy) = ("a house of one storey has no room over its garage", "Count the garage as a storey");
        require(storeys > 1 || !self.garage_below, Fault::Conflict, "analysis.garage_below", cause, remedy)?;
        let is_roomy = floor_area_m2 >= SMALLEST_FOOTPRINT_M2 * storeys as f64;
        let (cause, remedy) = ("it is too small for so many storeys", "Give the area of all storeys together");
        require(is_roomy, Fault::Conflict, "analysis.floor_area_m2", cause, remedy)?;
        let foundation = self.foundation.unwrap_or(Foundation::usual_in(year_built));
        let (cause, remedy) = ("it applies only to a basement", "Leave it out; for a crawl space, give braced");
        require(
            foundation == Foundation::Basement || self.bolted.is_none(),
            Fault::Conflict,
            "analysis.bolted",
            cause,
            remedy,
        )?;
        let (cause, remedy) = ("a basement has no cripple walls to brace", "Give bolted, or choose crawl_space");
        require(
            foundation != Foundation::Basement || self.braced.is_none(),
            Fault::Conflict,
            "analysis.braced",
            cause,
            remedy,
        )?;
        // A rigid floor on the garage's walls would never slide, and bolts would seem worthless.
        let (cause, remedy) = (
            "a floor that slides beside a garage's slab cannot be modelled",
            "Leave it out, and read the answer as that of a bolted house",
        );
        require(
            !self.garage_below || self.bolted != Some(false),
            Fault::Unsupported,
            "analysis.bolted",
            cause,
            remedy,
        )?;
        let done = |is_done| if is_done { WeakSpot::Strengthened } else { WeakSpot::Weak };
        let anchorage = match foundation {
            Foundation::Slab => WeakSpot::Absent,
            Foundation::CrawlSpace => done(self.braced.unwrap_or(was_built_braced(year_built))),
            Foundation::Basement => done(self.bolted.unwrap_or(self.garage_below || was_built_bolted(year_built))),
        };
        let garage = if self.garage_below { WeakSpot::Weak } else { WeakSpot::Absent };
        Ok(House { year_built, storeys, floor_area_m2, cladding, roofing, foundation, anchorage, garage, construction })
    }

    /// Nothing if the house has no weak spot.
    pub(super) fn work_on(&self, house: &House) -> Result<Option<RetrofitWork>> {
        let possible = house.possible_works();
        let applies = self.retrofit.work.is_none_or(|work| possible.contains(&work));
        require(
            applies,
            Fault::Conflict,
            "analysis.retrofit.work",
            "the house does not have this weak spot",
            "Leave it out",
        )?;
        Ok(self.retrofit.work.or(possible.first().copied()))
    }

    pub(super) fn cost_of(&self, work: RetrofitWork) -> f64 {
        self.retrofit.cost.unwrap_or(match work {
            RetrofitWork::CrippleWall => BRACING_COST,
            RetrofitWork::Bolting => BOLTING_COST,
            RetrofitWork::Garage => GARAGE_COST,
            RetrofitWork::Both => BRACING_COST + GARAGE_COST,
        })
    }

    pub(super) fn subject(&self, house: House) -> Result<Subject> {
        Subject::new(house, self.damage(&house), self.snow).map_err(|error| error.within("analysis"))
    }

    fn damage(&self, house: &House) -> HouseDamage {
        let loss = &self.loss;
        HouseDamage {
            model: loss.model.unwrap_or(if loss.code_level.is_some() { Pricing::Hazus } else { Pricing::Repairs }),
            underfloor: Some(match house.foundation {
                Foundation::CrawlSpace => Underfloor::CrippleWalls,
                _ if house.has_underfloor() => Underfloor::Sill,
                _ => Underfloor::None,
            }),
            cladding: house.cladding,
            lining: house.lining(),
            shear_panels: house.has_shear_panels(),
            roof_tiles: match (house.roofing, house.year_built) {
                (Roofing::Light, _) => RoofTiles::None,
                (Roofing::Tile, ..TILES_SECURED_FROM) => RoofTiles::Loose,
                (Roofing::Tile, _) => RoofTiles::Secured,
            },
            chimney: self.chimney,
            code_level: loss.code_level.unwrap_or(CodeLevel::of_year(house.year_built)),
            cripple_wall_crack_drift: loss.cripple_wall_crack_drift,
            cripple_wall_cost_ratio: loss.cripple_wall_cost_ratio,
            fall_cost_ratio: loss.fall_cost_ratio,
            strength_dispersion: loss.strength_dispersion,
            price_dispersion: loss.price_dispersion,
            collapse_drift: house.construction.storey_collapse_drift,
        }
    }

    pub(super) fn stakes(&self) -> Stakes {
        let Self { contents_value, lodging_per_day, years, discount_rate, insurance, loss, .. } = *self;
        let usual_cost = (REBUILD_COST_PER_M2 * self.floor_area_m2 / 1000.0).round() * 1000.0;
        let rebuild_cost = self.rebuild_cost.unwrap_or(usual_cost);
        Stakes {
            rebuild_cost,
            contents_value,
            lodging_per_day,
            years,
            discount_rate,
            policy: Policy {
                cover: insurance.cover.unwrap_or(rebuild_cost),
                deductible_ratio: insurance.deductible_ratio,
            },
            range_dispersion: loss.hazard_dispersion.hypot(loss.model_dispersion),
        }
    }

    pub(super) fn assumed(&self, house: &House, median_aftershock_ratio: Option<f64>) -> AssumedHouse {
        let (Stakes { rebuild_cost, policy, .. }, damage) = (self.stakes(), self.damage(house));
        let is_anchored = |foundation| house.foundation == foundation && house.anchorage == WeakSpot::Strengthened;
        AssumedHouse {
            rebuild_cost,
            foundation: house.foundation,
            braced: is_anchored(Foundation::CrawlSpace),
            bolted: is_anchored(Foundation::Basement),
            cover: policy.cover,
            deductible: policy.deductible(),
            loss_model: damage.model,
            code_level: damage.code_level,
            plan_mm: house.plan_mm(),
            construction: house.stated_construction(),
            median_aftershock_ratio,
        }
    }
}
