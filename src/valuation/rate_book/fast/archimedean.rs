//! The Archimedean copulas on SIMD lanes, for one life beside many others at once.
//!
//! Each is worked out in short separate passes, so that the steps of a loop overlap in the processor.

use std::f64::consts::{LN_2, LOG2_E};

use self::OnLanes::{Clayton, Frank, Gumbel, Joe};
use super::curves::Curves;
use super::kernel::is_certain;
use crate::dependence::CopulaFamily;
use crate::numerics::lanes::{Lanes, Maths, Reduced, WIDTH, numbers};

/// The most that a generator's exponent of 2 may reach, either way, for the lanes to hold sums of them.
const MAX_EXPONENT: f64 = 950.0;
/// Few enough lanes to stay in the processor's first cache from pass to pass.
const BATCH: usize = 400;

#[derive(Clone, Copy, PartialEq)]
enum OnLanes {
    Clayton,
    Frank,
    Gumbel,
    Joe,
}

pub(super) struct Archimedean {
    family: OnLanes,
    theta: f64,
    on_deaths: bool,
    /// Frank's e^-θ and 1 − e^-θ.
    floor: f64,
    span: f64,
    maths: Maths,
}

/// What the copula needs of each chance in a life's curves. Frank's and Joe's need a second number, to keep their digits.
pub(super) struct Generators {
    width: usize,
    own: Vec<Lanes>,
    rest: Vec<Lanes>,
}

impl Archimedean {
    /// `None` for another family, and for a θ that is out of the lanes' range at any age.
    pub(super) fn new(family: CopulaFamily, theta: f64, on_deaths: bool) -> Option<Self> {
        let family = match family {
            CopulaFamily::Clayton => Clayton,
            CopulaFamily::Frank if 3.0 * theta.abs() <= MAX_EXPONENT => Frank,
            CopulaFamily::Gumbel => Gumbel,
            CopulaFamily::Joe => Joe,
            _ => return None,
        };
        let (floor, span) = ((-theta).exp(), -(-theta).exp_m1());
        (theta.abs() > 1e-30).then(|| Self { family, theta, on_deaths, floor, span, maths: Maths::new() })
    }

    /// `None` if any is out of range. Those of a life whose fate is certain mean nothing.
    #[inline(never)]
    pub(super) fn generators(&self, life: &Curves) -> Option<Generators> {
        let Self { family, theta, on_deaths, floor, span, ref maths } = *self;
        let (half, mut reach) = (Lanes::splat(0.5), Lanes::ZERO);
        let [mut own, mut rest] = [true, matches!(family, Frank | Joe)]
            .map(|is_used| Vec::with_capacity(if is_used { life.alive.len() } else { 0 }));
        for (&dead, &alive) in life.dead.iter().zip(&life.alive) {
            let [dead, alive] = [dead, alive].map(|chance| is_certain(dead, alive).blend(half, chance));
            let (of, against) = if on_deaths { (dead, alive) } else { (alive, dead) };
            let depth = || -maths.log2(maths.reduce_both(of, -against));
            let mut power = |logarithm: Lanes| {
                reach = reach.fast_max(logarithm.abs());
                theta * logarithm
            };
            match family {
                Clayton => own.push(maths.exp2_m1(power(depth()))),
                Gumbel => own.push(maths.exp2(power(maths.log2(maths.reduce(depth()))))),
                Joe => {
                    let exponent = power(maths.log2(maths.reduce_both(against, -of)));
                    own.push(-maths.exp2_m1(exponent));
                    rest.push(maths.exp2(exponent));
                }
                Frank => {
                    own.push(maths.exp2_m1(-theta * LOG2_E * of) * (-1.0 / span));
                    rest.push(maths.exp2_m1(theta * LOG2_E * against) * (floor / span));
                }
            }
        }
        let is_in_range = reach.to_array().iter().all(|&reach| theta * reach <= MAX_EXPONENT);
        is_in_range.then_some(Generators { width: life.width, own, rest })
    }

