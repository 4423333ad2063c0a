//! What a profit test assumes beside the request's basis.

use serde::{Deserialize, Serialize};

use crate::basis::discount::{Discount, Interest, InterestCurve, MAX_CURVE_YEARS, RatesByYear, checked_force};
use crate::contract::MAX_YEARS;
use crate::error::{Error, Result, amount, check_each, check_list, within};
use crate::request::{CurveBasis, CurveRequest};
use crate::valuation::PremiumKind;

/// Less than this would make a margin overflow.
pub(super) const LEAST_PREMIUM: f64 = 1e-9;

/// Lists run by policy year from the first.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ProfitOptions {
    /// A year's. The basis's gross premium if this and `target` are absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub premium: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub target: Option<ProfitTarget>,
    /// Discounts the profits.
    pub risk_rate: f64,
    #[serde(default)]
    pub acquisition: Acquisition,
    /// Shares of the premiums, on top of the basis's. The last goes on.
    #[serde(default)]
    pub commission: Vec<f64>,
    /// Of the basis's fixed expenses.
    #[serde(default)]
    pub expense_inflation: f64,
    /// The share of policies with all alive that give up at each year's end. The last goes on.
    #[serde(default)]
    pub lapses: Vec<f64>,
    /// Paid on a lapse; 0 past the list's end.
    #[serde(default)]
    pub cash_values: Vec<f64>,
    /// None are held if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub reserves: Option<ReserveBasis>,
    #[serde(default)]
    pub stress: Stress,
}

/// What the premium is solved for.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ProfitTarget {
    pub margin: f64,
}

/// Spent before issue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Acquisition {
    pub fixed: f64,
    pub of_sum_assured: f64,
    /// Of the first year's whole premium.
    pub of_premium: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct ReserveBasis {
    pub basis: CurveBasis,
    pub kind: PremiumKind,
}

/// How things turn out otherwise than expected. The reserves and the basis's own premium stay as they are.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Stress {
    /// This, `lapses` and `expenses` are multipliers.
    pub mortality: f64,
    /// Added to each year's rate.
    pub interest: f64,
    pub lapses: f64,
    /// Of the basis's and of acquisition, but not of `commission`.
    pub expenses: f64,
}

impl Default for Stress {
    fn default() -> Self {
        Self { mortality: 1.0, interest: 0.0, lapses: 1.0, expenses: 1.0 }
    }
}

impl ProfitTarget {
    pub fn margin(margin: f64) -> Self {
        Self { margin }
    }
}

impl ReserveBasis {
    pub fn new(basis: CurveBasis, kind: PremiumKind) -> Self {
        Self { basis, kind }
    }
}

impl ProfitOptions {
    pub fn new(risk_rate: f64) -> Self {
        Self { risk_rate, ..Self::default() }
    }

    pub(crate) fn check(&self) -> Result<()> {
        let Self {
            premium,
            target,
            risk_rate,
            acquisition,
            ref commission,
            expense_inflation,
            ref lapses,
            ref cash_values,
            reserves: _,
            stress,
        } = *self;
        if premium.is_some() && target.is_some() {
            return Err(Error::new("conflict", "target", "give either `premium` or `target`, not both"));
        }
        premium.map(|premium| within("premium", premium, LEAST_PREMIUM, 1e18)).transpose()?;
        target.map(|target| within("target.margin", target.margin, -1.0, 1.0)).transpose()?;
        checked_force("riskRate", risk_rate)?;
        amount("acquisition.fixed", acquisition.fixed)?;
        within("acquisition.ofSumAssured", acquisition.of_sum_assured, 0.0, 1.0)?;
        within("acquisition.ofPremium", acquisition.of_premium, 0.0, 10.0)?;
        within("expenseInflation", expense_inflation, -0.5, 1.0)?;
        let lists = [("commission", commission, 10.0), ("lapses", lapses, 1.0), ("cashValues", cash_values, 1e18)];
        for (field, list, most) in lists {
            check_list(field, list.len().max(1), MAX_YEARS as usize)?;
            check_each(field, list, |&entry| within("", entry, 0.0, most))?;
        }
        within("stress.mortality", stress.mortality, 0.01, 10.0)?;
        within("stress.interest", stress.interest, -0.1, 0.1)?;
        within("stress.lapses", stress.lapses, 0.0, 10.0)?;
        within("stress.expenses", stress.expenses, 0.0, 10.0).map(drop)
    }
}

impl Stress {
    /// The request with this mortality and interest.
    pub(super) fn applied_to(self, request: &CurveRequest) -> Result<CurveRequest> {
        let mut stressed = request.clone();
        for life in stressed.lives.iter_mut().filter(|_| self.mortality != 1.0) {
            life.rating.get_or_insert_default().multiplier *= self.mortality;
        }
        stressed.basis.interest = match &request.basis.interest {
            Interest::Flat(rate) => Interest::Flat(rate + self.interest),
            curve if self.interest == 0.0 => curve.clone(),
            curve => {
                let discount = Discount::new(curve).map_err(|fault| fault.under("basis.interest"))?;
                let rates = (0..MAX_CURVE_YEARS).map(|year| discount.force(year).exp_m1() + self.interest).collect();
                Interest::Curve(InterestCurve::ByYear(RatesByYear { rates }))
            }
        };
        Ok(stressed)
    }
}
