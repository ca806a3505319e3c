//! Hazard curves, attenuation, main shocks, aftershocks and snow.

pub mod aftershocks;
pub mod attenuation;
pub mod california;
mod curve;
pub mod main_shocks;
mod sites;
pub mod snow;

pub use curve::{HazardCurve, probability_in, rate_of};
pub use sites::Site;
