//! The premiums of a block of ages: one of the first life's at a time, beside all of the second's.

use std::cell::OnceCell;

use super::Fast;
use super::ages::{Ages, Span};
use super::curves::{Curves, zeros};
use super::kernel::Couples;
use super::sums::{FIRST, Finish, SECOND, Sheet, Side, Strided, tile};
use super::weights::Balance;
use crate::numerics::lanes::{Lanes, WIDTH, numbers};
use crate::valuation::rate_book::RateBook;

pub(super) struct Block<'a> {
    fast: &'a Fast<'a>,
    lives: [&'a Ages<'a>; 2],
    spans: &'a [Span; 2],
    couples: Couples<'a>,
    balances: &'a [Balance],
}

/// A side with its sums on each life alone, which run by term and then by age. The first has the levels too.
struct Weighed<'a> {
    side: &'a Side,
    alone: [Vec<Lanes>; 2],
    first_width: usize,
}

/// Outgo and income for a row, their doubts, and one list for what is on its way to those.
#[derive(Default)]
struct Buffers {
    values: [Vec<Lanes>; 2],
    doubts: [Vec<Lanes>; 2],
    spare: Vec<Lanes>,
}

impl<'a> Weighed<'a> {
    #[inline(never)]
    fn new(side: &'a Side, curves: [&Curves; 2], spare: &mut Vec<Lanes>) -> Self {
        let levels = [Strided { numbers: &side.levels, stride: 1 }, Strided::ZEROS];
        let alone = [FIRST, SECOND].map(|slot| {
            let Curves { width, dead, .. } = curves[slot];
            let (sheet, mut totals) = (Sheet { slot, lanes: dead, width: *width, factors: Strided::ONES }, Vec::new());
            side.evaluate(&sheet, (levels[slot], &zeros(side.levels.len() * width)), spare, &mut totals);
            totals
        });
        Self { side, alone, first_width: curves[FIRST].width }
    }

    /// What the couples' chances add to, for the first life's age at `place`.
    fn base(&self, place: usize) -> (Strided<'_>, &[Lanes]) {
        (
            Strided { numbers: &numbers(&self.alone[FIRST])[place..], stride: self.first_width * WIDTH },
            &self.alone[SECOND],
        )
    }
}

/// Completes each income, and writes the premium.
struct Divide<'a> {
    levels: Strided<'a>,
    base: &'a [Lanes],
    outgo: &'a [Lanes],
    width: usize,
    /// Each term's place among an age's `pitch` cells.
    columns: &'a [usize],
    pitch: usize,
    cells: &'a mut [f64],
    /// Of the outgo and of the income.
    least: [Lanes; 2],
}

impl Finish for Divide<'_> {
    #[inline(always)]
    fn finish<const N: usize>(&mut self, term: usize, from: usize, sums: [Lanes; N]) {
        let (level, at, pitch) = (Lanes::splat(self.levels.at(term)), term * self.width + from, self.pitch);
        let (base, outgo) = (tile::<N>(self.base, at), tile::<N>(self.outgo, at));
        let mut cell = from * WIDTH * pitch + self.columns[term];
        for lane in 0..N {
            let income = (level + base[lane]) + sums[lane];
            self.least = [self.least[0].fast_min(outgo[lane]), self.least[1].fast_min(income)];
            [self.cells[cell], self.cells[cell + pitch]] = (outgo[lane] / income).to_array();
            cell += WIDTH * pitch;
        }
    }
}

impl<'a> Block<'a> {
    pub(super) fn new(
        fast: &'a Fast<'a>,
        lives: [&'a Ages<'a>; 2],
        spans: &'a [Span; 2],
        couples: Couples<'a>,
        balances: &'a [Balance],
    ) -> Self {
        Self { fast, lives, spans, couples, balances }
    }

