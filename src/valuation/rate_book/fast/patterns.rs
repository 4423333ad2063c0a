//! One policy year of a payment, as weights on the nodes of that year.

use super::calendar::Layout;
use crate::basis::economy::{Economy, Indexation};
use crate::contract::{Claims, Frequency, Timing};
use crate::dependence::Accidents;
use crate::numerics::Quadrature;
use crate::valuation::rate_book::terms::Payment;

/// The highest force of shocks under which a fixed rule integrates a year to every digit.
const MOST_SHOCKS: f64 = 0.5;

pub(super) fn can_integrate(accidents: Accidents) -> bool {
    accidents.force_on_any::<f64>(2) <= MOST_SHOCKS
}

/// When within a year something is paid.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Dates {
    /// A yearly index rises by `step_up`, as a force, just as the year's last instalment in arrears is paid.
    Instalments { frequency: Frequency, timing: Timing, step_up: f64 },
    /// The year is cut into `periods`. A loan has an amount for each, and any other claim one for all.
    Claims { timing: Claims, periods: usize, amounts: usize },
}

/// All that a pattern depends on, so that years which are alike can share one.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Key {
    pub(super) dates: Dates,
    pub(super) layout: usize,
    /// The force at which a payment's value grows through the year.
    pub(super) drift: f64,
    /// The force of the shocks that the chance in question must escape.
    pub(super) shocks: f64,
}

/// For 1 that is worth 1 at the year's start, and no shock before then.
pub(super) struct Pattern {
    pub(super) key: Key,
    /// By amount, then by node.
    pub(super) weights: Vec<f64>,
    pub(super) totals: Vec<Totals>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Totals {
    /// The sum of the weights without shocks. A claim is a rise in a chance, and so has 0.
    pub(super) certain: f64,
    /// What the shocks take from that sum.
    pub(super) lost: f64,
}

impl Dates {
    pub(super) fn of(payment: Payment<'_>, economy: &Economy) -> Self {
        match payment {
            Payment::Stream(stream) => {
                let step_up =
                    if stream.indexation == Indexation::Yearly { economy.index_growth(stream.indexation) } else { 0.0 };
                Self::Instalments { frequency: stream.frequency, timing: stream.timing, step_up }
            }
            Payment::Claim(claim) => {
                let periods = claim.periods();
                Self::Claims { timing: claim.timing, periods, amounts: if claim.loan.is_some() { periods } else { 1 } }
            }
        }
    }
}

impl Pattern {
    pub(super) fn new(key: Key, layout: &Layout) -> Self {
        let amounts = if let Dates::Claims { amounts, .. } = key.dates { amounts } else { 1 };
        let weights = vec![0.0; amounts * layout.nodes.len()];
        let mut pattern = Self { key, weights, totals: vec![Totals::default(); amounts] };
        let worth = |time: f64| (key.drift * time).exp();
        match key.dates {
            Dates::Instalments { frequency, timing, step_up } => {
                let Some(count) = frequency.per_year() else {
                    pattern.integrate(layout, 0, [0.0, 1.0], 1.0);
                    return pattern;
                };
                let first = usize::from(timing == Timing::Arrears);
                for date in first..first + count {
                    let time = date as f64 / count as f64;
                    let index = if date == count { step_up.exp() } else { 1.0 };
                    pattern.add(layout, 0, time, index * worth(time) / count as f64);
                }
            }
            Dates::Claims { timing, periods, .. } => {
                for period in 0..periods {
                    let [start, end] = [period, period + 1].map(|period| period as f64 / periods as f64);
                    let amount = period % amounts;
                    let closing = worth(if timing == Claims::EndOfYear { 1.0 } else { end });
                    pattern.add(layout, amount, end, closing);
                    pattern.add(
                        layout,
                        amount,
                        start,
                        if timing == Claims::Immediate { -worth(start) } else { -closing },
                    );
                    if timing == Claims::Immediate {
                        // By parts, so that no density is needed.
                        pattern.integrate(layout, amount, [start, end], -key.drift);
                    }
                    pattern.totals[amount].certain = 0.0;
                }
            }
        }
        pattern
    }

    #[inline(never)]
    fn add(&mut self, layout: &Layout, amount: usize, time: f64, weight: f64) {
        let lost = if self.key.shocks == 0.0 { 0.0 } else { -weight * (-self.key.shocks * time).exp_m1() };
        layout.spread(time, weight - lost, &mut self.weights[amount * layout.nodes.len()..]);
        self.totals[amount].certain += weight;
        self.totals[amount].lost += lost;
    }

    /// Adds `factor` times the integral of the chance's value.
    #[inline(never)]
    fn integrate(&mut self, layout: &Layout, amount: usize, [from, to]: [f64; 2], factor: f64) {
        let drift = self.key.drift;
        let is_fine = layout.is_rough() || (drift.abs() + self.key.shocks) * (to - from) > 0.25;
        for (start, end) in layout.pieces().filter(|&(start, end)| start < to && end > from) {
            Quadrature::points(start.max(from), end.min(to), is_fine, |time, weight| {
                self.add(layout, amount, time, factor * weight * (drift * time).exp());
            });
        }
    }
}
