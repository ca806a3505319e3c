//! Plain numbers. Several values a row are one series, unless the first column is time or headings name channels.

use super::{Contents, Line, Result, Series, Source, as_promised, contents, is_vertical, limits, not_acceleration};
use super::{other_quantity, units};
use crate::formats::grid::Grid;
use crate::formats::numbers::rounded;
use crate::formats::options::Kind;
use crate::formats::table::{Row, Table};

/// Times may be off an even step by this share of it: 1/256 s printed to three decimals is off by 13%.
const TIME_ROUNDING: f64 = 0.15;
const TIME_WORDS: &[&str] = &["time*", "t", "s", "sonds", "t/s", "ms", "zeit", "tiempo", "tempo", "temps"];
const DIRECTIONS: &[&str] = &["ns", "ew", "n", "e", "x", "y", "h1", "h2", "north*", "east*", "hne", "hnn"];

/// What a line of numbers or a title says of the series below it.
#[derive(Default)]
struct Preamble {
    rows: usize,
    count: Option<f64>,
    dt_s: Option<f64>,
}

pub fn read(grid: &Grid) -> Result<Contents> {
    let source = grid.source;
    let preamble = preamble(grid);
    let first = preamble.rows;
    let width = grid.row(first).len();
    let headings = grid.headings(if width <= limits::COLUMNS { width } else { 0 });
    let stated_unit = grid.setting(&["units", "unit"]).and_then(|line| units::find(line.text, units::ACCELERATION));
    let new_series = |heading: &str, dt_s: Option<f64>, values| {
        let values = match preamble.count {
            Some(count) => as_promised(source, values, count, None)?,
            None => values,
        };
        let unit = units::find(heading, units::ACCELERATION).or(stated_unit);
        Ok(Series { component: heading.into(), motion: String::new(), dt_s: dt_s.or(preamble.dt_s), unit, values })
    };

    let (leading, dt_s) = leading_columns(grid, first, &headings)?;

    if leading == 0 && !(headings.len() > 1 && headings.iter().all(|heading| is_channel(heading))) {
        grid.require_width(first..grid.height() - 1, width)?;
        if grid.row(grid.height() - 1).len() > width {
            grid.require_width(first..grid.height(), width)?;
        }
        let rises_evenly =
            |column: &usize| grid.height() > first + 3 && even_step(&grid.column(*column, first)).is_ok();
        if let Some(column) = (1..headings.len()).find(rises_evenly) {
            let cause = format!("column {} rises evenly, as time does", column + 1);
            return Err(source.refuse(cause, "Put the time in the first column, or give the columns headings"));
        }
        let title = grid.titles.last().map(|title| title.line);
        let heading = if width == 1 { headings[0].as_str() } else { "" };
        if let Some(quantity) = title.filter(|title| !title.has("acc")).and_then(|title| other_quantity(title.text)) {
            return Err(not_acceleration(source, title.map_or(1, |title| title.number), quantity));
        }
        let skipped: usize = (0..first).map(|row| grid.row(row).len()).sum();
        return contents(source, "plain numbers", vec![new_series(heading, None, grid.values[skipped..].to_vec())?]);
    }

    if let Some((dt_s, values)) = time_value_pairs(grid, first).filter(|_| leading == 1 && width > 2) {
        return contents(source, "plain columns", vec![new_series("", Some(dt_s), values)?]);
    }
    grid.require_width(first..grid.height(), width)?;
    source.limit(width - leading, limits::RECORDS, "records")?;
    let (mut all, mut set_aside) = (Vec::new(), Vec::new());
    for (column, heading) in headings.iter().enumerate().skip(leading) {
        match other_quantity(heading) {
            Some(quantity) => set_aside.push((column, quantity)),
            None => all.push(new_series(heading, dt_s, grid.column(column, first))?),
        }
    }
    if let ([], [(_, quantity), ..]) = (&all[..], &set_aside[..]) {
        return Err(not_acceleration(source, grid.titles.last().map_or(1, |title| title.line.number), quantity));
    }
    if all.len() > 1 {
        all.iter_mut().for_each(|series| series.motion = source.name.into());
    }
    let mut contents = contents(source, "plain columns", all)?;
    let note = |(column, quantity): &(usize, &str)| format!("{}: column {} holds {quantity}.", source.name, column + 1);
    contents.set_aside = set_aside.iter().map(note).collect();
    Ok(contents)
}

