//! Who will be alive later, for each set that may be alive now: all that a valuation asks of any dependence model.

use super::grid::{Grid, MAX_TIMES};
use super::widowhood::Chain;
use super::{Group, Link, Set, Weights, everyone, subsets};
use crate::numerics::{Double, Real, larger};

/// 16 digits, or 30 at many times the cost.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Digits {
    Plain,
    Double,
}

enum Model<'a> {
    Plain(Grid<'a, f64>),
    Double(Grid<'a, Double>),
    Widowhood(Chain<'a>),
}

#[derive(Clone, Copy, PartialEq)]
enum Question {
    /// Exactly that set is alive at `since`, and still at `time`.
    Alive { since: f64, time: f64 },
    /// The density of `life` dying at `time`, alone, out of exactly that set; shocks aside.
    Dying { life: usize, time: f64 },
}

/// Chances by the set alive at `known_at` (a row) and the set alive later.
///
/// Under a memoryless model a row is conditional on its set. Under any other it is joint with it, as seen from issue.
pub(crate) struct Outlook<'a> {
    pub(crate) group: &'a Group,
    model: Model<'a>,
    pub(crate) known_at: f64,
    /// The rows that are filled in.
    pub(crate) rows: Vec<Set>,
    table: Table,
    answered: Option<Question>,
    /// Set where several contracts ask about one group.
    memory: Option<Memory>,
}

/// Earlier answers about who is alive, as seen from issue.
#[derive(Default)]
struct Memory {
    /// Each time, in order, with the place of its answer.
    times: Vec<(f64, usize)>,
    /// The chance of each set, then the noise of each.
    answers: Vec<f64>,
}

impl Memory {
    /// 8 MB of answers. Past that, the later times are worked out each time.
    const MOST_NUMBERS: usize = 1 << 20;

    /// Fills in the table for `time`, by `work_out` if it has not been before.
    fn recall(&mut self, time: f64, table: &mut Table, work_out: impl FnOnce(&mut Table)) {
        let (all, sets) = (everyone(table.lives), table.noise.len());
        let place = self.times.partition_point(|&(known, _)| known < time);
        if let Some(&(_, first)) = self.times.get(place).filter(|&&(known, _)| known == time) {
            let (chances, noise) = self.answers[first..first + 2 * sets].split_at(sets);
            table.row(all).copy_from_slice(chances);
            return table.noise.copy_from_slice(noise);
        }
        work_out(table);
        if self.answers.len() < Self::MOST_NUMBERS {
            self.times.insert(place, (time, self.answers.len()));
            self.answers.extend_from_slice(table.row(all));
            self.answers.extend_from_slice(&table.noise);
        }
    }
}

struct Table {
    lives: usize,
    chances: Vec<f64>,
    noise: Vec<f64>,
}

impl Table {
    fn row(&mut self, alive: Set) -> &mut [f64] {
        &mut self.chances[alive << self.lives..(alive + 1) << self.lives]
    }
}

impl<'a> Outlook<'a> {
    /// The outlook at issue.
    pub(crate) fn new(group: &'a Group, digits: Digits) -> Self {
        let lives = group.size();
        let model = match (group.link, digits) {
            (Link::Widowhood(_), _) => Model::Widowhood(Chain::new(group)),
            // A bound needs no logarithms, so 30 digits come cheap, and they tell a tie from a near miss.
            (Link::Bound { .. }, _) | (_, Digits::Double) => Model::Double(Grid::precise(group)),
            _ => Model::Plain(Grid::plain(group)),
        };
        let table = Table { lives, chances: vec![0.0; 1 << (2 * lives)], noise: vec![0.0; 1 << lives] };
        Self { group, model, known_at: 0.0, rows: vec![everyone(lives)], table, answered: None, memory: None }
    }

    /// The same, keeping its answers for the next contract that asks.
    pub(crate) fn remembering(group: &'a Group, digits: Digits) -> Self {
        Self { memory: Some(Memory::default()), ..Self::new(group, digits) }
    }

    /// Moves to a later year, for the given sets of survivors.
    #[cfg(feature = "analysis")]
    pub(crate) fn restart(&mut self, known_at: usize, rows: impl IntoIterator<Item = Set>) {
        self.known_at = known_at as f64;
        self.rows.clear();
        self.rows.extend(rows);
        self.answered = None;
        self.memory = None;
    }

    /// The chance that exactly each set is alive at `time`.
    pub(crate) fn at(&mut self, time: f64) {
        self.answer(Question::Alive { since: time, time });
    }

    /// The chance that exactly each set is alive at `since` (or at `known_at`, if later) and loses nobody by `time`.
    pub(crate) fn unchanged(&mut self, since: f64, time: f64) {
        self.answer(Question::Alive { since: since.max(self.known_at), time });
    }

    /// The mean of `weights` in a row, by the last question.
    pub(crate) fn mean(&self, row: Set, weights: &Weights) -> f64 {
        let chances = &self.table.chances[row << self.table.lives..][..weights.len()];
        let (mut mean, mut set) = (weights[row] * chances[row], row);
        while set > 0 {
            set = (set - 1) & row;
            mean += weights[set] * chances[set];
        }
        mean
    }

    pub(crate) fn chance(&self, row: Set, set: Set) -> f64 {
        self.table.chances[row << self.table.lives | set]
    }

    /// A chance, or 0 if it is lost in its own rounding error.
    pub(crate) fn clean_chance(&self, row: Set, set: Set) -> f64 {
        let chance = self.chance(row, set);
        if chance > 4.0 * self.table.noise[set] { chance.min(1.0) } else { 0.0 }
    }

    /// The rounding error in a [`Self::mean`].
    pub(crate) fn noise(&self, weights: &Weights) -> f64 {
        weights.iter().zip(&self.table.noise).map(|(weight, noise)| weight * noise).fold(0.0, larger)
    }

    /// Writes, for each row, the density of `life` dying at `time` with nobody else, out of one of the sets in `among`,
    /// which all have the same size. Returns the rounding error.
    pub(crate) fn death_density(&mut self, life: usize, among: &Weights, time: f64, densities: &mut [f64]) -> f64 {
        let alive = among.paid().next().map_or(1, |set| set.count_ones() as usize);
        let by_shock = self.group.accidents.force_on_only_one(alive);
        densities.fill(0.0);
        let mut noise = 0.0;
        for (question, factor) in
            [(Question::Dying { life, time }, 1.0), (Question::Alive { since: time, time }, by_shock)]
        {
            if factor > 0.0 {
                self.answer(question);
                densities
                    .iter_mut()
                    .zip(&self.rows)
                    .for_each(|(density, &row)| *density += factor * self.mean(row, among));
                noise += factor * self.noise(among);
            }
        }
        noise
    }

    fn answer(&mut self, question: Question) {
        if self.answered == Some(question) {
            return;
        }
        self.answered = Some(question);
        let asked = Asked { question, known_at: self.known_at, rows: &self.rows, link: self.group.link };
        let mut work_out = |table: &mut Table| match &mut self.model {
            Model::Plain(grid) => asked.of_grid(grid, table),
            Model::Double(grid) => asked.of_grid(grid, table),
            Model::Widowhood(chain) => asked.of_chain(chain, table),
        };
        match (&mut self.memory, question) {
            (Some(memory), Question::Alive { since, time }) if since == time => {
                memory.recall(time, &mut self.table, work_out);
            }
            _ => work_out(&mut self.table),
        }
    }
}

struct Asked<'a> {
    question: Question,
    known_at: f64,
    rows: &'a [Set],
    link: Link,
}

