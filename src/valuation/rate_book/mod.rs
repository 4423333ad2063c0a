//! One request, repriced for every combination of ages and terms.

mod fast;
mod plain;
mod terms;

use serde::{Deserialize, Serialize};

use crate::basis::expenses::Expenses;
use crate::error::{Error, Result, check_list, details_by_name};
use crate::request::{CheckedRequest, CurveRequest, Request};
use fast::Fast;
use plain::Plain;
use terms::Terms;

const MAX_CELLS: f64 = 2_000_000.0;
const MAX_AGES: usize = 100_000;
const MAX_TERMS: usize = 1000;
/// The most that a cell differs from `price`, as a share of itself.
const ACCURACY: f64 = 1e-10;
/// Of a list of groups, those that are priced together.
const MOST_ROWS: usize = 100;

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
        let mut book = self.lean_rate_book(grid)?;
        if book.gross_premium.is_empty() {
            book.gross_premium.clone_from(&book.net_premium);
        }
        Ok(book)
    }

    /// Without expenses the gross premiums are the net ones, and are left empty.
    pub(crate) fn lean_rate_book(&self, grid: &RateGrid) -> Result<RateBook> {
        let (request, years) = (CheckedRequest::new(self)?, grid.years.as_deref());
        check_size(&grid.ages, years, self.lives.len())?;
        Pricer::new(&request, &Terms::new(&request, years)?).book(&grid.ages, 1.0, None)
    }

    /// Whether a book of its own term would take the fast path.
    #[cfg(feature = "catalogue")]
    pub(crate) fn has_fast_path(&self) -> bool {
        let is_fast = |request: CheckedRequest<'_>| Ok(Fast::new(&request, &Terms::new(&request, None)?).is_some());
        CheckedRequest::new(self).and_then(is_fast).unwrap_or(false)
    }

    /// The gross premiums of listed groups, each with an age for every life: by group, then by term. `None` where `price`
    /// would refuse. `rounded` gives the same of each as of its price. A group's faults have the path `ages[index]`.
    pub(crate) fn gross_premiums(
        &self,
        groups: &[Vec<f64>],
        years: Option<&[u32]>,
        rounded: Rounded<'_>,
    ) -> Result<Vec<Vec<Option<f64>>>> {
        let of_group = |index: usize, fault: Error| {
            if fault.field.starts_with("ages") { Error { field: format!("ages[{index}]"), ..fault } } else { fault }
        };
        let axes_of = |ages: &[f64]| ages.iter().map(|&age| vec![age]).collect::<Vec<_>>();
        let (request, last_life) = (CheckedRequest::new(self)?, self.lives.len() - 1);
        for (index, ages) in groups.iter().enumerate() {
            check_size(&axes_of(ages), years, self.lives.len()).map_err(|fault| of_group(index, fault))?;
        }
        let terms = Terms::new(&request, years)?;
        let mut pricer = Pricer::new(&request, &terms);

        // On the fast path, groups that differ only in the last age make one small book.
        let most = if pricer.fast.is_some() { MOST_ROWS } else { 1 };
        let runs = groups.chunk_by(|one, other| one[..last_life] == other[..last_life]);
        let mut rows = Vec::with_capacity(groups.len());
        for run in runs.flat_map(|run| run.chunks(most)) {
            let mut axes = axes_of(&run[0]);
            axes[last_life] = run.iter().map(|ages| ages[last_life]).collect();
            let books = groups.len() as f64 / run.len() as f64;
            let book = pricer.book(&axes, books, Some(rounded)).map_err(|fault| of_group(rows.len(), fault))?;
            let gross = if book.gross_premium.is_empty() { book.net_premium } else { book.gross_premium };
            let mut cells: Vec<_> = gross.into_iter().map(Some).collect();
            book.refused.iter().for_each(|&cell| cells[cell as usize] = None);
            rows.extend(cells.chunks(terms.columns.len()).map(<[_]>::to_vec));
        }
        Ok(rows)
    }
}

/// What a caller will make of a gross premium.
type Rounded<'a> = &'a dyn Fn(f64) -> f64;

/// Prices one request and its terms at any ages.
struct Pricer<'a> {
    request: &'a CheckedRequest<'a>,
    terms: &'a Terms,
    fast: Option<Fast<'a>>,
}

impl<'a> Pricer<'a> {
    fn new(request: &'a CheckedRequest<'a>, terms: &'a Terms) -> Self {
        Self { request, terms, fast: Fast::new(request, terms) }
    }

    /// The limit on time is shared among `books` like this one.
    fn book(&mut self, ages: &[Vec<f64>], books: f64, rounded: Option<Rounded<'_>>) -> Result<RateBook> {
        let cells = self.terms.columns.len() * ages.iter().map(Vec::len).product::<usize>();
        let gross_cells = if self.request.basis.expenses == Expenses::default() { 0 } else { cells };
        let mut book =
            RateBook { net_premium: vec![0.0; cells], gross_premium: vec![0.0; gross_cells], ..RateBook::default() };
        if self.fast.as_mut().is_some_and(|fast| fast.fill(ages, books, &mut book)) && rounded.is_none() {
            return Ok(RateBook { fast_cells: cells, ..book });
        }
        let is_priced = |cell: usize| {
            let (net, gross) =
                (book.net_premium[cell], book.gross_premium.get(cell).unwrap_or(&book.net_premium[cell]));
            // The plain path has the very digits of `price`, and so decides where they could tip the rounding.
            let rounds_alike =
                |rounded: Rounded<'_>| rounded(gross * (1.0 - ACCURACY)) == rounded(gross * (1.0 + ACCURACY));
            net.is_normal() && gross.is_normal() && rounded.is_none_or(rounds_alike)
        };
        let left: Vec<usize> = (0..cells).filter(|&cell| !is_priced(cell)).collect();
        if !left.is_empty() {
            let plain = Plain::new(self.request, self.terms, ages);
            plain.check_work(&left, books)?;
            plain.fill(&left, &mut book);
        }
        Ok(RateBook { fast_cells: cells - left.len(), ..book })
    }
}

fn check_size(ages: &[Vec<f64>], years: Option<&[u32]>, lives: usize) -> Result<()> {
    if ages.len() != lives {
        return Err(Error::wrong_length("ages", ages.len(), lives));
    }
    let axis = |length: usize, limit: usize| check_list("", length, limit).map(|length| length as f64);
    let mut cells =
        years.map_or(Ok(1.0), |years| axis(years.len(), MAX_TERMS)).map_err(|fault| fault.under("years"))?;
    for (life, ages) in ages.iter().enumerate() {
        let checked = match ages.iter().position(|age| !age.is_finite()) {
            Some(index) => Err(Error::not_finite("", ages[index]).at(index)),
            None => axis(ages.len(), MAX_AGES),
        };
        cells *= checked.map_err(|fault| fault.at(life).under("ages"))?;
    }
    if cells > MAX_CELLS { Err(Error::too_large("ages", cells, MAX_CELLS, "cells")) } else { Ok(()) }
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
