//! What an agent takes down for one of a catalogue's products.

use serde::{Deserialize, Serialize};

use crate::basis::mortality::Sex;
use crate::contract::Frequency;

/// It needs exactly one of `cover` and `premium`, and enough of the term to leave one of those that are sold.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ProductRequest {
    /// Its id.
    pub product: String,
    pub lives: Vec<ProductLife>,
    /// The day of the quote, as `YYYY-MM-DD`. Needed with `born`, `repaid` or a dated catalogue.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// An index into the product's terms, for two that the next three cannot tell apart.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub term: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to_age: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub premium_years: Option<u32>,
    /// A loan's length.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub months: Option<u32>,
    /// Nominal: the loan runs at a twelfth of it a month.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loan_rate: Option<f64>,
    /// The day on which a loan was repaid early.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub repaid: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cover: Option<f64>,
    /// One payment, without riders.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub premium: Option<f64>,
    #[serde(default)]
    pub frequency: Frequency,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub loading: Option<Loading>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub riders: Vec<RiderChoice>,
}

impl ProductRequest {
    /// Paid yearly, with nothing else said yet.
    pub fn new(product: impl Into<String>, lives: Vec<ProductLife>) -> Self {
        Self { product: product.into(), lives, ..Self::default() }
    }
}

/// One insured person, by exactly one of `age` and `born`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct ProductLife {
    /// In whole years, used as it is whatever the insurer's age rule.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub age: Option<u32>,
    /// As `YYYY-MM-DD`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub born: Option<String>,
    /// Needed where it makes a difference.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sex: Option<Sex>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub class: Option<String>,
}

impl ProductLife {
    pub fn new(age: u32, sex: Sex) -> Self {
        Self { age: Some(age), sex: Some(sex), ..Self::default() }
    }
}

/// An underwriter's extra: the rate becomes rate × (1 + `ofRate`) + `perMille`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Loading {
    pub of_rate: f64,
    pub per_mille: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct RiderChoice {
    pub id: String,
    /// An index into the lives.
    #[serde(default)]
    pub life: usize,
    /// The product's if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cover: Option<f64>,
}

impl RiderChoice {
    /// On the first life, with the product's cover.
    pub fn new(id: impl Into<String>) -> Self {
        Self { id: id.into(), life: 0, cover: None }
    }
}
