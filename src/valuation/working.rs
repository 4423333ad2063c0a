//! The working behind a price, year by year.

use serde::Serialize;

use super::Price;
use super::survival::state_chances;
use crate::contract::{Leg, Legs};
use crate::dependence::{Outlook, everyone, flags};
use crate::error::{Error, Result};
use crate::projection::Projection;
use crate::request::{CurveRequest, Policy, Request};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Working {
    pub price: Price,
    /// Every set of survivors, from all to none.
    pub sets: Vec<Vec<bool>>,
    pub years: Vec<WorkingYear>,
}

/// What is due in advance from `year` on, with the claims and arrears up to the next.
///
/// Plain names are expected amounts, and those in `value` their values at issue. Premiums, refunds and expenses are at
/// the gross premium.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct WorkingYear {
    /// Whole years from issue.
    pub year: u32,
    /// The value at issue of 1 due at `year`.
    pub discount: f64,
    /// The chance that exactly each of the sets is alive at `year`.
    pub probabilities: Vec<f64>,
    /// Benefits on a death.
    pub claims: f64,
    /// Benefits on survival.
    pub payments: f64,
    pub premiums: f64,
    /// The premiums that benefits return, on a death or on survival.
    pub refunds: f64,
    pub expenses: f64,
    pub claims_value: f64,
    pub payments_value: f64,
    /// The value of 1 a year of premium.
    pub premium_annuity: f64,
    pub premiums_value: f64,
    pub refunds_value: f64,
    pub expenses_value: f64,
}

/// Each year's chances, expected cash flows and values, which add up to the price.
pub fn working(request: &Request) -> Result<Working> {
    CurveRequest::from(request).working()
}

impl CurveRequest {
    /// As [`working`].
    pub fn working(&self) -> Result<Working> {
        Policy::new(self)?.working()
    }
}

impl Policy {
    pub(super) fn working(&self) -> Result<Working> {
        let (price, digits) = self.price()?;
        let Policy { group, contract, economy, .. } = self;
        let undiscounted = economy.undiscounted();
        let mut projections =
            [&undiscounted, economy].map(|economy| Projection::new(Outlook::new(group, digits), contract, economy));
        let chances = state_chances(group, self.last_year());
        let in_money = |legs: Legs| {
            let premium = price.gross_premium;
            let expenses = legs[Leg::Expenses] + premium * legs[Leg::Commission];
            [
                legs[Leg::Claims],
                legs[Leg::Payments],
                premium * legs[Leg::Premiums],
                premium * legs[Leg::Refunds],
                expenses,
            ]
        };

        let mut years = Vec::new();
        for year in 0..=self.last_year() {
            let [expected, valued] = projections.each_mut().map(|projection| {
                projection.add_year(year);
                Legs(projection.latest[0].0.map(|leg| leg.max(0.0)))
            });
            if !in_money(expected).iter().all(|amount| amount.is_finite()) {
                return Err(Error::runaway_index());
            }
            let [claims, payments, premiums, refunds, expenses] = in_money(expected);
            let [claims_value, payments_value, premiums_value, refunds_value, expenses_value] = in_money(valued);
            years.push(WorkingYear {
                year: year as u32,
                discount: economy.discount.value(0.0, year as f64),
                probabilities: chances.iter().rev().map(|chances| chances[year]).collect(),
                claims,
                payments,
                premiums,
                refunds,
                expenses,
                claims_value,
                payments_value,
                premium_annuity: valued[Leg::Premiums],
                premiums_value,
                refunds_value,
                expenses_value,
            });
        }
        let sets = (0..=everyone(group.size())).rev().map(|set| flags(set, group.size())).collect();
        Ok(Working { price, sets, years })
    }
}
