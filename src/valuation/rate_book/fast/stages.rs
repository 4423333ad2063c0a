//! What each term needs of each life alone, worked out once for a block of ages.

use super::Fast;
use super::curves::Curves;
use crate::numerics::lanes::Lanes;

/// Years that independent lives add in one pass. Terms usually come in fives.
pub(super) const STRIDE: usize = 5;

/// The years up to a term, or up to the last premium.
pub(super) struct Stage<'a> {
    pub(super) until: usize,
    /// Empty under a copula.
    pub(super) strides: Vec<Stride<'a>>,
    /// `None` where premiums end before the next term.
    pub(super) term: Option<Term>,
}

/// The first life's chances of death in some years, and the second's discounted.
pub(super) struct Stride<'a> {
    pub(super) first: [&'a [f64]; STRIDE],
    pub(super) second: Vec<[Lanes; STRIDE]>,
}

pub(super) struct Term {
    pub(super) column: usize,
    pub(super) benefits: Value,
    /// The benefits and any fixed expenses, if there are gross premiums to write.
    pub(super) outgo: Option<Value>,
    pub(super) annuity: Value,
}

/// A part for each life alone, and factors on Σ vᵏC(k) and on C(n), where C is the chance that both are dead.
pub(super) struct Value {
    pub(super) first: Vec<Lanes>,
    pub(super) second: Vec<Lanes>,
    pub(super) on_sums: f64,
    pub(super) on_both: f64,
}

pub(super) fn stages<'a>(fast: &Fast<'_>, lives: [&'a Curves; 2], discounts: &[f64], gross: bool) -> Vec<Stage<'a>> {
    let expenses = fast.request.basis.expenses;
    let mut stages = Vec::with_capacity(fast.terms.len() + 1);
    let mut year = 1;
    let on_sums = fast.sum_assured * -(-fast.interest).exp_m1();
    let [first, later] = [expenses.first_year, expenses.renewal].map(|costs| costs.per_policy(fast.sum_assured));
    let certain = |years: usize| discounts[..years].iter().sum::<f64>();
    let mut is_paid_up = false;
    let mut add_stage = |until: usize, term: Option<Term>| {
        let starts = (year..until).step_by(STRIDE).filter(|_| fast.kernel.is_none());
        stages.push(Stage { until, strides: starts.map(|from| stride(lives, discounts, from, until)).collect(), term });
        year = until;
    };
    for &(term, column) in &fast.terms {
        let term = term.min(discounts.len() - 1);
        if fast.premium_years < term && !std::mem::replace(&mut is_paid_up, true) {
            add_stage(fast.premium_years, None);
        }
        let (level, on_failed) =
            (fast.maturity * discounts[term], (fast.sum_assured - fast.maturity) * discounts[term]);
        let outgo = |level: f64, on_sums: f64| value(lives, term, fast.joint[0], [level, on_sums, on_failed]);
        let paying = term.min(fast.premium_years);
        let annuity = value(lives, paying, fast.joint[1], [certain(paying), -1.0, 0.0]);
        let with_costs = gross.then(|| outgo(level + first + later * (certain(term) - 1.0), on_sums - later));
        add_stage(term, Some(Term { column, benefits: outgo(level, on_sums), outgo: with_costs, annuity }));
    }
    stages
}

#[inline(never)]
fn stride<'a>([first, second]: [&'a Curves; 2], discounts: &[f64], from: usize, until: usize) -> Stride<'a> {
    let mut discounted = vec![[Lanes::ZERO; STRIDE]; second.width];
    for (step, year) in (from..until).take(STRIDE).enumerate() {
        discounted
            .iter_mut()
            .zip(second.in_year(&second.dead, year))
            .for_each(|(entry, &dead)| entry[step] = discounts[year] * dead);
    }
    Stride {
        first: std::array::from_fn(|step| first.each(&first.dead, (from + step).min(until - 1))),
        second: discounted,
    }
}

/// `level` + `on_sums`·T(n) + `on_failed`·F(n). A joint status has failed with chance u + v − C, and the other with C.
#[inline(never)]
fn value([first, second]: [&Curves; 2], year: usize, joint: bool, [level, on_sums, on_failed]: [f64; 3]) -> Value {
    let (singly, jointly) = if joint { (1.0, -1.0) } else { (0.0, 1.0) };
    let alone = |life: &Curves, level: f64| {
        let parts = life.in_year(&life.sums, year).iter().zip(life.in_year(&life.dead, year));
        parts.map(|(&sum, &dead)| level + singly * (on_sums * sum + on_failed * dead)).collect()
    };
    Value {
        first: alone(first, level),
        second: alone(second, 0.0),
        on_sums: jointly * on_sums,
        on_both: jointly * on_failed,
    }
}
