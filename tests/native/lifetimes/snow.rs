use super::{assert_refused_at, changed};
use crate::support::{assert_near, json_file, number, numbers, report, shared_file};
use serde_json::{Value, json};

fn fit(data: Value, fields: Value) -> Value {
    changed(json!({"analysis": {"kind": "snow_fit", "data": data}}), fields)
}

fn quick_fit(data: Value) -> Value {
    fit(data, json!({"runs": 1, "simulated_winters": 50, "search": {"generations": 1}}))
}

#[track_caller]
fn assert_matches(report: &Value, statistic: &str, tolerance: f64) {
    let [simulated, recorded] =
        ["simulated.value", "recorded"].map(|part| number(report, &format!("{statistic}.{part}")));
    assert_near(simulated, recorded, tolerance);
}

/// Snow that builds up evenly from 1 December for 100 days, and melts in 40.
fn ramp(peak: f64) -> Vec<f64> {
    (0..365)
        .map(|day| f64::from(day - 122))
        .map(|day| peak * (day / 100.0).min((140.0 - day) / 40.0).max(0.0))
        .collect()
}

#[test]
fn the_fitted_model_pastes_into_a_life_and_is_the_sites_preset() {
    for site in ["tahoe_city", "stampede", "buffalo"] {
        let fitted =
            report(changed(json_file("examples/snow-fit.json"), json!({"data": {"kind": "site", "site": site}})));
        assert_matches(&fitted, "mean_max_kpa", 0.05);
        assert_matches(&fitted, "spread_kpa", 0.1);
        let snow_kg = |model: &Value| {
            let analysis = json!({"kind": "life_simulation", "snow": {"model": model}, "source": {"annual_rate": 1},
                "lives": 10, "shown_life": 0});
            let lived = report(json!({"structure": {"kind": "preset", "name": "yin_wall"}, "analysis": analysis}));
            numbers(&lived, "timeline.*.snow_kg")
        };
        let of_preset = snow_kg(&json!({"kind": "preset", "site": site}));
        assert!(of_preset.iter().any(|&kg| kg > 0.0));
        assert_eq!(snow_kg(&fitted["model"]), of_preset, "{site}: {}", fitted["model"]);
    }
}

#[test]
fn the_other_crossover_fits_too_and_the_second_cost_loses_the_spread() {
    let maxima = json!({"kind": "maxima", "mean_max_kpa": 2.0, "spread_kpa": 1.0});
    let blended = report(fit(maxima.clone(), json!({"runs": 2, "search": {"crossover": "random_weight"}})));
    assert_matches(&blended, "mean_max_kpa", 0.05);
    assert_matches(&blended, "spread_kpa", 0.1);
    // As in Yin's table 4.4, where it keeps a quarter to a half.
    let by_year = report(fit(maxima, json!({"runs": 1, "simulated_winters": 100, "cost": "year_by_year"})));
    assert_matches(&by_year, "mean_max_kpa", 0.1);
    assert!(number(&by_year, "spread_kpa.simulated.value") < 0.5);
    assert!(by_year["warnings"].to_string().contains("spread of the simulated maxima"));
}

#[test]
fn the_third_cost_matches_the_season_and_the_days_of_cover() {
    let winter = |(year, peak): (usize, f64)| {
        let mut days: Vec<Option<f64>> = ramp(peak).into_iter().map(Some).collect();
        days[150 + year..160 + year].fill(None);
        json!({"year": 2000 + year, "max_kpa": peak, "daily_kpa": days})
    };
    let winters: Vec<Value> = [2.0, 3.5, 5.0, 2.6, 4.1, 1.5].into_iter().enumerate().map(winter).collect();
    let settings = json!({"cost": "season_and_days", "runs": 2, "simulated_winters": 300});
    let fitted = report(fit(json!({"kind": "winters", "winters": winters}), settings));
    assert_near(number(&fitted, "season_days.recorded"), 137.0, 0.01);
    for (statistic, tolerance) in
        [("mean_max_kpa", 0.05), ("spread_kpa", 0.1), ("season_days", 0.1), ("days_above.0", 0.1)]
    {
        assert_matches(&fitted, statistic, tolerance);
    }
    assert_eq!(numbers(&fitted, "recorded_winters.*.year"), [2002.0, 2003.0, 2004.0, 2005.0]);
}

