//! What a contract pays if certain people die in a certain year, and the others live on.

use serde::{Deserialize, Serialize};

use crate::basis::discount::Interest;
use crate::basis::economy::Economy;
use crate::basis::expenses::Expenses;
use crate::contract::products::Product;
use crate::contract::{
    BenefitKind, CheckedBenefit, Contract, Flow, Frequency, LIFELONG, Leg, MAX_YEARS, Premiums, Stream,
};
use crate::dependence::{MAX_LIVES, Set, everyone, set_of};
use crate::error::{Error, Result, amount, check_list, within};
use crate::valuation::Amounts;

/// It needs no ages and no basis, since nothing in it is weighted by a chance.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Scenario {
    pub product: Product,
    #[serde(default)]
    pub premiums: Premiums,
    /// A year's, for benefits that return premiums.
    pub premium: f64,
    /// For benefits that follow it.
    #[serde(default)]
    pub inflation: f64,
    /// A flag for each life. Those who are not alive die together, just as the policy year `year` begins.
    pub alive: Vec<bool>,
    /// From 1.
    pub year: u32,
}

impl Scenario {
    /// With the usual premiums, and no inflation.
    pub fn new(product: Product, premium: f64, alive: Vec<bool>, year: u32) -> Self {
        Self { product, premiums: Premiums::default(), premium, inflation: 0.0, alive, year }
    }
}

/// One benefit that is paid, as it is paid.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Payout {
    pub kind: BenefitKind,
    /// The first payment. For an income it is one instalment, or a year's if that is continuous.
    pub amount: f64,
    /// Of an income's instalments.
    pub frequency: Frequency,
    /// The first and last policy years that it is paid for.
    pub from: u32,
    /// Null for life, as `total` is.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub to: Option<u32>,
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub total: Option<f64>,
}

/// Each benefit that is paid from the scenario's year on, in the contract's order.
pub fn payouts(scenario: &Scenario) -> Result<Vec<Payout>> {
    let Scenario { ref product, premiums, premium, inflation, ref alive, year } = *scenario;
    let lives = check_list("alive", alive.len(), MAX_LIVES)?;
    let as_paid = Economy::new(&Interest::from(0.0), inflation)?;
    let contract = Contract::new(product, premiums, Expenses::default(), lives, &as_paid)?;
    let deaths = Deaths {
        amounts: Amounts::if_all_live(&contract, &as_paid),
        as_paid,
        premium: amount("premium", premium)?,
        before: everyone(lives),
        after: set_of(alive.iter().copied()),
        year: within("year", year.into(), 1.0, MAX_YEARS.into())? as usize - 1,
    };
    let payouts: Vec<_> = contract.benefits.iter().filter_map(|benefit| deaths.payout(benefit)).collect();
    if payouts.iter().any(|payout| !(payout.amount + payout.total.unwrap_or(0.0)).is_finite()) {
        return Err(Error::new("too-extreme", "inflation", "indexed amounts would grow past any number: use less"));
    }
    Ok(payouts)
}

/// Policy years are counted from 0 here.
struct Deaths {
    amounts: Amounts,
    as_paid: Economy,
    premium: f64,
    before: Set,
    after: Set,
    year: usize,
}

impl Deaths {
    fn payout(&self, benefit: &CheckedBenefit) -> Option<Payout> {
        let streams = || benefit.flows().filter_map(Flow::stream);
        let paid_in = |year: usize| benefit.flows().map(|flow| self.paid(flow, year)).sum::<f64>();
        // A contract with a term ends by twice the longest: a deferral, and then the term.
        let last_year = if streams().next().is_some() { 2 * MAX_YEARS as usize } else { self.year };
        let paying: Vec<usize> = (self.year..=last_year).filter(|&year| paid_in(year) > 0.0).collect();
        let (&first, &last) = (paying.first()?, paying.last()?);

        let frequency = streams().next().map_or(Frequency::Yearly, |stream| stream.frequency);
        let ends = streams().all(|stream| stream.schedule.until() != LIFELONG);
        Some(Payout {
            kind: benefit.kind,
            amount: paid_in(first) / frequency.per_year().unwrap_or(1) as f64,
            frequency,
            from: first as u32 + 1,
            to: ends.then_some(last as u32 + 1),
            total: ends.then(|| paying.iter().map(|&year| paid_in(year)).sum()),
        })
    }

    fn paid(&self, flow: &Flow, year: usize) -> f64 {
        let unit = |leg: Leg| if leg == Leg::Refunds { self.premium } else { 1.0 };
        match flow {
            Flow::Claim(claim) if year == self.year && claim.trigger.is_set_off(self.before, self.after) => {
                unit(claim.leg) * self.amounts.on_death(claim, year)
            }
            Flow::Stream(stream) if self.goes_on(stream) && stream.schedule.at(stream.schedule.due_in(year)) > 0.0 => {
                let total = stream.year_certain(stream.schedule.due_in(year), &self.as_paid);
                unit(stream.leg) * stream.amounts[self.after] * total
            }
            Flow::Claim(_) | Flow::Stream(_) => 0.0,
        }
    }

    /// The family plan's income goes only to those who were left by the end of its term.
    fn goes_on(&self, stream: &Stream) -> bool {
        stream.amounts[self.after] > 0.0 && !(stream.ends_at_next_death && self.year >= stream.schedule.from())
    }
}
