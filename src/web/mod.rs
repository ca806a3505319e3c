//! The wasm-bindgen boundary. A refusal is thrown as `{ message, place, cause, remedy, needs }`.

mod chart;
mod import;

use crate::charts::present;
use crate::error::Error;
use crate::study::{self, SCHEMA, Study, link};
use js_sys::Uint8Array;
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_else(JsValue::from)
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = to_js(&error);
        // Setting a property of a plain object cannot fail.
        let _ = js_sys::Reflect::set(&thrown, &"message".into(), &error.to_string().into());
        thrown
    }
}

#[wasm_bindgen(start)]
fn report_panics() {
    std::panic::set_hook(Box::new(|panic| web_sys::console::error_1(&panic.to_string().into())));
}

/// Hands over the data file that a refusal's `needs` named.
#[wasm_bindgen(js_name = supplyData)]
pub fn supply_data(name: String, bytes: Vec<u8>) {
    crate::data::supply(name, bytes);
}

#[wasm_bindgen(js_name = studySchema)]
pub fn study_schema() -> String {
    SCHEMA.to_string()
}

/// Refuses a study whose fields do not fit the schema, and computes nothing.
#[wasm_bindgen(js_name = checkStudy)]
pub fn check_study(json: &str) -> Result<(), Error> {
    Study::from_json(json).map(drop)
}

#[wasm_bindgen(js_name = encodeLink)]
pub fn encode_link(json: &str) -> Result<String, Error> {
    link::encode(json)
}

#[wasm_bindgen(js_name = decodeLink)]
pub fn decode_link(text: &str) -> Result<String, Error> {
    link::decode(text)
}

/// The only randomness that is not seeded.
#[wasm_bindgen(js_name = newSeed)]
pub fn new_seed() -> Result<u32, Error> {
    getrandom::u32().map_err(|error| Error::new("seed", error.to_string(), "Type one"))
}

thread_local! {
    /// The last study that was opened. A worker serves one at a time, which spares the page any `free()`.
    static OPEN: std::cell::RefCell<Option<study::Session>> = const { std::cell::RefCell::new(None) };
}

fn with_open<T>(work: impl FnOnce(&study::Session) -> Result<T, Error>) -> Result<T, Error> {
    OPEN.with_borrow(|open| work(open.as_ref().ok_or_else(|| Error::new("study", "none is open", "Open one first"))?))
}

/// Plans a study, and returns `{ jobs, spring_steps, previews, pieces_key }`.
#[wasm_bindgen(js_name = openStudy)]
pub fn open_study(json: &str) -> Result<JsValue, Error> {
    OPEN.set(None);
    OPEN.set(Some(study::Session::new(Study::from_json(json)?.0)?));
    with_open(|session| Ok(to_js(&session.outline())))
}

#[wasm_bindgen(js_name = runJob)]
pub fn run_job(index: usize) -> Result<Vec<u8>, Error> {
    with_open(|session| session.run_job(index))
}

/// The report's JSON and, if asked for, its presentation's, from pieces in the order of their jobs.
#[wasm_bindgen(js_name = reducePieces)]
pub fn reduce_pieces(pieces: Vec<Uint8Array>, with_presentation: bool) -> Result<Vec<String>, Error> {
    let report = with_open(|session| session.report(&pieces.iter().map(Uint8Array::to_vec).collect::<Vec<_>>()))?;
    let presentation = with_presentation.then(|| chart::json(&present(&report)));
    Ok([report.to_json()].into_iter().chain(presentation).collect())
}
