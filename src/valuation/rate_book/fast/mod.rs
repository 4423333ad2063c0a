//! Rate books on one or two lives, many cells at a time.
//!
//! What a contract pays, and what it asks, is a sum of weights times chances: that the first life is dead by each time,
//! that the second is, and that both are. The weights do not depend on the ages, and the chances do not depend on the
//! product. A cell whose error cannot be shown to be small holds 0, and is left to the plain path.
//!
//! | Step | Modules | Words |
//! | --- | --- | --- |
//! | The times | `calendar`, `birth` | a year's *nodes*; a piece is *rough* if its polynomial is not exact |
//! | The weights | `patterns`, `weights`, `balance` | a *side* is the outgo or the income; its *doubt* bounds its error |
//! | The chances | `ages`, `curves`, `kernel`, `archimedean` | a *sheet* has one chance at every time, for a *block* of ages |
//! | The cells | `sums`, `rows`, `block` | a *run* is the weights that a term adds; a *row* has one age of the first life |

mod ages;
mod archimedean;
mod balance;
mod birth;
mod block;
mod calendar;
mod curves;
mod kernel;
mod limits;
mod patterns;
mod rows;
mod sums;
mod weights;

use super::RateBook;
use super::terms::{Payment, Terms};
use crate::contract::{Contract, Horizon};
use crate::dependence::{Link, MAX_LIVES};
use crate::numerics::larger;
use crate::projection::duration::MOST_SECONDS;
use crate::request::CheckedRequest;
use ages::{Ages, Axis};
use balance::Balance;
use block::Block;
use calendar::{Calendar, Fineness, Shape};
use curves::Curves;
use kernel::Kernel;

/// The longest deferral and then the longest term. A life that outlasts them is left to the plain path.
const MOST_YEARS: usize = 400;
/// Under a stronger copula, the integrals of `price` are not sure to have the digits that a cell is held to.
const MOST_THETA: f64 = 100.0;

pub(super) struct Fast<'a> {
    request: &'a CheckedRequest<'a>,
    /// Shortest first.
    terms: Vec<Term<'a>>,
    /// For each column of the book, the index of its contract.
    columns: &'a [usize],
    kernel: Kernel,
    /// Of the finest payment.
    fineness: Fineness,
    /// That of the last block, which usually serves the next.
    plan: Option<Plan>,
}

struct Term<'a> {
    contract: &'a Contract,
    payments: Vec<Payment<'a>>,
    /// The first that has it.
    column: usize,
    /// When its last payment falls due, if the lives last.
    last_moment: f64,
}

/// The times at which chances are needed, and the weights on them: net, and with any expenses gross.
struct Plan {
    shape: Shape,
    calendar: Calendar,
    balances: Vec<Balance>,
}

impl<'a> Fast<'a> {
    /// `None` for a request that only the plain path takes.
    pub(super) fn new(request: &'a CheckedRequest<'a>, all: &'a Terms) -> Option<Self> {
        let kernel = Kernel::new(request.basis.link, request.lives.len())?;
        let (mut terms, mut fineness) = (Vec::with_capacity(all.contracts.len()), Fineness::YEARLY);
        for (index, contract) in all.contracts.iter().enumerate() {
            let Ok(contract) = contract else { continue };
            let (payments, mut last_moment) = (Payment::all_of(contract), 0.0);
            for &payment in &payments {
                fineness = fineness.max(Fineness::of(payment)?);
                last_moment = larger(last_moment, payment.last_date());
            }
            let column = all.columns.iter().position(|&own| own == index)?;
            terms.push(Term { contract, payments, column, last_moment });
        }
        terms.sort_by_key(|term| term.contract.term);
        let is_sharp = matches!(request.basis.link, Link::Copula { theta, .. } if theta.abs() > MOST_THETA);
        let is_too_steep =
            fineness == Fineness::Integral && (is_sharp || !patterns::can_integrate(request.basis.accidents));
        (!terms.is_empty() && !is_too_steep).then_some(Self {
            request,
            terms,
            columns: &all.columns,
            kernel,
            fineness,
            plan: None,
        })
    }

