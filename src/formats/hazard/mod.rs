//! Hazard curves: one reader a format, and the conversion of all of them to annual rates.

pub mod columns;
pub mod openquake;
pub mod usgs_csv;
pub mod usgs_json;

use super::source::{Line, Source, label};
use super::table::{Row, Table};
use super::units::{self, Unit};
use super::{Contents, limits};
use crate::error::Result;
use crate::numerics::significant;
use schemars::JsonSchema;
use serde::Serialize;

/// Curves that were interpolated piece by piece rise a little at the joins. A greater rise is an error.
const MOST_RISE: f64 = 1.1;
/// No hazard curve in g goes further.
const MOST_LEVEL_G: f64 = 100.0;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "ImportedCurve")]
pub struct Curve {
    name: String,
    site: String,
    /// Of the spectral acceleration; zero for PGA, and null where the file does not say.
    period_s: Option<f64>,
    levels_g: Vec<f64>,
    annual_rates: Vec<f64>,
    warnings: Vec<String>,
}

/// A curve as a reader finds it.
struct Found {
    site: String,
    /// The intensity measure, as the file names it.
    measure: String,
    line_number: Option<usize>,
    /// Levels and their values.
    points: Vec<(f64, f64)>,
}

#[derive(Clone, Copy, PartialEq)]
enum Values {
    AnnualRates,
    Probabilities { years: f64 },
}

/// The user's word on what the values are.
fn given_values(source: &Source) -> Option<Values> {
    let probabilities = source.options.probability_years.map(|years| Values::Probabilities { years });
    probabilities.or(source.options.rates.then_some(Values::AnnualRates))
}

fn ask_values(source: &Source, cause: &str) -> crate::Error {
    let remedy =
        "Say that it holds annual rates (--rates), or probabilities and in how many years (--probability-years)";
    source.refuse(cause, remedy).needing("hazard_values")
}

fn contents(source: &Source, format: &'static str, found: Vec<Found>, values: Values, unit: Unit) -> Result<Contents> {
    source.limit(found.len(), limits::CURVES, "curves")?;
    if found.is_empty() {
        return Err(
            source.refuse("the file holds no hazard curve", "Download it again, for a site that the model covers")
        );
    }
    let mut contents = Contents::of(format);
    if given_values(source).is_some_and(|given| given != values) {
        contents
            .warnings
            .push("The file itself says whether it holds rates or probabilities, and that was used.".into());
    }
    let mut first_error = None;
    for found in found {
        match curve(source, found, values, unit) {
            Ok(curve) => contents.curves.push(curve),
            Err(error) => {
                contents.set_aside.push(error.to_string());
                first_error.get_or_insert(error);
            }
        }
    }
    first_error.filter(|_| contents.curves.is_empty()).map_or(Ok(contents), Err)
}

