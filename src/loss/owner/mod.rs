//! What earthquakes cost an owner: damage from a house's demands, repair bills, insurance and the worth of a retrofit.

mod aftershock;
mod bills;
mod damage;
mod hazus;
mod insurance;
mod payback;
pub mod uncertainty;

pub use aftershock::StrongestAftershock;
pub use damage::{Consequences, Demands, HouseDamage};
pub use hazus::CodeLevel;
pub use insurance::Policy;
pub use payback::payback_years;
