//! A response-surface table: the mean and standard deviation of peak drift, by intensity and one other factor.

use super::{INTENSITY, INTENSITY_WORDS, LENGTH, Result, Row, Rows, Source, Table, headings_with_units};
use crate::formats::grid::Grid;
use crate::formats::{Contents, limits};
use schemars::JsonSchema;
use serde::Serialize;

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "ImportedSurfacePoint")]
pub struct SurfacePoint {
    intensity_g: f64,
    factor: f64,
    mean_mm: f64,
    std_mm: f64,
}

/// Intensity, factor, mean and standard deviation. The factor is whatever column is left.
fn columns(heading: &Row) -> Option<[usize; 4]> {
    let std = *heading.columns_about(&["std*", "sd", "standard", "sigma"]).first()?;
    let mean = heading.columns_about(&["mean*", "average", "avg"]).into_iter().find(|&column| column != std)?;
    let intensity = heading.columns_about(INTENSITY_WORDS).into_iter().find(|column| ![mean, std].contains(column))?;
    let is_left = |column: &usize| ![intensity, mean, std].contains(column) && !heading.cell(*column).is_empty();
    let only_one_in = |range: std::ops::Range<usize>| {
        let mut left = range.filter(is_left);
        left.next().filter(|_| left.next().is_none())
    };
    let among_the_others = intensity.min(mean).min(std)..intensity.max(mean).max(std);
    let factor = heading.column("factor").or(only_one_in(0..heading.cells.len())).or(only_one_in(among_the_others))?;
    Some([intensity, factor, mean, std])
}

pub fn read_headed(table: &Table) -> Option<Result<Contents>> {
    let (heading, rows) = table.heading_of_numbers(&|row| columns(row).is_some())?;
    Some(read_rows(table, &heading, rows, columns(&heading)?))
}

fn read_rows<'a>(table: &Table, heading: &Row<'a>, rows: Rows<'a>, columns: [usize; 4]) -> Result<Contents> {
    let all_headings = headings_with_units(table, heading, &rows);
    let headings = columns.map(|column| all_headings[column].clone());
    let mut numbers = Vec::new();
    for row in table.body(heading, rows).take(limits::CURVE_POINTS + 1) {
        let [intensity, factor, mean, std] = columns.map(|column| table.number(&row, column));
        numbers.push((row.line.number, [intensity?, factor?, mean?, std?]));
    }
    contents(table.source, &headings, &numbers)
}

pub fn read_plain(grid: &Grid) -> Result<Contents> {
    grid.require_width(0..grid.height(), 4)?;
    let numbered = |row| (grid.line_number(row), std::array::from_fn(|column| grid.row(row)[column]));
    contents(grid.source, &grid.headings(4), &(0..grid.height()).map(numbered).collect::<Vec<_>>())
}

fn contents(source: &Source, headings: &[String], rows: &[(usize, [f64; 4])]) -> Result<Contents> {
    source.limit(rows.len(), limits::CURVE_POINTS, "rows in a response surface")?;
    let to_g = INTENSITY.size(source, &headings[0])?;
    let mean_to_mm = LENGTH.size(source, &headings[2])?;
    let std_to_mm = LENGTH.size(source, &headings[3]).unwrap_or(mean_to_mm);
    let mut contents = Contents::of("response surface");
    for &(line_number, [intensity, factor, mean, std]) in rows {
        if ![intensity, mean, std].iter().all(|value| (0.0..1e9).contains(value)) {
            let cause = "an intensity, mean or standard deviation is negative or far too large";
            return Err(source.refuse_line(line_number, cause, "Correct the row"));
        }
        let point =
            SurfacePoint { intensity_g: intensity * to_g, factor, mean_mm: mean * mean_to_mm, std_mm: std * std_to_mm };
        contents.response_surface.push(point);
    }
    if rows.is_empty() {
        return Err(source.refuse("the table has no rows", "Give the whole table"));
    }
    Ok(contents)
}
