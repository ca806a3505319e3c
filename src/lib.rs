//! Earthquake risk of wood-frame houses.

mod error;
pub mod formats;
mod motion;

pub use error::Error;