/// Where a heading names the time and the channels among other columns: its line, and those columns with time first.
pub fn named_columns(table: &Table) -> Option<(usize, Vec<usize>)> {
    let is_named =
        |row: &Row| row.cells.iter().any(|cell| is_time(cell)) && row.cells.iter().any(|cell| is_channel(cell));
    let (heading, mut rows) = table.heading_of_numbers(&is_named).filter(|_| table.has_separator())?;
    let time = heading.cells.iter().position(|cell| is_time(cell))?;
    // Where no column has a unit of acceleration to mark it, any named column of numbers may be a channel.
    let has_units = heading.cells.iter().any(|cell| units::find(cell, units::ACCELERATION).is_some());
    let first = rows.next()?;
    let may_be_channel =
        |column| !has_units && !heading.cell(column).is_empty() && table.parse(first.cell(column)).is_some();
    let channels = (0..heading.cells.len())
        .filter(|&column| column != time && (is_channel(heading.cell(column)) || may_be_channel(column)));
    Some((heading.line.number, std::iter::once(time).chain(channels).collect()))
}

fn is_time(heading: &str) -> bool {
    units::has_word(heading, TIME_WORDS) && !is_channel(heading)
}

fn is_channel(heading: &str) -> bool {
    let is_acceleration = units::has_word(heading, &["acc*"]) || units::find(heading, units::ACCELERATION).is_some();
    is_acceleration || is_direction(heading) || other_quantity(heading).is_some()
}

fn is_direction(heading: &str) -> bool {
    is_vertical(heading) || units::has_word(&heading.replace('-', ""), DIRECTIONS)
}

/// Finds `NPTS=` and `DT=` in the titles, or a first row that gives the count, the step, or both.
fn preamble(grid: &Grid) -> Preamble {
    let setting = |keys| grid.setting(keys).and_then(Line::first_number);
    let step = grid.setting(&["dt", "time step", "timestep", "delta t"]);
    let in_ms = step.is_some_and(|step| {
        units::words(step.text).iter().take(3).any(|word| word.trim_start_matches(char::is_numeric) == "ms")
    });
    let dt_s = step.and_then(Line::first_number).map(|step| if in_ms { step / 1000.0 } else { step });
    let titled = Preamble { rows: 0, count: setting(&["npts"]), dt_s };
    if grid.height() < 2 {
        return titled;
    }
    let is_count = |value: f64| value >= 2.0 && value.fract() == 0.0;
    let is_step = |value: f64| (0.0001..=0.5).contains(&value);
    let fits = |count: f64| [grid.height() - 1, grid.values.len() - grid.row(0).len()].contains(&(count as usize));
    let stands_out = grid.row(0).len() != grid.row(1).len() && grid.height() > 2;
    match *grid.row(0) {
        [count, dt_s] | [dt_s, count]
            if is_count(count) && is_step(dt_s) && (stands_out || count >= 10.0 && fits(count)) =>
        {
            Preamble { rows: 1, count: Some(count), dt_s: Some(dt_s) }
        }
        [count] if is_count(count) && (stands_out || count >= 10.0 && fits(count)) => {
            Preamble { rows: 1, count: Some(count), ..titled }
        }
        _ => titled,
    }
}

