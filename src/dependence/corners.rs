//! Where state probabilities are not smooth, so that integration never steps over a corner.

use super::{Group, Link, MAX_LIVES};
use crate::numerics::bisect;

/// From this θ on a copula bends sharply where its arguments meet.
const SHARP_THETA: f64 = 10.0;
/// The most hazard that one interval should hold at its opening pace.
const STEEP_HAZARD: f64 = 8.0;
/// Beyond this hazard the chance of being alive underflows.
const HOPELESS_HAZARD: f64 = 700.0;
/// In years.
const FINEST: f64 = 1e-9;

impl Group {
    /// Writes `start`, the corners between, and `end`, which lie within one policy year. The chances in question are
    /// conditional on who was alive at `known_at`.
    pub(crate) fn corners(&self, start: f64, end: f64, known_at: f64, corners: &mut Vec<f64>) {
        corners.clear();
        corners.extend([start, end]);
        let birthdays = self.lives.iter().filter_map(|life| life.corner_in(start.floor()));
        birthdays.for_each(|time| insert(corners, time));
        let is_sharp = match self.link {
            Link::Copula { theta, .. } => theta.abs() >= SHARP_THETA,
            link => matches!(link, Link::Bound { .. }),
        };
        let (mut pieces, count) = ([0.0; MAX_LIVES + 2], corners.len());
        pieces[..count].copy_from_slice(corners);
        for piece in pieces[..count].windows(2) {
            let (start, end) = (piece[0], piece[1]);
            self.grade_steep_start(start, end, corners);
            if matches!(self.link, Link::Copula { .. }) {
                self.grade_tails(start, end, corners);
            }
            if is_sharp {
                self.grade_parting(start, end, corners);
                self.find_crossings(start, end, known_at, corners);
            }
        }
    }

    /// Under a huge force everything happens just after `start`, where no node would see it.
    fn grade_steep_start(&self, start: f64, end: f64, corners: &mut Vec<f64>) {
        for (index, life) in self.lives.iter().enumerate().filter(|(_, life)| start < life.end) {
            let force = life.force(start.next_up()) * self.link.widowed(index).max(1.0);
            let mut width = end - start;
            while force * width > STEEP_HAZARD && start + width > start && life.hazard(start) < HOPELESS_HAZARD {
                width /= 4.0;
                insert(corners, start + width);
            }
        }
    }

    /// Where one life's chance of death leaves 0 or reaches 1, it passes any other that is close by in an instant.
    fn grade_tails(&self, start: f64, end: f64, corners: &mut Vec<f64>) {
        let hazard = |life: usize| self.hazards_before[life] + self.lives[life].hazard(start);
        let starts = |life: usize| hazard(life) == 0.0 && self.lives[life].hazard(end) > 0.0;
        if (0..self.size()).any(starts) && (0..self.size()).any(|life| hazard(life) > 0.0) {
            rungs(end - start, FINEST).for_each(|gap| insert(corners, start + gap));
        }
        if self.lives.iter().any(|life| (life.end - end).abs() < 1e-12) {
            rungs(end - start, FINEST).for_each(|gap| insert(corners, end - gap));
        }
    }

    /// At issue all lives have the same argument, and a strong copula tells them apart once they differ by about 1/θ.
    fn grade_parting(&self, start: f64, end: f64, corners: &mut Vec<f64>) {
        let has_started = |life: usize| self.hazards_before[life] + self.lives[life].hazard(start) > 0.0;
        if let Link::Copula { theta, .. } = self.link
            && !(0..self.size()).any(has_started)
        {
            rungs(end - start, FINEST.max(1.0 / theta.abs())).for_each(|gap| insert(corners, start + gap));
        }
    }

    /// Adds the times at which one life's argument passes another's, of that moment, of `known_at` or of issue.
    fn find_crossings(&self, start: f64, end: f64, known_at: f64, corners: &mut Vec<f64>) {
        let times = [1e-9, 0.5, 1.0 - 1e-9].map(|part| start + part * (end - start));
        let ranks = |time: f64| -> [f64; MAX_LIVES] {
            std::array::from_fn(|life| if life < self.size() { self.rank(life, time) } else { 0.0 })
        };
        let (samples, earlier) = (times.map(ranks), [ranks(0.0), ranks(known_at)]);
        for (life, other) in (0..self.size()).flat_map(|life| (0..self.size()).map(move |other| (life, other))) {
            let rivals = [None, Some(earlier[0][other]), Some(earlier[1][other])];
            for (fixed, half) in rivals.into_iter().flat_map(|fixed| [(fixed, 0), (fixed, 1)]) {
                let [before, after] =
                    [half, half + 1].map(|at| samples[at][life] - fixed.unwrap_or(samples[at][other]));
                if life != other && (fixed.is_some() || life < other) && before * after <= 0.0 && before != after {
                    let gap = |time: f64| self.rank(life, time) - fixed.unwrap_or_else(|| self.rank(other, time));
                    let crossing = bisect(times[half], times[half + 1], |time| gap(time) * before <= 0.0);
                    insert(corners, crossing);
                    // The bend is about 1/θ wide. A narrower one than the finest rung holds nothing that counts.
                    if let Link::Copula { theta, .. } = self.link
                        && theta.abs() * FINEST < 1.0
                    {
                        rungs(1.0, 1.0 / theta.abs())
                            .flat_map(|gap| [-gap, gap])
                            .for_each(|gap| insert(corners, crossing + gap));
                    }
                }
            }
        }
    }

    /// The log-odds of a life's copula argument.
    fn rank(&self, life: usize, time: f64) -> f64 {
        let odds_of_death = (self.hazards_before[life] + self.lives[life].hazard(time)).exp_m1().ln();
        if self.link.takes_deaths(life) { odds_of_death } else { -odds_of_death }
    }
}

/// Ever smaller shares of `width`, so that some interval is about as wide as any feature down to `finest`.
fn rungs(width: f64, finest: f64) -> impl Iterator<Item = f64> {
    std::iter::successors(Some(width / 16.0), |gap| Some(gap / 16.0)).take_while(move |&gap| gap > finest)
}

fn insert(corners: &mut Vec<f64>, time: f64) {
    let place = corners.partition_point(|&corner| corner < time);
    if place > 0 && corners.get(place).is_some_and(|&next| next > time) {
        corners.insert(place, time);
    }
}
