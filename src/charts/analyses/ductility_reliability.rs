use crate::charts::{Axis, Ink, Mark, PERCENT, Presentation};
use crate::numerics::{normal, significant};
use crate::study::analyses::ductility_reliability::{DesignReliability, DuctilityReliabilityFindings};

pub fn present(findings: &DuctilityReliabilityFindings, out: &mut Presentation) {
    let DuctilityReliabilityFindings { p_damage, p_collapse, design_strength_ratio, required_strength_ratio, .. } =
        *findings;
    out.figure("Damage in a year", p_damage, PERCENT);
    out.figure("Collapse in a year", p_collapse, PERCENT);
    out.estimate("The same, simulated", findings.simulated_p_collapse, PERCENT);
    let target = format!("β = {}", significant(findings.target_beta, 3));
    for (label, value) in [
        ("β against collapse", findings.collapse_beta),
        (&format!("Strength ratio for {target}"), required_strength_ratio),
    ] {
        value.into_iter().for_each(|value| out.figure(label, value, ""));
    }
    let column = |of: fn(&DesignReliability) -> f64| findings.designs.iter().map(of).collect::<Vec<_>>();
    let ratios = column(|design| design.strength_ratio);
    let chart = out.chart(
        "design-strength",
        "Risk against design strength",
        Axis::log("Design strength ratio", ""),
        Axis::log("Probability", "per year"),
    );
    chart.add("Damage", Mark::Line, Ink::Second, &ratios, &column(|design| design.p_damage));
    chart.add("Collapse", Mark::Line, Ink::Accent, &ratios, &column(|design| design.p_collapse));
    chart.add(
        &target,
        Mark::Dashed,
        Ink::Muted,
        &[ratios[0], ratios[ratios.len() - 1]],
        &[normal::cdf(-findings.target_beta); 2],
    );
    chart.add("This design", Mark::Dots, Ink::Text, &[design_strength_ratio; 2], &[p_damage, p_collapse]);
    let [damage, collapse] = [p_damage, p_collapse].map(|probability| significant(probability, 2));
    chart.summary =
        format!("Each year this design yields with a probability of {damage}, and collapses with one of {collapse}.");
}
