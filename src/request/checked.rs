//! A request, checked once and turned into values that are valid by construction.

use super::{CurveBasis, CurveRequest};
use crate::basis::economy::Economy;
use crate::basis::expenses::Expenses;
use crate::basis::mortality::{FractionalAges, Rating, Source, Survival};
use crate::contract::products::Product;
use crate::contract::{Contract, Horizon};
use crate::dependence::{Accidents, Group, Link, MAX_LIVES};
use crate::error::{Error, Result};

/// A request apart from its ages and its product, which a rate book varies.
pub(crate) struct CheckedRequest<'a> {
    pub(crate) written: &'a CurveRequest,
    pub(crate) lives: Vec<Insured<'a>>,
    pub(crate) basis: CheckedBasis,
}

/// One life, at any age.
pub(crate) struct Insured<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) rating: Rating,
}

/// All but the mortality, which each life has its own part of.
pub(crate) struct CheckedBasis {
    pub(crate) economy: Economy,
    pub(crate) link: Link,
    pub(crate) accidents: Accidents,
    pub(crate) expenses: Expenses,
    pub(crate) fractional_ages: FractionalAges,
}

/// Checks what can be checked without lives, taking there to be two. Faults have paths below `basis`.
pub(crate) fn check_basis(basis: &CurveBasis) -> Result<()> {
    CheckedBasis::new(basis, 2).map(drop)
}

/// The same for that many lives.
#[cfg(feature = "catalogue")]
pub(crate) fn check_basis_for(basis: &CurveBasis, lives: usize) -> Result<()> {
    CheckedBasis::new(basis, lives).map(drop)
}

impl CheckedBasis {
    fn new(basis: &CurveBasis, lives: usize) -> Result<Self> {
        let CurveBasis { ref mortality, fractional_ages, ref interest, inflation, dependence, shock, expenses } =
            *basis;
        mortality.kind().check().map_err(|fault| fault.under("mortality"))?;
        Ok(Self {
            economy: Economy::new(interest, inflation)?,
            link: Link::new(dependence, lives).map_err(|fault| fault.under("dependence"))?,
            accidents: Accidents::new(shock).map_err(|fault| fault.under("shock"))?,
            expenses: expenses.unwrap_or_default().checked().map_err(|fault| fault.under("expenses"))?,
            fractional_ages,
        })
    }

    pub(crate) fn has_expenses(&self) -> bool {
        self.expenses != Expenses::default()
    }
}

impl<'a> CheckedRequest<'a> {
    pub(crate) fn new(written: &'a CurveRequest) -> Result<Self> {
        let count = written.lives.len();
        if !(1..=MAX_LIVES).contains(&count) {
            let message = format!("got {count} lives, but it must have from 1 to {MAX_LIVES}");
            let fault = Error::new("out-of-range", "lives", message);
            return Err(fault.with("value", count as f64).with("min", 1.0).with("max", MAX_LIVES as f64));
        }
        let basis = CheckedBasis::new(&written.basis, count).map_err(|fault| fault.under("basis"))?;
        let mut checked = Self { written, lives: Vec::with_capacity(count), basis };
        for (index, life) in written.lives.iter().enumerate() {
            let source = match &life.mortality {
                Some(own) => own.kind().check().and_then(|()| own.kind().source(life.sex)),
                None => written.basis.mortality.kind().source(life.sex),
            };
            let source = source.map_err(|fault| fault.under(&checked.mortality_field(index)))?;
            let rating = life.rating.unwrap_or_default();
            rating.check(source).map_err(|fault| fault.at(index).under("lives"))?;
            checked.lives.push(Insured { source, rating });
        }
        Ok(checked)
    }

    fn mortality_field(&self, life: usize) -> String {
        match self.written.lives[life].mortality {
            Some(_) => format!("lives[{life}].mortality"),
            None => "basis.mortality".into(),
        }
    }

    /// One life's survival from `age`, and the hazard before it if a copula runs from birth.
    pub(crate) fn life(&self, index: usize, age: f64) -> Result<(Survival, f64)> {
        let Insured { source, rating } = self.lives[index];
        let between = self.basis.fractional_ages;
        let hazard_before = || match self.basis.link.is_from_birth() {
            true => Survival::hazard_before_issue(source, age, rating, between),
            false => Ok(0.0),
        };
        let life = Survival::new(source, age, rating, between).and_then(|survival| Ok((survival, hazard_before()?)));
        life.map_err(|fault| fault.at(index).under("lives"))
    }

    /// Of what [`Self::life`] gave.
    pub(crate) fn group(&self, lives: &mut dyn Iterator<Item = Result<(Survival, f64)>>) -> Result<Group> {
        let (lives, before) = lives.collect::<Result<_>>()?;
        Group::new(lives, before, self.basis.link, self.basis.accidents)
    }

    pub(crate) fn own_group(&self) -> Result<Group> {
        self.group(&mut self.written.lives.iter().enumerate().map(|(index, life)| self.life(index, life.age)))
    }

    pub(crate) fn contract(&self, product: &Product) -> Result<Contract> {
        Contract::new(product, self.written.premiums, self.basis.expenses, self.lives.len(), &self.basis.economy)
    }

    /// The last moment at which anything can fall due, if every life's rates reach it.
    pub(crate) fn last_moment(&self, group: &Group, contract: &Contract) -> Result<f64> {
        let economy = &self.basis.economy;
        let horizon = Horizon::new(group, contract.growth(economy));
        let last_moment = contract.last_moment(&horizon);
        // A fractional age loses a few bits when it is split into years and a part.
        if let Some(life) = group.lives.iter().position(|life| life.known_until + 1e-12 < last_moment) {
            let known = group.lives[life].known_until;
            let needed =
                if last_moment.is_finite() { format!("for {last_moment:.2} years") } else { "for life".into() };
            let message = format!(
                "the contract needs rates {needed}, but those of lives[{life}] run out after {known:.2} years: \
                 shorten the contract, or close the table with a rate of 1"
            );
            let fault = Error::new("table-ends", &self.mortality_field(life), message);
            return Err(fault.with("value", last_moment).with("max", known).with("life", life as f64));
        }
        if let Some(life) = (0..group.size()).find(|&life| last_moment.min(horizon.of_life(life)).is_infinite()) {
            let message = "under this law, interest and growth, payments thousands of years from now would still count: \
                           change one of those, or give the contract a term";
            return Err(Error::new("too-much-work", &self.mortality_field(life), message));
        }
        economy.discount.check_yield_to(last_moment.ceil().max(1.0)).map_err(|fault| fault.under("basis.interest"))?;
        Ok(last_moment)
    }
}
