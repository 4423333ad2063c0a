//! The chance of each way in which the deaths can fall between a few given times.
//!
//! The joint survival function is evaluated with each life at each of the times, multiplied by the chance of escaping
//! the shocks, and differenced along each life's axis.
//!
//! A copula on deaths gives the chance of being dead, so survival is 1 less that, and a rare set of deaths is then the
//! difference of numbers near 1. Without shocks the chances of being dead can be differenced as they are, which keeps the
//! digits that would otherwise take a second pass.

use std::cell::Cell;

use super::copulas::{Argument, Family, Formula};
use super::{Group, Link, MAX_LIVES, Set, everyone, members};
use crate::numerics::{Chance, Double, Real, Scaled, larger};

pub(super) const MAX_TIMES: usize = 4;
/// A smaller chance counts as 0, which keeps its logarithm and reciprocal in range.
const NEGLIGIBLE: f64 = 1e-200;
/// A bit past those of any set.
const BEFORE_THE_LAST: Set = 1 << MAX_LIVES;

/// One life's argument of the copula at one time. At 0 and at 1 no copula needs its formula.
#[derive(Clone, Copy)]
enum Margin<R> {
    /// The copula is 0.
    Zero,
    Between(Argument<R>),
    /// The life drops out of the copula.
    One,
}

impl<R: Real> Margin<R> {
    fn chance(&self) -> R {
        match self {
            Self::Zero => 0.0.into(),
            Self::Between(argument) => argument.chance.of,
            Self::One => 1.0.into(),
        }
    }
}

/// The arguments between 0 and 1 that have been chosen on the way to a cell.
#[derive(Clone, Copy)]
struct Chosen<R> {
    count: usize,
    /// Their product if the lives are independent, and otherwise the smallest: the copula, where it has no formula.
    combined: R,
    /// Of what the formula prepared of them.
    sum: Scaled<R>,
    /// The lives that were left unconstrained, with [`BEFORE_THE_LAST`] unless every other is at the last time.
    unconstrained: Set,
}

/// One life dying at the last of the times, whose density is wanted instead of a chance.
#[derive(Clone, Copy)]
struct Dying<R> {
    life: usize,
    margin: Margin<R>,
    prepared_slope: R,
}

pub(super) struct Grid<'a, R> {
    group: &'a Group,
    /// `None` for independent lives and the Fréchet bounds.
    formula: Option<Box<dyn Formula<R>>>,
    /// Survival is conditional on this time, which is issue unless the lives are independent.
    start: f64,
    /// Levels, each every life's argument at one time: a place for each of the times, then whole years, which are kept.
    margins: Vec<Margin<R>>,
    /// Where in `margins` each whole year's level starts; 0 if it is not there yet.
    whole_years: Vec<usize>,
    /// The same for each of the times.
    levels: Vec<usize>,
    /// Whether this evaluation differences the chances of being dead, and whether any may.
    by_deaths: bool,
    allows_by_deaths: bool,
    /// Then, for each set, the chance that all others are dead by the last time: the largest term of that set's cells.
    largest_terms: Vec<Cell<f64>>,
    dying: Option<Dying<R>>,
    shock_forces: [R; MAX_LIVES + 1],
    /// Indexed by a digit per life, life 0 lowest: the interval in which it dies, the last being after the last time.
    cells: Vec<R>,
    scratch: Vec<R>,
    /// For each number of times, the index that has digit 1 for a set's members and 0 for the others. Made on first use.
    spreads: [Vec<usize>; MAX_TIMES],
    /// What turns a cell into a chance, or a density, given that all reached issue.
    scale: f64,
    /// The rounding error in a chance of each set being alive at the last time.
    pub(super) noise: Vec<f64>,
}

impl<'a> Grid<'a, f64> {
    pub(super) fn plain(group: &'a Group) -> Self {
        let all_take_deaths = (0..group.size()).all(|life| group.link.takes_deaths(life));
        let allows_by_deaths = all_take_deaths && !group.accidents.happen();
        Self { allows_by_deaths, ..Self::new(group, |family, theta| family.formula(theta)) }
    }
}

impl<'a> Grid<'a, Double> {
    pub(super) fn precise(group: &'a Group) -> Self {
        Self::new(group, |family, theta| family.precise_formula(theta))
    }
}

