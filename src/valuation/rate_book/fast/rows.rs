//! The premiums for one of the first life's ages, beside all of the second's.

use wide::CmpGe;

use super::Term;
use super::balance::{Balance, INCOME, OUTGO};
use super::sums::{FIRST, SECOND, Sheet, Side, Step, Stride, added, refill};
use crate::numerics::lanes::{Lanes, WIDTH, numbers};

/// A side's levels and its sums on the first life alone, then its sums on the second: by term, then by age.
pub(super) struct Alone([Vec<Lanes>; 2]);

impl Alone {
    /// Without a sheet for the second life, whose weights then go on the couple's, its list is empty.
    #[inline(never)]
    pub(super) fn new(side: &Side, first: &Sheet<'_>, second: Option<&Sheet<'_>>, buffer: &mut Vec<Lanes>) -> Self {
        let mut lists = [Vec::with_capacity(side.levels.len() * first.width()), Vec::new()];
        for &level in &side.levels {
            lists[FIRST].resize(lists[FIRST].len() + first.width(), Lanes::splat(level));
        }
        side.add_to(&mut lists[FIRST], first, buffer);
        if let Some(second) = second {
            refill(&mut lists[SECOND], side.levels.len() * second.width());
            side.add_to(&mut lists[SECOND], second, buffer);
        }
        Self(lists)
    }

    /// Adds both lives' sums for a row to `totals`, which run by term and then by the second's age.
    pub(super) fn add_to(&self, totals: &mut [Lanes], place: usize, terms: usize) {
        let [first, second] = &self.0;
        for (totals, first) in
            totals.chunks_exact_mut(totals.len() / terms).zip(first.chunks_exact(first.len() / terms))
        {
            let own = Lanes::splat(numbers(first)[place]);
            totals.iter_mut().for_each(|total| *total += own);
        }
        totals.iter_mut().zip(second).for_each(|(total, &second)| *total += second);
    }
}

/// What stays the same from row to row.
pub(super) struct Rows<'a> {
    balance: &'a Balance,
    terms: &'a [Term<'a>],
    /// The cells that a couple has in the book.
    columns: usize,
    /// Of the outgo, then of the income.
    pub(super) alone: [Alone; 2],
    /// The lanes that each life's ages take.
    widths: [usize; 2],
    /// For the outgo and the income: the sums of the shared runs so far, and those with a term's own run.
    shared: [Vec<Lanes>; 2],
    own: [Vec<Lanes>; 2],
}

/// What one pass needs to complete a term's outgo and income.
struct Last<'a> {
    /// Of the income.
    stride: &'a Stride,
    /// Of the outgo, as is the multiple of the income's sums.
    closing: Step,
    multiple: f64,
    first: [f64; 2],
    second: [&'a [Lanes]; 2],
    column: usize,
    columns: usize,
}

