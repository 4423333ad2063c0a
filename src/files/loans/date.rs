//! Dates as banks write them.

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::files::grid::Cell;
use crate::quote::Day;

/// By month: the starts of its Indonesian and English names.
const MONTHS: [&[&str]; 12] = [
    &["jan"],
    &["feb", "peb"],
    &["mar"],
    &["apr"],
    &["mei", "may"],
    &["jun"],
    &["jul"],
    &["agu", "ags", "agt", "aug"],
    &["sep"],
    &["okt", "oct"],
    &["nov", "nop"],
    &["des", "dec"],
];

/// How to read a date such as 03/04/2027.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum DateOrder {
    DayFirst,
    MonthFirst,
}

/// The date in `text` as `YYYY-MM-DD`, if it is a real one. A year of two digits is the last such up to `latest_year`.
pub(super) fn read(text: &str, order: DateOrder, latest_year: u32) -> Option<String> {
    let text = without_time(text.trim_start_matches('\''));
    let mut parts = text.split(['-', '/', '.', ' ', ',']).filter(|part| !part.is_empty());
    let digits = |part: &str| part.bytes().all(|byte| byte.is_ascii_digit());
    let in_order =
        |first, second, year| if order == DateOrder::DayFirst { (year, second, first) } else { (year, first, second) };
    let (year, month, day) = match (parts.next()?, parts.next(), parts.next(), parts.next()) {
        // No month is 19 or 20, so a year at the end cannot pass for one at the start.
        (packed, None, ..) if packed.len() == 8 && digits(packed) => match &packed[4..6] {
            "19" | "20" => in_order(&packed[..2], &packed[2..4], &packed[4..]),
            month => (&packed[..4], month, &packed[6..]),
        },
        (year, Some(month), Some(day), None) if year.len() == 4 && digits(year) => (year, month, day),
        (day, Some(month), Some(year), None) if !digits(month) => (year, month, day),
        (month, Some(day), Some(year), None) if !digits(month) => (year, month, day),
        // 27-01-15 may as well start with its year.
        (first, Some(second), Some(year), None) if year.len() == 4 || text.contains('/') => {
            in_order(first, second, year)
        }
        _ => return None,
    };
    let number = |part: &str| part.parse::<u32>().ok().filter(|_| digits(part));
    let year = match year.len() {
        2 => latest_year - (latest_year + 100 - number(year)?) % 100,
        _ => number(year).filter(|year| (1850..2250).contains(year))?,
    };
    let date = format!("{year:04}-{:02}-{:02}", number(month).or_else(|| named_month(month))?, number(day)?);
    Day::parse("", &date).is_ok().then_some(date)
}

fn without_time(text: &str) -> &str {
    text.split_once(':').and_then(|(before, _)| before.rsplit_once([' ', 'T'])).map_or(text, |(date, _)| date)
}

fn named_month(name: &str) -> Option<u32> {
    let start = name.get(..3)?.to_ascii_lowercase();
    (1..).zip(MONTHS).find(|(_, starts)| starts.contains(&&*start)).map(|(month, _)| month)
}

/// The order that the file's dates show. It is refused if they show none or both, and it matters.
pub(super) fn order<'a>(dates: impl Iterator<Item = Cell<'a>>) -> Result<DateOrder> {
    const ANY_CENTURY: u32 = 2099;
    let (mut day_first, mut month_first, mut doubt) = (false, false, None);
    for cell in dates {
        match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| read(cell.text, order, ANY_CENTURY)) {
            [Some(_), None] => day_first = true,
            [None, Some(_)] => month_first = true,
            [one, other] if one != other => doubt = doubt.or(Some(cell)),
            _ => {}
        }
        if day_first && month_first {
            doubt = doubt.or(Some(cell));
        }
    }
    match (doubt, day_first, month_first) {
        (_, false, true) => Ok(DateOrder::MonthFirst),
        (_, true, false) | (None, ..) => Ok(DateOrder::DayFirst),
        (Some(cell), ..) => Err(cell.place().refuse(
            "ambiguous-date",
            "the dates do not show whether the day or the month comes first; say which in options.dateOrder",
        )),
    }
}
