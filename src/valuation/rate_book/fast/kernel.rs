//! A couple's chance at every time, for one of the first life's ages beside all of the second's.
//!
//! It is the chance that both are dead or, under a copula on survivals, that either is. Either way it is small while deaths
//! are rare, and so keeps its digits.

use wide::CmpLt;

use super::archimedean::{Archimedean, Generators};
use super::calendar::Calendar;
use super::curves::Curves;
use super::sums::{COUPLE, Sheet, Strided};
use super::weights::LIFE_ERROR;
use crate::dependence::copulas::{Argument, Formula};
use crate::dependence::{CopulaFamily, Couples as Reading, Link, Origin};
use crate::numerics::lanes::{Lanes, WIDTH, numbers, numbers_mut};
use crate::numerics::{Chance, Double, Real};

/// The relative error of a copula's value.
const COPULA_ERROR: f64 = 3e-14;
/// Where a life's chance of death or of survival is less, its fate is certain, and every copula gives what independence does.
pub(super) const NO_CHANCE: Chance<f64> = Chance { of: 1e-100, against: 1e-20 };
/// What the plain path's arithmetic takes for a chance in 16 digits and in 30, in its own steps.
const WORK: [f64; 2] = [1.0, 12.0];

pub(super) enum Kernel {
    /// One life, whose own chance stands in for the couple's.
    Alone,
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
    /// The times at which any age's fate is certain.
    certain: Vec<usize>,
}

enum Method<'a> {
    Direct,
    Lanes(&'a Archimedean, [Generators; 2]),
    /// For a copula too strong for the lanes. On survivals it takes 30 digits for 1 less its value to keep 16.
    Plain(OneByOne<f64>),
    Precise(OneByOne<Double>),
}

impl Kernel {
    /// `None` for what only the plain path takes.
    pub(super) fn new(link: Link, lives: usize) -> Option<Self> {
        Some(match link {
            _ if lives > 2 => return None,
            Link::Widowhood(_) | Link::Copula { from: Origin::Birth, .. } => return None,
            _ if lives == 1 => Self::Alone,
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
        matches!(self, Self::Alone | Self::Independent)
    }

    pub(super) fn gives_both_dead(&self) -> bool {
        !matches!(self, Self::Bound { opposed: true } | Self::Copula { on_deaths: false, .. })
    }

    pub(super) fn error(&self) -> f64 {
        if matches!(self, Self::Copula { .. }) { COPULA_ERROR } else { LIFE_ERROR }
    }

    pub(super) fn prepared<'a>(&'a self, curves: [&'a Curves; 2], calendar: &'a Calendar) -> Couples<'a> {
        let Self::Copula { family, theta, on_deaths, on_lanes } = self else {
            return Couples { kernel: self, curves, calendar, method: Method::Direct, certain: Vec::new() };
        };
        let generated = on_lanes
            .as_deref()
            .and_then(|lanes| Some(Method::Lanes(lanes, [lanes.generators(curves[0])?, lanes.generators(curves[1])?])));
        let method = generated.unwrap_or_else(|| match on_deaths {
            true => Method::Plain(OneByOne { formula: family.rules().formula(*theta), arguments: Default::default() }),
            false => {
                let formula = family.rules().precise_formula(*theta);
                Method::Precise(OneByOne { formula, arguments: Default::default() })
            }
        });
        let has_certain = |time: usize, life: &Curves| {
            let chances = life.row(&life.dead, time).iter().zip(life.row(&life.alive, time));
            chances.fold(Lanes::ZERO, |any, (&dead, &alive)| any | is_certain(dead, alive)).any()
        };
        let certain = (1..calendar.times()).filter(|&time| curves.iter().any(|life| has_certain(time, life))).collect();
        Couples { kernel: self, curves, calendar, method, certain }
    }
}

#[inline(always)]
pub(super) fn is_certain(dead: Lanes, alive: Lanes) -> Lanes {
    dead.cmp_lt(NO_CHANCE.of) | alive.cmp_lt(NO_CHANCE.against)
}

impl<'a> Couples<'a> {
    /// For each couple and time, beyond what the lanes take.
    pub(super) fn extra_work(&self) -> f64 {
        match self.method {
            Method::Direct | Method::Lanes(..) => 0.0,
            Method::Plain(_) => WORK[0],
            Method::Precise(_) => WORK[1],
        }
    }

