use crate::charts::shared::probability_axis;
use crate::charts::{Axis, Cell, Ink, Mark, Presentation};
use crate::hazard::main_shocks::DAYS_IN_YEAR;
use crate::hazard::snow::SnowModel;
use crate::numerics::{linear_grid, significant};
use crate::study::analyses::snow_fit::{SnowFitFindings, SnowStatistic};

pub fn present(findings: &SnowFitFindings, out: &mut Presentation) {
    out.estimate("Mean annual maximum", findings.mean_max_kpa.simulated, "kPa");
    out.estimate("Its standard deviation", findings.spread_kpa.simulated, "kPa");
    out.estimate("Length of the season", findings.season_days.simulated, "days");
    winters(findings, out);
    maxima(findings, out);
    days(findings, out);
    search(findings, out);
    tables(findings, out);
}

fn load_axis(label: &str) -> Axis {
    Axis::new(label, "kPa")
}

fn compared(statistic: &SnowStatistic, unit: &str) -> String {
    let recorded = statistic.recorded.map(|value| format!(" against {} recorded", significant(value, 3)));
    format!("{} {unit}{}", significant(statistic.simulated.value, 3), recorded.unwrap_or_default())
}

fn winters(findings: &SnowFitFindings, out: &mut Presentation) {
    let chart = out.chart("winters", "Winters on the ground", Axis::new("Time", "years"), load_axis("Ground load"));
    let kinds = [
        ("Recorded", Ink::Second, &findings.recorded_winters),
        ("Simulated", Ink::Accent, &findings.simulated_winters),
    ];
    let mut place = 0.0;
    for (kind, ink, winters) in kinds {
        for (index, winter) in winters.iter().enumerate() {
            let years: Vec<f64> = winter.days.iter().map(|day| place + day / DAYS_IN_YEAR).collect();
            let name = format!("{kind} {}", winter.year.unwrap_or(index as i32 + 1));
            chart.add(&name, Mark::Line, ink, &years, &winter.loads_kpa).under(kind);
            place += 1.0;
        }
    }
    chart.summary = format!("A simulated season lasts {}, on average.", compared(&findings.season_days, "days"));
}

fn maxima(findings: &SnowFitFindings, out: &mut Presentation) {
    let chart = out.chart(
        "snow-maxima",
        "Annual maxima",
        load_axis("Greatest ground load"),
        probability_axis("Winters with less"),
    );
    let (percentiles, recorded) = (linear_grid(0.01, 0.99, 99), &findings.recorded_maxima_kpa);
    chart.add("Simulated", Mark::Line, Ink::Accent, &findings.simulated_percentiles_kpa, &percentiles);
    chart.add("Lognormal of the data", Mark::Dashed, Ink::Second, &findings.lognormal_percentiles_kpa, &percentiles);
    if !recorded.is_empty() {
        let half_step = 0.5 / recorded.len() as f64;
        chart.add(
            "Recorded",
            Mark::Dots,
            Ink::Second,
            recorded,
            &linear_grid(half_step, 1.0 - half_step, recorded.len()),
        );
    }
    let (mean, spread) = (compared(&findings.mean_max_kpa, "kPa"), compared(&findings.spread_kpa, "kPa"));
    chart.summary = format!("On winters not used in the fit, the mean is {mean}, and the standard deviation {spread}.");
}

fn days(findings: &SnowFitFindings, out: &mut Presentation) {
    let chart =
        out.chart("snow-days", "Daily loads", load_axis("Ground load"), Axis::new("Days a winter with more", ""));
    let simulated: Vec<f64> = findings.days_above.iter().map(|days| days.simulated.value).collect();
    let recorded: Vec<f64> = findings.days_above.iter().filter_map(|days| days.recorded).collect();
    chart.add("Simulated", Mark::Line, Ink::Accent, &findings.levels_kpa, &simulated);
    if !recorded.is_empty() {
        chart.add("Recorded", Mark::Dots, Ink::Second, &findings.levels_kpa, &recorded);
    }
    chart.summary = format!("In a winter, snow covers the ground on {}.", compared(&findings.days_above[0], "days"));
}

fn search(findings: &SnowFitFindings, out: &mut Presentation) {
    let chart =
        out.chart("snow-search", "The genetic search", Axis::new("Generation", ""), Axis::log("Least cost", ""));
    for (run, costs) in findings.least_costs.iter().enumerate() {
        let generations = linear_grid(0.0, costs.len() as f64 - 1.0, costs.len());
        chart.add(&format!("Run {}", run + 1), Mark::Line, Ink::Accent, &generations, costs).under("");
    }
    chart.summary = format!("The best run's model has a cost of {} on fresh winters.", significant(findings.cost, 2));
}

fn tables(findings: &SnowFitFindings, out: &mut Presentation) {
    let cells = |values: &[f64]| vec![values.iter().map(|&value| Cell::from(value)).collect()];
    if let SnowModel::FilteredPoisson(process) = findings.model {
        let columns = [
            "Snowfalls a day",
            "Season (days)",
            "Median load (kPa)",
            "Its dispersion",
            "Median duration (days)",
            "Its dispersion",
        ];
        out.table("snow-model", "The fitted process", &columns, cells(&process.parameters()));
    }
    let row = |name: &str, SnowStatistic { recorded, simulated }: SnowStatistic| {
        vec![name.into(), recorded.into(), simulated.value.into(), simulated.standard_error.into()]
    };
    let rows = vec![row("Mean", findings.mean_max_kpa), row("Standard deviation", findings.spread_kpa)];
    let columns = ["Annual maximum", "Recorded (kPa)", "Simulated (kPa)", "Standard error (kPa)"];
    out.table("snow-check", "Winters not used in the fit", &columns, rows);
    if let Some(fit) = &findings.water_regression {
        let [c1, c2, c3] = fit.coefficients.0;
        let columns = ["C1", "C2 (in/°F)", "C3 (in/°F³)", "R²", "Spread of the error (mm)"];
        out.table(
            "water-regression",
            "Water from depth and temperature",
            &columns,
            cells(&[c1, c2, c3, fit.r_squared, fit.error_spread_mm]),
        );
    }
}
