//! Zip archives, as PEER and the other agencies deliver records, and gzip, as NOAA delivers stations.

use super::source::label;
use super::{Contents, Options, encoding, limits, read_text};
use crate::error::{Error, Result};
use std::io::{Cursor, Read};

pub fn read_zip(name: &str, bytes: &[u8], options: &Options) -> Result<Contents> {
    let mut zip = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged(name))?;
    if zip.file_names().any(|member| member == "[Content_Types].xml" || member == "content.xml") {
        return Err(encoding::workbook(name));
    }
    limits::check_count(name, zip.len(), limits::ZIP_ENTRIES, "files in the zip")?;
    let check_unpacked = |bytes| limits::check_bytes(name, "unpacked, the zip is", bytes, limits::UNPACKED_BYTES);
    let sizes = (0..zip.len()).map(|index| zip.by_index_raw(index).map_or(0, |member| member.size()));
    check_unpacked(sizes.fold(0, u64::saturating_add))?;

    let mut contents = Contents::default();
    let mut first_error = None;
    for index in 0..zip.len() {
        let path = zip.name_for_index(index).unwrap_or("");
        let member = label(path.rsplit(['/', '\\']).next().unwrap_or(path));
        if member.is_empty() || member.starts_with('.') {
            continue;
        }
        if is_description(&member) {
            contents.set_aside.push(format!("{member}: a description of the download, not data."));
            continue;
        }
        let unpacked = match zip.by_index(index) {
            // Reading no more than the stated size keeps the limit above true for a zip that understates it.
            Ok(file) => limits::check_file_size(&member, file.size()).and_then(|()| unpack(&member, file.size(), file)),
            Err(_) => Err(damaged(&member)),
        };
        let outcome =
            unpacked.and_then(|bytes| read_text(&member, &bytes, options)).and_then(|read| horizontal(&member, read));
        if let Err(error) = &outcome
            && first_error.as_ref().is_none_or(|first: &Error| first.needs().is_none() && error.needs().is_some())
        {
            first_error = Some(error.clone());
        }
        contents.add(&member, outcome.map_err(|error| error.to_string()))?;
    }
    if contents.format.is_empty() {
        return Err(first_error.unwrap_or_else(|| Error::new(name, "the zip holds no data", "Download it again")));
    }
    Ok(contents)
}

pub fn gunzip(name: &str, bytes: &[u8]) -> Result<Vec<u8>> {
    let unpacked = unpack(name, limits::FILE_BYTES, flate2::read::MultiGzDecoder::new(bytes))?;
    limits::check_bytes(name, "unpacked, the file is", unpacked.len() as u64, limits::FILE_BYTES)?;
    Ok(unpacked)
}

/// One byte more than `size` is asked for, so that a stream of that size ends and has its checksum compared.
fn unpack(name: &str, size: u64, packed: impl Read) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    packed.take(size + 1).read_to_end(&mut bytes).map_err(|_| damaged(name))?;
    if size < limits::FILE_BYTES && bytes.len() as u64 > size {
        return Err(damaged(name));
    }
    Ok(bytes)
}

fn is_description(member: &str) -> bool {
    let member = member.to_ascii_lowercase();
    member.contains("readme") || member.contains("searchresults")
}

/// Only horizontal shaking loads the models, so the vertical channels of a download are set aside.
fn horizontal(member: &str, mut contents: Contents) -> Result<Contents> {
    if !contents.records.is_empty() && contents.records.iter().all(|record| record.vertical) {
        return Err(Error::new(member, "this is a vertical component", "To use it all the same, give it on its own"));
    }
    let verticals = contents.records.iter().filter(|record| record.vertical);
    contents.set_aside.extend(verticals.map(|record| format!("{}: this is a vertical component.", record.name)));
    contents.records.retain(|record| !record.vertical);
    Ok(contents)
}

fn damaged(name: &str) -> Error {
    let cause = "the archive is damaged, locked by a password or packed in an unusual way";
    Error::new(name, cause, "Download it again, or unpack it and give the files themselves")
}
