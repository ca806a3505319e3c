//! The files that users bring: records, hazard curves, weather and tables, recognised by their content.
//!
//! ```
//! use woodshake::formats::{Options, read};
//!
//! let contents = read("pulse.csv", b"time;acc (gal)\n0;0\n0,02;98,0665\n0,04;0\n", &Options::default())?;
//! assert_eq!(serde_json::to_value(&contents).unwrap()["records"][0]["dt_s"], 0.02);
//! # Ok::<(), woodshake::Error>(())
//! ```

mod archive;
mod contents;
mod encoding;
mod grid;
mod hazard;
pub(crate) mod limits;
mod numbers;
mod options;
mod records;
mod source;
mod table;
mod tables;
mod units;
mod weather;

pub use contents::Contents;
pub use limits::FILE_BYTES as MOST_FILE_BYTES;
pub use options::Options;

use crate::error::{Error, Result};
use options::Kind;
use source::{Source, label};
use table::Table;

/// What passes between the page and the readers, for generating its types.
#[derive(schemars::JsonSchema)]
#[schemars(rename = "Import")]
#[expect(dead_code, reason = "only its schema is used")]
pub(crate) struct Exchange {
    options: Options,
    contents: Contents,
}

/// Reads one file, or every file of a zip. `name` only labels the results and the errors.
///
/// # Errors
/// Refuses what it cannot read, and asks for what the file leaves open: the error then names the option to give.
pub fn read(name: &str, bytes: &[u8], options: &Options) -> std::result::Result<Contents, Error> {
    let name = label(name);
    options.check()?;
    limits::check_file_size(&name, bytes.len() as u64)?;
    match bytes {
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => archive::read_zip(&name, bytes, options),
        [0x1f, 0x8b, ..] => read_text(&name, &archive::gunzip(&name, bytes)?, options),
        _ => read_text(&name, bytes, options),
    }
}

/// A format's test of whether a file is its own, and its reader.
type Format = (fn(&Source) -> bool, fn(&Source) -> Result<Contents>);

/// The formats that announce themselves. The first to recognise a file reads it.
const FORMATS: [Format; 11] = [
    (hazard::usgs_json::recognises, hazard::usgs_json::read),
    (records::knet::recognises, records::knet::read),
    (records::jma::recognises, records::jma::read),
    (records::esm::recognises, records::esm::read),
    (records::itaca::recognises, records::itaca::read),
    (records::cosmos::recognises, records::cosmos::read),
    (records::geonet::recognises, records::geonet::read),
    (records::smc::recognises, records::smc::read),
    (records::csmip::recognises, records::csmip::read),
    (records::peer::recognises, records::peer::read),
    (weather::ghcn_dly::recognises, weather::ghcn_dly::read),
];

/// The reader of a table that is known by its headings. It gives `None` for a table that is not its own.
type HeadedTable = fn(&Table) -> Option<Result<Contents>>;

const HEADED_TABLES: [HeadedTable; 9] = [
    weather::ghcn_csv::read_by_element,
    weather::ghcn_csv::read,
    weather::snotel::read,
    hazard::openquake::read,
    hazard::usgs_csv::read,
    tables::surface::read_headed,
    tables::force::read_headed,
    tables::ida::read_headed,
    hazard::columns::read_headed,
];

fn read_text(name: &str, bytes: &[u8], options: &Options) -> Result<Contents> {
    let text = encoding::decode(name, bytes)?;
    let source = Source::new(name, &text, options);
    if let Some((_, read)) = FORMATS.iter().find(|(recognises, _)| recognises(&source)) {
        return read(&source);
    }
    if source.starts_with("<") {
        return Err(source.refuse("this is a web page or XML, not data", "Download the data again, as text or CSV"));
    }
    let table = Table::new(&source)?;
    if options.kind != Some(Kind::Record)
        && let Some(contents) = HEADED_TABLES.iter().find_map(|read| read(&table))
    {
        return contents;
    }
    read_plain_numbers(&table)
}

/// Numbers under no telling heading: their shape, or the user, says what they are.
fn read_plain_numbers(table: &Table) -> Result<Contents> {
    let options = table.source.options;
    if options.kind == Some(Kind::Ida) {
        return tables::ida::read_plain(table);
    }
    let grid = grid::Grid::new(table, records::columns::named_columns(table))?;
    let told_of_record = options.dt_s.is_some() || options.unit(units::ACCELERATION).is_some();
    let told_of_hazard = options.rates || options.probability_years.is_some();
    match options.kind {
        Some(Kind::Hazard) => hazard::columns::read_plain(&grid),
        Some(Kind::ForceDisplacement) => tables::force::read_plain(&grid),
        Some(Kind::ResponseSurface) => tables::surface::read_plain(&grid),
        None if (told_of_hazard || !told_of_record) && hazard::columns::has_its_shape(&grid) => {
            hazard::columns::read_plain(&grid)
        }
        _ => records::columns::read(&grid),
    }
}
