//! Ages from dates of birth.

use serde::{Deserialize, Serialize};
use time::Month;

use crate::error::{Error, Result};

/// Which birthday gives the age at entry.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AgeRule {
    #[default]
    LastBirthday,
    /// A year older from six calendar months after the last birthday.
    NearestBirthday,
    NextBirthday,
}

impl AgeRule {
    /// The age on `date` of someone born on `born`, both as `YYYY-MM-DD`.
    ///
    /// A day that a month lacks falls on the first of the next, so 29 February is kept on 1 March.
    pub fn age(self, born: &str, date: &str) -> Result<u32> {
        let (birth, today) = (Day::parse("born", born)?, Day::parse("date", date)?);
        let months = today.months - birth.months - i32::from(today.day < birth.day);
        let months = u32::try_from(months).map_err(|_| {
            Error::new("not-yet-born", "born", format!("got {born}, but it must be on or before the date, {date}"))
        })?;
        Ok(match self {
            Self::LastBirthday => months / 12,
            Self::NearestBirthday => (months + 6) / 12,
            Self::NextBirthday => months / 12 + 1,
        })
    }

    /// The age of a life that is given by exactly one of `age` and `born`. Faults have paths from the request on.
    pub(crate) fn entry_age(
        self,
        life: usize,
        age: Option<f64>,
        born: Option<&str>,
        date: Option<&str>,
    ) -> Result<f64> {
        let age = match (age, born, date) {
            (Some(age), None, _) => Ok(age),
            (None, Some(born), Some(date)) => self.age(born, date).map(f64::from),
            (None, Some(_), None) => {
                return Err(Error::new("missing", "date", "it must be given with a date of birth"));
            }
            (None, None, _) => Err(Error::new("missing", "age", "it is missing: give either age or born")),
            (Some(_), Some(_), _) => Err(Error::new("conflict", "born", "give either age or born, not both")),
        };
        age.map_err(|fault| fault.at(life).under("lives"))
    }
}

/// A day of the calendar.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(crate) struct Day {
    /// Since January of the year 0.
    months: i32,
    day: u8,
}

impl Day {
    pub(crate) fn parse(field: &str, text: &str) -> Result<Self> {
        Self::read(text.as_bytes()).ok_or_else(|| {
            let given: String = text.chars().take(30).collect();
            Error::new("bad-date", field, format!("got \"{given}\", but it must be a real date, as YYYY-MM-DD"))
        })
    }

    fn read(text: &[u8]) -> Option<Self> {
        let &[y0, y1, y2, y3, b'-', m0, m1, b'-', d0, d1] = text else { return None };
        let number = |digits: &[u8]| {
            digits.iter().try_fold(0, |sum, digit| digit.is_ascii_digit().then(|| sum * 10 + i32::from(digit - b'0')))
        };
        let (year, month, day) = (number(&[y0, y1, y2, y3])?, number(&[m0, m1])?, number(&[d0, d1])? as u8);
        let length = Month::try_from(month as u8).ok()?.length(year);
        (1..=length).contains(&day).then_some(Self { months: year * 12 + month - 1, day })
    }
}

#[cfg(feature = "catalogue")]
impl Day {
    /// The days from this one to `later`.
    pub(crate) fn until(self, later: Self) -> i32 {
        later.number() - self.number()
    }

    /// The same day of a later month, or that month's last.
    pub(crate) fn months_later(self, months: u32) -> Self {
        let months = self.months + months as i32;
        Self { months, day: self.day.min(Month::January.nth_next((months % 12) as u8).length(months / 12)) }
    }

    /// Counted from a fixed day, in years that start in March so that a leap day ends one.
    fn number(self) -> i32 {
        let (year, month) = ((self.months - 2).div_euclid(12), (self.months - 2).rem_euclid(12));
        let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
        365 * year + leap_days + (153 * month + 2) / 5 + i32::from(self.day)
    }
}
