//! Damage, costs, lifetimes and insurance.

pub mod annual;
mod damage;
pub mod discounting;
mod distribution;
pub mod life;
pub mod owner;

pub use damage::{DamageRule, WholeBuilding};
pub use distribution::LossDistribution;
