//! A catalogue without its rates: all that a form needs to ask only what each product sells.

use serde::Serialize;

use super::Catalogue;
use super::product::{CheckedProduct, LifeTerms, Pricing, ProductNeed};
use super::rider::{Rider, RiderBase};
use super::table::TableKey;
use super::term::{CatalogueTerm, ProductBenefit};
use super::wording::{Brand, MenuScreen, ProductSection, Wording};
use crate::contract::Who;
use crate::quote::{AgeRule, Limits};

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct CatalogueOutline {
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    insurer: Option<String>,
    sample: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    valid_from: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    valid_to: Option<String>,
    brand: Brand,
    hidden_screens: Vec<MenuScreen>,
    fingerprint: String,
    products: Vec<ProductOutline>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct ProductOutline {
    id: String,
    name: String,
    need: ProductNeed,
    #[serde(skip_serializing_if = "Option::is_none")]
    summary: Option<Wording>,
    sections: Vec<ProductSection>,
    pub(crate) fewest_lives: usize,
    /// One for each life that it can insure.
    pub(crate) lives: Vec<LifeTerms>,
    age_rule: AgeRule,
    #[serde(skip_serializing_if = "Option::is_none")]
    age_of: Option<usize>,
    /// Unless the term has its own.
    benefits: Vec<ProductBenefit>,
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    status: Who,
    #[serde(skip_serializing_if = "Option::is_none")]
    payer: Option<Who>,
    terms: Vec<CatalogueTerm>,
    /// Payments a year. A single premium has only 1.
    #[cfg_attr(feature = "wasm", tsify(type = "(1 | 2 | 4 | 12)[]"))]
    frequencies: Vec<usize>,
    /// What indexed benefits follow, if it is priced on a basis that has any.
    #[serde(skip_serializing_if = "Option::is_none")]
    inflation: Option<f64>,
    cover: Limits,
    premium: Limits,
    pub(crate) is_loan: bool,
    is_syariah: bool,
    /// Whether it is priced from a table, and so takes an underwriter's extra.
    pub(crate) has_rates: bool,
    has_cash_values: bool,
    has_medical: bool,
    has_refund: bool,
    riders: Vec<RiderOutline>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
struct RiderOutline {
    id: String,
    name: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    summary: Option<Wording>,
    per: RiderBase,
    #[serde(skip_serializing_if = "Option::is_none")]
    to_age: Option<u32>,
    cover: Limits,
    #[serde(skip_serializing_if = "Option::is_none")]
    max_of_cover: Option<f64>,
    needs_sex: bool,
    classes: Vec<String>,
}

impl Catalogue {
    #[cfg_attr(not(feature = "wasm"), expect(dead_code, reason = "only the package hands it out"))]
    pub(crate) fn outline(&self) -> CatalogueOutline {
        let file = &self.file;
        CatalogueOutline {
            name: file.name.clone(),
            insurer: file.insurer.clone(),
            sample: file.sample,
            valid_from: file.valid_from.clone(),
            valid_to: file.valid_to.clone(),
            brand: file.brand.clone(),
            hidden_screens: file.hidden_screens.clone(),
            fingerprint: self.fingerprint.clone(),
            products: self.products.iter().map(|product| product.outline(&self.riders)).collect(),
        }
    }

    #[cfg(feature = "files")]
    pub(crate) fn outline_of(&self, id: &str) -> crate::error::Result<ProductOutline> {
        Ok(self.product(id)?.outline(&self.riders))
    }
}

impl CheckedProduct {
    fn outline(&self, riders: &[Rider]) -> ProductOutline {
        let filed = &self.filed;
        let is_regular = filed.terms.iter().any(CatalogueTerm::has_regular_premiums);
        ProductOutline {
            id: filed.id.clone(),
            name: filed.name.clone(),
            need: filed.need,
            summary: filed.summary.clone(),
            sections: filed.sections.clone(),
            fewest_lives: self.fewest_lives,
            lives: self.lives.clone(),
            age_rule: self.rules.age,
            age_of: filed.age_of,
            benefits: filed.benefits.clone(),
            status: filed.status,
            payer: filed.payer,
            terms: filed.terms.clone(),
            frequencies: self.frequencies().filter(|&count| is_regular || count == 1).collect(),
            inflation: match &self.pricing {
                Pricing::Basis { basis, .. } => Some(basis.inflation).filter(|&rate| rate != 0.0),
                Pricing::Rates { .. } => None,
            },
            cover: filed.cover,
            premium: filed.premium,
            is_loan: self.is_loan,
            is_syariah: filed.syariah.is_some(),
            has_rates: !self.has_basis(),
            has_cash_values: self.cash_values.is_some(),
            has_medical: self.medical.is_some(),
            has_refund: filed.refund.is_some(),
            riders: self.riders.iter().map(|&rider| riders[rider].outline()).collect(),
        }
    }
}

impl Rider {
    fn outline(&self) -> RiderOutline {
        let filed = &self.filed;
        RiderOutline {
            id: filed.id.clone(),
            name: filed.name.clone(),
            summary: filed.summary.clone(),
            per: filed.per,
            to_age: filed.to_age,
            cover: filed.cover,
            max_of_cover: filed.max_of_cover,
            needs_sex: self.rates.has(TableKey::Sex),
            classes: self.classes.clone(),
        }
    }
}