impl Asked<'_> {
    fn of_grid<R: Real>(&self, grid: &mut Grid<'_, R>, table: &mut Table) {
        let (since, until, dying) = match self.question {
            Question::Alive { since, time } => (since, time, None),
            // Lives that die together under the upper bound fall in this gap, and count as neither before nor after.
            Question::Dying { life, time } if self.link == (Link::Bound { opposed: false }) => {
                let gap = 1e-14 * (1.0 + time);
                (time - gap, time + gap, Some((life, time)))
            }
            Question::Dying { life, time } => (time, time, Some((life, time))),
        };
        let start = if self.link.is_memoryless() { self.known_at } else { 0.0 };
        let (mut times, mut count) = ([start; MAX_TIMES], 1);
        for time in [self.known_at, since, until] {
            if time > times[count - 1] {
                times[count] = time;
                count += 1;
            }
        }
        grid.evaluate(&times[..count], dying);
        table.noise.copy_from_slice(&grid.noise);

        let all = everyone(table.lives);
        let chance = |now: Set, later: Set| match since > self.known_at || later == now {
            true => grid.chance(now, usize::from(self.known_at > start), later),
            false => 0.0,
        };
        if !self.link.is_memoryless() || self.rows == [all] {
            for &alive in self.rows {
                let row = table.row(alive);
                subsets(alive).for_each(|later| row[later] = chance(alive, later));
            }
            return;
        }
        // Independent lives fare the same whether or not the others are there. So each row is the row with one more
        // life in it, with that life's fate summed out.
        table.row(all).iter_mut().enumerate().for_each(|(later, entry)| *entry = chance(all, later));
        for alive in (0..all).rev() {
            let absent = (all ^ alive) & (all ^ alive).wrapping_neg();
            let (own, with_absent) = (alive << table.lives, (alive | absent) << table.lives);
            for later in subsets(alive) {
                table.chances[own | later] =
                    table.chances[with_absent | later] + table.chances[with_absent | later | absent];
            }
        }
    }

    fn of_chain(&self, chain: &mut Chain<'_>, table: &mut Table) {
        chain.start_at(self.known_at);
        for &alive in self.rows {
            let (Question::Alive { since, .. } | Question::Dying { time: since, .. }) = self.question;
            let chances = chain.row(alive, since);
            for (set, (entry, chance)) in table.row(alive).iter_mut().zip(chances).enumerate() {
                *entry = match self.question {
                    _ if chance == 0.0 => 0.0,
                    Question::Alive { time, .. } if time == since => chance,
                    Question::Alive { time, .. } => chance * (-chain.hazard(set, since, time)).exp(),
                    Question::Dying { life, time } => chance * chain.force(life, set, time),
                };
            }
        }
    }
}
