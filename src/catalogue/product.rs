//! A product as it is filed, and its check. Faults have paths below the product.

use serde::{Deserialize, Serialize};

use super::file::{CatalogueRules, MAX_RIDERS, Rules};
use super::rider::Rider;
use super::table::{CatalogueTable, Purpose, Table, TableKey, Tables};
use super::term::{CatalogueTerm, OneOrList, ProductBenefit};
use super::wording::{MAX_SUMMARY, ProductSection, Wording, check_sections};
use crate::basis::economy::{Economy, Indexation};
use crate::basis::expenses::Expenses;
use crate::contract::products::{Plan, Product};
use crate::contract::{CheckedBenefit, Contract, Frequency, MAX_YEARS, Premiums, Who};
use crate::dependence::MAX_LIVES;
use crate::error::{Error, Result, check_each, check_list, check_name, within};
use crate::input::excerpt;
use crate::quote::{Limits, MAX_AGE, MAX_COVER, RatingClass};
use crate::request::{CurveBasis, check_basis_for};
use crate::valuation::{CashValueOptions, PremiumKind, check_shares_by_year, in_year};

const MAX_TERMS: usize = 100;
const MAX_CLASSES: usize = 50;

#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub(super) struct CatalogueProduct {
    pub(super) id: String,
    pub(super) name: String,
    pub(super) need: ProductNeed,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) summary: Option<Wording>,
    #[serde(default)]
    pub(super) sections: Vec<ProductSection>,
    #[serde(default)]
    lives: LivesInsured,
    /// Needed unless every term has its own.
    #[serde(default)]
    pub(super) benefits: Vec<ProductBenefit>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    pub(super) status: Who,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) payer: Option<Who>,
    pub(super) terms: Vec<CatalogueTerm>,
    /// The life whose age `toAge` and `premiumToAge` mean; the eldest if absent.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) age_of: Option<usize>,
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
    pub(super) fee: f64,
    #[serde(default)]
    rules: CatalogueRules,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Limits | (Limits | null)[]"))]
    entry_age: Option<OneOrList<Limits, Option<Limits>>>,
    /// On each life's entry age plus the term.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "number | (number | null)[]"))]
    max_end_age: Option<OneOrList<f64, Option<f64>>>,
    #[serde(default)]
    pub(super) cover: Limits,
    /// On one payment, without riders.
    #[serde(default)]
    pub(super) premium: Limits,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "CatalogueTable | CashValueOptions"))]
    cash_values: Option<FiledCashValues>,
    #[serde(default)]
    riders: Vec<String>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    medical: Option<CatalogueTable>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) refund: Option<LoanRefund>,
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) syariah: Option<SyariahShares>,
}

#[derive(Clone, Copy, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub(super) enum ProductNeed {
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
struct LivesInsured {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    min: Option<usize>,
    #[cfg_attr(feature = "wasm", tsify(optional))]
    max: Option<usize>,
}

/// A table's keys, or those of the engine's options.
#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields, default)]
struct FiledCashValues {
    by: Option<Vec<TableKey>>,
    rows: Option<usize>,
    reserve: Option<PremiumKind>,
    shares: Option<Vec<f64>>,
}

#[derive(Clone, Copy, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(super) struct LoanRefund {
    /// Of the premium for the days that are left.
    pub(super) share: f64,
}

/// Shares of each contribution, by year from the first. The last of each list goes on.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(super) struct SyariahShares {
    /// The operator's fee.
    pub(super) ujrah: Vec<f64>,
    /// The donation to the common fund; all but the fee if absent.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub(super) tabarru: Option<Vec<f64>>,
}

pub(super) struct FiledProduct {
    pub(super) filed: CatalogueProduct,
    pub(super) rules: Rules,
    pub(super) fewest_lives: usize,
    /// One for each life that it can insure.
    pub(super) lives: Vec<LifeTerms>,
    pub(super) pricing: Pricing,
    pub(super) cash_values: Option<CashValueSource>,
    pub(super) medical: Option<Table>,
    /// Indices into the catalogue's.
    pub(super) riders: Vec<usize>,
    pub(super) is_loan: bool,
}

/// What a product asks of one of its lives.
#[derive(Clone, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(crate) struct LifeTerms {
    pub(super) entry_age: Limits,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) max_end_age: Option<f64>,
    pub(crate) needs_sex: bool,
    /// Empty if the class makes no difference. `""` is a life without one.
    pub(crate) classes: Vec<String>,
}

pub(super) enum Pricing {
    Rates { table: Table, joint: Option<Vec<f64>> },
    Basis { basis: CurveBasis, classes: Vec<RatingClass> },
}

pub(super) enum CashValueSource {
    Table(Table),
    Reserve(CashValueOptions),
}

fn not_applicable(field: &str, needs: &str) -> Error {
    Error::new("not-applicable", field, format!("it needs {needs}, and must be left out otherwise"))
}

