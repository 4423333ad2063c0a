//! Weights times chances, summed for every term and for a row of ages at once.
//!
//! Each loop over the ages is a small function that keeps a few weights in the processor's registers. A browser makes far
//! better code of that than of nested loops.

use crate::numerics::lanes::{Lanes, WIDTH};
use crate::numerics::larger;

/// The three chances that a time has weights on: that each life is dead, and the couple's, which the kernel gives.
pub(super) const FIRST: usize = 0;
pub(super) const SECOND: usize = 1;
pub(super) const COUPLE: usize = 2;
/// The times that one pass adds. Terms usually come in fives.
pub(super) const STRIDE: usize = 5;

#[derive(Clone, Copy, Default)]
pub(super) struct Step {
    pub(super) time: usize,
    pub(super) weights: [f64; 3],
}

/// The weights on some times in a row.
#[derive(Clone, Copy, Default)]
pub(super) struct Stride {
    pub(super) from: usize,
    pub(super) weights: [[f64; 3]; STRIDE],
}

/// A run of strides for each term.
pub(super) struct Sum {
    pub(super) strides: Vec<Stride>,
    /// Where each run starts, and where the last ends.
    pub(super) starts: Vec<usize>,
    /// Of the sheets that it is for.
    times: usize,
}

/// A term's value is its level, the shared runs up to its own, its own run, and its closing step. Terms ascend.
pub(super) struct Side {
    pub(super) levels: Vec<f64>,
    pub(super) shared: Sum,
    pub(super) own: Sum,
    pub(super) closing: Vec<Step>,
}

/// One of the three chances, by lane of ages and then by time.
#[derive(Clone, Copy)]
pub(super) struct Sheet<'a> {
    pub(super) slot: usize,
    pub(super) lanes: &'a [Lanes],
    pub(super) times: usize,
    /// For independent lives the second's sheet serves for the couple's too, times the first's chances, which are every
    /// other number here.
    pub(super) first: Option<&'a [f64]>,
}

impl Sum {
    pub(super) fn new(terms: usize, times: usize) -> Self {
        let mut starts = Vec::with_capacity(terms + 1);
        starts.push(0);
        Self { strides: Vec::new(), starts, times }
    }

    #[inline]
    pub(super) fn push(&mut self, Step { time, weights }: Step) {
        let run = &self.strides[self.starts[self.starts.len() - 1]..];
        if run.last().is_none_or(|last| !(last.from..last.from + STRIDE).contains(&time)) {
            self.strides.push(Stride { from: time.min(self.times - STRIDE), ..Stride::default() });
        }
        let last = self.strides.len() - 1;
        let Stride { from, weights: known } = &mut self.strides[last];
        known[time - *from].iter_mut().zip(weights).for_each(|(sum, weight)| *sum += weight);
    }

    pub(super) fn end_run(&mut self) {
        self.starts.push(self.strides.len());
    }

    pub(super) fn run(&self, term: usize) -> &[Stride] {
        &self.strides[self.starts[term]..self.starts[term + 1]]
    }

    /// Those of a term's run that have any weight.
    pub(super) fn steps(&self, term: usize) -> impl Iterator<Item = Step> {
        let steps = self.run(term).iter().flat_map(|stride| (stride.from..).zip(stride.weights));
        steps.filter(|(_, weights)| *weights != [0.0; 3]).map(|(time, weights)| Step { time, weights })
    }
}

impl Side {
    pub(super) fn new(terms: usize, times: usize) -> Self {
        let (shared, own) = (Sum::new(terms, times), Sum::new(terms, times));
        Self { levels: Vec::with_capacity(terms), shared, own, closing: Vec::with_capacity(terms) }
    }

    /// Another side, for sheets of so many `times`, with the steps that `change` makes of these.
    pub(super) fn changed(&self, levels: Vec<f64>, times: usize, change: &dyn Fn(Step) -> Option<Step>) -> Self {
        let mut changed = Self { levels, ..Self::new(self.levels.len(), times) };
        for (term, &closing) in self.closing.iter().enumerate() {
            for (sum, new) in [(&self.shared, &mut changed.shared), (&self.own, &mut changed.own)] {
                sum.steps(term).filter_map(change).for_each(|step| new.push(step));
                new.end_run();
            }
            changed.closing.push(change(closing).unwrap_or_default());
        }
        changed
    }

