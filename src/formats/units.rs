//! Units, as headers and users spell them.

use crate::motion::GRAVITY_MM_S2;

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Unit {
    /// The usual spelling first.
    spellings: &'static [&'static str],
    /// How many of the study's unit (g, mm, kN, a ratio) one of this unit makes.
    pub size: f64,
}

impl Unit {
    pub fn name(&self) -> &'static str {
        self.spellings[0]
    }
}

const fn unit(spellings: &'static [&'static str], size: f64) -> Unit {
    Unit { spellings, size }
}

pub const G: Unit = unit(&["g"], 1.0);
pub const CM_S2: Unit = unit(&["cm/s2", "gal", "gals"], 10.0 / GRAVITY_MM_S2);
pub const MM_S2: Unit = unit(&["mm/s2"], 1.0 / GRAVITY_MM_S2);
pub const ACCELERATION: &[Unit] = &[
    G,
    CM_S2,
    MM_S2,
    unit(&["m/s2"], 1000.0 / GRAVITY_MM_S2),
    unit(&["in/s2", "inch/s2"], 25.4 / GRAVITY_MM_S2),
    unit(&["ft/s2"], 304.8 / GRAVITY_MM_S2),
    unit(&["%g"], 0.01),
    unit(&["g/10"], 0.1),
    unit(&["mg"], 0.001),
];
pub const LENGTH: &[Unit] = &[
    unit(&["mm"], 1.0),
    unit(&["cm"], 10.0),
    unit(&["m"], 1000.0),
    unit(&["ft"], 304.8),
    // Last, since it is also the word in "displacement in mm".
    unit(&["in", "inch", "inches"], 25.4),
];
pub const FORCE: &[Unit] = &[
    unit(&["kN"], 1.0),
    unit(&["N"], 0.001),
    unit(&["kip", "kips"], 4.448_221_615_260_5),
    unit(&["lbf", "lb", "lbs"], 0.004_448_221_615_260_5),
];
pub const RATIO: Unit = unit(&["ratio", "rad"], 1.0);
pub const PERCENT: Unit = unit(&["percent", "%", "pct"], 0.01);
pub const DRIFT: &[Unit] = &[PERCENT, RATIO];
/// NOAA's three systems, sized by their unit of water equivalent.
pub const NOAA: &[Unit] = &[unit(&["standard"], 25.4), unit(&["metric"], 1.0), unit(&["tenths"], 0.1)];
pub const ALL: [&[Unit]; 5] = [ACCELERATION, LENGTH, FORCE, DRIFT, NOAA];

const RESPELLINGS: [(&str, &str); 16] = [
    ("k n", "kn"),
    ("k_n", "kn"),
    ("²", "2"),
    ("^", ""),
    ("**", ""),
    (" / ", "/"),
    ("sec", "s"),
    ("/s/s", "/s2"),
    ("_s2", "/s2"),
    (".s2", "/s2"),
    (" s-2", "/s2"),
    (".s-2", "/s2"),
    ("ms-2", "m/s2"),
    ("% g", "%g"),
    ("%", " %"),
    ("/(", " ("),
];

/// The words of a heading in lower case, with units in one spelling.
pub fn words(text: &str) -> Vec<String> {
    let start: String = text.chars().take(300).collect();
    let text = RESPELLINGS.iter().fold(start.to_ascii_lowercase(), |text, (from, to)| text.replace(from, to));
    let is_break = |letter: char| !letter.is_alphanumeric() && letter != '/' && letter != '%';
    text.split(is_break).filter(|word| !word.is_empty()).map(String::from).collect()
}

/// The unit that a heading names.
pub fn find(text: &str, known: &[Unit]) -> Option<Unit> {
    let words = words(text);
    let is_named = |spelling: &&str| words.iter().any(|word| word.eq_ignore_ascii_case(spelling));
    known.iter().copied().find(|unit| unit.spellings.iter().any(is_named))
}

/// Whether a heading has one of these words. A final `*` stands for any ending.
pub fn has_word(text: &str, wanted: &[&str]) -> bool {
    // Most cells that are asked are numbers.
    let has_letters = text.bytes().take(300).any(|byte| byte.is_ascii_alphabetic() || byte == b'%');
    has_letters
        && words(text).iter().any(|word| {
            wanted.iter().any(|wanted| wanted.strip_suffix('*').map_or(word == wanted, |stem| word.starts_with(stem)))
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn spellings_of_one_unit_agree() {
        for text in ["CM/SEC/SEC", "acc [cm/s²]", "cm/s^2", "in cm/sec2. (8f10.6)", "acc_cm_s2", "Gal", "cm s-2"] {
            assert_eq!(find(text, ACCELERATION), Some(CM_S2), "{text}");
        }
        assert_eq!(find("velocity (cm/s)", ACCELERATION), None);
        assert_eq!(find("PGA (% g)", ACCELERATION).unwrap().size, 0.01);
        assert_eq!(find("Force (k N)", FORCE).unwrap().size, 1.0);
        assert_eq!(find("Displacement in mm", LENGTH).unwrap().size, 1.0);
    }
}
