use super::{assert_within, example, normal_tail, warns, with};
use crate::support::{assert_near, number, numbers, refusal, report};
use serde_json::{Value, json};

#[test]
fn thirty_cases_agree_with_openturns() {
    let rows = include_str!("li2012-openturns.csv").lines().skip(2);
    assert_eq!(rows.clone().count(), 30);
    for (building, row) in rows.map(|row| row.split_once(',').unwrap()) {
        let cells: Vec<f64> = row.split(',').map(|cell| cell.parse().unwrap()).collect();
        let [factor, limit, beta, pf, error] = cells[..] else { panic!("{row}") };
        let mut study = example(
            &format!("li2012-{building}"),
            json!({ "drift_capacity": limit, "drift_limits": [], "target_beta": null }),
        );
        study["analysis"]["factor_distribution"]["mean"] = factor.into();
        let found = report(study);
        assert_within(&found, "form.beta", beta, 0.001);
        for method in ["importance_sampling", "monte_carlo"] {
            let own_error = number(&found, &format!("{method}.standard_error"));
            assert_within(&found, &format!("{method}.pf"), pf, 3.5 * error.hypot(own_error));
        }
        assert!(number(&found, "importance_sampling.standard_error") < 0.02 * pf, "{row}");
    }
}

#[test]
fn the_design_levels_and_the_fall_of_beta_with_mass_are_as_printed() {
    let found = report(example("li2012-two-storey", json!({})));
    assert_within(&found, "design_levels.ten_percent_g", 0.66, 0.005);
    assert_within(&found, "design_levels.two_percent_g", 0.93, 0.005);
    let betas = numbers(&found, "cases.*.form_beta");
    for limit in betas.chunks(5) {
        assert!(limit.windows(2).all(|pair| (0.105..0.25).contains(&(pair[0] - pair[1]))), "{limit:?}");
    }
    assert!((0.15..0.20).contains(&((betas[5] - betas[9]) / 4.0)));
    assert!(warns(&found, "shaking past 1 g"));
    assert_near(number(&found, "form.lifetime_pf"), 1.0 - (-5.0 * number(&found, "form.pf")).exp(), 1e-12);
}

/// A drift of `0.5 * intensity * factor` millimetres with a coefficient of variation of 0.4.
fn product_study(sign: f64) -> Value {
    let point = |a: f64, f: f64| json!({ "intensity_g": a, "factor": f, "mean_mm": sign * 0.5 * a * f, "std_mm": sign * 0.2 * a * f });
    let table: Vec<Value> = [130.0, 170.0, 210.0].iter().flat_map(|&f| [0.2, 0.6, 1.0].map(|a| point(a, f))).collect();
    example("li2012-two-storey", json!({ "table": table }))
}

#[test]
fn a_product_of_lognormals_gives_the_exact_index_and_importances_on_either_side_of_the_median() {
    let variances = [0.6, 0.1, 0.0, 0.0, 0.4].map(|cov: f64| (cov * cov).ln_1p());
    let total: f64 = variances.iter().sum();
    for capacity in [0.001, 0.02, 0.2] {
        let found = report(with(product_study(1.0), json!({ "drift_capacity": capacity })));
        let beta = ((capacity * 2730.0 / (0.5 * 0.25 * 170.0_f64)).ln() + 0.5 * total) / total.sqrt();
        assert_within(&found, "form.beta", beta, 1e-4);
        assert_within(
            &found,
            "importance_sampling.pf",
            normal_tail(beta),
            4.0 * number(&found, "importance_sampling.standard_error"),
        );
        for (i, variance) in variances.iter().enumerate() {
            assert_within(&found, &format!("form.design_point.{i}.importance"), variance / total, 1e-3);
        }
    }
}

#[test]
fn form_that_does_not_converge_gives_no_beta() {
    let found = report(product_study(0.0));
    assert_eq!(found["form"], json!({ "converged": false, "design_point": [] }));
    assert!(found.get("importance_sampling").is_none() && warns(&found, "FORM did not converge"));
    assert_within(&found, "monte_carlo.pf", 0.0, 0.0);
}

#[test]
fn the_required_wall_factor_meets_its_target() {
    let mut study = example("li2012-three-storey", json!({}));
    study["analysis"]["factor_distribution"]["mean"] = report(study.clone())["required_factor"].clone();
    assert_within(&report(study), "form.beta", 2.5, 1e-4);
    let too_safe = report(example("li2012-three-storey", json!({ "target_beta": 5 })));
    assert!(too_safe.get("required_factor").is_none() && warns(&too_safe, "No mean factor"));
}

#[test]
fn the_solvers_table_holds_the_stripes_of_the_strengthened_wall() {
    let study = example("li2012-from-solver", json!({}));
    let found = report(study.clone());
    let stripes = report(json!({
        "structure": { "kind": "preset", "name": "yin_wall", "strength_factor": 1.75 },
        "analysis": { "kind": "stripes", "intensity": { "kind": "pga" }, "levels_g": [0.3] },
    }));
    let mean_mm = 2440.0 * numbers(&stripes, "records.*.peak_drift.0").iter().sum::<f64>() / 44.0;
    assert_near(number(&found, "table.12.mean_mm"), mean_mm, 1e-4);
    let again = report(with(study, json!({ "table": found["table"], "height_mm": 2440 })));
    assert_eq!(again["form"], found["form"]);
}

#[test]
fn tables_that_cannot_be_used_are_refused() {
    assert!(refusal(example("li2012-two-storey", json!({ "height_mm": null }))).starts_with("analysis.height_mm"));
    for intensity_g in [0, 1] {
        let table = json!([{ "intensity_g": intensity_g, "factor": 1, "mean_mm": 1, "std_mm": 1 }]);
        assert!(refusal(example("li2012-two-storey", json!({ "table": table }))).starts_with("analysis.table"));
    }
}
