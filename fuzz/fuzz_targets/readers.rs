//! Any bytes give contents without NaN or infinity, or a refusal.

#![no_main]

use serde_json::{Value, json};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // The length picks the answers, so that every sample file is a valid seed as it stands.
    let kinds = ["record", "hazard", "force_displacement", "response_surface", "ida"];
    let answers = match bytes.len() % 8 {
        0 | 1 => json!({"samples": true}),
        2 => json!({"dt_s": 0.02, "units": "gal,metric", "high_pass_hz": 2, "probability_years": 50}),
        index => json!({"kind": kinds[index - 3], "units": "g,in,kip,percent", "rates": true}),
    };
    match woodshake::formats::read("file", bytes, &serde_json::from_value(answers).unwrap()) {
        Ok(contents) => assert_finite("", &serde_json::to_value(contents).unwrap()),
        Err(error) => assert!(!error.place().is_empty()),
    }
});

/// JSON shows NaN and infinity as null.
fn assert_finite(key: &str, value: &Value) {
    match value {
        Value::Null => assert!(["pair", "period_s", "daily_kpa"].contains(&key), "{key} is not finite"),
        Value::Array(items) => items.iter().for_each(|item| assert_finite(key, item)),
        Value::Object(fields) => fields.iter().for_each(|(key, item)| assert_finite(key, item)),
        _ => {}
    }
}
