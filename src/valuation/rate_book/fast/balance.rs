//! A premium as the outgo over the income of 1 a year, and how far the errors of the two can go.

use std::cell::OnceCell;

use super::calendar::Calendar;
use super::sums::{COUPLE, FIRST, Side, Step, larger_or_nan};
use crate::numerics::larger;

/// The share of an outgo or an income that its error may reach. With the errors of both and of `price`, that is 1e-10.
const TOLERANCE: f64 = 3e-11;
/// The relative error of one life's chance of death, with the rounding of the sums that it joins.
pub(super) const LIFE_ERROR: f64 = 1e-15;
/// Weights that differ by no more than this share of themselves differ by their rounding.
const ALIKE: f64 = 5e-14;

/// The places of the two sides.
pub(super) const OUTGO: usize = 0;
pub(super) const INCOME: usize = 1;

pub(super) struct Balance {
    pub(super) sides: [Weighed; 2],
    /// Set if the outgo's shared weights are this multiple of the income's, so that one sum serves both. For level cover it
    /// is the sum assured times the −d of A = 1 − d·ä.
    pub(super) multiple: Option<f64>,
}

pub(super) struct Weighed {
    pub(super) side: Side,
    /// The most that its doubt by rounding can come to.
    pub(super) floor: f64,
    /// What it comes to whoever dies, as far as that is known.
    pub(super) certain: f64,
    /// By term, then for each unit of weight on each chance: the least that a value must be to bear its error.
    of_levels: Vec<f64>,
    of_chances: [f64; 3],
    /// Under shocks a life's own weight is a difference, with the error of the couple's.
    borrowed: f64,
    doubts: OnceCell<Doubts>,
}

/// Two sides whose sum a value must reach, for its error to be within the tolerance.
pub(super) struct Doubts {
    pub(super) of_rounding: Side,
    /// On the sheets of roughness: what the polynomials may miss between their nodes.
    pub(super) of_roughness: Side,
}

impl Balance {
    /// Each side comes with its levels as they would be if nothing cancelled.
    pub(super) fn new(
        [outgo, income]: [(Side, Vec<f64>); 2],
        certain_income: f64,
        couple_error: f64,
        has_shocks: bool,
    ) -> Self {
        let multiple = multiple(&outgo.0, &income.0);
        let weighed = |(side, mut of_levels): (Side, Vec<f64>), certain: f64, mismatch: f64| {
            let of_chances = [LIFE_ERROR, LIFE_ERROR, couple_error].map(|error| (error + mismatch) / TOLERANCE);
            let (sizes, borrowed) = (side.sizes(), if has_shocks { of_chances[FIRST] } else { 0.0 });
            of_levels.iter_mut().for_each(|level| *level *= LIFE_ERROR / TOLERANCE);
            let of_weights: f64 = (0..3).map(|slot| of_chances[slot] * sizes[slot] + borrowed * sizes[COUPLE]).sum();
            let floor = of_weights + of_levels.iter().fold(0.0, |most, &level| larger_or_nan(most, level));
            Weighed { side, floor, certain, of_levels, of_chances, borrowed, doubts: OnceCell::new() }
        };
        let sides =
            [weighed(outgo, 0.0, multiple.map_or(0.0, |(_, mismatch)| mismatch)), weighed(income, certain_income, 0.0)];
        Self { sides, multiple: multiple.map(|(multiple, _)| multiple) }
    }
}

/// With the largest share of a weight by which it misses.
#[inline(never)]
fn multiple(outgo: &Side, income: &Side) -> Option<(f64, f64)> {
    if !income.own.strides.is_empty() || outgo.shared.starts != income.shared.starts {
        return None;
    }
    let (mut multiple, mut mismatch) = (None, 0.0);
    for (own, other) in outgo.shared.strides.iter().zip(&income.shared.strides) {
        let pairs = own.weights.as_flattened().iter().zip(other.weights.as_flattened());
        for (&own_weight, &other_weight) in pairs.filter(|&(&one, &other)| one != 0.0 || other != 0.0) {
            let missed = (1.0 - *multiple.get_or_insert(own_weight / other_weight) * other_weight / own_weight).abs();
            (missed <= ALIKE && own.from == other.from).then_some(())?;
            mismatch = larger(mismatch, missed);
        }
    }
    Some((multiple?, mismatch))
}

impl Weighed {
    pub(super) fn doubts(&self, calendar: &Calendar) -> &Doubts {
        let of_rounding = |Step { time, weights }: Step| {
            let borrowed = self.borrowed * weights[COUPLE].abs();
            Some(Step { time, weights: [0, 1, 2].map(|slot| self.of_chances[slot] * weights[slot].abs() + borrowed) })
        };
        let of_roughness = |Step { time, weights }: Step| {
            Some(Step { time: calendar.rough_piece_of(time)?, weights: weights.map(|weight| weight.abs() / TOLERANCE) })
        };
        self.doubts.get_or_init(|| Doubts {
            of_rounding: self.side.changed(self.of_levels.clone(), calendar.times.len(), &of_rounding),
            of_roughness: self.side.changed(vec![0.0; self.of_levels.len()], calendar.rough_pieces(), &of_roughness),
        })
    }
}
