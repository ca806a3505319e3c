use super::{assert_within, example, normal_tail, warns, with};
use crate::support::{assert_near, number, numbers, refusal, report};
use proptest::prelude::*;
use serde_json::{Value, json};

const METHODS: [&str; 3] = ["by_intensity", "by_record", "monte_carlo"];

fn of_curves(curves: Value, mean_g: f64, cov: f64) -> Value {
    json!({
        "structure": { "kind": "ida_results", "curves": curves },
        "analysis": {
            "kind": "drift_reliability", "drift_capacity": 0.03, "collapse_drift": 1,
            "distribution": { "kind": "lognormal", "mean": mean_g, "cov": cov },
        },
    })
}

/// Straight curves with these drifts at 1 g, each with levels of its own.
fn straight(slopes: &[f64]) -> Value {
    let curve = |(i, slope): (usize, &f64)| {
        let levels_g = [0.5 + 0.1 * i as f64, 9.0];
        json!({ "name": format!("r{i}"), "levels_g": levels_g, "peak_drift": levels_g.map(|g| g * slope) })
    };
    slopes.iter().enumerate().map(curve).collect()
}

fn log_variance(cov: f64) -> f64 {
    (cov * cov).ln_1p()
}

fn above(level_g: f64, mean_g: f64, cov: f64) -> f64 {
    normal_tail(((level_g / mean_g).ln() + 0.5 * log_variance(cov)) / log_variance(cov).sqrt())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 12, rng_seed: prop::test_runner::RngSeed::Fixed(1), ..Default::default() })]

    #[test]
    fn straight_curves_give_the_lognormal_closed_form(
        slopes in prop::collection::vec(0.01..0.04_f64, 12), cov in 0.2..0.8_f64, capacity_cov in prop_oneof![Just(0.0), 0.1..0.4],
    ) {
        let found = report(with(of_curves(straight(&slopes), 0.6, cov), json!({ "drift_capacity_cov": capacity_cov })));
        let (demand, capacity) = (log_variance(cov), log_variance(capacity_cov));
        let pf = |slope: &f64| normal_tail(((0.03 / 0.6 / slope).ln() + 0.5 * (demand - capacity)) / (demand + capacity).sqrt());
        let pfs: Vec<f64> = slopes.iter().map(pf).collect();
        let mean = pfs.iter().sum::<f64>() / 12.0;
        assert_near(number(&found, "by_record.pf"), mean, 1e-6);
        assert_near(number(&found, "by_intensity.pf"), mean, 0.05);
        assert_near(number(&found, "monte_carlo.pf"), mean, 0.05);
        let variance = pfs.iter().map(|pf| (pf - mean).powi(2)).sum::<f64>() / 11.0;
        assert_near(number(&found, "by_record.standard_error"), (variance / 12.0).sqrt(), 1e-5);
    }
}

#[test]
fn a_curve_that_weaves_fails_only_on_its_stretches_past_the_capacity() {
    let curve = json!([{ "name": "weaves", "levels_g": [1, 2, 3], "peak_drift": [0.06, 0.0, 0.06] }]);
    let found =
        report(with(of_curves(curve, 1.5, 0.5), json!({ "intensity_samples": 2000, "monte_carlo_samples": 8192 })));
    let wanted = above(0.5, 1.5, 0.5) - above(1.5, 1.5, 0.5) + above(2.5, 1.5, 0.5);
    for (method, tolerance) in METHODS.into_iter().zip([5e-3, 1e-9, 5e-3]) {
        assert_near(number(&found, &format!("{method}.pf")), wanted, tolerance);
    }
}

