//! Each life's chance of having died, for a block of ages at once.

use std::hint::black_box;

use wide::CmpLt;

use super::kernel::Kernel;
use crate::basis::mortality::{Rating, Source};
use crate::numerics::lanes::{Lanes, WIDTH};
use crate::request::{CheckedRequest, Insured};

/// A smaller chance of death is left to the plain path.
const MIN_CHANCE: f64 = 1e-20;
/// Past this hazard a life is dead to every digit.
const FATAL_HAZARD: f64 = 45.0;

/// Each list runs by year from 1, then by age. What is not known is NaN.
pub(super) struct Curves {
    /// The ages, and the lanes that hold them.
    pub(super) count: usize,
    pub(super) width: usize,
    pub(super) dead: Vec<Lanes>,
    pub(super) alive: Vec<Lanes>,
    /// Σ vᵏ·dead(k) over the earlier years.
    pub(super) sums: Vec<Lanes>,
    /// What the copula needs of each chance; `None` without one, or where that is out of the lanes' range.
    pub(super) generators: Option<Vec<[Lanes; 2]>>,
}

impl Curves {
    /// Survival alone. Until [`Self::add_deaths`], `dead` holds each year's rate.
    #[inline(never)]
    pub(super) fn new(request: &CheckedRequest<'_>, life: usize, ages: &[f64], years: usize) -> Self {
        let (width, one) = (ages.len().div_ceil(WIDTH), black_box(Lanes::ONE));
        let mut dead = vec![Lanes::splat(f64::NAN); years * width];
        let rates: &mut [f64] = bytemuck::cast_slice_mut(&mut dead);
        for place in 0..width * WIDTH {
            write_rates(request, life, ages[place.min(ages.len() - 1)], &mut rates[place..], width * WIDTH);
        }
        let mut alive: Vec<_> = dead.iter().map(|&rate| one - rate).collect();
        for at in width..alive.len() {
            let before = alive[at - width];
            alive[at] *= before;
        }
        Self { count: ages.len(), width, dead, alive, sums: Vec::new(), generators: None }
    }

    /// `discounts` holds vᵏ from k = 0 to the last year.
    #[inline(never)]
    pub(super) fn add_deaths(&mut self, discounts: &[f64], kernel: Option<&Kernel>) {
        let Self { width, dead, alive, sums, .. } = self;
        let [one, half, least, unknown] = black_box([1.0, 0.5, MIN_CHANCE, f64::NAN].map(Lanes::splat));
        sums.resize(dead.len(), Lanes::ZERO);
        for column in 0..*width {
            let (mut died, mut living, mut sum) = (Lanes::ZERO, one, Lanes::ZERO);
            for (year, &discount) in discounts[1..].iter().enumerate() {
                let at = year * *width + column;
                (died, living) = (died + living * dead[at], alive[at]);
                let chance = living.cmp_lt(half).blend(one - living, died) | (died.cmp_lt(least) & unknown);
                (dead[at], sums[at]) = (chance, sum);
                sum += discount * chance;
            }
        }
        self.generators = kernel.and_then(|kernel| kernel.generators(&self.dead, &self.alive));
    }

    pub(super) fn in_year<'a, T>(&self, list: &'a [T], year: usize) -> &'a [T] {
        &list[(year - 1) * self.width..][..self.width]
    }

    /// The same age by age.
    pub(super) fn each<'a>(&self, list: &'a [Lanes], year: usize) -> &'a [f64] {
        &bytemuck::cast_slice(self.in_year(list, year))[..self.count]
    }
}

/// The years until a life of each of the ages is dead or its rates have run out, up to `limit`.
pub(super) fn span(request: &CheckedRequest<'_>, life: usize, ages: &[f64], limit: usize) -> usize {
    let of_age = |&age: &f64| {
        let mut rates = vec![f64::NAN; limit];
        write_rates(request, life, age, &mut rates, 1);
        rates.iter().position(|&rate| rate == 1.0 || rate.is_nan()).map_or(limit, |year| year + 1)
    };
    ages.iter().map(of_age).max().unwrap_or(1)
}

/// Writes a life's rated chance of death in each policy year, `pitch` apart, for as long as that is known.
#[inline(never)]
fn write_rates(request: &CheckedRequest<'_>, life: usize, age: f64, rates: &mut [f64], pitch: usize) {
    let Insured { ref source, rating } = request.lives[life];
    let Ok(rated) = source.rated_age(age, rating) else { return };
    let (years, mut at, mut is_closed) = (rates.len().div_ceil(pitch), 0, false);
    let mut write = |rate: f64| {
        rates[at] = rate;
        at += pitch;
        is_closed |= rate == 1.0;
    };
    if let Source::Table(table) = source
        && let Some([select, ultimate]) = table.fixed_rates_from(rated as usize).filter(|_| rated.fract() == 0.0)
    {
        let select = &select[..select.len().min(years)];
        let ultimate = &ultimate[..ultimate.len().min(years - select.len())];
        for part in [select, ultimate] {
            if rating == Rating::default() {
                part.iter().for_each(|&rate| write(rate));
            } else {
                part.iter().for_each(|&rate| write(rating.applied_to(rate)));
            }
        }
    } else if let Ok((survival, _)) = request.life(life, age) {
        let mut before = 0.0;
        for year in 0..years.min(survival.known_until as usize) {
            let hazard = survival.hazard(year as f64 + 1.0);
            write(if hazard < FATAL_HAZARD { -(before - hazard).exp_m1() } else { 1.0 });
            before = hazard;
        }
    }
    if is_closed {
        rates.iter_mut().skip(at).step_by(pitch).for_each(|rate| *rate = 1.0);
    }
}
