//! A measured force-displacement curve, in the order of the test.

use super::{FORCE, LENGTH, Result, Row, Rows, Source, Table, headings_with_units, units};
use crate::formats::grid::Grid;
use crate::formats::{Contents, limits};
use schemars::JsonSchema;
use serde::Serialize;

const DISPLACEMENT_WORDS: &[&str] = &["disp*", "defl*", "deform*", "slip", "drift", "stroke"];
const FORCE_WORDS: &[&str] = &["force*", "load*", "shear"];
/// Beyond a kilometre or a billion kilonewtons, the numbers are something else.
const MOST_MM_AND_KN: (f64, f64) = (1e6, 1e9);

#[derive(Debug, Serialize, JsonSchema)]
#[schemars(rename = "ImportedTest")]
pub struct TestCurve {
    name: String,
    displacements_mm: Vec<f64>,
    forces_kn: Vec<f64>,
}

/// By their names, or else by their units.
fn columns(heading: &Row) -> Option<(usize, usize)> {
    let force =
        *heading.columns_about(FORCE_WORDS).iter().chain(&heading.columns_about(&["kn", "kip*", "lbf"])).next()?;
    let candidates = [heading.columns_about(DISPLACEMENT_WORDS), heading.columns_about(&["mm", "cm", "in"])].concat();
    let is_length = |column: &usize| *column != force && units::find(heading.cell(*column), units::DRIFT).is_none();
    Some((candidates.into_iter().find(is_length)?, force))
}

pub fn read_headed(table: &Table) -> Option<Result<Contents>> {
    let (heading, rows) = table.heading_of_numbers(&|row| columns(row).is_some())?;
    Some(read_rows(table, &heading, rows, columns(&heading)?))
}

fn read_rows<'a>(
    table: &Table,
    heading: &Row<'a>,
    rows: Rows<'a>,
    (displacement, force): (usize, usize),
) -> Result<Contents> {
    let all_headings = headings_with_units(table, heading, &rows);
    let headings = [displacement, force].map(|column| all_headings[column].clone());
    let (mut displacements, mut forces) = (Vec::new(), Vec::new());
    for row in table.body(heading, rows).take(limits::TEST_POINTS + 1) {
        displacements.push(table.number(&row, displacement)?);
        forces.push(table.number(&row, force)?);
    }
    contents(table.source, &headings, displacements, forces)
}

/// Displacement, then force.
pub fn read_plain(grid: &Grid) -> Result<Contents> {
    grid.require_width(0..grid.height(), 2)?;
    contents(grid.source, &grid.headings(2), grid.column(0, 0), grid.column(1, 0))
}

fn contents(source: &Source, headings: &[String], displacements: Vec<f64>, forces: Vec<f64>) -> Result<Contents> {
    source.limit(forces.len(), limits::TEST_POINTS, "points in a test")?;
    if forces.len() < 3 {
        return Err(source.refuse("the curve has fewer than 3 points", "Give the whole test"));
    }
    let scaled = |values: Vec<f64>, size: f64, most: f64| {
        let values: Vec<f64> = values.into_iter().map(|value| value * size).collect();
        let is_possible = values.iter().all(|value| value.abs() <= most);
        is_possible
            .then_some(values)
            .ok_or_else(|| source.refuse("a value is too large for a test", "Check the numbers and units"))
    };
    let curve = TestCurve {
        name: source.name.into(),
        displacements_mm: scaled(displacements, LENGTH.size(source, &headings[0])?, MOST_MM_AND_KN.0)?,
        forces_kn: scaled(forces, FORCE.size(source, &headings[1])?, MOST_MM_AND_KN.1)?,
    };
    Ok(Contents { force_displacement: vec![curve], ..Contents::of("force and displacement") })
}