    /// For each chance, the most that any term's weights on it come to, with nothing cancelled.
    #[inline(never)]
    pub(super) fn sizes(&self) -> [f64; 3] {
        let add = |sum: [f64; 3], weights: &[f64; 3]| [0, 1, 2].map(|slot| sum[slot] + weights[slot].abs());
        let of_run = |sum: [f64; 3], run: &[Stride]| run.iter().flat_map(|stride| &stride.weights).fold(sum, add);
        let (mut shared, mut most) = ([0.0; 3], [0.0; 3]);
        for (term, closing) in self.closing.iter().enumerate() {
            shared = of_run(shared, self.shared.run(term));
            let all = add(of_run(shared, self.own.run(term)), &closing.weights);
            most = [0, 1, 2].map(|slot| larger_or_nan(most[slot], all[slot]));
        }
        most
    }

    /// Adds each term's sum on `sheet` to its row of `totals`. `shared` is a buffer.
    #[inline(never)]
    pub(super) fn add_to(&self, totals: &mut [Lanes], sheet: &Sheet<'_>, shared: &mut Vec<Lanes>) {
        refill(shared, sheet.width());
        for (term, totals) in totals.chunks_exact_mut(shared.len()).enumerate() {
            sheet.add(self.shared.run(term), shared);
            sheet.add(self.own.run(term), totals);
            let (time, weight) = sheet.step(self.closing[term]);
            for ((total, &shared), chances) in totals.iter_mut().zip(&*shared).zip(sheet.by_lane()) {
                *total += shared + weight * chances[time];
            }
        }
    }
}

/// NaN once any number is not finite, so that no value passes a bound made of them.
pub(super) fn larger_or_nan(most: f64, number: f64) -> f64 {
    larger(most, number) + 0.0 * number
}

/// Makes it `count` zeros.
pub(super) fn refill(buffer: &mut Vec<Lanes>, count: usize) {
    // A browser takes longer to call for a block of zeros than to write a few.
    let zero = std::hint::black_box(Lanes::ZERO);
    buffer.resize(count, zero);
    buffer.fill(zero);
}

impl Sheet<'_> {
    pub(super) fn width(&self) -> usize {
        self.lanes.len() / self.times
    }

    #[inline(always)]
    pub(super) fn by_lane(&self) -> std::slice::ChunksExact<'_, Lanes> {
        self.lanes.chunks_exact(self.times)
    }

    /// Its time, and its weight on this sheet.
    #[inline(always)]
    pub(super) fn step(&self, Step { time, weights }: Step) -> (usize, Lanes) {
        let folded = |first: &[f64]| weights[SECOND] + weights[COUPLE] * first[WIDTH * time];
        (time, Lanes::splat(self.first.map_or(weights[self.slot], folded)))
    }

    #[inline(always)]
    pub(super) fn weights(&self, &Stride { from, ref weights }: &Stride) -> [Lanes; STRIDE] {
        match self.first {
            Some(first) => {
                let first = &first[WIDTH * from..][..WIDTH * (STRIDE - 1) + 1];
                std::array::from_fn(|at| Lanes::splat(weights[at][SECOND] + weights[at][COUPLE] * first[WIDTH * at]))
            }
            None => std::array::from_fn(|at| Lanes::splat(weights[at][self.slot])),
        }
    }

    #[inline(always)]
    pub(super) fn add(&self, run: &[Stride], sums: &mut [Lanes]) {
        run.iter().for_each(|stride| self.add_stride(stride, sums));
    }

    #[inline(never)]
    fn add_stride(&self, stride: &Stride, sums: &mut [Lanes]) {
        let (weights, from) = (self.weights(stride), self.checked(stride));
        for (sum, chances) in sums.iter_mut().zip(self.by_lane()) {
            *sum = added(*sum, weights, &chances[from..]);
        }
    }

    /// Where it starts, checked once so that its loop need not.
    #[inline(always)]
    pub(super) fn checked(&self, stride: &Stride) -> usize {
        assert!(stride.from < self.times && STRIDE <= self.times - stride.from);
        stride.from
    }
}

#[inline(always)]
pub(super) fn added(sum: Lanes, [a, b, c, d, e]: [Lanes; STRIDE], chances: &[Lanes]) -> Lanes {
    let chances: &[Lanes; STRIDE] = chances.first_chunk().expect("a stride lies within its sheet");
    (a * chances[0] + b * chances[1]) + (c * chances[2] + d * chances[3]) + (e * chances[4] + sum)
}
