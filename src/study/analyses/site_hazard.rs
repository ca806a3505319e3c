//! The hazard curve of a Californian ZIP code.

use crate::error::{Result, require};
use crate::hazard::HazardCurve;
use crate::hazard::california::{LONGEST_PERIOD_S, VS30S_M_S, ZipSite};
use crate::motion::Intensity;
use crate::study::{Context, Plan, Warnings, single_job};
use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(deny_unknown_fields)]
pub struct SiteHazardAnalysis {
    /// A ZIP code in California.
    #[schemars(length(max = 10))]
    pub zip: String,
    /// Mean shear-wave velocity of the top 30 m; 760 is rock.
    #[serde(default = "rock_m_s")]
    #[schemars(range(min = 150, max = 1500))]
    pub vs30_m_s: f64,
    /// The period of the spectral acceleration; 0 is peak ground acceleration.
    #[serde(default = "code_period_s")]
    #[schemars(range(min = 0, max = 1))]
    pub period_s: f64,
}

fn rock_m_s() -> f64 {
    760.0
}

fn code_period_s() -> f64 {
    0.2
}

/// Its levels and rates are those of main shocks.
#[derive(Debug, Clone, Serialize, JsonSchema)]
pub struct SiteHazardFindings {
    #[serde(flatten)]
    pub curve: HazardCurve,
    pub period_s: f64,
    pub latitude_deg: f64,
    pub longitude_deg: f64,
}

impl SiteHazardAnalysis {
    pub(crate) fn plan(&self, context: &mut Context) -> Result<impl Plan + use<>> {
        let Self { ref zip, vs30_m_s, period_s } = *self;
        let curve = curve(zip, vs30_m_s, period_s, &mut context.warnings).map_err(|error| error.within("analysis"))?;
        let [latitude_deg, longitude_deg] = ZipSite::find(zip)?.degrees();
        let findings = SiteHazardFindings { curve, period_s, latitude_deg, longitude_deg };
        Ok(single_job(0.0, move |_| Ok(findings.clone())))
    }
}

/// A period of 0 is peak ground acceleration.
pub fn intensity_at(period_s: f64) -> Intensity {
    if period_s > 0.0 { Intensity::Sa { period_s: Some(period_s) } } else { Intensity::Pga {} }
}

/// A period of 0 is peak ground acceleration. Errors name the field `zip`.
pub(crate) fn curve(zip: &str, vs30_m_s: f64, period_s: f64, warnings: &mut Warnings) -> Result<HazardCurve> {
    let site = ZipSite::find(zip)?;
    let (cause, remedy) = ("its curves end at a period of 1 s", "Use a shorter period, or give the curve as a table");
    require(period_s <= LONGEST_PERIOD_S, "zip", cause, remedy)?;
    warnings.add(
        "The ZIP code's hazard is computed from UCERF3 and Boore et al. (2014) for the middle of its area. \
         It is not an official USGS figure.",
    );
    if site.is_near_cascadia() {
        warnings.add(
            "This ZIP code is on or near the far north coast. Its computed hazard leaves out the Cascadia subduction \
             zone and is too low: use a USGS curve instead.",
        );
    }
    let held_m_s = vs30_m_s.clamp(VS30S_M_S[0], VS30S_M_S[VS30S_M_S.len() - 1]);
    if held_m_s != vs30_m_s {
        warnings.add(format!("The curves cover a Vs30 of 185 to 760 m/s, so that of {held_m_s} m/s is used."));
    }
    site.curve(held_m_s, period_s)
}
