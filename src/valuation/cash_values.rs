//! What a surrender pays, from the reserve held with all alive.

use serde::{Deserialize, Serialize};

use super::amounts::finite;
use crate::contract::{BenefitKind, Flow, Leg, Legs, MAX_YEARS};
use crate::dependence::{Set, everyone};
use crate::error::{Result, check_each, check_list, within};
use crate::request::{CurveRequest, Policy, Request};

/// Later benefits worth less than this share of the sum assured count as none.
const WORTHLESS: f64 = 1e-12;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum PremiumKind {
    Net,
    Gross,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct CashValueOptions {
    /// Gross if absent.
    pub reserve: PremiumKind,
    /// The share of the reserve that is paid, by year from the first. The last goes on; all of it if absent.
    pub shares: Vec<f64>,
}

impl Default for CashValueOptions {
    fn default() -> Self {
        Self { reserve: PremiumKind::Gross, shares: vec![1.0] }
    }
}

impl CashValueOptions {
    pub(crate) fn check(&self) -> Result<()> {
        check_shares_by_year("shares", &self.shares)
    }
}

pub(crate) fn check_shares_by_year(field: &str, shares: &[f64]) -> Result<()> {
    check_list(field, shares.len(), MAX_YEARS as usize)?;
    check_each(field, shares, |&share| within("", share, 0.0, 1.0)).map(drop)
}

/// The entry for a policy year, counted from 1, of a list whose last entry goes on.
pub(crate) fn in_year(list: &[f64], year: usize) -> f64 {
    list[year.min(list.len()) - 1]
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CashValues {
    pub years: Vec<CashValueYear>,
}

/// A surrender at a policy year's end, with all alive, after any survival benefit that is due then.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CashValueYear {
    /// From 1.
    pub year: u32,
    /// 0 in the last year, and once all can no longer be alive.
    pub cash_value: f64,
    /// The sum assured that it buys with no more premiums. Null if no benefit is left, or one returns premiums.
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub paid_up_cover: Option<f64>,
}

/// The cash value and the paid-up cover at the end of each policy year.
pub fn cash_values(request: &Request, options: &CashValueOptions) -> Result<CashValues> {
    CurveRequest::from(request).cash_values(options)
}

impl CurveRequest {
    /// As [`cash_values`].
    pub fn cash_values(&self, options: &CashValueOptions) -> Result<CashValues> {
        options.check()?;
        let policy = Policy::new(self)?;
        policy.check_not_family("cash values")?;
        policy.check_reserves_in_time(1.0)?;
        let price = policy.price()?.0;
        let (charged, all) = (price.gross_premium, everyone(policy.group.size()));
        let futures: Vec<_> =
            policy.futures_by_set([price.net_premium, charged]).iter().map(|sets| sets[all]).collect();
        // The net reserve takes premiums returned as plain benefits, at the premium that is charged.
        let benefits = |legs: &Legs| legs.benefits() + charged * legs[Leg::Refunds];
        let net_premium =
            futures[0].map_or(price.net_premium, |at_issue| benefits(&at_issue) / at_issue[Leg::Premiums]);
        let reserve = |legs: &Legs| match options.reserve {
            PremiumKind::Net => benefits(legs) - net_premium * legs[Leg::Premiums],
            PremiumKind::Gross => {
                let (outgo, income) = legs.outgo_and_income(true);
                outgo - charged * income
            }
        };

        let sum_assured = self.product.kind().size().amount;
        let term = policy.years();
        let surrender = |year: usize| {
            let Some(future) = futures.get(year).copied().flatten().filter(|_| year < term) else {
                return Ok(CashValueYear { year: year as u32, cash_value: 0.0, paid_up_cover: None });
            };
            let due = policy.survival_benefits_due(year, all);
            let held = finite(reserve(&future) - benefits(&due))?.max(0.0);
            let cash_value = in_year(&options.shares, year) * held;
            let later_benefits = (future.benefits() - due.benefits()) / sum_assured;
            let can_be_paid_up = later_benefits > WORTHLESS && !policy.returns_premiums_after(year);
            let paid_up_cover = (can_be_paid_up && later_benefits.is_finite()).then(|| cash_value / later_benefits);
            Ok(CashValueYear { year: year as u32, cash_value, paid_up_cover })
        };
        Ok(CashValues { years: (1..=term).map(surrender).collect::<Result<_>>()? })
    }
}

impl Policy {
    /// What falls due `year` years from issue, with `alive`. The reserve at that moment still holds it.
    pub(super) fn survival_benefits_due(&self, year: usize, alive: Set) -> Legs {
        let as_paid = self.economy.undiscounted();
        let survival = self.contract.benefits.iter().filter(|benefit| benefit.kind == BenefitKind::Survival);
        let mut due = Legs::default();
        for stream in survival.flat_map(|benefit| benefit.flows()).filter_map(Flow::stream) {
            due[stream.leg] += stream.amounts[alive] * stream.year_certain(year, &as_paid);
        }
        due
    }

    fn returns_premiums_after(&self, year: usize) -> bool {
        let mut refunds = self.contract.benefits.iter().filter_map(|benefit| benefit.of_premiums.as_ref());
        refunds.any(|flow| flow.schedule().until() > flow.schedule().due_in(year))
    }
}
