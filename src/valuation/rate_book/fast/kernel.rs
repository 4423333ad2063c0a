//! A couple's chance at every time, for one of the first life's ages beside all of the second's.
//!
//! It is the chance that both are dead or, under a copula on survivals, that either is. Either way it is small while deaths
//! are rare, and so keeps its digits.

use std::cell::OnceCell;
use std::hint::black_box;

use wide::CmpLt;

use super::archimedean::{Archimedean, Generated, Scratch};
use super::balance::LIFE_ERROR;
use super::calendar::Calendar;
use super::curves::Curves;
use super::sums::{COUPLE, Sheet};
use crate::dependence::copulas::{Argument, Formula};
use crate::dependence::{CopulaFamily, Couples as Reading, Link};
use crate::numerics::lanes::{Lanes, WIDTH, numbers, numbers_mut};
use crate::numerics::{Chance, Double, Real};

/// The relative error of a copula's value.
const COPULA_ERROR: f64 = 3e-14;
/// Where a life's chance of death or of survival is less, its fate is certain, and every copula gives what independence does.
pub(super) const NO_CHANCE: [f64; 2] = [1e-100, 1e-20];
/// What the plain path's arithmetic takes for a chance, in 16 digits and in 30.
const SECONDS: [f64; 2] = [6e-8, 7e-7];

pub(super) enum Kernel {
    Independent,
    Bound {
        opposed: bool,
    },
    Fgm(f64),
    Copula {
        family: CopulaFamily,
        theta: f64,
        on_deaths: bool,
        /// `None` for a family that is not written for the lanes.
        on_lanes: Option<Box<Archimedean>>,
    },
}

/// A kernel, made ready for one block of ages.
pub(super) struct Couples<'a> {
    kernel: &'a Kernel,
    pub(super) curves: [&'a Curves; 2],
    pub(super) calendar: &'a Calendar,
    method: Method<'a>,
    /// Whether any age's fate is certain at any time.
    has_certain: bool,
}

enum Method<'a> {
    Direct,
    Lanes(&'a Archimedean, Box<Generated>),
    /// For a copula too strong for the lanes. On survivals it takes 30 digits for 1 less its value to keep 16.
    Plain(OneByOne<f64>),
    Precise(OneByOne<Double>),
}

impl Kernel {
    /// `None` for what only the plain path takes.
    pub(super) fn new(link: Link, lives: usize) -> Option<Self> {
        Some(match link {
            _ if lives > 2 => return None,
            Link::Widowhood(_) => return None,
            // `price` refuses an age that is too rarely reached, which only a couple's doubts would show.
            _ if lives == 1 && link.is_from_birth() => return None,
            _ if lives == 1 => Self::Independent,
            Link::Independent => Self::Independent,
            Link::Bound { opposed } => Self::Bound { opposed },
            Link::Copula { family: CopulaFamily::Fgm, theta, .. } => Self::Fgm(theta),
            Link::Copula { family, theta, couples, .. } => {
                // Frank's copula is the same on survivals as on deaths.
                let on_deaths = couples == Reading::Deaths || family == CopulaFamily::Frank;
                let on_lanes = Archimedean::new(family, theta, on_deaths).map(Box::new);
                if theta < 0.0 && on_lanes.is_none() {
                    return None;
                }
                Self::Copula { family, theta, on_deaths, on_lanes }
            }
        })
    }

    pub(super) fn is_product(&self) -> bool {
        matches!(self, Self::Independent)
    }

    pub(super) fn gives_both_dead(&self) -> bool {
        !matches!(self, Self::Bound { opposed: true } | Self::Copula { on_deaths: false, .. })
    }

    pub(super) fn error(&self) -> f64 {
        if matches!(self, Self::Copula { .. }) { COPULA_ERROR } else { LIFE_ERROR }
    }

    pub(super) fn prepared<'a>(&'a self, curves: [&'a Curves; 2], calendar: &'a Calendar) -> Couples<'a> {
        let Self::Copula { family, theta, on_deaths, on_lanes } = self else {
            return Couples { kernel: self, curves, calendar, method: Method::Direct, has_certain: false };
        };
        let generated =
            on_lanes.as_deref().and_then(|lanes| Some(Method::Lanes(lanes, lanes.generated(curves)?.into())));
        let method = generated.unwrap_or_else(|| match on_deaths {
            true => Method::Plain(OneByOne { formula: family.rules().formula(*theta), arguments: Default::default() }),
            false => {
                let formula = family.rules().precise_formula(*theta);
                Method::Precise(OneByOne { formula, arguments: Default::default() })
            }
        });
        // Chances of death only rise.
        let has_certain = curves.iter().any(|life| {
            let mut lanes = life.dead.chunks_exact(life.times).zip(life.alive.chunks_exact(life.times));
            lanes.any(|(dead, alive)| is_certain([dead[0], alive[life.times - 1]], NO_CHANCE.map(Lanes::splat)).any())
        });
        Couples { kernel: self, curves, calendar, method, has_certain }
    }
}

#[inline(always)]
pub(super) fn is_certain([dead, alive]: [Lanes; 2], no_chance: [Lanes; 2]) -> Lanes {
    dead.cmp_lt(no_chance[0]) | alive.cmp_lt(no_chance[1])
}

impl<'a> Couples<'a> {
    /// For each couple and time, beyond what the lanes take.
    pub(super) fn extra_seconds(&self) -> f64 {
        match self.method {
            Method::Direct | Method::Lanes(..) => 0.0,
            Method::Plain(_) => SECONDS[0],
            Method::Precise(_) => SECONDS[1],
        }
    }

