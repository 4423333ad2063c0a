//! Each term's outgo and income, as weights on the chances at the calendar's times.

use std::ops::Range;

use super::balance::Balance;
use super::birth::from_birth;
use super::calendar::Calendar;
use super::patterns::{Dates, Key, Pattern};
use super::sums::{STRIDE, Side, Step, Sum};
use super::{Fast, Term};
use crate::contract::{Claim, Leg, Legs, Trigger};
use crate::numerics::larger;
use crate::valuation::rate_book::terms::Payment;

/// Net, and then gross if there are expenses.
pub(super) fn balances(fast: &Fast<'_>, calendar: &Calendar) -> Vec<Balance> {
    // With a place for issue, and one for the end of a last year that pays only as it starts.
    let weights = vec![[0.0; 3]; calendar.times.len() + 2];
    let mut scales = Scales { fast, calendar, patterns: Vec::new(), weights, touched: NOTHING, level: 0.0, size: 0.0 };
    let basis = &fast.request.basis;
    let balance = |&is_gross: &bool| {
        let mut sides = [scales.side(is_gross, false), scales.side(is_gross, true)];
        for (side, _) in sides.iter_mut().filter(|_| basis.link.is_from_birth()) {
            *side = from_birth(side, calendar.times.len(), fast.kernel.gives_both_dead());
        }
        Balance::new(sides, certain_income(fast, is_gross), fast.kernel.error(), basis.accidents.happen())
    };
    [false, true][..1 + usize::from(basis.has_expenses())].iter().map(balance).collect()
}

/// What is kept of the first instalment, if no later part of the income can be below 0.
fn certain_income(fast: &Fast<'_>, is_gross: bool) -> f64 {
    let (Term { contract, payments, .. }, link) = (fast.longest(), fast.request.basis.link);
    let [first, later] = [0, 1].map(|year| 1.0 - if is_gross { contract.commission(year) } else { 0.0 });
    let may_fall = later < 0.0 || link.is_from_birth() || payments.iter().any(|payment| payment.leg() == Leg::Refunds);
    contract.premiums.frequency.per_year().filter(|_| !may_fall).map_or(0.0, |count| first / count as f64)
}

/// Where shocks thin a chance while its amount grows by powers of ten, `price` runs out of digits and refuses. This share
/// of the whole amount counts in a level's size, so that such a cell is left to it.
const THINNED: f64 = 1e-11;

#[expect(clippy::reversed_empty_ranges, reason = "it grows by its least start and its greatest end")]
const NOTHING: Range<usize> = usize::MAX..0;

/// Weighs payments, a run of years at a time.
struct Scales<'a> {
    fast: &'a Fast<'a>,
    calendar: &'a Calendar,
    patterns: Vec<Pattern>,
    /// For the run so far, at issue and then at each time; and the places that have any.
    weights: Vec<[f64; 3]>,
    touched: Range<usize>,
    /// What the payments are worth if nobody dies but by shocks, and the same with nothing cancelled.
    level: f64,
    size: f64,
}

/// Those terms of a payment's mean amount at a time which shocks wear down at one force.
#[derive(Clone, Copy)]
struct Part {
    shocks: f64,
    /// The amount if all are alive, which is given with one part only.
    all_alive: f64,
    /// What is taken from it by a shock, and added to it for each chance of death.
    on_shock: f64,
    on_chances: [f64; 3],
}

