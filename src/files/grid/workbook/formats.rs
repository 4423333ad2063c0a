//! What a cell's number format says about its number.

use std::borrow::Cow;
use std::collections::BTreeMap;

use calamine::{ExcelDateTime, ExcelDateTimeType};

use crate::files::grid::{Holding, Kind};

/// The serial number of 31 December 9999.
const LAST_DAY: f64 = 2_958_465.0;

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Shown {
    #[default]
    Plain,
    Percentage,
    Date {
        from_1904: bool,
    },
    /// With zeros in front, to this many digits, as an account number is.
    Padded(u8),
}

impl Shown {
    pub(super) fn padded(digits: usize) -> Self {
        Self::Padded(digits.min(u8::MAX.into()) as u8)
    }

    /// Of a positive number in this `format`.
    fn of(format: &str) -> Self {
        if format.len() > 1 && format.bytes().all(|byte| byte == b'0') {
            return Self::padded(format.len());
        }
        let (mut characters, mut shown) = (format.chars(), Self::Plain);
        while let Some(character) = characters.next() {
            match character {
                '%' => return Self::Percentage,
                'd' | 'D' | 'y' | 'Y' => shown = Self::Date { from_1904: false },
                ';' => break,
                // What follows is decoration: itself, a space of its width, or a fill.
                '\\' | '_' | '*' => _ = characters.next(),
                '"' => _ = characters.find(|&it| it == '"'),
                '[' => _ = characters.find(|&it| it == ']'),
                _ => {}
            }
        }
        shown
    }

    /// The cell for a `number` in a machine's notation.
    pub(super) fn cell(self, number: &str, holding: Holding) -> (Cow<'_, str>, Kind) {
        let is_whole = || !number.is_empty() && number.bytes().all(|byte| byte.is_ascii_digit());
        match (self, holding) {
            (Self::Percentage, _) => (number.into(), Kind::Percentage),
            (Self::Date { from_1904 }, Holding::Records) => {
                let day = |serial| date(&ExcelDateTime::new(serial, ExcelDateTimeType::DateTime, from_1904)).into();
                (number.parse().map_or(number.into(), day), Kind::Text)
            }
            (Self::Padded(digits), Holding::Records) if is_whole() => {
                (format!("{number:0>width$}", width = digits.into()).into(), Kind::Text)
            }
            _ => (number.into(), Kind::Number),
        }
    }
}

/// As `YYYY-MM-DD`, with the time of day if it has one.
pub(super) fn date(date: &ExcelDateTime) -> String {
    if date.is_duration() || !(1.0..=LAST_DAY).contains(&date.as_f64()) {
        return date.as_f64().to_string();
    }
    match date.to_ymd_hms_milli() {
        (year, month, day, 0, 0, 0, _) => format!("{year:04}-{month:02}-{day:02}"),
        (year, month, day, hour, minute, second, _) => {
            format!("{year:04}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
    }
}

/// A workbook's formats, by their numbers.
pub(super) struct Formats(BTreeMap<u16, Shown>);

impl Formats {
    pub(super) fn built_in() -> Self {
        let dates = [14, 15, 16, 17, 22].map(|number| (number, Shown::Date { from_1904: false }));
        Self([(9, Shown::Percentage), (10, Shown::Percentage)].into_iter().chain(dates).collect())
    }

    pub(super) fn define(&mut self, number: u16, format: &str) {
        self.0.insert(number, Shown::of(format));
    }

    pub(super) fn get(&self, number: u16) -> Shown {
        self.0.get(&number).copied().unwrap_or_default()
    }
}
