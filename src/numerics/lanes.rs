//! Vectors of four f32, which the browser computes at once.

use wide::f32x4;

pub const LANES: usize = 4;

/// Spelt out, because `f32x4::splat` and arithmetic with a scalar stay loops when the wasm is built for size.
#[inline(always)]
pub const fn splat(value: f32) -> f32x4 {
    f32x4::from_array([value, value, value, value])
}

pub fn gather(value: impl Fn(usize) -> f64) -> f32x4 {
    f32x4::from_array([value(0) as f32, value(1) as f32, value(2) as f32, value(3) as f32])
}