impl<'a> Rows<'a> {
    pub(super) fn new(
        balance: &'a Balance,
        terms: &'a [Term<'a>],
        columns: usize,
        alone: [Alone; 2],
        widths: [usize; 2],
    ) -> Self {
        Self { balance, terms, columns, alone, widths, shared: Default::default(), own: Default::default() }
    }

    /// For the first life's age at `place`, whose couples' chances are on `sheet`. Returns the least income.
    #[inline(never)]
    pub(super) fn write(&mut self, place: usize, sheet: &Sheet<'_>, cells: &mut [f64]) -> f64 {
        let Self { balance, terms, columns, ref alone, widths: [first_width, width], ref mut shared, ref mut own } =
            *self;
        let ([outgo, income], multiple) = (&balance.sides, balance.multiple);
        let (mut least, nothing) = (Lanes::splat(f64::INFINITY), Stride::default());
        let divide = match (sheet.first.is_some(), multiple.is_some() && outgo.side.own.strides.is_empty()) {
            (true, true) => divide::<false, false>,
            (true, false) => divide::<false, true>,
            (false, true) => divide::<true, false>,
            (false, false) => divide::<true, true>,
        };
        if multiple.is_none() || shared[OUTGO].is_empty() {
            refill(&mut shared[OUTGO], width);
        }
        refill(&mut shared[INCOME], width);
        for (term, &Term { column, .. }) in terms.iter().enumerate() {
            // Later terms go on from the shared sums, so a term with a run of its own adds that to a copy.
            let ([mut outgoes, mut incomes], [own_outgoes, own_incomes]) = (shared.each_mut(), &mut *own);
            if multiple.is_none() {
                sheet.add(outgo.side.shared.run(term), outgoes);
            }
            if let run @ [_, ..] = outgo.side.own.run(term) {
                own_outgoes.clone_from(outgoes);
                outgoes = own_outgoes;
                sheet.add(run, outgoes);
            }
            let mut run = income.side.shared.run(term);
            if let own_run @ [_, ..] = income.side.own.run(term) {
                sheet.add(run, incomes);
                own_incomes.clone_from(incomes);
                (incomes, run) = (own_incomes, own_run);
            }
            // The income's last stride is added in the pass that divides.
            let (stride, before) = run.split_last().unwrap_or((&nothing, &[]));
            sheet.add(before, incomes);
            let last = Last {
                stride,
                closing: outgo.side.closing[term],
                multiple: multiple.unwrap_or(0.0),
                first: [OUTGO, INCOME].map(|side| numbers(&alone[side].0[FIRST])[term * first_width * WIDTH + place]),
                second: [OUTGO, INCOME].map(|side| alone[side].0[SECOND].get(term * width..).unwrap_or_default()),
                column,
                columns,
            };
            divide(&last, sheet, outgoes, incomes, cells, &mut least);
        }
        let [one, other] = least.to_array();
        if one < other { one } else { other }
    }
}

/// The flags say whether there are sums on the second life alone, and sums of outgo, to add.
#[inline(never)]
fn divide<const HAS_SECOND: bool, const HAS_OUTGOES: bool>(
    last: &Last<'_>,
    sheet: &Sheet<'_>,
    outgoes: &[Lanes],
    incomes: &mut [Lanes],
    cells: &mut [f64],
    least: &mut Lanes,
) {
    let Last { stride, closing, column, columns, .. } = *last;
    let (weights, from) = (sheet.weights(stride), sheet.checked(stride));
    let ((time, closing), multiple) = (sheet.step(closing), Lanes::splat(last.multiple));
    let (first, mut least_so_far) = (last.first.map(Lanes::splat), *least);
    let (width, next, pair) = (incomes.len(), column + columns, WIDTH * columns);
    let (outgoes, second) = (&outgoes[..width], last.second.map(|list| if HAS_SECOND { &list[..width] } else { list }));
    assert!(time < sheet.times && column < pair && next < pair);
    for ((lane, chances), cells) in (0..width).zip(sheet.by_lane()).zip(cells.chunks_exact_mut(pair)) {
        let sum = added(incomes[lane], weights, &chances[from..]);
        incomes[lane] = sum;
        let income = if HAS_SECOND { first[INCOME] + second[INCOME][lane] } else { first[INCOME] } + sum;
        least_so_far = least_so_far.fast_min(income);
        let mut outgo = first[OUTGO] + closing * chances[time];
        if HAS_SECOND {
            outgo += second[OUTGO][lane];
        }
        if HAS_OUTGOES {
            outgo += outgoes[lane];
        }
        [cells[column], cells[next]] = ((outgo + multiple * sum) / income).to_array();
    }
    *least = least_so_far;
}

/// Whether all `cells` are at least `least`, and so none is NaN.
#[inline(never)]
pub(super) fn all_reach(cells: &[f64], least: f64) -> bool {
    let (least, (eights, rest)) = (Lanes::splat(least), cells.as_chunks::<8>());
    let reach = |cells: &[f64; 8], at: usize| Lanes::new([cells[at], cells[at + 1]]).cmp_ge(least);
    let of_eight = |cells: &[f64; 8]| (reach(cells, 0) & reach(cells, 2)) & (reach(cells, 4) & reach(cells, 6));
    eights.iter().fold(least.cmp_ge(least), |all, cells| all & of_eight(cells)).all()
        && rest.iter().all(|&cell| cell >= least.to_array()[0])
}
