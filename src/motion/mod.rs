//! Ground motions: records, spectra, intensity measures and the built-in suites.

pub mod conditioning;
mod record;
pub mod spectrum;

pub use record::{GRAVITY_MM_S2, Origin, Record};
