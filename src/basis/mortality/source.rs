//! What every kind of mortality comes down to: one sex's table, or a law.

use std::borrow::Cow;

use super::improved::Improvement;
use super::law::Law;
use super::{MAX_AGE, Rating, Sex};
use crate::basis::digest::Digest;
use crate::error::{Error, Result, within};

/// What each kind of [`Mortality`](super::Mortality) provides. Faults have paths below the `mortality` field.
pub(crate) trait MortalityKind {
    fn check(&self) -> Result<()>;

    /// For one that passed the check.
    fn source(&self, sex: Sex) -> Result<Source<'_>>;

    /// Feeds a fingerprint, starting with a tag that no other kind has.
    fn digest(&self, digest: &mut Digest);
}

/// One sex's mortality, at any age.
#[derive(Clone, Copy)]
pub(crate) enum Source<'a> {
    Table(RateTable<'a>),
    Law(&'a dyn Law),
}

#[derive(Clone, Copy)]
pub(crate) struct RateTable<'a> {
    /// The ultimate rates, and the age at which they start.
    pub(super) first_age: usize,
    pub(super) rates: &'a [f64],
    /// The first age at issue, and a row of rates for each from that one on.
    pub(super) select: Option<(usize, &'a [Vec<f64>])>,
    pub(super) improvement: Option<Improvement<'a>>,
}

impl<'a> RateTable<'a> {
    /// The unrated q for each year of age from `age` at issue on: any select rates, then the ultimate ones.
    fn rates_from(&self, age: usize) -> [&'a [f64]; 2] {
        let select = self.select.map_or(&[][..], |(first_select_age, rows)| &rows[age - first_select_age]);
        let ultimate = (age + select.len()).checked_sub(self.first_age).and_then(|index| self.rates.get(index..));
        [select, ultimate.unwrap_or_default()]
    }

    /// The same in one list, improved and rated.
    #[inline]
    pub(crate) fn rated_from(&self, age: usize, rating: Rating) -> Cow<'a, [f64]> {
        match self.rates_from(age) {
            [[], ultimate] if self.improvement.is_none() && rating == Rating::default() => ultimate.into(),
            [select, ultimate] => {
                let rated = |(year, &rate)| rating.applied_to(self.improved(rate, age + year, year));
                select.iter().chain(ultimate).enumerate().map(rated).collect()
            }
        }
    }

    /// The ultimate rates by age, as they stand in the year of issue.
    pub(super) fn rates_at_issue(self) -> Vec<f64> {
        self.rates.iter().enumerate().map(|(index, &rate)| self.improved(rate, self.first_age + index, 0)).collect()
    }

    fn improved(&self, rate: f64, age: usize, years_from_issue: usize) -> f64 {
        self.improvement.map_or(rate, |improvement| improvement.applied_to(rate, age, years_from_issue))
    }
}

impl Source<'_> {
    /// What holds up to issue, with the age at which it starts: no select rates, and no improvement.
    pub(super) fn before_issue(self) -> (usize, Self) {
        match self {
            Self::Table(table) => {
                (table.first_age, Self::Table(RateTable { select: None, improvement: None, ..table }))
            }
            Self::Law(_) => (0, self),
        }
    }

    /// How far into each policy year the force may jump, for a life of that rated age: at its birthday, or its last age.
    pub(crate) fn corner(&self, rated_age: f64) -> f64 {
        let years = match self {
            Self::Table(_) => rated_age.ceil() - rated_age,
            Self::Law(law) => law.limiting_age() - rated_age,
        };
        if years.is_finite() { years - years.floor() } else { 0.0 }
    }

    /// The age that is rated, if this source covers it. The fault has the path `age`.
    #[inline]
    pub(crate) fn rated_age(&self, age: f64, rating: Rating) -> Result<f64> {
        let rated = age + rating.age_shift;
        let (min, limit) = match *self {
            Self::Table(RateTable { select: Some((first, rows)), .. }) => (first as f64, (first + rows.len()) as f64),
            Self::Table(RateTable { first_age, rates, .. }) => (first_age as f64, (first_age + rates.len()) as f64),
            Self::Law(law) => (0.0, law.limiting_age().min(MAX_AGE + 1.0)),
        };
        if (0.0..=MAX_AGE).contains(&age) && (min..limit).contains(&rated) {
            Ok(rated)
        } else {
            Err(outside(age, rated, min, limit))
        }
    }
}

#[cold]
fn outside(age: f64, rated: f64, min: f64, limit: f64) -> Error {
    within("age", age, 0.0, MAX_AGE).err().unwrap_or_else(|| {
        let shifted = if rated == age { String::new() } else { format!(" ({rated} with its age shift)") };
        let message = format!("got {age}{shifted}, but its mortality covers ages from {min} to under {limit}");
        Error::new("age-outside-table", "age", message)
            .with("value", rated)
            .with("min", min)
            .with("max", limit.ceil() - 1.0)
    })
}
