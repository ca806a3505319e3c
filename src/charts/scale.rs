//! An axis's range and ticks, as a plotters coordinate. Logarithmic values are drawn as their logarithms.

use super::Axis;
use crate::numerics::significant;
use plotters::coord::ranged1d::{KeyPointHint, NoDefaultFormatting, Ranged, ValueFormatter};
use serde::Serialize;

#[derive(Debug, Clone, Serialize)]
pub struct Scale {
    /// The ends in the axis's unit, or their logarithms to base 10.
    pub from: f64,
    pub to: f64,
    pub log: bool,
    #[serde(skip)]
    pub ticks: Vec<(f64, String)>,
}

impl Scale {
    /// With at most about `room` ticks.
    pub fn new(axis: &Axis, values: &mut dyn Iterator<Item = f64>, room: usize) -> Self {
        let mut scale = Self { from: 0.0, to: 1.0, log: axis.log, ticks: Vec::new() };
        let place = |value: f64| axis.can_show(value).then(|| scale.place(value));
        let start = if axis.log { (f64::MAX, f64::MIN) } else { (0.0, 0.0) };
        let (least, most) =
            values.filter_map(place).fold(start, |(least, most), value| (least.min(value), most.max(value)));
        let (least, most) = if least > most { (0.0, 1.0) } else { (least.max(-1e100), most.min(1e100)) };
        let (stated_from, stated_to) = (axis.from.and_then(place), axis.to.and_then(place));
        let from = stated_from.unwrap_or(least);
        let to = stated_to.unwrap_or(most);
        let to = if to - from > 1e-9 * from.abs().max(1e-20) { to } else { from + from.abs().max(1.0) };
        // A plain axis ends on a tick or halfway to the next, so that the data fill it.
        let step = if axis.log { 0.02 * (to - from) } else { 0.5 * round_step((to - from) / room as f64) };
        scale.from = stated_from.unwrap_or((from / step + 1e-9).floor() * step);
        scale.to = if stated_to.is_some() { to } else { (to / step - 1e-9).ceil() * step };
        scale.set_ticks(axis, room);
        scale
    }

    pub fn place(&self, value: f64) -> f64 {
        if self.log { value.log10() } else { value }
    }

    /// Grows about its middle to this span.
    pub fn widen(&mut self, span: f64, axis: &Axis, room: usize) {
        let middle = 0.5 * (self.from + self.to);
        (self.from, self.to) = (middle - 0.5 * span, middle + 0.5 * span);
        self.set_ticks(axis, room);
    }

    fn set_ticks(&mut self, axis: &Axis, room: usize) {
        let inside = |place: f64| {
            (self.from - 1e-9 * (self.to - self.from)..=self.to + 1e-9 * (self.to - self.from)).contains(&place)
        };
        let multiples = |step: f64, from: f64, to: f64| {
            ((from / step).floor() as i64..=(to / step).ceil() as i64).take(400).map(move |i| i as f64 * step)
        };
        let even = |from: f64, to: f64| multiples(round_step((to - from) / room as f64), from, to).collect::<Vec<_>>();
        let decades = self.to - self.from;
        let values: Vec<f64> = if !axis.categories.is_empty() {
            self.ticks = (0..).map(f64::from).zip(axis.categories.iter().cloned()).collect();
            return;
        } else if !self.log {
            even(self.from, self.to)
        } else if decades < 0.7 {
            even(10_f64.powf(self.from), 10_f64.powf(self.to))
        } else {
            let leads: &[f64] = if 3.0 * decades <= room as f64 + 1.0 { &[1.0, 2.0, 5.0] } else { &[1.0] };
            let exponents = multiples((decades / room as f64).ceil(), self.from, self.to);
            exponents.flat_map(|exponent| leads.iter().map(move |lead| lead * 10_f64.powf(exponent))).collect()
        };
        let ticks = values.into_iter().map(|value| (self.place(value), tick_label(value)));
        self.ticks = ticks.filter(|(place, _)| inside(*place)).collect();
    }
}

/// The least of 1, 2, 5 and 10 times a power of ten that is this large.
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|lead| lead * power)
        .find(|step| *step >= least * (1.0 - 1e-9))
        .unwrap_or(10.0 * power)
}

fn tick_label(value: f64) -> String {
    match value.abs() {
        size if size >= 1e6 => format!("{}M", significant(value / 1e6, 4)),
        size if size >= 1e4 => format!("{}k", significant(value / 1e3, 4)),
        size if size > 0.0 && size < 0.99e-4 => format!("{value:.1e}").replace(".0e", "e"),
        _ => significant(value + 0.0, 5),
    }
}

impl Ranged for Scale {
    type FormatOption = NoDefaultFormatting;
    type ValueType = f64;

    fn map(&self, place: &f64, (start, end): (i32, i32)) -> i32 {
        start + (f64::from(end - start) * (place - self.from) / (self.to - self.from)).round() as i32
    }

    fn key_points<Hint: KeyPointHint>(&self, hint: Hint) -> Vec<f64> {
        if hint.weight().allow_light_points() {
            Vec::new()
        } else {
            self.ticks.iter().map(|(place, _)| *place).collect()
        }
    }

    fn range(&self) -> std::ops::Range<f64> {
        self.from..self.to
    }
}

impl ValueFormatter<f64> for Scale {
    fn format_ext(&self, place: &f64) -> String {
        self.ticks.iter().find(|(tick, _)| tick == place).map(|(_, label)| label.clone()).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(axis: &Axis, values: &[f64]) -> Vec<String> {
        Scale::new(axis, &mut values.iter().copied(), 5).ticks.into_iter().map(|(_, label)| label).collect()
    }

    #[test]
    fn ticks_are_round_numbers_even_within_one_decade() {
        assert_eq!(labels(&Axis::new("", ""), &[0.3, 0.93]), ["0", "0.2", "0.4", "0.6", "0.8", "1"]);
        assert_eq!(labels(&Axis::log("", ""), &[0.21, 0.43]), ["0.25", "0.3", "0.35", "0.4"]);
        assert_eq!(labels(&Axis::log("", ""), &[1e-5, 0.01]), ["1e-5", "0.0001", "0.001", "0.01"]);
    }

    #[test]
    fn empty_flat_and_broken_data_still_give_a_range() {
        for axis in [Axis::new("", ""), Axis::log("", ""), Axis::new("", "").starting_at(2.0).ending_at(1.0)] {
            for values in [&[][..], &[0.0], &[3.0, 3.0], &[f64::NAN, -1.0], &[1e300, -1e300]] {
                let scale = Scale::new(&axis, &mut values.iter().copied(), 5);
                assert!(
                    scale.from.is_finite() && scale.to.is_finite() && scale.from < scale.to,
                    "{values:?}: {scale:?}"
                );
            }
        }
    }
}
