use crate::charts::shared::intensity_axis;
use crate::charts::{Axis, Presentation};
use crate::study::analyses::site_hazard::{SiteHazardFindings, intensity_at};

pub fn levels_axis(period_s: f64) -> Axis {
    intensity_axis(intensity_at(period_s))
}

pub fn present(findings: &SiteHazardFindings, out: &mut Presentation) {
    for (years, label) in [(72.0, "Once in 72 years"), (475.0, "Once in 475 years"), (2475.0, "Once in 2,475 years")] {
        out.figure(label, findings.curve.level_at(1.0 / years), "g");
    }
    out.hazard_chart(&findings.curve, levels_axis(findings.period_s));
}
