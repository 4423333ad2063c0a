//! A block of the book: its premiums row by row, less any that may be too far from `price`.

use std::cell::OnceCell;

use super::Fast;
use super::ages::{Ages, Span};
use super::balance::{Balance, INCOME, OUTGO, Weighed};
use super::kernel::Couples;
use super::rows::{Alone, Group, Rows};
use super::sums::{COUPLE, FIRST, SECOND, Sheet, Side, refill};
use crate::numerics::lanes::{Lanes, WIDTH, numbers};
use crate::valuation::rate_book::RateBook;

/// Rows of independent lives that are written together: so few that their cells stay in the processor's first cache.
const GROUP: usize = 10;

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
struct Check<'a> {
    weighed: &'a Weighed,
    alone: &'a Alone,
    /// The same of its doubts by rounding, and of those by roughness.
    of_doubts: [OnceCell<Alone>; 2],
    values: Vec<Lanes>,
    doubts: Vec<Lanes>,
    buffer: Vec<Lanes>,
}

/// The net premiums or the gross ones.
struct Premiums<'a> {
    rows: Rows<'a>,
    checks: [Check<'a>; 2],
    book: &'a mut [f64],
}

impl<'a> Check<'a> {
    fn new(weighed: &'a Weighed, alone: &'a Alone) -> Self {
        Self {
            weighed,
            alone,
            of_doubts: Default::default(),
            values: Vec::new(),
            doubts: Vec::new(),
            buffer: Vec::new(),
        }
    }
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
            kinds.push(Premiums {
                rows,
                checks: [OUTGO, INCOME].map(|side| Check::new(&balance.sides[side], &alone[side])),
                book,
            });
        }

        // Lanes are written straight into the book where they fit it.
        let (from, count, pitch) = (second.places[0], width * WIDTH, second.of_axis * columns);
        let are_in_line = |places: &[usize]| places.windows(2).all(|pair| pair[0] + 1 == pair[1]);
        let fits = second.places.len() == count && are_in_line(second.places);
        let mut apart = vec![0.0; if fits { 0 } else { count * columns }];
        let (ready, mut is_whole) = (self.couples.folded_sheets(first.places.len()), true);
        let together = if folded.is_some() && fits && are_in_line(first.places) { GROUP } else { 1 };
        for (place, places) in (0..).step_by(together).zip(first.places.chunks(together)) {
            let made;
            let sheets = match ready.get(place..place + places.len()) {
                Some(sheets) => sheets,
                None => {
                    made = [self.couples.sheet(place, &mut chances)];
                    calendar.measure_roughness(made[0].lanes, &mut roughness);
                    &made
                }
            };
            for premiums in &mut kinds {
                let book = &mut premiums.book[places[0] * pitch..];
                let cells = if fits { &mut book[from * columns..] } else { &mut apart[..] };
                let mut group = Group { place, sheets, cells, pitch };
                let least_outgo = premiums.rows.write(&mut group);
                is_whole &= self.check(&mut group, &roughness, least_outgo, &mut premiums.checks);
                for (cells, &second_place) in apart.chunks_exact(columns).zip(second.places) {
                    book[second_place * columns..][..columns].copy_from_slice(cells);
                }
            }
        }
        is_whole
    }

    /// Puts 0 in the cells that may be too far from `price`. Says whether there were none.
    fn check(&self, group: &mut Group<'_>, roughness: &[Lanes], least_outgo: f64, checks: &mut [Check<'_>; 2]) -> bool {
        let least_income = checks[INCOME].weighed.certain;
        let (count, mut are_all_kept) = (self.couples.curves[SECOND].width() * WIDTH, true);
        for ((row, &sheet), place) in group.sheets.iter().enumerate().zip(group.place..) {
            let cells = &mut group.cells[row * group.pitch..][..count * self.fast.columns.len()];
            let is_sound = self.couples.calendar.is_exact() && (sheet.first.is_some() || are_numbers(cells));
            for (check, least) in checks.iter_mut().zip([least_outgo, least_income]) {
                // Most rows are so far above any error that their cells need no check of their own.
                if !(is_sound && least >= check.weighed.floor) {
                    self.measure(&Row { place, sheet, roughness }, check);
                    let (values, doubts) = (numbers(&check.values), numbers(&check.doubts));
                    are_all_kept &=
                        self.keep(cells, |term, other| values[term * count + other] >= doubts[term * count + other]);
                }
            }
            if self.spans.iter().any(|span| !span.known.is_empty()) {
                are_all_kept &= self.keep(cells, |term, other| self.is_known([place, other], term));
            }
        }
        are_all_kept
    }

    fn alone(&self, side: &Side, buffer: &mut Vec<Lanes>) -> Alone {
        let [first, second] = [FIRST, SECOND].map(|slot| self.couples.curves[slot].sheet(slot));
        Alone::new(side, &first, Some(&second).filter(|_| !self.couples.is_folded()), buffer)
    }

    /// Works out a side's values for a row, and what each must reach.
    #[inline(never)]
    fn measure(&self, row: &Row<'_>, check: &mut Check<'_>) {
        let (Couples { curves, calendar, .. }, terms) = (self.couples, self.fast.terms.len());
        let Check { weighed, alone, of_doubts: kept, values, doubts: least, buffer } = check;
        let doubts = weighed.doubts(calendar);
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

/// A copula's arithmetic is not proved to give one in every cell.
#[inline(never)]
fn are_numbers(cells: &[f64]) -> bool {
    let (fours, rest) = cells.as_chunks::<4>();
    let add =
        |[one, other]: [Lanes; 2], &[a, b, c, d]: &[f64; 4]| [one + Lanes::new([a, b]), other + Lanes::new([c, d])];
    let [one, other] = fours.iter().fold([Lanes::ZERO; 2], add);
    ((one + other).reduce_add() + rest.iter().sum::<f64>()).is_finite()
}
