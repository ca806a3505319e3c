//! A lognormal fragility fitted to capacities (Yin 2010, eq. 2.2), with its uncertainty and a test of the fit.

use super::Capacity;
use crate::numerics::sample::sorted;
use crate::numerics::{Lognormal, linear_grid, normal};
use schemars::JsonSchema;
use serde::Serialize;

const Z_95: f64 = 1.96;

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct Fragility {
    pub median_g: f64,
    /// Standard deviation of the capacity's logarithm.
    pub dispersion: f64,
    /// From the limited number of records.
    pub median_standard_error_g: f64,
    pub dispersion_standard_error: f64,
    /// The capacities that were found, rising, at their plotting positions.
    pub points: FragilityPoints,
    pub band: ConfidenceBand,
    /// Absent unless five or more capacities are known, and all of them exactly.
    pub kolmogorov_smirnov: Option<KolmogorovSmirnov>,
}

#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct FragilityPoints {
    pub capacities_g: Vec<f64>,
    pub probabilities: Vec<f64>,
}

/// The fitted curve with its 95% confidence limits.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct ConfidenceBand {
    pub levels_g: Vec<f64>,
    pub fitted: Vec<f64>,
    pub lower: Vec<f64>,
    pub upper: Vec<f64>,
}

/// At 5% significance.
#[derive(Debug, Clone, PartialEq, Serialize, JsonSchema)]
pub struct KolmogorovSmirnov {
    pub statistic: f64,
    /// The classical value, which Yin uses.
    pub critical_value: f64,
    pub rejected: bool,
    /// Lilliefors' stricter value, which allows for parameters fitted to the same points.
    pub lilliefors_critical_value: f64,
}

impl Fragility {
    /// Nothing unless two or more capacities were reached. Those known only within bounds count by maximum likelihood.
    pub fn fit(capacities: &[Capacity]) -> Option<Self> {
        let found = sorted(capacities.iter().filter_map(|capacity| capacity.level_g()).collect());
        if found.len() < 2 {
            return None;
        }
        let all_exact = capacities.iter().all(|capacity| matches!(capacity, Capacity::At { .. }));
        let fitted = if all_exact { Lognormal::fit(&found) } else { fit_bounded(capacities, Lognormal::fit(&found)) };
        let n = found.len() as f64;
        let probabilities = (0..found.len()).map(|rank| (rank as f64 + 0.5) / capacities.len() as f64).collect();
        Some(Self {
            median_g: fitted.median,
            dispersion: fitted.dispersion,
            median_standard_error_g: fitted.median * fitted.dispersion / n.sqrt(),
            dispersion_standard_error: fitted.dispersion / (2.0 * (n - 1.0)).sqrt(),
            band: ConfidenceBand::new(fitted, n),
            kolmogorov_smirnov: (all_exact && n >= 5.0).then(|| KolmogorovSmirnov::new(&found, &|x| fitted.cdf(x))),
            points: FragilityPoints { capacities_g: found, probabilities },
        })
    }

    pub fn lognormal(&self) -> Lognormal {
        Lognormal { median: self.median_g, dispersion: self.dispersion }
    }
}

/// By expectation and maximisation: each bounded capacity is replaced by its moments under the last fit.
fn fit_bounded(capacities: &[Capacity], start: Lognormal) -> Lognormal {
    let (mut mean, mut sigma) = (start.median.ln(), start.dispersion.max(0.2));
    for _ in 0..500 {
        let z = |level_g: f64| ((level_g.ln() - mean) / sigma).clamp(-30.0, 30.0);
        let moments = capacities.iter().map(|&capacity| match capacity {
            Capacity::At { level_g, .. } => (z(level_g), z(level_g).powi(2)),
            Capacity::Between { survived_g, collapsed_g } => truncated_moments(z(survived_g), z(collapsed_g)),
            Capacity::Above { survived_g } => truncated_moments(z(survived_g), 31.0),
        });
        let n = capacities.len() as f64;
        let (first, second) = moments.fold((0.0, 0.0), |sum, (first, second)| (sum.0 + first / n, sum.1 + second / n));
        (mean, sigma) = (mean + sigma * first, (sigma * (second - first * first).max(0.0).sqrt()).clamp(1e-3, 5.0));
    }
    Lognormal { median: mean.exp(), dispersion: sigma }
}

