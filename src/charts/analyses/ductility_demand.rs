use crate::charts::{Axis, Ink, Mark, Presentation};
use crate::numerics::sample::{rising_order, sorted};
use crate::numerics::significant;
use crate::reliability::ductility::{DemandCoefficients, paper_positions};
use crate::study::analyses::ductility_demand::{DuctilityDemandFindings, PeriodDemand, StrengthDemand};

/// The period and the strength ratio of Hong and Hong's example. The headline is for the nearest that were run.
const SHOWN: f64 = 0.5;

fn nearest(values: &[f64], to: f64) -> usize {
    rising_order(&values.iter().map(|value| (value / to).ln().abs()).collect::<Vec<_>>())[0]
}

fn column(period: &PeriodDemand, of: &dyn Fn(&StrengthDemand) -> f64) -> Vec<f64> {
    period.strengths.iter().map(of).collect()
}

pub fn present(findings: &DuctilityDemandFindings, out: &mut Presentation) {
    let periods = &findings.periods;
    let period = &periods[nearest(&periods.iter().map(|period| period.period_s).collect::<Vec<_>>(), SHOWN)];
    let ratios = column(period, &|strength| strength.strength_ratio);
    let shown = &period.strengths[nearest(&ratios, SHOWN)];
    let case = format!(
        "at {} s and a strength ratio of {}",
        significant(period.period_s, 3),
        significant(shown.strength_ratio, 3)
    );
    out.estimate(&format!("Mean ductility {case}"), shown.mean, "");
    shown.published_mean.into_iter().for_each(|mean| out.figure("By Hong and Hong's equations", mean, ""));
    out.estimate("Its coefficient of variation", shown.cov, "");

    let name = |period: &PeriodDemand| format!("{} s", significant(period.period_s, 3));
    let strength_axis = || Axis::log("Normalised yield strength", "");
    let chart = out.chart("ductility-mean", "Mean ductility demand", strength_axis(), Axis::log("Mean ductility", ""));
    for (index, period) in periods.iter().enumerate() {
        chart.add(
            &name(period),
            Mark::Line,
            Ink::nth(index),
            &ratios,
            &column(period, &|strength| strength.mean.value),
        );
        if findings.published_coefficients.is_some() {
            let published = column(period, &|strength| strength.published_mean.unwrap_or(f64::NAN));
            chart
                .add(&format!("{}, published", name(period)), Mark::Dashed, Ink::nth(index), &ratios, &published)
                .under("Hong and Hong");
        }
    }
    chart.summary = format!("Demand grows as strength falls. Its mean is {} {case}.", significant(shown.mean.value, 3));
    let chart = out.chart(
        "ductility-cov",
        "Scatter of ductility demand",
        strength_axis(),
        Axis::new("Coefficient of variation", ""),
    );
    for (index, period) in periods.iter().enumerate() {
        chart.add(&name(period), Mark::Line, Ink::nth(index), &ratios, &column(period, &|strength| strength.cov.value));
    }
    chart.summary =
        format!("From record to record, the coefficient of variation is {} {case}.", significant(shown.cov.value, 2));

    let mut plotted = [0.7, SHOWN, 0.25].map(|ratio| nearest(&ratios, ratio)).to_vec();
    plotted.dedup();
    let papers =
        [("frechet-paper", "Frechet", "-ln(-ln probability)"), ("lognormal-paper", "Lognormal", "Normal score")];
    for (paper, positions) in paper_positions(shown.demands.len()).iter().enumerate() {
        let ((id, family, scale), fit) =
            (papers[paper], |strength: &StrengthDemand| [strength.frechet, strength.lognormal][paper]);
        let chart = out.chart(
            id,
            &format!("{family} probability paper, {}", name(period)),
            Axis::log("Ductility", ""),
            Axis::new(scale, ""),
        );
        for (index, strength) in plotted.iter().map(|&i| &period.strengths[i]).enumerate() {
            let (name, line) = (format!("Strength {}", significant(strength.strength_ratio, 3)), fit(strength));
            let ends = [positions[0], positions[positions.len() - 1]];
            chart.add(&name, Mark::Dots, Ink::nth(index), &sorted(strength.demands.clone()), positions);
            chart
                .add(
                    &format!("{name}, fit"),
                    Mark::Thin,
                    Ink::nth(index),
                    &ends.map(|end| line.scale * (line.slope * end).exp()),
                    &ends,
                )
                .under("");
        }
        chart.summary = format!(
            "A {family} sample would lie on a straight line. R² is {} {case}.",
            significant(fit(shown).r_squared, 3)
        );
    }

    let sets =
        [("Refitted to these records", findings.coefficients), ("Hong and Hong", findings.published_coefficients)];
    let rows = sets.into_iter().filter_map(|(name, coefficients)| {
        let DemandCoefficients { a1, a2, a3, b1, b2, b3 } = coefficients?;
        Some(vec![name.into(), a1.into(), a2.into(), a3.into(), b1.into(), b2.into(), b3.into()])
    });
    out.table(
        "coefficients",
        "Coefficients of equations 3 and 4",
        &["Source", "a1", "a2", "a3", "b1", "b2", "b3"],
        rows.collect(),
    );
}