impl<'a, R: Real> Grid<'a, R> {
    fn new(group: &'a Group, formula: fn(&dyn Family, f64) -> Box<dyn Formula<R>>) -> Self {
        Self {
            group,
            formula: match group.link {
                Link::Copula { family, theta, .. } => Some(formula(family.rules(), theta.abs())),
                Link::Independent | Link::Bound { .. } | Link::Widowhood(_) => None,
            },
            start: 0.0,
            margins: vec![Margin::One; MAX_TIMES * group.size()],
            whole_years: Vec::new(),
            levels: Vec::new(),
            by_deaths: false,
            allows_by_deaths: false,
            largest_terms: Vec::new(),
            dying: None,
            shock_forces: std::array::from_fn(|alive| group.accidents.force_on_any(alive)),
            cells: Vec::new(),
            scratch: Vec::new(),
            spreads: Default::default(),
            scale: 1.0,
            noise: vec![0.0; 1 << group.size()],
        }
    }

    pub(super) fn chance_of_reaching_issue(mut self) -> f64 {
        self.evaluate(&[0.0], None);
        self.cells[0].rounded()
    }

    /// `times` increase from the start. With `dying`, the cells are densities of that life dying at that time, by a
    /// cause other than a shock, and only those with the last digit for that life mean anything.
    pub(super) fn evaluate(&mut self, times: &[f64], dying: Option<(usize, f64)>) {
        let lives = self.group.size();
        if times[0] != self.start {
            self.start = times[0];
            self.whole_years.clear();
            self.margins.truncate(MAX_TIMES * lives);
        }
        self.levels.clear();
        for (place, &time) in times.iter().enumerate() {
            let level = self.level(place, time);
            self.levels.push(level);
        }
        let spread = &mut self.spreads[times.len() - 1];
        if spread.is_empty() {
            let index = |set: Set| members(set).map(|life| times.len().pow(life as u32)).sum::<usize>();
            spread.extend((0..=everyone(lives)).map(index));
        }
        self.by_deaths = self.allows_by_deaths && dying.is_none();
        self.largest_terms.clear();
        if self.by_deaths {
            self.largest_terms.resize(1 << lives, Cell::new(0.0));
        }
        self.scale = 1.0 / self.group.reach;
        self.dying = dying.map(|(life, time)| self.pin(life, time));

        let (mut cells, mut scratch) = (std::mem::take(&mut self.cells), std::mem::take(&mut self.scratch));
        cells.resize(times.len().pow(self.group.size() as u32), 0.0.into());
        scratch.resize(cells.len() + MAX_LIVES, 0.0.into());
        if self.scale > 0.0 {
            let unused = Argument { chance: Chance { of: 1.0.into(), against: 0.0.into() }, prepared: Scaled::zero() };
            let none = Chosen { count: 0, combined: 1.0.into(), sum: Scaled::zero(), unconstrained: 0 };
            self.fill(self.group.size(), &none, &mut [&unused; MAX_LIVES], &mut cells, &mut scratch);
        }
        (self.cells, self.scratch) = (cells, scratch);
        if self.group.accidents.happen() {
            self.escape_shocks(times);
        }
        self.estimate_noise();
        if !self.by_deaths {
            self.difference();
        }
    }

    /// The chance that `last` outlive the last time, the rest of `later` die in the interval `digit`, and all
    /// others in the first interval.
    pub(super) fn chance(&self, later: Set, digit: usize, last: Set) -> f64 {
        let top = self.levels.len() - 1;
        let spread = &self.spreads[top];
        larger(0.0, self.cells[spread[later ^ last] * digit + spread[last] * top].rounded() * self.scale)
    }

    /// Where the level of `time` starts. One that is not a whole year takes the given place among the times.
    fn level(&mut self, place: usize, time: f64) -> usize {
        let lives = self.group.size();
        let year = (time - self.start) as usize;
        let mut first = place * lives;
        if year as f64 == time - self.start {
            match self.whole_years.get(year) {
                Some(&kept) if kept > 0 => return kept,
                Some(_) => {}
                None => self.whole_years.resize(2 * year + 32, 0),
            }
            first = self.margins.len();
            self.whole_years[year] = first;
            self.margins.resize(first + lives, Margin::One);
        }
        for life in 0..lives {
            self.margins[first + life] = self.margin(life, self.survival(life, time));
        }
        first
    }

