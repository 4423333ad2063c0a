//! Premiums, by the equivalence principle.

use serde::Serialize;

use crate::basis::economy::Economy;
use crate::contract::{Contract, Leg, Legs};
use crate::dependence::{DependenceUsed, Digits, Group, Outlook};
use crate::error::{Error, Result};
use crate::projection::Projection;
use crate::projection::duration::{self, Job};
use crate::request::{CurveRequest, Policy, Request};

/// A sum is worked again in 30 digits if its rounding error may exceed this share of it.
const PLAIN_TOLERANCE: f64 = 3e-11;
/// The same for a contract with an integral, whose many rounding errors mostly cancel.
const PLAIN_INTEGRAL_TOLERANCE: f64 = 5e-10;
/// The same two for a sum in 30 digits, which is refused beyond them.
const ROUNDING_TOLERANCE: f64 = 1e-9;
const INTEGRAL_ROUNDING_TOLERANCE: f64 = 1e-8;
const INTEGRAL_TOLERANCE: f64 = 1e-7;
/// An error below this share of the contract's largest amount is accepted beside any value.
const NEGLIGIBLE: f64 = 1e-18;
/// With less than this share of the premiums left over, a premium would be mostly rounding error.
const MIN_KEPT: f64 = 1e-6;
/// A quote prices each mode of payment, and the working projects three times.
const PRICES_A_CALL: f64 = 4.0;

/// Premiums are totals for a year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Price {
    /// The expected value at issue of the benefits, leaving out any premiums that they return.
    pub benefit_value: f64,
    /// The same of 1 a year of premium.
    pub premium_annuity: f64,
    pub net_premium: f64,
    pub gross_premium: f64,
    /// The same of all expenses, at the gross premium.
    pub expense_value: f64,
    /// The contract's term, deferral included; for anything lifelong, the years until nothing more can be paid.
    pub years: u32,
    pub premium_years: u32,
    /// The chance that a death sets off a claim, for products that pay on one. A plan has it if all its death and loan
    /// benefits have the same `who`.
    pub claim_chance: Option<f64>,
    pub dependence: DependenceUsed,
}

/// The premiums of a contract, and the values behind them.
pub fn price(request: &Request) -> Result<Price> {
    CurveRequest::from(request).price()
}

impl CurveRequest {
    /// As [`price`].
    pub fn price(&self) -> Result<Price> {
        Ok(Policy::new(self)?.price()?.0)
    }
}

impl Policy {
    pub(crate) fn job(&self) -> Job<'_> {
        Job::new(&self.group, &self.contract, self.last_year())
    }

    /// Refuses a call that would price a policy like this one `count` times, if that passes the limit on time.
    pub(crate) fn check_time_of_prices(&self, count: f64) -> Result<()> {
        if !self.has_time_limit {
            return Ok(());
        }
        let advice = "use fewer lives or benefits, claims at the year's end, or a weaker copula";
        duration::check(count * self.job().price().at_most, "lives", advice)
    }

    /// The values at issue, with the digits that they needed.
    pub(crate) fn values(&self) -> Result<(Legs, Digits)> {
        self.check_time_of_prices(PRICES_A_CALL)?;
        let mut outlooks = Outlooks::new(&self.group, Outlook::new);
        value_at_issue(&mut outlooks, &self.contract, &self.economy, self.last_year())
    }

    /// With the digits that it needed.
    pub(crate) fn price(&self) -> Result<(Price, Digits)> {
        let (legs, digits) = self.values()?;
        let [net_premium, gross_premium] = premiums(&legs, &self.contract)?;
        let pays_claims =
            self.contract.has_one_trigger() && self.contract.claims().any(|claim| claim.leg == Leg::Claims);
        let price = Price {
            benefit_value: legs.benefits(),
            premium_annuity: legs[Leg::Premiums],
            net_premium,
            gross_premium,
            expense_value: legs[Leg::Expenses] + gross_premium * legs[Leg::Commission],
            years: self.years() as u32,
            premium_years: self.contract.premium_years().min(self.years()) as u32,
            claim_chance: pays_claims.then(|| legs[Leg::ClaimChance].min(1.0)),
            dependence: self.group.link.describe(),
        };
        Ok((price, digits))
    }
}

