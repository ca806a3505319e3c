//! How long a retrofit takes to pay for itself.

/// When the discounted saving reaches the cost, if it ever does: the inverse of `discounting::annuity`.
pub fn payback_years(cost: f64, yearly_saving: f64, discount_rate: f64) -> Option<f64> {
    let (decay, undiscounted_years) = (discount_rate.ln_1p(), cost / yearly_saving);
    let years = if decay > 0.0 { -(-decay * undiscounted_years).ln_1p() / decay } else { undiscounted_years };
    (yearly_saving > 0.0 && years.is_finite()).then_some(years)
}

#[cfg(test)]
mod tests {
    use super::payback_years;
    use crate::loss::discounting::annuity;

    #[test]
    fn payback_is_when_the_saving_meets_the_cost() {
        for rate in [0.0, 0.03, 0.07] {
            let years = payback_years(5000.0, 400.0, rate).unwrap();
            assert!((400.0 * annuity(rate, years) - 5000.0).abs() < 1e-6);
        }
        assert_eq!([100.0, 0.0, -50.0].map(|saving| payback_years(5000.0, saving, 0.03)), [None; 3]);
    }
}
