//! What the fast path would take of time and memory. It declines a book that is past either, and the plain path's own
//! limits then decide.

use super::Fast;
use super::ages::Axis;
use super::birth::SECTIONS;
use super::calendar::Fineness;
use crate::projection::duration::MOST_SECONDS;
use crate::valuation::rate_book::terms::Payment;

/// Seconds for each time: of a couple's chance, of a term's sums on it, of one age's survival, and of a weight.
const CHANCE: f64 = 4e-9;
const SUMS: f64 = 5e-10;
const SURVIVAL: f64 = 6e-8;
const WEIGHT: f64 = 2e-8;
/// Seconds for a year of one payment's integral.
const INTEGRAL: f64 = 3e-5;
/// Roughly the times in a year that has an integral, and the years in a life.
const INTEGRAL_TIMES: f64 = 30.0;
const LIFETIME: f64 = 120.0;
/// So many times keep a block's chances under 100 MB, and so many weights of the terms' own do the same.
pub(super) const MOST_TIMES: usize = 12_000;
const MOST_WEIGHTS: f64 = 2e5;

impl Fast<'_> {
    /// For `books` like one on these axes.
    pub(super) fn is_within_limits(&self, [first, second]: [&Axis<'_>; 2], books: f64) -> bool {
        let basis = &self.request.basis;
        let years = if self.last_moment().is_finite() { self.last_moment() + 1.0 } else { LIFETIME };
        let (a_year, integrals) = match self.fineness {
            Fineness::Dates(count) => (count as f64, 0.0),
            // Under a flat rate all years but the first are alike.
            Fineness::Integral => (INTEGRAL_TIMES, basis.economy.discount.flat_force().map_or(years, |_| 2.0)),
        };
        let a_year = a_year * if basis.link.is_from_birth() { SECTIONS.len() as f64 } else { 1.0 };
        let (times, terms, payments) = (years * a_year, self.terms.len() as f64, self.longest().payments.len() as f64);
        if terms * times > MOST_WEIGHTS && self.unshared_years() * a_year > MOST_WEIGHTS {
            return false;
        }

        let [(firsts, rows), (seconds, columns)] =
            [first, second].map(|axis| (axis.len() as f64, axis.blocks().count() as f64));
        let of_couples = firsts * seconds * times * (CHANCE + terms * SUMS);
        let of_ages = (firsts * columns + seconds * rows) * times * SURVIVAL;
        // Blocks share their weights, unless they end at different times or are split at different birthdays.
        let are_alike = self.fineness != Fineness::Integral && self.last_moment().is_finite();
        let plans = if are_alike { 1.0 } else { books * rows * columns };
        books * (of_couples + of_ages) + plans * payments * (integrals * INTEGRAL + terms * times * WEIGHT)
            <= MOST_SECONDS
    }

    /// Over all the terms, those in which one does not pay what the longest does.
    fn unshared_years(&self) -> f64 {
        let of_terms = self.terms.iter().map(|term| {
            term.contract.term.saturating_sub(Payment::years_all_shared(&term.payments, &self.longest().payments))
        });
        of_terms.sum::<usize>() as f64
    }
}
