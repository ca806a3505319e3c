//! Tables from tests and from other programs.

pub mod force;
pub mod ida;
pub mod surface;

use super::source::Source;
use super::table::{Row, Rows, Table};
use super::units::{self, Unit};
use crate::error::Result;

const INTENSITY_WORDS: &[&str] = &["g", "sa", "pga", "im", "iml", "level*", "intensit*", "acc*"];

/// A quantity whose unit a heading may leave out, and the question that then goes to the user.
struct Quantity {
    name: &'static str,
    known: &'static [Unit],
    needs: &'static str,
}

const LENGTH: Quantity = Quantity { name: "displacement", known: units::LENGTH, needs: "length_unit" };
const FORCE: Quantity = Quantity { name: "force", known: units::FORCE, needs: "force_unit" };
const INTENSITY: Quantity = Quantity { name: "intensity", known: units::ACCELERATION, needs: "units" };
const DRIFT: Quantity = Quantity { name: "drift", known: units::DRIFT, needs: "drift_unit" };

impl Quantity {
    /// What one of the column's units makes in the study's unit.
    fn size(&self, source: &Source, heading: &str) -> Result<f64> {
        let unit = units::find(heading, self.known).or(source.options.unit(self.known));
        unit.map(|unit| unit.size).ok_or_else(|| {
            let names: Vec<&str> = self.known.iter().take(6).map(Unit::name).collect();
            let remedy = format!("Give it (--units), as one of {}", names.join(", "));
            source.refuse(format!("the table does not state its unit of {}", self.name), &remedy).needing(self.needs)
        })
    }
}

/// The headings, each with its cell of the row of units that may stand between them and the numbers.
fn headings_with_units(table: &Table, heading: &Row, rows: &Rows) -> Vec<String> {
    let first_data = rows.clone().next().map_or(0, |row| row.line.number);
    let unit_row =
        table.rows().find(|row| row.line.number > heading.line.number).filter(|row| row.line.number < first_data);
    let unit = |column| unit_row.as_ref().map_or("", |row| row.cell(column));
    heading.cells.iter().enumerate().map(|(column, cell)| format!("{cell} {}", unit(column))).collect()
}
