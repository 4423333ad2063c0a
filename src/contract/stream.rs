//! Payments on dates, according to who is alive then.

use super::schedule::Schedule;
use super::{Frequency, LIFELONG, Leg, Timing};
use crate::basis::economy::{Economy, Indexation};
use crate::dependence::Weights;
use crate::numerics::integral_of_exp;

pub(crate) struct Stream {
    pub(crate) leg: Leg,
    /// A year's total for each set of survivors, of which the schedule gives each year's multiple.
    pub(crate) amounts: Weights,
    pub(crate) schedule: Schedule,
    pub(crate) frequency: Frequency,
    pub(crate) timing: Timing,
    pub(crate) indexation: Indexation,
    /// Whether it goes only to those alive as it starts, and ends when any of them dies: the family plan's income.
    pub(crate) ends_at_next_death: bool,
}

impl Stream {
    /// Yearly in advance.
    pub(super) fn yearly(leg: Leg, amounts: Weights, schedule: Schedule, indexation: Indexation) -> Self {
        let (frequency, timing) = (Frequency::Yearly, Timing::Advance);
        Self { leg, amounts, schedule, frequency, timing, indexation, ends_at_next_death: false }
    }

    /// The times of a policy year's instalments; `None` if it is paid continuously.
    pub(crate) fn instalments(&self, year: usize) -> Option<impl ExactSizeIterator<Item = f64> + use<>> {
        let count = self.frequency.per_year()?;
        let first = usize::from(self.timing == Timing::Arrears);
        Some((first..first + count).map(move |index| year as f64 + index as f64 / count as f64))
    }

    /// When the last payment falls due, if the lives last.
    pub(crate) fn last_date(&self) -> f64 {
        match self.schedule.until() {
            0 => 0.0,
            LIFELONG => f64::INFINITY,
            until => self.instalments(until - 1).and_then(Iterator::last).unwrap_or(until as f64),
        }
    }

    /// The value at issue of a whole policy year's payments, per 1 of `amounts`, if all are made.
    pub(crate) fn year_certain(&self, year: usize, economy: &Economy) -> f64 {
        match self.instalments(year) {
            Some(times) => {
                let count = times.len() as f64;
                let total: f64 = times.map(|time| economy.value(self.indexation, time as usize, time, 0.0)).sum();
                self.schedule.at(year) * (total / count)
            }
            None => self.continuous_certain(year, 1.0, economy),
        }
    }

    /// The same for continuous payments in the first `part` of the year.
    pub(crate) fn continuous_certain(&self, year: usize, part: f64, economy: &Economy) -> f64 {
        let at_start = self.schedule.at(year) * economy.value(self.indexation, year, year as f64, 0.0);
        at_start * integral_of_exp(economy.drift(self.indexation, year), part)
    }
}
