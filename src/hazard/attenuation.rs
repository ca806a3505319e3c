//! The horizontal component of shaking in shallow crustal earthquakes, with the coefficients as OpenQuake tabulates them.
//!
//! N. A. Abrahamson and W. J. Silva (1997), "Empirical response spectral attenuation relations for shallow crustal
//! earthquakes", Seismological Research Letters 68(1), 94-127.

use crate::motion::averaging::correlation;
use crate::motion::{Measure, Origin};
use crate::numerics::{Lognormal, interpolate};
use std::sync::LazyLock;

/// Assumed: the paper's "deep soil" is taken as a Vs30 under this.
const ROCK_FROM_M_S: f64 = 600.0;
const PGA_PERIOD_S: f64 = 0.01;
const LONGEST_PERIOD_S: f64 = 5.0;

#[derive(Debug, Clone, Copy)]
pub struct Scenario {
    pub magnitude: f64,
    pub rupture_distance_km: f64,
    pub reverse_fault: bool,
    pub hanging_wall: bool,
    pub deep_soil: bool,
}

impl Scenario {
    /// Records do not say which side of the fault they are on, so none is taken to be on the hanging wall.
    pub fn of_record(origin: &Origin) -> Self {
        Self {
            magnitude: origin.magnitude,
            rupture_distance_km: origin.distance_km,
            reverse_fault: origin.reverse_fault,
            hanging_wall: false,
            deep_soil: origin.vs30_m_s < ROCK_FROM_M_S,
        }
    }
}

const TABLE: &str = include_str!("../../data/as97-coefficients.csv");

/// Each column by its heading. The periods are logarithms.
static COLUMNS: LazyLock<Vec<(&str, Vec<f64>)>> = LazyLock::new(|| {
    let mut columns: Vec<_> =
        TABLE.lines().take(1).flat_map(|row| row.split(',')).map(|name| (name, Vec::new())).collect();
    for row in TABLE.lines().filter(|row| row.starts_with(|c: char| c.is_ascii_digit())) {
        columns.iter_mut().zip(row.split(',')).for_each(|((_, column), cell)| column.extend(cell.parse::<f64>()));
    }
    columns[0].1.iter_mut().for_each(|period_s| *period_s = period_s.ln());
    columns
});

/// Tables 3 and 4, at one period.
#[derive(Debug, Clone)]
struct Coefficients {
    a1: f64,
    a2: f64,
    a3: f64,
    a4: f64,
    a5: f64,
    a6: f64,
    a9: f64,
    a10: f64,
    a11: f64,
    a12: f64,
    a13: f64,
    b5: f64,
    b6: f64,
    c1: f64,
    c4: f64,
    c5: f64,
    n: f64,
}

impl Coefficients {
    fn at(period_s: f64) -> Self {
        let of = |name: &str| {
            let column = COLUMNS.iter().find(|(heading, _)| *heading == name);
            column.map_or(f64::NAN, |(_, values)| interpolate(&COLUMNS[0].1, values, period_s.ln()))
        };
        Self {
            a1: of("a1"),
            a2: of("a2"),
            a3: of("a3"),
            a4: of("a4"),
            a5: of("a5"),
            a6: of("a6"),
            a9: of("a9"),
            a10: of("a10"),
            a11: of("a11"),
            a12: of("a12"),
            a13: of("a13"),
            b5: of("b5"),
            b6: of("b6"),
            c1: of("c1"),
            c4: of("c4"),
            c5: of("c5"),
            n: of("n"),
        }
    }

    /// f1: a strike-slip earthquake, on rock.
    fn magnitude_and_distance(&self, m: f64, r: f64) -> f64 {
        self.a1
            + if m <= self.c1 { self.a2 } else { self.a4 } * (m - self.c1)
            + self.a12 * (8.5 - m).abs().powf(self.n)
            + (self.a3 + self.a13 * (m - self.c1)) * r.hypot(self.c4).ln()
    }

    /// f3.
    fn reverse_faulting(&self, m: f64) -> f64 {
        interpolate(&[5.8, self.c1], &[self.a5, self.a6], m)
    }

    /// f4.
    fn hanging_wall(&self, m: f64, r: f64) -> f64 {
        let taper = if r > 24.0 { 0.0 } else { interpolate(&[4.0, 8.0, 18.0, 25.0], &[0.0, 1.0, 1.0, 0.0], r) };
        (m - 5.5).clamp(0.0, 1.0) * self.a9 * taper
    }

    /// f5.
    fn deep_soil(&self, rock_pga_g: f64) -> f64 {
        self.a10 + self.a11 * (rock_pga_g + self.c5).ln()
    }

    fn dispersion(&self, m: f64) -> f64 {
        self.b5 - self.b6 * (m - 5.0).clamp(0.0, 2.0)
    }

    fn ln_rock_g(&self, scenario: &Scenario) -> f64 {
        let (m, r) = (scenario.magnitude, scenario.rupture_distance_km);
        self.magnitude_and_distance(m, r)
            + f64::from(scenario.reverse_fault) * self.reverse_faulting(m)
            + f64::from(scenario.hanging_wall) * self.hanging_wall(m, r)
    }
}

/// The model for one measure, its coefficients interpolated in the period's logarithm.
#[derive(Debug, Clone)]
pub struct AbrahamsonSilva {
    at_periods: Vec<Coefficients>,
    /// Between each two of those periods, row by row.
    correlations: Vec<f64>,
    at_pga: Coefficients,
}

