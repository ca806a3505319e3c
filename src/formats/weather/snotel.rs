//! SNOTEL reports of the USDA's NRCS, and any table with a date and a snow water equivalent.

use super::{Contents, Element, Result, Stations, dates, is_missing_code};
use crate::formats::table::{Row, Rows, Table};
use crate::formats::units;

fn water_column(heading: &Row) -> Option<usize> {
    let is_measured = |column: &usize| {
        !units::has_word(heading.cell(*column), &["median", "average", "normal", "change", "%", "pct"])
    };
    heading.columns_about(&["equivalent", "swe", "wteq"]).into_iter().find(is_measured)
}

pub fn read(table: &Table) -> Option<Result<Contents>> {
    let date_column = |row: &Row| row.columns_about(&["date*"]).first().copied();
    let (heading, rows) =
        table.find_heading(&|row| !row.is_comment() && date_column(row).is_some() && water_column(row).is_some())?;
    Some(read_days(table, &heading, rows, date_column(&heading)?, water_column(&heading)?))
}

/// A snow pillow weighs the snow itself and is sounder than the depth sensor beside it, so depth is not read.
fn read_days<'a>(
    table: &Table,
    heading: &Row<'a>,
    rows: Rows<'a>,
    date_column: usize,
    water_column: usize,
) -> Result<Contents> {
    let source = table.source;
    let unit = units::find(heading.cell(water_column), units::LENGTH)
        .or(source.options.unit(units::LENGTH))
        .ok_or_else(|| {
            source
                .refuse("the unit of the water equivalent is not stated", "Give it (--units): in, mm or cm")
                .needing("length_unit")
        })?;
    let station_column =
        heading.columns_about(&["station*", "site*"]).into_iter().find(|column| *column != water_column);
    let (mut dates, mut values) = (Vec::new(), Vec::new());
    for row in table.body(heading, rows) {
        let water = table.optional_number(&row, water_column)?.filter(|water| !is_missing_code(*water));
        dates.push((row.line.number, row.cell(date_column)));
        values.push((station_column.map_or("", |column| row.cell(column)), water));
        source.limit(dates.len(), super::MOST_DAYS, "days")?;
    }
    let mut stations = Stations::default();
    for (day, (station, water)) in dates::parse_all(source, &dates)?.into_iter().zip(values) {
        if let Some(water) = water {
            stations.note(source, station, day, Element::Water, water * unit.size, false)?;
        }
    }
    stations.into_contents(source, "SNOTEL")
}
