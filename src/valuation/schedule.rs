//! What is paid in each year on each event, with all benefits together: amounts, not expectations.

use serde::Serialize;

use super::amounts::{Amounts, finite};
use crate::contract::products::SurvivorIncome;
use crate::contract::{BenefitKind, Flow, Leg, Stream};
use crate::dependence::{everyone, flags};
use crate::error::Result;
use crate::request::{CurveRequest, Policy, Request};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct BenefitSchedule {
    pub years: Vec<ScheduleYear>,
}

/// Amounts as they are paid: with any indexation, and not discounted.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ScheduleYear {
    /// The policy year, from 1.
    pub year: u32,
    /// The year's premiums, per 1 of yearly premium.
    pub premium: f64,
    /// Paid on a death at the very start of the year. For a plan, the total of all its death and loan benefits.
    pub claim: f64,
    /// The premiums that are returned on such a death, per 1 of yearly premium.
    pub refund: f64,
    /// Paid at the year's end if all are alive. Any premiums that it returns are at the gross premium.
    pub maturity: f64,
    /// The year's total for each set of survivors that gets one, with any survival benefit that waits for a death.
    pub incomes: Vec<SurvivorIncome>,
}

/// Year by year, what the contract asks and what it pays on each event, for as long as the lives can last.
pub fn benefit_schedule(request: &Request) -> Result<BenefitSchedule> {
    CurveRequest::from(request).benefit_schedule()
}

impl CurveRequest {
    /// As [`benefit_schedule`].
    pub fn benefit_schedule(&self) -> Result<BenefitSchedule> {
        Policy::new(self)?.benefit_schedule()
    }
}

impl Policy {
    pub(crate) fn benefit_schedule(&self) -> Result<BenefitSchedule> {
        let needs_premium = self.contract.streams().any(|stream| stream.leg == Leg::Refunds);
        let mut columns = Columns {
            policy: self,
            amounts: Amounts::new(self),
            premium: if needs_premium { self.price()?.0.gross_premium } else { 0.0 },
            maturities: Vec::new(),
            incomes: Vec::new(),
        };
        for benefit in &self.contract.benefits {
            for stream in benefit.flows().filter_map(Flow::stream) {
                let is_paid_if_all_live = stream.amounts[everyone(self.group.size())] > 0.0;
                match benefit.kind == BenefitKind::Survival && is_paid_if_all_live {
                    true => columns.maturities.push(stream),
                    false => columns.incomes.push(stream),
                }
            }
        }
        let mut years = Vec::new();
        for year in 0..columns.amounts.years {
            years.push(columns.row(year)?);
        }
        Ok(BenefitSchedule { years })
    }
}

/// A policy's benefits, sorted into the schedule's columns. Policy years are counted from 0.
struct Columns<'a> {
    policy: &'a Policy,
    amounts: Amounts,
    /// The yearly premium, if a survival benefit returns any.
    premium: f64,
    maturities: Vec<&'a Stream>,
    incomes: Vec<&'a Stream>,
}

impl Columns<'_> {
    fn row(&self, year: usize) -> Result<ScheduleYear> {
        let contract = &self.policy.contract;
        let on_death = |leg: Leg| {
            let claims = contract.claims().filter(|claim| claim.leg == leg);
            claims.fold(0.0, |sum, claim| sum + self.amounts.on_death(claim, year))
        };
        let maturity = |stream: &Stream| stream.amounts.largest() * self.total(stream, year, self.end_of(stream));
        Ok(ScheduleYear {
            year: year as u32 + 1,
            premium: finite(self.total(&contract.premiums, year, self.end_of(&contract.premiums)))?,
            claim: finite(on_death(Leg::Claims))?,
            refund: finite(on_death(Leg::Refunds))?,
            maturity: finite(self.maturities.iter().fold(0.0, |sum, stream| sum + maturity(stream)))?,
            incomes: self.incomes_in(year)?,
        })
    }

    /// Each set's income is shown for as long as anyone can draw one, so that the column has no gaps.
    fn incomes_in(&self, year: usize) -> Result<Vec<SurvivorIncome>> {
        let lives = self.policy.group.size();
        let end = self.incomes.iter().map(|stream| self.end_of(stream)).fold(0.0, f64::max);
        let mut by_set = vec![None; 1 << lives];
        for stream in self.incomes.iter().filter(|stream| stream.schedule.at(stream.schedule.due_in(year)) > 0.0) {
            let total = self.total(stream, year, end);
            stream.amounts.paid().for_each(|set| *by_set[set].get_or_insert(0.0) += total * stream.amounts[set]);
        }
        let mut incomes = Vec::new();
        for (set, income) in by_set.into_iter().enumerate().rev() {
            if let Some(income) = income {
                incomes.push(SurvivorIncome { alive: flags(set, lives), income: finite(income)? });
            }
        }
        Ok(incomes)
    }

    fn end_of(&self, stream: &Stream) -> f64 {
        self.amounts.horizon.of(&stream.amounts)
    }

    /// What a stream pays for the policy year, per 1 of its amounts, if that is due before `end`.
    fn total(&self, stream: &Stream, year: usize, end: f64) -> f64 {
        let unit = if stream.leg == Leg::Refunds { self.premium } else { 1.0 };
        unit * self.amounts.while_possible(stream, stream.schedule.due_in(year), end)
    }
}
