//! The Archimedean copulas on SIMD lanes, for one life beside many others at once.
//!
//! Each is worked out in short separate passes, so that the steps of a loop overlap in the processor.

use std::f64::consts::{LN_2, LOG2_E};
use std::hint::black_box;

use self::OnLanes::{Clayton, Frank, Gumbel, Joe};
use super::curves::Curves;
use super::kernel::{NO_CHANCE, is_certain};
use crate::dependence::CopulaFamily;
use crate::numerics::Power;
use crate::numerics::lanes::{Lanes, Maths, NearLog, Reduced};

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
#[derive(Default)]
struct Generators {
    own: Vec<Lanes>,
    rest: Vec<Lanes>,
}

/// The same for a block's two lives.
pub(super) struct Generated {
    lives: [Generators; 2],
    /// Clayton's and Gumbel's inverse generators start with a power, which a table gives unless θ is extreme.
    power: Option<Power>,
}

/// What a row works in: its own age's generators, and a batch of exponents.
#[derive(Default)]
pub(super) struct Scratch {
    first: Generators,
    exponents: Vec<Lanes>,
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

    /// `None` if any generator is out of range.
    pub(super) fn generated(&self, [first, second]: [&Curves; 2]) -> Option<Generated> {
        let mut lives = [self.generators(first)?, self.generators(second)?];
        let (one, factor, exponent) = match self.family {
            Clayton if self.on_deaths => (1.0, 1.0, -1.0 / self.theta),
            Gumbel => (0.0, -1.0, 1.0 / self.theta),
            _ => return Some(Generated { lives, power: None }),
        };
        let [own, other] = lives.each_ref().map(|life| least_and_most(&life.own));
        let power = Power::new(factor, exponent, [0, 1].map(|end| (one + own[end]) + other[end]), &self.maths);
        if power.is_some() {
            lives[0].own.iter_mut().for_each(|own| *own += Lanes::splat(one));
        }
        Some(Generated { lives, power })
    }

    /// Those of a life whose fate is certain mean nothing.
    #[inline(never)]
    fn generators(&self, life: &Curves) -> Option<Generators> {
        let Self { family, theta, on_deaths, floor, span, ref maths } = *self;
        let (half, none) = (black_box(Lanes::splat(0.5)), black_box(NO_CHANCE.map(Lanes::splat)));
        let (mut own, mut rest) = (life.dead.clone(), life.alive.clone());
        pass(&mut own, &mut rest, |dead, alive| {
            let [dead, alive] = [dead, alive].map(|chance| is_certain([dead, alive], none).blend(half, chance));
            if on_deaths { (dead, alive) } else { (alive, dead) }
        });
        // From the copula's argument and its complement.
        let depth = |of: Lanes, against: Lanes| (-maths.log2(maths.reduce_both(of, -against)), against);
        match family {
            Clayton | Gumbel => pass(&mut own, &mut rest, depth),
            Joe => pass(&mut own, &mut rest, |of, against| (-depth(against, of).0, of)),
            Frank => {
                pass(&mut own, &mut rest, |of, against| (maths.exp2_m1(-theta * LOG2_E * of) * (-1.0 / span), against));
                pass(&mut own, &mut rest, |own, against| {
                    (own, maths.exp2_m1(theta * LOG2_E * against) * (floor / span))
                });
                return Some(Generators { own, rest });
            }
        }
        if family == Gumbel {
            pass(&mut own, &mut rest, |depth, rest| (maths.log2(maths.reduce(depth)), rest));
        }
        // Each is now the logarithm of what is raised to the power θ.
        let reach = own.iter().fold(Lanes::ZERO, |reach, logarithm| reach.fast_max(logarithm.abs()));
        match family {
            Clayton => pass(&mut own, &mut rest, |log, rest| (maths.exp2_m1(theta * log), rest)),
            Gumbel => pass(&mut own, &mut rest, |log, rest| (maths.exp2(theta * log), rest)),
            _ => pass(&mut own, &mut rest, |log, _| (-maths.exp2_m1(theta * log), maths.exp2(theta * log))),
        }
        reach.to_array().iter().all(|&reach| theta * reach <= MAX_EXPONENT).then_some(Generators { own, rest })
    }

