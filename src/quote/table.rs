//! One contract requoted at other ages and terms.

use serde::{Deserialize, Serialize};

use super::premium::Mode;
use super::request::{admit_ages, admit_cover};
use super::{NamedBasis, QuoteRequest};
use crate::error::{Error, Result};
use crate::request::CurveRequest;
use crate::valuation::RateGrid;

const MAX_CELLS: usize = 2500;

/// The rows and columns of a [`QuoteTable`].
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct QuoteGrid {
    /// A row each, with an age for every life.
    pub ages: Vec<Vec<f64>>,
    /// A column each. Without it there is one column, for the request's own term.
    #[serde(default)]
    pub years: Option<Vec<u32>>,
}

/// Premiums by age and term.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct QuoteTable {
    /// By row, then column: one rounded payment in the chosen mode, or `None` where a quote would be refused.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[][]"))]
    pub premiums: Vec<Vec<Option<f64>>>,
}

/// The rate book for each row, under the insurer's rules.
pub fn quote_table(request: &QuoteRequest, named: &NamedBasis, grid: &QuoteGrid) -> Result<QuoteTable> {
    let rules = &named.rules;
    let mut request = request.resolve(named)?;
    admit_cover(&request.product, rules)?;
    let mode = Mode::take(&mut request, rules);
    let request = CurveRequest::from(&request);

    let cells = grid.ages.len().max(1).saturating_mul(grid.years.as_ref().map_or(1, |years| years.len().max(1)));
    if cells > MAX_CELLS {
        return Err(Error::too_large("ages", cells as f64, MAX_CELLS as f64, "cells"));
    }

    let row = |ages: &Vec<f64>| -> Result<Vec<Option<f64>>> {
        let axes = RateGrid { ages: ages.iter().map(|&age| vec![age]).collect(), years: grid.years.clone() };
        let book = request.lean_rate_book(&axes, grid.ages.len())?;
        let premiums = if book.gross_premium.is_empty() { &book.net_premium } else { &book.gross_premium };
        let admitted = admit_ages(ages.iter().copied(), rules).is_ok();
        let cells = (0..).zip(premiums).map(|(cell, &gross)| {
            (admitted && !book.refused.contains(&cell)).then(|| rules.premium_rounding.premium(mode.exact(gross)))
        });
        Ok(cells.collect())
    };
    let in_row = |index: usize, fault: Error| {
        if fault.field.starts_with("ages") { Error { field: format!("ages[{index}]"), ..fault } } else { fault }
    };
    let rows = grid.ages.iter().enumerate().map(|(index, ages)| row(ages).map_err(|fault| in_row(index, fault)));
    Ok(QuoteTable { premiums: rows.collect::<Result<_>>()? })
}
