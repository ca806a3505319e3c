//! Hazard curves down columns: levels beside rates, probabilities or return periods.

use super::{Contents, Found, Line, Result, Row, Source, Table, Unit, Values, ask_values, contents, given_values};
use super::{MOST_RISE, is_acceleration, label, limits, units};
use crate::formats::grid::Grid;

const RATE_WORDS: &[&str] = &["rate*", "freq*", "maf*", "afe", "lambda"];
const PROBABILITY_WORDS: &[&str] = &["prob*", "poe*", "aep"];
const LEVEL_WORDS: &[&str] = &["g", "sa", "pga", "im", "iml*", "level*", "intensit*", "acc*", "ground"];

fn is_values(heading: &str) -> bool {
    [RATE_WORDS, PROBABILITY_WORDS, &["exceed*", "return"]].iter().any(|words| units::has_word(heading, words))
        && !units::has_word(heading, &["hz", "sampl*"])
}

fn level_column(heading: &Row) -> Option<usize> {
    let candidates = heading.columns_about(LEVEL_WORDS).into_iter();
    let others = (0..2).filter(|_| heading.cells.len() == 2);
    candidates.chain(others).find(|&column| !is_values(heading.cell(column)))
}

pub fn read_headed(table: &Table) -> Option<Result<Contents>> {
    let is_heading = |row: &Row| row.cells.iter().any(|cell| is_values(cell)) && level_column(row).is_some();
    let (heading, rows) = table.heading_of_numbers(&is_heading)?;
    let level_column = level_column(&heading)?;
    Some(read_rows(table, &heading, level_column, &mut table.body(&heading, rows)))
}

/// Columns that are neither levels nor values tell the curves of a long table apart.
fn read_rows(
    table: &Table,
    heading: &Row,
    level_column: usize,
    rows: &mut dyn Iterator<Item = Row>,
) -> Result<Contents> {
    let source = table.source;
    let level_heading = heading.cell(level_column);
    if !is_acceleration(level_heading) {
        return Err(source.refuse_line(
            heading.line.number,
            "the levels are not accelerations",
            "Use a curve for PGA or Sa",
        ));
    }
    let columns = 0..heading.cells.len();
    let mut value_columns: Vec<usize> = columns.clone().filter(|&column| is_values(heading.cell(column))).collect();
    let period_column = heading.columns_about(&["period"]).into_iter().find(|column| !value_columns.contains(column));
    let is_key = |column: &usize| {
        units::has_word(
            heading.cell(*column),
            &["site*", "name", "city", "lat*", "lon*", "edition", "model*", "vs30", "imt"],
        )
    };
    let key_columns: Vec<usize> =
        columns.filter(is_key).filter(|column| *column != level_column && !value_columns.contains(column)).collect();
    // A table may give one curve as rates and again as probabilities: keep one reading.
    let rate_column = value_columns.iter().find(|&&column| units::has_word(heading.cell(column), RATE_WORDS));
    let value_heading = heading.cell(*rate_column.unwrap_or(&value_columns[0]));
    let stated = stated_values(value_heading);
    let is_return_period = |heading: &str| units::has_word(heading, &["return"]);
    let reading = |heading: &str| (stated_values(heading), is_return_period(heading));
    value_columns.retain(|&column| reading(heading.cell(column)) == reading(value_heading));
    let is_percent = units::find(value_heading, &[units::PERCENT]).is_some();
    let takes_reciprocal = is_return_period(value_heading);

    let mut found: Vec<Found> = Vec::new();
    let mut current = None;
    for row in rows {
        let site = label(&key_columns.iter().map(|&column| row.name(column)).collect::<Vec<_>>().join(" "));
        let measure = match period_column.and_then(|column| table.parse(row.cell(column))) {
            Some(period_s) => format!("Sa({period_s:?} s)"),
            None if super::period_s(level_heading).is_some() => label(level_heading),
            None => String::new(),
        };
        let key = Some((site.clone(), measure.clone()));
        if current != key {
            current = key;
            for &column in &value_columns {
                let site = if value_columns.len() > 1 {
                    label(&format!("{site} {}", heading.name(column)))
                } else {
                    site.clone()
                };
                found.push(Found {
                    site,
                    measure: measure.clone(),
                    line_number: Some(row.line.number),
                    points: Vec::new(),
                });
            }
            source.limit(found.len(), limits::CURVES, "curves")?;
        }
        let level = table.number(&row, level_column)?;
        for (curve, &column) in found.iter_mut().rev().zip(value_columns.iter().rev()) {
            let value = table.number(&row, column)?;
            let value = if is_percent || row.cell(column).ends_with('%') { value / 100.0 } else { value };
            curve.points.push((level, if takes_reciprocal { 1.0 / value } else { value }));
            source.limit(curve.points.len(), limits::CURVE_POINTS, "levels in a curve")?;
        }
    }
    finish(source, found, stated, units::find(level_heading, units::ACCELERATION))
}

fn stated_values(heading: &str) -> Option<Values> {
    let years = Line { number: 0, text: heading }.first_number().filter(|years| *years >= 0.01);
    if units::has_word(heading, PROBABILITY_WORDS) {
        let is_annual = units::has_word(heading, &["annual*", "yearly", "aep"]);
        let names_years = ["year", "yr"].iter().any(|word| Line { number: 0, text: heading }.has(word));
        years.filter(|_| names_years).or(is_annual.then_some(1.0)).map(|years| Values::Probabilities { years })
    } else {
        (units::has_word(heading, RATE_WORDS) || units::has_word(heading, &["return"])).then_some(Values::AnnualRates)
    }
}

/// Two columns: rising levels, and values that are never negative and fall all the way.
pub fn has_its_shape(grid: &Grid) -> bool {
    let is_pairs = (0..grid.height()).all(|row| grid.row(row).len() == 2);
    let falls = |row: usize| {
        let (above, below) = (grid.row(row - 1), grid.row(row));
        below[0] > above[0] && above[0] >= 0.0 && below[1] <= MOST_RISE * above[1] && below[1] >= 0.0
    };
    let is_timed = grid.titles.iter().any(|title| title.line.has("time"));
    is_pairs && !is_timed && (1..grid.height()).all(falls) && 2.0 * grid.row(grid.height() - 1)[1] < grid.row(0)[1]
}

pub fn read_plain(grid: &Grid) -> Result<Contents> {
    grid.require_width(0..grid.height(), 2)?;
    let points = (0..grid.height()).map(|row| (grid.row(row)[0], grid.row(row)[1])).collect();
    let found = Found { site: String::new(), measure: String::new(), line_number: None, points };
    finish(grid.source, vec![found], None, units::find(&grid.headings(2)[0], units::ACCELERATION))
}

fn finish(source: &Source, found: Vec<Found>, stated: Option<Values>, unit: Option<Unit>) -> Result<Contents> {
    let cause =
        "this reads as a hazard curve, but does not say whether it holds rates or probabilities, or in what time";
    let values = stated.or(given_values(source)).ok_or_else(|| ask_values(source, cause))?;
    let unit = unit.or(source.options.unit(units::ACCELERATION));
    let mut contents = contents(source, "hazard columns", found, values, unit.unwrap_or(units::G))?;
    if unit.is_none() {
        contents
            .warnings
            .push("The levels name no unit and were read in g. If they are not, give theirs (--units).".into());
    }
    Ok(contents)
}