#[test]
fn the_drift_at_a_probability_is_the_quantile_and_a_lognormal_fit_of_a_lognormal_is_exact() {
    let levels_g: Vec<f64> = (1..=400).map(|i| f64::from(i) / 100.0).collect();
    let drifts: Vec<f64> = levels_g.iter().map(|g| 0.02 * g).collect();
    let found = report(of_curves(json!([{ "name": "r", "levels_g": levels_g, "peak_drift": drifts }]), 1.0, 0.3));
    let quantile = 0.02 * (1.281_551_565_5 * log_variance(0.3).sqrt() - 0.5 * log_variance(0.3)).exp();
    assert_near(number(&found, "by_record.drift_at_target"), quantile, 1e-8);
    assert_near(number(&found, "by_record.fully_fitted.drift_at_target"), quantile, 1e-3);
    assert_within(&found, "sources.1.variance_share", 1.0, 1e-6);
}

#[test]
fn partial_fitting_interpolates_among_the_points_and_is_lognormal_past_them() {
    let stripe = |slopes: &[f64]| report(with(of_curves(straight(slopes), 1.0, 0.0), json!({ "levels_g": [1] })));
    let among = stripe(&[0.01, 0.02, 0.025, 0.045]);
    assert_within(&among, "by_intensity.pf", 0.25, 1e-12);
    assert_within(&among, "by_intensity.partly_fitted.pf", 0.375 - 0.25 * 0.25, 1e-12);
    let past = stripe(&[0.01, 0.02]);
    assert_within(&past, "by_intensity.pf", 0.0, 0.0);
    let fitted = normal_tail((0.03 / 0.0002_f64.sqrt()).ln() / (0.5 * 2_f64.ln()));
    assert_within(&past, "by_intensity.partly_fitted.pf", fitted, 1e-12);
    assert!(past["by_intensity"].get("beta").is_none());
}

#[test]
fn the_simulation_error_is_the_scatter_between_seeds() {
    let study = with(
        of_curves(straight(&[0.01, 0.013, 0.017, 0.02, 0.023, 0.03]), 0.6, 0.5),
        json!({ "intensity_samples": 4, "monte_carlo_samples": 64 }),
    );
    let (mut errors, mut claimed) = (0.0, 0.0);
    for seed in 0..60 {
        let mut study = study.clone();
        study["seed"] = seed.into();
        let found = report(study);
        errors += (number(&found, "monte_carlo.pf") - number(&found, "by_record.pf")).powi(2);
        claimed += number(&found, "monte_carlo.simulation_standard_error").powi(2);
    }
    assert_near(claimed.sqrt(), errors.sqrt(), 0.3);
}

#[test]
fn curves_that_stop_short_are_extended_with_a_warning() {
    let found = report(of_curves(json!([{ "name": "short", "levels_g": [0.5], "peak_drift": [0.01] }]), 1.0, 0.3));
    assert_near(number(&found, "by_record.pf"), above(1.5, 1.0, 0.3), 1e-9);
    assert!(warns(&found, "100% of the probability by record is extrapolated"));
}

#[test]
fn gu_and_noakes_pga_is_0_86_g_at_475_years_and_their_two_methods_converge() {
    let found = report(example("gu2013-wall", json!({})));
    assert_within(&found, "design_levels.ten_percent_g", 0.86, 0.005);
    let pf = number(&found, "by_record.pf");
    assert_near(number(&found, "by_intensity.pf"), pf, 0.03);
    assert_within(&found, "monte_carlo.pf", pf, 4.0 * number(&found, "monte_carlo.simulation_standard_error"));
    assert_near(number(&found, "pf_in_50_years.value"), 1.0 - (-10.0 * pf).exp(), 1e-9);
}

#[test]
fn gus_extreme_type_has_0_9_g_at_two_percent() {
    let distribution = json!({ "distribution": { "kind": "extreme_type", "a": 0.0144, "b": 3.2 } });
    let found = report(with(of_curves(straight(&[0.03 / 0.9]), 1.0, 0.0), distribution));
    assert_within(&found, "design_levels.two_percent_g", 0.9, 0.005);
    assert_within(&found, "by_record.pf", 0.02, 0.0002);
}

