//! A request held to what its product is sold as: the lives, the term and the mode of payment.

use super::product::{CheckedProduct, Pricing};
use super::table::{Case, Person};
use super::{Catalogue, ProductRequest, not_offered};
use crate::contract::products::Product;
use crate::contract::{MAX_YEARS, Premiums};
use crate::error::{Error, Result, within};
use crate::input::excerpt;
use crate::quote::{Day, MAX_AGE};
use crate::request::{CurveRequest, Life, Policy};

pub(super) struct Application<'a> {
    pub(super) catalogue: &'a Catalogue,
    pub(super) product: &'a CheckedProduct,
    pub(super) request: &'a ProductRequest,
    pub(super) date: Option<Day>,
    pub(super) lives: Vec<Person<'a>>,
    pub(super) term: ChosenTerm,
    /// One payment as a share of the yearly premium.
    pub(super) modal_factor: f64,
}

#[derive(Clone, Copy)]
pub(super) struct ChosenTerm {
    pub(super) index: usize,
    pub(super) years: u32,
    pub(super) premium_years: u32,
}

impl<'a> Application<'a> {
    pub(super) fn new(catalogue: &'a Catalogue, request: &'a ProductRequest) -> Result<Self> {
        let product = catalogue.product(&request.product)?;
        let date = catalogue.admit_date(request.date.as_deref())?;
        let lives = product.admit_lives(catalogue, request)?;
        product.check_loan(request)?;
        let term = product.choose_term(request, &lives)?;
        for (index, (life, terms)) in lives.iter().zip(&product.lives).enumerate() {
            let end_age = life.age + f64::from(term.years);
            if let Some(max) = terms.max_end_age.filter(|&max| end_age > max) {
                let message = format!("the cover would end at age {end_age}, but it must end by age {max}");
                let refusal = Error::new("end-age-limit", "age", message).with("value", end_age).with("max", max);
                return Err(refusal.at(index).under("lives"));
            }
        }
        let is_single = term.premium_years == 1;
        let payments = request.frequency.per_year();
        let modal_factor = product.modal_factor(request.frequency).filter(|_| !is_single || payments == Some(1));
        let modal_factor = modal_factor.ok_or_else(|| {
            let offered =
                product.frequencies().filter(|&count| !is_single || count == 1).map(|count| count.to_string());
            not_offered("frequency", &payments.map_or("\"continuous\"".into(), |count| count.to_string()), offered)
        })?;
        Ok(Self { catalogue, product, request, date, lives, term, modal_factor })
    }

    pub(super) fn months(&self) -> u32 {
        self.request.months.unwrap_or(12 * self.term.years)
    }

    /// What its tables are asked in the first year.
    pub(super) fn case(&self, cover: f64) -> Case<'_> {
        let ChosenTerm { years, premium_years, .. } = self.term;
        Case { lives: &self.lives, years, premium_years, months: self.months(), cover, year: 1 }
    }

    pub(super) fn plan(&self, cover: f64) -> (Product, Premiums) {
        let term = &self.product.filed.terms[self.term.index];
        let plan = self.product.plan(term, cover, self.months(), self.request.loan_rate.unwrap_or(0.0));
        (plan, Premiums { years: Some(self.term.premium_years), ..Premiums::default() })
    }

    /// The engine's request, for a product that is priced on a basis.
    pub(super) fn on_basis(&self, cover: f64) -> Option<CurveRequest> {
        let Pricing::Basis { basis, classes } = &self.product.pricing else { return None };
        let life = |life: &Person<'_>| {
            let rating = classes.iter().find(|class| class.name == life.class).map(|class| class.rating);
            Some(Life { rating, ..Life::new(life.age, life.sex?) })
        };
        let (product, premiums) = self.plan(cover);
        let lives = self.lives.iter().map(life).collect::<Option<_>>()?;
        Some(CurveRequest { lives, product, premiums, basis: basis.clone() })
    }

    /// About how long its premium will take.
    pub(super) fn seconds(&self) -> Result<f64> {
        let Some(request) = self.on_basis(1.0) else { return Ok(0.0) };
        // From a premium, two prices find the cover and a third is its own.
        let prices = if self.request.premium.is_some() { 3.0 } else { 1.0 };
        Ok(prices * Policy::new(&request)?.job().price().plain)
    }
}

pub(super) fn missing_sex(life: usize) -> Error {
    Error::new("missing", "sex", "it is missing, and must be one of: male, female").at(life).under("lives")
}