    /// Whether the second life's sheet serves for the couple's.
    pub(super) fn is_folded(&self) -> bool {
        self.kernel.is_product() && self.calendar.is_exact()
    }

    /// Those of each of the first life's ages if so, and otherwise none.
    pub(super) fn folded_sheets(&self, ages: usize) -> Vec<Sheet<'a>> {
        let [first, second] = self.curves;
        let of_age = |place: usize| Sheet { first: Some(first.of_age(&first.dead, place)), ..second.sheet(COUPLE) };
        (0..if self.is_folded() { ages } else { 0 }).map(of_age).collect()
    }

    /// Works out the chances for the first life's age at `place`.
    pub(super) fn sheet<'s>(&'s self, place: usize, (buffer, scratch): &'s mut (Vec<Lanes>, Scratch)) -> Sheet<'s> {
        let [first, second] = self.curves;
        buffer.resize(second.dead.len(), Lanes::ZERO);
        match &self.method {
            Method::Direct => self.write_directly(place, buffer),
            Method::Lanes(copula, generated) => copula.write((first, place), generated, buffer, scratch),
            Method::Plain(one_by_one) => one_by_one.write(self.curves, place, true, buffer),
            Method::Precise(one_by_one) => one_by_one.write(self.curves, place, false, buffer),
        }
        if self.has_certain {
            self.write_certain(place, buffer);
        }
        Sheet { lanes: buffer, ..second.sheet(COUPLE) }
    }

    /// Gives `each` the couple's chance, each life's chance of death, and their chances of survival if those are kept.
    #[inline(always)]
    fn rewrite(&self, place: usize, sheet: &mut [Lanes], each: impl Fn(Lanes, [Lanes; 2], [Lanes; 2]) -> Lanes) {
        let [first, second] = self.curves;
        let alive = |life: &'a Curves| if life.alive.is_empty() { &life.dead } else { &life.alive };
        let own: Vec<_> = first.spread(&first.dead, place).zip(first.spread(alive(first), place)).collect();
        let others = second.dead.chunks_exact(own.len()).zip(alive(second).chunks_exact(own.len()));
        for (lane, (dead, alive)) in sheet.chunks_exact_mut(own.len()).zip(others) {
            for ((chance, own), other) in lane.iter_mut().zip(&own).zip(dead.iter().zip(alive)) {
                *chance = each(*chance, [own.0, *other.0], [own.1, *other.1]);
            }
        }
    }

    #[inline(never)]
    fn write_certain(&self, place: usize, sheet: &mut [Lanes]) {
        let (none, gives_both) = (black_box(NO_CHANCE.map(Lanes::splat)), self.kernel.gives_both_dead());
        self.rewrite(place, sheet, |chance, [one, other], alive| {
            let independent = if gives_both { one * other } else { one + alive[0] * other };
            is_certain([one.fast_min(other), alive[0].fast_min(alive[1])], none).blend(independent, chance)
        });
    }

    #[inline(never)]
    fn write_directly(&self, place: usize, sheet: &mut [Lanes]) {
        let whole = black_box(Lanes::ONE);
        match *self.kernel {
            Kernel::Bound { opposed: false } => self.rewrite(place, sheet, |_, [one, other], _| one.fast_min(other)),
            Kernel::Bound { opposed: true } => {
                self.rewrite(place, sheet, |_, [one, other], _| (one + other).fast_min(whole))
            }
            // By the chance that either is dead, so that nothing cancels at θ = −1.
            Kernel::Fgm(theta) => self.rewrite(place, sheet, |_, [one, other], [alive, _]| {
                one * other * ((1.0 + theta) - theta * (one + alive * other))
            }),
            _ => self.rewrite(place, sheet, |_, [one, other], _| one * other),
        }
    }
}

/// The plain path's arithmetic.
struct OneByOne<R> {
    formula: Box<dyn Formula<R>>,
    /// The second life's, in the order of its curves.
    arguments: OnceCell<Vec<Option<Argument<R>>>>,
}

impl<R: Real> OneByOne<R> {
    /// `None` where the life's fate is certain.
    fn argument(&self, dead: f64, alive: f64, on_deaths: bool) -> Option<Argument<R>> {
        let rest = |small: f64| R::from(1.0) - small.into();
        let (of, against) = if dead < alive { (dead.into(), rest(dead)) } else { (rest(alive), alive.into()) };
        let chance = if on_deaths { Chance { of, against } } else { Chance { of, against }.not() };
        let is_open = dead >= NO_CHANCE[0] && alive >= NO_CHANCE[1];
        is_open.then(|| Argument { chance, prepared: self.formula.prepare(chance) })
    }

    #[inline(never)]
    fn write(&self, [first, second]: [&Curves; 2], place: usize, on_deaths: bool, sheet: &mut [Lanes]) {
        let others = self.arguments.get_or_init(|| {
            let chances = numbers(&second.dead).iter().zip(numbers(&second.alive));
            chances.map(|(&dead, &alive)| self.argument(dead, alive, on_deaths)).collect()
        });
        let [dead, alive] = [&first.dead, &first.alive].map(|list| first.of_age(list, place));
        let own: Vec<_> =
            (0..first.times).map(|time| self.argument(dead[WIDTH * time], alive[WIDTH * time], on_deaths)).collect();
        for (at, (chance, other)) in numbers_mut(sheet).iter_mut().zip(others).enumerate() {
            let (Some(own), Some(other)) = (&own[at / WIDTH % own.len()], other) else { continue };
            let value = self.formula.value(&[own, other], own.prepared + other.prepared);
            *chance = (if on_deaths { value } else { R::from(1.0) - value }).rounded();
        }
    }
}
