//! Incremental dynamic analysis: tracing, capacity and fragility.

mod capacity;
mod curve;
mod fragility;
mod tracing;

pub use capacity::{Capacity, CapacityRule};
pub use curve::{Fractiles, IdaCurve};
pub use fragility::{Fragility, KolmogorovSmirnov};
pub use tracing::Tracing;
