//! A product's rates and cash values, worked out from its basis and rounded as they will be filed.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::application::{Application, ChosenTerm};
use super::product::{CashValueSource, CheckedProduct};
use super::table::TableKey;
use super::{Catalogue, ProductLife, ProductRequest};
use crate::basis::mortality::Sex;
use crate::error::{Error, Result, above, within};
use crate::projection::duration;
use crate::quote::{MAX_COVER, Rounding};
use crate::request::{CurveRequest, Policy};
use crate::valuation::{ProfitOptions, Rest};

/// In one table.
const MAX_ROWS: usize = 500_000;
/// So many cases stand for all in the estimate of time.
const SAMPLES: usize = 20;
/// A cell of a rate book on the fast path takes less than this share of a price.
const FAST_SHARE: f64 = 0.05;

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct RateOptions {
    /// The id of a product with a `basis`, and with both ends of its entry ages.
    pub product: String,
    /// The cover at which the rate and the product's fee give the premium.
    pub cover: f64,
    /// Of a rate for 1,000 of cover.
    pub rounding: Rounding,
    /// Of a cash value for 1,000 of cover.
    pub cash_rounding: Rounding,
    /// One for each life. Both for each if empty.
    #[serde(default)]
    pub sexes: Vec<Sex>,
    /// For a loan. Each term's is taken to run for all its months.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub loan_rate: Option<f64>,
    /// With a `target`, for which each premium is solved. The product's cash values replace its own.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub profit: Option<ProfitOptions>,
}

impl RateOptions {
    /// For the basis's gross premium, with rates and cash values rounded alike.
    pub fn new(product: impl Into<String>, cover: f64, rounding: Rounding) -> Self {
        let product = product.into();
        Self { product, cover, rounding, cash_rounding: rounding, sexes: Vec::new(), loan_rate: None, profit: None }
    }
}

/// Tables as a catalogue's file has them. Write them out with serde.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GeneratedRates {
    #[cfg_attr(feature = "wasm", tsify(type = "CatalogueTable"))]
    rates: Written,
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(type = "CatalogueTable"))]
    cash_values: Option<Written>,
    /// How many cases within the product's limits could not be priced, and so have no row.
    pub unpriced: usize,
}

#[derive(Serialize)]
struct Written {
    by: Vec<String>,
    rows: Vec<Vec<Entry>>,
}

#[derive(Clone, PartialEq, Serialize)]
#[serde(untagged)]
enum Entry {
    Number(f64),
    Sex(Sex),
    Class(String),
}

impl Catalogue {
    /// Rates for every age, sex, class and term that the product is sold for, on the fewest lives that it takes.
    /// `progress` gets the share done.
    pub fn generate_rates(&self, options: &RateOptions, progress: &mut dyn FnMut(f64)) -> Result<GeneratedRates> {
        let product = self.product(&options.product)?;
        options.check(product)?;
        let requests = product.every_case(options, self.file.valid_from.as_ref().or(self.file.valid_to.as_ref()))?;
        let cases: Vec<_> = requests.iter().filter_map(|request| Application::new(self, request).ok()).collect();
        check_size(&cases)?;
        check_time(&cases.iter().collect::<Vec<_>>(), options, FAST_SHARE)?;
        let premiums = from_rate_books(&cases, options);
        let left: Vec<_> =
            cases.iter().zip(&premiums).filter(|(_, premium)| premium.is_none()).map(|(case, _)| case).collect();
        check_time(&left, options, 1.0)?;

        let has_classes = !product.lives[0].classes.is_empty();
        let of_life = |&keys: &[TableKey; 3]| keys.into_iter().take(2 + usize::from(has_classes));
        let keys = TableKey::OF_LIFE[..product.fewest_lives].iter().flat_map(of_life);
        let by: Vec<String> = keys.chain([TableKey::Years, TableKey::PremiumYears]).map(TableKey::name).collect();
        let mut cash_values = Written { by: [&by[..], &[TableKey::Year.name()]].concat(), rows: Vec::new() };
        let mut rates = Written { by, rows: Vec::new() };
        let (mut unpriced, mut first_fault, mut own_rows) = (0, None, 0);
        for (index, case) in cases.iter().enumerate() {
            if index % 16 == 0 {
                progress(index as f64 / cases.len() as f64);
            }
            if index > 0 && case.request.lives != cases[index - 1].request.lives {
                own_rows = rates.rows.len();
            }
            let (rate, by_year) = match case.filed_figures(options, premiums[index]) {
                Ok(figures) => figures,
                Err(fault) => {
                    unpriced += 1;
                    first_fault.get_or_insert(fault);
                    continue;
                }
            };
            let key = case.key(has_classes);
            let row = |more: &[f64]| key.iter().cloned().chain(more.iter().copied().map(Entry::Number)).collect();
            // A term to an age may be as long as one in years, and a table cannot tell the two apart.
            match rates.rows[own_rows..].iter().find(|other| other.starts_with(&key)) {
                Some(other) if *other == row(&[rate]) => continue,
                Some(_) => {
                    let message = "two terms of the same length have different rates: make them two products";
                    return Err(Error::new("conflict", "terms", message));
                }
                None => rates.rows.push(row(&[rate])),
            }
            let paid = (1..).zip(by_year).filter(|&(_, value)| value > 0.0);
            cash_values.rows.extend(paid.map(|(year, value)| row(&[f64::from(year), value])));
        }
        if rates.rows.is_empty() {
            let none = || Error::new("not-offered", "terms", "no term is open at any of the product's entry ages");
            return Err(first_fault.unwrap_or_else(none));
        }
        Ok(GeneratedRates { rates, cash_values: Some(cash_values).filter(|it| !it.rows.is_empty()), unpriced })
    }
}