    fn survival(&self, life: usize, time: f64) -> Chance<R> {
        let curve = &self.group.lives[life];
        let hazard = match curve.hazard(time) {
            _ if time == self.start => 0.0,
            hazard if self.start == 0.0 || hazard.is_infinite() => hazard,
            hazard => larger(0.0, hazard - curve.hazard(self.start)),
        };
        match self.group.hazards_before[life] {
            0.0 => Chance::surviving(hazard),
            before => Chance::surviving(before).and(Chance::surviving(hazard)),
        }
    }

    fn margin(&self, life: usize, survival: Chance<R>) -> Margin<R> {
        let chance = if self.group.link.takes_deaths(life) { survival.not() } else { survival };
        if chance.against.rounded() < NEGLIGIBLE {
            Margin::One
        } else if chance.of.rounded() < NEGLIGIBLE {
            Margin::Zero
        } else {
            let prepared = self.formula.as_ref().map_or(Scaled::zero(), |formula| formula.prepare(chance));
            Margin::Between(Argument { chance, prepared })
        }
    }

    /// Fixes one life's death at `time`, and scales the cells by that life's own density of dying then.
    fn pin(&mut self, life: usize, time: f64) -> Dying<R> {
        let survival = self.survival(life, time);
        let margin = self.margin(life, survival);
        let prepared_slope = match (&self.formula, &margin) {
            _ if survival.of.rounded() < NEGLIGIBLE => None,
            (Some(formula), Margin::Between(argument)) => Some(formula.prepare_slope(argument)),
            (Some(_), Margin::Zero | Margin::One) => None,
            (None, _) => Some(0.0.into()),
        };
        self.scale *= prepared_slope.map_or(0.0, |_| survival.of.rounded() * self.group.lives[life].force(time));
        Dying { life, margin, prepared_slope: prepared_slope.unwrap_or(0.0.into()) }
    }

    /// Writes the joint survival function of the first `lives` lives, or `by_deaths` its differences. The later lives' times are already chosen, and
    /// their arguments stand at the start of `arguments`.
    fn fill<'s>(
        &'s self,
        lives: usize,
        chosen: &Chosen<R>,
        arguments: &mut [&'s Argument<R>; MAX_LIVES],
        cells: &mut [R],
        scratch: &mut [R],
    ) {
        let life = lives - 1;
        let times = self.levels.len();
        let block = self.spreads[times - 1][1 << life];
        let (unconstrained, scratch) = scratch.split_at_mut(block);
        if self.dying.as_ref().is_some_and(|dying| dying.life == life) {
            let (earlier, last) = cells.split_at_mut(cells.len() - block);
            earlier.fill(0.0.into());
            return self.descend(life, chosen, arguments, last, scratch);
        }
        // A copula on deaths gives the chance that this life is dead. That it is alive is the rest.
        let takes_deaths = self.group.link.takes_deaths(life);
        if takes_deaths {
            let free = Chosen { unconstrained: chosen.unconstrained | 1 << life, ..*chosen };
            self.descend(life, &free, arguments, unconstrained, scratch);
        }
        for (index, &level) in self.levels.iter().enumerate() {
            let cells = &mut cells[index * block..][..block];
            let mut next = *chosen;
            next.unconstrained |= if index + 1 < times { BEFORE_THE_LAST } else { 0 };
            match &self.margins[level + life] {
                Margin::Zero => {
                    cells.iter_mut().for_each(|cell| *cell = 0.0.into());
                    continue;
                }
                Margin::Between(argument) => {
                    arguments[next.count] = argument;
                    self.add_argument(&mut next, argument);
                }
                Margin::One => {}
            }
            self.descend(life, &next, arguments, cells, scratch);
        }
        if self.by_deaths {
            // Dying in an interval is being dead at its end and not at its start. All are dead in the end.
            let last = cells.len() - block;
            (0..last).for_each(|index| cells[index] = cells[index + block] - cells[index]);
            cells[last..].iter_mut().zip(&*unconstrained).for_each(|(dead, &either)| *dead = either - *dead);
        } else if takes_deaths {
            for first in (0..times).map(|index| index * block) {
                cells[first..].iter_mut().zip(&*unconstrained).for_each(|(dead, &either)| *dead = either - *dead);
            }
        }
    }

    /// Goes on to the lives before `life`, or writes the one cell if there are none.
    #[inline(always)]
    fn descend<'s>(
        &'s self,
        life: usize,
        chosen: &Chosen<R>,
        arguments: &mut [&'s Argument<R>; MAX_LIVES],
        cells: &mut [R],
        scratch: &mut [R],
    ) {
        if life > 0 {
            return self.fill(life, chosen, arguments, cells, scratch);
        }
        cells[0] = self.copula(&arguments[..chosen.count], chosen);
        if let Some(term) = self.largest_terms.get(chosen.unconstrained) {
            term.set(cells[0].rounded());
        }
    }

