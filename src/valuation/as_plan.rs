//! A product written out as the plan that it is short for.

use serde::Serialize;

use crate::contract::Premiums;
use crate::contract::products::Product;
use crate::error::{Error, Result};
use crate::request::{CheckedRequest, CurveRequest, Request};

/// What to put in a request in place of its own product and premiums.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct AsPlan {
    #[cfg_attr(feature = "wasm", tsify(type = "{ kind: \"plan\" } & Plan"))]
    pub product: Product,
    pub premiums: Premiums,
    /// Whether the plan bears an `ofSumAssured` expense that the product does not. So it is for annuities, whose payment
    /// becomes the sum assured. In all else the two are priced the same.
    pub adds_sum_assured_expense: bool,
}

/// The request's product as a plan. Contingent cover and the family plan are refused.
pub fn as_plan(request: &Request) -> Result<AsPlan> {
    CurveRequest::from(request).as_plan()
}

impl CurveRequest {
    /// As [`as_plan`].
    pub fn as_plan(&self) -> Result<AsPlan> {
        let lives = self.lives.len();
        let contract = CheckedRequest::new(self)?.contract(&self.product)?;
        let spelling = self.product.kind().spelling(lives).map_err(|fault| fault.under("product"))?;
        let sum_for_expenses = if spelling.is_annuity { 0.0 } else { spelling.sum_assured };
        let years = self.premiums.years.or(spelling.is_annuity.then_some(1));
        let plan = spelling.into_plan(contract.payer);
        let adds_sum_assured_expense = plan.sum_assured > sum_for_expenses;

        // A deferral and a term together may be longer than a plan can be, or a maturity benefit too large a share.
        let product = Product::Plan(plan);
        product.kind().cover(lives).map_err(|fault| {
            Error::new(
                "not-applicable",
                "product",
                format!("written as a plan, it would pass a plan's limits ({fault})"),
            )
        })?;
        Ok(AsPlan { product, premiums: Premiums { years, status: None, ..self.premiums }, adds_sum_assured_expense })
    }
}