impl RateOptions {
    /// For 1,000 of cover, as it will be filed.
    fn rate(&self, premium: f64, product: &CheckedProduct) -> f64 {
        self.rounding.as_filed((premium - product.filed.fee) / (self.cover / 1000.0))
    }

    fn check(&self, product: &CheckedProduct) -> Result<()> {
        if !product.has_basis() {
            return Err(Error::new("not-applicable", "product", "it has rates already, but must have a `basis`"));
        }
        let lives = within("lives.min", product.fewest_lives as f64, 1.0, 2.0)? as usize;
        above("cover", self.cover, 0.0, MAX_COVER)?;
        within("rounding.step", self.rounding.step, 1e-6, 100.0)?;
        within("cashRounding.step", self.cash_rounding.step, 1e-6, 100.0)?;
        if ![0, lives].contains(&self.sexes.len()) {
            return Err(Error::wrong_length("sexes", self.sexes.len(), lives));
        }
        if product.is_loan {
            let missing = || Error::new("missing", "loanRate", "it is missing, and must be given for a loan");
            within("loanRate", self.loan_rate.ok_or_else(missing)?, 0.0, 1.0)?;
        }
        let Some(profit) = &self.profit else { return Ok(()) };
        profit.check().map_err(|fault| fault.under("profit"))?;
        let missing = || Error::new("missing", "profit.target", "it is missing, and must be given");
        profit.target.map(drop).ok_or_else(missing)
    }
}

impl CheckedProduct {
    /// Some of them may be past the product's limits.
    fn every_case(&self, options: &RateOptions, date: Option<&String>) -> Result<Vec<ProductRequest>> {
        let too_many = |count: usize| match count > MAX_ROWS {
            true => Err(Error::too_large("entryAge", count as f64, MAX_ROWS as f64, "rates")),
            false => Ok(()),
        };
        let mut groups: Vec<Vec<ProductLife>> = vec![Vec::new()];
        for (life, terms) in self.lives[..self.fewest_lives].iter().enumerate() {
            let missing = || Error::new("missing", "entryAge", "both its `min` and its `max` must be given");
            let (youngest, oldest) = terms.entry_age.min.zip(terms.entry_age.max).ok_or_else(missing)?;
            let sexes = options.sexes.get(life).map_or(vec![Sex::Male, Sex::Female], |&sex| vec![sex]);
            let classes = if terms.classes.is_empty() { &[String::new()][..] } else { &terms.classes };
            let mut people = Vec::new();
            for (&sex, class) in sexes.iter().flat_map(|sex| classes.iter().map(move |class| (sex, class))) {
                let person = |age| ProductLife { class: Some(class.clone()), ..ProductLife::new(age, sex) };
                people.extend((youngest.ceil() as u32..=oldest as u32).map(person));
            }
            too_many(groups.len() * people.len())?;
            let joined =
                |group: &Vec<ProductLife>, person: &ProductLife| [&group[..], std::slice::from_ref(person)].concat();
            groups = groups.iter().flat_map(|group| people.iter().map(|person| joined(group, person))).collect();
        }

        let mut requests = Vec::new();
        for lives in groups {
            let age = self.filed.age_of.map_or(lives.iter().filter_map(|it| it.age).max(), |life| lives[life].age);
            for (index, term) in self.filed.terms.iter().enumerate() {
                requests.extend(term.lengths(age.unwrap_or(0)).map(|(years, _)| ProductRequest {
                    term: Some(index as u32),
                    years: Some(years),
                    months: self.is_loan.then_some(12 * years),
                    loan_rate: options.loan_rate.filter(|_| self.is_loan),
                    date: date.cloned(),
                    ..ProductRequest::new(&options.product, lives.clone())
                }));
            }
            too_many(requests.len())?;
        }
        Ok(requests)
    }
}

