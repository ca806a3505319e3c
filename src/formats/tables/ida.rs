//! IDA results from another program, in any of three layouts: a run a row, a column of drifts for each record, or
//! two columns for each record.

use super::{DRIFT, INTENSITY, INTENSITY_WORDS, Result, Row, Rows, Source, Table, headings_with_units, units};
use crate::formats::{Contents, limits};
use crate::numerics::sample::rising_order;
use schemars::JsonSchema;
use serde::Serialize;
use std::collections::HashMap;

const DRIFT_WORDS: &[&str] = &["drift*", "idr*", "midr*", "isdr*", "sdr*", "theta*", "edp"];
const NAME_WORDS: &[&str] = &["record*", "name", "gm", "motion*", "rsn", "eq", "earthquake", "id"];
/// Stands for a run that is marked as collapsed or runs away: past any study's collapse drift.
const COLLAPSED_DRIFT: f64 = 1.0;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "ImportedIdaCurve")]
pub struct IdaCurve {
    name: String,
    levels_g: Vec<f64>,
    peak_drift: Vec<f64>,
}

/// Where the runs of one record stand, or of every record if a column names them.
struct Columns {
    intensity: usize,
    drift: usize,
    names: Option<usize>,
    name: String,
}

fn layout(heading: &Row) -> Option<Vec<Columns>> {
    let drifts = heading.columns_about(DRIFT_WORDS);
    let mut intensities = heading.columns_about(INTENSITY_WORDS);
    intensities.retain(|column| drifts.binary_search(column).is_err());
    let names = heading
        .columns_about(NAME_WORDS)
        .into_iter()
        .find(|column| !drifts.contains(column) && !intensities.contains(column));
    let columns = |intensity, drift, name| Columns { intensity, drift, names: None, name };
    match (&intensities[..], &drifts[..]) {
        ([], _) | (_, []) => None,
        ([intensity, ..], _) if names.is_some() || drifts.len() == 1 => {
            let drift = drifts.iter().find(|&&column| !units::has_word(heading.cell(column), &["resid*"]))?;
            Some(vec![Columns { names, ..columns(*intensity, *drift, String::new()) }])
        }
        ([intensity], _) => Some(drifts.iter().map(|&drift| columns(*intensity, drift, heading.name(drift))).collect()),
        _ if intensities.len() == drifts.len() => {
            let pairs = intensities.iter().zip(&drifts).enumerate();
            Some(
                pairs
                    .map(|(index, (&intensity, &drift))| columns(intensity, drift, format!("Record {}", index + 1)))
                    .collect(),
            )
        }
        _ => None,
    }
}

pub fn read_headed(table: &Table) -> Option<Result<Contents>> {
    let (heading, rows) = table.heading_of_numbers(&|row| layout(row).is_some())?;
    Some(read_rows(table, &heading, rows, &layout(&heading)?))
}

/// The user has said that this is an IDA: intensities in the first column, and a record's drifts in each other one.
pub fn read_plain(table: &Table) -> Result<Contents> {
    let no_table =
        || table.source.refuse("no table of intensities and drifts was found", "Put intensities in the first column");
    let (heading, rows) = match table.heading_of_numbers(&|_| true) {
        Some(headed) => headed,
        None => {
            let first = table.rows().find(|row| !row.is_comment()).ok_or_else(no_table)?;
            (Row { cells: vec![""; first.cells.len()], ..first }, table.rows())
        }
    };
    let columns = |drift| {
        let name = Some(heading.name(drift)).filter(|name| !name.is_empty() && heading.cells.len() > 2);
        let number = (heading.cells.len() > 2).then(|| format!("Record {drift}"));
        Columns { intensity: 0, drift, names: None, name: name.or(number).unwrap_or_default() }
    };
    read_rows(table, &heading, rows, &(1..heading.cells.len()).map(columns).collect::<Vec<_>>())
}