impl FiledProduct {
    pub(super) fn new(mut filed: CatalogueProduct, rules: Rules, riders: &[Rider], tables: &mut Tables) -> Result<Self> {
        filed.check_own_fields()?;
        let fewest_lives = within("lives.min", filed.lives.min.unwrap_or(1) as f64, 1.0, MAX_LIVES as f64)? as usize;
        let most_lives = filed.lives.max.unwrap_or(fewest_lives);
        within("lives.max", most_lives as f64, fewest_lives as f64, MAX_LIVES as f64)?;
        filed.age_of.map(|life| within("ageOf", life as f64, 0.0, fewest_lives as f64 - 1.0)).transpose()?;

        let pricing = filed.take_pricing(most_lives, tables)?;
        let cash_values = filed.cash_values.take().map(|it| it.check(&pricing, most_lives, tables)).transpose()?;
        let of_texts = Purpose { holds_text: true, ..Purpose::ONE_LIFE };
        let mut product = Self {
            rules: filed.rules.over(rules)?,
            fewest_lives,
            lives: Vec::new(),
            cash_values,
            medical: filed.medical.as_ref().map(|table| tables.check("medical", table, of_texts)).transpose()?,
            riders: filed.find_riders(riders)?,
            is_loan: filed.terms.first().is_some_and(|term| filed.benefits_of(term).iter().any(ProductBenefit::is_loan)),
            pricing,
            filed,
        };
        product.lives = product.terms_by_life(most_lives)?;
        product.check_terms()?;
        Ok(product)
    }

    pub(super) fn has_basis(&self) -> bool {
        matches!(self.pricing, Pricing::Basis { .. })
    }

    /// One payment as a share of the yearly premium, if it is sold at that frequency.
    pub(super) fn modal_factor(&self, frequency: Frequency) -> Option<f64> {
        if frequency == Frequency::Yearly { Some(1.0) } else { self.rules.modal_factors.of(frequency) }
    }

    /// The payments a year that a term with more than one premium is sold at.
    pub(super) fn frequencies(&self) -> impl Iterator<Item = usize> {
        let modes = [Frequency::Yearly, Frequency::HalfYearly, Frequency::Quarterly, Frequency::Monthly];
        modes.into_iter().filter(|&mode| self.modal_factor(mode).is_some()).filter_map(Frequency::per_year)
    }

    pub(super) fn plan(&self, term: &CatalogueTerm, cover: f64, months: u32, loan_rate: f64) -> Product {
        let benefits = self.filed.benefits_of(term).iter().map(|benefit| benefit.in_plan(loan_rate, months)).collect();
        let (status, payer) = (self.filed.status, self.filed.payer);
        Product::Plan(Plan { sum_assured: cover, years: Some(months.div_ceil(12)), status, payer, benefits })
    }

    /// Filed rates imply no interest and no inflation.
    pub(super) fn economy(&self) -> Result<Economy> {
        match &self.pricing {
            Pricing::Rates { .. } => Economy::new(&0.0.into(), 0.0),
            Pricing::Basis { basis, .. } => Economy::new(&basis.interest, basis.inflation),
        }
    }

    fn terms_by_life(&self, most_lives: usize) -> Result<Vec<LifeTerms>> {
        let entry_ages = by_life("entryAge", &self.filed.entry_age, most_lives, |limits| limits.check(MAX_AGE))?;
        let end_ages = by_life("maxEndAge", &self.filed.max_end_age, most_lives, |age| within("", age, 1.0, MAX_AGE).map(drop))?;
        // Each table, and whether it is read for each life as if alone.
        let mut tables: Vec<(&Table, bool)> = Vec::new();
        let mut rated: Vec<&str> = Vec::new();
        match &self.pricing {
            Pricing::Rates { table, joint } => tables.push((table, joint.is_some())),
            Pricing::Basis { classes, .. } if classes.is_empty() => {}
            Pricing::Basis { classes, .. } => rated.extend([""].into_iter().chain(classes.iter().map(|it| &*it.name))),
        }
        if let Some(CashValueSource::Table(table)) = &self.cash_values {
            tables.push((table, false));
        }
        tables.extend(self.medical.iter().map(|table| (table, true)));

        let terms = |life: usize| {
            let (mut needs_sex, mut classes) = (self.has_basis(), rated.clone());
            for &(table, is_alone) in &tables {
                let Some(&[_, sex, class]) = TableKey::OF_LIFE.get(if is_alone { 0 } else { life }) else { continue };
                needs_sex |= table.has(sex);
                for name in table.texts(class) {
                    if !classes.contains(&name) {
                        classes.push(name);
                    }
                    if classes.len() > MAX_CLASSES + 1 {
                        return Err(Error::too_large("classes", MAX_CLASSES as f64 + 1.0, MAX_CLASSES as f64, "classes"));
                    }
                }
            }
            let classes = classes.into_iter().map(Into::into).collect();
            Ok(LifeTerms { entry_age: entry_ages[life].unwrap_or_default(), max_end_age: end_ages[life], needs_sex, classes })
        };
        (0..most_lives).map(terms).collect()
    }

