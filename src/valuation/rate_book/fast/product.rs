//! Net premiums on the first death of independent lives, paid throughout.
//!
//! The chance that both live is a product, so the annuity ä is one running sum, and the claims are worth
//! 1 − d·ä − vⁿ·ₙp. That is half the arithmetic, but it cancels if deaths are very rare.

use super::Fast;
use super::curves::Curves;
use crate::numerics::lanes::{Lanes, WIDTH};

/// With at least this chance of a claim in the first year, the cancellation leaves a cell within 1e-10.
const MIN_CLAIM: f64 = 1e-4;
const STRIDE: usize = super::stages::STRIDE;

/// Up to five years, and the term that they complete if they do.
struct Step<'a> {
    first: [&'a [f64]; STRIDE],
    /// The second life's discounted survival to each of those years, and then its survival to the term.
    second: Vec<[Lanes; STRIDE + 1]>,
    /// The term's column, the first life's survival to it, and its discount factor.
    term: Option<(usize, &'a [f64], f64)>,
}

pub(super) fn applies(fast: &Fast<'_>, lives: [&Curves; 2], last_year: usize) -> bool {
    let dies_enough = |life: &&Curves| life.each(&life.alive, 1).iter().all(|&alive| 1.0 - alive >= MIN_CLAIM);
    fast.kernel.is_none() && fast.joint == [true; 2] && fast.premium_years >= last_year && lives.iter().any(dies_enough)
}

/// The cells start at the block's first, and its rows are `pitch` apart. Returns NaN if any cell is left.
#[inline(never)]
pub(super) fn fill(fast: &Fast<'_>, lives: [&Curves; 2], discounts: &[f64], cells: &mut [f64], pitch: usize) -> Lanes {
    let (steps, columns) = (steps(fast, lives, discounts), fast.columns);
    let (sum_assured, on_annuity) = (fast.sum_assured, fast.sum_assured * -(-fast.interest).exp_m1());
    let mut annuities = vec![Lanes::ONE; lives[1].width];
    for place in 0..lives[0].count {
        let cells = &mut cells[place * pitch..][..lives[1].count * columns];
        annuities.fill(Lanes::ONE);
        for Step { first: [a, b, c, d, e], second, term } in &steps {
            let (a, b, c, d, e) = (a[place], b[place], c[place], d[place], e[place]);
            let on_alive =
                term.map_or(0.0, |(_, alive, discount)| (sum_assured - fast.maturity) * discount * alive[place]);
            let step = |(annuity, other): (&mut Lanes, &[Lanes; STRIDE + 1])| {
                *annuity = (a * other[0] + b * other[1]) + (c * other[2] + d * other[3]) + (e * other[4] + *annuity);
                (sum_assured - on_alive * other[STRIDE]) / *annuity - on_annuity
            };
            let (mut found, mut pairs) =
                (annuities.iter_mut().zip(second).map(step), cells.chunks_exact_mut(WIDTH * columns));
            match *term {
                Some((column, ..)) => {
                    for (pair, premiums) in (&mut pairs).zip(&mut found) {
                        [pair[column], pair[column + columns]] = premiums.to_array();
                    }
                    if let Some((odd, premiums)) = pairs.into_remainder().get_mut(column).zip(found.next()) {
                        *odd = premiums.to_array()[0];
                    }
                }
                None => found.for_each(drop),
            }
        }
    }
    let last_year = discounts.len() - 1;
    lives
        .iter()
        .flat_map(|life| life.in_year(&life.alive, last_year))
        .fold(Lanes::splat(discounts[last_year]), |sum, &alive| sum + alive)
}

#[inline(never)]
fn steps<'a>(fast: &Fast<'_>, [first, second]: [&'a Curves; 2], discounts: &[f64]) -> Vec<Step<'a>> {
    let (mut steps, mut from) = (Vec::new(), 1);
    for &(term, column) in &fast.terms {
        let term = term.min(discounts.len() - 1);
        loop {
            let until = term.min(from + STRIDE);
            let mut others = vec![[Lanes::ZERO; STRIDE + 1]; second.width];
            for (slot, year, factor) in
                (from..until).map(|year| (year - from, year, discounts[year])).chain([(STRIDE, until, 1.0)])
            {
                others
                    .iter_mut()
                    .zip(second.in_year(&second.alive, year))
                    .for_each(|(other, &alive)| other[slot] = factor * alive);
            }
            let own = std::array::from_fn(|step| first.each(&first.alive, (from + step).min(until)));
            let completed = (until == term).then(|| (column, first.each(&first.alive, term), discounts[term]));
            steps.push(Step { first: own, second: others, term: completed });
            from = until;
            if until == term {
                break;
            }
        }
    }
    steps
}
