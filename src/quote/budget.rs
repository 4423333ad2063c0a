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

/// The largest cover, in the insurer's steps, whose rounded premium fits the budget.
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
    let rounding = rules.premium_rounding;
    let affordable = down.apply((rounding.most_that_rounds_within(budget) - fixed) / rate);
    let premium_for = |cover: f64| exact_for(cover).map(|(product, exact)| (product, rounding.premium(exact)));

    // The rate gives a guess. A product's other amounts are rounded down as it is resized, so the guess may be some steps
    // out either way, and the largest cover that fits is then found by halving.
    let mut best = None;
    let mut fitting = (least - down.step).min(least.next_down());
    let mut too_dear = (most + down.step).max(most.next_up());
    let mut cover = affordable.clamp(least, most.max(least));
    let mut stride = down.step;
    while fitting < cover && cover < too_dear {
        let (product, premium) = premium_for(cover)?;
        let next = if premium <= budget {
            best = Some(BudgetCover { cover, product, premium, limited: cover == most && affordable > most });
            fitting = cover;
            cover + stride
        } else {
            too_dear = cover;
            cover - stride
        };
        stride *= 2.0;
        let is_between = fitting < next && next < too_dear;
        cover = Rounding { direction: RoundingDirection::Nearest, ..down }.apply(if is_between {
            next
        } else {
            0.5 * (fitting + too_dear)
        });
    }
    if let Some(best) = best {
        return Ok(best);
    }
    let needed = premium_for(least)?.1;
    let refusal = Error::out_of_range("budget", budget, &format!("at least {needed}, for the smallest cover"));
    Err(Error { code: "budget-too-small", ..refusal }.with("min", needed))
}