/// The gross premium of each case that the fast path prices. Cases that differ only in their ages make one book.
fn from_rate_books(cases: &[Application<'_>], options: &RateOptions) -> Vec<Option<f64>> {
    let mut books: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (index, case) in cases.iter().enumerate().filter(|_| options.profit.is_none()) {
        let ChosenTerm { index: term, years, premium_years } = case.term;
        let lives: Vec<_> = case.lives.iter().map(|life| (life.sex == Some(Sex::Male), life.class)).collect();
        books.entry((term, years, premium_years, lives)).or_default().push(index);
    }
    let mut premiums = vec![None; cases.len()];
    for book in books.values() {
        let Some(request) = cases[book[0]].on_basis(options.cover).filter(CurveRequest::has_fast_path) else {
            continue;
        };
        let ages: Vec<_> = book.iter().map(|&case| cases[case].lives.iter().map(|life| life.age).collect()).collect();
        let rate = |premium: f64| options.rate(premium, cases[book[0]].product);
        // What a book leaves or refuses is priced alone, which gives any reason.
        for (&case, row) in book.iter().zip(request.gross_premiums(&ages, None, &rate, Rest::Left).unwrap_or_default())
        {
            premiums[case] = row[0];
        }
    }
    premiums
}

fn check_size(cases: &[Application<'_>]) -> Result<()> {
    let has_cash_values = |case: &&Application<'_>| case.product.cash_values.is_some();
    let rows: usize = cases.iter().filter(has_cash_values).map(|case| case.term.years as usize - 1).sum();
    if rows > MAX_ROWS {
        return Err(Error::too_large("entryAge", rows as f64, MAX_ROWS as f64, "cash values"));
    }
    Ok(())
}

/// A premium on the fast path counts as `fast_share` of a price.
fn check_time(cases: &[&Application<'_>], options: &RateOptions, fast_share: f64) -> Result<()> {
    let seconds = |case: &&Application<'_>| {
        let request = case.on_basis(options.cover)?;
        let policy = Policy::new(&request).ok()?;
        let of_cash_values = if case.product.cash_values.is_some() { policy.seconds_of_reserves() } else { 0.0 };
        let of_profit = options.profit.as_ref().and_then(|profit| request.seconds_of_profit_test(profit).ok());
        let share = if options.profit.is_none() && request.has_fast_path() { fast_share } else { 1.0 };
        Some(share * policy.job().price().plain + of_cash_values + of_profit.unwrap_or(0.0))
    };
    // An odd stride meets every term.
    let sampled: Vec<f64> = cases.iter().step_by((cases.len() / SAMPLES) | 1).filter_map(seconds).collect();
    let mean = sampled.iter().sum::<f64>() / sampled.len().max(1) as f64;
    duration::check(mean * cases.len() as f64, "entryAge", "use fewer ages, classes or terms")
}

impl Application<'_> {
    fn key(&self, has_classes: bool) -> Vec<Entry> {
        let lives = self.lives.iter().flat_map(|life| {
            let class = has_classes.then(|| Entry::Class(life.class.into()));
            [Some(Entry::Number(life.age)), life.sex.map(Entry::Sex), class].into_iter().flatten()
        });
        lives.chain([self.term.years, self.term.premium_years].map(|years| Entry::Number(years.into()))).collect()
    }

    /// The rate, and the cash values by year from the first, each for 1,000 of cover. `gross` is the premium, if known.
    fn filed_figures(&self, options: &RateOptions, gross: Option<f64>) -> Result<(f64, Vec<f64>)> {
        let thousands = options.cover / 1000.0;
        let request = || self.on_basis(options.cover).expect("the product has a basis, and each life a sex");
        let by_year: Vec<f64> = match &self.product.cash_values {
            Some(CashValueSource::Reserve(shares)) => {
                let years = request().cash_values(shares)?.years;
                years.iter().map(|year| options.cash_rounding.as_filed(year.cash_value / thousands)).collect()
            }
            Some(CashValueSource::Table(table)) => {
                let value = |year| table.number(super::table::Case { year, ..self.case(options.cover) });
                (1..=self.term.years).map(|year| value(year).unwrap_or(0.0)).collect()
            }
            None => Vec::new(),
        };
        let premium = match &options.profit {
            Some(profit) => {
                let cash_values = by_year.iter().map(|value| value * thousands).collect();
                let tested = request().profit_test(&ProfitOptions { cash_values, ..profit.clone() });
                let is_of_options = |field: &str| field.starts_with("target") || field.starts_with("reserves");
                tested.map_err(|fault| if is_of_options(&fault.field) { fault.under("profit") } else { fault })?.premium
            }
            None => gross.map_or_else(|| request().price().map(|price| price.gross_premium), Ok)?,
        };
        within("fee", self.product.filed.fee, 0.0, premium)?;
        Ok((options.rate(premium, self.product), by_year))
    }
}
