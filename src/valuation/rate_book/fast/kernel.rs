//! The chance that both of two lives are dead, for one life beside many others at once.

use std::f64::consts::{LN_2, LOG2_E};

use wide::CmpGt;

use self::OnLanes::{Clayton, Frank, Gumbel, Joe};
use super::curves::Curves;
use crate::dependence::CopulaFamily;
use crate::dependence::copulas::Argument;
use crate::numerics::Chance;
use crate::numerics::lanes::{Lanes, Maths, Reduced, WIDTH};

/// The most that a generator's exponent of 2 may reach, either way, for the lanes to hold sums of them.
const MAX_EXPONENT: f64 = 950.0;

/// The families whose generators are written for the lanes. Any other is left to the plain path.
#[derive(Clone, Copy, PartialEq)]
enum OnLanes {
    Clayton,
    Frank,
    Gumbel,
    Joe,
}

/// A copula on death probabilities from issue.
pub(super) struct Kernel {
    copula: CopulaFamily,
    family: OnLanes,
    theta: f64,
    /// Frank's e^-θ and 1 − e^-θ.
    floor: f64,
    span: f64,
    maths: Maths,
}

impl Kernel {
    /// `None` for a family that is not on the lanes, and for a negative Frank copula too extreme for the lanes, since nothing else here can take it.
    pub(super) fn new(copula: CopulaFamily, theta: f64) -> Option<Self> {
        let family = match copula {
            CopulaFamily::Clayton => Clayton,
            CopulaFamily::Frank => Frank,
            CopulaFamily::Gumbel => Gumbel,
            CopulaFamily::Joe => Joe,
            _ => return None,
        };
        let kernel =
            Self { copula, family, theta, floor: (-theta).exp(), span: -(-theta).exp_m1(), maths: Maths::new() };
        (theta > 0.0 || kernel.generators(&[], &[]).is_some()).then_some(kernel)
    }

    /// What the copula needs of each chance of death; `None` if any of that is out of range.
    #[inline(never)]
    pub(super) fn generators(&self, dead: &[Lanes], alive: &[Lanes]) -> Option<Vec<[Lanes; 2]>> {
        let Self { family, theta, floor, span, ref maths, .. } = *self;
        let [tiny, lowest, highest] = [1e-300, -1020.0, 1020.0].map(Lanes::splat);
        let mut reach = Lanes::splat(if family == Frank { 3.0 * theta.abs() } else { 0.0 });
        let generator = |(&dead, &alive): (&Lanes, &Lanes)| {
            let depth = || -maths.log2(maths.reduce_both(dead, -alive));
            let mut power = |exponent: Lanes| {
                // The generator of a life that is certainly dead is never used alone, and that of an unknown one never.
                reach = reach.fast_max(alive.cmp_gt(Lanes::ZERO) & exponent.abs());
                exponent.fast_max(lowest).fast_min(highest)
            };
            match family {
                Clayton => [maths.exp2_m1(power(theta * depth())), Lanes::ZERO],
                Gumbel => [maths.exp2(power(theta * maths.log2(maths.reduce(depth().fast_max(tiny))))), Lanes::ZERO],
                Joe => {
                    let exponent = power(theta * maths.log2(maths.reduce_both(alive.fast_max(tiny), -dead)));
                    [-maths.exp2_m1(exponent), maths.exp2(exponent)]
                }
                Frank => {
                    let [own, rest] =
                        [-theta * LOG2_E * dead, theta * LOG2_E * alive].map(|exponent| maths.exp2_m1(exponent));
                    [own * (-1.0 / span), rest * (floor / span)]
                }
            }
        };
        let generators = dead.iter().zip(alive).map(generator).collect();
        (theta.abs() > 1e-30 && reach.to_array().iter().all(|&reach| reach <= MAX_EXPONENT)).then_some(generators)
    }

    /// Writes the chance that both are dead by `year`, with a row for each of the first life's ages from `from` on.
    pub(super) fn both_dead(&self, [first, second]: [&Curves; 2], from: usize, year: usize, both: &mut [Lanes]) {
        match (&first.generators, &second.generators) {
            (Some(own), Some(others)) => {
                self.invert(first.in_year(own, year), from, second.in_year(others, year), both)
            }
            _ => self.invert_at_any_strength([first, second], from, year, both),
        }
        for (row, &alive) in both.chunks_exact_mut(second.width).zip(&first.each(&first.alive, year)[from..]) {
            if alive == 0.0 {
                row.copy_from_slice(second.in_year(&second.dead, year));
            }
        }
    }

