//! CSMIP's Volume 2: for each channel a header, then acceleration, velocity and displacement.

use super::{Contents, Line, Result, Series, Source, contents, limits, not_acceleration, promised_values, units};

pub fn recognises(source: &Source) -> bool {
    source.mentions("corrected accelerogram") && source.mentions("chan ")
}

pub fn read(source: &Source) -> Result<Contents> {
    if let Some(line) = source.field("amplitude spectra") {
        return Err(not_acceleration(source, line.number, "spectra"));
    }
    let mut all = Vec::new();
    let (mut record_id, mut component, mut location) = (String::new(), String::new(), String::new());
    let mut is_closed = true;
    let mut lines = source.lines();
    while let Some(line) = lines.next() {
        if line.starts_with("corrected accelerogram") {
            let rest = line.after("accelerogram").map(Line::value).unwrap_or_default();
            record_id = rest.split(' ').next().unwrap_or("").into();
            is_closed = false;
        } else if let Some(direction) = line.after(":").filter(|_| line.starts_with("chan ")) {
            component = direction.before("location").unwrap_or(direction).value();
            location = direction.after("location").map(Line::value).unwrap_or_default();
        } else if let Some(rest) = line.after("points of accel data") {
            let promised = line.first_number().ok_or_else(|| source.lacks("the number of points"))?;
            all.push(Series {
                component: component.clone(),
                motion: format!("{record_id} {location}"),
                dt_s: rest.before("sec").and_then(Line::first_number),
                unit: units::find(rest.text, units::ACCELERATION),
                values: promised_values(source, &mut lines, promised)?,
            });
            source.limit(all.len(), limits::RECORDS, "records")?;
        } else if line.starts_with("/&") {
            is_closed = true;
        }
    }
    if all.is_empty() {
        return Err(source.refuse("this CSMIP file holds no corrected acceleration", "Use the record's whole V2 file"));
    }
    let mut contents = contents(source, "CSMIP V2", all)?;
    if !is_closed {
        contents.warnings.push("The file stops before its end mark, so later channels may be missing.".into());
    }
    Ok(contents)
}
