//! The terms that a product is sold for, and what each pays.

use std::fmt;
use std::marker::PhantomData;

use serde::de::value::{F64Deserializer, MapAccessDeserializer, SeqAccessDeserializer};
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use crate::contract::plan::{Benefit, DeathBenefit, IncomeBenefit, LoanBenefit, SurvivalBenefit};
use crate::contract::{Claims, LoanSchedule, MAX_YEARS, Who};
use crate::error::{Error, Result, within};
use crate::quote::MAX_AGE;

kinds! {
    /// As in a plan, except that each quote fills in a loan's rate and months.
    pub enum ProductBenefit {
        Death(DeathBenefit),
        Loan(ProductLoan),
        Survival(SurvivalBenefit),
        Income(IncomeBenefit),
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct ProductLoan {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    name: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    who: Option<Who>,
    #[serde(default)]
    claims: Claims,
    #[serde(default)]
    schedule: LoanSchedule,
}

impl ProductBenefit {
    pub(super) fn is_loan(&self) -> bool {
        matches!(self, Self::Loan(_))
    }

    pub(super) fn in_plan(&self, loan_rate: f64, months: u32) -> Benefit {
        match self.clone() {
            Self::Death(death) => Benefit::Death(death),
            Self::Loan(ProductLoan { name, who, claims, schedule }) => {
                Benefit::Loan(LoanBenefit { name, who, claims, loan_rate, months: Some(months), schedule })
            }
            Self::Survival(survival) => Benefit::Survival(survival),
            Self::Income(income) => Benefit::Income(income),
        }
    }
}

/// One of a product's choices, by exactly one of `years` and `toAge`.
#[derive(Clone, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct CatalogueTerm {
    /// `[min, max]` is a term for each.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "number | [number, number]"))]
    years: Option<OneOrList<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) to_age: Option<u32>,
    /// The whole term if this and `premiumToAge` are absent. 1 is a single premium.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    premium_years: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    premium_to_age: Option<u32>,
    /// In place of the product's.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(super) benefits: Option<Vec<ProductBenefit>>,
}

impl CatalogueTerm {
    pub(super) fn check(&self) -> Result<()> {
        let either = |first: &str, second: &str| {
            Error::new("conflict", second, format!("got both `{first}` and `{second}`, but it must have only one"))
        };
        let longest = match (&self.years, self.to_age) {
            (None, None) => return Err(Error::new("missing", "years", "it is missing: give `years` or `toAge`")),
            (Some(_), Some(_)) => return Err(either("years", "toAge")),
            (None, Some(to_age)) => within("toAge", to_age.into(), 1.0, MAX_AGE)?,
            (Some(OneOrList::One(years)), None) => whole_years("years", *years, 1.0)?,
            (Some(OneOrList::List(ends)), None) => match ends[..] {
                [min, max] => whole_years("years[1]", max, whole_years("years[0]", min, 1.0)?)?,
                _ => return Err(Error::wrong_length("years", ends.len(), 2)),
            },
        };
        match (self.premium_years, self.premium_to_age) {
            (Some(_), Some(_)) => Err(either("premiumYears", "premiumToAge")),
            (Some(years), None) => within("premiumYears", years.into(), 1.0, longest).map(drop),
            (None, Some(age)) => {
                within("premiumToAge", age.into(), 1.0, self.to_age.map_or(MAX_AGE, f64::from)).map(drop)
            }
            (None, None) => Ok(()),
        }
    }

    /// The years of cover and of premiums in each term that this gives a life of that `age`.
    pub(super) fn lengths(&self, age: u32) -> impl Iterator<Item = (u32, u32)> {
        let (shortest, longest) = match &self.years {
            Some(OneOrList::One(years)) => (*years as u32, *years as u32),
            Some(OneOrList::List(ends)) => (ends[0] as u32, ends[1] as u32),
            None => self.to_age.map_or((1, 0), |to_age| (to_age.saturating_sub(age), to_age.saturating_sub(age))),
        };
        let premium_years = self.premium_years.or(self.premium_to_age.map(|to_age| to_age.saturating_sub(age)));
        let lengths = (shortest..=longest).map(move |years| (years, premium_years.unwrap_or(years)));
        lengths.filter(|&(years, premium_years)| (1..=years).contains(&premium_years))
    }

    /// Whether some life could pay for it more than once.
    pub(super) fn has_regular_premiums(&self) -> bool {
        self.premium_years_at_any_age().any(|years| years > 1)
    }

    /// Whether some life could pay for it just once.
    pub(super) fn has_single_premium(&self) -> bool {
        self.premium_years_at_any_age().any(|years| years == 1)
    }

    fn premium_years_at_any_age(&self) -> impl Iterator<Item = u32> {
        // Only a term that is paid to an age can be closed to the young.
        let oldest = self.premium_to_age.unwrap_or(0);
        (0..=oldest).flat_map(|age| self.lengths(age)).map(|(_, premium_years)| premium_years)
    }
}

fn whole_years(field: &str, years: f64, least: f64) -> Result<f64> {
    if years.fract() != 0.0 {
        return Err(Error { code: "not-whole", ..Error::out_of_range(field, years, "a whole number") });
    }
    within(field, years, least, MAX_YEARS.into())
}

#[derive(Clone, Serialize)]
#[serde(untagged)]
pub(super) enum OneOrList<T, Entry = T> {
    One(T),
    List(Vec<Entry>),
}

/// By hand, since serde's untagged enums lose the path of a fault.
impl<'de, T: Deserialize<'de>, Entry: Deserialize<'de>> Deserialize<'de> for OneOrList<T, Entry> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(OneOrListVisitor(PhantomData))
    }
}

struct OneOrListVisitor<T, Entry>(PhantomData<(T, Entry)>);

impl<'de, T: Deserialize<'de>, Entry: Deserialize<'de>> Visitor<'de> for OneOrListVisitor<T, Entry> {
    type Value = OneOrList<T, Entry>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("one value, or a list of them")
    }

    fn visit_f64<E: de::Error>(self, number: f64) -> std::result::Result<Self::Value, E> {
        T::deserialize(F64Deserializer::new(number)).map(OneOrList::One)
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> std::result::Result<Self::Value, A::Error> {
        T::deserialize(MapAccessDeserializer::new(entries)).map(OneOrList::One)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> std::result::Result<Self::Value, A::Error> {
        Vec::deserialize(SeqAccessDeserializer::new(items)).map(OneOrList::List)
    }
}
