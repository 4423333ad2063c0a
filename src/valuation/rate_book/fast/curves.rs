//! Each life's chance of having died, for a block of ages at every time of the calendar.

use std::hint::black_box;

use super::ages::{Ages, Course};
use super::calendar::Calendar;
use crate::basis::mortality::{Rating, Survival};
use crate::numerics::Chance;
use crate::numerics::lanes::{Lanes, WIDTH, numbers, numbers_mut};

/// Each list runs by the calendar's rows, then by age. Once an age's rates have run out, its chances stand still.
pub(super) struct Curves {
    /// The lanes that a row takes. An odd last age fills both halves of its own.
    pub(super) width: usize,
    pub(super) dead: Vec<Lanes>,
    /// Empty unless a copula needs it.
    pub(super) alive: Vec<Lanes>,
}

impl Curves {
    pub(super) fn new(ages: &Ages<'_>, calendar: &Calendar, needs_alive: bool) -> Self {
        let width = ages.courses.len().div_ceil(WIDTH);
        let alive = vec![Lanes::ONE; if needs_alive { calendar.times() * width } else { 0 }];
        let mut curves = Self { width, dead: zeros(calendar.rows() * width), alive };
        let course = |place: usize| &ages.courses[place.min(ages.courses.len() - 1)];

        let mut rates = zeros(calendar.years.len() * width);
        for place in (0..width * WIDTH).filter(|_| !calendar.years.is_empty()) {
            if let Course::Rates(own) = course(place) {
                write_rates(own, ages.rating, &mut numbers_mut(&mut rates)[place..], width * WIDTH);
            }
        }
        curves.follow_rates(&rates, calendar);
        for place in 0..width * WIDTH {
            if let Course::Any(life) = course(place) {
                curves.follow(life, place, calendar);
            }
        }
        calendar.measure_roughness(&mut curves.dead, width);
        curves
    }

    /// `rates` run by year, then by age.
    #[inline(never)]
    fn follow_rates(&mut self, rates: &[Lanes], calendar: &Calendar) {
        let (width, one) = (self.width, black_box(Lanes::ONE));
        let mut living = vec![one; width];
        for (year, rates) in calendar.years.iter().zip(rates.chunks_exact(width)) {
            let (before, rows) = self.dead[year.start * width..].split_at_mut(width);
            let nodes = &calendar.layouts[year.layout].nodes[1..];
            for (time, (&part, row)) in (year.start + 1..).zip(nodes.iter().zip(rows.chunks_exact_mut(width))) {
                let (part, opening) = (Lanes::splat(part), || living.iter().zip(rates));
                for ((dead, &before), (&living, &rate)) in row.iter_mut().zip(&*before).zip(opening()) {
                    *dead = before + living * (part * rate);
                }
                let row = self.alive.get_mut(time * width..).unwrap_or_default();
                row.iter_mut()
                    .zip(opening())
                    .for_each(|(alive, (&living, &rate))| *alive = living * (one - part * rate));
            }
            living.iter_mut().zip(rates).for_each(|(living, &rate)| *living *= one - rate);
        }
    }

    #[inline(never)]
    fn follow(&mut self, life: &Survival, place: usize, calendar: &Calendar) {
        let (dead, alive) = (numbers_mut(&mut self.dead), numbers_mut(&mut self.alive));
        for (index, year) in calendar.years.iter().enumerate() {
            for (time, part) in (year.start..).zip(&calendar.layouts[year.layout].nodes).skip(1) {
                let at = time * self.width * WIDTH + place;
                let Chance { of, against } = Chance::surviving(life.hazard(index as f64 + part));
                dead[at] = against;
                alive.get_mut(at).into_iter().for_each(|alive| *alive = of);
            }
        }
    }

    /// One age's entry in a row of `list`.
    pub(super) fn entry(&self, list: &[Lanes], row: usize, place: usize) -> f64 {
        numbers(list)[row * self.width * WIDTH + place]
    }

    pub(super) fn row<'a>(&self, list: &'a [Lanes], row: usize) -> &'a [Lanes] {
        &list[row * self.width..][..self.width]
    }
}

pub(super) fn zeros(count: usize) -> Vec<Lanes> {
    vec![Lanes::ZERO; count]
}

/// Writes a life's rated chance of death in each policy year, `pitch` apart.
#[inline(never)]
fn write_rates(own: &[&[f64]; 2], rating: Rating, rates: &mut [f64], pitch: usize) {
    let (is_rated, mut at) = (rating != Rating::default(), 0);
    for part in own {
        for &rate in *part {
            let Some(entry) = rates.get_mut(at) else { return };
            *entry = if is_rated { rating.applied_to(rate) } else { rate };
            at += pitch;
        }
    }
}