    /// Writes the couple's chance at each time after issue, for the first life's age at `place`.
    pub(super) fn write(&self, first: &Generators, place: usize, second: &Generators, sheet: &mut [Lanes]) {
        let (width, mut exponents) = (second.width, [Lanes::ZERO; BATCH]);
        let times = BATCH / width;
        for (batch, lanes) in sheet[width..].chunks_mut(times * width).enumerate() {
            self.reduce([first, second], place, 1 + batch * times, lanes, &mut exponents);
            self.logarithms(lanes, &exponents);
            match (self.family, self.on_deaths) {
                (Frank, _) => {}
                (Clayton, true) | (Joe, false) => self.powers(lanes, 1.0),
                (Clayton, false) | (Joe, true) => self.complements(lanes),
                (Gumbel, on_deaths) => {
                    self.powers(lanes, -1.0);
                    if on_deaths { self.powers(lanes, 1.0) } else { self.complements(lanes) }
                }
            }
        }
    }

    /// Readies, from the time `from` on, the logarithm that each family's inverse generator starts with.
    #[inline(never)]
    fn reduce(
        &self,
        [first, second]: [&Generators; 2],
        place: usize,
        from: usize,
        ratios: &mut [Lanes],
        exponents: &mut [Lanes],
    ) {
        let (maths, width) = (self.maths, second.width);
        let rows = ratios.chunks_exact_mut(width).zip(exponents.chunks_exact_mut(width));
        for (time, row) in (from..).zip(rows) {
            let spread = |list: &[Lanes]| Lanes::splat(numbers(list)[time * first.width * WIDTH + place]);
            let (own, others) = (spread(&first.own), &second.own[time * width..]);
            let with_rest = || others.iter().zip(&second.rest[time * width..]);
            match self.family {
                Clayton => each(row, others.iter(), |&other| maths.reduce_1p(own + other)),
                Gumbel => each(row, others.iter(), |&other| maths.reduce(own + other)),
                Joe => {
                    let rest = spread(&first.rest);
                    each(row, with_rest(), |(&other, &its)| maths.reduce_both(rest * other + its, -own * other));
                }
                Frank => {
                    // e^-θu less 1. While e^-θu is not small, neither is the logarithm's argument.
                    let fall = -own * self.span;
                    if fall.to_array()[0] > -0.8 {
                        each(row, others.iter(), |&other| maths.reduce_1p(fall * other));
                    } else {
                        let decay = spread(&first.rest) * self.span + self.floor;
                        each(row, with_rest(), |(&other, &its)| maths.reduce_both(decay * other + its, fall * other));
                    }
                }
            }
        }
    }

    #[inline(never)]
    fn logarithms(&self, ratios: &mut [Lanes], exponents: &[Lanes]) {
        let scale = match self.family {
            Clayton => -1.0,
            Frank => -LN_2,
            Gumbel | Joe => 1.0,
        };
        let (maths, scale) = (self.maths, Lanes::splat(scale / self.theta));
        ratios.iter_mut().zip(exponents).for_each(|(ratio, &exponent)| *ratio = scale * maths.log2((exponent, *ratio)));
    }

    /// Turns each x into `sign`·2ˣ.
    #[inline(never)]
    fn powers(&self, lanes: &mut [Lanes], sign: f64) {
        let maths = self.maths;
        match sign > 0.0 {
            true => lanes.iter_mut().for_each(|lane| *lane = maths.exp2(*lane)),
            false => lanes.iter_mut().for_each(|lane| *lane = -maths.exp2(*lane)),
        }
    }

    /// Turns each x into 1 − 2ˣ.
    #[inline(never)]
    fn complements(&self, lanes: &mut [Lanes]) {
        let maths = self.maths;
        lanes.iter_mut().for_each(|lane| *lane = -maths.exp2_m1(*lane));
    }
}

#[inline(always)]
fn each<T>(
    (ratios, exponents): (&mut [Lanes], &mut [Lanes]),
    others: impl Iterator<Item = T>,
    step: impl Fn(T) -> Reduced,
) {
    for ((ratio, exponent), other) in ratios.iter_mut().zip(exponents).zip(others) {
        (*exponent, *ratio) = step(other);
    }
}
