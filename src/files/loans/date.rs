//! Dates as banks write them.

use serde::{Deserialize, Serialize};
use time::Month;

use crate::error::Result;
use crate::files::grid::Cell;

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
    let (year, month, day) = numbers(text, order, latest_year)?;
    Some(format!("{year:04}-{month:02}-{day:02}"))
}

/// Its year, month and day.
fn numbers(text: &str, order: DateOrder, latest_year: u32) -> Option<(u32, u8, u8)> {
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
    let month = u8::try_from(number(month).or_else(|| named_month(month))?).ok()?;
    let day = u8::try_from(number(day)?).ok()?;
    (1..=Month::try_from(month).ok()?.length(year as i32)).contains(&day).then_some((year, month, day))
}

fn without_time(text: &str) -> &str {
    let with_colons = text.split_once(':').and_then(|(before, _)| before.rsplit_once([' ', 'T']));
    // Indonesian clocks read 14.30.
    let is_time = |(date, time): &(&str, &str)| date.contains(['/', '-']) && time.contains('.');
    with_colons.or_else(|| text.rsplit_once(' ').filter(is_time)).map_or(text, |(date, _)| date)
}

fn named_month(name: &str) -> Option<u32> {
    let start = name.get(..3)?.to_ascii_lowercase();
    (1..).zip(MONTHS).find(|(_, starts)| starts.contains(&&*start)).map(|(month, _)| month)
}

/// The order that the file's dates show. It is refused if they show none or both, and it matters.
pub(super) fn order<'a>(dates: impl Iterator<Item = Cell<'a>>) -> Result<DateOrder> {
    const ANY_CENTURY: u32 = 2099;
    /// A date that so many others contradict is a slip, for which only its own row is refused.
    const OUTVOTED_BY: usize = 10;
    let (mut day_first, mut month_first, mut doubt) = (0, 0, None);
    for cell in dates {
        match [DateOrder::DayFirst, DateOrder::MonthFirst].map(|order| numbers(cell.text, order, ANY_CENTURY)) {
            [Some(_), None] => day_first += 1,
            [None, Some(_)] => month_first += 1,
            [one, other] if one != other => doubt = doubt.or(Some(cell)),
            _ => {}
        }
        if day_first > 0 && month_first > 0 {
            doubt = doubt.or(Some(cell));
        }
    }
    let prevails = |own: usize, other: usize| own > 0 && own >= OUTVOTED_BY * other;
    match doubt {
        _ if prevails(month_first, day_first) => Ok(DateOrder::MonthFirst),
        Some(cell) if !prevails(day_first, month_first) => Err(cell.place().refuse(
            "ambiguous-date",
            "the dates do not show whether the day or the month comes first; say which in options.dateOrder",
        )),
        _ => Ok(DateOrder::DayFirst),
    }
}
