//! GHCN-Daily as CSV: a day a row, as Climate Data Online delivers it, or a value a row, as NOAA's archive has it.

use super::{Contents, Element, GHCN_ELEMENTS, Result, Source, Stations, dates, is_missing_code};
use crate::formats::table::{Row, Rows, Table};
use crate::formats::units::{self, Unit};

/// Beyond the weather of any station on Earth.
const HOTTEST_C: f64 = 60.0;
const HOTTEST_F: f64 = 140.0;

struct Value {
    row: usize,
    element: Element,
    number: f64,
    failed_check: bool,
}

pub fn read(table: &Table) -> Option<Result<Contents>> {
    let has_element = |row: &Row| {
        GHCN_ELEMENTS.iter().map(|(code, _)| *code).chain(["PRCP", "SNOW"]).any(|code| row.column(code).is_some())
    };
    let (heading, rows) = table.find_heading(&|row| row.column("date").is_some() && has_element(row))?;
    Some(read_days(table, &heading, rows, heading.column("date")?))
}

fn read_days<'a>(table: &Table, heading: &Row<'a>, rows: Rows<'a>, date_column: usize) -> Result<Contents> {
    let source = table.source;
    let station_column = heading.column("station");
    let column_of = |(code, element): &(&str, Element)| {
        Some((*element, heading.column(code)?, heading.column(&format!("{code}_attributes"))))
    };
    let columns: Vec<_> = GHCN_ELEMENTS.iter().filter_map(column_of).collect();
    let (mut dates, mut names, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for row in table.body(heading, rows) {
        for &(element, column, attributes) in &columns {
            // T is a trace, too little to measure.
            let number = if row.cell(column) == "T" { Some(0.0) } else { table.optional_number(&row, column)? };
            let quality_flag = attributes.and_then(|column| row.cell(column).split(',').nth(1));
            let failed_check = quality_flag.is_some_and(|flag| !flag.trim().is_empty());
            let value = |number| Value { row: dates.len(), element, number, failed_check };
            values.extend(number.filter(|number| !is_missing_code(*number)).map(value));
        }
        dates.push((row.line.number, row.cell(date_column)));
        names.push(station_column.map_or("", |column| row.cell(column)));
        source.limit(dates.len(), super::MOST_DAYS, "days")?;
    }
    let mut stations = Stations::default();
    if !values.iter().any(|value| value.element.is_snow()) {
        return stations.into_contents(source, "");
    }
    let days = dates::parse_all(source, &dates)?;
    let (system, was_deduced) = unit_system(source, &values)?;
    for Value { row, element, number, failed_check } in values {
        let value = match system.name() {
            "standard" => element.convert_customary(number),
            "tenths" => element.convert_tenths(number),
            _ => number,
        };
        stations.note(source, names[row], days[row], element, value, failed_check)?;
    }
    let mut contents = stations.into_contents(source, "GHCN-Daily CSV")?;
    if was_deduced {
        let warning =
            format!("The file states no units. Of NOAA's three systems its values fit only {}.", describe(system));
        contents.warnings.insert(0, warning);
    }
    Ok(contents)
}

fn describe(system: Unit) -> &'static str {
    match system.name() {
        "standard" => "standard (inches and °F)",
        "metric" => "metric (millimetres and °C)",
        _ => "tenths (depth in millimetres, water in tenths of a millimetre, tenths of °C)",
    }
}

/// The user's choice, or the only one of NOAA's systems that could have given these values.
fn unit_system(source: &Source, values: &[Value]) -> Result<(Unit, bool)> {
    if let Some(given) = source.options.unit(units::NOAA) {
        return Ok((given, false));
    }
    let is_possible = |system: &&Unit| {
        let misfits = values.iter().filter(|value| {
            let is_whole = value.number.fract() == 0.0;
            let temperature = if value.element.is_snow() || value.failed_check { 0.0 } else { value.number.abs() };
            match system.name() {
                "standard" => temperature > HOTTEST_F || temperature.fract() != 0.0,
                "metric" => temperature > HOTTEST_C,
                _ => !is_whole,
            }
        });
        // A few slips of the pen must not decide it.
        misfits.count() <= values.len() / 1000
    };
    let possible: Vec<&Unit> = units::NOAA.iter().filter(is_possible).collect();
    if let [only] = possible[..] {
        return Ok((*only, true));
    }
    let choices: Vec<&str> = units::NOAA.iter().copied().map(describe).collect();
    let remedy = format!("Give the system that was chosen for the download (--units): {}", choices.join(", or "));
    Err(source.refuse("the file does not state its units", &remedy).needing("weather_units"))
}

/// Rows of station, date, element, value and flags, always in GHCN's own units.
pub fn read_by_element(table: &Table) -> Option<Result<Contents>> {
    let is_value = |row: &Row| {
        let code = row.cell(2);
        row.cell(0).len() == 11 && (Element::from_ghcn(code).is_some() || ["PRCP", "SNOW"].contains(&code))
    };
    let (first, rest) = table.find_heading(&is_value)?;
    Some(read_values(table, &mut std::iter::once(first).chain(rest)))
}

fn read_values(table: &Table, rows: &mut dyn Iterator<Item = Row>) -> Result<Contents> {
    let (mut dates, mut values) = (Vec::new(), Vec::new());
    for row in rows {
        let Some(element) = Element::from_ghcn(row.cell(2)) else { continue };
        if let Some(number) = table.optional_number(&row, 3)?.filter(|number| !is_missing_code(*number)) {
            dates.push((row.line.number, row.cell(1)));
            values.push((row.cell(0), element, element.convert_tenths(number), !row.cell(5).is_empty()));
        }
    }
    let mut stations = Stations::default();
    for (day, (station, element, value, failed_check)) in
        dates::parse_all(table.source, &dates)?.into_iter().zip(values)
    {
        stations.note(table.source, station, day, element, value, failed_check)?;
    }
    stations.into_contents(table.source, "GHCN-Daily CSV")
}
