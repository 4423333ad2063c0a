//! How much of an amount is due in each policy year. Policy years are counted from 0 here.

use super::{Growth, LIFELONG, MAX_YEARS, Stream};
use crate::basis::economy::Economy;
use crate::numerics::integral_of_exp;

/// A share that takes more years than this to fall to 0 counts as never ending.
const LONGEST_FALL: f64 = 2.0 * MAX_YEARS as f64;

/// The years from `from` to just before `until`, in which the share is max(0, `share` + `step`·j)·(1 + `growth`)ʲ.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Span {
    pub(super) from: usize,
    pub(super) until: usize,
    /// j in the year `from`. It is above 0 for a step that would have started before issue.
    pub(super) years_run: usize,
    pub(super) share: f64,
    pub(super) step: f64,
    pub(super) growth: f64,
}

/// What is paid in premiums, per 1 of yearly premium and without interest.
#[derive(Clone, Copy, PartialEq)]
struct PremiumsPaid {
    first_year: f64,
    /// As a force, from each year to the next.
    growth: f64,
    years: usize,
}

#[derive(Clone, PartialEq)]
pub(crate) struct Schedule {
    /// Where they meet, they add up.
    spans: Vec<Span>,
    /// The years from the first with a share to just after the last.
    from: usize,
    until: usize,
    /// Whether each year's share falls due as the next year begins.
    is_paid_at_year_end: bool,
    /// Set if the shares are of the premiums paid so far.
    premiums: Option<PremiumsPaid>,
    /// Set if every one of those years has this multiple, as in most contracts, which then need no sums.
    level: Option<f64>,
}

impl Span {
    pub(super) fn level(from: usize, until: usize, share: f64) -> Self {
        Self { from, until, years_run: 0, share, step: 0.0, growth: 0.0 }
    }

    /// Before compound growth.
    fn linear_share(&self, year: usize) -> f64 {
        (self.share + self.step * (year - self.from + self.years_run) as f64).max(0.0)
    }

    fn share_in(&self, year: usize) -> f64 {
        if !(self.from..self.until).contains(&year) {
            return 0.0;
        }
        let years_run = (year - self.from + self.years_run) as i32;
        self.linear_share(year) * if self.growth == 0.0 { 1.0 } else { (1.0 + self.growth).powi(years_run) }
    }

    /// Without the years at its end in which nothing is left to pay; `None` if that is all of them.
    fn trimmed(mut self) -> Option<Self> {
        let years_paid = match self.step {
            _ if self.growth == -1.0 => 1.0,
            step if step < 0.0 => (self.share / -step).ceil(),
            step if step == 0.0 && self.share <= 0.0 => 0.0,
            _ => f64::INFINITY,
        };
        if years_paid <= LONGEST_FALL {
            self.until = self.until.min(self.from + (years_paid.max(0.0) as usize).saturating_sub(self.years_run));
        }
        (self.from < self.until).then_some(self)
    }
}

impl Schedule {
    pub(super) fn new(spans: impl IntoIterator<Item = Span>) -> Self {
        let spans: Vec<_> = spans.into_iter().filter_map(Span::trimmed).collect();
        let from = spans.iter().map(|span| span.from).min().unwrap_or(0);
        let until = spans.iter().map(|span| span.until).max().unwrap_or(0);
        let level = match spans[..] {
            [Span { share, step: 0.0, growth: 0.0, .. }] => Some(share),
            _ => None,
        };
        Self { spans, from, until, is_paid_at_year_end: false, premiums: None, level }
    }

    /// The whole amount, in the years from `from` to just before `until`.
    pub(super) fn level(from: usize, until: usize) -> Self {
        Self::new([Span::level(from, until, 1.0)])
    }

    /// For a survival benefit. What is due at a year's end counts with what is due in advance for the next year, and so
    /// the reserve at that moment still holds it.
    pub(super) fn paid_at_year_end(self) -> Self {
        Self { is_paid_at_year_end: !self.is_empty(), ..self }
    }

