//! The chance of each way in which the deaths can fall between a few given times.
//!
//! The joint survival function is evaluated with each life at each of the times, multiplied by the chance of escaping
//! the shocks, and differenced along each life's axis.

use super::copulas::{Argument, Family, Formula};
use super::{Group, Link, MAX_LIVES, Set, everyone, members};
use crate::numerics::{Chance, Double, Real, Scaled};

pub(super) const MAX_TIMES: usize = 4;
/// A smaller chance counts as 0, which keeps its logarithm and reciprocal in range.
const NEGLIGIBLE: f64 = 1e-200;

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

/// Each life's argument at one time.
type Level<R> = [Margin<R>; MAX_LIVES];

/// The arguments between 0 and 1 that have been chosen on the way to a cell.
#[derive(Clone, Copy)]
struct Chosen<R> {
    count: usize,
    /// Their product if the lives are independent, and otherwise the smallest: the copula, where it has no formula.
    combined: R,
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
    whole_years: Vec<Option<Level<R>>>,
    levels: Vec<Level<R>>,
    dying: Option<Dying<R>>,
    shock_forces: [R; MAX_LIVES + 1],
    /// Indexed by a digit per life, life 0 lowest: the interval in which it dies, the last being after the last time.
    cells: Vec<R>,
    scratch: Vec<R>,
    /// For each number of times, the index that has digit 1 for a set's members and 0 for the others.
    spreads: [Vec<usize>; MAX_TIMES],
    /// What turns a cell into a chance, or a density, given that all reached issue.
    scale: f64,
    /// The rounding error in a chance of each set being alive at the last time.
    pub(super) noise: Vec<f64>,
}

impl<'a> Grid<'a, f64> {
    pub(super) fn plain(group: &'a Group) -> Self {
        Self::new(group, |family, theta| family.formula(theta))
    }
}

impl<'a> Grid<'a, Double> {
    pub(super) fn precise(group: &'a Group) -> Self {
        Self::new(group, |family, theta| family.precise_formula(theta))
    }
}

