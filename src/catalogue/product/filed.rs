//! A product as the file has it, with the checks of its own fields. Faults have paths below the product.

use serde::{Deserialize, Serialize};

use super::{CashValueSource, Pricing};
use crate::catalogue::file::{CatalogueRules, MAX_RIDERS};
use crate::catalogue::rider::Rider;
use crate::catalogue::table::{CatalogueTable, Purpose, TableKey, Tables};
use crate::catalogue::term::{CatalogueTerm, OneOrList, ProductBenefit};
use crate::catalogue::wording::{MAX_SUMMARY, ProductSection, Wording, check_sections};
use crate::contract::Who;
use crate::error::{Error, Result, check_each, check_list, check_name, within};
use crate::input::excerpt;
use crate::quote::{Limits, MAX_COVER, RatingClass};
use crate::request::{CurveBasis, check_basis_for};
use crate::valuation::{CashValueOptions, PremiumKind, check_shares_by_year, in_year};

const MAX_TERMS: usize = 100;

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(in crate::catalogue) struct CatalogueProduct {
    pub(in crate::catalogue) id: String,
    pub(in crate::catalogue) name: String,
    pub(in crate::catalogue) need: ProductNeed,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) summary: Option<Wording>,
    #[serde(default)]
    pub(in crate::catalogue) sections: Vec<ProductSection>,
    #[serde(default)]
    pub(super) lives: LivesInsured,
    /// Needed unless every term has its own.
    #[serde(default)]
    pub(in crate::catalogue) benefits: Vec<ProductBenefit>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    pub(in crate::catalogue) status: Who,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) payer: Option<Who>,
    pub(in crate::catalogue) terms: Vec<CatalogueTerm>,
    /// The life whose age `toAge` and `premiumToAge` mean; the eldest if absent.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) age_of: Option<usize>,
    /// Yearly premiums per 1,000 of cover. A product has these or a `basis`.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    rates: Option<CatalogueTable>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    basis: Option<CurveBasis>,
    /// Weights on the rates of each life alone, from the highest rate down.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    joint: Option<Vec<f64>>,
    /// With a `basis`.
    #[serde(default)]
    classes: Vec<RatingClass>,
    /// Added to the yearly premium.
    #[serde(default)]
    pub(in crate::catalogue) fee: f64,
    #[serde(default)]
    pub(super) rules: CatalogueRules,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Limits | (Limits | null)[]"))]
    pub(super) entry_age: Option<OneOrList<Limits, Option<Limits>>>,
    /// On each life's entry age plus the term.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "number | (number | null)[]"))]
    pub(super) max_end_age: Option<OneOrList<f64, Option<f64>>>,
    #[serde(default)]
    pub(in crate::catalogue) cover: Limits,
    /// On one payment, without riders.
    #[serde(default)]
    pub(in crate::catalogue) premium: Limits,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "CatalogueTable | CashValueOptions"))]
    pub(super) cash_values: Option<FiledCashValues>,
    #[serde(default)]
    riders: Vec<String>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) medical: Option<CatalogueTable>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) refund: Option<LoanRefund>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) syariah: Option<SyariahShares>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(in crate::catalogue) enum ProductNeed {
    Protect,
    Loan,
    Save,
    Education,
    Income,
}

/// One, if both are absent.
#[derive(Clone, Copy, Default, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
pub(super) struct LivesInsured {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) min: Option<usize>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) max: Option<usize>,
}

/// A table's keys, or those of the engine's options.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
pub(super) struct FiledCashValues {
    by: Option<Vec<TableKey>>,
    rows: Option<usize>,
    reserve: Option<PremiumKind>,
    shares: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(in crate::catalogue) struct LoanRefund {
    /// Of the premium for the days that are left.
    pub(in crate::catalogue) share: f64,
}

/// Shares of each contribution, by year from the first. The last of each list goes on.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(in crate::catalogue) struct SyariahShares {
    /// The operator's fee.
    pub(in crate::catalogue) ujrah: Vec<f64>,
    /// The donation to the common fund; all but the fee if absent.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(in crate::catalogue) tabarru: Option<Vec<f64>>,
}

pub(super) fn not_applicable(field: &str, needs: &str) -> Error {
    Error::new("not-applicable", field, format!("it needs {needs}, and must be left out otherwise"))
}

impl CatalogueProduct {
    pub(in crate::catalogue) fn benefits_of<'a>(&'a self, term: &'a CatalogueTerm) -> &'a [ProductBenefit] {
        term.benefits.as_deref().unwrap_or(&self.benefits)
    }

    pub(super) fn check_own_fields(&self) -> Result<()> {
        check_name("name", &self.name)?;
        self.summary.iter().try_for_each(|summary| summary.check("summary", MAX_SUMMARY))?;
        check_sections(&self.sections)?;
        check_list("terms", self.terms.len(), MAX_TERMS)?;
        within("fee", self.fee, 0.0, MAX_COVER)?;
        self.cover.check(MAX_COVER).map_err(|fault| fault.under("cover"))?;
        self.premium.check(MAX_COVER).map_err(|fault| fault.under("premium"))?;
        self.refund.map(|refund| within("refund.share", refund.share, 0.0, 1.0)).transpose()?;
        self.syariah.iter().try_for_each(|shares| shares.check().map_err(|fault| fault.under("syariah")))
    }