/// The first two moments of a standard normal variable between two bounds.
fn truncated_moments(from: f64, to: f64) -> (f64, f64) {
    let mass = if from > 0.0 { normal::cdf(-from) - normal::cdf(-to) } else { normal::cdf(to) - normal::cdf(from) };
    if mass <= 0.0 {
        return (from, from * from);
    }
    let (at_from, at_to) = (normal::density(from), normal::density(to));
    ((at_from - at_to) / mass, 1.0 + (from * at_from - to * at_to) / mass)
}

impl ConfidenceBand {
    /// By the delta method on the normal score, whose variance is `1 / n + z^2 / (2 (n - 1))`.
    fn new(fitted: Lognormal, n: f64) -> Self {
        let scores = linear_grid(-3.5, 2.5, 61);
        let limit = |sign: f64| {
            scores.iter().map(|z| normal::cdf(z + sign * Z_95 * (1.0 / n + z * z / (2.0 * (n - 1.0))).sqrt())).collect()
        };
        Self {
            levels_g: scores.iter().map(|&z| fitted.at_normal(z)).collect(),
            fitted: limit(0.0),
            lower: limit(-1.0),
            upper: limit(1.0),
        }
    }
}

impl KolmogorovSmirnov {
    /// Critical values by Stephens' (1974) formulae.
    pub fn new(sorted: &[f64], cdf: &dyn Fn(f64) -> f64) -> Self {
        let n = sorted.len() as f64;
        let gap = |(rank, &value): (usize, &f64)| (cdf(value) - (rank as f64 + 0.5) / n).abs() + 0.5 / n;
        let statistic = sorted.iter().enumerate().map(gap).fold(0.0, f64::max);
        let critical_value = 1.358 / (n.sqrt() + 0.12 + 0.11 / n.sqrt());
        let lilliefors_critical_value = 0.895 / (n.sqrt() - 0.01 + 0.85 / n.sqrt());
        Self { statistic, critical_value, rejected: statistic > critical_value, lilliefors_critical_value }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn five_capacities_give_their_geometric_mean_and_scipys_statistic() {
        let fragility =
            Fragility::fit(&[0.4, 0.5, 0.6, 0.7, 0.9].map(|level_g| Capacity::At { level_g, drift: 0.06 })).unwrap();
        assert!((fragility.median_g - 0.597).abs() < 5e-4);
        let test = fragility.kolmogorov_smirnov.unwrap();
        assert!((test.statistic - 0.11533).abs() < 1e-4, "{}", test.statistic);
        assert!((test.critical_value - 0.563).abs() < 0.002, "the tabulated value for five points");
    }

    #[test]
    fn coarse_stripes_that_stop_short_still_recover_the_distribution() {
        let truth = Lognormal { median: 2.0, dispersion: 0.4 };
        let bounded = (0..2000).map(|i| match truth.quantile((f64::from(i) + 0.5) / 2000.0) {
            capacity if capacity > 2.0 => Capacity::Above { survived_g: 2.0 },
            capacity => Capacity::Between {
                survived_g: (capacity * 2.0).floor() / 2.0,
                collapsed_g: (capacity * 2.0).ceil() / 2.0,
            },
        });
        let fragility = Fragility::fit(&bounded.collect::<Vec<_>>()).unwrap();
        assert!(
            (fragility.median_g - 2.0).abs() < 0.005 && (fragility.dispersion - 0.4).abs() < 0.005,
            "{fragility:?}"
        );
    }
}