#[test]
fn a_real_stations_daily_loads_are_matched() {
    let Some(path) = shared_file("snow/snotel_BerthoudPass.csv") else { return };
    let options = serde_json::from_value(json!({"samples": true})).unwrap();
    let read = serde_json::to_value(woodshake::formats::read("file", &std::fs::read(path).unwrap(), &options).unwrap())
        .unwrap();
    let complete = read["seasons"].as_array().unwrap().iter().filter(|season| season["complete"] == true);
    let winters: Vec<Value> =
        complete.map(|s| json!({"year": s["year"], "max_kpa": s["max_kpa"], "daily_kpa": s["daily_kpa"]})).collect();
    let settings = json!({"cost": "season_and_days", "runs": 2, "simulated_winters": 300});
    let fitted = report(fit(json!({"kind": "winters", "winters": winters}), settings));
    for (statistic, tolerance) in
        [("mean_max_kpa", 0.05), ("spread_kpa", 0.1), ("season_days", 0.1), ("days_above.0", 0.1)]
    {
        assert_matches(&fitted, statistic, tolerance);
    }
}

#[test]
fn depths_become_loads_by_yins_coefficients_or_by_the_weighed_days() {
    let temperatures_c: Vec<i32> = (0..365).map(|day| (day - 222) % 13).collect();
    let winter = |year: i32, peak_mm: f64| json!({"year": year, "depth_mm": ramp(peak_mm), "mean_temperature_c": temperatures_c});
    let mut winters = [winter(2001, 1016.0), winter(2002, 2032.0)];
    let by_yin = report(quick_fit(json!({"kind": "depths", "winters": winters})));
    // 80 in of snow at 32 °F hold 25.19 in of water, at 5.2 psf an inch.
    assert_near(number(&by_yin, "recorded_maxima_kpa.1"), 25.186 * 5.2023 * 0.047_880, 1e-3);
    winters[0]["water_mm"] = json!(ramp(0.2 * 1016.0));
    let by_weight = report(quick_fit(json!({"kind": "depths", "winters": winters})));
    assert_near(number(&by_weight, "water_regression.coefficients.0"), 0.2, 1e-6);
    assert_near(number(&by_weight, "recorded_maxima_kpa.1"), 0.2 * 2.032 * 9.806_65, 1e-3);
}

#[test]
fn snowless_winters_count_but_data_without_snow_are_refused() {
    let winters = |maxima: &[f64]| {
        let winters: Vec<Value> = maxima.iter().map(|kpa| json!({"year": 2000, "max_kpa": kpa})).collect();
        json!({"kind": "winters", "winters": winters})
    };
    assert_near(number(&report(quick_fit(winters(&[0.0, 0.0, 0.3, 0.5, 0.2]))), "mean_max_kpa.recorded"), 0.2, 1e-12);
    assert_refused_at(quick_fit(winters(&[0.0, 0.0])), "analysis.data.winters");
    assert_refused_at(quick_fit(winters(&[1.0, 1.0])), "analysis.data.winters");
    let usable = |fields| fit(winters(&[1.0, 2.0]), fields);
    assert_refused_at(usable(json!({"cost": "season_and_days"})), "analysis.cost");
    assert_refused_at(usable(json!({"ranges": {"season_days": [90, 30]}})), "analysis.ranges.season_days");
    for (days, place) in [(json!([null, 3.0]), "max_kpa"), (json!([null, -1]), "daily_kpa[1]")] {
        let mut data = winters(&[1.0, 2.0]);
        data["winters"][1]["daily_kpa"] = days;
        assert_refused_at(quick_fit(data), &format!("analysis.data.winters[1].{place}"));
    }
}
