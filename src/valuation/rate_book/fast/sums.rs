//! Weights times chances, summed for every term and for a row of ages at once.

use crate::numerics::lanes::Lanes;
use crate::numerics::larger;

/// The three chances that a time has weights on: that each life is dead, and the couple's, which the kernel gives.
pub(super) const FIRST: usize = 0;
pub(super) const SECOND: usize = 1;
pub(super) const COUPLE: usize = 2;

#[derive(Clone, Copy)]
pub(super) struct Step {
    /// Of the sheets of chances.
    pub(super) row: usize,
    pub(super) weights: [f64; 3],
}

/// A run of steps for each term.
pub(super) struct Sum {
    pub(super) steps: Vec<Step>,
    pub(super) ends: Vec<usize>,
    pub(super) last_time: usize,
}

/// A term's value is its level, the shared runs up to its own, and its own run. Terms ascend.
pub(super) struct Side {
    pub(super) levels: Vec<f64>,
    pub(super) shared: Sum,
    pub(super) own: Sum,
}

/// Every `stride`th number of a list.
#[derive(Clone, Copy)]
pub(super) struct Strided<'a> {
    pub(super) numbers: &'a [f64],
    pub(super) stride: usize,
}

/// One of the three chances: by row, then by age. Each row is to be multiplied by its factor.
#[derive(Clone, Copy)]
pub(super) struct Sheet<'a> {
    pub(super) slot: usize,
    pub(super) lanes: &'a [Lanes],
    pub(super) width: usize,
    pub(super) factors: Strided<'a>,
}

/// Takes a term's sums for `N` lanes, from the lane `from` on, while they are still in the processor's registers.
pub(super) trait Finish {
    fn finish<const N: usize>(&mut self, term: usize, from: usize, sums: [Lanes; N]);
}

impl Strided<'_> {
    pub(super) const ZEROS: Self = Self { numbers: &[0.0], stride: 0 };
    pub(super) const ONES: Self = Self { numbers: &[1.0], stride: 0 };

    #[inline(always)]
    pub(super) fn at(self, index: usize) -> f64 {
        self.numbers[index * self.stride]
    }
}

impl Sum {
    pub(super) fn new(terms: usize, steps: usize) -> Self {
        Self { steps: Vec::with_capacity(steps), ends: Vec::with_capacity(terms), last_time: 0 }
    }

    pub(super) fn end_run(&mut self) {
        self.ends.push(self.steps.len());
        self.last_time = self.steps.last().map_or(0, |step| step.row.max(self.last_time));
    }

    pub(super) fn runs(&self) -> impl Iterator<Item = &[Step]> {
        self.ends.iter().scan(0, |start, &end| Some(&self.steps[std::mem::replace(start, end)..end]))
    }

    /// With `carries`, each term's sum goes on from that of the term before.
    #[inline(always)]
    pub(super) fn sweep(&self, carries: bool, sheet: &Sheet<'_>, finish: &mut impl Finish) {
        let from = self.tiles::<10>(0, carries, sheet, finish);
        let from = self.tiles::<5>(from, carries, sheet, finish);
        self.tiles::<1>(from, carries, sheet, finish);
    }

    /// Returns the first lane that is left.
    #[inline(always)]
    fn tiles<const N: usize>(
        &self,
        mut from: usize,
        carries: bool,
        sheet: &Sheet<'_>,
        finish: &mut impl Finish,
    ) -> usize {
        let Sheet { slot, lanes, width, factors } = *sheet;
        let slot = slot.min(COUPLE);
        while from + N <= width {
            let (mut sums, mut start) = ([Lanes::ZERO; N], 0);
            for (term, &end) in self.ends.iter().enumerate() {
                if !carries {
                    sums = [Lanes::ZERO; N];
                }
                for step in &self.steps[start..end] {
                    let weight = Lanes::splat(step.weights[slot] * factors.at(step.row));
                    let chances = tile::<N>(lanes, step.row * width + from);
                    for lane in 0..N {
                        sums[lane] += weight * chances[lane];
                    }
                }
                finish.finish(term, from, sums);
                start = end;
            }
            from += N;
        }
        from
    }
}

#[inline(always)]
pub(super) fn tile<const N: usize>(lanes: &[Lanes], from: usize) -> &[Lanes; N] {
    lanes[from..].first_chunk().expect("a tile lies within its row")
}

/// Writes each sum with what it adds to. Both lists run by term, then by lane.
struct Add<'a> {
    levels: Strided<'a>,
    base: &'a [Lanes],
    width: usize,
    totals: &'a mut [Lanes],
}

impl Finish for Add<'_> {
    #[inline(always)]
    fn finish<const N: usize>(&mut self, term: usize, from: usize, sums: [Lanes; N]) {
        let (level, at) = (Lanes::splat(self.levels.at(term)), term * self.width + from);
        let (base, totals) = (tile::<N>(self.base, at), &mut self.totals[at..][..N]);
        for lane in 0..N {
            totals[lane] = (level + base[lane]) + sums[lane];
        }
    }
}

#[inline(never)]
fn add_up(sum: &Sum, carries: bool, sheet: &Sheet<'_>, levels: Strided<'_>, base: &[Lanes], totals: &mut [Lanes]) {
    sum.sweep(carries, sheet, &mut Add { levels, base, width: sheet.width, totals });
}

impl Side {
    /// `base` with each term's own run added, in `buffer` if there are any.
    pub(super) fn with_own_runs<'a>(
        &self,
        sheet: &Sheet<'_>,
        base: &'a [Lanes],
        buffer: &'a mut Vec<Lanes>,
    ) -> &'a [Lanes] {
        if self.own.steps.is_empty() {
            return base;
        }
        buffer.resize(base.len(), Lanes::ZERO);
        add_up(&self.own, false, sheet, Strided::ZEROS, base, buffer);
        buffer
    }

    /// Writes each term's sum on one sheet, plus its entry of `levels` and its row of `base`.
    pub(super) fn evaluate(
        &self,
        sheet: &Sheet<'_>,
        (levels, base): (Strided<'_>, &[Lanes]),
        buffer: &mut Vec<Lanes>,
        totals: &mut Vec<Lanes>,
    ) {
        totals.resize(base.len(), Lanes::ZERO);
        add_up(&self.shared, true, sheet, levels, self.with_own_runs(sheet, base, buffer), totals);
    }

    /// The largest of the terms' values if every chance is 1. NaN if any is.
    pub(super) fn at_most(&self) -> f64 {
        let total = |run: &[Step]| run.iter().map(|step| step.weights.iter().sum::<f64>()).sum::<f64>();
        let (mut shared, mut most) = (0.0, 0.0);
        for ((level, run), own) in self.levels.iter().zip(self.shared.runs()).zip(self.own.runs()) {
            shared += total(run);
            let value = level + shared + total(own);
            most = larger(most, value) + 0.0 * value;
        }
        most
    }
}
