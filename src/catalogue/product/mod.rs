//! A product that has passed its checks. Faults have paths below the product.

mod filed;

use serde::Serialize;

pub(super) use self::filed::{CatalogueProduct, ProductNeed, SyariahShares};
use self::filed::{check_one_for_each_life, not_applicable};
use super::file::Rules;
use super::rider::Rider;
use super::table::{Purpose, Table, TableKey, Tables, add_classes};
use super::term::{CatalogueTerm, OneOrList, ProductBenefit};
use crate::basis::economy::{Economy, Indexation};
use crate::basis::expenses::Expenses;
use crate::contract::products::{Plan, Product};
use crate::contract::{CheckedBenefit, Contract, Frequency, MAX_YEARS, Premiums};
use crate::dependence::MAX_LIVES;
use crate::error::{Error, Result, check_each, within};
use crate::quote::{Limits, MAX_AGE, RatingClass};
use crate::request::CurveBasis;
use crate::valuation::CashValueOptions;

pub(super) struct CheckedProduct {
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

impl CheckedProduct {
    pub(super) fn new(
        mut filed: CatalogueProduct,
        rules: Rules,
        riders: &[Rider],
        tables: &mut Tables,
    ) -> Result<Self> {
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
            is_loan: filed
                .terms
                .first()
                .is_some_and(|term| filed.benefits_of(term).iter().any(ProductBenefit::is_loan)),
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
        let end_ages =
            by_life("maxEndAge", &self.filed.max_end_age, most_lives, |age| within("", age, 1.0, MAX_AGE).map(drop))?;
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
                add_classes(&mut classes, table, class)?;
            }
            let classes = classes.into_iter().map(Into::into).collect();
            Ok(LifeTerms {
                entry_age: entry_ages[life].unwrap_or_default(),
                max_end_age: end_ages[life],
                needs_sex,
                classes,
            })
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

            let is_indexed =
                |benefit: &CheckedBenefit| benefit.flows().any(|flow| flow.indexation() != Indexation::None);
            if let Some(benefit) = contract.benefits.iter().position(is_indexed).filter(|_| !self.has_basis()) {
                let field = format!("benefits[{benefit}].indexation");
                return Err(at_benefits(not_applicable(&field, "a `basis`, for its inflation")));
            }
            if self.filed.benefits_of(term).iter().any(ProductBenefit::is_loan) != self.is_loan {
                let message = "every term of a product must have a loan benefit, or none";
                return Err(at_term(Error::new("conflict", "benefits", message)));
            }
        }
        if self.filed.refund.is_some()
            && !(self.is_loan && self.filed.terms.iter().any(CatalogueTerm::has_single_premium))
        {
            return Err(not_applicable("refund", "a loan benefit and a single premium"));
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
