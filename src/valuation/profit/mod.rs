//! What a policy is expected to earn its insurer, year by year.

mod held;
mod lapses;
mod measures;
mod options;

use serde::Serialize;

pub use self::options::{Acquisition, ProfitOptions, ProfitTarget, ReserveBasis, Stress};

use self::held::Held;
use self::lapses::{Lapses, needs_all_alive};
use self::options::LEAST_PREMIUM;
use super::amounts::finite;
use super::cash_values::in_year;
use super::reserves::LESS_WORK;
use crate::basis::economy::Economy;
use crate::contract::{BenefitKind, Leg, Legs};
use crate::error::{Error, Result};
use crate::numerics::bisect;
use crate::projection::duration;
use crate::request::{CurveRequest, Policy, Request};

/// Of the premium. A smaller profit has no sign.
const NOISE: f64 = 1e-9;
/// A margin that needs more than this multiple of the contract's largest amount is out of reach.
const DEAREST: f64 = 1e6;

/// All is for each policy sold.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct ProfitTest {
    /// A year's, as tested.
    pub premium: f64,
    /// The profit at the end of each year. Year 0 is before issue.
    pub signature: Vec<f64>,
    pub npv: f64,
    /// `npv` over the premiums' value at the risk rate.
    pub margin: f64,
    /// Null unless the signature changes sign exactly once.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub irr: Option<f64>,
    /// The first year from which the discounted profits so far stay at or above 0.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub payback: Option<u32>,
    pub years: Vec<ProfitYear>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProfitYear {
    /// From 0.
    pub year: u32,
    pub parts: ProfitParts,
    /// Held at the year's end, after lapses.
    pub reserve: f64,
    /// The share that is then in force with all alive.
    pub all_alive: f64,
}

/// Expected amounts as they are paid, which add up to the year's profit. What the insurer pays is negative.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ProfitParts {
    pub premiums: f64,
    /// The options' own.
    pub commission: f64,
    /// The basis's; and in year 0, acquisition.
    pub expenses: f64,
    /// Benefits on a death.
    pub claims: f64,
    /// Survival benefits and incomes.
    pub payments: f64,
    pub cash_values: f64,
    /// On the opening reserve, and on each flow from its date.
    pub interest: f64,
    /// The opening reserve less the closing one.
    pub reserve_released: f64,
}

/// The profit signature of a policy, with the request's basis as what is expected to happen.
pub fn profit_test(request: &Request, options: &ProfitOptions) -> Result<ProfitTest> {
    CurveRequest::from(request).profit_test(options)
}

impl CurveRequest {
    /// As [`profit_test`].
    pub fn profit_test(&self, options: &ProfitOptions) -> Result<ProfitTest> {
        options.check()?;
        duration::check(self.seconds_of_profit_test(options)?, "lives", LESS_WORK)?;
        let expected = Expected::new(self, options)?;
        let premium = match (options.premium, options.target) {
            (Some(premium), _) => premium,
            (None, Some(ProfitTarget { margin })) => expected.premium_for(margin)?,
            (None, None) => self.price()?.gross_premium,
        };
        if premium < LEAST_PREMIUM {
            return Err(Error::new("missing", "premium", "this contract costs nothing, so it must be given"));
        }
        expected.tested_at(premium)
    }

    /// About how long it will take.
    pub(crate) fn seconds_of_profit_test(&self, options: &ProfitOptions) -> Result<f64> {
        let policy = Policy::new(self)?;
        policy.check_not_family("profit test")?;
        let lapsing = (1..policy.years()).filter(|&year| by_year(&options.lapses, year) > 0.0).count() as f64;
        // Each year's lapses take the later years again: for the chances, and perhaps for three sets of flows.
        let again = if policy.group.link.is_memoryless() || needs_all_alive(&policy.contract) { 1.0 } else { 4.0 };
        let reserves = options.reserves.as_ref().map(|reserves| reserves.policy(self)).transpose()?;
        Ok((6.0 + again * lapsing / 2.0) * policy.job().price().plain
            + reserves.map_or(0.0, |policy| policy.seconds_of_reserves()))
    }
}

/// As [`in_year`], and 0 for an empty list.
fn by_year(list: &[f64], year: usize) -> f64 {
    if list.is_empty() { 0.0 } else { in_year(list, year) }
}

/// A policy year's flows, at any premium.
struct Year {
    /// All but its survival benefits: as they are paid, and as values at the year's end.
    paid: Legs,
    accrued: Legs,
    /// Due at its end.
    survival: Legs,
    cash_values: f64,
    commission: f64,
    interest_rate: f64,
}

/// All that does not depend on the premium.
struct Expected<'a> {
    options: &'a ProfitOptions,
    years: Vec<Year>,
    /// By time from 0.
    all_alive: Vec<f64>,
    held: Held,
    /// Of acquisition, apart from its share of the premium.
    acquisition: f64,
    /// The value at the risk rate of 1 a year of premium.
    premium_annuity: f64,
    largest_amount: f64,
}

