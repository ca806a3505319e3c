use crate::charts::shared::intensity_axis;
use crate::charts::{Axis, Ink, Mark, Presentation};
use crate::numerics::sample::rising_order;
use crate::numerics::significant;
use crate::reliability::statistics::picked;
use crate::study::analyses::resistance_uncertainty::{ParameterEffect, ResistanceUncertaintyFindings};

/// A field's name without its unit.
fn symbol(parameter: &ParameterEffect) -> &'static str {
    match parameter.name {
        "k0_kn_mm" => "K0",
        "du_mm" => "Du",
        "f0_kn" => "F0",
        "f1_kn" => "F1",
        other => other,
    }
}

pub fn present(findings: &ResistanceUncertaintyFindings, out: &mut Presentation) {
    let capacity = Axis::new("Median capacity", &intensity_axis(findings.intensity).unit);
    out.estimate("Median capacity", findings.median_g, &capacity.unit);
    for (label, estimate) in [
        ("Dispersion from the records", Some(findings.record_dispersion)),
        ("From the ten parameters, combined", Some(findings.combined_dispersion)),
        ("The same, net of the records", findings.net_dispersion),
        ("From all ten at once", findings.joint_dispersion),
    ] {
        estimate.into_iter().for_each(|estimate| out.estimate(label, estimate, ""));
    }
    let widths: Vec<f64> =
        findings.parameters.iter().map(|parameter| parameter.range_g[1] - parameter.range_g[0]).collect();
    let rising: Vec<&ParameterEffect> = rising_order(&widths).into_iter().map(|i| &findings.parameters[i]).collect();
    let (least, most) = (rising[0], rising[rising.len() - 1]);
    let lowest_g = rising.iter().fold(f64::MAX, |lowest, parameter| parameter.range_g[0].min(lowest));
    let names = Axis::named("Parameter", rising.iter().map(|&parameter| symbol(parameter).into()).collect());
    let chart = out.chart("tornado", "Tornado chart", capacity.clone().starting_at(0.9 * lowest_g), names);
    for (row, parameter) in (0..).map(f64::from).zip(&rising) {
        chart
            .rectangle(symbol(parameter), Ink::Accent, parameter.range_g, [row - 0.35, row + 0.35])
            .under("5% to 95% of samples");
    }
    chart.add("As given", Mark::Dashed, Ink::Text, &[findings.median_g.value; 2], &[-0.6, 9.6]);
    let [from, to] = most.range_g.map(|level_g| significant(level_g, 3));
    chart.summary = format!(
        "{} moves the capacity most, from {from} to {to} {}, and {} least.",
        symbol(most),
        capacity.unit,
        symbol(least)
    );

    let chart = out.chart(
        "parameters",
        "Capacity against each parameter",
        Axis::new("Factor on the parameter", ""),
        capacity.clone(),
    );
    for (rank, parameter) in rising.iter().rev().enumerate().rev() {
        let order = rising_order(&parameter.factors);
        let [factors, capacities_g] =
            [&parameter.factors, &parameter.capacities_g].map(|values| picked(values, &order));
        match rank {
            0..4 => chart
                .add(symbol(parameter), Mark::Line, Ink::nth(rank), &factors, &capacities_g)
                .under(symbol(parameter)),
            _ => chart.add(symbol(parameter), Mark::Thin, Ink::Muted, &factors, &capacities_g).under("The other six"),
        }
    }
    chart.summary = format!(
        "Each point is one structure's median over the records, from {} time histories in all.",
        findings.analyses
    );

    let rows = rising.iter().rev().map(|parameter| {
        vec![
            symbol(parameter).into(),
            parameter.median_g.into(),
            parameter.dispersion.value.into(),
            parameter.dispersion.standard_error.into(),
        ]
    });
    out.table(
        "dispersions",
        "Dispersion from each parameter",
        &["Parameter", &capacity.title(), "Dispersion", "Standard error"],
        rows.collect(),
    );
}
