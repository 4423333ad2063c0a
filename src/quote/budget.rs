//! From a budget to the cover that it buys.

use serde::{Deserialize, Serialize};

use super::cover::with_cover;
use super::premium::Mode;
use super::request::admit_ages;
use super::rules::MAX_COVER;
use super::{NamedBasis, QuoteRequest, Rounding, RoundingDirection};
use crate::contract::Frequency;
use crate::contract::products::Product;
use crate::error::{Error, Result, above};
use crate::request::Request;
use crate::valuation::price;

#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Budget {
    /// The most that one payment may be.
    pub budget: f64,
    /// The request's own if absent.
    #[serde(default)]
    pub frequency: Option<Frequency>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct BudgetCover {
    pub cover: f64,
    /// The request's product with that cover, and its other amounts in proportion.
    pub product: Product,
    /// One payment for it, rounded.
    pub premium: f64,
    /// Whether a limit on cover, and not the budget, set it.
    pub limited: bool,
}

/// The largest cover, in the insurer's steps, whose premium fits the budget both before and after rounding.
pub fn cover_for_budget(request: &QuoteRequest, named: &NamedBasis, options: &Budget) -> Result<BudgetCover> {
    let rules = &named.rules;
    let budget = above("budget", options.budget, 0.0, MAX_COVER)?;
    let mut request = request.resolve(named)?;
    admit_ages(request.lives.iter().map(|life| life.age), rules)?;
    request.premiums.frequency = options.frequency.unwrap_or(request.premiums.frequency);
    let mode = Mode::take(&mut request, rules);
    let exact_for = |cover: f64| -> Result<(Product, f64)> {
        let resized = Request { product: with_cover(&request.product, cover)?, ..request.clone() };
        let exact = mode.exact(price(&resized)?.gross_premium);
        Ok((resized.product, exact))
    };

    // The premium is a fixed part plus a rate on the cover. Far-apart covers keep the rate's digits.
    price(&request)?;
    let size = request.product.kind().size();
    let (low, high) = (1e10, 1e12);
    let (at_low, at_high) = (exact_for(low)?.1, exact_for(high)?.1);
    let rate = (at_high - at_low) / (high - low);
    let fixed = at_low - rate * low;
    if rate <= 0.0 {
        return Err(Error::new("not-applicable", size.field, "this cover never pays, so no budget sets its size"));
    }

    let limits = if size.is_lump_sum { rules.cover } else { Default::default() };
    let down = Rounding::down(rules.cover_step);
    let least = rules.least_cover(limits);
    let most = down.apply(limits.max.unwrap_or(MAX_COVER));
    let spendable = Rounding::down(rules.premium_rounding.step).apply(budget);
    let affordable = down.apply((spendable - fixed) / rate);

    let mut cover = affordable.min(most);
    // Noise in the rate can leave the first guess a step too high.
    let mut back_off = down.step;
    while cover >= least {
        let (product, exact) = exact_for(cover)?;
        let premium = rules.premium_rounding.premium(exact);
        if premium <= budget {
            return Ok(BudgetCover { cover, product, premium, limited: affordable > most });
        }
        cover = down.apply(cover - back_off);
        back_off *= 2.0;
    }
    let needed = Rounding { direction: RoundingDirection::Up, ..rules.premium_rounding }.premium(exact_for(least)?.1);
    let refusal = Error::out_of_range("budget", budget, &format!("at least {needed}, for the smallest cover"));
    Err(Error { code: "budget-too-small", ..refusal }.with("min", needed))
}
