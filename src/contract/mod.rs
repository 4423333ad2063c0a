//! What a policy pays and asks: a list of benefits, with premiums and expenses, each attached to who is alive.

mod benefit;
mod claim;
mod horizon;
mod leg;
pub(crate) mod plan;
mod premiums;
pub(crate) mod products;
mod schedule;
mod stream;
mod terms;

pub use benefit::BenefitKind;
pub(crate) use benefit::{CheckedBenefit, Flow};
pub(crate) use claim::{Claim, Trigger};
pub(crate) use horizon::{Growth, Horizon};
pub(crate) use leg::{Leg, Legs};
pub use premiums::Premiums;
pub(crate) use schedule::Schedule;
pub(crate) use stream::Stream;
pub use terms::{Claims, Frequency, LoanSchedule, Status, Timing, Who};

use crate::basis::economy::Economy;
use crate::basis::expenses::Expenses;
use crate::dependence::Weights;
use crate::error::Result;
use products::Product;

pub(crate) const MAX_YEARS: u32 = 200;
/// The term of what runs for life.
pub(crate) const LIFELONG: usize = usize::MAX;

/// Everything that may be paid, in either direction.
pub(crate) struct Contract {
    pub(crate) benefits: Vec<CheckedBenefit>,
    /// Per 1 of yearly premium.
    pub(crate) premiums: Stream,
    /// Who must be alive for them to be paid.
    #[cfg_attr(not(feature = "analysis"), expect(dead_code, reason = "only modified reserves ask"))]
    pub(crate) payer: Who,
    /// Those that do not depend on the premium.
    expense_streams: Vec<Stream>,
    expenses: Expenses,
    /// The sets of survivors that bear expenses, and the amount that `of_sum_assured` is a share of.
    #[cfg(feature = "analysis")]
    pub(crate) expense_base: (Weights, f64),
    refund_field: Option<&'static str>,
    /// From issue to the end of cover; a family plan's income comes after it.
    pub(crate) term: usize,
}

impl Contract {
    /// For checked `expenses`.
    pub(crate) fn new(
        product: &Product,
        premiums: Premiums,
        expenses: Expenses,
        lives: usize,
        economy: &Economy,
    ) -> Result<Self> {
        let cover = product.kind().cover(lives).map_err(|fault| fault.under("product"))?;
        let (premiums, payer) = premiums.check(&cover, lives).map_err(|fault| fault.under("premiums"))?;
        let expense_streams = cover.expense_streams(expenses).map_err(|fault| fault.under("product"))?;
        let mut benefits = cover.benefits;
        for refund in benefits.iter_mut().filter_map(|benefit| benefit.of_premiums.as_mut()) {
            refund.schedule_mut().count_premiums(&premiums, economy);
        }
        Ok(Self {
            benefits,
            premiums,
            payer,
            expense_streams,
            expenses,
            #[cfg(feature = "analysis")]
            expense_base: (cover.in_force, cover.sum_for_expenses),
            refund_field: cover.refund_field,
            term: cover.term,
        })
    }

    fn benefit_flows(&self) -> impl Iterator<Item = &Flow> {
        self.benefits.iter().flat_map(CheckedBenefit::flows)
    }

    /// All that is paid on dates: premiums, expenses, survival benefits and incomes.
    pub(crate) fn streams(&self) -> impl Iterator<Item = &Stream> {
        let benefits = self.benefit_flows().filter_map(Flow::stream);
        std::iter::once(&self.premiums).chain(&self.expense_streams).chain(benefits)
    }

    /// All that is paid on a death.
    pub(crate) fn claims(&self) -> impl Iterator<Item = &Claim> {
        self.benefit_flows().filter_map(Flow::claim)
    }

    pub(crate) fn premium_years(&self) -> usize {
        self.premiums.schedule.until()
    }

    /// The share of a policy year's premiums that goes on expenses.
    pub(crate) fn commission(&self, year: usize) -> f64 {
        if year == 0 { self.expenses.first_year.of_premium } else { self.expenses.renewal.of_premium }
    }

    /// The part of a policy year's other expenses that is a fixed amount.
    #[cfg(feature = "analysis")]
    pub(crate) fn fixed_share_of_expenses(&self, year: usize) -> f64 {
        let costs = if year == 0 { self.expenses.first_year } else { self.expenses.renewal };
        if costs.fixed > 0.0 { costs.fixed / costs.per_policy(self.expense_base.1) } else { 0.0 }
    }

    #[cfg(feature = "analysis")]
    pub(crate) fn keep_only_premiums(&mut self) {
        self.benefits.clear();
        self.expense_streams.clear();
    }

    /// The request's field that asks for premiums to be returned: a plan's first, if it has several.
    pub(crate) fn refund_field(&self) -> String {
        let first = self.benefits.iter().position(|benefit| benefit.of_premiums.is_some()).unwrap_or(0);
        self.refund_field.map_or_else(|| format!("product.benefits[{first}].ofPremiums"), Into::into)
    }

    /// For each stream and claim, the sets of survivors that it concerns.
    pub(crate) fn sets_in_play(&self) -> impl Iterator<Item = &Weights> {
        self.streams().map(|stream| &stream.amounts).chain(self.claims().map(|claim| claim.trigger.exposed()))
    }

    /// Whether anything can be paid once all have died.
    #[cfg(feature = "analysis")]
    pub(crate) fn pays_with_nobody_alive(&self) -> bool {
        self.streams().any(|stream| stream.amounts[0] > 0.0 && !stream.schedule.is_empty())
    }

    /// When an income starts that ends at the next death.
    pub(crate) fn start_of_income_to_next_death(&self) -> Option<usize> {
        self.streams().find(|stream| stream.ends_at_next_death).map(|stream| stream.schedule.from())
    }

    /// Whether all claims wait for the same death, so that at most one year can have any.
    pub(crate) fn has_one_trigger(&self) -> bool {
        let mut triggers = self.claims().map(|claim| &claim.trigger);
        triggers.next().is_some_and(|first| triggers.all(|trigger| trigger == first))
    }

    pub(crate) fn benefits_need_integrals(&self) -> bool {
        self.streams().any(|stream| stream.leg == Leg::Payments && stream.frequency == Frequency::Continuous)
            || self.claims().any(|claim| claim.timing == Claims::Immediate || claim.trigger.depends_on_order())
    }

    /// The scale that errors are measured against: the largest step of any benefit or expense, before indexation and
    /// compound growth. Premiums returned do not count.
    pub(crate) fn largest_amount(&self) -> f64 {
        let claims = self.claims().filter(|claim| claim.leg == Leg::Claims);
        let streams = self.streams().filter(|stream| matches!(stream.leg, Leg::Payments | Leg::Expenses));
        claims
            .map(|claim| claim.sum * claim.schedule.largest_share())
            .chain(streams.map(|stream| stream.amounts.largest() * stream.schedule.largest_share()))
            .fold(0.0, f64::max)
    }
}