    /// Says whether it left no cell.
    #[inline(never)]
    pub(super) fn fill(&self, book: &mut RateBook) -> bool {
        let ([first, second], curves) = (self.lives, self.couples.curves);
        let (pitch, width) = (self.fast.columns.len(), curves[SECOND].width);
        let columns: Vec<usize> = self.fast.terms.iter().map(|term| term.column).collect();
        let (mut buffers, mut chances) = (Buffers::default(), Vec::new());
        let weighed: Vec<_> = (self.balances.iter())
            .map(|balance| balance.sides.each_ref().map(|side| Weighed::new(side, curves, &mut buffers.spare)))
            .collect();
        let doubts: [OnceCell<[Weighed<'_>; 2]>; 2] = Default::default();
        let is_sure = self.couples.calendar.is_exact() && self.spans.iter().all(|span| span.known.is_empty());

        // Lanes are written straight into the book where they fit it.
        let from = second.places[0];
        let fits = second.places.iter().copied().eq(from..from + width * WIDTH);
        let mut row = vec![0.0; if fits { 0 } else { width * WIDTH * pitch }];
        let mut is_whole = true;
        for (place, &first_place) in first.places.iter().enumerate() {
            let sheet = self.couples.sheet(place, &mut chances);
            let books = [&mut book.net_premium, &mut book.gross_premium];
            for (index, (balance, book)) in self.balances.iter().zip(books).enumerate() {
                let book = &mut book[first_place * second.of_axis * pitch..];
                let cells = if fits { &mut book[from * pitch..] } else { &mut row[..] };
                let least = premiums(&weighed[index], place, &sheet, &mut buffers, (&columns, pitch), cells);
                if !(is_sure && least[0] >= balance.floors[0] && least[1] >= balance.floors[1]) {
                    let weigh = || balance.doubts.each_ref().map(|side| Weighed::new(side, curves, &mut Vec::new()));
                    let sides = [&weighed[index][1]].into_iter().chain(doubts[index].get_or_init(weigh));
                    let Buffers { values: [_, income], doubts: [of_outgo, of_income], spare } = &mut buffers;
                    for (weighed, totals) in sides.zip([income, of_outgo, of_income]) {
                        weighed.side.evaluate(&sheet, weighed.base(place), spare, totals);
                    }
                    is_whole &= self.clear_doubtful(place, &buffers, cells);
                }
                for (cells, &second_place) in row.chunks_exact(pitch).zip(second.places) {
                    book[second_place * pitch..][..pitch].copy_from_slice(cells);
                }
            }
        }
        is_whole
    }

    /// Puts 0 in the cells of a row whose error may be too large, or whose rates run out. Says whether there were none.
    #[inline(never)]
    fn clear_doubtful(&self, place: usize, buffers: &Buffers, cells: &mut [f64]) -> bool {
        let (pitch, stride) = (self.fast.columns.len(), self.couples.curves[SECOND].width * WIDTH);
        let known = |life: usize, place: usize| self.spans[life].known.get(place).copied().unwrap_or(f64::INFINITY);
        let [[outgo, income], [of_outgo, of_income]] =
            [&buffers.values, &buffers.doubts].map(|lists| lists.each_ref().map(|list| numbers(list)));
        let mut is_whole = true;
        for (index, term) in self.fast.terms.iter().enumerate() {
            let is_known = known(FIRST, place) >= term.last_moment;
            for (other, at) in (index * stride..).take(self.lives[SECOND].places.len()).enumerate() {
                let is_close = outgo[at] >= of_outgo[at] && income[at] >= of_income[at];
                let cell = &mut cells[other * pitch + term.column];
                if !(is_known && is_close && known(SECOND, other) >= term.last_moment && cell.is_finite()) {
                    (*cell, is_whole) = (0.0, false);
                }
            }
        }
        is_whole
    }
}

/// Writes a row's premiums, and leaves its outgo in the buffers. Returns the least outgo and the least income.
#[inline(never)]
fn premiums(
    [outgo, income]: &[Weighed<'_>; 2],
    place: usize,
    sheet: &Sheet<'_>,
    Buffers { values: [outgoes, _], spare, .. }: &mut Buffers,
    (columns, pitch): (&[usize], usize),
    cells: &mut [f64],
) -> [f64; 2] {
    outgo.side.evaluate(sheet, outgo.base(place), spare, outgoes);
    let (levels, base) = income.base(place);
    let base = income.side.with_own_runs(sheet, base, spare);
    let least = [Lanes::splat(f64::INFINITY); 2];
    let mut divide = Divide { levels, base, outgo: outgoes, width: sheet.width, columns, pitch, cells, least };
    income.side.shared.sweep(true, sheet, &mut divide);
    divide.least.map(|lanes| lanes.to_array()).map(|[one, other]| if one < other { one } else { other })
}