    /// In short separate passes, so that each loop's steps overlap.
    fn invert(&self, own: &[[Lanes; 2]], from: usize, others: &[[Lanes; 2]], both: &mut [Lanes]) {
        let (maths, per_theta) = (self.maths, 1.0 / self.theta);
        let spread = |place: usize| own[place / WIDTH].map(|lanes| Lanes::splat(lanes.as_array_ref()[place % WIDTH]));
        let mut exponents = vec![Lanes::ZERO; others.len()];
        for (place, row) in both.chunks_exact_mut(others.len()).enumerate() {
            let ([phi, rest], exponents) = (spread(from + place), &mut exponents[..]);
            let mut scale = per_theta;
            match self.family {
                Clayton => reduce(row, exponents, others, |other| maths.reduce_1p(phi + other[0])),
                Gumbel => reduce(row, exponents, others, |other| maths.reduce(phi + other[0])),
                Joe => reduce(row, exponents, others, |other| {
                    maths.reduce_both(rest * other[0] + other[1], -phi * other[0])
                }),
                Frank => {
                    // e^-θu less 1. While e^-θu is not small, neither is the logarithm's argument.
                    let fall = -phi * self.span;
                    if fall.to_array()[0] > -0.8 {
                        reduce(row, exponents, others, |other| maths.reduce_1p(fall * other[0]));
                    } else {
                        let decay = rest * self.span + self.floor;
                        reduce(row, exponents, others, |other| {
                            maths.reduce_both(decay * other[0] + other[1], fall * other[0])
                        });
                    }
                    scale *= -LN_2;
                }
            }
            pass(row, exponents, |ratio, exponent| scale * maths.log2((exponent, ratio)));
        }
        match self.family {
            Clayton => both.iter_mut().for_each(|log| *log = maths.exp2(-*log)),
            Gumbel => {
                both.iter_mut().for_each(|log| *log = maths.exp2(*log));
                both.iter_mut().for_each(|depth| *depth = maths.exp2(-*depth));
            }
            Joe => both.iter_mut().for_each(|log| *log = -maths.exp2_m1(*log)),
            Frank => {}
        }
    }

    /// One pair at a time, by the plain path's arithmetic.
    fn invert_at_any_strength(&self, [first, second]: [&Curves; 2], from: usize, year: usize, both: &mut [Lanes]) {
        let formula = self.copula.rules().formula(self.theta);
        let argument = |chance: Chance<f64>| Argument { chance, prepared: formula.prepare(chance) };
        let [own, others] =
            [(first, from, both.len() / second.width), (second, 0, second.count)].map(|(life, from, count)| {
                let chances =
                    life.each(&life.dead, year).iter().zip(life.each(&life.alive, year)).skip(from).take(count);
                chances.map(|(&of, &against)| (of > 0.0).then(|| argument(Chance { of, against }))).collect::<Vec<_>>()
            });
        for (row, own) in both.chunks_exact_mut(second.width).zip(own) {
            for (both, &other) in bytemuck::cast_slice_mut(row).iter_mut().zip(&others) {
                *both = own
                    .zip(other)
                    .map_or(f64::NAN, |(own, other)| formula.value(&[&own, &other], own.prepared + other.prepared));
            }
        }
    }
}

#[inline(always)]
fn reduce(ratios: &mut [Lanes], exponents: &mut [Lanes], others: &[[Lanes; 2]], step: impl Fn([Lanes; 2]) -> Reduced) {
    for ((ratio, exponent), &other) in ratios.iter_mut().zip(exponents).zip(others) {
        (*exponent, *ratio) = step(other);
    }
}

#[inline(always)]
pub(super) fn pass<T: Copy>(values: &mut [Lanes], others: &[T], step: impl Fn(Lanes, T) -> Lanes) {
    values.iter_mut().zip(others).for_each(|(value, &other)| *value = step(*value, other));
}
