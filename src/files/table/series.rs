//! Figures by age, as a file has them.

use super::{RateSex, RateUnit, TableRole};
use crate::basis::mortality::MAX_AGE;
use crate::error::{Error, Result};
use crate::files::grid::{Number, Place, same_columns};

#[derive(Clone, Copy)]
pub(super) struct Entry {
    pub place: Place,
    pub age: u32,
    pub number: Number,
    pub unit: Unit,
}

/// What the file says of a figure's unit.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unit {
    Unstated,
    Stated(RateUnit),
    /// In a title or footnote, which may speak of another column.
    Hinted(RateUnit),
}

/// What a run of figures is.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Label {
    pub sex: Option<RateSex>,
    pub role: TableRole,
    pub select_year: Option<u32>,
    /// Whether the role is the file's word or the caller's, and not merely the likeliest.
    pub is_named: bool,
}

pub(super) struct Series {
    pub label: Label,
    pub entries: Vec<Entry>,
}

#[derive(Default)]
pub(super) struct Collection(pub Vec<Series>);

/// Each of three sexes may have a series for every year of age.
const MOST_SERIES: usize = 3 * (MAX_AGE as usize + 1);

impl Collection {
    pub fn add(&mut self, label: Label, entry: Entry) -> Result<()> {
        let same = |other: Label| Label { is_named: label.is_named, ..other } == label;
        match self.0.iter_mut().rfind(|series| same(series.label)) {
            Some(series) => match series.entries.iter().find(|earlier| earlier.age == entry.age) {
                Some(earlier) => return Err(repeated(earlier, &entry)),
                None => series.entries.push(entry),
            },
            None => self.0.push(Series { label, entries: vec![entry] }),
        }
        if self.0.len() > MOST_SERIES {
            return Err(Error::too_large("file.columns", self.0.len() as f64, MOST_SERIES as f64, "columns of rates"));
        }
        Ok(())
    }
}

fn repeated(earlier: &Entry, entry: &Entry) -> Error {
    if let (Some(first), Some(second)) = (earlier.place.column, entry.place.column)
        && first != second
    {
        return same_columns(first, second);
    }
    let message = format!("age {} is already in row {}, but each age must come once", entry.age, earlier.place.row);
    entry.place.refuse("repeated-age", message).with("age", entry.age.into()).with("earlier", earlier.place.row.into())
}

pub(super) fn checked_age(place: Place, age: f64) -> Result<u32> {
    if age.fract() == 0.0 && (0.0..=MAX_AGE).contains(&age) {
        return Ok(age as u32);
    }
    let refusal = place.refuse("bad-age", format!("got age {age}, but it must be a whole number from 0 to {MAX_AGE}"));
    Err(refusal.with("value", age).with("max", MAX_AGE))
}

/// For a table whose ages come in groups from `age` on.
pub(super) fn abridged(place: Place, age: u32) -> Error {
    let cause = format!("the table is abridged: from age {age} it goes by groups of ages");
    place.refuse("abridged", format!("{cause}, but it must have a figure for every single age")).with("age", age.into())
}

impl Series {
    /// Puts the entries in order of age, and refuses a gap.
    pub fn order(&mut self) -> Result<()> {
        self.entries.sort_by_key(|entry| entry.age);
        let has_gap = |pair: &[Entry]| pair[1].age != pair[0].age + 1;
        let Some(first_gap) = self.entries.windows(2).position(has_gap) else { return Ok(()) };
        let rest = &self.entries[first_gap..];
        let (before, after) = (rest[0], rest[1]);
        if rest.len() > 2 && rest.windows(2).all(has_gap) {
            return Err(abridged(before.place, before.age));
        }
        let missing = before.age + 1;
        let message = format!("age {} follows age {}, but age {missing} must have a figure too", after.age, before.age);
        Err(after.place.refuse("age-gap", message).with("age", missing.into()))
    }

    pub fn first_age(&self) -> u32 {
        self.entries[0].age
    }
}
