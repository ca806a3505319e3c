use super::*;
use serde_json::json;

const RATES: [f64; 3] = [0.1, 0.01, 0.001];

#[test]
fn every_format_gives_the_same_curve() {
    for name in
        ["usgs_sites.csv", "usgs_periods.csv", "openquake.csv", "columns.csv", "usgs_static.json", "usgs_dynamic.json"]
    {
        let curve = &read(sample(&format!("hazard/{name}")), json!({}))["curves"][0];
        assert_eq!(curve["levels_g"], json!([0.1, 0.4, 1.6]), "{name}");
        assert_near(&curve["annual_rates"], &RATES, 1e-9);
    }
}

#[test]
fn sites_and_periods_are_told_apart() {
    let curves = |name: &str| read(sample(&format!("hazard/{name}")), json!({}))["curves"].take();
    assert_eq!(each(&curves("usgs_sites.csv"), "site"), json!(["Sample Hill", "Far Valley"]));
    assert_eq!(each(&curves("usgs_periods.csv"), "period_s"), json!([0.2, 0.0]));
    assert_eq!(each(&curves("usgs_dynamic.json"), "name"), json!(["lat 37.5, lon -120.5 SA0P2"]));
    let long =
        "site,period_s,sa_g,annual_rate\nA,0.2,0.1,0.1\nA,0.2,1,0.01\nA,1,0.1,0.05\nA,1,1,0.001\nB,1,0.1,0.2\nB,1,1,0";
    assert_eq!(each(&read(long, json!({}))["curves"], "name"), json!(["A Sa(0.2 s)", "A Sa(1.0 s)", "B Sa(1.0 s)"]));
}

#[test]
fn bare_columns_ask_what_they_hold_even_at_even_steps() {
    let text = "0.1 0.1\n0.2 0.01\n0.3 0.001";
    assert_eq!(question(text, json!({})), "hazard_values");
    assert_eq!(question("Sa (g),probability\n0.1,0.5\n0.2,0.1", json!({})), "hazard_values");
    assert_near(&read(text, json!({"rates": true}))["curves"][0]["annual_rates"], &RATES, 0.0);
    let in_50_years = RATES.map(|probability| -(1.0 - probability).ln() / 50.0);
    assert_near(&read(text, json!({"probability_years": 50}))["curves"][0]["annual_rates"], &in_50_years, 1e-15);
}

#[test]
fn headings_say_what_the_columns_hold() {
    for text in [
        "PGA (gal);Return period (years)\n98,0665;10\n392,266;100\n1.569,064;1.000",
        "Annual rate\tSa (% g)\n0.001\t160\n0.01\t40\n0.1\t10",
        "level_g,poe in 1 year\n0.1,9.516258%\n0.4,0.9950166%\n1.6,0.09995%",
    ] {
        let curve = &read(text, json!({}))["curves"][0];
        assert_near(&curve["levels_g"], &[0.1, 0.4, 1.6], 1e-12);
        assert_near(&curve["annual_rates"], &RATES, 1e-8);
    }
}

#[test]
fn a_level_of_zero_and_probabilities_of_one_and_zero_stay_finite() {
    let curve = &read("0,1\n0.1,0.5\n0.5,0", json!({"probability_years": 50}))["curves"][0];
    assert_eq!(curve["levels_g"], json!([0.1, 0.5]));
    assert_near(&curve["annual_rates"], &[std::f64::consts::LN_2 / 50.0, 0.0], 1e-15);
    assert_mentions(&curve["warnings"], "left out");
}

#[test]
fn what_is_no_hazard_curve_is_refused() {
    assert_refused("sa_g,rate\n0.1,0.01\n0.2,0.05", json!({}), &["rises at 0.2 g"]);
    assert_refused("0.1 2.5\n0.2 0.5", json!({"probability_years": 1}), &["2.5 is not a probability"]);
    assert_refused(r#"{"response": {"data": {"ss": 1.5}}}"#, json!({}), &["design values"]);
    assert_refused(sample_text("hazard/openquake.csv").replace("SA(0.2)", "PGV"), json!({}), &["PGV"]);
}
