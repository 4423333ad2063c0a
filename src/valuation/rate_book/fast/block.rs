//! A block of the book: its premiums row by row, less any that may be too far from `price`.

use std::cell::OnceCell;

use super::Fast;
use super::ages::{Ages, Span};
use super::balance::{Balance, INCOME, OUTGO};
use super::kernel::Couples;
use super::rows::{Alone, Rows, all_reach};
use super::sums::{COUPLE, FIRST, SECOND, Sheet, Side, refill};
use crate::numerics::lanes::{Lanes, WIDTH, numbers};
use crate::valuation::rate_book::RateBook;

pub(super) struct Block<'a> {
    pub(super) fast: &'a Fast<'a>,
    pub(super) lives: [&'a Ages<'a>; 2],
    pub(super) spans: &'a [Span; 2],
    pub(super) couples: &'a Couples<'a>,
}

/// One of the first life's ages, with its couples' chances and any roughness of those.
struct Row<'a> {
    place: usize,
    sheet: Sheet<'a>,
    roughness: &'a [Lanes],
}

/// What checking one side cell by cell keeps from row to row.
#[derive(Default)]
struct Check {
    /// Of its doubts by rounding, and of those by roughness.
    alone: [OnceCell<Alone>; 2],
    values: Vec<Lanes>,
    doubts: Vec<Lanes>,
    buffer: Vec<Lanes>,
}

/// The net premiums or the gross ones.
struct Premiums<'a> {
    balance: &'a Balance,
    alone: &'a [Alone; 2],
    rows: Rows<'a>,
    checks: [Check; 2],
    book: &'a mut [f64],
}