fn read_rows<'a>(table: &Table, heading: &Row<'a>, rows: Rows<'a>, layout: &[Columns]) -> Result<Contents> {
    let source = table.source;
    source.limit(layout.len(), limits::RECORDS, "records")?;
    let headings = headings_with_units(table, heading, &rows);
    let sizes = |columns: &Columns| {
        // `peak_drift` is the study's own name, under which drifts are ratios.
        let is_own = heading.cell(columns.drift) == "peak_drift";
        let drift_size = if is_own { Ok(1.0) } else { DRIFT.size(source, &headings[columns.drift]) };
        Ok((INTENSITY.size(source, &headings[columns.intensity])?, drift_size))
    };
    let sizes = layout.iter().map(sizes).collect::<Result<Vec<_>>>()?;

    let mut runs = Runs::default();
    for row in table.body(heading, rows) {
        let in_row = layout.iter().take_while(|columns| columns.drift < row.cells.len());
        for (index, (columns, (to_g, drift_size))) in in_row.zip(&sizes).enumerate() {
            let Some(drift) = drift(table, &row, columns.drift, drift_size)? else { continue };
            let level_g = table.number(&row, columns.intensity)? * to_g;
            if !(0.0..=100.0).contains(&level_g) {
                return Err(source.refuse_line(
                    row.line.number,
                    "the intensity is not from 0 to 100 g",
                    "Check it and its unit",
                ));
            }
            let name = match columns.names {
                Some(names) => row.name(names),
                None => columns.name.clone(),
            };
            runs.add(source, (index, name), level_g, drift)?;
        }
    }
    runs.into_contents(source)
}

/// `None` for a run that was not made.
fn drift(table: &Table, row: &Row, column: usize, size: &Result<f64>) -> Result<Option<f64>> {
    let cell = row.cell(column);
    if cell.starts_with(char::is_alphabetic) && units::has_word(cell, &["inf*", "collaps*"]) {
        return Ok(Some(COLLAPSED_DRIFT));
    }
    let Some(value) = table.optional_number(row, column)? else { return Ok(None) };
    let size = if cell.ends_with('%') { units::PERCENT.size } else { size.clone()? };
    Ok(Some((value * size).abs().min(COLLAPSED_DRIFT)))
}

/// Runs by record, in the order in which the records first appear.
#[derive(Default)]
struct Runs {
    records: Vec<(String, Vec<(f64, f64)>)>,
    places: HashMap<(usize, String), usize>,
}

impl Runs {
    fn add(&mut self, source: &Source, key: (usize, String), level_g: f64, drift: f64) -> Result<()> {
        // Where no column names the records, a new one starts whenever the intensity drops back.
        let continues =
            |place: &usize| !key.1.is_empty() || self.records[*place].1.last().is_some_and(|run| run.0 < level_g);
        let place = self.places.get(&key).copied().filter(continues).unwrap_or(self.records.len());
        if place == self.records.len() {
            source.limit(place + 1, limits::RECORDS, "records")?;
            let name = if key.1.is_empty() { format!("Record {}", place + 1) } else { key.1.clone() };
            self.records.push((name, Vec::new()));
            self.places.insert(key, place);
        }
        self.records[place].1.push((level_g, drift));
        source.limit(self.records[place].1.len(), limits::IDA_LEVELS, "runs of one record")
    }

    fn into_contents(self, source: &Source) -> Result<Contents> {
        let mut contents = Contents::of("IDA results");
        for (name, runs) in self.records {
            // Programs that hunt for the collapse level list their runs out of order.
            let order = rising_order(&runs.iter().map(|run| run.0).collect::<Vec<_>>());
            let mut runs: Vec<(f64, f64)> = order.into_iter().map(|at| runs[at]).collect();
            runs.dedup();
            runs.retain(|run| run.0 > 0.0);
            if let Some(pair) = runs.windows(2).find(|pair| pair[0].0 == pair[1].0) {
                let cause = format!("{name} has two different drifts at {} g", pair[0].0);
                return Err(source.refuse(cause, "Keep one run a level, and give each component its own name"));
            }
            let (levels_g, peak_drift): (Vec<f64>, _) = runs.into_iter().unzip();
            if !levels_g.is_empty() {
                contents.ida_curves.push(IdaCurve { name, levels_g, peak_drift });
            }
        }
        if contents.ida_curves.is_empty() {
            return Err(source.refuse("the table holds no runs", "Give an intensity and a peak drift for each run"));
        }
        if contents.ida_curves.iter().any(|curve| curve.peak_drift.contains(&COLLAPSED_DRIFT)) {
            let warning = "Runs marked as collapsed, or with drifts over 100%, were given a drift of 100% and count as collapses.";
            contents.warnings.push(warning.into());
        }
        Ok(contents)
    }
}