fn curve(source: &Source, mut found: Found, values: Values, unit: Unit) -> Result<Curve> {
    source.limit(found.points.len(), limits::CURVE_POINTS, "levels in a curve")?;
    let refuse = |cause: String, remedy| match found.line_number {
        Some(line) => source.refuse_line(line, cause, remedy),
        None => source.refuse(cause, remedy),
    };
    if found.points.first().map(|first| first.0) > found.points.last().map(|last| last.0) {
        found.points.reverse();
    }
    let (mut levels_g, mut annual_rates) = (Vec::<f64>::new(), Vec::<f64>::new());
    let (mut unusable, mut lowered) = (0, 0);
    for &(level, value) in &found.points {
        let level_g = level * unit.size;
        if !(0.0..=MOST_LEVEL_G).contains(&level_g) || levels_g.last().is_some_and(|&last_g| level_g <= last_g) {
            let cause = format!("the level {level:?} is out of order, or not from 0 to {MOST_LEVEL_G} g");
            return Err(refuse(cause, "List rising levels, and give their unit if it is not g (--units)"));
        }
        let rate = match values {
            Values::AnnualRates if value >= 0.0 => value,
            Values::Probabilities { years } if (0.0..=1.0).contains(&value) => -libm::log1p(-value) / years,
            Values::AnnualRates => {
                return Err(refuse(format!("the rate {value:?} is negative"), "Give rates, not their logarithms"));
            }
            Values::Probabilities { .. } => {
                let cause = format!("{value:?} is not a probability from 0 to 1");
                return Err(refuse(cause, "Check whether the values are annual rates or percentages"));
            }
        };
        if level_g == 0.0 || (rate.is_infinite() && levels_g.is_empty()) {
            unusable += 1;
            continue;
        }
        let previous = annual_rates.last().copied().unwrap_or(f64::MAX);
        if rate > MOST_RISE * previous {
            let cause = format!(
                "the curve rises at {level:?} {}, though stronger shaking cannot be more frequent",
                unit.name()
            );
            return Err(refuse(cause, "Give rates or probabilities of exceedance"));
        }
        lowered += usize::from(rate > previous * (1.0 + 1e-6));
        levels_g.push(level_g);
        annual_rates.push(rate.min(previous).abs());
    }
    if levels_g.len() < 2 {
        return Err(refuse(
            "the curve has fewer than 2 usable levels".into(),
            "Give more levels, with probabilities below 1",
        ));
    }
    let mut warnings = Vec::new();
    if unusable > 0 {
        warnings.push(format!(
            "The curve starts at {} g. Lower levels were left out: a level of 0 or a probability of 1 has no finite rate.",
            significant(levels_g[0], 4)
        ));
    }
    if lowered > 0 {
        warnings.push(format!("The curve rose slightly at {lowered} of its levels, and was held level there."));
    }
    if annual_rates[0] == 0.0 {
        warnings.push("Every rate is zero: the model gives no shaking at this site.".into());
    }
    let name = Some(label(&format!("{} {}", found.site, found.measure))).filter(|name| !name.is_empty());
    let period_s = period_s(&found.measure);
    Ok(Curve { name: name.unwrap_or(source.name.into()), site: found.site, period_s, levels_g, annual_rates, warnings })
}

/// Reads `PGA`, `SA(0.2)`, `SA0P2` and `0.2s`.
fn period_s(measure: &str) -> Option<f64> {
    let measure = measure.to_ascii_lowercase();
    if units::has_word(&measure, &["pga"]) {
        return Some(0.0);
    }
    let is_spectral = measure.starts_with("sa") || measure.ends_with('s');
    Line { number: 0, text: &measure.replace('p', ".") }.first_number().filter(|_| is_spectral)
}

/// Hazard is also stated in velocity, displacement and felt intensity, none of which the models take.
fn is_acceleration(measure: &str) -> bool {
    !units::has_word(measure, &["pgv", "pgd", "mmi", "cav", "ia", "ai", "arias", "sd*", "rsd*"])
}

/// The curve of a row whose values stand under their levels.
fn points_across(table: &Table, heading: &Row, row: &Row, levels: &[(usize, f64)]) -> Result<Vec<(f64, f64)>> {
    if row.cells.len() > heading.cells.len() {
        let remedy = "Put a name that holds a comma in quotes, or remove the extra cell";
        return Err(table.source.refuse_line(row.line.number, "the row has more cells than the heading", remedy));
    }
    levels.iter().map(|&(column, level)| Ok((level, table.number(row, column)?))).collect()
}

/// Names a row's site by its coordinates, in one spelling however the file was saved.
fn site_namer<'a>(table: &'a Table<'a>, heading: &Row) -> impl Fn(&Row) -> String + use<'a> {
    let columns = ["lat*", "lon*"].map(|word| heading.columns_about(&[word]).first().copied());
    move |row| match columns.map(|column| table.parse(row.cell(column?))) {
        [Some(lat), Some(lon)] => format!("lat {lat}, lon {lon}"),
        _ => String::new(),
    }
}
