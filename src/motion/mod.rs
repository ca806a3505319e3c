//! Ground motions: records, spectra, intensity measures and the built-in suites.

mod record;
pub mod spectrum;

pub use record::{GRAVITY_MM_S2, Origin, Record};
