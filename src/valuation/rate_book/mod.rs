//! One request, repriced for every combination of ages and terms.

// The page's first download prices only small tables, and leaves the fast path out.
#[cfg(feature = "analysis")]
mod fast;
mod plain;

use serde::{Deserialize, Serialize};

use crate::basis::expenses::Expenses;
use crate::contract::{Contract, MAX_YEARS};
use crate::error::{Error, Result, check_list, details_by_name};
use crate::request::{CheckedRequest, CurveRequest, Request};
use plain::Plain;

const MAX_CELLS: f64 = 2_000_000.0;
const MAX_AGES: usize = 100_000;
const MAX_TERMS: usize = 1000;

/// The axes of a rate book.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub struct RateGrid {
    /// A list of ages for each life.
    pub ages: Vec<Vec<f64>>,
    /// The product's own `years` if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<Vec<u32>>,
}

/// Cells run with the first life slowest and `years` fastest.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RateBook {
    pub net_premium: Vec<f64>,
    pub gross_premium: Vec<f64>,
    /// In order, the cells that `price` would refuse. They hold 0.
    pub refused: Vec<u32>,
    /// The first refusal of each kind.
    pub refusals: Vec<CellRefusal>,
    fast_cells: usize,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CellRefusal {
    pub cell: u32,
    pub code: String,
    pub field: String,
    pub message: String,
    /// The figures in the message, as in an [`Error`].
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, number>"))]
    #[serde(serialize_with = "details_by_name")]
    pub details: Vec<(&'static str, f64)>,
}

/// Each cell equals [`price`](super::price) for its ages and term.
pub fn rate_book(request: &Request, grid: &RateGrid) -> Result<RateBook> {
    CurveRequest::from(request).rate_book(grid)
}

impl CurveRequest {
    /// As [`rate_book`].
    pub fn rate_book(&self, grid: &RateGrid) -> Result<RateBook> {
        let mut book = self.lean_rate_book(grid, 1)?;
        if book.gross_premium.is_empty() {
            book.gross_premium.clone_from(&book.net_premium);
        }
        Ok(book)
    }

    /// Without expenses the gross premiums are the net ones, and are left empty. The limit on time is shared among
    /// `books` like this one.
    pub(crate) fn lean_rate_book(&self, grid: &RateGrid, books: usize) -> Result<RateBook> {
        let request = CheckedRequest::new(self)?;
        let cells = count_cells(grid, self.lives.len())?;
        let gross_cells = if request.basis.expenses == Expenses::default() { 0 } else { cells };
        let mut book =
            RateBook { net_premium: vec![0.0; cells], gross_premium: vec![0.0; gross_cells], ..RateBook::default() };
        #[cfg(feature = "analysis")]
        if fast::Fast::new(&request, grid.years.as_deref()).is_some_and(|fast| fast.fill(grid, &mut book)) {
            return Ok(RateBook { fast_cells: cells, ..book });
        }
        let is_priced = |cell: usize| {
            book.net_premium[cell].is_normal() && book.gross_premium.get(cell).is_none_or(|gross| gross.is_normal())
        };
        let left: Vec<usize> = (0..cells).filter(|&cell| !is_priced(cell)).collect();
        let plain = Plain::new(&request, grid)?;
        plain.check_work(&left, books)?;
        plain.fill(&left, &mut book);
        Ok(RateBook { fast_cells: cells - left.len(), ..book })
    }
}

fn count_cells(grid: &RateGrid, lives: usize) -> Result<usize> {
    if grid.ages.len() != lives {
        return Err(Error::wrong_length("ages", grid.ages.len(), lives));
    }
    let axis = |length: usize, limit: usize| check_list("", length, limit).map(|length| length as f64);
    let mut cells = grid
        .years
        .as_ref()
        .map_or(Ok(1.0), |years| axis(years.len(), MAX_TERMS))
        .map_err(|fault| fault.under("years"))?;
    for (life, ages) in grid.ages.iter().enumerate() {
        let checked = match ages.iter().position(|age| !age.is_finite()) {
            Some(index) => Err(Error::not_finite("", ages[index]).at(index)),
            None => axis(ages.len(), MAX_AGES),
        };
        cells *= checked.map_err(|fault| fault.at(life).under("ages"))?;
    }
    if cells > MAX_CELLS { Err(Error::too_large("ages", cells, MAX_CELLS, "cells")) } else { Ok(cells as usize) }
}

/// The contract for one term of the axis, or else for the product's own.
///
/// A fault that no other term would mend is the outer one, and refuses the whole book.
fn contract_for(request: &CheckedRequest<'_>, term: Option<u32>) -> Result<Result<Contract>> {
    let Some(term) = term else { return request.contract(&request.written.product).map(Ok) };
    let mut product = request.written.product.clone();
    product.kind_mut().set_years(term)?;
    match request.contract(&product) {
        Err(fault) if !depends_on_term(&fault) => Err(fault),
        contract => Ok(contract),
    }
}

/// Whether the term itself is at fault, or is shorter than the premiums or a plan's loan.
fn depends_on_term(fault: &Error) -> bool {
    let is_possible_loan =
        |&(name, months): &(&str, f64)| name == "value" && (1.0..=12.0 * f64::from(MAX_YEARS)).contains(&months);
    fault.field == "product.years"
        || fault.field == "premiums.years" && fault.code == "premiums-outlast-cover"
        || fault.field.ends_with(".months") && fault.details.iter().any(is_possible_loan)
}

impl RateBook {
    /// How many cells the fast path priced. For this crate's tests, and no part of its interface.
    #[doc(hidden)]
    pub fn fast_cells(&self) -> usize {
        self.fast_cells
    }

    fn set(&mut self, cell: usize, [net, gross]: [f64; 2]) {
        self.net_premium[cell] = net;
        if let Some(premium) = self.gross_premium.get_mut(cell) {
            *premium = gross;
        }
    }

    fn refuse(&mut self, cell: usize, fault: &Error) {
        self.set(cell, [0.0; 2]);
        self.refused.push(cell as u32);
        if !self.refusals.iter().any(|known| known.code == fault.code && known.field == fault.field) {
            let (code, field) = (fault.code.into(), fault.field.clone());
            self.refusals.push(CellRefusal {
                cell: cell as u32,
                code,
                field,
                message: fault.to_string(),
                details: fault.details.clone(),
            });
        }
    }
}
