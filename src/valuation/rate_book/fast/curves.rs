//! Each life's chance of having died, for a block of ages at every time of the calendar.

use std::hint::black_box;

use super::ages::{Ages, Course};
use super::birth::SECTIONS;
use super::calendar::{Calendar, Time};
use super::sums::Sheet;
use crate::basis::mortality::Survival;
use crate::numerics::Chance;
use crate::numerics::lanes::{Lanes, WIDTH, numbers, numbers_mut};

/// Each list runs by lane of ages, then by time. An odd last age fills both halves of its lane. Once an age's rates have
/// run out, its chances stand still.
pub(super) struct Curves {
    pub(super) times: usize,
    pub(super) dead: Vec<Lanes>,
    /// Empty unless a copula needs it.
    pub(super) alive: Vec<Lanes>,
}

impl Curves {
    pub(super) fn new(ages: &Ages<'_>, calendar: &Calendar, needs_alive: bool) -> Self {
        let times = &calendar.times[..];
        let section = times.len() / ages.from_birth.map_or(1, |_| SECTIONS.len());
        let count = ages.courses.len().div_ceil(WIDTH) * times.len();
        let (mut dead, mut alive) = (vec![Lanes::ZERO; count], vec![Lanes::ZERO; if needs_alive { count } else { 0 }]);
        for (lane, courses) in ages.courses.chunks(WIDTH).enumerate() {
            let (own, courses) =
                (lane * times.len()..(lane + 1) * times.len(), [&courses[0], &courses[courses.len() - 1]]);
            let (dead, alive) = (&mut dead[own.clone()], alive.get_mut(own).unwrap_or_default());
            let rates = courses.map(|course| if let Course::Rates(rates) = course { &rates[..] } else { &[] });
            follow_rates(rates, times, dead, alive);
            for (half, course) in courses.into_iter().enumerate() {
                if let &Course::Any(ref life, before) = course {
                    follow((life, before), &times[..section], half, dead, alive);
                }
            }
            for list in [dead, alive] {
                ages.from_birth.into_iter().for_each(|life| fill_sections(list, section, life));
            }
        }
        Self { times: times.len(), dead, alive }
    }

    pub(super) fn width(&self) -> usize {
        self.dead.len() / self.times
    }

    pub(super) fn sheet(&self, slot: usize) -> Sheet<'_> {
        Sheet { slot, lanes: &self.dead, times: self.times, first: None }
    }

    /// From an age's first entry in `list` on. Every other number is its own.
    pub(super) fn of_age<'a>(&self, list: &'a [Lanes], place: usize) -> &'a [f64] {
        &numbers(&list[place / WIDTH * self.times..][..self.times])[place % WIDTH..]
    }

    /// An age's own entries, each in both halves of a lane.
    pub(super) fn spread(&self, list: &[Lanes], place: usize) -> impl Iterator<Item = Lanes> {
        list[place / WIDTH * self.times..][..self.times]
            .iter()
            .map(move |lanes| Lanes::splat(lanes.as_array_ref()[place % WIDTH]))
    }
}

/// From the first `section` entries, which follow the life as it grows older.
fn fill_sections(list: &mut [Lanes], section: usize, life: usize) {
    for (index, grows_older) in SECTIONS.iter().enumerate().rev() {
        let (at_issue, from) = (list[0], index * section);
        if grows_older[life] { list.copy_within(..section, from) } else { list[from..from + section].fill(at_issue) }
    }
}

#[inline(never)]
fn follow_rates(rates: [&[f64]; WIDTH], times: &[Time], dead: &mut [Lanes], alive: &mut [Lanes]) {
    let one = black_box(Lanes::ONE);
    let (mut died, mut living) = (Lanes::ZERO, one);
    if alive.is_empty()
        && times[times.len() - 1].year + 1 == times.len()
        && rates.iter().all(|rates| rates.len() >= times.len())
    {
        // A time a year, and a rate for each: the same with nothing to look up.
        for (dead, (&own, &other)) in dead.iter_mut().zip(rates[0].iter().zip(rates[1])) {
            let dying = Lanes::new([own, other]);
            (died, living) = (died + living * dying, living * (one - dying));
            *dead = died;
        }
        return;
    }
    for (time, (&Time { year, part }, dead)) in times.iter().zip(dead).enumerate() {
        let dying = part * Lanes::new(rates.map(|rates| rates.get(year).copied().unwrap_or(0.0)));
        let (dead_then, alive_then) = (died + living * dying, living * (one - dying));
        *dead = dead_then;
        alive.get_mut(time).into_iter().for_each(|alive| *alive = alive_then);
        if part == 1.0 {
            (died, living) = (dead_then, alive_then);
        }
    }
}

#[inline(never)]
fn follow((life, before): (&Survival, f64), times: &[Time], half: usize, dead: &mut [Lanes], alive: &mut [Lanes]) {
    let reaching_issue = Chance::surviving(before);
    for (time, &Time { year, part }) in times.iter().enumerate() {
        let hazard = if part == 0.0 { 0.0 } else { life.hazard(year as f64 + part) };
        let Chance { of, against } = reaching_issue.and(Chance::surviving(hazard));
        numbers_mut(dead)[WIDTH * time + half] = against;
        numbers_mut(alive).get_mut(WIDTH * time + half).into_iter().for_each(|alive| *alive = of);
    }
}
