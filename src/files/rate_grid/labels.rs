//! What the ages, headings and titles of a grid say.

use super::GridBand;
use crate::files::RateUnit;
use crate::files::grid::Cell;
use crate::files::words::unit;

/// Words that may stand beside the number of an age or a term.
const UNITS: [&str; 13] =
    ["tahun", "thn", "th", "years", "year", "yrs", "yr", "y", "bulan", "bln", "months", "month", "t"];
const RANGE: [&str; 7] = ["-", "to", "s/d", "s.d.", "sd", "sampai", "hingga"];

/// Its whole numbers, and the text before, between and after them. None if a number has decimals or thousands.
fn split(cell: Cell<'_>) -> Option<(Vec<u32>, Vec<String>)> {
    // `10.00` and `1.0E+01` are whole numbers, but `10.000` may be ten thousand.
    let whole =
        cell.plain_number().filter(|it| it.value.fract() == 0.0 && !it.has_unit && cell.with_thousands().is_none());
    let text = whole.map_or_else(|| cell.shown().to_lowercase(), |number| number.value.to_string());
    // A spreadsheet's error, such as #DIV/0!, holds no number.
    let text = Some(text.strip_suffix(",00").or(text.strip_suffix(",0")).unwrap_or(&text))
        .filter(|it| !it.starts_with('#'))?;
    let (mut numbers, mut between, mut rest) = (Vec::new(), Vec::new(), text);
    loop {
        let (words, from_digit) = rest.split_at(rest.find(|it: char| it.is_ascii_digit()).unwrap_or(rest.len()));
        if !numbers.is_empty() && !from_digit.is_empty() && matches!(words, "." | ",") {
            return None;
        }
        let own = words.split_whitespace().filter(|word| !UNITS.contains(&word.trim_end_matches('.')));
        between.push(own.collect::<Vec<_>>().join(" "));
        if from_digit.is_empty() {
            return Some((numbers, between));
        }
        let digits = from_digit.find(|it: char| !it.is_ascii_digit()).unwrap_or(from_digit.len());
        numbers.push(from_digit[..digits].parse().ok()?);
        rest = &from_digit[digits..];
    }
}

/// `35`, `35 tahun`, `18-25`, `s/d 30`, `≤ 30` or `60+`.
pub(super) fn ages(cell: Cell<'_>) -> Option<GridBand> {
    const OLDEST: u32 = 200;
    let (numbers, between) = split(cell)?;
    let between: Vec<&str> = between.iter().map(String::as_str).collect();
    let (min, max) = match (&numbers[..], &between[..]) {
        (&[age], ["", ""]) => (age, Some(age)),
        (&[min, max], ["", dash, ""]) if RANGE.contains(dash) && min < max => (min, Some(max)),
        (&[max], ["≤" | "<=" | "s/d" | "s.d." | "sampai" | "hingga" | "up to", ""]) => (0, Some(max)),
        (&[limit], ["<", ""]) => (0, Some(limit.checked_sub(1)?)),
        (&[min], ["≥" | ">=", ""] | ["", "+" | "ke atas" | "and over"]) => (min, None),
        (&[limit], [">", ""]) => (limit.checked_add(1)?, None),
        _ => return None,
    };
    (max.unwrap_or(min) <= OLDEST).then_some(GridBand { min, max })
}

/// `10`, `10 tahun`, `MA 10`, `to age 60` or `13-24 bulan`. A heading with other numbers is only a title.
pub(super) fn term(cell: Cell<'_>) -> Option<GridBand> {
    const LONGEST: u32 = 2400;
    let (numbers, between) = split(cell)?;
    let (min, max) = match numbers[..] {
        [years] if !between[1].starts_with(['%', '‰']) && !between[0].ends_with("per") => (years, years),
        [min, max] if RANGE.contains(&&*between[1]) && min < max => (min, max),
        _ => return None,
    };
    (max <= LONGEST).then_some(GridBand { min, max: Some(max) })
}

pub(super) fn speaks_of_months(text: &str) -> bool {
    let text = text.to_lowercase();
    text.split(|it: char| !it.is_alphabetic()).any(|word| ["bulan", "bln", "month", "months"].contains(&word))
}

/// The cover in `per Rp 1.000`, `per 1 juta`, `per mille` or `%`.
pub(super) fn cover_per(title: &str) -> Option<f64> {
    let packed: String = title.to_lowercase().chars().filter(|it| !matches!(it, ' ' | '.' | ',' | '-')).collect();
    let stated = packed.match_indices("per").find_map(|(at, _)| {
        let after = packed[at + 3..].trim_start_matches("rp").trim_start_matches("idr");
        let (digits, rest) = after.split_at(after.find(|it: char| !it.is_ascii_digit()).unwrap_or(after.len()));
        let scales = [("juta", 1e6), ("sejuta", 1e6), ("jt", 1e6), ("million", 1e6), ("ribu", 1e3), ("rb", 1e3)];
        let scale = scales.into_iter().find(|(word, _)| rest.starts_with(word)).map(|(_, scale)| scale);
        let cover = digits.parse::<f64>().ok().or(scale.map(|_| 1.0))? * scale.unwrap_or(1.0);
        // "per 1 Januari 2027" is a date, and "per 1,5 juta" has lost its comma.
        Some(cover).filter(|&cover| (100.0..=1e12).contains(&cover) && cover == 10_f64.powf(cover.log10().round()))
    });
    stated.or_else(|| unit(title).map(|unit: RateUnit| 10_f64.powi(unit.power())))
}
