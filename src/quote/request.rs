//! A contract as an agent takes it down, and the engine's request that it stands for.

use serde::{Deserialize, Serialize};

use super::age::Day;
use super::{Incidence, NamedBasis, Rules};
use crate::basis::mortality::{Mortality, Rating, Sex};
use crate::contract::Premiums;
use crate::contract::products::{Product, Size};
use crate::error::{Error, Result};
use crate::request::{Life, Request};

/// Who is insured and for what. `premiums.frequency` is the chosen mode of payment.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct QuoteRequest {
    pub lives: Vec<QuoteLife>,
    pub product: Product,
    #[serde(default)]
    pub premiums: Premiums,
    /// The day of the quote, as `YYYY-MM-DD`. Needed with a date of birth.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
}

/// One insured person, by exactly one of `age` and `born`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct QuoteLife {
    /// Used as it is, whatever the insurer's age rule.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub age: Option<f64>,
    /// As `YYYY-MM-DD`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub born: Option<String>,
    pub sex: Sex,
    /// Overrides the basis for this life.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub mortality: Option<Mortality>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub rating: Option<Rating>,
}

impl QuoteRequest {
    /// The engine's request, not yet held to the insurer's limits.
    pub(super) fn resolve(&self, named: &NamedBasis) -> Result<Request> {
        named.as_file()?.check_own_fields()?;
        if named.incidence == Incidence::CriticalIllness && !matches!(self.product, Product::Term(_)) {
            return Err(Error::new("term-only", "product.kind", "it must be \"term\" on critical-illness rates"));
        }
        let date = self.date.as_deref();
        date.map(|date| Day::parse("date", date)).transpose()?;

        let mut lives = Vec::new();
        for (index, life) in self.lives.iter().enumerate() {
            let age = named.rules.age.entry_age(index, life.age, life.born.as_deref(), date)?;
            let mortality = life.mortality.as_ref().or_else(|| named.mortality_by_life.get(index)?.as_ref()).cloned();
            lives.push(Life { age, sex: life.sex, mortality, rating: life.rating });
        }
        Ok(Request { lives, product: self.product.clone(), premiums: self.premiums, basis: named.basis.clone() })
    }

    /// The engine's request, if the insurer accepts it.
    pub(super) fn admitted(&self, named: &NamedBasis) -> Result<Request> {
        let request = self.resolve(named)?;
        admit_ages(request.lives.iter().map(|life| life.age), &named.rules)?;
        admit_cover(&request.product, &named.rules)?;
        Ok(request)
    }
}

pub(super) fn admit_ages(ages: impl Iterator<Item = f64>, rules: &Rules) -> Result<()> {
    ages.enumerate().try_for_each(|(index, age)| {
        rules.entry_age.admit("entry-age-limit", "age", age.floor()).map_err(|fault| fault.at(index).under("lives"))
    })
}

pub(super) fn admit_cover(product: &Product, rules: &Rules) -> Result<()> {
    let Size { field, amount, is_lump_sum } = product.kind().size();
    if is_lump_sum { rules.cover.admit("cover-limit", field, amount) } else { Ok(()) }
}
