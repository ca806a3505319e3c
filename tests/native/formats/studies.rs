//! Imported data, run in studies.

use super::*;
use crate::support::{self, number, report};
use serde_json::json;

fn pick(item: &Value, fields: &[&str]) -> Value {
    fields.iter().map(|field| (field.to_string(), item[field].clone())).collect()
}

fn record(bytes: impl AsRef<[u8]>, options: Value) -> Value {
    pick(&read(bytes, options)["records"][0], &["name", "dt_s", "acceleration_g"])
}

fn hazard(text: &str, options: Value) -> Value {
    let mut table = pick(&read(text, options)["curves"][0], &["levels_g", "annual_rates"]);
    table["kind"] = "table".into();
    table
}

fn imported_ida() -> Value {
    json!({"kind": "ida_results", "curves": read(sample("tables/ida.csv"), json!({}))["ida_curves"]})
}

#[test]
fn a_record_keeps_its_peak_when_saved_and_reopened() {
    let imported = record("0 98.0665 0", json!({"dt_s": 0.01, "units": "cm/s2"}));
    let first = report(json!({"records": {"imported": [imported]}, "analysis": {"kind": "spectrum"}}));
    let reopened = report(first["study"].clone());
    support::assert_near(number(&reopened, "records.0.pga_g"), 0.1, 1e-12);
}

#[test]
fn el_centro_at_a_period_below_its_step_gives_its_peak() {
    let Some(path) = support::shared_file("records/text/elcentro_chopra.csv") else { return };
    let imported = record(std::fs::read(path).unwrap(), json!({}));
    let spectra =
        report(json!({"records": {"imported": [imported]}, "analysis": {"kind": "spectrum", "periods_s": [0.01]}}));
    support::assert_near(number(&spectra, "records.0.sa_g.0"), 0.319, 0.01);
}

fn loss(hazard: Value) -> Value {
    let mut study = support::json_file("tests/cases/loss.json")["study"].take();
    study["structure"] = imported_ida();
    study["analysis"]["hazard"] = hazard;
    report(study)
}

#[test]
fn rates_and_the_same_as_probabilities_give_the_same_loss() {
    let from_rates = loss(hazard("0.1 0.1\n0.4 0.01\n1.6 0.001", json!({"rates": true})));
    let from_probabilities = loss(hazard(&sample_text("hazard/columns.csv"), json!({})));
    assert!(number(&from_rates, "expected_annual_loss_ratio") > 0.0);
    support::assert_near(
        number(&from_probabilities, "expected_annual_loss_ratio"),
        number(&from_rates, "expected_annual_loss_ratio"),
        1e-7,
    );
}

#[test]
fn probabilities_of_one_and_zero_give_a_finite_loss() {
    let ratio =
        number(&loss(hazard("0,1\n0.1,0.5\n0.5,0", json!({"probability_years": 50}))), "expected_annual_loss_ratio");
    assert!((0.0..=std::f64::consts::LN_2 / 50.0).contains(&ratio), "{ratio}");
}

#[test]
fn an_imported_ida_gives_a_fragility() {
    // The sample brackets capacities of 0.4, 0.5, 0.6, 0.7 and 0.9 g.
    let ida = report(json!({"structure": imported_ida(), "analysis": {"kind": "ida"}}));
    support::assert_near(number(&ida, "fragility.median_g"), 0.597, 1e-3);
}

#[test]
fn a_record_scaled_fifty_times_collapses_and_leaves_later_runs_as_they_were() {
    let burst = |index: i32| 0.1 * (-f64::from(index - 400).powi(2) / 4e4).exp() * (f64::from(index) / 8.0).cos();
    let text: String = (0..1000).map(|index| format!("{}\n", burst(index))).collect();
    let imported = record(text, json!({"dt_s": 0.01, "units": "g"}));
    let shaken = [0.2, 3.0, 50.0, 0.2].map(|scale| {
        let analysis = json!({"kind": "response", "shocks": [{"record": "file", "scale": scale}]});
        let structure = json!({"kind": "preset", "name": "yin_wall"});
        report(json!({"structure": structure, "records": {"imported": [imported]}, "analysis": analysis}))["shocks"][0]
            .take()
    });
    assert_eq!(each(&json!(shaken), "outcome"), json!(["survived", "survived", "collapsed", "survived"]));
    assert_eq!(shaken[0], shaken[3]);
}