impl<'a> Expected<'a> {
    fn new(request: &CurveRequest, options: &'a ProfitOptions) -> Result<Self> {
        let ProfitOptions { stress, acquisition, .. } = *options;
        let mut policy = Policy::new(&stress.applied_to(request)?)?;
        let digits = policy.values()?.1;
        let lapses = Lapses::new(&policy, digits, |year| (stress.lapses * by_year(&options.lapses, year)).min(1.0));
        let held = match &options.reserves {
            Some(reserves) => Held::new(&reserves.policy(request)?, reserves.kind, &lapses.in_force)?,
            None => Held::default(),
        };
        let largest_amount = policy.contract.largest_amount();
        let acquisition = acquisition.fixed + acquisition.of_sum_assured * policy.contract.expense_base.1;

        // The projection counts a survival benefit with the year that follows it, and so after the lapses.
        let survival_at = |time: usize| {
            let mut due = Legs::default();
            for (set, &chance) in lapses.in_force[time].before_lapses.iter().enumerate() {
                due.add(&policy.survival_benefits_due(time, set), chance);
            }
            due
        };
        let survival: Vec<Legs> = (1..=policy.years()).map(survival_at).collect();
        policy.contract.benefits.retain(|benefit| benefit.kind != BenefitKind::Survival);

        let Policy { contract, economy, .. } = &policy;
        let [paid, valued] = [&economy.undiscounted(), economy].map(|economy| lapses.flows(&policy, economy));
        let year = |past: usize| {
            let inflated = (options.expense_inflation.ln_1p() * past as f64).exp_m1();
            let [paid, accrued] = [(paid[past], 1.0), (valued[past], economy.discount.value(0.0, past as f64 + 1.0))]
                .map(|(legs, discount)| {
                    let mut legs = Legs(legs.0.map(|leg| leg / discount));
                    legs[Leg::Expenses] *= stress.expenses * (1.0 + contract.fixed_share_of_expenses(past) * inflated);
                    legs[Leg::Commission] *= stress.expenses;
                    legs
                });
            Year {
                paid,
                accrued,
                survival: survival[past],
                cash_values: lapses.at(past + 1) * options.cash_values.get(past).unwrap_or(&0.0),
                commission: by_year(&options.commission, past + 1),
                interest_rate: economy.discount.force(past).exp_m1(),
            }
        };
        let years = (0..policy.years()).map(year).collect();

        policy.contract.keep_only_premiums();
        let at_risk_rate = Economy::new(&options.risk_rate.into(), request.basis.inflation)?;
        let premium_annuity: f64 = lapses.flows(&policy, &at_risk_rate).iter().map(|legs| legs[Leg::Premiums]).sum();
        if premium_annuity <= 0.0 {
            return Err(Error::new("too-extreme", "basis", "on this basis nobody lives to pay any premium"));
        }
        let all_alive = lapses.in_force.iter().map(|it| it.after_lapses[it.after_lapses.len() - 1].max(0.0)).collect();
        Ok(Self { options, years, all_alive, held, acquisition, premium_annuity, largest_amount })
    }

    fn parts(&self, year: usize, premium: f64) -> ProfitParts {
        // Subtracting from 0 gives no −0.
        let outgo = |amount: f64| 0.0 - amount;
        let closing = self.held.at(year, premium);
        let Some(past) = year.checked_sub(1) else {
            let ProfitOptions { acquisition, stress, .. } = self.options;
            let expenses = outgo(stress.expenses * (self.acquisition + acquisition.of_premium * premium));
            return ProfitParts { expenses, reserve_released: outgo(closing), ..ProfitParts::default() };
        };
        let Year { paid, accrued, survival, cash_values, commission, interest_rate } = &self.years[past];
        let kept = |legs: &Legs| {
            let (outgo, income) = legs.outgo_and_income(true);
            premium * (income - commission * legs[Leg::Premiums]) - outgo
        };
        let opening = self.held.at(past, premium);
        ProfitParts {
            premiums: premium * paid[Leg::Premiums],
            commission: outgo(premium * commission * paid[Leg::Premiums]),
            expenses: outgo(paid[Leg::Expenses] + premium * paid[Leg::Commission]),
            claims: outgo(paid[Leg::Claims] + premium * paid[Leg::Refunds]),
            payments: outgo(paid[Leg::Payments] + survival[Leg::Payments] + premium * survival[Leg::Refunds]),
            cash_values: outgo(*cash_values),
            interest: kept(accrued) - kept(paid) + interest_rate * opening,
            reserve_released: opening - closing,
        }
    }

    fn signature(&self, premium: f64) -> Vec<f64> {
        let profit = |year: usize| {
            let ProfitParts {
                premiums,
                commission,
                expenses,
                claims,
                payments,
                cash_values,
                interest,
                reserve_released,
            } = self.parts(year, premium);
            premiums + commission + expenses + claims + payments + cash_values + interest + reserve_released
        };
        (0..=self.years.len()).map(profit).collect()
    }

    fn npv(&self, premium: f64) -> f64 {
        measures::discounted(&self.signature(premium), self.options.risk_rate).sum()
    }

    fn margin(&self, premium: f64) -> f64 {
        self.npv(premium) / (premium * self.premium_annuity)
    }

    fn premium_for(&self, margin: f64) -> Result<f64> {
        let outgo = -self.npv(0.0) / self.premium_annuity;
        let dearest = DEAREST * finite(outgo)?.max(self.largest_amount);
        if outgo < LEAST_PREMIUM {
            return Ok(0.0);
        }
        let most = finite(self.margin(dearest))?;
        if margin >= most {
            let refusal =
                Error::out_of_range("target.margin", margin, &format!("below {most:.4}, as no premium earns more"));
            return Err(refusal.with("below", most));
        }
        Ok(bisect(0.0, dearest, |premium| self.margin(premium) >= margin))
    }

    fn tested_at(&self, premium: f64) -> Result<ProfitTest> {
        let (signature, noise) = (self.signature(premium), NOISE * premium);
        let year = |year: usize| ProfitYear {
            year: year as u32,
            parts: self.parts(year, premium),
            reserve: self.held.at(year, premium),
            all_alive: self.all_alive[year],
        };
        Ok(ProfitTest {
            premium,
            npv: finite(self.npv(premium))?,
            margin: finite(self.margin(premium))?,
            irr: measures::irr(&signature, noise),
            payback: measures::payback(&signature, self.options.risk_rate, noise),
            years: (0..signature.len()).map(year).collect(),
            signature,
        })
    }
}
