//! A table that the caller writes out.

use serde::{Deserialize, Serialize};

use super::source::{MortalityKind, RateTable, Source};
use super::{MAX_AGE, Sex};
use crate::basis::digest::Digest;
use crate::error::{Error, Result, within};

/// One-year death rates q from `first_age` on. A sex's own rates win over `unisex`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Rates {
    pub first_age: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub male: Option<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub female: Option<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unisex: Option<Vec<f64>>,
    /// Rates for the first policy years; the others are then the ultimate rates.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub select: Option<SelectRates>,
}

/// A row per age at issue from `first_age` on, each with q for policy years 1, 2, …
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SelectRates {
    pub first_age: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub male: Option<Vec<Vec<f64>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub female: Option<Vec<Vec<f64>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unisex: Option<Vec<Vec<f64>>>,
}

/// Entries by age for men, for women and for either.
pub(super) type Columns<'a, T> = [&'a Option<Vec<T>>; 3];

impl MortalityKind for Rates {
    fn check(&self) -> Result<()> {
        let check_rate = |_, &rate: &f64| within("", rate, 0.0, 1.0).map(drop);
        check_columns(self.first_age, [&self.male, &self.female, &self.unisex], check_rate)?;
        let Some(select) = &self.select else { return Ok(()) };
        let check_row = |age: usize, row: &Vec<f64>| check_by_age(age, row, check_rate);
        check_columns(select.first_age, [&select.male, &select.female, &select.unisex], check_row)
            .map_err(|fault| fault.under("select"))
    }

    fn source(&self, sex: Sex) -> Result<Source<'_>> {
        let rates = column_for(sex, [&self.male, &self.female, &self.unisex])?;
        let select = match &self.select {
            Some(select) => {
                let rows = column_for(sex, [&select.male, &select.female, &select.unisex]);
                Some((select.first_age as usize, rows.map_err(|fault| fault.under("select"))?))
            }
            None => None,
        };
        Ok(Source::Table(RateTable { first_age: self.first_age as usize, rates, select, improvement: None }))
    }

    fn digest(&self, digest: &mut Digest) {
        let Self { first_age, male, female, unisex, select } = self;
        digest.kind(1, &[f64::from(*first_age)]);
        for rates in [male, female, unisex] {
            digest.numbers(rates.as_deref().unwrap_or_default());
        }
        digest.tag(select.is_some().into());
        if let Some(SelectRates { first_age, male, female, unisex }) = select {
            for rows in [male, female, unisex] {
                let rows = rows.as_deref().unwrap_or_default();
                digest.numbers(&[f64::from(*first_age), rows.len() as f64]);
                rows.iter().for_each(|row| digest.numbers(row));
            }
        }
    }
}

/// A sex's own column wins over the unisex one.
pub(super) fn column_for<T>(sex: Sex, [male, female, unisex]: Columns<'_, T>) -> Result<&[T]> {
    let own = if sex == Sex::Male { male } else { female };
    own.as_deref().or(unisex.as_deref()).ok_or_else(|| {
        let message = format!("a life is {0}, so it must have `{0}` or `unisex` rates", sex.key());
        Error::new("no-rates-for-sex", "", message)
    })
}

/// `check` gets each entry with its age.
pub(super) fn check_columns<T>(
    first_age: u32,
    columns: Columns<'_, T>,
    check: impl Fn(usize, &T) -> Result<()>,
) -> Result<()> {
    within("firstAge", first_age.into(), 0.0, MAX_AGE)?;
    if columns.iter().all(|column| column.is_none()) {
        return Err(Error::new("no-rates-for-sex", "", "it has no rates, but must have `male`, `female` or `unisex`"));
    }
    for (column, key) in columns.into_iter().zip(["male", "female", "unisex"]) {
        if let Some(column) = column {
            check_by_age(first_age as usize, column, &check).map_err(|fault| fault.under(key))?;
        }
    }
    Ok(())
}

fn check_by_age<T>(first_age: usize, entries: &[T], check: impl Fn(usize, &T) -> Result<()>) -> Result<()> {
    if entries.is_empty() {
        return Err(Error::new("missing", "", "it is empty, but must have at least one rate"));
    }
    let last_age = (first_age + entries.len() - 1) as f64;
    if last_age > MAX_AGE {
        return Err(Error::too_large("", last_age, MAX_AGE, "as the last age"));
    }
    entries
        .iter()
        .enumerate()
        .try_for_each(|(index, entry)| check(first_age + index, entry).map_err(|fault| fault.at(index)))
}
