//! A payment that a death sets off.

use super::schedule::Schedule;
use super::{Claims, LIFELONG, Leg};
use crate::basis::economy::Indexation;
use crate::dependence::Weights;
use crate::numerics::integral_of_exp;

pub(crate) struct Claim {
    pub(crate) leg: Leg,
    pub(crate) trigger: Trigger,
    /// The amount, of which the schedule gives each year's multiple.
    pub(crate) sum: f64,
    pub(crate) schedule: Schedule,
    /// Set if only the part of the sum that is still owed is paid.
    pub(crate) loan: Option<Loan>,
    pub(crate) timing: Claims,
    pub(crate) indexation: Indexation,
}

/// Weights here are 1 or 0.
#[derive(Clone, PartialEq)]
pub(crate) enum Trigger {
    /// The survivors stop being an intact set.
    Failure { intact: Weights, failed: Weights },
    /// `life` dies, alone, out of one of the sets in `among`. Only contingent cover has this.
    DeathInOrder { life: usize, among: Weights },
}

/// A loan that is repaid in level monthly instalments. At a force of 0 it falls in equal steps.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Loan {
    pub(super) monthly_force: f64,
    pub(super) months: usize,
}

impl Trigger {
    pub(super) fn failure_of(intact: Weights, lives: usize) -> Self {
        Self::Failure { failed: Weights::new(lives, |set| 1.0 - intact[set]), intact }
    }

    /// The sets out of which it can happen.
    pub(crate) fn exposed(&self) -> &Weights {
        match self {
            Self::Failure { intact: sets, .. } | Self::DeathInOrder { among: sets, .. } => sets,
        }
    }

    /// Whether deaths at one instant, which leave `left` of `alive`, set it off.
    #[cfg(any(feature = "analysis", feature = "household"))]
    pub(crate) fn is_set_off(&self, alive: crate::dependence::Set, left: crate::dependence::Set) -> bool {
        match self {
            Self::Failure { intact, failed } => intact[alive] * failed[left] > 0.0,
            Self::DeathInOrder { life, among } => among[alive] > 0.0 && alive ^ left == 1 << life,
        }
    }

    pub(crate) fn depends_on_order(&self) -> bool {
        matches!(self, Self::DeathInOrder { .. })
    }
}

impl Claim {
    /// For a death in the given month of the given policy year, both counted from 0, and before indexation.
    pub(crate) fn amount(&self, year: usize, month: usize) -> f64 {
        let owed = self.loan.map_or(1.0, |Loan { monthly_force, months }| {
            let months_left = months.saturating_sub(12 * year + month);
            integral_of_exp(-monthly_force, months_left as f64) / integral_of_exp(-monthly_force, months as f64)
        });
        self.sum * self.schedule.at(year) * owed
    }

    /// For how many months from the start of a policy year a death is covered.
    pub(crate) fn months_covered(&self, year: usize) -> usize {
        if self.schedule.at(year) == 0.0 {
            return 0;
        }
        self.loan.map_or(12, |loan| loan.months.saturating_sub(12 * year).min(12))
    }

    /// When the cover ends, if the lives last.
    pub(crate) fn last_date(&self) -> f64 {
        match self.schedule.until() {
            LIFELONG => f64::INFINITY,
            until => self.loan.map_or(until as f64, |loan| loan.months as f64 / 12.0),
        }
    }

    /// The equal parts of a year within which the amount, and any waiting for payment, stay the same.
    pub(crate) fn periods(&self) -> usize {
        if self.timing == Claims::EndOfMonth || self.loan.is_some() { 12 } else { 1 }
    }

    /// When a death at `time` is paid, if it lies in `year` and in the period that ends at `period_end`.
    pub(crate) fn paid_at(&self, year: usize, period_end: f64, time: f64) -> f64 {
        match self.timing {
            Claims::EndOfYear => year as f64 + 1.0,
            Claims::EndOfMonth => period_end,
            Claims::Immediate => time,
        }
    }
}
