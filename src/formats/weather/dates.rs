//! Dates in their usual spellings, as days since 1970.

use crate::error::Result;
use crate::formats::source::{Source, quoted};

const MONTHS: [&str; 12] = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
/// Spreadsheets count days from 30 December 1899.
const SPREADSHEET_EPOCH: i32 = -25_569;
/// Two-digit years below this are of the 2000s, as spreadsheets have it.
const CENTURY_PIVOT: i32 = 30;

/// The day number of a real date from 1700 to 2200.
pub fn day_number(year: i32, month: i32, day: i32) -> Option<i32> {
    // Counting from March puts the leap day last.
    let first_of = |month: i32| {
        let (year, month) = if month > 2 { (year, month - 3) } else { (year - 1, month + 9) };
        365 * year + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 - 719_468
    };
    let is_real = (1700..=2200).contains(&year) && (1..=12).contains(&month) && (1..=31).contains(&day);
    is_real.then(|| first_of(month) + day - 1).filter(|&number| number < first_of(month + 1))
}

/// 1 August of the year before the one that names the winter.
pub fn start_of_winter(year: i32) -> i32 {
    365 * (year - 1) + (year - 1) / 4 - (year - 1) / 100 + (year - 1) / 400 + 153 - 719_468
}

/// The year in which the day's winter ends.
pub fn winter_of(day: i32) -> i32 {
    let guess = 1969 + (f64::from(day) / 365.2425).floor() as i32;
    (guess..guess + 4).find(|&year| day < start_of_winter(year + 1)).unwrap_or(guess)
}

pub fn iso(day: i32) -> String {
    let winter = winter_of(day);
    let months = (8..=12).map(|month| (winter - 1, month)).chain((1..=7).map(|month| (winter, month)));
    let started = months.filter_map(|(year, month)| Some((year, month, day - day_number(year, month, 1)?)));
    let (year, month, days) = started.take_while(|(.., days)| *days >= 0).last().unwrap_or_default();
    format!("{year}-{month:02}-{:02}", days + 1)
}

/// Reads a column of dates, each with its line. Whether the day or the month comes first is settled by the whole
/// column: only one order gives real dates, or days that follow one another.
pub fn parse_all(source: &Source, dates: &[(usize, &str)]) -> Result<Vec<i32>> {
    let read = |day_first| dates.iter().enumerate().map(|(at, date)| parse(date.1, day_first).ok_or(at)).collect();
    let consecutive = |days: &[i32]| days.windows(2).filter(|pair| (pair[1] - pair[0]).abs() == 1).count();
    let readings: [std::result::Result<Vec<i32>, usize>; 2] = [read(false), read(true)];
    let (at, cause) = match readings {
        [Ok(days), Err(_)] | [Err(_), Ok(days)] => return Ok(days),
        [Ok(month_first), Ok(day_first)] => match month_first.iter().zip(&day_first).position(|(a, b)| a != b) {
            Some(at) if consecutive(&month_first) == consecutive(&day_first) => {
                (at, "may have its day or its month first")
            }
            _ => return Ok(if consecutive(&day_first) > consecutive(&month_first) { day_first } else { month_first }),
        },
        [Err(first), Err(second)] => (first.max(second), "is not a date"),
    };
    Err(source.refuse_line(dates[at].0, format!("{} {cause}", quoted(dates[at].1)), "Write dates as YYYY-MM-DD"))
}

fn parse(text: &str, day_first: bool) -> Option<i32> {
    // A spreadsheet may show 19860218 as 1.9860218E+07.
    if let Some(packed) = crate::formats::numbers::parse(text, true).filter(|_| text.len() > 10) {
        return from_packed(packed as i32).filter(|_| packed.fract() == 0.0);
    }
    let mut month_name = None;
    let mut numbers = Vec::with_capacity(3);
    for word in text.split(|letter: char| !letter.is_ascii_alphanumeric()).filter(|word| !word.is_empty()) {
        let digits = &word[..word.bytes().take_while(u8::is_ascii_digit).count()];
        if digits.is_empty() {
            let is_named = |month: &&str| word.get(..3).is_some_and(|start| start.eq_ignore_ascii_case(month));
            month_name = month_name.or(MONTHS.iter().position(is_named));
        } else {
            numbers.push((digits.parse::<i32>().ok()?, digits.len()));
        }
        // Whatever follows is the time of day.
        if numbers.len() + usize::from(month_name.is_some()) == 3 || digits.len() > 4 {
            break;
        }
    }
    let full = |(year, digits): (i32, usize)| match digits {
        2 if year < CENTURY_PIVOT => year + 2000,
        2 => year + 1900,
        _ => year,
    };
    match (month_name, &numbers[..]) {
        (Some(month), &[(year, 4), (day, _)]) => day_number(year, month as i32 + 1, day),
        (Some(month), &[(day, _), year]) => day_number(full(year), month as i32 + 1, day),
        (None, &[(year, 4), (month, _), (day, _)]) => day_number(year, month, day),
        (None, &[(day, _), (month, _), year]) if day_first => day_number(full(year), month, day),
        (None, &[(month, _), (day, _), year]) => day_number(full(year), month, day),
        (None, &[(packed, 8)]) => from_packed(packed),
        (None, &[(serial, 5)]) => Some(serial + SPREADSHEET_EPOCH),
        _ => None,
    }
}

fn from_packed(yyyymmdd: i32) -> Option<i32> {
    day_number(yyyymmdd / 10_000, yyyymmdd / 100 % 100, yyyymmdd % 100)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn days_are_counted_as_the_calendar_has_them() {
        assert_eq!(day_number(1970, 1, 1), Some(0));
        assert_eq!(day_number(2000, 3, 1), Some(11_017));
        assert_eq!([day_number(1900, 2, 29), day_number(2023, 4, 31)], [None, None]);
        for day in -20_000..30_000 {
            assert_eq!(parse(&iso(day), false), Some(day));
        }
        assert_eq!(
            [(7, 31), (8, 1)].map(|(month, day)| winter_of(day_number(1985, month, day).unwrap())),
            [1985, 1986]
        );
    }

    #[test]
    fn spellings_of_one_date_agree() {
        let spellings = [
            "1986-02-18",
            "19860218",
            "1986/2/18",
            "2/18/1986",
            "02/18/86",
            "18-Feb-86",
            "February 18, 1986",
            "Tuesday, 18th February 1986",
            "1986-02-18T00:00:00Z",
            "2/18/1986 12:00 AM",
            "31461",
            "1.9860218E+07",
        ];
        for text in spellings {
            assert_eq!(parse(text, false), day_number(1986, 2, 18), "{text}");
        }
        assert_eq!(parse("18.02.1986", true), day_number(1986, 2, 18));
    }
}
