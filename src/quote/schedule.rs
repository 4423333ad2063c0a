//! A quote year by year: what is paid in, and what each event would pay out.

use serde::Serialize;

use super::premium::Mode;
use super::{NamedBasis, QuoteRequest};
use crate::contract::products::Product;
use crate::contract::{BenefitKind, Flow};
use crate::dependence::set_of;
use crate::error::Result;
use crate::request::{CurveRequest, Policy};
use crate::valuation::ScheduleYear;

/// The table of an illustration. Nothing in it is discounted or weighted by a chance.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct QuoteSchedule {
    /// Those that pay in some year.
    pub events: Vec<BenefitEvent>,
    /// For a plan, which has an event for each benefit: the index of the benefit behind each.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub benefit_indices: Option<Vec<usize>>,
    pub years: Vec<QuoteYear>,
}

/// What makes a policy pay.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BenefitEvent {
    /// The insured event happens in the year. For a mortgage, in its first month.
    Claim,
    /// A first death in the year returns the premiums.
    Refund,
    /// The policy reaches the year's end intact; or in a plan, a survival benefit's condition holds then.
    Maturity,
    /// Exactly one of `sets`, each a flag per life, is alive. They all get the same income.
    Income { sets: Vec<Vec<bool>> },
}

/// One policy year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct QuoteYear {
    /// From 1.
    pub year: u32,
    /// At the year's start.
    pub ages: Vec<f64>,
    /// The year's payments in the chosen mode.
    pub premium: f64,
    /// Up to the year's end, if no premium has stopped.
    pub total_paid: f64,
    /// One per event.
    pub benefits: Vec<f64>,
}

/// The premiums of [`quote`](super::quote) beside the benefits, until nothing more can be paid.
pub fn quote_schedule(request: &QuoteRequest, named: &NamedBasis) -> Result<QuoteSchedule> {
    let mut request = request.admitted(named)?;
    let mode = Mode::take(&mut request, &named.rules);
    let policy = Policy::new(&CurveRequest::from(&request))?;
    let first_payment = mode.quote(&policy.price()?.0, &named.rules).premium;
    let schedule = policy.benefit_schedule()?.years;

    // A payment that has risen with inflation is rounded as the first was.
    let rounding = named.rules.premium_rounding;
    let charged = |multiple: f64| rounding.total(rounding.premium(first_payment * multiple) * mode.payments());
    let premiums: Vec<f64> = schedule.iter().map(|year| charged(year.premium)).collect();
    let mut paid = 0.0;
    let mut totals = Vec::new();
    for premium in &premiums {
        paid = rounding.total(paid + premium);
        totals.push(paid);
    }

    let is_plan = matches!(request.product, Product::Plan(_));
    let columns =
        if is_plan { by_benefit(&policy, &charged)? } else { by_event(&schedule, &totals, request.lives.len()) };
    let pays = |(_, (_, amounts)): &(usize, Column)| amounts.iter().any(|&amount| amount > 0.0);
    let (indices, columns): (Vec<usize>, Vec<Column>) = columns.into_iter().enumerate().filter(pays).unzip();

    let year = |index: usize| QuoteYear {
        year: schedule[index].year,
        ages: request.lives.iter().map(|life| life.age + index as f64).collect(),
        premium: premiums[index],
        total_paid: totals[index],
        benefits: columns.iter().map(|(_, amounts)| amounts[index]).collect(),
    };
    let years = (0..schedule.len()).map(year).collect();
    let events = columns.into_iter().map(|(event, _)| event).collect();
    Ok(QuoteSchedule { events, benefit_indices: is_plan.then_some(indices), years })
}

/// An event, and what it pays in each year.
type Column = (BenefitEvent, Vec<f64>);

/// A column for each of a plan's benefits, with premiums returned as they are `charged`.
fn by_benefit(policy: &Policy, charged: &dyn Fn(f64) -> f64) -> Result<Vec<Column>> {
    let lives = policy.group.size();
    let mut columns = Vec::new();
    for (benefit, checked) in policy.benefit_amounts(charged)?.benefits.into_iter().zip(&policy.contract.benefits) {
        let event = match benefit.kind {
            BenefitKind::Death | BenefitKind::Loan => BenefitEvent::Claim,
            BenefitKind::Survival => BenefitEvent::Maturity,
            BenefitKind::Income => {
                let sets = survivor_sets(lives).chain([vec![false; lives]]);
                let income = checked.flows().find_map(Flow::stream);
                let is_paid = |alive: &Vec<bool>| {
                    income.is_some_and(|income| income.amounts[set_of(alive.iter().copied())] > 0.0)
                };
                BenefitEvent::Income { sets: sets.filter(is_paid).collect() }
            }
        };
        columns.push((event, benefit.amounts));
    }
    Ok(columns)
}

/// A column for the claim, the refund, the maturity, and each distinct income.
fn by_event(schedule: &[ScheduleYear], paid: &[f64], lives: usize) -> Vec<Column> {
    let refunds = schedule.iter().zip(paid).map(|(year, &paid)| if year.refund > 0.0 { paid } else { 0.0 });
    let mut columns: Vec<Column> = vec![
        (BenefitEvent::Claim, schedule.iter().map(|year| year.claim).collect()),
        (BenefitEvent::Refund, refunds.collect()),
        (BenefitEvent::Maturity, schedule.iter().map(|year| year.maturity).collect()),
    ];
    for alive in survivor_sets(lives) {
        let income =
            |year: &ScheduleYear| year.incomes.iter().find(|set| set.alive == alive).map_or(0.0, |set| set.income);
        let amounts: Vec<f64> = schedule.iter().map(income).collect();
        match columns.iter_mut().skip(3).find(|(_, other)| *other == amounts) {
            Some((BenefitEvent::Income { sets }, _)) => sets.push(alive),
            _ => columns.push((BenefitEvent::Income { sets: vec![alive] }, amounts)),
        }
    }
    columns
}

/// Every set with someone alive: the largest first, and then in the order of the lives.
fn survivor_sets(lives: usize) -> impl Iterator<Item = Vec<bool>> {
    let of_size = move |size: usize| (1..1_usize << lives).rev().filter(move |set| set.count_ones() as usize == size);
    (1..=lives).rev().flat_map(of_size).map(move |set| (0..lives).rev().map(|bit| set >> bit & 1 == 1).collect())
}