impl CheckedProduct {
    fn admit_lives<'a>(&self, catalogue: &Catalogue, request: &'a ProductRequest) -> Result<Vec<Person<'a>>> {
        let (count, fewest, most) = (request.lives.len(), self.fewest_lives, self.lives.len());
        if !(fewest..=most).contains(&count) {
            let refusal = not_offered("lives", &format!("{count} lives"), (fewest..=most).map(|it| it.to_string()));
            return Err(refusal.with("min", fewest as f64).with("max", most as f64));
        }
        let mut lives = Vec::with_capacity(count);
        for (index, (life, terms)) in request.lives.iter().zip(&self.lives).enumerate() {
            let at_life = |fault: Error| fault.at(index).under("lives");
            let (age, born) = (life.age.map(f64::from), life.born.as_deref());
            let age = self.rules.age.entry_age(index, age, born, request.date.as_deref())?;
            terms.entry_age.admit("entry-age-limit", "age", age).map_err(at_life)?;
            within("age", age, 0.0, MAX_AGE).map_err(at_life)?;
            if terms.needs_sex && life.sex.is_none() {
                return Err(missing_sex(index));
            }
            // Filed rates lack a row for a class that they do not know. A basis would price it as no class at all.
            let class = life.class.as_deref().unwrap_or_default();
            let of_riders = self.riders.iter().flat_map(|&rider| &catalogue.riders[rider].classes);
            let known = terms.classes.iter().chain(of_riders).filter(|name| !name.is_empty());
            if self.has_basis() && !class.is_empty() && !known.clone().any(|name| name == class) {
                return Err(at_life(not_offered("class", &format!("\"{}\"", excerpt(class)), known.cloned())));
            }
            lives.push(Person { age, sex: life.sex, class });
        }
        Ok(lives)
    }

    fn check_loan(&self, request: &ProductRequest) -> Result<()> {
        let ProductRequest { months, loan_rate, ref repaid, .. } = *request;
        if self.is_loan {
            let missing = |field: &str| Error::new("missing", field, "it is missing, and must be given for a loan");
            within("months", months.ok_or_else(|| missing("months"))?.into(), 1.0, (12 * MAX_YEARS).into())?;
            return within("loanRate", loan_rate.ok_or_else(|| missing("loanRate"))?, 0.0, 1.0).map(drop);
        }
        let given = [("months", months.is_some()), ("loanRate", loan_rate.is_some()), ("repaid", repaid.is_some())];
        given.into_iter().find(|(_, is_given)| *is_given).map_or(Ok(()), |(field, _)| {
            Err(Error::new("not-offered", field, "this product insures no loan, so it must be left out"))
        })
    }

    /// The one term that is left by all that the request says of it.
    fn choose_term(&self, request: &ProductRequest, lives: &[Person<'_>]) -> Result<ChosenTerm> {
        let terms = &self.filed.terms;
        let eldest = (0..lives.len()).rev().max_by(|&first, &second| lives[first].age.total_cmp(&lives[second].age));
        let life = self.filed.age_of.or(eldest).unwrap_or(0);
        let age = lives[life].age as u32;
        let lengths = |index: usize| {
            terms[index].lengths(age).map(move |(years, premium_years)| ChosenTerm { index, years, premium_years })
        };
        let mut left: Vec<ChosenTerm> = (0..terms.len()).flat_map(lengths).collect();

        // A term to an age is not open to a life that is too near it.
        let is_asked_for = |index: &usize| {
            request.term.is_none_or(|term| term as usize == *index)
                && request.to_age.is_none_or(|to_age| terms[*index].to_age == Some(to_age))
        };
        let asked_for: Vec<usize> = (0..terms.len()).filter(is_asked_for).collect();
        if !left.iter().any(|term| asked_for.contains(&term.index)) {
            let is_open_at = |age: &u32| asked_for.iter().any(|&index| terms[index].lengths(*age).next().is_some());
            if let Some(oldest) = (0..age).rev().find(is_open_at) {
                let message = format!("this term is not offered at age {age}: lives[{life}] must be at most {oldest}");
                let refusal =
                    Error::new("not-offered", if request.to_age.is_some() { "toAge" } else { "years" }, message);
                return Err(refusal.with("life", life as f64).with("max", oldest.into()));
            }
        }

        type Aspect<'a> = &'a dyn Fn(&ChosenTerm) -> Option<u32>;
        let filters: [(&str, Option<u32>, Aspect<'_>); 5] = [
            ("term", request.term, &|term| Some(term.index as u32)),
            ("toAge", request.to_age, &|term| terms[term.index].to_age),
            ("months", request.months.map(|months| 12 * months.div_ceil(12)), &|term| Some(12 * term.years)),
            ("years", request.years, &|term| Some(term.years)),
            ("premiumYears", request.premium_years, &|term| Some(term.premium_years)),
        ];
        for (field, wanted, aspect) in filters {
            let Some(given) = wanted else { continue };
            if !left.iter().any(|term| aspect(term) == wanted) {
                let (given, width) = request.months.filter(|_| field == "months").map_or((given, 1), |it| (it, 12));
                return Err(not_offered(field, &given.to_string(), runs(left.iter().filter_map(aspect), width)));
            }
            left.retain(|term| aspect(term) == wanted);
        }

        let differ = |aspect: Aspect<'_>| left.iter().any(|term| aspect(term) != aspect(&left[0]));
        let unsaid = [3, 4, 1, 0].into_iter().map(|filter| filters[filter]).find(|(.., aspect)| differ(*aspect));
        match (unsaid, left.first()) {
            (Some((field, _, aspect)), _) => {
                let choices: Vec<String> = runs(left.iter().filter_map(aspect), 1).collect();
                Err(Error::new("missing", field, format!("it is missing, and must be one of: {}", choices.join(", "))))
            }
            (None, Some(&term)) => Ok(term),
            (None, None) => Err(Error::new("not-offered", "years", format!("no term is offered at age {age}"))),
        }
    }
}

/// Whole numbers as "1 to 36, 169 to 180". Each stands for the `width` numbers up to itself.
fn runs(numbers: impl Iterator<Item = u32>, width: u32) -> impl Iterator<Item = String> {
    let mut numbers: Vec<u32> = numbers.collect();
    numbers.sort_unstable();
    let run = |run: &[u32]| match (run[0] + 1 - width, run[run.len() - 1]) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first} to {last}"),
    };
    numbers.chunk_by(|first, second| second - first <= width).map(run).collect::<Vec<_>>().into_iter()
}
