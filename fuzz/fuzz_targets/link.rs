//! Any link is a study or a refusal.

#![no_main]

use base64::Engine;
use woodshake::Study;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = Study::from_link(&String::from_utf8_lossy(bytes));
    // Mutating the packed bytes reaches further into the decoder than mutating their base 64 does.
    let _ = Study::from_link(&format!("v1.{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(bytes)));
});
