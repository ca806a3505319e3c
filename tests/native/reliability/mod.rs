//! The papers' estimators against closed forms, independent programs and the printed figures.

mod collapse;
mod drift;
mod ductility;
mod surface;

use crate::support::{json_file, number};
use serde_json::Value;

/// The study with these fields of its analysis replaced.
fn with(mut study: Value, fields: Value) -> Value {
    for (name, value) in fields.as_object().unwrap() {
        study["analysis"][name] = value.clone();
    }
    study
}

fn example(name: &str, fields: Value) -> Value {
    with(json_file(&format!("examples/{name}.json")), fields)
}

fn warns(report: &Value, words: &str) -> bool {
    report["warnings"].to_string().contains(words)
}

#[track_caller]
fn assert_within(report: &Value, path: &str, wanted: f64, tolerance: f64) {
    let got = number(report, path);
    assert!((got - wanted).abs() <= tolerance, "{path}: {got} is not within {tolerance} of {wanted}");
}

fn normal_tail(z: f64) -> f64 {
    0.5 * libm::erfc(z / std::f64::consts::SQRT_2)
}
