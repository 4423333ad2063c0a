//! One contract requoted at other ages and terms.

use serde::{Deserialize, Serialize};

use super::premium::Mode;
use super::request::{admit_ages, admit_cover};
use super::{NamedBasis, QuoteRequest};
use crate::error::{Error, Result};
use crate::request::CurveRequest;
use crate::valuation::Rest;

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
    if grid.ages.is_empty() {
        return Ok(QuoteTable { premiums: Vec::new() });
    }

    let quoted = |gross: f64| rules.premium_rounding.premium(mode.exact(gross));
    let row = |(ages, cells): (&Vec<f64>, Vec<Option<f64>>)| {
        let is_admitted = admit_ages(ages.iter().copied(), rules).is_ok();
        cells.into_iter().map(|gross| gross.filter(|_| is_admitted).map(quoted)).collect()
    };
    let rows = request.gross_premiums(&grid.ages, grid.years.as_deref(), &quoted, Rest::Priced)?;
    Ok(QuoteTable { premiums: grid.ages.iter().zip(rows).map(row).collect() })
}