    /// Writes the couple's chances for the first life's age at `place`.
    pub(super) fn write(
        &self,
        (life, place): (&Curves, usize),
        Generated { lives: [all, second], power }: &Generated,
        sheet: &mut [Lanes],
        Scratch { first, exponents }: &mut Scratch,
    ) {
        for (own, all) in [(&mut first.own, &all.own), (&mut first.rest, &all.rest)] {
            own.clear();
            own.extend(life.spread(all, place));
        }
        if self.family == Frank {
            // Into e^-θu less 1, and e^-θu.
            first.own.iter_mut().for_each(|own| *own *= Lanes::splat(-self.span));
            first.rest.iter_mut().for_each(|rest| *rest = *rest * self.span + self.floor);
            if self.theta > 0.0 {
                return self.frank(first, second, sheet);
            }
        }
        let batch = (BATCH / life.times).max(1) * life.times;
        exponents.resize(batch, Lanes::ZERO);
        for (index, lanes) in sheet.chunks_mut(batch).enumerate() {
            if let Some(power) = power {
                let others = second.own[index * batch..].chunks_exact(life.times);
                for (lane, others) in lanes.chunks_exact_mut(life.times).zip(others) {
                    power.of_sums(&first.own, others, lane);
                }
            } else {
                self.reduce(first, second, index * batch, lanes, exponents);
                self.logarithms(lanes, exponents);
                match (self.family, self.on_deaths) {
                    (Clayton, true) | (Joe, false) => self.powers(lanes, 1.0),
                    (Clayton, false) | (Joe, true) => self.complements(lanes),
                    (Gumbel, _) => self.powers(lanes, -1.0),
                    (Frank, _) => {}
                }
            }
            if self.family == Gumbel {
                if self.on_deaths { self.powers(lanes, 1.0) } else { self.complements(lanes) }
            }
        }
    }

    /// Frank's copula is a logarithm, which until the later times is of a number just below 1.
    #[inline(never)]
    fn frank(&self, first: &Generators, second: &Generators, sheet: &mut [Lanes]) {
        let (log, times) = (NearLog::new(-LN_2 / self.theta), first.own.len());
        for (at, lane) in (0..).step_by(times).zip(sheet.chunks_exact_mut(times)) {
            let done = near_logs(&log, &first.own, &second.own[at..at + times], lane);
            if done < times {
                let [own, other] =
                    [(first, done), (second, at + done)].map(|(life, at)| [&life.own[at..], &life.rest[at..]]);
                self.frank_later(own, other, &mut lane[done..]);
            }
        }
    }

    #[inline(never)]
    fn frank_later(&self, [own, rest]: [&[Lanes]; 2], [others, theirs]: [&[Lanes]; 2], lane: &mut [Lanes]) {
        let (maths, scale) = (&self.maths, Lanes::splat(-LN_2 / self.theta));
        for (chance, ((&own, &rest), (&other, &its))) in
            lane.iter_mut().zip(own.iter().zip(rest).zip(others.iter().zip(theirs)))
        {
            *chance = scale * maths.log2(maths.reduce_both(rest * other + its, own * other));
        }
    }

    /// Readies the logarithm that each family's inverse generator starts with, from the second's entry `from` on.
    #[inline(never)]
    fn reduce(
        &self,
        first: &Generators,
        second: &Generators,
        from: usize,
        ratios: &mut [Lanes],
        exponents: &mut [Lanes],
    ) {
        let (maths, times) = (self.maths, first.own.len());
        let lanes = ratios.chunks_exact_mut(times).zip(exponents.chunks_exact_mut(times));
        for (at, lane) in (from..).step_by(times).zip(lanes) {
            let pairs = first.own.iter().copied().zip(second.own[at..].iter().copied());
            let rests = || first.rest.iter().copied().zip(second.rest[at..].iter().copied());
            match self.family {
                Clayton => each(lane, pairs, |(own, other)| maths.reduce_1p(own + other)),
                Gumbel => each(lane, pairs, |(own, other)| maths.reduce(own + other)),
                // Of a θ below 0, so the product is above 0.
                Frank => each(lane, pairs, |(own, other)| maths.reduce_1p(own * other)),
                Joe => each(lane, pairs.zip(rests()), |((own, other), (rest, its))| {
                    maths.reduce_both(rest * other + its, -own * other)
                }),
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

/// Writes `log` of each product for as long as it can. Returns how many that was.
#[inline(never)]
fn near_logs(log: &NearLog, ones: &[Lanes], others: &[Lanes], lane: &mut [Lanes]) -> usize {
    let (log, ones, others) = (*log, &ones[..lane.len()], &others[..lane.len()]);
    for time in 0..lane.len() {
        let Some(found) = log.of(ones[time] * others[time]) else { return time };
        lane[time] = found;
    }
    lane.len()
}

fn least_and_most(list: &[Lanes]) -> [f64; 2] {
    let widen = |[least, most]: [Lanes; 2], &own: &Lanes| [least.fast_min(own), most.fast_max(own)];
    let [[a, b], [c, d]] = list.iter().fold([list[0]; 2], widen).map(Lanes::to_array);
    [a.min(b), c.max(d)]
}

#[inline(never)]
fn pass(ones: &mut [Lanes], others: &mut [Lanes], step: impl Fn(Lanes, Lanes) -> (Lanes, Lanes)) {
    ones.iter_mut().zip(others).for_each(|(one, other)| (*one, *other) = step(*one, *other));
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
