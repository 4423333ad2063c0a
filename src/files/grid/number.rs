//! Numbers as people write them, with either decimal mark.

use serde::{Deserialize, Serialize};

use super::{Cell, Grid, Holding, Kind, Place};
use crate::error::Result;
use crate::files::FileNote;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum DecimalMark {
    Point,
    Comma,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(in crate::files) struct Number {
    pub value: f64,
    /// Whether the cell had its own % or ‰, which `value` has taken in.
    pub has_unit: bool,
}

/// `value` × 10^`power`, rounded once, so that 0.524% is the very number that 0.00524 is.
pub(in crate::files) fn shifted(value: f64, power: i32) -> f64 {
    if power == 0 { value } else { format!("{value}e{power}").parse().unwrap_or(value) }
}

fn parse(text: &str, mark: DecimalMark) -> Option<Number> {
    let is_plain = |byte: u8| byte.is_ascii_digit() || byte == b'.' && mark == DecimalMark::Point;
    if text.bytes().all(is_plain) {
        return text.parse().ok().map(|value| Number { value, has_unit: false });
    }
    let text = text.trim_end_matches(['*', ' ']).trim_start_matches('\'');
    let unit = [("%", -2), ("‰", -3)].into_iter().find_map(|(sign, power)| Some((text.strip_suffix(sign)?, power)));
    let (text, power) = unit.unwrap_or((text, 0));
    let (decimal, thousands) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (digits, exponent) = text.trim_end().split_once(['e', 'E']).unwrap_or((text.trim_end(), "0"));
    let unsigned = digits.strip_prefix(['-', '+']).unwrap_or(digits);
    let (whole, fraction) = unsigned.split_once(decimal).unwrap_or((unsigned, ""));

    let is_digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let mut groups = whole.split([thousands, ' ', '\'']);
    let lead = groups.next()?;
    let well_grouped = lead.len() == whole.len() || (1..=3).contains(&lead.len()) && !lead.starts_with('0');
    if !(is_digits(lead) && is_digits(fraction) && well_grouped && groups.all(|it| it.len() == 3 && is_digits(it))) {
        return None;
    }
    let sign = if digits.starts_with('-') { "-" } else { "" };
    let whole = whole.replace([thousands, ' ', '\''], "");
    let exponent = exponent.parse::<i16>().map(i32::from).ok()? + power;
    let value: f64 = format!("{sign}{whole}.{fraction}e{exponent}").parse().ok()?;
    // Adding 0 turns -0 into 0.
    value.is_finite().then_some(Number { value: value + 0.0, has_unit: power != 0 })
}

pub(super) fn is_number(text: &str) -> bool {
    parse(text, DecimalMark::Point).or_else(|| parse(text, DecimalMark::Comma)).is_some()
}

/// `Rp 80.000.000,-` as `80.000.000`.
pub(super) fn without_currency(text: &str) -> &str {
    let after = |sign: &str| text.split_at_checked(sign.len()).filter(|(start, _)| start.eq_ignore_ascii_case(sign));
    let text = ["Rp.", "Rp", "IDR"].into_iter().find_map(after).map_or(text, |(_, amount)| amount.trim_start());
    text.strip_suffix(",-").unwrap_or(text)
}

impl Cell<'_> {
    /// The cell's value with a decimal point and with a decimal comma.
    fn readings(self) -> [Option<Number>; 2] {
        if self.kind == Kind::Text && self.text.contains(['.', ',']) {
            return [DecimalMark::Point, DecimalMark::Comma].map(|mark| parse(self.text, mark));
        }
        let number = parse(self.text, DecimalMark::Point);
        [number.map(|it| Number { has_unit: it.has_unit || self.kind == Kind::Percentage, ..it }); 2]
    }

    pub fn without_currency(self) -> Self {
        Self { text: without_currency(self.text), ..self }
    }

    /// For one such as 500.000 that reads either way: its value if the mark sets off thousands.
    pub fn with_thousands(self) -> Option<f64> {
        let [Some(point), Some(comma)] = self.readings() else { return None };
        (point != comma && !point.has_unit).then(|| point.value.max(comma.value))
    }

    /// Its value with a decimal point.
    pub fn plain_number(self) -> Option<Number> {
        self.readings()[0]
    }

    pub fn is_number(self) -> bool {
        is_number(self.text)
    }

    /// The number in a cell that holds one year of age: `35`, `35.0`, `35 tahun`, `35-36`, or the open-ended `110+`
    /// or `110 and over`.
    pub fn age(self) -> Option<f64> {
        let text = self.text.to_lowercase();
        let closed = text.strip_suffix('+').or_else(|| without_and_over(&text)).unwrap_or(&text);
        let single = parse(&without_years(closed).replace(',', "."), DecimalMark::Point).filter(|it| !it.has_unit);
        single
            .map(|it| it.value)
            .or_else(|| self.age_range().filter(|(from, to)| to - from == 1).map(|(from, _)| from.into()))
    }

    /// Whether it is worded like `65 and over`, which may be a table's last age or a summary of many.
    pub fn says_and_over(self) -> bool {
        without_and_over(&self.text.to_lowercase()).is_some()
    }

    /// The two ages of `5-9` or `5 to 9`.
    pub fn age_range(self) -> Option<(u8, u8)> {
        let (from, to) = ["-", " to ", "s/d", "s.d."].into_iter().find_map(|dash| self.text.split_once(dash))?;
        let (from, to) = from.trim().parse().ok().zip(without_years(&to.to_lowercase()).parse().ok())?;
        (from < to).then_some((from, to))
    }
}

