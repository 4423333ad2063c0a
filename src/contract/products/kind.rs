//! What a product must provide.

use crate::basis::economy::Indexation;
use crate::basis::expenses::{Expenses, YearExpenses};
use crate::contract::plan::{Shares, Spelling, Step};
use crate::contract::schedule::Schedule;
use crate::contract::terms::checked_years;
use crate::contract::{CheckedBenefit, LIFELONG, Leg, MAX_YEARS, Status, Stream, Who};
use crate::dependence::Weights;
use crate::error::{Error, Result, within};

/// Faults have paths below `product`.
pub(crate) trait ProductKind {
    /// Checks the product's fields, and spells it out as a plan.
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>>;

    /// A product that no plan can spell builds its own.
    fn cover(&self, lives: usize) -> Result<Cover> {
        self.spelling(lives)?.cover(lives)
    }

    /// The one amount by which it is sold.
    fn size(&self) -> Size;

    /// Every amount of money in it, which a quote for a budget changes in proportion.
    fn amounts_mut(&mut self) -> Vec<&mut f64>;

    /// Gives it another term, as a rate book does. The fault has the path `years`, and is about the rate book's axis.
    fn set_years(&mut self, years: u32) -> Result<()>;

    /// Its status, if changing that alone turns first-death cover into last-survivor cover.
    fn status_mut(&mut self) -> Option<&mut Status> {
        None
    }

    /// What Zillmer's allowance is a share of.
    #[cfg(feature = "analysis")]
    fn zillmer_sum(&self) -> f64 {
        self.size().amount
    }

    /// Its cover on death, if that runs from issue at one sum, as three methods of modified reserves require. The fault
    /// names the field that stands in the way.
    #[cfg(feature = "analysis")]
    fn level_cover(&self, _lives: usize) -> std::result::Result<LevelCover, String> {
        Err("kind".into())
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Size {
    /// Its path in a request.
    pub(crate) field: &'static str,
    pub(crate) amount: f64,
    /// Whether an insurer's limits on cover apply, which they do not to a yearly income.
    pub(crate) is_lump_sum: bool,
}

impl Size {
    pub(super) fn sum_assured(amount: f64) -> Self {
        Self { field: "product.sumAssured", amount, is_lump_sum: true }
    }

    pub(super) fn payment(amount: f64) -> Self {
        Self { field: "product.payment", amount, is_lump_sum: false }
    }
}

#[cfg(feature = "analysis")]
pub(crate) struct LevelCover {
    pub(crate) sum: f64,
    pub(crate) who: Who,
    pub(crate) claims: crate::contract::Claims,
    /// Level only where there is no inflation.
    pub(crate) indexation: Indexation,
    pub(crate) indexation_field: String,
}

#[cfg(feature = "analysis")]
impl LevelCover {
    /// For a product whose own fields these are.
    pub(super) fn new(sum: f64, status: Status, claims: crate::contract::Claims, indexation: Indexation) -> Self {
        Self { sum, who: status.into(), claims, indexation, indexation_field: "indexation".into() }
    }
}

/// Who pays the premiums.
#[derive(Clone, Copy)]
pub(crate) enum Payer {
    /// They run while this status lasts, unless `premiums.status` stops them sooner.
    AtMost(Status),
    /// A plan's own `payer`.
    Named(Who),
}

/// A checked product, without its premiums and expenses.
pub(crate) struct Cover {
    pub(crate) benefits: Vec<CheckedBenefit>,
    pub(crate) term: usize,
    pub(crate) payer: Payer,
    /// The sets of survivors that expenses fall on.
    pub(crate) in_force: Weights,
    pub(crate) sum_for_expenses: f64,
    /// Whether that is how it is bought when `premiums.years` is absent.
    pub(crate) single_premium: bool,
    /// The path of the field that asks for premiums to be returned, where that is not a plan's `ofPremiums`.
    pub(crate) refund_field: Option<&'static str>,
}

impl Cover {
    /// The first year's and the later years' expenses that do not depend on the premium.
    pub(crate) fn expense_streams(&self, Expenses { first_year, renewal }: Expenses) -> Result<Vec<Stream>> {
        if self.term == LIFELONG && self.in_force[0] > 0.0 && renewal.per_policy(self.sum_for_expenses) > 0.0 {
            let message = "under \"always\" in a lifelong plan, expenses would never end: give it `years`";
            return Err(Error::new("never-ends", "status", message));
        }
        let stream = |(costs, from, until): (YearExpenses, usize, usize)| {
            let cost = costs.per_policy(self.sum_for_expenses);
            (cost > 0.0 && from < until).then(|| {
                Stream::yearly(Leg::Expenses, self.in_force.times(cost), Schedule::level(from, until), Indexation::None)
            })
        };
        Ok([(first_year, 0, 1), (renewal, 1, self.term)].into_iter().filter_map(stream).collect())
    }
}

/// For a product that waits `deferred_years` and then runs for `years`, or for life: the whole term, and the shares
/// that pay 1 in each year after the wait.
pub(super) fn deferred(deferred_years: u32, years: Option<u32>) -> Result<(usize, Shares)> {
    let waited = within("deferredYears", deferred_years.into(), 0.0, MAX_YEARS.into())? as usize;
    let term = years.map(checked_years).transpose()?.map_or(LIFELONG, |years| waited + years);
    let shares = if waited == 0 { 1.0.into() } else { vec![Step::from_year(waited as i32 + 1, 1.0)].into() };
    Ok((term, shares))
}

/// The refusal of a product that has a trigger of its own.
pub(super) fn not_a_plan(why: &str) -> Error {
    Error::new("not-applicable", "kind", format!("this product cannot be written as a plan: {why}"))
}