impl Scales<'_> {
    /// The outgo or the income, and the sizes of its levels.
    #[inline(never)]
    fn side(&mut self, is_gross: bool, is_income: bool) -> (Side, Vec<f64>) {
        let (terms, longest) = (&self.fast.terms, self.fast.longest());
        let share_of = |leg: Leg| {
            let mut legs = Legs::default();
            legs[leg] = 1.0;
            let (outgo, income) = legs.outgo_and_income(is_gross);
            if is_income { income } else { outgo }
        };
        // Each payment that counts here, with its share in the first year and in later ones.
        let mut counted = Vec::with_capacity(longest.payments.len() + 1);
        for (index, payment) in longest.payments.iter().enumerate() {
            counted.push((index, [share_of(payment.leg()); 2]));
            if payment.leg() == Leg::Premiums {
                counted.push((index, [0, 1].map(|year| share_of(Leg::Commission) * longest.contract.commission(year))));
            }
        }
        counted.retain(|(_, shares)| *shares != [0.0; 2]);

        // By term, then by payment: the years in which it, and every longer term, pays what the longest does.
        let mut shared_years = vec![self.calendar.years.len(); (terms.len() + 1) * counted.len()];
        for (place, term) in terms.iter().enumerate().rev() {
            for (at, &(index, _)) in (place * counted.len()..).zip(&counted) {
                let own = term.payments.get(index).map_or(0, |own| own.years_shared_with(longest.payments[index]));
                shared_years[at] = own.min(shared_years[at + counted.len()]);
            }
        }

        let mut side = Side::new(terms.len(), self.calendar.times.len());
        side.shared.strides.reserve(self.calendar.times.len() / STRIDE + terms.len());
        let mut sizes = Vec::with_capacity(terms.len());
        (self.level, self.size) = (0.0, 0.0);
        for (place, term) in terms.iter().enumerate() {
            let of_payments = || (place * counted.len()..).zip(&counted);
            for (at, &(index, shares)) in of_payments() {
                let from = if place == 0 { 0 } else { shared_years[at - counted.len()] };
                self.add(longest.payments[index], from..shared_years[at], shares);
            }
            // A run's last weight on claims mostly cancels against the next run's first, so it waits for that.
            let waiting = self.end_run(&mut side.shared, !is_income);
            self.put_back(waiting);
            let of_shared_years = (self.level, self.size);
            for (at, &(index, shares)) in of_payments().filter(|(_, (index, _))| *index < term.payments.len()) {
                self.add(term.payments[index], shared_years[at]..self.calendar.years.len(), shares);
            }
            side.closing.push(self.end_run(&mut side.own, !is_income).unwrap_or_default());
            self.put_back(waiting.filter(|_| place + 1 < terms.len()));
            side.levels.push(self.level);
            sizes.push(self.size);
            (self.level, self.size) = of_shared_years;
        }
        (side, sizes)
    }

    /// Moves the weights into `sum`, but with `holds_last` returns the last instead.
    #[inline(never)]
    fn end_run(&mut self, sum: &mut Sum, holds_last: bool) -> Option<Step> {
        let mut last = None;
        for place in std::mem::replace(&mut self.touched, NOTHING) {
            let weights = std::mem::take(&mut self.weights[place]);
            // At issue nobody is dead.
            if place > 0 && weights.iter().any(|&weight| weight != 0.0) {
                let step = Step { time: place - 1, weights };
                (if holds_last { last.replace(step) } else { Some(step) }).into_iter().for_each(|step| sum.push(step));
            }
        }
        sum.end_run();
        last
    }

    fn put_back(&mut self, step: Option<Step>) {
        if let Some(Step { time, weights }) = step {
            (self.weights[time + 1], self.touched) = (weights, time + 1..time + 2);
        }
    }

    #[inline(never)]
    fn add(&mut self, payment: Payment<'_>, years: Range<usize>, shares: [f64; 2]) {
        let years = years.start.max(payment.schedule().from())..years.end.min(payment.schedule().until());
        if years.is_empty() {
            return;
        }
        let [each, both] = self.parts(payment);
        if each.shocks == both.shocks {
            let on_chances = [0, 1, 2].map(|slot| each.on_chances[slot] + both.on_chances[slot]);
            self.add_part(payment, years, shares, Part { on_shock: each.on_shock + both.on_shock, on_chances, ..each });
        } else {
            [each, both].into_iter().for_each(|part| self.add_part(payment, years.clone(), shares, part));
        }
    }

    /// An amount for each set of survivors is a constant, an amount while each life lasts, and one while both do.
    fn parts(&self, payment: Payment<'_>) -> [Part; 2] {
        let amounts = match payment {
            Payment::Stream(stream) => &stream.amounts,
            Payment::Claim(Claim { trigger: Trigger::Failure { failed, .. }, .. }) => failed,
            Payment::Claim(_) => unreachable!("`Fast::new` takes no claim that depends on the order of deaths"),
        };
        let (all_alive, accidents) = (amounts[amounts.len() - 1], self.fast.request.basis.accidents);
        let part = |lives: usize, all_alive: f64, on_shock: f64, on_chances: [f64; 3]| {
            let shocks = if accidents.happen() { accidents.force_on_any(lives) } else { 0.0 };
            Part { shocks, all_alive, on_shock, on_chances }
        };
        let [nobody, first, second, _] = amounts[..] else {
            let alive = all_alive - amounts[0];
            return [part(1, all_alive, alive, [0.0, -alive, 0.0]), part(1, 0.0, 0.0, [0.0; 3])];
        };
        let (first, second, both) = (first - nobody, second - nobody, (all_alive - first) - (second - nobody));
        let on_chances = if self.fast.kernel.gives_both_dead() { [-both, -both, both] } else { [0.0, 0.0, -both] };
        [part(1, all_alive, first + second, [-first, -second, 0.0]), part(2, 0.0, both, on_chances)]
    }

    #[inline(never)]
    fn add_part(&mut self, payment: Payment<'_>, years: Range<usize>, shares: [f64; 2], part: Part) {
        let (economy, indexation) = (&self.fast.request.basis.economy, payment.indexation());
        let largest = part.on_chances.iter().fold(part.on_shock.abs(), |most, weight| larger(most, weight.abs()));
        let (dates, mut found) = (Dates::of(payment, economy), usize::MAX);
        for year in years {
            let (nodes, drift) = (self.calendar.years[year], economy.drift(indexation, year));
            if self.patterns.get(found).is_none_or(|last| (last.key.layout, last.key.drift) != (nodes.layout, drift)) {
                found = self.pattern(Key { dates, layout: nodes.layout, drift, shocks: part.shocks });
            }
            let (pattern, count) = (&self.patterns[found], self.calendar.layouts[nodes.layout].nodes.len());
            let worth = shares[year.min(1)] * economy.value(indexation, year, year as f64, 0.0);
            let (struck, spared) = match -part.shocks * year as f64 {
                0.0 => (0.0, 1.0),
                exponent => (-exponent.exp_m1(), exponent.exp()),
            };
            let weights = &mut self.weights[nodes.start..nodes.start + count];
            for (month, totals) in pattern.totals.iter().enumerate() {
                let amount = worth
                    * match payment {
                        Payment::Stream(stream) => stream.schedule.at(year),
                        Payment::Claim(claim) => claim.amount(year, month),
                    };
                let certain = amount * part.all_alive * totals.certain;
                let lost = amount * part.on_shock * (struck * totals.certain + spared * totals.lost);
                self.level += certain - lost;
                self.size += certain.abs() + lost.abs() + THINNED * amount.abs() * struck * largest;
                for (weights, unit) in weights.iter_mut().zip(&pattern.weights[month * count..]) {
                    let weight = amount * spared * unit;
                    *weights = [0, 1, 2].map(|slot| weights[slot] + weight * part.on_chances[slot]);
                }
            }
            self.touched = self.touched.start.min(nodes.start)..self.touched.end.max(nodes.start + count);
        }
    }

    #[inline(never)]
    fn pattern(&mut self, key: Key) -> usize {
        self.patterns.iter().rposition(|pattern| pattern.key == key).unwrap_or_else(|| {
            self.patterns.push(Pattern::new(key, &self.calendar.layouts[key.layout]));
            self.patterns.len() - 1
        })
    }
}
