use crate::charts::shared::percent;
use crate::charts::{Axis, Ink, Mark, PERCENT, Presentation};
use crate::numerics::sample::largest;
use crate::numerics::significant;
use crate::structure::Spring;
use crate::study::analyses::cyclic::CyclicFindings;
use crate::study::analyses::spring_fit::SpringFitFindings;
use crate::study::analyses::wall::{NailedFindings, WallFindings};

/// The space drawn for an opening, whose true width does not matter.
const OPENING_MM: f64 = 600.0;

pub fn present_cyclic(findings: &CyclicFindings, out: &mut Presentation) {
    out.figure("Work done", findings.energy_kn_mm, "kN·mm");
    let chart = out.force_chart("loops", "Hysteresis loops");
    chart.add("Wall", Mark::Thin, Ink::Accent, &findings.displacements_mm, &findings.force_kn).under("");
    chart.summary = format!("The force reaches {} kN along the path.", significant(largest(&findings.force_kn), 3));
}

pub fn present(findings: &WallFindings, out: &mut Presentation) {
    out.figure("Initial stiffness", findings.initial_stiffness_kn_mm, "kN/mm");
    out.figure("Strength", findings.strength_kn, "kN");
    let chart = out.force_chart("loops", "Hysteresis loops");
    chart.trace("CUREE protocol", Mark::Thin, Ink::Accent, &findings.cyclic);
    chart.trace("One push", Mark::Dashed, Ink::Second, &findings.monotonic);
    chart.summary = format!(
        "Pushed once, the wall reaches {} kN. The loops show it cycled ever further.",
        significant(findings.strength_kn, 3)
    );
    if let Some(nailed) = &findings.nailed {
        nail_pattern(nailed, out);
        present_fit(&nailed.fit, "Nail model", out);
    }
}

fn nail_pattern(nailed: &NailedFindings, out: &mut Presentation) {
    let chart = out.chart("nails", "Panels and nails", Axis::new("Along the wall", "mm"), Axis::new("Height", "mm"));
    let (mut xs, mut ys) = (Vec::new(), Vec::new());
    for panel in &nailed.panels {
        let [left, bottom] = [panel.corner_mm[0] + OPENING_MM * panel.segment as f64, panel.corner_mm[1]];
        let [right, top] = [left + panel.size_mm[0], bottom + panel.size_mm[1]];
        chart.rectangle("Panel", Ink::Second, [left, right], [bottom, top]).under("Panels");
        chart
            .add(
                "Panel edge",
                Mark::Thin,
                Ink::Second,
                &[left, right, right, left, left],
                &[bottom, bottom, top, top, bottom],
            )
            .under("");
        xs.extend(panel.nails_mm.iter().map(|nail| left + nail[0]));
        ys.extend(panel.nails_mm.iter().map(|nail| bottom + nail[1]));
    }
    chart.add("Nails", Mark::Dots, Ink::Text, &xs, &ys);
    chart.to_scale = true;
    chart.summary = format!("{} nails hold the sheathing, along the panel edges and the studs.", xs.len());
}

pub fn present_fit(fit: &SpringFitFindings, given: &str, out: &mut Presentation) {
    out.figure("Error of the fit", fit.rms_error_ratio, PERCENT);
    let chart = out.force_chart("fit", "The ten-parameter fit");
    chart.trace(given, Mark::Thin, Ink::Text, &fit.given);
    chart.add("Fitted spring", Mark::Thin, Ink::Second, &fit.given.displacements_mm, &fit.fitted_forces_kn);
    chart.summary = format!(
        "The fitted spring misses by {} of the greatest force (root mean square).",
        percent(fit.rms_error_ratio)
    );
    if let Spring::Curee(s) = fit.spring {
        let columns = ["F0 (kN)", "F1 (kN)", "Du (mm)", "K0 (kN/mm)", "r1", "r2", "r3", "r4", "α", "β"];
        let row = [s.f0_kn, s.f1_kn, s.du_mm, s.k0_kn_mm, s.r1, s.r2, s.r3, s.r4, s.alpha, s.beta];
        out.table("parameters", "Fitted parameters", &columns, vec![row.map(Into::into).to_vec()]);
    }
}
