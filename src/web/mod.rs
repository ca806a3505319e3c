//! The wasm-bindgen boundary. A refusal is thrown as `{ message, code, place, cause, remedy, needs }`.
//! It is built twice: for studies and charts, and with the feature `web-readers` for the file readers alone.

#[cfg(not(feature = "web-readers"))]
mod chart;
#[cfg(feature = "web-readers")]
mod import;
#[cfg(not(feature = "web-readers"))]
pub mod studies;

use crate::error::Error;
use serde::Serialize;
use wasm_bindgen::prelude::*;

fn to_js(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).unwrap_or_else(JsValue::from)
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_value(value).and_then(|value| serde_json::to_string(&value)).unwrap_or_default()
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
