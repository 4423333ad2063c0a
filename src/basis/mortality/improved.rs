//! A table whose rates fall with each calendar year.

use std::fmt;

use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::own_rates::{check_columns, column_for};
use super::source::{MortalityKind, RateTable, Source};
use super::{Mortality, Sex};
use crate::basis::digest::Digest;
use crate::error::{Error, Result, within};

const FIRST_YEAR: f64 = 1800.0;
const LAST_YEAR: f64 = 2300.0;

/// The rate at each age is the table's, times (1 − r) for every year from `base_year` until the life is that old.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Improved {
    /// A built-in table or own rates.
    pub table: Box<Mortality>,
    /// The calendar year in which the table holds as it is.
    pub base_year: u32,
    pub issue_year: u32,
    pub rates: ImprovementRates,
}

/// r, the share by which mortality falls in a year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum ImprovementRates {
    Level(f64),
    ByAge(ImprovementByAge),
}

/// r by age from `first_age` on. The nearest age serves outside them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ImprovementByAge {
    pub first_age: u32,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub male: Option<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub female: Option<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub unisex: Option<Vec<f64>>,
}

impl Improved {
    pub fn new(table: impl Into<Mortality>, base_year: u32, issue_year: u32, rates: ImprovementRates) -> Self {
        Self { table: Box::new(table.into()), base_year, issue_year, rates }
    }
}

fn not_a_table() -> Error {
    Error::new("unknown-value", "table.kind", "only a table can be improved, so it must be one of: table, rates")
}

impl MortalityKind for Improved {
    fn check(&self) -> Result<()> {
        if !matches!(*self.table, Mortality::Table(_) | Mortality::Rates(_)) {
            return Err(not_a_table());
        }
        self.table.kind().check().map_err(|fault| fault.under("table"))?;
        within("baseYear", self.base_year.into(), FIRST_YEAR, LAST_YEAR)?;
        within("issueYear", self.issue_year.into(), FIRST_YEAR, LAST_YEAR)?;
        let check_rate = |_, &rate: &f64| within("", rate, -1.0, 0.99).map(drop);
        let checked = match &self.rates {
            ImprovementRates::Level(rate) => check_rate(0, rate),
            ImprovementRates::ByAge(by) => check_columns(by.first_age, [&by.male, &by.female, &by.unisex], check_rate),
        };
        checked.map_err(|fault| fault.under("rates"))
    }

    fn source(&self, sex: Sex) -> Result<Source<'_>> {
        let Source::Table(table) = self.table.kind().source(sex).map_err(|fault| fault.under("table"))? else {
            return Err(not_a_table());
        };
        let (first_age, rates) = match &self.rates {
            ImprovementRates::Level(rate) => (0, std::slice::from_ref(rate)),
            ImprovementRates::ByAge(by) => {
                let rates = column_for(sex, [&by.male, &by.female, &by.unisex]);
                (by.first_age as usize, rates.map_err(|fault| fault.under("rates"))?)
            }
        };
        let years_to_issue = f64::from(self.issue_year) - f64::from(self.base_year);
        Ok(Source::Table(RateTable { improvement: Some(Improvement { years_to_issue, first_age, rates }), ..table }))
    }

    fn digest(&self, digest: &mut Digest) {
        let Self { table, base_year, issue_year, rates } = self;
        digest.kind(6, &[f64::from(*base_year), f64::from(*issue_year)]);
        table.kind().digest(digest);
        match rates {
            ImprovementRates::Level(rate) => digest.kind(0, &[*rate]),
            ImprovementRates::ByAge(ImprovementByAge { first_age, male, female, unisex }) => {
                digest.kind(1, &[f64::from(*first_age)]);
                for rates in [male, female, unisex] {
                    digest.numbers(rates.as_deref().unwrap_or_default());
                }
            }
        }
    }
}

/// One sex's checked improvement.
#[derive(Clone, Copy)]
pub(super) struct Improvement<'a> {
    years_to_issue: f64,
    first_age: usize,
    rates: &'a [f64],
}

impl Improvement<'_> {
    /// A table's `rate` at `age`, for a life that is that old `years_from_issue` later. A closing 1 stays 1.
    pub(super) fn applied_to(self, rate: f64, age: usize, years_from_issue: usize) -> f64 {
        if rate == 0.0 || rate == 1.0 {
            return rate;
        }
        let yearly_fall = self.rates[age.saturating_sub(self.first_age).min(self.rates.len() - 1)];
        let years = self.years_to_issue + years_from_issue as f64;
        (rate * (years * (-yearly_fall).ln_1p()).exp()).min(1.0)
    }
}

/// By hand, since serde's untagged enums lose the path of a fault.
impl<'de> Deserialize<'de> for ImprovementRates {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(RatesVisitor)
    }
}

struct RatesVisitor;

impl<'de> Visitor<'de> for RatesVisitor {
    type Value = ImprovementRates;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a number, or rates by age")
    }

    visit_numbers!(ImprovementRates::Level);

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> std::result::Result<Self::Value, A::Error> {
        ImprovementByAge::deserialize(MapAccessDeserializer::new(entries)).map(ImprovementRates::ByAge)
    }
}
