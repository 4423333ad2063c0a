//! A few of the first life's ages beside a block of the second's, followed year by year.
//!
//! Each loop is a function of its own, since a browser optimises a small function long before a large one.

use std::ops::Range;

use wide::CmpGe;

use super::Fast;
use super::curves::Curves;
use super::kernel::pass;
use super::stages::{Stage, Stride, Value};
use crate::basis::expenses::Expenses;
use crate::numerics::lanes::{Lanes, WIDTH};

/// A gross premium of which expenses leave less than this share magnifies errors too much.
const MIN_KEPT: f64 = 0.1;
/// So few that their cells stay in the processor's first cache until every term is written.
const ROWS: usize = 10;

/// Its lists have a row for each of the first life's ages in `rows`.
pub(super) struct Block<'a> {
    fast: &'a Fast<'a>,
    first: &'a Curves,
    second: &'a Curves,
    /// From one row's first cell to the next's.
    pitch: usize,
    rows: Range<usize>,
    year: usize,
    /// C(`year`), the chance that both are dead. For independent lives it is a product, and is not kept.
    both: Vec<Lanes>,
    /// Σ vᵏC(k) over the earlier years, and the same when premiums ended, if they have.
    sums: Vec<Lanes>,
    paid_up: Vec<Lanes>,
}

impl<'a> Block<'a> {
    pub(super) fn new(fast: &'a Fast<'a>, [first, second]: [&'a Curves; 2], pitch: usize) -> Self {
        Self {
            fast,
            first,
            second,
            pitch,
            rows: 0..0,
            year: 0,
            both: Vec::new(),
            sums: Vec::new(),
            paid_up: Vec::new(),
        }
    }

    /// The cells start at the block's first. Returns the sum of what it wrote.
    #[inline(never)]
    pub(super) fn fill(
        &mut self,
        stages: &[Stage<'_>],
        discounts: &[f64],
        net: &mut [f64],
        gross: &mut [f64],
    ) -> Lanes {
        let Expenses { first_year, renewal } = self.fast.request.basis.expenses;
        let mut checksum = Lanes::ZERO;
        let gross_premium = |outgo: Lanes, annuity: Lanes| {
            let kept = (1.0 - first_year.of_premium) + (1.0 - renewal.of_premium) * (annuity - 1.0);
            kept.cmp_ge(MIN_KEPT * annuity).blend(outgo / kept, Lanes::splat(f64::NAN))
        };
        for first_row in (0..self.first.count).step_by(ROWS) {
            self.restart(first_row..self.first.count.min(first_row + ROWS));
            for stage in stages {
                self.advance(stage, discounts);
                let Some(term) = &stage.term else {
                    self.paid_up.clone_from(&self.sums);
                    continue;
                };
                checksum += self
                    .write([&term.benefits, &term.annuity], net, term.column, |benefits, annuity| benefits / annuity);
                if let Some(outgo) = &term.outgo {
                    checksum += self.write([outgo, &term.annuity], gross, term.column, gross_premium);
                }
            }
        }
        checksum
    }

    fn restart(&mut self, rows: Range<usize>) {
        for list in [&mut self.both, &mut self.sums] {
            list.clear();
            list.resize(rows.len() * self.second.width, Lanes::ZERO);
        }
        self.paid_up.clear();
        (self.rows, self.year) = (rows, 0);
    }

    fn advance(&mut self, stage: &Stage<'_>, discounts: &[f64]) {
        if let Some(kernel) = &self.fast.kernel {
            for (year, &discount) in discounts.iter().enumerate().take(stage.until).skip(self.year) {
                pass(&mut self.sums, &self.both, |sum, both| sum + discount * both);
                kernel.both_dead([self.first, self.second], self.rows.start, year + 1, &mut self.both);
            }
        }
        stage.strides.iter().for_each(|stride| self.add_independent_years(stride));
        self.year = stage.until;
    }

    #[inline(never)]
    fn add_independent_years(&mut self, Stride { first, second }: &Stride<'_>) {
        for (index, place) in self.rows.clone().enumerate() {
            let [a, b, c, d, e] = [first[0][place], first[1][place], first[2][place], first[3][place], first[4][place]];
            pass(&mut self.sums[index * second.len()..], second, |sum, other| {
                (a * other[0] + b * other[1]) + (c * other[2] + d * other[3]) + (e * other[4] + sum)
            });
        }
    }

    /// Writes one term's cells, by `premium` of the outgo and the premium annuity. Returns their sum.
    #[inline(never)]
    fn write(
        &self,
        [outgo, annuity]: [&Value; 2],
        cells: &mut [f64],
        column: usize,
        premium: impl Fn(Lanes, Lanes) -> Lanes,
    ) -> Lanes {
        let (width, columns, mut checksum) = (self.second.width, self.fast.columns, Lanes::ZERO);
        let [own, own_annuity]: [&[f64]; 2] = [outgo, annuity].map(|value| bytemuck::cast_slice(&value.first));
        let (others, other_annuities) = (&outgo.second[..width], &annuity.second[..width]);
        let (own_dead, others_dead) =
            (self.first.each(&self.first.dead, self.year), self.second.in_year(&self.second.dead, self.year));
        let annuity_sums = if self.paid_up.is_empty() { &self.sums } else { &self.paid_up };
        let (on_sums, annuity_on_sums) = (outgo.on_sums, annuity.on_sums);
        for (index, place) in self.rows.clone().enumerate() {
            let (sums, annuity_sums) = (&self.sums[index * width..][..width], &annuity_sums[index * width..][..width]);
            let (both, on_both) = match self.fast.kernel {
                Some(_) => (&self.both[index * width..], outgo.on_both),
                None => (others_dead, outgo.on_both * own_dead[place]),
            };
            let (both, own, own_annuity) = (&both[..width], own[place], own_annuity[place]);
            let at = |at: usize| {
                let outgo = (own + others[at]) + (on_sums * sums[at] + on_both * both[at]);
                premium(outgo, (own_annuity + other_annuities[at]) + annuity_on_sums * annuity_sums[at])
            };
            let mut pairs =
                cells[place * self.pitch..][..self.second.count * columns].chunks_exact_mut(WIDTH * columns);
            for (index, pair) in (0..width).zip(&mut pairs) {
                let premiums = at(index);
                checksum += premiums;
                [pair[column], pair[column + columns]] = premiums.to_array();
            }
            if let Some(odd) = pairs.into_remainder().get_mut(column) {
                checksum += at(width - 1);
                *odd = at(width - 1).to_array()[0];
            }
        }
        checksum
    }
}
