//! The commonest rate books, many cells at a time: term, endowment and whole life on two lives, with yearly premiums
//! and claims and flat interest, independent or under an Archimedean copula on deaths from issue.
//!
//! With F(k) the chance that a status has failed by year k, and T(n) = Σ vᵏF(k) over k < n, the claims are worth
//! d·T(n) + vⁿF(n), and an annuity is the annuity certain less T(n). A cell that needs more care comes out as NaN, and
//! is left to the plain path.

mod block;
mod curves;
mod kernel;
mod product;
mod stages;

use super::{RateBook, RateGrid, contract_for};
use crate::basis::economy::Indexation;
use crate::contract::products::Product;
use crate::contract::{Claims, Frequency, LIFELONG, Status};
use crate::dependence::{Couples, Link, Origin};
use crate::numerics::lanes::Lanes;
use crate::request::CheckedRequest;
use block::Block;
use curves::{Curves, span};
use kernel::Kernel;

/// Ages of one life that are worked on together: few enough for the processor's cache.
const BLOCK: usize = 64;
const MAX_YEARS: usize = 250;
/// Limits on how far the formulas may magnify the kernel's error, which keep a cell within 1e-10.
const MAX_DISCOUNT: f64 = 3.0;
const MAX_MATURITY_SHARE: f64 = 10.0;

pub(super) struct Fast<'a> {
    request: &'a CheckedRequest<'a>,
    /// δ, the force of the one flat rate.
    interest: f64,
    kernel: Option<Kernel>,
    sum_assured: f64,
    maturity: f64,
    /// Whether the product's status, then that of the premiums, is joint rather than last survivor.
    joint: [bool; 2],
    premium_years: usize,
    /// Each term and its place on the axis, shortest first.
    terms: Vec<(usize, usize)>,
    columns: usize,
}

impl<'a> Fast<'a> {
    pub(super) fn new(request: &'a CheckedRequest<'a>, years: Option<&[u32]>) -> Option<Self> {
        let CheckedRequest { written, basis, .. } = request;
        let interest = basis.economy.discount.flat_force()?;
        let (sum_assured, maturity, status, claims, indexation) = match &written.product {
            Product::Term(p) if p.deferred_years == 0 => (p.sum_assured, 0.0, p.status, p.claims, p.indexation),
            Product::WholeLife(p) if p.deferred_years == 0 => (p.sum_assured, 0.0, p.status, p.claims, p.indexation),
            Product::Endowment(p) => {
                (p.sum_assured, p.maturity_benefit.unwrap_or(p.sum_assured), p.status, p.claims, p.indexation)
            }
            _ => return None,
        };
        let kernel = match basis.link {
            Link::Independent => None,
            Link::Copula { family, theta, couples: Couples::Deaths, from: Origin::Issue } => {
                Some(Kernel::new(family, theta)?)
            }
            _ => return None,
        };
        let premiums = written.premiums;
        let is_plain = (claims, indexation, premiums.indexation, premiums.frequency)
            == (Claims::EndOfYear, Indexation::None, Indexation::None, Frequency::Yearly);
        let applies = is_plain
            && request.lives.len() == 2
            && !basis.accidents.happen()
            && maturity <= MAX_MATURITY_SHARE * sum_assured;
        if !applies {
            return None;
        }
        // If the longest term is valid, so is any other that the premiums do not outlast.
        let longest = years.and_then(|years| years.iter().max()).copied();
        let own_term = contract_for(request, longest).ok()?.ok()?.term;
        let mut terms: Vec<_> = match years {
            Some(years) => years.iter().map(|&term| term as usize).zip(0..).collect(),
            None => vec![(own_term, 0)],
        };
        let columns = terms.len();
        terms.retain(|&(term, _)| term >= premiums.years.unwrap_or(1) as usize);
        terms.sort_unstable();
        Some(Self {
            request,
            interest,
            kernel,
            sum_assured,
            maturity,
            joint: [status, premiums.status.unwrap_or(status)]
                .map(|status| matches!(status, Status::Joint | Status::AtLeast(2))),
            premium_years: premiums.years.map_or(LIFELONG, |years| years as usize),
            terms,
            columns,
        })
    }

    /// Writes the cells that it can, net and with any expenses gross. Says whether that was all of them.
    pub(super) fn fill(&self, grid: &RateGrid, book: &mut RateBook) -> bool {
        let (first_ages, second_ages) = (&grid.ages[0], &grid.ages[1]);
        let mut checksum = Lanes::ZERO;
        let pitch = second_ages.len() * self.columns;
        for (second_block, seconds) in second_ages.chunks(BLOCK).enumerate() {
            for (first_block, firsts) in first_ages.chunks(BLOCK).enumerate() {
                let discount = |year: usize| {
                    Some((-self.interest * year as f64).exp()).filter(|&v| v <= MAX_DISCOUNT && year < MAX_YEARS)
                };
                let discounts: Vec<_> =
                    (0..=self.years([firsts, seconds])).map(|year| discount(year).unwrap_or(f64::NAN)).collect();
                let years = discounts.len() - 1;
                let mut curves =
                    [(0, firsts), (1, seconds)].map(|(life, ages)| Curves::new(self.request, life, ages, years));
                let cell = first_block * BLOCK * pitch + second_block * BLOCK * self.columns;
                let (net, gross) =
                    (&mut book.net_premium[cell..], book.gross_premium.get_mut(cell..).unwrap_or_default());
                checksum += if gross.is_empty() && product::applies(self, curves.each_ref(), years) {
                    product::fill(self, curves.each_ref(), &discounts, net, pitch)
                } else {
                    curves.iter_mut().for_each(|life| life.add_deaths(&discounts, self.kernel.as_ref()));
                    let stages = stages::stages(self, curves.each_ref(), &discounts, !gross.is_empty());
                    Block::new(self, curves.each_ref(), pitch).fill(&stages, &discounts, net, gross)
                };
            }
        }
        self.terms.len() == self.columns && checksum.reduce_add().is_finite()
    }

    /// The longest term; for whole life, the years until the status has certainly failed.
    fn years(&self, ages: [&[f64]; 2]) -> usize {
        let span = |life: usize| span(self.request, life, ages[life], MAX_YEARS);
        match self.terms[self.terms.len() - 1].0 {
            LIFELONG if self.joint[0] => span(0).min(span(1)),
            LIFELONG => span(0).max(span(1)),
            longest => longest,
        }
    }
}
