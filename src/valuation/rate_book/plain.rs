//! Prices cells one by one, as `price` does. A life's survival is shared between its cells. A group's terms share its
//! chances, and the sums of the years in which they pay the same.

use std::cell::OnceCell;

use super::RateBook;
use super::terms::Terms;
use crate::basis::mortality::Survival;
use crate::contract::Contract;
use crate::dependence::{Digits, Group, Outlook};
use crate::error::Result;
use crate::projection::duration::{self, Duration, Job};
use crate::projection::work;
use crate::request::CheckedRequest;
use crate::valuation::price::{Outlooks, premiums, value_at_issue};

/// Each takes a few kilobytes, so those of a longer axis are made afresh.
const MOST_LIVES_KEPT: usize = 1000;
/// Seconds that a cell takes beside its projection.
const SETTING_UP: f64 = 4e-6;
const ADVICE: &str = "ask for fewer cells at a time";

/// Its survival from issue, and its hazard before.
type Life = Result<(Survival, f64)>;

pub(super) struct Plain<'a> {
    request: &'a CheckedRequest<'a>,
    terms: &'a Terms,
    ages: &'a [Vec<f64>],
    /// By life, then by age.
    lives: Vec<Vec<OnceCell<Life>>>,
}

impl<'a> Plain<'a> {
    pub(super) fn new(request: &'a CheckedRequest<'a>, terms: &'a Terms, ages: &'a [Vec<f64>]) -> Self {
        let unmade = |ages: &Vec<f64>| ages.iter().take(MOST_LIVES_KEPT).map(|_| OnceCell::new()).collect();
        Self { request, terms, ages, lives: ages.iter().map(unmade).collect() }
    }

    /// The lives of a cell.
    fn group(&self, cell: usize) -> Result<Group> {
        let mut stride = self.terms.columns.len() * self.ages.iter().map(Vec::len).product::<usize>();
        self.request.group(&mut self.ages.iter().enumerate().map(|(life, ages)| {
            stride /= ages.len();
            let place = cell / stride % ages.len();
            let make = || self.request.life(life, ages[place]);
            self.lives[life].get(place).map_or_else(make, |kept| kept.get_or_init(make).clone())
        }))
    }

    /// The index of a cell's contract.
    fn term(&self, cell: usize) -> usize {
        self.terms.columns[cell % self.terms.columns.len()]
    }

    fn contract(&self, cell: usize) -> &Result<Contract> {
        &self.terms.contracts[self.term(cell)]
    }

    /// A cell's group, contract and last policy year, unless it is refused.
    fn policy(&self, cell: usize) -> Option<(Group, &Contract, usize)> {
        let (group, contract) = (self.group(cell).ok()?, self.contract(cell).as_ref().ok()?);
        let last_year = self.request.last_moment(&group, contract).ok()? as usize;
        Some((group, contract, last_year))
    }

    /// Judged from a sample of the cells.
    pub(super) fn check_work(&self, cells: &[usize], books: f64) -> Result<()> {
        if self.request.written.has_time_limit() {
            return self.check_time(cells, books);
        }
        let of_cell = |&cell: &usize| {
            let (group, contract, last_year) = self.policy(cell)?;
            Some(work::moments(&group, contract, 0, last_year) * work::per_moment(&group, 2))
        };
        // A prime stride falls in step with no usual axis.
        let stride = [97, 1009, 10_007].into_iter().find(|stride| cells.len() < 300 * stride).unwrap_or(10_007);
        let sampled: f64 = cells.iter().step_by(stride).filter_map(of_cell).sum();
        work::check(sampled * stride.min(cells.len()) as f64, "ages", ADVICE)
    }

    fn check_time(&self, cells: &[usize], books: f64) -> Result<()> {
        // Steps of the golden ratio spread evenly over every axis at once.
        let count = cells.len().min(32);
        let place = |index: usize| {
            if count == cells.len() {
                index
            } else {
                ((index as f64 * 0.618_033_988_75).fract() * cells.len() as f64) as usize
            }
        };
        let sample: Vec<_> = (0..count).filter_map(|index| self.policy(cells[place(index)])).collect();
        let weight = books * cells.len() as f64 / count.max(1) as f64;
        let durations: Vec<Duration> =
            sample.iter().map(|(group, contract, last_year)| Job::new(group, contract, *last_year).price()).collect();
        // Terms share their group's chances, which leaves each about this share of its own time, or less.
        let own_share = (2.0 / self.terms.columns.len() as f64).clamp(0.4, 1.0);
        let total = |each: &dyn Fn(usize) -> f64| {
            weight * (0..sample.len()).map(|index| SETTING_UP + own_share * each(index)).sum::<f64>()
        };

        let at_most = total(&|index| durations[index].at_most);
        let is_quick_to_try = durations.iter().map(|duration| duration.at_most).sum::<f64>() < 0.5;
        if duration::check(at_most, "ages", ADVICE).is_ok() || !is_quick_to_try {
            return duration::check(at_most, "ages", ADVICE);
        }
        // Only pricing tells which cells need the second pass.
        let tried = total(&|index| {
            let (group, contract, last_year) = &sample[index];
            let economy = &self.request.basis.economy;
            match value_at_issue(&mut Outlooks::new(group, Outlook::new), contract, economy, *last_year) {
                Ok((_, Digits::Plain)) => durations[index].plain,
                _ => durations[index].at_most,
            }
        });
        duration::check(tried, "ages", ADVICE)
    }

    /// `cells` ascend.
    pub(super) fn fill(&self, cells: &[usize], book: &mut RateBook) {
        let (columns, shared_years) = (self.terms.columns.len(), self.terms.shared_years());
        for row in cells.chunk_by(|one, other| one / columns == other / columns) {
            let group = match self.group(row[0]) {
                Ok(group) => group,
                Err(fault) => {
                    row.iter().for_each(|&cell| book.refuse(cell, &fault));
                    continue;
                }
            };
            let mut outlooks = Outlooks::new(&group, if row.len() > 1 { Outlook::remembering } else { Outlook::new });
            for &cell in row {
                outlooks.shared_years = if row.len() > 1 { shared_years[self.term(cell)] } else { 0 };
                let priced = self.contract(cell).as_ref().map_err(Clone::clone).and_then(|contract| {
                    let last_year = self.request.last_moment(&group, contract)? as usize;
                    let (legs, _) = value_at_issue(&mut outlooks, contract, &self.request.basis.economy, last_year)?;
                    premiums(&legs, contract)
                });
                match priced {
                    Ok(premiums) => book.set(cell, premiums),
                    Err(fault) => book.refuse(cell, &fault),
                }
            }
        }
    }
}
