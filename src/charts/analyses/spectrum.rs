use crate::charts::{Axis, Ink, Mark, Presentation};
use crate::numerics::sample::rising_order;
use crate::numerics::significant;
use crate::study::analyses::spectrum::SpectrumFindings;

pub fn present(findings: &SpectrumFindings, out: &mut Presentation) {
    spectra(findings, ("spectra", "Spectra as recorded"), &findings.median_sa_g, false, out);
    if let Some(median_g) = &findings.scaled_median_sa_g {
        spectra(findings, ("scaled-spectra", "Spectra after scaling"), median_g, true, out);
    }
    let rows = findings.records.iter().map(|record| {
        let origin = record.origin.as_ref();
        vec![
            record.name.as_str().into(),
            origin.and_then(|origin| origin.description.as_deref()).unwrap_or_default().into(),
            origin.map(|origin| origin.magnitude).into(),
            origin.map(|origin| origin.distance_km).into(),
            record.pga_g.into(),
            record.pgv_m_s.into(),
            record.scale.into(),
        ]
    });
    let columns = ["Record", "Earthquake and station", "Magnitude", "Distance (km)", "PGA (g)", "PGV (m/s)", "Scale"];
    out.table("records", "Records", &columns, rows.collect());
}

fn spectra(
    findings: &SpectrumFindings,
    (id, title): (&str, &str),
    median_g: &[f64],
    scaled: bool,
    out: &mut Presentation,
) {
    let order = rising_order(&findings.periods_s);
    let in_order = |values: &[f64], scale: f64| order.iter().map(|&i| values[i] * scale).collect::<Vec<_>>();
    let periods_s = in_order(&findings.periods_s, 1.0);
    let chart = out.chart(id, title, Axis::log("Period", "s"), Axis::new("Spectral acceleration", "g"));
    for record in &findings.records {
        let scale = record.scale.filter(|_| scaled).unwrap_or(1.0);
        chart.add(&record.name, Mark::Thin, Ink::Muted, &periods_s, &in_order(&record.sa_g, scale)).under("Records");
    }
    chart.add("Median", Mark::Line, Ink::Accent, &periods_s, &in_order(median_g, 1.0));
    let peak = rising_order(median_g)[median_g.len() - 1];
    let (sa, period) = (significant(median_g[peak], 2), significant(findings.periods_s[peak], 2));
    chart.summary =
        format!("The median of {} spectra peaks at {sa} g, at a period of {period} s.", findings.records.len());
}