fn without_and_over(age: &str) -> Option<&str> {
    let endings = ["and over", "and older", "and above", "or more", "or over", "ke atas", "keatas"];
    let ended = endings.into_iter().find_map(|ending| age.strip_suffix(ending));
    ended.or_else(|| ["≥", ">="].into_iter().find_map(|sign| age.strip_prefix(sign)))
}

fn without_years(age: &str) -> &str {
    let (age, units) = (age.trim(), ["tahun", "thn", "th", "years", "year", "yrs", "yr"]);
    units.into_iter().find_map(|unit| age.strip_suffix(unit)).unwrap_or(age).trim_end()
}

/// Reads a grid's numbers. One such as 1.234 takes its decimal mark from its column, or else from the whole sheet.
pub(in crate::files) struct Numbers {
    marks: Vec<Option<DecimalMark>>,
    fallback: DecimalMark,
    first_doubt: std::cell::Cell<Option<Place>>,
    saw_comma: std::cell::Cell<bool>,
}

impl Numbers {
    /// Runs `read`. Where nothing tells the decimal mark it runs with each, and they must not both make sense.
    pub fn settle<T>(
        grid: &Grid,
        chosen: Option<DecimalMark>,
        read: impl Fn(&Numbers) -> Result<T>,
        same: impl Fn(&T, &T) -> bool,
    ) -> Result<(T, Option<FileNote>)> {
        let marks = if chosen.is_some() { vec![chosen; grid.width()] } else { marks_by_column(grid) };
        let attempt = |fallback| {
            let (first_doubt, saw_comma) = Default::default();
            let numbers = Numbers { marks: marks.clone(), fallback, first_doubt, saw_comma };
            let found = read(&numbers);
            let note = FileNote::new("decimal-comma", "Commas in numbers were read as decimal marks.");
            (found.map(|found| (found, numbers.saw_comma.get().then_some(note))), numbers.first_doubt.get())
        };
        let (with_point, doubt) = attempt(DecimalMark::Point);
        let Some(place) = doubt else { return with_point };
        match (with_point, attempt(DecimalMark::Comma).0) {
            (Ok(point), Ok(comma)) if !same(&point.0, &comma.0) => Err(place.refuse(
                "ambiguous-number",
                "the mark in this number may set off decimals or thousands; say which in options.decimal",
            )),
            (Err(_), Ok(comma)) => Ok(comma),
            (with_point, _) => with_point,
        }
    }

    pub fn get(&self, cell: Cell<'_>) -> Option<Number> {
        let (number, mark) = match cell.readings() {
            [point, comma] if point == comma => return point,
            [point, None] => (point, DecimalMark::Point),
            [None, comma] => (comma, DecimalMark::Comma),
            [point, comma] => {
                let mark = self.marks[cell.column].unwrap_or_else(|| {
                    self.first_doubt.set(self.first_doubt.get().or(Some(cell.place())));
                    self.fallback
                });
                (if mark == DecimalMark::Point { point } else { comma }, mark)
            }
        };
        self.saw_comma.set(self.saw_comma.get() || mark == DecimalMark::Comma && cell.text.contains(','));
        number
    }

    /// The number in a cell that may be empty, but may not hold anything else.
    pub fn optional(&self, cell: Option<Cell<'_>>) -> Result<Option<Number>> {
        let Some(cell) = cell.filter(|cell| !cell.is_blank()) else { return Ok(None) };
        self.get(cell).map(Some).ok_or_else(|| cell.place().not_a_number(cell))
    }
}

fn marks_by_column(grid: &Grid) -> Vec<Option<DecimalMark>> {
    let mut seen = vec![[false; 2]; grid.width()];
    for cell in grid.rows(0..grid.len()).flat_map(|row| row.cells()) {
        let cell = if grid.holding == Holding::Records { cell.without_currency() } else { cell };
        if cell.kind == Kind::Text && cell.text.contains(['.', ',']) {
            match cell.readings() {
                [Some(_), None] => seen[cell.column][0] = true,
                [None, Some(_)] => seen[cell.column][1] = true,
                _ => {}
            }
        }
    }
    let anywhere = [0, 1].map(|mark| seen.iter().any(|column| column[mark]));
    let mark = |column: [bool; 2]| match if column == [false; 2] { anywhere } else { column } {
        [true, false] => Some(DecimalMark::Point),
        [false, true] => Some(DecimalMark::Comma),
        _ => None,
    };
    seen.iter().copied().map(mark).collect()
}
