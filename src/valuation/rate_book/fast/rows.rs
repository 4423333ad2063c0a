//! The premiums for a few of the first life's ages, beside all of the second's.

use super::balance::{Balance, INCOME, OUTGO};
use super::sums::{FIRST, SECOND, STRIDE, Sheet, Side, Step, Stride, added, refill};
use super::{Fast, Term};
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
    terms: Vec<Passes<'a>>,
    divide: Divide,
    /// Whether the outgo has sums of its own.
    has_outgoes: bool,
    /// For independent lives, the chances that each term's last pass reads, side by side: by term, then by age.
    packed: Vec<[Lanes; STRIDE + 1]>,
    width: usize,
    /// For the outgo and the income, by row: the sums of the shared runs so far, and those with a term's own run.
    shared: [Vec<Lanes>; 2],
    own: [Vec<Lanes>; 2],
    /// The least outgo in each lane. One for all would not fit in the registers, and each step would wait for the last.
    least: Vec<Lanes>,
}

/// One term's.
struct Passes<'a> {
    /// For the outgo and the income, less the income's last stride.
    shared: [&'a [Stride]; 2],
    own: [Option<&'a [Stride]>; 2],
    /// Whether all of those are empty.
    is_one: bool,
    /// The last pass adds that stride, the outgo's closing step, and its multiple of the income's sum.
    stride: &'a Stride,
    closing: Step,
    multiple: f64,
    /// The sums of the two sides on each life alone, by age.
    first: [&'a [f64]; 2],
    second: [&'a [Lanes]; 2],
    /// Among the cells that a couple has in the book.
    column: usize,
    columns: usize,
}

/// Rows that follow one another, from the first life's age at `place` on.
pub(super) struct Group<'a> {
    pub(super) place: usize,
    /// Each row's chances.
    pub(super) sheets: &'a [Sheet<'a>],
    /// With `pitch` from each row's first to the next's.
    pub(super) cells: &'a mut [f64],
    pub(super) pitch: usize,
}

type Divide = fn(&Passes<'_>, &[[Lanes; STRIDE + 1]], &[Lanes], &mut [Lanes], &mut [Lanes], &mut Group<'_>);

impl<'a> Rows<'a> {
    /// `folded` is the second life's sheet, if that serves for the couples'. It has `width` lanes either way.
    pub(super) fn new(
        fast: &Fast<'_>,
        balance: &'a Balance,
        alone: &'a [Alone; 2],
        folded: Option<Sheet<'_>>,
        width: usize,
    ) -> Self {
        const NOTHING: &Stride = &Stride { from: 0, weights: [[0.0; 3]; STRIDE] };
        let ([outgo, income], count) = (balance.sides.each_ref().map(|weighed| &weighed.side), fast.terms.len());
        let passes = |(index, term): (usize, &Term<'_>)| {
            let outgoes = if balance.multiple.is_some() { &[] } else { outgo.shared.run(index) };
            let mut shared = [outgoes, income.shared.run(index)];
            let mut own = [outgo, income].map(|side| Some(side.own.run(index)).filter(|run| !run.is_empty()));
            let last_run = own[INCOME].as_mut().unwrap_or(&mut shared[INCOME]);
            let stride = last_run.split_off_last().unwrap_or(NOTHING);
            let of_term = |list: &'a [Lanes]| &list[list.len() / count * index..];
            Passes {
                is_one: shared.iter().all(|run| run.is_empty()) && own.iter().all(Option::is_none),
                shared,
                own,
                stride,
                closing: outgo.closing[index],
                multiple: balance.multiple.unwrap_or(0.0),
                first: alone.each_ref().map(|side| numbers(of_term(&side.0[FIRST]))),
                second: alone.each_ref().map(|side| of_term(&side.0[SECOND])),
                column: term.column,
                columns: fast.columns.len(),
            }
        };
        let terms: Vec<_> = fast.terms.iter().enumerate().map(passes).collect();
        let has_outgoes = balance.multiple.is_none() || !outgo.own.strides.is_empty();
        let divide: Divide = match (folded.is_some(), has_outgoes) {
            (true, false) => divide::<true, false>,
            (true, true) => divide::<true, true>,
            (false, false) => divide::<false, false>,
            (false, true) => divide::<false, true>,
        };
        let mut packed = Vec::with_capacity(if folded.is_some() { count * width } else { 0 });
        for (sheet, term) in folded.iter().flat_map(|sheet| terms.iter().map(move |term| (sheet, term))) {
            packed.extend(sheet.by_lane().map(|chances| last_chances(chances, term.stride.from, term.closing.time)));
        }
        Self {
            terms,
            divide,
            has_outgoes,
            packed,
            width,
            shared: Default::default(),
            own: Default::default(),
            least: Vec::new(),
        }
    }

    /// Returns the least outgo.
    #[inline(never)]
    pub(super) fn write(&mut self, group: &mut Group<'_>) -> f64 {
        let (width, sheets) = (self.width, group.sheets);
        self.least.clear();
        self.least.resize(width, Lanes::splat(f64::INFINITY));
        let add = |run: &[Stride], sums: &mut [Lanes]| {
            sheets.iter().zip(sums.chunks_exact_mut(width)).for_each(|(sheet, sums)| sheet.add(run, sums));
        };
        self.shared.iter_mut().skip(usize::from(!self.has_outgoes)).for_each(|sums| refill(sums, sheets.len() * width));
        for (index, term) in self.terms.iter().enumerate() {
            let mut sums = self.shared.each_mut();
            for (side, own) in self.own.iter_mut().enumerate().filter(|_| !term.is_one) {
                add(term.shared[side], sums[side]);
                // Later terms go on from the shared sums, so a run of the term's own is added to a copy.
                if let Some(run) = term.own[side] {
                    own.clone_from(sums[side]);
                    add(run, own);
                    sums[side] = own;
                }
            }
            let [outgoes, incomes] = sums;
            let packed = self.packed.get(index * width..).unwrap_or_default();
            (self.divide)(term, packed, outgoes, incomes, &mut self.least, group);
        }
        numbers(&self.least).iter().fold(f64::INFINITY, |least, &own| if own < least { own } else { least })
    }
}

/// Of one lane's chances, those of the stride that starts `from` and those of the `closing` time.
#[inline(always)]
fn last_chances(all: &[Lanes], from: usize, closing: usize) -> [Lanes; STRIDE + 1] {
    let &[a, b, c, d, e] = all[from..].first_chunk().expect("a stride lies within its sheet");
    [a, b, c, d, e, all[closing]]
}

/// A term's last pass. Without `HAS_OUTGOES` the outgo has no sums of its own.
#[inline(never)]
fn divide<const IS_FOLDED: bool, const HAS_OUTGOES: bool>(
    term: &Passes<'_>,
    packed: &[[Lanes; STRIDE + 1]],
    outgoes: &[Lanes],
    incomes: &mut [Lanes],
    least: &mut [Lanes],
    &mut Group { place, sheets, ref mut cells, pitch }: &mut Group<'_>,
) {
    let (&Passes { stride, column, columns, .. }, multiple) = (term, Lanes::splat(term.multiple));
    let (width, next, pair) = (least.len(), column + columns, WIDTH * columns);
    assert!(column < pair && next < pair);
    for (row, sheet) in sheets.iter().enumerate() {
        let (weights, (time, closing)) = (sheet.weights(stride), sheet.step(term.closing));
        let first = term.first.map(|sums| Lanes::splat(sums[place + row]));
        let outgoes = if HAS_OUTGOES { &outgoes[row * width..][..width] } else { outgoes };
        let incomes = &mut incomes[row * width..][..width];
        let second = term.second.map(|list| if IS_FOLDED { list } else { &list[..width] });
        let mut write = |lane: usize, chances: &[Lanes; STRIDE + 1], cells: &mut [f64]| {
            let mut outgo = first[OUTGO] + closing * chances[STRIDE];
            let sum = added(incomes[lane], weights, chances);
            incomes[lane] = sum;
            if !IS_FOLDED {
                outgo += second[OUTGO][lane];
            }
            if HAS_OUTGOES {
                outgo += outgoes[lane];
            }
            outgo += multiple * sum;
            least[lane] = least[lane].fast_min(outgo);
            let income = if IS_FOLDED { first[INCOME] } else { first[INCOME] + second[INCOME][lane] } + sum;
            [cells[column], cells[next]] = (outgo / income).to_array();
        };
        let lanes = (0..width).zip(cells[row * pitch..].chunks_exact_mut(pair));
        if IS_FOLDED {
            for ((lane, cells), chances) in lanes.zip(packed) {
                write(lane, chances, cells);
            }
        } else {
            let (sheet, from) = (*sheet, sheet.checked(stride));
            assert!(time < sheet.times);
            for ((lane, cells), chances) in lanes.zip(sheet.by_lane()) {
                write(lane, &last_chances(chances, from, time), cells);
            }
        }
    }
}