impl<'a, R: Real> Grid<'a, R> {
    fn new(group: &'a Group, formula: fn(&dyn Family, f64) -> Box<dyn Formula<R>>) -> Self {
        let sets = 0..=everyone(group.size());
        Self {
            group,
            formula: match group.link {
                Link::Copula { family, theta, .. } => Some(formula(family.rules(), theta.abs())),
                Link::Independent | Link::Bound { .. } | Link::Widowhood(_) => None,
            },
            start: 0.0,
            whole_years: Vec::new(),
            levels: Vec::new(),
            dying: None,
            shock_forces: std::array::from_fn(|alive| group.accidents.force_on_any(alive)),
            cells: Vec::new(),
            scratch: Vec::new(),
            spreads: std::array::from_fn(|index| {
                sets.clone().map(|set| members(set).map(|life| (index + 1).pow(life as u32)).sum()).collect()
            }),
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
        if times[0] != self.start {
            self.start = times[0];
            self.whole_years.clear();
        }
        self.levels.clear();
        for &time in times {
            let level = self.level(time);
            self.levels.push(level);
        }
        self.scale = 1.0 / self.group.reach;
        self.dying = dying.map(|(life, time)| self.pin(life, time));

        let (mut cells, mut scratch) = (std::mem::take(&mut self.cells), std::mem::take(&mut self.scratch));
        cells.resize(times.len().pow(self.group.size() as u32), 0.0.into());
        scratch.resize(cells.len() + MAX_LIVES, 0.0.into());
        if self.scale > 0.0 {
            let unused = Argument { chance: Chance { of: 1.0.into(), against: 0.0.into() }, prepared: Scaled::zero() };
            let none = Chosen { count: 0, combined: 1.0.into() };
            self.fill(self.group.size(), none, &mut [&unused; MAX_LIVES], &mut cells, &mut scratch);
        }
        (self.cells, self.scratch) = (cells, scratch);
        if self.group.accidents.happen() {
            self.escape_shocks(times);
        }
        self.estimate_noise();
        self.difference();
    }

    /// The chance that `last` outlive the last time, the rest of `later` die in the interval `digit`, and all
    /// others in the first interval.
    pub(super) fn chance(&self, later: Set, digit: usize, last: Set) -> f64 {
        let top = self.levels.len() - 1;
        let spread = &self.spreads[top];
        (self.cells[spread[later ^ last] * digit + spread[last] * top].rounded() * self.scale).max(0.0)
    }

    fn level(&mut self, time: f64) -> Level<R> {
        let year = (time - self.start) as usize;
        let is_whole = year as f64 == time - self.start;
        if is_whole && let Some(Some(level)) = self.whole_years.get(year) {
            return *level;
        }
        let mut level = [Margin::One; MAX_LIVES];
        for (life, margin) in level.iter_mut().enumerate().take(self.group.size()) {
            *margin = self.margin(life, self.survival(life, time));
        }
        if is_whole {
            self.whole_years.resize(self.whole_years.len().max(year + 1), None);
            self.whole_years[year] = Some(level);
        }
        level
    }

    fn survival(&self, life: usize, time: f64) -> Chance<R> {
        let curve = &self.group.lives[life];
        let hazard = match curve.hazard(time) {
            _ if time == self.start => 0.0,
            hazard if self.start == 0.0 || hazard.is_infinite() => hazard,
            hazard => (hazard - curve.hazard(self.start)).max(0.0),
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

    /// Writes the joint survival function of the first `lives` lives. The later lives' times are already chosen, and
    /// their arguments stand at the start of `arguments`.
    fn fill<'s>(
        &'s self,
        lives: usize,
        chosen: Chosen<R>,
        arguments: &mut [&'s Argument<R>; MAX_LIVES],
        cells: &mut [R],
        scratch: &mut [R],
    ) {
        let life = lives - 1;
        let block = cells.len() / self.levels.len();
        let (unconstrained, scratch) = scratch.split_at_mut(block);
        let mut descend = |margin: Option<&'s Margin<R>>, cells: &mut [R]| {
            let chosen = match margin {
                Some(Margin::Zero) => return cells.fill(0.0.into()),
                Some(Margin::Between(argument)) => {
                    arguments[chosen.count] = argument;
                    self.add_argument(chosen, argument)
                }
                Some(Margin::One) | None => chosen,
            };
            match life {
                0 => cells[0] = self.copula(&arguments[..chosen.count], chosen.combined),
                _ => self.fill(life, chosen, arguments, cells, scratch),
            }
        };
        if self.dying.as_ref().is_some_and(|dying| dying.life == life) {
            let (earlier, last) = cells.split_at_mut(cells.len() - block);
            earlier.fill(0.0.into());
            return descend(None, last);
        }
        // A copula on deaths gives the chance that this life is dead. That it is alive is the rest.
        let takes_deaths = self.group.link.takes_deaths(life);
        if takes_deaths {
            descend(None, unconstrained);
        }
        for (level, cells) in self.levels.iter().zip(cells.chunks_exact_mut(block)) {
            descend(Some(&level[life]), cells);
            if takes_deaths {
                cells.iter_mut().zip(&*unconstrained).for_each(|(dead, &either)| *dead = either - *dead);
            }
        }
    }

    fn add_argument(&self, chosen: Chosen<R>, argument: &Argument<R>) -> Chosen<R> {
        let u = argument.chance.of;
        let combined = match self.group.link {
            Link::Independent => chosen.combined * u,
            _ if chosen.combined < u => chosen.combined,
            _ => u,
        };
        Chosen { count: chosen.count + 1, combined }
    }

    /// The copula, or its derivative in the dying life's argument.
    fn copula(&self, arguments: &[&Argument<R>], combined: R) -> R {
        match (&self.dying, &self.formula) {
            (None, Some(formula)) if arguments.len() > 1 => formula.value(arguments),
            (Some(Dying { margin: Margin::Between(own), prepared_slope, .. }), Some(formula))
                if !arguments.is_empty() =>
            {
                formula.slope(own, *prepared_slope, arguments)
            }
            // A bound is the smallest argument, so its slope is 1 by that one and 0 by the others.
            (Some(dying), None) if self.group.link != Link::Independent => {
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
        for (life, margin) in self.levels[top].iter().enumerate().take(group.size()) {
            let takes_deaths = group.link.takes_deaths(life);
            terms_near_one |= takes_deaths;
            dead |= usize::from(matches!((takes_deaths, margin), (true, Margin::One) | (false, Margin::Zero))) << life;
        }
        for (set, noise) in self.noise.iter_mut().enumerate() {
            *noise = match set & dead {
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