#[test]
fn p695_scaling_to_1_5_g_multiplies_the_normalised_set_by_gus_1_93() {
    let intensity = json!({ "kind": "p695", "period_s": 0.25 });
    let found = report(
        json!({ "analysis": { "kind": "spectrum", "periods_s": [0.25], "intensity": intensity, "level_g": 1.5 } }),
    );
    assert_within(&found, "records.0.scale", 1.93 * 0.65, 0.005);
}

#[test]
fn in_gus_house_weight_hardly_matters_and_partial_fitting_beats_full() {
    let found = report(example("gu2016-two-storey", json!({ "weight_samples": 4, "intensity_samples": 20 })));
    assert_eq!(found["analyses"], 44 * 20 * 4);
    let shares = numbers(&found, "sources.*.variance_share");
    assert!(shares[2] < 0.05 && shares[0] > 0.25 && shares[1] > 0.25, "{shares:?}");
    assert_near(number(&found, "sources.2.fixed.drift_at_target"), number(&found, "monte_carlo.drift_at_target"), 0.06);
    let error = |fitting: &str| {
        let pf = |path: &str| number(&found, &format!("{path}.pf"));
        METHODS[..2].iter().map(|method| (pf(&format!("{method}.{fitting}")) - pf("monte_carlo")).abs()).sum::<f64>()
    };
    assert!(error("partly_fitted") < error("fully_fitted"));
}

#[test]
fn turning_the_pairs_of_a_square_building_adds_no_confidence() {
    let spring = json!({ "kind": "bilinear", "k0_kn_mm": 3, "yield_kn": 20 });
    let walls = [("x", -3000), ("x", 3000), ("y", -3000), ("y", 3000)]
        .map(|(along, offset_mm)| json!({ "along": along, "offset_mm": offset_mm, "spring": spring }));
    let storey = json!({ "mass_kg": 9000, "mass_centre_mm": [0, 0], "gyration_radius_mm": 2400, "walls": walls });
    let [plain, turned] = ["pairs", "pairs_turned"].map(|direction| {
        report(json!({
            "structure": { "kind": "building", "storeys": [storey] }, "records": { "direction": direction },
            "analysis": { "kind": "drift_reliability", "drift_capacity": 0.01, "intensity_samples": 8, "monte_carlo_samples": 0 },
        }))
    });
    assert_near(number(&turned, "by_record.standard_error"), number(&plain, "by_record.standard_error"), 1e-3);
}

#[test]
fn sobol_points_with_random_weights_agree_with_the_grid() {
    let mut study = example(
        "gu2013-wall",
        json!({ "weight_cov": 0.3, "weight_samples": 32, "intensity_samples": 40, "monte_carlo_samples": 2048 }),
    );
    study["records"] = json!({ "only": ["NORTHR/MUL009", "KOBE/NIS000", "FRIULI/A-TMZ000"] });
    let (random, fixed) = (report(study.clone()), report(with(study, json!({ "weight_cov": 0 }))));
    assert_near(number(&random, "monte_carlo.pf"), number(&random, "by_record.pf"), 0.08);
    assert!(number(&random, "monte_carlo.pf") > 1.2 * number(&fixed, "monte_carlo.pf"));
}

#[test]
fn senseless_questions_are_refused_at_their_field() {
    for (fields, place) in [
        (json!({ "weight_cov": 0.1 }), "analysis.weight_cov"),
        (json!({ "monte_carlo_samples": 2 }), "analysis.monte_carlo_samples"),
        (json!({ "collapse_drift": 0.02 }), "analysis.drift_capacity"),
        (json!({ "distribution": { "kind": "normal", "mean": 900, "cov": 0.3 } }), "analysis.distribution"),
    ] {
        assert!(refusal(with(of_curves(straight(&[0.01]), 1.0, 0.3), fields)).starts_with(place));
    }
    assert!(refusal(example("gu2016-two-storey", json!({ "intensity_samples": 2000 }))).contains("a million runs"));
}
