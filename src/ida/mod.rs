//! Incremental dynamic analysis: tracing, capacity and fragility.

mod capacity;
mod counts;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod coverage;
mod curve;
mod fragility;
pub mod hunt;
mod likelihood;
mod tracing;

pub use capacity::{Capacity, CapacityRule};
pub use counts::CollapseCounts;
pub use curve::{Fractiles, IdaCurve};
pub use fragility::{Fitted, Fragility, FragilityPoints, KolmogorovSmirnov, MedianBounds};
pub use tracing::Tracing;
