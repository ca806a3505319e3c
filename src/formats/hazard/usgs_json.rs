//! Replies of the USGS's hazard services, old and new. Both give annual rates at levels in g.

use super::{Contents, Found, Result, Source, Values, contents, is_acceleration, label, limits, units};
use serde_json::Value;

/// Parsed JSON takes tens of times its size in memory, and a real reply is under 1 MB.
const MOST_BYTES: u64 = 16 << 20;

pub fn recognises(source: &Source) -> bool {
    source.starts_with("{")
}

pub fn read(source: &Source) -> Result<Contents> {
    limits::check_bytes(source.name, "the JSON is", source.text.len() as u64, MOST_BYTES)?;
    let reply: Value = serde_json::from_str(source.text).map_err(|error| {
        source.refuse_line(error.line(), "the JSON is damaged or cut short", "Save the service's whole reply again")
    })?;
    if !reply["analysis"].is_null() {
        return Err(source.refuse("this is a study, not data to import", "Open or run it as a study"));
    }
    let response = &reply["response"];
    if !response["data"]["ss"].is_null() || !reply["request"]["referenceDocument"].is_null() {
        let remedy = "Download the site's curves from the USGS hazard tool instead";
        return Err(source.refuse("the file holds a building code's design values, not a hazard curve", remedy));
    }
    let mut found = Vec::new();
    for entry in list(response).iter().chain(list(&response["hazardCurves"])) {
        let about = entry.get("metadata").unwrap_or(entry);
        let measure = about["imt"]["value"].as_str().or(about["imt"].as_str()).unwrap_or("");
        let has_parts = list(&entry["data"]).iter().any(|data| data["component"].is_string());
        let is_total =
            |data: &&Value| data["component"].as_str().map_or(!has_parts, |name| name.eq_ignore_ascii_case("total"));
        for data in list(&entry["data"]).iter().filter(is_total).filter(|_| is_acceleration(measure)) {
            let first_of = |keys: [&str; 3]| {
                let found = [data, &data["values"], about]
                    .into_iter()
                    .find_map(|holder| keys.iter().find_map(|key| holder.get(key)));
                found.map_or(&[][..], list)
            };
            let (levels, rates) = (first_of(["xs", "xvals", "xvalues"]), first_of(["ys", "yvals", "yvalues"]));
            let points: Option<Vec<_>> = levels.iter().zip(rates).map(|(x, y)| number(x).zip(number(y))).collect();
            let points = points.filter(|_| levels.len() == rates.len()).ok_or_else(|| {
                source.refuse(
                    "a curve's levels and rates are not two equal lists of numbers",
                    "Save the service's reply again",
                )
            })?;
            let site = [data, about, &reply["request"]].into_iter().find_map(site).unwrap_or_default();
            found.push(Found { site, measure: label(measure), line_number: None, points });
            source.limit(found.len(), limits::CURVES, "curves")?;
        }
    }
    contents(source, "USGS JSON", found, Values::AnnualRates, units::G)
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

fn number(value: &Value) -> Option<f64> {
    value.as_f64().or_else(|| crate::formats::numbers::parse(value.as_str()?, false))
}

fn site(holder: &Value) -> Option<String> {
    Some(format!("lat {}, lon {}", number(&holder["latitude"])?, number(&holder["longitude"])?))
}