    /// Each term's benefits must make a plan, on the fewest lives and so on any more.
    fn check_terms(&self) -> Result<()> {
        let economy = self.economy()?;
        for (index, term) in self.filed.terms.iter().enumerate() {
            let at_term = |fault: Error| fault.at(index).under("terms");
            let at_benefits = |fault: Error| match term.benefits.is_some() && fault.field.starts_with("benefits") {
                true => at_term(fault),
                false => fault,
            };
            term.check().map_err(at_term)?;
            let plan = self.plan(term, 1.0, 12 * MAX_YEARS, 0.0);
            let contract = Contract::new(&plan, Premiums::default(), Expenses::default(), self.fewest_lives, &economy);
            let below_product = |fault: Error| Error { field: fault.field.replacen("product.", "", 1), ..fault };
            let contract = contract.map_err(below_product).map_err(at_benefits)?;

            let is_indexed = |benefit: &CheckedBenefit| {
                benefit.flows().any(|flow| flow.indexation() != Indexation::None)
            };
            if let Some(benefit) = contract.benefits.iter().position(is_indexed).filter(|_| !self.has_basis()) {
                let field = format!("benefits[{benefit}].indexation");
                return Err(at_benefits(not_applicable(&field, "a `basis`, for its inflation")));
            }
            if self.filed.benefits_of(term).iter().any(ProductBenefit::is_loan) != self.is_loan {
                let message = "every term of a product must have a loan benefit, or none";
                return Err(at_term(Error::new("conflict", "benefits", message)));
            }
        }
        let has_single_premium = |term: &CatalogueTerm| term.lengths(0).any(|(_, premium_years)| premium_years == 1);
        if self.filed.refund.is_some() && !(self.is_loan && self.filed.terms.iter().any(has_single_premium)) {
            return Err(not_applicable("refund", "a loan benefit and a single premium"));
        }
        Ok(())
    }
}

impl CatalogueProduct {
    pub(super) fn benefits_of<'a>(&'a self, term: &'a CatalogueTerm) -> &'a [ProductBenefit] {
        term.benefits.as_deref().unwrap_or(&self.benefits)
    }

    fn check_own_fields(&self) -> Result<()> {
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

    fn take_pricing(&mut self, most_lives: usize, tables: &mut Tables) -> Result<Pricing> {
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

    fn find_riders(&self, riders: &[Rider]) -> Result<Vec<usize>> {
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
    fn check(self, pricing: &Pricing, most_lives: usize, tables: &mut Tables) -> Result<CashValueSource> {
        let missing = |field: &str| Error::new("missing", field, "it is missing, and must be given");
        let source = match (self, pricing) {
            (Self { by: Some(by), rows: Some(rows), reserve: None, shares: None }, _) => {
                let purpose = Purpose { second_life: most_lives > 1, own_key: Some(TableKey::Year), holds_text: false };
                return tables.check("cashValues", &CatalogueTable { by, rows }, purpose).map(CashValueSource::Table);
            }
            (Self { by: None, rows: None, reserve, shares }, Pricing::Basis { .. }) => {
                let usual = CashValueOptions::default();
                let options = CashValueOptions { reserve: reserve.unwrap_or(usual.reserve), shares: shares.unwrap_or(usual.shares) };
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

/// A limit that is given for all lives, for each, or not at all.
fn by_life<T: Copy>(
    field: &str,
    given: &Option<OneOrList<T, Option<T>>>,
    lives: usize,
    check: impl Fn(T) -> Result<()>,
) -> Result<Vec<Option<T>>> {
    let checked = |limit: &Option<T>| limit.map_or(Ok(()), &check).map(|()| *limit);
    match given {
        None => Ok(vec![None; lives]),
        Some(OneOrList::One(limit)) => Ok(vec![checked(&Some(*limit)).map_err(|fault| fault.under(field))?; lives]),
        Some(OneOrList::List(limits)) => {
            check_one_for_each_life(field, limits.len(), lives)?;
            check_each(field, limits, checked)
        }
    }
}

fn check_one_for_each_life(field: &str, length: usize, lives: usize) -> Result<()> {
    if length == lives { Ok(()) } else { Err(Error::wrong_length(field, length, lives)) }
}

fn check_no_repeats(field: &str, key: &str, names: &[&String]) -> Result<()> {
    let Some(index) = (0..names.len()).find(|&index| names[..index].contains(&names[index])) else { return Ok(()) };
    let message = format!("got \"{}\" twice, but it must come once", excerpt(names[index]));
    Err(Error::new("conflict", &format!("{field}[{index}]{key}"), message))
}
