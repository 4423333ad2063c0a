//! What each benefit pays in each year if it falls due: amounts, not expectations.

use serde::Serialize;

use crate::basis::economy::Economy;
use crate::contract::{BenefitKind, Claim, Contract, Flow, Horizon, Stream};
use crate::error::{Error, Result};
use crate::request::{CurveRequest, Policy, Request};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BenefitAmounts {
    /// A plan's in its own order.
    pub benefits: Vec<BenefitByYear>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BenefitByYear {
    pub name: Option<String>,
    pub kind: BenefitKind,
    /// By policy year from the first, as paid: with any indexation, and with premiums returned at the gross premium.
    ///
    /// On a death it is for one at the very start of the year, and for an income the year's total. It is 0 once those
    /// whom it hangs on can no longer be alive.
    pub amounts: Vec<f64>,
}

/// Each benefit's amount in each policy year, for as long as anything can be paid.
pub fn benefit_amounts(request: &Request) -> Result<BenefitAmounts> {
    CurveRequest::from(request).benefit_amounts()
}

impl CurveRequest {
    /// As [`benefit_amounts`].
    pub fn benefit_amounts(&self) -> Result<BenefitAmounts> {
        let policy = Policy::new(self)?;
        let returns_premiums = policy.contract.benefits.iter().any(|benefit| benefit.of_premiums.is_some());
        let premium = if returns_premiums { policy.price()?.0.gross_premium } else { 0.0 };
        policy.benefit_amounts(&|multiple| premium * multiple)
    }
}

impl Policy {
    /// `charged` gives a year's premiums, from their multiple of the yearly premium. A quote rounds them.
    pub(crate) fn benefit_amounts(&self, charged: &dyn Fn(f64) -> f64) -> Result<BenefitAmounts> {
        Amounts::new(self).by_benefit(&self.contract, charged)
    }
}

pub(super) fn finite(amount: f64) -> Result<f64> {
    if amount.is_finite() { Ok(amount) } else { Err(Error::runaway_index()) }
}

/// A policy's amounts as they are paid. Policy years are counted from 0.
pub(crate) struct Amounts {
    economy: Economy,
    pub(super) horizon: Horizon,
    /// The policy years in which anything can be paid.
    pub(super) years: usize,
}

impl Amounts {
    pub(super) fn new(policy: &Policy) -> Self {
        let horizon = Horizon::new(&policy.group, policy.contract.growth(&policy.economy));
        let lives_last = policy.contract.sets_in_play().map(|sets| horizon.of(sets)).fold(0.0, f64::max);
        Self { economy: policy.economy.undiscounted(), horizon, years: policy.years().min(lives_last.ceil() as usize) }
    }

    /// On lives that all last to the contract's end.
    #[cfg(any(feature = "catalogue", feature = "household"))]
    pub(crate) fn if_all_live(contract: &Contract, economy: &Economy) -> Self {
        Self { economy: economy.undiscounted(), horizon: Horizon::ENDLESS, years: contract.term }
    }

    /// `charged` is as for [`Policy::benefit_amounts`].
    pub(crate) fn by_benefit(&self, contract: &Contract, charged: &dyn Fn(f64) -> f64) -> Result<BenefitAmounts> {
        let mut benefits = Vec::new();
        for benefit in &contract.benefits {
            // As scheduled, whether or not those who pay them can still be alive.
            let mut premiums_paid = 0.0;
            let mut by_year = Vec::new();
            for year in 0..self.years {
                premiums_paid += charged(self.while_possible(&contract.premiums, year, f64::INFINITY));
                let can_be_paid = |flow: &&Flow| self.can_be_paid(flow, year);
                let of_cover = benefit.of_cover.iter().find(can_be_paid).map_or(0.0, |flow| self.of(flow, year));
                let returned = benefit.of_premiums.iter().find(can_be_paid);
                let share_returned = returned.map_or(0.0, |flow| flow.schedule().share_of(year));
                by_year
                    .push(finite(of_cover + if share_returned > 0.0 { share_returned * premiums_paid } else { 0.0 })?);
            }
            benefits.push(BenefitByYear { name: benefit.name.clone(), kind: benefit.kind, amounts: by_year });
        }
        Ok(BenefitAmounts { benefits })
    }

    /// Whether those whom it hangs on can still be alive when that year's amount is due.
    fn can_be_paid(&self, flow: &Flow, year: usize) -> bool {
        let sets = match flow {
            Flow::Claim(claim) => claim.trigger.exposed(),
            Flow::Stream(stream) => &stream.amounts,
        };
        (flow.schedule().due_in(year) as f64) < self.horizon.of(sets)
    }

    /// That year's amount, for the survivors who get most.
    fn of(&self, flow: &Flow, year: usize) -> f64 {
        match flow {
            Flow::Claim(claim) => self.on_death(claim, year),
            Flow::Stream(stream) => {
                stream.amounts.largest() * self.while_possible(stream, stream.schedule.due_in(year), f64::INFINITY)
            }
        }
    }

    /// For a death at the very start of the year.
    pub(crate) fn on_death(&self, claim: &Claim, year: usize) -> f64 {
        if claim.months_covered(year) == 0 {
            return 0.0;
        }
        let paid_at = claim.paid_at(year, year as f64 + 1.0 / 12.0, year as f64);
        claim.amount(year, 0) * self.economy.value(claim.indexation, year, paid_at, 0.0)
    }

    /// The year's total per 1 of the stream's amounts, or 0 if the year starts at `end` or later.
    pub(super) fn while_possible(&self, stream: &Stream, year: usize, end: f64) -> f64 {
        let is_due = (year as f64) < end && stream.schedule.at(year) > 0.0;
        if is_due { stream.year_certain(year, &self.economy) } else { 0.0 }
    }
}
