//! A table that holds only numbers, under any titles.

use super::limits;
use super::source::{Line, Source, quoted};
use super::table::{Row, Table, is_failed_number, is_missing};
use crate::error::Result;

/// Only the titles nearest to the numbers are kept.
const MOST_TITLES: usize = 100;

pub struct Grid<'a> {
    pub table: &'a Table<'a>,
    pub source: &'a Source<'a>,
    /// The rows of text above the numbers.
    pub titles: Vec<Row<'a>>,
    pub values: Vec<f64>,
    /// Each row's line in the file, and where it ends in `values`.
    rows: Vec<(u32, u32)>,
}

impl<'a> Grid<'a> {
    /// `picked` names the columns to read, in order, from the given line down. Otherwise all are read.
    pub fn new(table: &'a Table<'a>, picked: Option<(usize, Vec<usize>)>) -> Result<Self> {
        let source = table.source;
        let mut grid = Self { table, source, titles: Vec::new(), values: Vec::new(), rows: Vec::new() };
        // Text below the numbers is a footnote, unless more numbers follow it.
        let mut interruption = None;
        for mut row in table.rows() {
            if let Some((_, columns)) =
                picked.as_ref().filter(|(line, _)| row.line.number >= *line && row.cells.len() > 1)
            {
                row.cells = columns.iter().map(|&column| row.cell(column)).collect();
            }
            let start = grid.values.len();
            let margin = row.cells.iter().position(|cell| !cell.is_empty()).unwrap_or(0);
            let mut columns = margin..row.cells.len();
            let bad = columns
                .find(|&column| row.cells[column].is_empty() || !table.scan(row.cells[column], &mut grid.values));
            let Some(column) = bad else {
                if let Some(error) = interruption {
                    return Err(error);
                }
                source.limit(grid.values.len(), limits::VALUES, "numbers")?;
                source.limit(grid.rows.len(), limits::RECORD_SAMPLES, "rows of samples")?;
                grid.rows.push((row.line.number as u32, grid.values.len() as u32));
                continue;
            };
            grid.values.truncate(start);
            let is_damaged = is_damaged_data(&row, margin, column);
            if grid.rows.is_empty()
                && !(is_damaged && (is_missing(row.cells[column]) || is_failed_number(row.cells[column])))
            {
                if grid.titles.len() == MOST_TITLES {
                    grid.titles.remove(0);
                }
                grid.titles.push(row);
            } else if is_damaged {
                return Err(table.not_a_number(&row, column));
            } else if !row.is_comment() && interruption.is_none() {
                let cause = format!("{} interrupts the numbers", quoted(row.line.bare()));
                interruption = Some(source.refuse_line(row.line.number, cause, "Keep one table in a file"));
            }
        }
        if grid.values.is_empty() {
            return Err(source.refuse(
                "no known format and no rows of numbers were found",
                "Give a record, a hazard curve, daily snow data, or a table with a heading over each column",
            ));
        }
        Ok(grid)
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> &[f64] {
        let start = index.checked_sub(1).map_or(0, |above| self.rows[above].1);
        &self.values[start as usize..self.rows[index].1 as usize]
    }

    pub fn line_number(&self, row: usize) -> usize {
        self.rows[row].0 as usize
    }

    /// A column from row `first` down, without the rows that are too short for it.
    pub fn column(&self, column: usize, first: usize) -> Vec<f64> {
        (first..self.height()).filter_map(|row| self.row(row).get(column).copied()).collect()
    }

    /// Refuses unless these rows each hold `width` numbers.
    pub fn require_width(&self, mut rows: std::ops::Range<usize>, width: usize) -> Result<()> {
        rows.find(|&row| self.row(row).len() != width).map_or(Ok(()), |row| {
            let cause = format!("the row has {} numbers where {width} are expected", self.row(row).len());
            Err(self.source.refuse_line(self.line_number(row), cause, "Complete the row, or remove it"))
        })
    }

    /// Each column's heading, joined with the row of units that may stand below it. Empty where there is none.
    pub fn headings(&self, width: usize) -> Vec<String> {
        let mut headings = vec![String::new(); width];
        for title in self.titles.iter().rev().take(2) {
            let mut cells = self.table.as_heading(title.clone(), width).cells;
            cells.drain(
                ..cells.iter().take_while(|cell| cell.is_empty()).count().min(cells.len().saturating_sub(width)),
            );
            if cells.len() != width {
                break;
            }
            for (heading, cell) in headings.iter_mut().zip(&cells) {
                *heading = super::source::label(&format!("{cell} {heading}"));
            }
            let is_unit = |cell: &&str| {
                cell.len() <= 3 || cell.starts_with(['(', '[']) || cell.contains('/') && !cell.contains(' ')
            };
            if !cells.iter().all(is_unit) {
                break;
            }
        }
        headings
    }

    /// What follows `key =` or `key:` in the titles.
    pub fn setting(&self, keys: &[&str]) -> Option<Line<'a>> {
        self.titles.iter().find_map(|title| {
            keys.iter().find_map(|key| {
                let starts_word = !title.line.before(key)?.text.ends_with(char::is_alphabetic);
                title.line.after(key).filter(|rest| starts_word && rest.text.trim_start().starts_with(['=', ':']))
            })
        })
    }
}

/// A row of numbers with a bad cell, as against a line of prose.
fn is_damaged_data(row: &Row, margin: usize, bad_column: usize) -> bool {
    let cell = row.cells[bad_column];

    bad_column > margin
        || is_failed_number(cell)
        || cell.trim_start_matches(['-', '+', '.']).starts_with(|c: char| c.is_ascii_digit())
}
