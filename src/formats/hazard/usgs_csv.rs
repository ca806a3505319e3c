//! The USGS's two CSV layouts, both with the levels in g across the heading: a site a row (nshmp-haz), or a period
//! a row (the calculator of risk-targeted ground motions).

use super::{Contents, Found, Result, Row, Table, Values, contents, given_values, is_acceleration, site_namer};
use super::{limits, points_across, significant, units};

pub fn read(table: &Table) -> Option<Result<Contents>> {
    let is_heading =
        |row: &Row| (lists_sites(row) || row.cell(0).eq_ignore_ascii_case("sa")) && levels(table, row).len() > 1;
    let (heading, rows) = table.find_heading(&is_heading)?;
    Some(read_rows(table, &heading, &mut table.body(&heading, rows)))
}

fn lists_sites(heading: &Row) -> bool {
    ["lon", "longitude"].iter().any(|name| heading.column(name).is_some())
}

fn levels(table: &Table, heading: &Row) -> Vec<(usize, f64)> {
    heading.cells.iter().enumerate().filter_map(|(column, cell)| Some((column, table.parse(cell)?))).collect()
}

fn read_rows(table: &Table, heading: &Row, rows: &mut dyn Iterator<Item = Row>) -> Result<Contents> {
    let source = table.source;
    let levels = levels(table, heading);
    let coordinates = site_namer(table, heading);
    let mut found = Vec::new();
    for row in rows {
        let name = heading.column("name").map(|column| row.name(column)).filter(|name| !name.is_empty());
        let site = name.unwrap_or_else(|| coordinates(&row));
        let measure = if lists_sites(heading) { String::new() } else { row.name(0) };
        if is_acceleration(&measure) {
            found.push(Found {
                site,
                measure,
                line_number: Some(row.line.number),
                points: points_across(table, heading, &row, &levels)?,
            });
        }
        source.limit(found.len(), limits::CURVES, "curves")?;
    }
    let largest = found.iter().flat_map(|found| &found.points).fold(0.0, |largest, point| point.1.max(largest));
    let given = given_values(source);
    let mut contents = contents(source, "USGS CSV", found, given.unwrap_or(Values::AnnualRates), units::G)?;
    // The programs write annual rates unless set to write one-year probabilities, and the file shows no sign of which.
    if given.is_none() && largest > 0.0 && largest < 1.0 {
        let excess_percent = significant(100.0 * (-libm::log1p(-largest) / largest - 1.0), 2);
        contents.warnings.push(format!(
            "The file does not say what its values are. They were read as annual rates, the USGS's default. If they are \
             one-year probabilities, say so (--probability-years 1): the rates are then up to {excess_percent}% higher."
        ));
    }
    Ok(contents)
}
