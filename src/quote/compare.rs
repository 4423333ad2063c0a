//! The same cover on the first death, on the last, and as separate policies.

use serde::Serialize;

use super::premium::Mode;
use super::{NamedBasis, QuoteRequest};
use crate::contract::Status;
use crate::dependence::Dependence;
use crate::error::{Error, Result};
use crate::request::Request;
use crate::valuation::price;

/// Each entry is `None` where the engine refuses that form of the contract.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct CoverComparison {
    pub first_death: Option<Alternative>,
    /// With premiums for as long as anyone lives.
    pub last_death: Option<Alternative>,
    /// With premiums until the first death.
    pub last_death_premiums_stop: Option<Alternative>,
    /// A policy of the whole cover on each life, with its own expenses and rounding.
    pub separate: Vec<Option<Alternative>>,
    pub separate_total: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Alternative {
    /// One payment in the chosen mode, rounded.
    pub premium: f64,
    pub claim_chance: Option<f64>,
}

/// Requotes a product that has a status, on two lives or more, in each of its forms.
pub fn compare_cover(request: &QuoteRequest, named: &NamedBasis) -> Result<CoverComparison> {
    let mut request = request.admitted(named)?;
    let rounding = named.rules.premium_rounding;
    let mode = Mode::take(&mut request, &named.rules);
    let own_price = price(&request)?;
    if request.lives.len() < 2 {
        return Err(Error::new("not-applicable", "lives", "a comparison needs two lives or more"));
    }
    if request.product.kind_mut().status_mut().is_none() {
        return Err(Error::new(
            "not-applicable",
            "product.kind",
            "a comparison needs a product that one status governs",
        ));
    }

    let own_premiums = request.premiums.status;
    let alternative = |mut form: Request, status: Status, premiums: Option<Status>| {
        let own_status = std::mem::replace(form.product.kind_mut().status_mut()?, status);
        form.premiums.status = premiums;
        let is_own_form = form.lives.len() > 1 && (status, premiums) == (own_status, own_premiums);
        let price = if is_own_form { own_price.clone() } else { price(&form).ok()? };
        let premium = rounding.premium(mode.exact(price.gross_premium));
        Some(Alternative { premium, claim_chance: price.claim_chance })
    };
    let alone = |life| {
        let mut form = Request { lives: vec![life], ..request.clone() };
        form.basis.dependence = Dependence::Independent;
        alternative(form, Status::Joint, None)
    };
    let separate: Vec<_> = request.lives.iter().cloned().map(alone).collect();
    let total: Option<f64> = separate.iter().map(|policy| policy.map(|policy| policy.premium)).sum();
    Ok(CoverComparison {
        first_death: alternative(request.clone(), Status::Joint, None),
        last_death: alternative(request.clone(), Status::LastSurvivor, None),
        last_death_premiums_stop: alternative(request.clone(), Status::LastSurvivor, Some(Status::Joint)),
        separate_total: total.map(|total| rounding.total(total)),
        separate,
    })
}