impl AbrahamsonSilva {
    pub fn covers(measure: Measure) -> bool {
        measure != Measure::Pgv && measure.periods_s().iter().all(|&period_s| period_s <= LONGEST_PERIOD_S)
    }

    /// For a measure that it `covers`.
    pub fn new(measure: Measure) -> Self {
        let periods_s = if measure.periods_s().is_empty() { &[PGA_PERIOD_S] } else { measure.periods_s() };
        let pairs = periods_s.iter().flat_map(|&first_s| periods_s.iter().map(move |&second_s| (first_s, second_s)));
        Self {
            at_periods: periods_s.iter().map(|period_s| Coefficients::at(period_s.max(PGA_PERIOD_S))).collect(),
            correlations: pairs.map(|(a, b)| if a == b { 1.0 } else { correlation(a, b) }).collect(),
            at_pga: Coefficients::at(PGA_PERIOD_S),
        }
    }

    /// Over several periods, the logarithm is the mean of correlated normal variables.
    pub fn spectral_acceleration_g(&self, scenario: &Scenario) -> Lognormal {
        let ln_median_g = |at: &Coefficients| {
            let soil = if scenario.deep_soil { at.deep_soil(self.at_pga.ln_rock_g(scenario).exp()) } else { 0.0 };
            at.ln_rock_g(scenario) + soil
        };
        let dispersions = self.at_periods.iter().map(|at| at.dispersion(scenario.magnitude));
        let products = dispersions.clone().flat_map(|first| dispersions.clone().map(move |second| first * second));
        let variance: f64 = products.zip(&self.correlations).map(|(product, correlation)| product * correlation).sum();
        let count = self.at_periods.len() as f64;
        let median = (self.at_periods.iter().map(ln_median_g).sum::<f64>() / count).exp();
        Lognormal { median, dispersion: variance.sqrt() / count }
    }
}

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests {
    use super::*;

    const ROCK: Scenario = Scenario {
        magnitude: 7.0,
        rupture_distance_km: 30.0,
        reverse_fault: false,
        hanging_wall: false,
        deep_soil: false,
    };

    #[test]
    fn an_average_has_the_mean_logarithm_and_less_scatter() {
        let at = |measure| AbrahamsonSilva::new(measure).spectral_acceleration_g(&ROCK);
        let [a, b, c] = [0.2, 0.3, 0.5].map(|period_s| at(Measure::Sa { period_s }));
        let average = at(Measure::SaAvg { periods_s: Default::default() });
        assert!((average.median / (a.median * b.median * c.median).cbrt() - 1.0).abs() < 1e-12);
        let [a, b, c] = [a, b, c].map(|each| each.dispersion);
        let variance = a * a + b * b + c * c + 2.0 * (0.852 * a * b + 0.671 * a * c + 0.814 * b * c);
        assert!((average.dispersion - variance.sqrt() / 3.0).abs() < 1e-4);
    }

    /// The tables cover rock within 15 km, and put every site of a reverse fault on its hanging wall.
    #[test]
    fn matches_openquakes_check_tables_where_they_stand_beside_the_project() {
        for table in ["MEAN_SS", "MEAN_REVERSE", "STD_TOTAL"] {
            let path = format!("{}/../shared/files/checks/AS97_{table}.csv", env!("CARGO_MANIFEST_DIR"));
            let Ok(text) = std::fs::read_to_string(&path) else {
                assert!(std::env::var_os("WOODSHAKE_REQUIRE_SHARED").is_none(), "{path} is missing");
                let _ = std::io::Write::write_all(&mut std::io::stderr(), b"skipped: an AS97 table is absent\n");
                continue;
            };
            let numbers = |line: &str| line.split(',').map(|cell| cell.parse().unwrap_or(0.0)).collect::<Vec<f64>>();
            let rows: Vec<Vec<f64>> = text.lines().map(numbers).collect();
            assert!(rows.len() > 20);
            for row in &rows[1..] {
                let (magnitude, reverse_fault, rupture_distance_km) = (row[0], row[1] == 90.0, row[2]);
                let scenario =
                    Scenario { magnitude, rupture_distance_km, reverse_fault, hanging_wall: reverse_fault, ..ROCK };
                for (&period_s, wanted) in rows[0].iter().zip(row).skip(6) {
                    let sa = AbrahamsonSilva::new(Measure::Sa { period_s }).spectral_acceleration_g(&scenario);
                    let got = if table == "STD_TOTAL" { sa.dispersion } else { sa.median };
                    assert!((got / wanted - 1.0).abs() < 0.0015, "{table} at {period_s} s: {got} in {row:?}");
                }
            }
        }
    }

    #[test]
    fn deep_soil_amplifies_weak_shaking_and_damps_strong_shaking() {
        let model = AbrahamsonSilva::new(Measure::Pga);
        for rupture_distance_km in [1.0, 100.0] {
            let [rock_g, soil_g] = [false, true].map(|deep_soil| {
                model.spectral_acceleration_g(&Scenario { rupture_distance_km, deep_soil, ..ROCK }).median
            });
            assert!((soil_g / rock_g - (-0.417 - 0.230 * (rock_g + 0.03).ln()).exp()).abs() < 1e-9);
            assert_eq!(soil_g > rock_g, rupture_distance_km > 50.0);
        }
    }
}