/// How many columns at the left hold row numbers or time, and the step that they give.
fn leading_columns(grid: &Grid, first: usize, headings: &[String]) -> Result<(usize, Option<f64>)> {
    let mut leading = 0;
    while leading < 2 && leading + 1 < headings.len() {
        let times = grid.column(leading, first);
        let heading = &headings[leading];
        let is_named = is_time(heading) && times.len() > 1;
        match even_step(&times) {
            Ok(step) if is_named && units::has_word(heading, &["ms", "millis*"]) => {
                return Ok((leading + 1, Some(step / 1000.0)));
            }
            // Row numbers, or times in an unknown unit.
            Ok(step) if step > 0.5 && (is_named || times.len() > 2) => leading += 1,
            Ok(step) if is_named || times.len() > 2 || agrees_with_given_step(grid.source, step) => {
                return Ok((leading + 1, Some(step)));
            }
            Err(row) if is_named || (leading == 0 && mostly_rises(&times)) => {
                grid.require_width(first..grid.height(), headings.len())?;
                return Err(uneven(grid, first + row, is_named));
            }
            _ if leading == 0
                && times.len() > 2
                && is_undecided(grid.source)
                && grid.titles.is_empty()
                && headings.len() == 2 =>
            {
                return Err(ask_kind(
                    grid.source,
                    "the first column is not time, and nothing says what the columns hold".into(),
                    None,
                ));
            }
            _ => break,
        }
    }
    Ok((leading, None))
}

/// Two rows always rise evenly, so they are times only if the user gives no other step.
fn agrees_with_given_step(source: &Source, step_s: f64) -> bool {
    step_s <= 0.5 && source.options.dt_s.is_none_or(|given_s| given_s == step_s)
}

fn is_undecided(source: &Source) -> bool {
    let options = source.options;
    options.kind != Some(Kind::Record) && options.dt_s.is_none() && options.unit(units::ACCELERATION).is_none()
}

/// The step of evenly rising times, or the index of the one most out of step.
fn even_step(times: &[f64]) -> std::result::Result<f64, usize> {
    let [start, .., end] = *times else { return Err(0) };
    let step = (end - start) / (times.len() - 1) as f64;
    let is_on_time = |(index, time): (usize, &f64)| (time - start - index as f64 * step).abs() <= TIME_ROUNDING * step;
    if step > 0.0 && step.is_finite() && times.iter().enumerate().all(is_on_time) {
        return Ok(rounded(step));
    }
    let error = |index: &usize| (times[*index] - times[index - 1] - step).abs();
    Err((1..times.len()).rev().max_by(|a, b| error(a).total_cmp(&error(b))).unwrap_or(0))
}

/// No ground motion keeps rising from one row to the next, but a damaged column of times does.
fn mostly_rises(times: &[f64]) -> bool {
    let rises = times.windows(2).filter(|pair| pair[1] > pair[0]).count();
    let never_falls = times.windows(2).all(|pair| pair[1] >= pair[0]);
    times.len() > 3 && times[0] >= 0.0 && (10 * rises >= 9 * (times.len() - 1) || never_falls && rises > 2)
}

fn uneven(grid: &Grid, row: usize, is_named_time: bool) -> crate::Error {
    let line_number = grid.line_number(row);
    if !is_named_time && is_undecided(grid.source) {
        return ask_kind(
            grid.source,
            "the first column rises unevenly, so it is not a record's time".into(),
            Some(line_number),
        );
    }
    let remedy = "Restore any missing rows, or resample the record at an even step";
    grid.source.refuse_line(line_number, "the times in the first column are not evenly spaced", remedy)
}

fn ask_kind(source: &Source, cause: String, line_number: Option<usize>) -> crate::Error {
    let remedy = "Say what the table is (--kind): record, hazard, force_displacement, response_surface or ida. \
                  A record needs an even step (--dt) and a unit (--units)";
    line_number
        .map_or_else(|| source.refuse(&cause, remedy), |line| source.refuse_line(line, &cause, remedy))
        .needing("kind")
}

/// Rows of the form `t a t a t a`, as old programs print them.
fn time_value_pairs(grid: &Grid, first: usize) -> Option<(f64, Vec<f64>)> {
    let all = || (first..grid.height()).flat_map(|row| grid.row(row)).copied();
    let times: Vec<f64> = all().step_by(2).collect();
    let dt_s = even_step(&times).ok().filter(|_| grid.row(first).len().is_multiple_of(2))?;
    Some((dt_s, all().skip(1).step_by(2).collect()))
}
