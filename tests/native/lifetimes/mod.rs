//! Simulated lives and fitted snow, through whole studies.

mod lives;
mod snow;

use crate::support::refusal;
use serde_json::Value;

/// The study with these fields set in its analysis.
fn changed(mut study: Value, fields: Value) -> Value {
    for (name, value) in fields.as_object().unwrap() {
        study["analysis"][name] = value.clone();
    }
    study
}

#[track_caller]
fn assert_refused_at(study: Value, place: &str) {
    let message = refusal(study);
    assert!(message.starts_with(&format!("{place}:")), "{message}");
}
