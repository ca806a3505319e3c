use super::{assert_within, example, normal_tail, warns};
use crate::support::{assert_near, number, numbers, refusal, report};
use serde_json::{Value, json};

const HAZARD_COVS: [f64; 3] = [0.8, 2.0, 10.0];

fn reliability(fields: Value) -> Value {
    report(example("hong-reliability", fields))
}

#[test]
fn damage_has_the_printed_probabilities_and_collapse_those_of_scipys_quadrature() {
    for (i, hazard_cov) in HAZARD_COVS.into_iter().enumerate() {
        let found = reliability(json!({ "hazard_cov": hazard_cov, "ductility_demand_cov": 0.4 }));
        assert_near(number(&found, "p_damage"), [3.44e-2, 1.10e-2, 5.74e-3][i], 0.002);
        assert_near(number(&found, "p_collapse"), [2.2342e-3, 1.5581e-3, 1.5688e-3][i], 0.0005);
    }
}

#[test]
fn table_2_holds_to_7_percent_for_a_cov_of_0_8_and_is_12_to_51_percent_low_for_0_4() {
    let tables = [
        (0.8, [[2.41, 1.61, 1.54], [2.54, 1.50, 1.44], [2.17, 1.38, 1.34]], 0.93..1.07),
        (0.4, [[1.54, 1.15, 1.40], [1.52, 1.15, 1.33], [1.25, 1.02, 1.16]], 1.115..1.515),
    ];
    for (cov, printed, ratios) in tables {
        for (hardening, row) in [0.0, 0.01, 0.05].into_iter().zip(printed) {
            for (hazard_cov, printed) in HAZARD_COVS.into_iter().zip(row) {
                let found = reliability(
                    json!({ "hazard_cov": hazard_cov, "hardening": hardening, "ductility_demand_cov": cov }),
                );
                let (p_collapse, error) =
                    (number(&found, "p_collapse"), number(&found, "simulated_p_collapse.standard_error"));
                assert!(ratios.contains(&(1000.0 * p_collapse / printed)), "{p_collapse} for {printed}");
                assert_within(&found, "simulated_p_collapse.value", p_collapse, 4.0 * error);
            }
        }
    }
}

#[test]
fn simulation_and_quadrature_agree_for_other_periods_and_distributions() {
    for fields in [
        json!({ "period_s": 0.05, "damping_ratio": 0.1, "hardening": 0.1, "ductility_demand_shape": "lognormal" }),
        json!({ "period_s": 5, "design_strength_ratio": 0.05, "ductility_capacity": { "kind": "normal", "mean": 6, "cov": 0.4 } }),
        json!({ "hazard_cov": 0.1, "yield_cov": 0, "ductility_capacity": { "kind": "lognormal", "mean": 2, "cov": 0 } }),
    ] {
        let found = reliability(fields);
        let error = number(&found, "simulated_p_collapse.standard_error");
        assert_within(&found, "simulated_p_collapse.value", number(&found, "p_collapse"), 4.0 * error);
    }
}

#[test]
fn the_required_strength_meets_its_target() {
    let required = number(&reliability(json!({})), "required_strength_ratio");
    assert_near(
        number(&reliability(json!({ "design_strength_ratio": required })), "p_collapse"),
        normal_tail(3.5),
        1e-9,
    );
    assert!(reliability(json!({ "target_beta": 8 })).get("required_strength_ratio").is_none());
}

#[test]
fn the_table_is_interpolated_with_a_warning_and_never_extrapolated() {
    assert!(warns(&reliability(json!({ "damping_ratio": 0.03 })), "interpolated"));
    assert!(!warns(&reliability(json!({ "damping_ratio": 0.02, "hardening": 0.1 })), "interpolated"));
    assert!(
        refusal(example("hong-reliability", json!({ "damping_ratio": 0.01 }))).starts_with("analysis.damping_ratio")
    );
}

#[test]
fn a_sudden_constant_acceleration_demands_the_ductility_that_energy_balance_gives() {
    let record = json!({ "name": "step", "dt_s": 0.005, "acceleration_g": vec![0.3; 2000] });
    let analysis =
        json!({ "kind": "ductility_demand", "periods_s": [1], "strength_ratios": [1, 0.8, 0.6], "damping_ratio": 0 });
    let found = report(json!({ "records": { "imported": [record] }, "analysis": analysis }));
    for (demand, ratio) in numbers(&found, "periods.0.strengths.*.mean.value").into_iter().zip([1.0, 0.8, 0.6]) {
        assert_near(demand, ratio / (2.0 * ratio - 1.0), 0.005);
    }
}

#[test]
fn each_records_demand_is_the_largest_at_any_greater_strength() {
    let ratios: Vec<f64> = (0..30).map(|i| 0.9 - 0.025 * f64::from(i)).collect();
    let found = report(example("hong-demand", json!({ "periods_s": [1], "strength_ratios": ratios })));
    let of_record = |record: usize| numbers(&found, &format!("periods.0.strengths.*.demands.{record}"));
    assert!((0..44).all(|record| of_record(record).is_sorted()));
    assert!((0..44).any(|record| of_record(record).windows(2).any(|pair| pair[0] == pair[1])));
}

#[test]
fn the_far_field_records_follow_the_papers_equations_and_their_refit_can_be_used() {
    let found = report(example("hong-demand", json!({})));
    for period in 2..5 {
        let at = |field: &str| number(&found, &format!("periods.{period}.strengths.4.{field}"));
        assert_near(at("mean.value"), at("published_mean"), 0.15);
    }
    let refitted = reliability(json!({ "coefficients": found["coefficients"] }));
    assert_near(number(&refitted, "law.alpha1"), number(&found, "periods.2.law.alpha1"), 0.1);
}