    /// Writes the cells that it can, net and with any expenses gross. Says whether that was all of them. The limit
    /// on time is shared among `books` like this one.
    pub(super) fn fill(&mut self, ages: &[Vec<f64>], books: f64, book: &mut RateBook) -> bool {
        // One life stands second, where the ages are side by side in lanes, and nobody stands first.
        let [firsts, seconds] = [ages.len().checked_sub(2), Some(ages.len() - 1)]
            .map(|life| Axis::new(self.request, life.map(|life| (life, &ages[life][..])), self.fineness));
        let couples = books * (firsts.len() * seconds.len()) as f64;
        if !self.is_within_limits([&firsts, &seconds], books) {
            return false;
        }
        let mut is_whole = self.terms.len() == self.columns.len();
        for second in seconds.blocks().map(|places| seconds.ages(places)) {
            for first in firsts.blocks().map(|places| firsts.ages(places)) {
                is_whole &= self.fill_block([&first, &second], couples, book).unwrap_or(false);
            }
        }
        self.copy_repeated_terms(book);
        is_whole
    }

    fn longest(&self) -> &Term<'a> {
        &self.terms[self.terms.len() - 1]
    }

    fn last_moment(&self) -> f64 {
        self.terms.iter().map(|term| term.last_moment).fold(0.0, larger)
    }

    /// Whether every cell was written; `None` if none was. The book has `in_all` couples.
    fn fill_block(&mut self, lives: [&Ages<'_>; 2], in_all: f64, book: &mut RateBook) -> Option<bool> {
        let longest = self.longest().contract;
        let mut last_moment = self.last_moment();
        let growth = last_moment.is_infinite().then(|| longest.growth(&self.request.basis.economy));
        let spans = lives.map(|ages| ages.span(last_moment, growth));
        if growth.is_some() {
            let mut horizon = Horizon([0.0; MAX_LIVES]);
            let ends = spans.iter().map(|span| span.end).skip(lives.len() - self.request.lives.len());
            horizon.0.iter_mut().zip(ends).for_each(|(own, end)| *own = end);
            // To the end of that year, whenever in it the last life ends.
            last_moment = longest.last_moment(&horizon).floor() + 0.5;
        }
        let shape = Shape {
            last_moment,
            corners: lives[0].corner.zip(lives[1].corner).map(Into::into).filter(|_| self.fineness != Fineness::YEARLY),
            is_quadratic: self.kernel.is_product() && lives.iter().all(|ages| ages.is_linear),
        };
        if self.plan.as_ref().is_none_or(|plan| plan.shape != shape) {
            self.plan = Some(self.plan_for(shape)?);
        }
        let Plan { calendar, balances, .. } = self.plan.as_ref()?;
        let curves = lives.map(|ages| Curves::new(ages, calendar, !self.kernel.is_product()));
        let couples = self.kernel.prepared(curves.each_ref(), calendar);
        if in_all * calendar.times.len() as f64 * couples.extra_seconds() > MOST_SECONDS {
            return None;
        }
        Some(Block { fast: self, lives, spans: &spans, couples: &couples }.fill(balances, book))
    }

    /// `None` where a curve of interest would have `price` refuse some of the years, or there are too many times.
    fn plan_for(&self, shape: Shape) -> Option<Plan> {
        let basis = &self.request.basis;
        if basis.economy.discount.flat_force().is_none() {
            let mut years = 1..=shape.last_moment as usize + 1;
            years.try_for_each(|year| basis.economy.discount.check_yield_to(year as f64)).ok()?;
        }
        let calendar = Calendar::new(&self.terms, shape);
        let balances = weights::balances(self, &calendar);
        let calendar = if basis.link.is_from_birth() { calendar.in_sections() } else { calendar };
        (calendar.times.len() <= limits::MOST_TIMES).then_some(Plan { shape, calendar, balances })
    }

    fn copy_repeated_terms(&self, book: &mut RateBook) {
        let repeats = self.columns.iter().enumerate().filter(|&(column, &contract)| contract < column);
        for (column, contract) in repeats {
            let Some(first) = self.columns[..column].iter().position(|earlier| earlier == contract) else { continue };
            for cells in [&mut book.net_premium, &mut book.gross_premium] {
                cells.chunks_exact_mut(self.columns.len()).for_each(|row| row[column] = row[first]);
            }
        }
    }
}
