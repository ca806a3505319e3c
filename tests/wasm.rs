//! The reference cases in a browser's WebAssembly engine.
#![cfg(target_arch = "wasm32")]

mod common;

wasm_bindgen_test::wasm_bindgen_test_configure!(run_in_browser);

fn check(case: &str) {
    woodshake::web::studies::supply_data(
        "p695-far-field.bin".into(),
        include_bytes!("../data/p695-far-field.bin").to_vec(),
    );
    common::assert_case_holds(case);
}

reference_cases!(wasm_bindgen_test::wasm_bindgen_test);
