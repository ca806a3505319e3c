//! Any text is a study or a refusal, and a study's link opens the same study.

#![no_main]

use woodshake::Study;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(study) = Study::from_json(text)
        && let Ok(link) = study.to_link()
    {
        assert_eq!(Study::from_link(&link), Ok(study));
    }
});
