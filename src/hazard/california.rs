//! Hazard curves of California's ZIP codes, read from the format in `data/california-hazard.md`.

use super::HazardCurve;
use crate::error::{Error, Result, require};
use crate::numerics::interpolate;
use std::ops::RangeInclusive;

const FILE: &str = "california-hazard.bin";
const CALIFORNIA: RangeInclusive<u32> = 90_001..=96_162;

pub const VS30S_M_S: [f64; 5] = [185.0, 260.0, 365.0, 530.0, 760.0];
pub const LONGEST_PERIOD_S: f64 = 1.0;
/// Peak ground acceleration stands at 0.03 s, under which a spectrum is all but flat.
const PERIODS_S: [f64; 7] = [0.03, 0.1, 0.15, 0.2, 0.3, 0.5, LONGEST_PERIOD_S];
const POINTS: usize = 14;
const LOWEST_G: f64 = 0.001;
const LN_STEP: f64 = 0.015;

const PLACE_BYTES: usize = 7;
const CURVE_BYTES: usize = POINTS + 1;
const SOIL_BYTES: usize = PERIODS_S.len() * CURVE_BYTES;
const ROW_BYTES: usize = PLACE_BYTES + VS30S_M_S.len() * SOIL_BYTES;

/// The middle of a ZIP code's area.
#[derive(Clone, Copy)]
pub struct ZipSite(&'static [u8; ROW_BYTES]);

impl ZipSite {
    /// Takes five digits, or ZIP+4.
    pub fn find(zip: &str) -> Result<Self> {
        let (digits, route) = zip.trim().split_once('-').unwrap_or((zip.trim(), "0000"));
        let are_digits = |text: &str, count| text.len() == count && text.bytes().all(|byte| byte.is_ascii_digit());
        let is_zip = are_digits(digits, 5) && are_digits(route, 4);
        require(is_zip, "zip", "a ZIP code has five digits", "Give one such as 94110")?;
        let code: u32 = digits.parse().unwrap_or_default();
        if !CALIFORNIA.contains(&code) {
            let cause = format!("{digits} is not in California, the only state whose ZIP codes are built in");
            return Err(Error::new("zip", cause, "Check it, or give the hazard as a city, two code values or a curve"));
        }
        let (rows, _) = crate::data::bytes(FILE)?.as_chunks();
        let code_of = |row: &[u8; ROW_BYTES]| u32::from_le_bytes([row[0], row[1], row[2], 0]);
        rows.binary_search_by_key(&code, code_of).map(|index| Self(&rows[index])).map_err(|_| {
            let cause = format!("{digits} is not a known ZIP code, or is one for post office boxes only");
            Error::new("zip", cause, "Check it, or give that of a street nearby")
        })
    }

    /// Latitude and longitude.
    pub fn degrees(self) -> [f64; 2] {
        [3, 5].map(|at| f64::from(i16::from_le_bytes([self.0[at], self.0[at + 1]])) / 100.0)
    }

    /// Assumed: the corner of the state within about 200 km of the Cascadia subduction zone, which UCERF3 leaves out.
    pub fn is_near_cascadia(self) -> bool {
        let [latitude, longitude] = self.degrees();
        latitude >= 39.5 && longitude <= -122.0
    }

    /// Interpolates the logarithm of each level in those of Vs30 and the period, and holds it level beyond their ends.
    pub fn curve(self, vs30_m_s: f64, period_s: f64) -> Result<HazardCurve> {
        let ln_period = period_s.max(PERIODS_S[0]).ln();
        let (mut levels_g, mut annual_rates) = (Vec::new(), Vec::new());
        for point in 0..POINTS {
            let steps: [[f64; PERIODS_S.len()]; VS30S_M_S.len()] =
                std::array::from_fn(|soil| std::array::from_fn(|period| self.steps(soil, period, point)));
            // No steps at all mean that earthquakes are not this frequent here.
            if steps.as_flattened().iter().all(|&steps| steps > 0.0) {
                let by_soil = steps.map(|by_period| interpolate(&PERIODS_S.map(f64::ln), &by_period, ln_period));
                let steps = interpolate(&VS30S_M_S.map(f64::ln), &by_soil, vs30_m_s.ln());
                levels_g.push(LOWEST_G * (LN_STEP * steps).exp());
                annual_rates.push(10_f64.powf(-(point as f64 + 2.0) / 3.0));
            }
        }
        HazardCurve::table(&levels_g, &annual_rates)
    }

    fn steps(self, soil: usize, period: usize, point: usize) -> f64 {
        let byte = |at: usize| {
            let differences = self.0[PLACE_BYTES + period * CURVE_BYTES + at..].iter().step_by(SOIL_BYTES);
            differences.take(soil + 1).fold(0, |sum: u8, &difference| sum.wrapping_add(difference))
        };
        let rises: f64 = (2..point + 2).map(|at| f64::from(byte(at))).sum();
        f64::from(u16::from_le_bytes([byte(0), byte(1)])) + rises
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    #[test]
    fn every_zip_code_has_credible_curves() {
        let (rows, rest) = crate::data::bytes(FILE).unwrap().as_chunks();
        assert!(rows.len() > 1750 && rest.is_empty());
        for (index, site) in rows.iter().map(ZipSite).enumerate() {
            let [latitude, longitude] = site.degrees();
            assert!((32.5..42.1).contains(&latitude) && (-124.5..-114.1).contains(&longitude));
            let (vs30_m_s, period_s) = (150.0 + (index % 17) as f64 * 50.0, (index % 11) as f64 / 10.0);
            let level_g = site.curve(vs30_m_s, period_s).unwrap().level_at(1.0 / 475.0);
            assert!((0.03..3.0).contains(&level_g), "{latitude}, {longitude}: {level_g}");
        }
    }
}
