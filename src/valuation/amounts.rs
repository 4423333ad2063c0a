//! What each benefit pays in each year if it falls due: amounts, not expectations.

use serde::Serialize;

use crate::basis::economy::Economy;
use crate::contract::{BenefitKind, CheckedBenefit, Claim, Flow, Horizon, Stream};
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
        let amounts = Amounts::new(&policy);
        let returns_premiums = policy.contract.benefits.iter().any(|benefit| benefit.of_premiums.is_some());
        let premium = if returns_premiums { policy.price()?.0.gross_premium } else { 0.0 };
        let by_year = |benefit: &CheckedBenefit| {
            let amount = |year: usize| {
                let [of_cover, per_premium] = amounts.parts(benefit, year);
                finite(of_cover + premium * per_premium)
            };
            let amounts = (0..amounts.years).map(amount).collect::<Result<_>>()?;
            Ok(BenefitByYear { name: benefit.name.clone(), kind: benefit.kind, amounts })
        };
        Ok(BenefitAmounts { benefits: policy.contract.benefits.iter().map(by_year).collect::<Result<_>>()? })
    }

    /// For a quote, whose premiums are rounded: each benefit's amounts by year, with `paid[k]` as the premiums of the
    /// first k + 1 years, and the sets of survivors that it goes to.
    pub(crate) fn benefit_amounts_given(
        &self,
        paid: &[f64],
    ) -> Result<Vec<(BenefitByYear, Vec<crate::dependence::Set>)>> {
        let policy = Policy::new(self)?;
        let amounts = Amounts::new(&policy);
        let mut paid_per_premium = Vec::new();
        for year in 0..paid.len() {
            let before = paid_per_premium.last().copied().unwrap_or(0.0);
            paid_per_premium.push(before + policy.contract.premiums.year_certain(year, &amounts.economy));
        }
        let by_year = |benefit: &CheckedBenefit| {
            let amount = |year: usize| {
                let [of_cover, per_premium] = amounts.parts(benefit, year);
                finite(of_cover + per_premium / paid_per_premium[year] * paid[year])
            };
            let amounts = (0..paid.len()).map(amount).collect::<Result<_>>()?;
            let sets = benefit.flows().find_map(Flow::stream).map(|stream| stream.amounts.paid().collect());
            Ok((BenefitByYear { name: benefit.name.clone(), kind: benefit.kind, amounts }, sets.unwrap_or_default()))
        };
        policy.contract.benefits.iter().map(by_year).collect()
    }
}

pub(super) fn finite(amount: f64) -> Result<f64> {
    if amount.is_finite() { Ok(amount) } else { Err(Error::runaway_index()) }
}

/// A policy's amounts as they are paid. Policy years are counted from 0.
pub(super) struct Amounts {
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

    /// A benefit's `ofCover` part, and its `ofPremiums` part per 1 of yearly premium.
    fn parts(&self, benefit: &CheckedBenefit, year: usize) -> [f64; 2] {
        [&benefit.of_cover, &benefit.of_premiums].map(|part| match part {
            None => 0.0,
            Some(Flow::Claim(claim)) if year as f64 >= self.horizon.of(claim.trigger.exposed()) => 0.0,
            Some(Flow::Claim(claim)) => self.on_death(claim, year),
            Some(Flow::Stream(stream)) if benefit.kind == BenefitKind::Survival => self.largest(stream, year + 1),
            Some(Flow::Stream(stream)) => self.largest(stream, year),
        })
    }

    fn largest(&self, stream: &Stream, year: usize) -> f64 {
        stream.amounts.largest() * self.while_possible(stream, year, self.horizon.of(&stream.amounts))
    }

    /// For a death at the very start of the year.
    pub(super) fn on_death(&self, claim: &Claim, year: usize) -> f64 {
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