    /// The chances for the first life's age at `place`, in `buffer` unless they are a multiple of the second's own.
    pub(super) fn sheet<'s>(&'s self, place: usize, buffer: &'s mut Vec<Lanes>) -> Sheet<'s> {
        let [first, second] = self.curves;
        let sheet = Sheet { slot: COUPLE, lanes: &second.dead, width: second.width, factors: Strided::ONES };
        match self.kernel {
            Kernel::Alone => sheet,
            Kernel::Independent if self.calendar.is_exact() => {
                let numbers = &numbers(&first.dead)[place..];
                Sheet { factors: Strided { numbers, stride: first.width * WIDTH }, ..sheet }
            }
            _ => {
                buffer.resize(second.dead.len(), Lanes::ZERO);
                self.write(place, buffer);
                Sheet { lanes: buffer, ..sheet }
            }
        }
    }

    #[inline(never)]
    fn write(&self, place: usize, sheet: &mut [Lanes]) {
        let ([first, second], times) = (self.curves, self.calendar.times());
        match &self.method {
            Method::Direct => (1..times).for_each(|time| self.write_directly(place, time, sheet)),
            Method::Lanes(copula, [own, others]) => {
                copula.write(own, place, others, &mut sheet[..times * second.width])
            }
            Method::Plain(one_by_one) => one_by_one.write(self.curves, place, true, sheet),
            Method::Precise(one_by_one) => one_by_one.write(self.curves, place, false, sheet),
        }
        for &time in &self.certain {
            let [dead, alive] = [&first.dead, &first.alive].map(|list| Lanes::splat(first.entry(list, time, place)));
            let (own_is_certain, others) = (is_certain(dead, alive), second.row(&second.dead, time));
            let others = others.iter().zip(second.row(&second.alive, time));
            for (chance, (&other_dead, &other_alive)) in sheet[time * second.width..].iter_mut().zip(others) {
                let independent =
                    if self.kernel.gives_both_dead() { dead * other_dead } else { dead + alive * other_dead };
                *chance = (own_is_certain | is_certain(other_dead, other_alive)).blend(independent, *chance);
            }
        }
        self.calendar.measure_roughness(sheet, second.width);
    }

    fn write_directly(&self, place: usize, time: usize, sheet: &mut [Lanes]) {
        let [first, second] = self.curves;
        let own = Lanes::splat(first.entry(&first.dead, time, place));
        let row = sheet[time * second.width..].iter_mut().zip(second.row(&second.dead, time));
        match *self.kernel {
            Kernel::Bound { opposed: false } => row.for_each(|(chance, &other)| *chance = own.fast_min(other)),
            Kernel::Bound { opposed: true } => {
                row.for_each(|(chance, &other)| *chance = (own + other).fast_min(Lanes::ONE))
            }
            // By the chance that either is dead, so that nothing cancels at θ = −1.
            Kernel::Fgm(theta) => row.for_each(|(chance, &other)| {
                *chance = own * other * ((1.0 + theta) - theta * (own + (1.0 - own) * other));
            }),
            _ => row.for_each(|(chance, &other)| *chance = own * other),
        }
    }
}

/// The plain path's arithmetic.
struct OneByOne<R> {
    formula: Box<dyn Formula<R>>,
    /// The second life's, by time and then by age.
    arguments: std::cell::OnceCell<Vec<Option<Argument<R>>>>,
}

impl<R: Real> OneByOne<R> {
    /// `None` where the life's fate is certain.
    fn argument(&self, dead: f64, alive: f64, on_deaths: bool) -> Option<Argument<R>> {
        let rest = |small: f64| R::from(1.0) - small.into();
        let (of, against) = if dead < alive { (dead.into(), rest(dead)) } else { (rest(alive), alive.into()) };
        let chance = if on_deaths { Chance { of, against } } else { Chance { of, against }.not() };
        let is_open = dead >= NO_CHANCE.of && alive >= NO_CHANCE.against;
        is_open.then(|| Argument { chance, prepared: self.formula.prepare(chance) })
    }

    #[inline(never)]
    fn write(&self, [first, second]: [&Curves; 2], place: usize, on_deaths: bool, sheet: &mut [Lanes]) {
        let others = self.arguments.get_or_init(|| {
            let chances = numbers(&second.dead).iter().zip(numbers(&second.alive));
            chances.map(|(&dead, &alive)| self.argument(dead, alive, on_deaths)).collect()
        });
        let count = second.width * WIDTH;
        for (time, (row, others)) in numbers_mut(sheet).chunks_mut(count).zip(others.chunks(count)).enumerate() {
            let [dead, alive] = [&first.dead, &first.alive].map(|list| first.entry(list, time, place));
            let Some(own) = self.argument(dead, alive, on_deaths) else { continue };
            for (chance, other) in row.iter_mut().zip(others) {
                let Some(other) = other else { continue };
                let value = self.formula.value(&[&own, other], own.prepared + other.prepared);
                *chance = (if on_deaths { value } else { R::from(1.0) - value }).rounded();
            }
        }
    }
}