    pub(super) fn take_pricing(&mut self, most_lives: usize, tables: &mut Tables) -> Result<Pricing> {
        match (&self.rates, self.basis.take()) {
            (None, None) => Err(Error::new("missing", "rates", "it is missing: give `rates` or `basis`")),
            (Some(_), Some(_)) => Err(Error::new("conflict", "basis", "give either `rates` or `basis`, not both")),
            (Some(_), None) if !self.classes.is_empty() => Err(not_applicable("classes", "a `basis`")),
            (Some(rates), None) => {
                if let Some(weights) = &self.joint {
                    check_one_for_each_life("joint", weights.len(), most_lives)?;
                    check_each("joint", weights, |&weight| within("", weight, 0.0, 10.0))?;
                }
                let purpose = Purpose { second_life: most_lives > 1 && self.joint.is_none(), ..Purpose::ONE_LIFE };
                Ok(Pricing::Rates { table: tables.check("rates", rates, purpose)?, joint: self.joint.take() })
            }
            (None, Some(_)) if self.joint.is_some() => Err(not_applicable("joint", "`rates`")),
            (None, Some(basis)) => {
                check_basis_for(&basis, most_lives).map_err(|fault| fault.under("basis"))?;
                RatingClass::check_all("classes", &self.classes)?;
                check_no_repeats("classes", ".name", &self.classes.iter().map(|it| &it.name).collect::<Vec<_>>())?;
                Ok(Pricing::Basis { basis, classes: std::mem::take(&mut self.classes) })
            }
        }
    }

    pub(super) fn find_riders(&self, riders: &[Rider]) -> Result<Vec<usize>> {
        check_list("riders", self.riders.len().max(1), MAX_RIDERS)?;
        check_no_repeats("riders", "", &self.riders.iter().collect::<Vec<_>>())?;
        check_each("riders", &self.riders, |id| {
            riders.iter().position(|rider| rider.filed.id == *id).ok_or_else(|| {
                let message = format!("got \"{}\", but it must be the id of one of the file's riders", excerpt(id));
                Error::new("unknown-rider", "", message)
            })
        })
    }
}

impl FiledCashValues {
    pub(super) fn check(self, pricing: &Pricing, most_lives: usize, tables: &mut Tables) -> Result<CashValueSource> {
        let missing = |field: &str| Error::new("missing", field, "it is missing, and must be given");
        let source = match (self, pricing) {
            (Self { by: Some(by), rows: Some(rows), reserve: None, shares: None }, _) => {
                let purpose = Purpose { second_life: most_lives > 1, own_key: Some(TableKey::Year), holds_text: false };
                return tables.check("cashValues", &CatalogueTable { by, rows }, purpose).map(CashValueSource::Table);
            }
            (Self { by: None, rows: None, reserve, shares }, Pricing::Basis { .. }) => {
                let usual = CashValueOptions::default();
                let options = CashValueOptions {
                    reserve: reserve.unwrap_or(usual.reserve),
                    shares: shares.unwrap_or(usual.shares),
                };
                options.check().map(|()| CashValueSource::Reserve(options))
            }
            (Self { reserve: Some(_), .. }, _) => Err(not_applicable("reserve", "a `basis`, and no table")),
            (Self { shares: Some(_), .. }, _) => Err(not_applicable("shares", "a `basis`, and no table")),
            (Self { by: None, .. }, _) => Err(missing("by")),
            (Self { rows: None, .. }, _) => Err(missing("rows")),
        };
        source.map_err(|fault| fault.under("cashValues"))
    }
}

impl SyariahShares {
    fn check(&self) -> Result<()> {
        check_shares_by_year("ujrah", &self.ujrah)?;
        let Some(tabarru) = &self.tabarru else { return Ok(()) };
        check_shares_by_year("tabarru", tabarru)?;
        for year in 1..=self.ujrah.len().max(tabarru.len()) {
            // 1 − 0.9 comes out a hair below 0.1.
            let left = ((1.0 - in_year(&self.ujrah, year)) * 1e12).round() / 1e12;
            within(&format!("tabarru[{}]", year.min(tabarru.len()) - 1), in_year(tabarru, year), 0.0, left)?;
        }
        Ok(())
    }
}

pub(super) fn check_one_for_each_life(field: &str, length: usize, lives: usize) -> Result<()> {
    if length == lives { Ok(()) } else { Err(Error::wrong_length(field, length, lives)) }
}

fn check_no_repeats(field: &str, key: &str, names: &[&String]) -> Result<()> {
    let Some(index) = (0..names.len()).find(|&index| names[..index].contains(&names[index])) else { return Ok(()) };
    let message = format!("got \"{}\" twice, but it must come once", excerpt(names[index]));
    Err(Error::new("conflict", &format!("{field}[{index}]{key}"), message))
}
