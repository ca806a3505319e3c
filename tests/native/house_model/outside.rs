//! Against other people's models. The Verification view has the annual losses.

use super::quick_house;
use crate::support::{assert_near, json_file, number, numbers, report, shared_file};
use serde_json::{Value, json};

const MM_PER_IN: f64 = 25.4;
const KG_PER_KIP: f64 = 453.592_37;
const KN_PER_LB: f64 = 4.448_221_6e-3;
const GRAVITY_IN_S2: f64 = 386.088_6;
/// Assumed: FEMA P-695 scales at the code period, 1.4 × 0.02 × (40 ft)^0.75.
const PERIOD_S: f64 = 0.445;

#[test]
fn the_house_built_from_the_index_houses_answers_falls_near_opensees() {
    let example = json_file("examples/house-peer-cea-ida.json");
    let modes = report(json!({"structure": example["structure"], "analysis": {"kind": "modes"}}));
    assert_eq!(modes["structure"], quick_house(json!({}))["as_is"]["structure"], "the example is no longer that house");
    assert_near(number(&report(example), "fragility.median_g"), 0.97, 0.2);
}

#[test]
fn tested_sheathings_follow_the_published_backbones() {
    let Some(file) = shared_file("checks/peer_cea_backbones_summed.csv") else { return };
    let (published, ours) = (std::fs::read_to_string(file).unwrap(), include_str!("../../../data/tested-walls.csv"));
    let names = ours.lines().filter(|row| row.contains(",peer-cea,")).step_by(2).map(|row| row.split(',').next());
    assert_eq!(names.clone().count(), 27);
    for (name, row) in names.zip(published.lines().skip(1)) {
        let cells: Vec<f64> = row.split(',').skip(1).take(8).map(|cell| cell.parse().unwrap()).collect();
        let spring = json!({"kind": "tested_wall", "sheathings": [name], "length_mm": 304.8});
        let wall = json!({"kind": "oscillator", "mass_kg": 100, "height_mm": 1000, "spring": spring});
        let path_mm: Vec<f64> = cells[4..].iter().map(|drift_percent| 10.0 * drift_percent).collect();
        let pushed = report(json!({"structure": wall, "analysis": {"kind": "cyclic", "displacements_mm": path_mm}}));
        for (force_kn, force_lb) in numbers(&pushed, "force_kn.*").into_iter().zip(&cells) {
            assert_near(force_kn, force_lb * KN_PER_LB, 1e-6);
        }
    }
}

#[test]
fn a_tested_wall_without_hold_downs_keeps_its_stiffness_and_seven_tenths_of_its_strength() {
    for name in ["stucco_with_gypsum", "siding", "osb_7_16in_8d_3in"] {
        let forces_kn = |anchored: bool| {
            let spring = json!({"kind": "tested_wall", "sheathings": [name], "length_mm": 3000, "anchored": anchored});
            let wall = json!({"kind": "oscillator", "mass_kg": 100, "height_mm": 2440, "spring": spring});
            let analysis = json!({"kind": "cyclic", "displacements_mm": [0.1, 130, 300]});
            numbers(&report(json!({"structure": wall, "analysis": analysis})), "force_kn.*")
        };
        for ((loose, held), share) in forces_kn(false).into_iter().zip(forces_kn(true)).zip([1.0, 0.7, 0.7]) {
            assert_near(loose, share * held, 1e-9);
        }
    }
}

/// FEMA P-2139-2's MFD6B, from Auto-WoodSDA's model in inches, kips and pounds a foot.
fn four_storey_archetype(model: &Value) -> Value {
    let plan_in = numbers(model, "plan_in.*");
    let storey = |index: usize| {
        let of_storey = |field: &str| number(model, &format!("{field}.{index}"));
        let (height_mm, weight_kip) = (MM_PER_IN * of_storey("storey_heights_in"), of_storey("floor_weights_kip"));
        let walls = model["walls"].as_array().unwrap().iter().filter(|wall| wall["storey"] == index + 1);
        let layers = walls.flat_map(|wall| {
            wall["materials"].as_array().unwrap().iter().map(move |material| {
                let row = numbers(model, &format!("materials.{material}.*"));
                let spring = json!({
                    "kind": "pinching",
                    "forces_kn": ([0, 2, 4, 6].map(|i| row[i] * KN_PER_LB * number(wall, "length_in") / 12.0)),
                    "displacements_mm": ([1, 3, 5, 7].map(|i| row[i] / 100.0 * height_mm)),
                    "reload_displacement_ratio": row[8], "reload_force_ratio": row[9], "unload_force_ratio": row[10],
                    "reload_growth": 1.0 + row[11].min(row[12]), "unloading_ratio": 1.0 - row[13].min(row[14])
                });
                json!({"along": wall["along"], "offset_mm": MM_PER_IN * number(wall, "offset_in"), "spring": spring})
            })
        });
        // Half of the mass lies on the two edges that are across each axis.
        let spread_in2 = (plan_in[0].powi(2) + plan_in[1].powi(2)) / 8.0;
        let radius_in = (spread_in2 + of_storey("extra_rotary_inertia_kip_s2_in") * GRAVITY_IN_S2 / weight_kip).sqrt();
        json!({
            "height_mm": height_mm, "mass_kg": KG_PER_KIP * weight_kip, "gyration_radius_mm": MM_PER_IN * radius_in,
            "mass_centre_mm": ([0, 1].map(|axis| MM_PER_IN * plan_in[axis] / 2.0)), "walls": layers.collect::<Vec<_>>()
        })
    };
    let storeys: Vec<Value> = (0..4).map(storey).collect();
    json!({"kind": "building", "damping_ratio": 0.05, "damping_stiffness": "tangent", "p_delta": true, "storeys": storeys})
}

/// Its model is not the project's to hand out, so the Verification view shows the figure that this test holds it to.
#[test]
fn the_four_storey_archetype_collapses_near_its_published_median() {
    let Some(file) = shared_file("checks/mfd6b_model.json") else { return };
    let structure = four_storey_archetype(&serde_json::from_str(&std::fs::read_to_string(file).unwrap()).unwrap());
    let analysis = json!({
        "kind": "ida", "intensity": {"kind": "p695", "period_s": PERIOD_S}, "collapse_drift": 0.1, "fill_levels": 4, "tolerance": 0.05
    });
    let ida = report(json!({"structure": structure, "records": {"direction": "pairs_turned"}, "analysis": analysis}));
    let median_g = number(&ida, "fragility.median_g");
    [1.85, 1.93].into_iter().for_each(|published_g| assert_near(median_g, published_g, 0.15));
    let chapter = json_file("www/verification/checks/owners-house.json");
    let recorded = chapter["groups"].as_array().unwrap().iter().find_map(|group| group.get("recorded")).unwrap();
    assert_near(median_g, number(recorded, "median_g"), 0.01);
}
