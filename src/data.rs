//! The larger files of `data/`: built in natively, and supplied on demand in the browser.

use crate::error::{Error, Result};

#[cfg(not(target_arch = "wasm32"))]
fn find(name: &str) -> Option<&'static [u8]> {
    match name {
        "p695-far-field.bin" => Some(include_bytes!("../data/p695-far-field.bin")),
        "p695-near-field.bin" => Some(include_bytes!("../data/p695-near-field.bin")),
        "california-hazard.bin" => Some(include_bytes!("../data/california-hazard.bin")),
        _ => None,
    }
}

#[cfg(target_arch = "wasm32")]
thread_local! {
    static SUPPLIED: std::cell::RefCell<Vec<(String, &'static [u8])>> = const { std::cell::RefCell::new(Vec::new()) };
}

#[cfg(target_arch = "wasm32")]
fn find(name: &str) -> Option<&'static [u8]> {
    SUPPLIED.with_borrow(|files| files.iter().find(|(known, _)| known == name).map(|(_, bytes)| *bytes))
}

/// Keeps a file for the life of the module.
#[cfg(target_arch = "wasm32")]
pub fn supply(name: String, bytes: Vec<u8>) {
    if find(&name).is_none() {
        SUPPLIED.with_borrow_mut(|files| files.push((name, bytes.leak())));
    }
}

/// In the browser, the refusal's `needs` tells the caller which file to load before it tries again.
pub fn bytes(name: &str) -> Result<&'static [u8]> {
    find(name).ok_or_else(|| Error::new(name, "this data file is not loaded", "Load it and try again").needing(name))
}
