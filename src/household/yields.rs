//! Payments that are certain, and the rate that they earn.

use crate::basis::economy::Economy;
use crate::contract::Stream;

/// Dates are whole multiples of this part of a year. It holds every month, and the nodes of Boole's rule.
const DATES_A_YEAR: usize = 48;
/// The force of a rate within 1e-12 of −1.
const LOWEST_FORCE: f64 = -27.6;
const MOST_STEPS: usize = 10_000;

/// What a policyholder gets on each date, less what is paid on it.
#[derive(Clone, Default)]
pub(super) struct CashFlows(Vec<f64>);

impl CashFlows {
    pub(super) fn add(&mut self, time: f64, amount: f64) {
        let date = (time * DATES_A_YEAR as f64).round() as usize;
        if self.0.len() <= date {
            self.0.resize(date + 1, 0.0);
        }
        // What is left of two payments that cancel is rounding error, and would count as a change of sign.
        let sum = self.0[date] + amount;
        self.0[date] = if sum.abs() < 1e-13 * amount.abs() { 0.0 } else { sum };
    }

    /// Adds what `stream` pays in `year`, times `unit`, and returns that total. `as_paid` does not discount.
    pub(super) fn add_year(&mut self, stream: &Stream, year: usize, unit: f64, as_paid: &Economy) -> f64 {
        let level = unit * stream.schedule.at(year);
        if level == 0.0 {
            return 0.0;
        }
        if let Some(times) = stream.instalments(year) {
            let instalment = level / times.len() as f64;
            for time in times {
                self.add(time, instalment * as_paid.value(stream.indexation, time as usize, time, 0.0));
            }
        } else {
            for node in 0..=DATES_A_YEAR {
                let weight = if node % DATES_A_YEAR == 0 { 7.0 } else { [14.0, 32.0, 12.0, 32.0][node % 4] };
                let time = year as f64 + node as f64 / DATES_A_YEAR as f64;
                let share = 2.0 * weight / (45.0 * DATES_A_YEAR as f64);
                self.add(time, share * level * as_paid.value(stream.indexation, year, time, 0.0));
            }
        }
        unit * stream.year_certain(year, as_paid)
    }

    fn dated(&self) -> impl Iterator<Item = (f64, f64)> {
        let dated = self.0.iter().enumerate().map(|(date, &amount)| (date as f64 / DATES_A_YEAR as f64, amount));
        dated.filter(|&(_, amount)| amount != 0.0)
    }

    /// Their value at `time`, at a constant force of interest.
    pub(super) fn value_at(&self, time: f64, force: f64) -> f64 {
        self.dated().map(|(date, amount)| amount * (force * (time - date)).exp()).sum()
    }

    /// The highest yearly rate between −1 and 1 at which they are worth 0.
    ///
    /// The gap between the logarithms of the receipts' and the payments' values bends no more than a variance of dates
    /// allows. So the search comes down from 100% in steps within which the gap cannot close, and passes over no root.
    pub(super) fn highest_yield(&self) -> Option<f64> {
        let (receipts, payments): (Vec<_>, Vec<_>) = self.dated().partition(|&(_, amount)| amount > 0.0);
        let span = |side: &[(f64, f64)]| Some(side.last()?.0 - side.first()?.0);
        let most_bend = span(&receipts)?.max(span(&payments)?).powi(2) / 4.0;

        let mut force = std::f64::consts::LN_2;
        let mut side = None;
        for _ in 0..MOST_STEPS {
            let ([ln_in, date_in], [ln_out, date_out]) = (weigh(&receipts, force), weigh(&payments, force));
            let side = *side.get_or_insert((ln_in - ln_out).signum());
            let (gap, closing) = (side * (ln_in - ln_out), side * (date_out - date_in));
            // The first root of gap − closing·h − most_bend·h²/2.
            let step = 2.0 * gap / (closing + (closing * closing + 2.0 * most_bend * gap).sqrt());
            if gap <= 0.0 || (0.0..1e-15).contains(&step) {
                return Some(force.exp_m1()).filter(|_| force < std::f64::consts::LN_2);
            }
            force -= step;
            if force < LOWEST_FORCE {
                break;
            }
        }
        None
    }
}

/// The logarithm of the value at issue of some payments, and their mean date, weighted by value.
fn weigh(payments: &[(f64, f64)], force: f64) -> [f64; 2] {
    // Measured from the date that is discounted least, so that nothing overflows.
    let origin = payments[if force < 0.0 { payments.len() - 1 } else { 0 }].0;
    let (mut value, mut moment) = (0.0, 0.0);
    for &(date, amount) in payments {
        let worth = amount.abs() * (force * (origin - date)).exp();
        value += worth;
        moment += worth * date;
    }
    [value.ln() - force * origin, moment / value]
}