    fn add_argument(&self, chosen: &mut Chosen<R>, argument: &Argument<R>) {
        let u = argument.chance.of;
        chosen.count += 1;
        if matches!(self.group.link, Link::Independent) {
            chosen.combined = chosen.combined * u;
            return;
        }
        chosen.sum = chosen.sum + argument.prepared;
        if u <= chosen.combined {
            chosen.combined = u;
        }
    }

    /// The copula, or its derivative in the dying life's argument.
    fn copula(&self, arguments: &[&Argument<R>], &Chosen { combined, sum, .. }: &Chosen<R>) -> R {
        match (&self.dying, &self.formula) {
            (None, Some(formula)) if arguments.len() > 1 => formula.value(arguments, sum),
            (Some(Dying { margin: Margin::Between(own), prepared_slope, .. }), Some(formula))
                if !arguments.is_empty() =>
            {
                formula.slope(own, *prepared_slope, arguments, sum + own.prepared)
            }
            // A bound is the smallest argument, so its slope is 1 by that one and 0 by the others.
            (Some(dying), None) if !matches!(self.group.link, Link::Independent) => {
                f64::from(u8::from(dying.margin.chance() <= combined)).into()
            }
            _ => combined,
        }
    }

    fn escape_shocks(&mut self, times: &[f64]) {
        let lives = self.group.size();
        let mut escapes = [[R::from(1.0); MAX_LIVES + 1]; MAX_TIMES - 1];
        for (escape, ends) in escapes.iter_mut().zip(times.windows(2)) {
            let length = R::from(ends[1]) - ends[0].into();
            (1..=lives).for_each(|exposed| escape[exposed] = (-self.shock_forces[exposed] * length).exp());
        }
        // An odometer over the cells, with the number of lives exposed in each interval.
        let (mut digits, mut exposed) = ([0; MAX_LIVES], [0; MAX_TIMES - 1]);
        for cell in &mut self.cells {
            *cell = escapes
                .iter()
                .zip(exposed)
                .take(times.len() - 1)
                .fold(*cell, |cell, (escape, count)| cell * escape[count]);
            for digit in &mut digits[..lives] {
                if *digit + 1 < times.len() {
                    exposed[*digit] += 1;
                    *digit += 1;
                    break;
                }
                exposed[..*digit].iter_mut().for_each(|count| *count -= 1);
                *digit = 0;
            }
        }
    }

    /// Differencing leaves the rounding error of the largest term, times the root of the number of terms.
    fn estimate_noise(&mut self) {
        let (group, top) = (self.group, self.levels.len() - 1);
        let steepness = match group.link {
            Link::Copula { theta, .. } if self.dying.is_some() => 4.0 * (1.0 + theta.abs()),
            _ => 1.0,
        };
        let unit = 4.0 * R::EPSILON * (self.noise.len() as f64).sqrt() * steepness * self.scale;
        let (mut dead, mut terms_near_one) = (0, self.dying.is_some());
        for (life, margin) in self.margins[self.levels[top]..][..group.size()].iter().enumerate() {
            let takes_deaths = group.link.takes_deaths(life);
            terms_near_one |= takes_deaths;
            dead |= usize::from(matches!((takes_deaths, margin), (true, Margin::One) | (false, Margin::Zero))) << life;
        }
        for (set, noise) in self.noise.iter_mut().enumerate() {
            *noise = match set & dead {
                // A small value of a copula comes from a large logarithm, and has a little more relative error.
                0 if self.by_deaths && self.largest_terms[set].get() < 0.25 => {
                    4.0 * unit * self.largest_terms[set].get()
                }
                0 if terms_near_one => unit,
                0 => unit * self.cells[self.spreads[top][set] * top].rounded(),
                _ => 0.0,
            };
        }
    }

    fn difference(&mut self) {
        let mut stride = 1;
        for _ in 0..self.group.size() {
            for axis in self.cells.chunks_exact_mut(stride * self.levels.len()) {
                for index in stride..axis.len() {
                    axis[index - stride] = axis[index - stride] - axis[index];
                }
            }
            stride *= self.levels.len();
        }
    }
}
