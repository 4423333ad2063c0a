//! Two lives whose force changes once the other has died: a Markov chain, solved by integrating over the first death.

use super::{Group, Set};
use crate::numerics::{Chance, Quadrature};

const BOTH: Set = 0b11;

/// The chance of each set of survivors.
type Row = [f64; 4];

pub(super) struct Chain<'a> {
    group: &'a Group,
    start: f64,
    /// The row at each whole year after the start, given both alive at the start.
    years: Vec<Row>,
    /// The same within the year last asked about, in order of time, so that each step is a short one.
    recent: Vec<(f64, Row)>,
    quadrature: Quadrature,
    corners: Vec<f64>,
}

impl<'a> Chain<'a> {
    pub(super) fn new(group: &'a Group) -> Self {
        Self {
            group,
            start: 0.0,
            years: vec![[0.0, 0.0, 0.0, 1.0]],
            recent: Vec::new(),
            quadrature: Quadrature::default(),
            corners: Vec::new(),
        }
    }

    pub(super) fn start_at(&mut self, start: f64) {
        if start != self.start {
            self.start = start;
            self.years.truncate(1);
            self.recent.clear();
        }
    }

    /// The row at `time`, given exactly `alive` at the start.
    pub(super) fn row(&mut self, alive: Set, time: f64) -> Row {
        let mut row = [0.0; 4];
        if alive != BOTH {
            row[alive] = 1.0;
            return self.advance(row, self.start, time);
        }
        let year = (time - self.start) as usize;
        for next in self.years.len()..=year {
            let end = self.start + next as f64;
            row = self.advance(self.years[next - 1], end - 1.0, end);
            self.years.push(row);
        }
        let year_start = self.start + year as f64;
        if time == year_start {
            return self.years[year];
        }
        if self.recent.first().is_none_or(|&(first, _)| first != year_start) {
            self.recent.clear();
            self.recent.push((year_start, self.years[year]));
        }
        let place = self.recent.partition_point(|&(known, _)| known <= time);
        let (nearest, known) = self.recent[place - 1];
        if nearest == time {
            return known;
        }
        row = self.advance(known, nearest, time);
        self.recent.insert(place, (time, row));
        row
    }

    /// The hazard of any death among exactly `alive`, from `start` to `end`.
    pub(super) fn hazard(&self, alive: Set, start: f64, end: f64) -> f64 {
        let own = |life: usize| gain(self.group.lives[life].hazard(start), self.group.lives[life].hazard(end));
        let shocks = self.group.accidents.force_on_any::<f64>(alive.count_ones() as usize) * (end - start);
        match alive {
            _ if start == end => 0.0,
            0 => 0.0,
            BOTH => own(0) + own(1) + shocks,
            _ => self.group.link.widowed(alive - 1) * own(alive - 1) + shocks,
        }
    }

    /// `life`'s force among exactly `alive`, shocks aside.
    pub(super) fn force(&self, life: usize, alive: Set, time: f64) -> f64 {
        self.group.lives[life].force(time) * if alive == BOTH { 1.0 } else { self.group.link.widowed(life) }
    }

    /// Moves a row from `start` to `end`, which are in the same policy year unless one has died already.
    fn advance(&mut self, row: Row, start: f64, end: f64) -> Row {
        if start == end {
            return row;
        }
        let mut next =
            if row[BOTH] > 0.0 { self.leave_both(start, end).map(|chance| chance * row[BOTH]) } else { [0.0; 4] };
        next[0] += row[0];
        for alone in [0b01, 0b10].into_iter().filter(|&alone| row[alone] > 0.0) {
            let (stays, dies) = outcomes(self.hazard(alone, start, end));
            next[alone] += row[alone] * stays;
            next[0] += row[alone] * dies;
        }
        next
    }

    fn leave_both(&mut self, start: f64, end: f64) -> Row {
        let Group { lives, link, accidents, .. } = self.group;
        let hazards = |time: f64| [lives[0].hazard(time), lives[1].hazard(time)];
        let (at_start, at_end) = (hazards(start), hazards(end));
        let (on_any, on_one) = (accidents.force_on_any::<f64>(2), accidents.force_on_any::<f64>(1));
        let (on_only_one, on_both) = (accidents.force_on_only_one(2), on_one * accidents.lethality);

        self.group.corners(start, end, start, &mut self.corners);
        self.quadrature.integrate(&self.corners, &[0.0; 3], &mut |time, values| {
            let now = hazards(time);
            let intact = (-gain(at_start[0], now[0]) - gain(at_start[1], now[1]) - on_any * (time - start)).exp();
            values.copy_from_slice(&[intact * on_both, 0.0, 0.0]);
            for survivor in (0..2).filter(|_| intact > 0.0) {
                let widowed = intact * (lives[1 - survivor].force(time) + on_only_one);
                let (stays, dies) =
                    outcomes(link.widowed(survivor) * gain(now[survivor], at_end[survivor]) + on_one * (end - time));
                values[1 << survivor] = widowed * stays;
                values[0] += widowed * dies;
            }
            // Hazards are differences of sums from issue, and carry their rounding.
            if intact > 0.0 {
                8.0 * f64::EPSILON * (now[0] + now[1]) * (values[0] + values[1] + values[2])
            } else {
                0.0
            }
        });
        let (stays, leaves) = outcomes(self.hazard(BOTH, start, end));
        let Quadrature { values, shortfalls, .. } = &self.quadrature;
        // The total is known, so what the integrals miss at a pole in the force can be put back.
        let (missed, unsettled) = (leaves - values.iter().sum::<f64>(), shortfalls.iter().sum::<f64>());
        let moved = |set: Set| {
            (values[set] + if unsettled > 0.0 { missed * shortfalls[set] / unsettled } else { 0.0 }).max(0.0)
        };
        [moved(0), moved(1), moved(2), stays]
    }
}

/// The hazard between two times, from the hazard up to each.
fn gain(earlier: f64, later: f64) -> f64 {
    if later.is_infinite() { later } else { (later - earlier).max(0.0) }
}

/// The chances of surviving a hazard and of not.
fn outcomes(hazard: f64) -> (f64, f64) {
    let chance = Chance::<f64>::surviving(hazard);
    (chance.of, chance.against)
}