/// One group's outlook at issue in 16 digits and in 30, each made when it is first needed.
pub(super) struct Outlooks<'a> {
    group: &'a Group,
    make: fn(&'a Group, Digits) -> Outlook<'a>,
    made: [Option<Outlook<'a>>; 2],
    /// The years in which the next contract pays what the others that are valued here do.
    pub(super) shared_years: usize,
    /// For each number of digits, the totals, noise and shortfalls after each such year.
    so_far: [Vec<[Legs; 3]>; 2],
}

impl<'a> Outlooks<'a> {
    pub(super) fn new(group: &'a Group, make: fn(&'a Group, Digits) -> Outlook<'a>) -> Self {
        Self { group, make, made: [None, None], shared_years: 0, so_far: Default::default() }
    }
}

/// The sum of all years, worked again in 30 digits if 16 leave too much rounding error.
pub(super) fn value_at_issue<'a>(
    outlooks: &mut Outlooks<'a>,
    contract: &'a Contract,
    economy: &'a Economy,
    last_year: usize,
) -> Result<(Legs, Digits)> {
    let largest = contract.largest_amount();
    // Values in money, then those per 1 of premium.
    let sums = |legs: &Legs| {
        [legs.benefits(), legs[Leg::Expenses], legs[Leg::Premiums] + legs[Leg::Refunds], legs[Leg::ClaimChance]]
    };
    let floors = [largest, largest, 0.0, 1.0].map(|scale| NEGLIGIBLE * scale);
    let tolerances = match contract.benefits_need_integrals() {
        true => [PLAIN_INTEGRAL_TOLERANCE, INTEGRAL_ROUNDING_TOLERANCE],
        false => [PLAIN_TOLERANCE, ROUNDING_TOLERANCE],
    };
    for (digits, tolerance) in [Digits::Plain, Digits::Double].into_iter().zip(tolerances) {
        let made = &mut outlooks.made[digits as usize];
        let outlook = made.take().unwrap_or_else(|| (outlooks.make)(outlooks.group, digits));
        let mut projection = Projection::new(outlook, contract, economy);
        let so_far = &mut outlooks.so_far[digits as usize];
        let known_years = so_far.len().min(outlooks.shared_years).min(last_year + 1);
        if let Some(&sums) = so_far[..known_years].last() {
            [projection.totals[0], projection.noise, projection.shortfalls[0]] = sums;
        }
        for year in known_years..=last_year {
            projection.add_year(year);
            if year == so_far.len() && year < outlooks.shared_years {
                so_far.push([projection.totals[0], projection.noise, projection.shortfalls[0]]);
            }
        }
        *made = Some(projection.outlook);
        let mut legs = projection.totals[0];
        let holds = |errors: &Legs, tolerance: f64| {
            let (errors, values) = (sums(errors), sums(&legs));
            (0..values.len())
                .all(|sum| values[sum].is_finite() && errors[sum] <= tolerance * values[sum].abs() + floors[sum])
        };
        if holds(&projection.noise, tolerance) && holds(&projection.shortfalls[0], INTEGRAL_TOLERANCE) {
            // What is no larger than its own rounding error is nothing.
            for (value, noise) in legs.0.iter_mut().zip(projection.noise.0) {
                if *value <= noise {
                    *value = 0.0;
                }
            }
            return Ok((legs, digits));
        }
    }
    let message =
        "this basis is too extreme to value this contract to seven digits: use milder mortality, dependence or growth";
    Err(Error::new("too-extreme", "basis", message))
}

/// Net, then gross.
pub(super) fn premiums(legs: &Legs, contract: &Contract) -> Result<[f64; 2]> {
    let premium = |gross: bool| {
        let (outgo, income) = legs.outgo_and_income(gross);
        if income > MIN_KEPT * legs[Leg::Premiums] && (outgo / income).is_finite() {
            return Ok(outgo / income);
        }
        let share = 1.0 - income / legs[Leg::Premiums];
        let (code, field, what) = match gross {
            _ if legs[Leg::Refunds] + legs[Leg::Commission] == 0.0 => {
                return Err(Error::new("too-extreme", "basis", "on this basis nobody lives to pay any premium"));
            }
            false => ("refund-consumes-premium", contract.refund_field(), "the refund"),
            true => ("expenses-consume-premium", "basis.expenses".into(), "expenses"),
        };
        let message = format!(
            "{what} would take {:.1}% of the premiums' value, but must take less than all of it",
            100.0 * share
        );
        Err(Error::new(code, &field, message).with("value", share).with("max", 1.0))
    };
    Ok([premium(false)?, premium(true)?])
}
