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

/// A stream of benefits, as the schedule shows it.
struct Payment<'a> {
    stream: &'a Stream,
    /// 1 for a survival benefit, which is due as the next year begins.
    years_late: usize,
    /// The premium, if the stream is per 1 of that; otherwise 1.
    unit: f64,
}

impl CurveRequest {
    /// As [`benefit_schedule`].
    pub fn benefit_schedule(&self) -> Result<BenefitSchedule> {
        let policy = Policy::new(self)?;
        let (contract, lives) = (&policy.contract, policy.group.size());
        let amounts = Amounts::new(&policy);
        let needs_premium = contract.streams().any(|stream| stream.leg == Leg::Refunds);
        let premium = if needs_premium { policy.price()?.0.gross_premium } else { 0.0 };

        let (mut maturities, mut incomes) = (Vec::new(), Vec::new());
        for benefit in &contract.benefits {
            for stream in benefit.flows().filter_map(Flow::stream) {
                let is_survival = benefit.kind == BenefitKind::Survival;
                let unit = if stream.leg == Leg::Refunds { premium } else { 1.0 };
                let payment = Payment { stream, years_late: is_survival.into(), unit };
                let list =
                    if is_survival && stream.amounts[everyone(lives)] > 0.0 { &mut maturities } else { &mut incomes };
                list.push(payment);
            }
        }
        let end_of = |stream: &Stream| amounts.horizon.of(&stream.amounts);
        let incomes_end = incomes.iter().map(|income| end_of(income.stream)).fold(0.0, f64::max);
        let total = |payment: &Payment<'_>, year: usize, end: f64| {
            payment.unit * amounts.while_possible(payment.stream, year + payment.years_late, end)
        };

        let row = |year: usize| {
            let on_death = |leg: Leg| {
                let claims = contract.claims().filter(|claim| claim.leg == leg);
                finite(claims.fold(0.0, |sum, claim| sum + amounts.on_death(claim, year)))
            };
            let maturity = maturities.iter().fold(0.0, |sum, maturity| {
                sum + maturity.stream.amounts.largest() * total(maturity, year, end_of(maturity.stream))
            });
            let running = incomes.iter().filter(|income| income.stream.schedule.at(year + income.years_late) > 0.0);
            let running: Vec<_> = running.map(|income| (income.stream, total(income, year, incomes_end))).collect();
            let mut incomes = Vec::new();
            for set in (0..=everyone(lives)).rev() {
                if running.iter().any(|(stream, _)| stream.amounts[set] > 0.0) {
                    let income = running.iter().map(|(stream, total)| total * stream.amounts[set]).sum();
                    incomes.push(SurvivorIncome { alive: flags(set, lives), income: finite(income)? });
                }
            }
            Ok(ScheduleYear {
                year: year as u32 + 1,
                premium: finite(amounts.while_possible(&contract.premiums, year, end_of(&contract.premiums)))?,
                claim: on_death(Leg::Claims)?,
                refund: on_death(Leg::Refunds)?,
                maturity: finite(maturity)?,
                incomes,
            })
        };
        Ok(BenefitSchedule { years: (0..amounts.years).map(row).collect::<Result<_>>()? })
    }
}
