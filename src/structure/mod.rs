//! Springs, walls from their nails, the catalogue, oscillators, buildings and house archetypes.

pub mod archetype;
mod catalogue;
mod curee;
mod description;
pub mod fit;
mod frame;
mod hysteresis;
pub mod nailed;
mod presets;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;

pub use catalogue::Sheathing;
pub use curee::{Curee, CureeLaw, Line};
pub use description::{Building, Description, Oscillator, Spring, Storey, Wall, one};
pub use frame::{Axis, Frame, FrameStorey, FrameWall};
pub use hysteresis::{Bilinear, Law, Memory};
pub use nailed::NailedWall;
pub use presets::{Preset, YIN_SOUTH_WALL};
