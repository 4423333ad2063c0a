//! One request, repriced for every combination of ages and terms.

mod fast;
mod listed;
mod plain;
mod terms;

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, check_list, details_by_name};
use crate::request::{CheckedRequest, CurveRequest, Request};
use fast::Fast;
pub(crate) use listed::Rest;
use plain::Plain;
use terms::Terms;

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
        let terms = Terms::new(&request, years)?;
        let mut pricer = Pricer::new(&request, &terms);
        let (mut book, is_whole) = pricer.start(&grid.ages, 1.0);
        let left = if is_whole { Vec::new() } else { book.left_by_fast_path(&|_| true) };
        pricer.finish(&grid.ages, 1.0, &left, &mut book)?;
        Ok(RateBook { fast_cells: book.net_premium.len() - left.len(), ..book })
    }
}

/// Prices one request and its terms at any ages. A call may make several `books`, which share the limit on time.
struct Pricer<'a> {
    request: &'a CheckedRequest<'a>,
    terms: &'a Terms,
    fast: Option<Fast<'a>>,
}

impl<'a> Pricer<'a> {
    fn new(request: &'a CheckedRequest<'a>, terms: &'a Terms) -> Self {
        Self { request, terms, fast: Fast::new(request, terms) }
    }

    /// A book with the cells of the fast path, and whether those are all.
    fn start(&mut self, ages: &[Vec<f64>], books: f64) -> (RateBook, bool) {
        let cells = self.terms.columns.len() * ages.iter().map(Vec::len).product::<usize>();
        let gross_cells = if self.request.basis.has_expenses() { cells } else { 0 };
        let mut book =
            RateBook { net_premium: vec![0.0; cells], gross_premium: vec![0.0; gross_cells], ..RateBook::default() };
        let is_whole = self.fast.as_mut().is_some_and(|fast| fast.fill(ages, books, &mut book));
        (book, is_whole)
    }

    /// Prices `cells` on the plain path.
    fn finish(&self, ages: &[Vec<f64>], books: f64, cells: &[usize], book: &mut RateBook) -> Result<()> {
        if !cells.is_empty() {
            let plain = Plain::new(self.request, self.terms, ages);
            plain.check_work(cells, books)?;
            plain.fill(cells, book);
        }
        Ok(())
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

    /// Of a lean book too.
    fn gross(&self) -> &[f64] {
        if self.gross_premium.is_empty() { &self.net_premium } else { &self.gross_premium }
    }

    /// The cells that it did not price, and those whose gross premium is not `sure`.
    fn left_by_fast_path(&self, is_sure: &dyn Fn(f64) -> bool) -> Vec<usize> {
        let cells = self.net_premium.iter().zip(self.gross()).enumerate();
        cells
            .filter(|&(_, (net, &gross))| !(net.is_normal() && gross.is_normal() && is_sure(gross)))
            .map(|(cell, _)| cell)
            .collect()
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
