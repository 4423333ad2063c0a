//! One request, repriced for every combination of ages and terms.

// The page's first download prices only small tables, and leaves the fast path out.
#[cfg(feature = "analysis")]
mod fast;

use serde::{Deserialize, Serialize};

use super::price::{premiums, value_at_issue};
use crate::basis::expenses::Expenses;
use crate::contract::Contract;
use crate::dependence::Group;
use crate::error::{Error, Result, check_list};
use crate::projection::work;
use crate::request::{CheckedRequest, CurveRequest, Request};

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
}

/// Each cell equals [`price`](super::price) for its ages and term.
pub fn rate_book(request: &Request, grid: &RateGrid) -> Result<RateBook> {
    CurveRequest::from(request).rate_book(grid)
}

impl CurveRequest {
    /// As [`rate_book`].
    pub fn rate_book(&self, grid: &RateGrid) -> Result<RateBook> {
        let mut book = self.lean_rate_book(grid)?;
        if book.gross_premium.is_empty() {
            book.gross_premium.clone_from(&book.net_premium);
        }
        Ok(book)
    }

    /// Without expenses the gross premiums are the net ones, and are left empty.
    pub(crate) fn lean_rate_book(&self, grid: &RateGrid) -> Result<RateBook> {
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
        let terms = contracts(&request, grid.years.as_deref())?;
        let plain = Plain { request: &request, grid, terms: &terms };
        plain.check_work(&left)?;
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

/// A contract per term. A fault that no term would mend refuses the whole book.
fn contracts(request: &CheckedRequest<'_>, years: Option<&[u32]>) -> Result<Vec<Result<Contract>>> {
    let mut product = request.written.product.clone();
    let Some(years) = years else { return Ok(vec![Ok(request.contract(&product)?)]) };
    let contract = |&term: &u32| {
        product.kind_mut().set_years(term)?;
        match request.contract(&product) {
            Err(fault) if !depends_on_term(&fault) => Err(fault),
            contract => Ok(contract),
        }
    };
    years.iter().map(contract).collect()
}

/// Whether the term itself is at fault, or is shorter than the premiums or a plan's loan.
fn depends_on_term(fault: &Error) -> bool {
    fault.field == "product.years"
        || fault.field == "premiums.years" && fault.code == "premiums-outlast-cover"
        || fault.field.ends_with(".months")
}

/// Prices cells one by one, as `price` does.
struct Plain<'a> {
    request: &'a CheckedRequest<'a>,
    grid: &'a RateGrid,
    terms: &'a [Result<Contract>],
}

impl Plain<'_> {
    /// `index` counts combinations of ages.
    fn group(&self, index: usize) -> Result<Group> {
        let mut stride: usize = self.grid.ages.iter().map(Vec::len).product();
        self.request.group(self.grid.ages.iter().map(|ages| {
            stride /= ages.len();
            ages[index / stride % ages.len()]
        }))
    }

    /// Judged from a sample of the cells.
    fn check_work(&self, cells: &[usize]) -> Result<()> {
        let of_cell = |&cell: &usize| {
            let group = self.group(cell / self.terms.len()).ok()?;
            let contract = self.terms[cell % self.terms.len()].as_ref().ok()?;
            let last_year = self.request.last_moment(&group, contract).ok()? as usize;
            Some(work::moments(&group, contract, 0, last_year) * work::per_moment(&group, 2))
        };
        // A prime stride falls in step with no usual axis.
        let stride = [97, 1009, 10_007].into_iter().find(|stride| cells.len() < 300 * stride).unwrap_or(10_007);
        let sampled: f64 = cells.iter().step_by(stride).filter_map(of_cell).sum();
        work::check(sampled * stride.min(cells.len()) as f64, "ages", "ask for fewer cells at a time")
    }

    /// `cells` ascend.
    fn fill(&self, cells: &[usize], book: &mut RateBook) {
        let mut current: Option<(usize, Result<Group>)> = None;
        for &cell in cells {
            let index = cell / self.terms.len();
            current.take_if(|(known, _)| *known != index);
            let (_, group) = current.get_or_insert_with(|| (index, self.group(index)));
            match (group, &self.terms[cell % self.terms.len()]) {
                (Ok(group), Ok(contract)) => match self.price(group, contract) {
                    Ok(premiums) => book.set(cell, premiums),
                    Err(fault) => book.refuse(cell, &fault),
                },
                (Err(fault), _) => book.refuse(cell, fault),
                (_, Err(fault)) => book.refuse(cell, fault),
            }
        }
    }

    fn price(&self, group: &Group, contract: &Contract) -> Result<[f64; 2]> {
        let last_year = self.request.last_moment(group, contract)? as usize;
        premiums(&value_at_issue(group, contract, &self.request.basis.economy, last_year)?.0, contract)
    }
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
            self.refusals.push(CellRefusal { cell: cell as u32, code, field, message: fault.to_string() });
        }
    }
}
