//! The papers' contracts as requests to the engine.

use crate::basis::mortality::Sex;
use crate::contract::Premiums;
use crate::contract::products::{Product, Term};
use crate::error::Result;
use crate::request::{Basis, Life, Request};
use crate::valuation::survival;

/// Term cover on a husband and wife, with level yearly premiums.
pub(super) fn couple([husband, wife]: [u32; 2], cover: Term, basis: Basis) -> Request {
    Request {
        lives: vec![Life::new(husband.into(), Sex::Male), Life::new(wife.into(), Sex::Female)],
        product: Product::Term(cover),
        premiums: Premiums::default(),
        basis,
    }
}

/// For t from 0 to `years`, the chance that those alive at t are a set that `counts`.
pub(super) fn chance_by_year(request: &Request, years: u32, counts: impl Fn(&[bool]) -> bool) -> Result<Vec<f64>> {
    let states = survival(request)?.states;
    let counted = || states.iter().filter(|state| counts(&state.alive));
    Ok((0..=years as usize).map(|year| counted().filter_map(|state| state.probability.get(year)).sum()).collect())
}

pub(super) fn all_alive(alive: &[bool]) -> bool {
    !alive.contains(&false)
}
