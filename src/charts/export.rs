//! Charts and tables as files.

use super::draw::{Look, draw};
use super::{Cell, Chart, Table, present};
use crate::error::Result;
use crate::study::Report;
use plotters::backend::SVGBackend;

const SVG_SIZE_PX: (u32, u32) = (720, 460);
/// Plotters draws on whole pixels, so an SVG is drawn larger and shown smaller.
const SVG_DENSITY: u32 = 4;

/// A report's tables as CSV, and its charts as SVG and CSV: each file's name and text.
pub fn exports(report: &Report) -> Result<Vec<(String, String)>> {
    let presentation = present(report);
    let mut files = Vec::new();
    for chart in &presentation.charts {
        files.push((format!("{}.svg", chart.id), chart.svg(false)?));
        files.push((format!("{}.csv", chart.id), chart.table().csv()));
    }
    files.extend(presentation.tables.iter().map(|table| (format!("{}.csv", table.id), table.csv())));
    Ok(files)
}

impl Chart {
    pub fn svg(&self, dark: bool) -> Result<String> {
        let ((width, height), mut svg) = (SVG_SIZE_PX, String::new());
        let backend = SVGBackend::with_string(&mut svg, (width * SVG_DENSITY, height * SVG_DENSITY));
        draw(self, backend, Look { dark, density: SVG_DENSITY.into(), standalone: true })?;
        let size = |density: u32| format!(r#"width="{}" height="{}""#, width * density, height * density);
        Ok(svg.replacen(&size(SVG_DENSITY), &size(1), 1))
    }

    /// A row for each point.
    pub fn table(&self) -> Table {
        let cell = |axis: &super::Axis, value: f64| {
            axis.categories.get(value.round() as usize).map_or(value.into(), |name| name.as_str().into())
        };
        let rows = self.series.iter().flat_map(|series| {
            series.points.iter().map(|&[x, y]| vec![series.name.as_str().into(), cell(&self.x, x), cell(&self.y, y)])
        });
        Table {
            id: self.id.clone(),
            title: self.title.clone(),
            columns: vec!["Series".into(), self.x.title(), self.y.title()],
            rows: rows.collect(),
        }
    }
}

impl Table {
    pub fn csv(&self) -> String {
        let header = self.columns.iter().map(|name| quoted(name)).collect::<Vec<_>>();
        let text = |cell: &Cell| match cell {
            Cell::Number(value) => value.to_string(),
            Cell::Text(text) => quoted(text),
        };
        let rows = self.rows.iter().map(|row| row.iter().map(text).collect());
        [header].into_iter().chain(rows).map(|row| row.join(",") + "\r\n").collect()
    }
}

/// Text that a spreadsheet would run as a formula gets an apostrophe, which keeps it text.
fn quoted(text: &str) -> String {
    let guard = if text.trim_start_matches(' ').starts_with(['=', '+', '-', '@', '\t', '\r']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
