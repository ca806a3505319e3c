//! Present values at a yearly rate (Yin 2010, eq. 6.14).

/// What a unit paid after `years` is worth today.
pub fn present_value(discount_rate: f64, years: f64) -> f64 {
    (-discount_rate.ln_1p() * years).exp()
}

/// What a unit a year, spread evenly over `years`, is worth today.
pub fn annuity(discount_rate: f64, years: f64) -> f64 {
    let force = discount_rate.ln_1p();
    if force == 0.0 { years } else { -(-force * years).exp_m1() / force }
}