    /// Makes these the shares of all `premiums` to each year's end, that year's in full.
    pub(super) fn count_premiums(&mut self, premiums: &Stream, economy: &Economy) {
        self.level = None;
        self.premiums = Some(PremiumsPaid {
            first_year: premiums.year_certain(0, &economy.undiscounted()),
            growth: economy.index_growth(premiums.indexation),
            years: premiums.schedule.until(),
        });
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    pub(crate) fn steps(&self) -> usize {
        self.spans.len()
    }

    /// The first year in which anything is due.
    pub(crate) fn from(&self) -> usize {
        self.from + usize::from(self.is_paid_at_year_end)
    }

    /// The year after the last, or [`LIFELONG`].
    pub(crate) fn until(&self) -> usize {
        self.until.saturating_add(self.is_paid_at_year_end.into())
    }

    /// The year in which the share of the policy year `year` falls due.
    pub(crate) fn due_in(&self, year: usize) -> usize {
        year + usize::from(self.is_paid_at_year_end)
    }

    /// The multiple of the amount that falls due in `year`.
    #[inline]
    pub(crate) fn at(&self, year: usize) -> f64 {
        if year < self.from() || year >= self.until() {
            return 0.0;
        }
        self.level.unwrap_or_else(|| self.multiple_of(year - usize::from(self.is_paid_at_year_end)))
    }

    /// The first year in which `other` has another multiple, or [`LIFELONG`].
    pub(crate) fn years_shared_with(&self, other: &Self) -> usize {
        let (sooner, later) = (self.until().min(other.until()), self.until().max(other.until()));
        if self.level.is_some() && (self.level, self.from()) == (other.level, other.from()) {
            return if sooner == later { LIFELONG } else { sooner };
        }
        match later {
            LIFELONG if self == other => LIFELONG,
            LIFELONG => 0,
            _ => (0..later).find(|&year| self.at(year) != other.at(year)).unwrap_or(LIFELONG),
        }
    }

    /// The policy year's share, of the sum or of the premiums paid.
    pub(crate) fn share_of(&self, year: usize) -> f64 {
        self.spans.iter().map(|span| span.share_in(year)).sum()
    }

    fn multiple_of(&self, year: usize) -> f64 {
        let Some(PremiumsPaid { first_year, growth, years }) = self.premiums else { return self.share_of(year) };
        // 1 + (1 + π) + (1 + π)² + …, with a term for each year paid.
        let years_paid = years.min(year + 1) as f64;
        self.share_of(year) * first_year * (integral_of_exp(growth, years_paid) / integral_of_exp(growth, 1.0))
    }

    /// Of the amounts, before indexation and interest.
    pub(super) fn growth(&self) -> Growth {
        let of_premiums = self.premiums.map_or(0.0, |premiums| premiums.growth.max(0.0));
        let mut growth = Growth { fastest: of_premiums, lasting: of_premiums, passing: 0.0 };
        for span in self.spans.iter().filter(|span| span.growth > 0.0) {
            let force = span.growth.ln_1p();
            growth.fastest = growth.fastest.max(force + of_premiums);
            if span.until == LIFELONG {
                growth.lasting = growth.lasting.max(force + of_premiums);
            } else {
                growth.passing = growth.passing.max(force * (span.until - span.from + span.years_run) as f64);
            }
        }
        growth
    }

    /// The largest share of any one step, before compound growth.
    pub(super) fn largest_share(&self) -> f64 {
        let largest = |span: &Span| {
            let last = if span.until == LIFELONG { span.from + MAX_YEARS as usize } else { span.until - 1 };
            span.linear_share(span.from).max(span.linear_share(last))
        };
        self.spans.iter().map(largest).fold(0.0, f64::max)
    }

    /// The share, if it is the same in every year of the `term`.
    #[cfg(feature = "analysis")]
    pub(super) fn level_share(&self, term: usize) -> Option<f64> {
        // From one span's end to the next the share can only change by a step or by growth.
        let is_flat = |span: &Span| span.until - span.from == 1 || span.step == 0.0 && span.growth == 0.0;
        let mut edges = self.spans.iter().flat_map(|span| [span.from, span.until]).filter(|&year| year < term);
        let share = self.at(0);
        (share > 0.0 && self.spans.iter().all(is_flat) && edges.all(|year| self.at(year) == share)).then_some(share)
    }
}