impl Block<'_> {
    /// Says whether it left no cell.
    #[inline(never)]
    pub(super) fn fill(&self, balances: &[Balance], book: &mut RateBook) -> bool {
        let ([first, second], Couples { curves, calendar, .. }) = (self.lives, self.couples);
        let (columns, width) = (self.fast.columns.len(), curves[SECOND].width());
        let (mut chances, mut roughness, mut buffer) = Default::default();
        let folded = self.couples.is_folded().then(|| curves[SECOND].sheet(SECOND));
        let mut of_sides =
            |balance: &Balance| balance.sides.each_ref().map(|weighed| self.alone(&weighed.side, &mut buffer));
        let alone: Vec<_> = balances.iter().map(&mut of_sides).collect();
        let mut kinds = Vec::with_capacity(balances.len());
        for ((balance, alone), book) in
            balances.iter().zip(&alone).zip([&mut book.net_premium, &mut book.gross_premium])
        {
            let rows = Rows::new(self.fast, balance, alone, folded, width);
            kinds.push(Premiums { balance, alone, rows, checks: Default::default(), book });
        }

        // Lanes are written straight into the book where they fit it.
        let (from, count) = (second.places[0], width * WIDTH);
        let fits = second.places.iter().copied().eq(from..from + count);
        let mut apart = vec![0.0; if fits { 0 } else { count * columns }];
        let (any_rates_run_out, mut is_whole) = (self.spans.iter().any(|span| !span.known.is_empty()), true);
        for (place, &first_place) in first.places.iter().enumerate() {
            let sheet = self.couples.sheet(place, &mut chances);
            if !calendar.is_exact() {
                calendar.measure_roughness(sheet.lanes, &mut roughness);
            }
            let row = Row { place, sheet, roughness: &roughness };
            for Premiums { balance, alone, rows, checks, book } in &mut kinds {
                let book = &mut book[first_place * second.of_axis * columns..];
                let cells = if fits { &mut book[from * columns..][..count * columns] } else { &mut apart[..] };
                let least_income = rows.write(place, &sheet, cells);
                for side in [OUTGO, INCOME] {
                    if !(calendar.is_exact() && is_above_floor(balance, side, least_income, cells)) {
                        self.measure(&row, balance, side, &alone[side], &mut checks[side]);
                        let (values, doubts) = (numbers(&checks[side].values), numbers(&checks[side].doubts));
                        is_whole &= self
                            .keep(cells, |term, other| values[term * count + other] >= doubts[term * count + other]);
                    }
                }
                if any_rates_run_out {
                    is_whole &= self.keep(cells, |term, other| self.is_known([place, other], term));
                }
                for (cells, &second_place) in apart.chunks_exact(columns).zip(second.places) {
                    book[second_place * columns..][..columns].copy_from_slice(cells);
                }
            }
        }
        is_whole
    }

    fn alone(&self, side: &Side, buffer: &mut Vec<Lanes>) -> Alone {
        let [first, second] = [FIRST, SECOND].map(|slot| self.couples.curves[slot].sheet(slot));
        Alone::new(side, &first, Some(&second).filter(|_| !self.couples.is_folded()), buffer)
    }

    /// Works out a side's values for a row, and what each must reach.
    #[inline(never)]
    fn measure(&self, row: &Row<'_>, balance: &Balance, side: usize, alone: &Alone, check: &mut Check) {
        let (Couples { curves, calendar, .. }, weighed, terms) =
            (self.couples, &balance.sides[side], self.fast.terms.len());
        let (doubts, Check { alone: kept, values, doubts: least, buffer }) = (weighed.doubts(calendar), check);
        let mut add = |totals: &mut [Lanes], side: &Side, alone: &Alone, sheet: &Sheet<'_>| {
            alone.add_to(totals, row.place, terms);
            side.add_to(totals, sheet, buffer);
        };
        refill(values, terms * row.sheet.width());
        refill(least, values.len());
        add(values, &weighed.side, alone, &row.sheet);
        let alone = kept[0].get_or_init(|| self.alone(&doubts.of_rounding, &mut Vec::new()));
        add(least, &doubts.of_rounding, alone, &row.sheet);
        if calendar.is_exact() {
            return;
        }
        let sheet = |slot: usize, lanes| Sheet { slot, lanes, times: calendar.rough_pieces(), first: None };
        let alone = kept[1].get_or_init(|| {
            let mut lives = [Vec::new(), Vec::new()];
            lives
                .iter_mut()
                .zip(curves)
                .for_each(|(roughness, life)| calendar.measure_roughness(&life.dead, roughness));
            let [first, second] = [FIRST, SECOND].map(|slot| Sheet { slot, lanes: &lives[slot], ..sheet(slot, &[]) });
            Alone::new(&doubts.of_roughness, &first, Some(&second), &mut Vec::new())
        });
        add(least, &doubts.of_roughness, alone, &sheet(COUPLE, row.roughness));
    }

    /// Whether both lives' rates last as long as the term.
    fn is_known(&self, places: [usize; 2], term: usize) -> bool {
        let mut known = self.spans.iter().zip(places).filter_map(|(span, place)| span.known.get(place));
        known.all(|&known| known >= self.fast.terms[term].last_moment)
    }

    /// Puts 0 in a row's cells but those that pass `test` by their term and second age. Says whether all did.
    #[inline(never)]
    fn keep(&self, cells: &mut [f64], test: impl Fn(usize, usize) -> bool) -> bool {
        let mut are_all_kept = true;
        for (index, term) in self.fast.terms.iter().enumerate() {
            for other in (0..self.lives[SECOND].places.len()).filter(|&other| !test(index, other)) {
                (cells[other * self.fast.columns.len() + term.column], are_all_kept) = (0.0, false);
            }
        }
        are_all_kept
    }
}

/// Most rows are so far above any error that their cells need no check of their own.
fn is_above_floor(balance: &Balance, side: usize, least_income: f64, premiums: &[f64]) -> bool {
    let floor = balance.sides[side].floor;
    if side == INCOME { least_income >= floor } else { least_income > 0.0 && all_reach(premiums, floor / least_income) }
}
