//! Finds a table's rows without reading them all, and proves that none overlap.
//!
//! The rows are parted wherever one key leaves a gap between them, and each part again by the next key. What no key can
//! part is compared row against row.

use std::ops::Range;

use super::rows::{Cell, Rows};
use crate::error::{Error, Result};

/// So few rows are quicker to read than to part.
const FEW: usize = 12;
const DEEPEST: usize = 40;
/// For a whole catalogue, in comparisons. Two million rows that form grids take a third of it.
const MAX_WORK: f64 = 1e9;

/// The ends of a cell, both included. A text stands for its index among the cells.
pub(super) fn band(rows: &Rows, row: usize, column: usize) -> (f64, f64) {
    let index = rows.index(row, column);
    match rows.distinct[index as usize] {
        Cell::Number(number) => (number, number),
        Cell::Band(min, max) => (min, max),
        Cell::Text(_) | Cell::Other => (index.into(), index.into()),
    }
}

pub(super) struct Index {
    /// The rows' numbers, with each part's together.
    order: Vec<u32>,
    root: Part,
}

enum Part {
    Rows(Range<usize>),
    /// By rising value in `column`, each part with its lowest.
    Parted {
        column: usize,
        parts: Box<[(f64, Part)]>,
    },
}

/// What checking the tables has cost so far.
#[derive(Default)]
pub(in crate::catalogue) struct Work(f64);

impl Work {
    fn spend(&mut self, comparisons: usize) -> Result<()> {
        self.0 += comparisons as f64;
        if self.0 <= MAX_WORK {
            return Ok(());
        }
        let message = "its bands interlock too much to be checked for overlaps: use the same bands throughout a table";
        Err(Error::new("tangled-table", "rows", message))
    }
}

impl Index {
    /// Refuses rows that overlap, at the later of the two.
    pub(super) fn new(rows: &Rows, work: &mut Work) -> Result<Self> {
        let mut order: Vec<u32> = (0..rows.count_in_file() as u32).collect();
        let root = Builder { rows, keys: rows.width - 1, work }.part(&mut order, 0, 0, 0)?;
        Ok(Self { order, root })
    }

    /// Calls `found` with each row that holds `point`, in which `None` is any value.
    pub(super) fn each(&self, rows: &Rows, point: &[Option<f64>], found: &mut dyn FnMut(usize)) {
        self.search(&self.root, rows, point, found);
    }

    fn search(&self, part: &Part, rows: &Rows, point: &[Option<f64>], found: &mut dyn FnMut(usize)) {
        match part {
            Part::Rows(range) => {
                let holds = |row: usize, column: usize| {
                    let (min, max) = band(rows, row, column);
                    point[column].is_none_or(|value| min <= value && value <= max)
                };
                let candidates = self.order[range.clone()].iter().map(|&row| row as usize);
                candidates.filter(|&row| (0..point.len()).all(|column| holds(row, column))).for_each(found);
            }
            Part::Parted { column, parts } => {
                let within = point[*column].map_or(0..parts.len(), |value| {
                    let after = parts.partition_point(|(lowest, _)| *lowest <= value);
                    after.saturating_sub(1)..after
                });
                parts[within].iter().for_each(|(_, part)| self.search(part, rows, point, found));
            }
        }
    }
}

struct Builder<'a> {
    rows: &'a Rows,
    keys: usize,
    work: &'a mut Work,
}

impl Builder<'_> {
    /// `order` starts at `offset` in the whole, and is tried against the keys from `first_key` on.
    fn part(&mut self, order: &mut [u32], offset: usize, first_key: usize, depth: usize) -> Result<Part> {
        let keys_to_try = if order.len() > FEW && depth < DEEPEST { self.keys } else { 0 };
        for column in (0..keys_to_try).map(|step| (first_key + step) % keys_to_try) {
            self.sort(order, column)?;
            let starts = self.starts_of_parts(order, column);
            if starts.len() == 1 {
                continue;
            }
            let ends = starts.iter().skip(1).copied().chain([order.len()]);
            let mut parts = Vec::with_capacity(starts.len());
            for (&start, end) in starts.iter().zip(ends) {
                let lowest = band(self.rows, order[start] as usize, column).0;
                parts.push((lowest, self.part(&mut order[start..end], offset + start, column + 1, depth + 1)?));
            }
            return Ok(Part::Parted { column, parts: parts.into() });
        }
        self.check_apart(order, first_key)?;
        Ok(Part::Rows(offset..offset + order.len()))
    }

    /// By their lower ends, and the widest first, since that is the likeliest to overlap.
    fn sort(&mut self, order: &mut [u32], column: usize) -> Result<()> {
        self.work.spend(order.len() * (1 + order.len().ilog2() as usize))?;
        order.sort_by(|&first, &second| {
            let [first, second] = [first, second].map(|row| band(self.rows, row as usize, column));
            first.0.total_cmp(&second.0).then(second.1.total_cmp(&first.1))
        });
        Ok(())
    }

    /// Where sorted rows leave a gap. Neighbours stay together while they are few.
    fn starts_of_parts(&self, order: &[u32], column: usize) -> Vec<usize> {
        let (mut gaps, mut reach) = (Vec::new(), f64::NEG_INFINITY);
        for (position, &row) in order.iter().enumerate() {
            let (min, max) = band(self.rows, row as usize, column);
            if position > 0 && min > reach {
                gaps.push(position);
            }
            reach = reach.max(max);
        }
        let mut starts = vec![0];
        for (index, &gap) in gaps.iter().enumerate() {
            let next_gap = gaps.get(index + 1).copied().unwrap_or(order.len());
            if next_gap - starts[starts.len() - 1] > FEW {
                starts.push(gap);
            }
        }
        starts
    }

    fn check_apart(&mut self, order: &mut [u32], key: usize) -> Result<()> {
        let Self { rows, keys, .. } = *self;
        let meet = |first: u32, second: u32, column: usize| {
            let [first, second] = [first, second].map(|row| band(rows, row as usize, column));
            first.0 <= second.1 && second.0 <= first.1
        };
        let swept = key.checked_rem(keys);
        if let Some(column) = swept {
            self.sort(order, column)?;
        }
        for (position, &row) in order.iter().enumerate() {
            let mut compared = 0;
            let later = order[position + 1..].iter().inspect(|_| compared += 1);
            let mut near = later.take_while(|&&other| swept.is_none_or(|column| meet(row, other, column)));
            if let Some(&other) = near.find(|&&other| (0..keys).all(|column| meet(row, other, column))) {
                let (earlier, later) = (row.min(other), row.max(other));
                let message = format!("it overlaps rows[{earlier}], but no two rows may hold the same case");
                return Err(
                    Error::new("rows-overlap", &format!("rows[{later}]"), message).with("other", earlier.into())
                );
            }
            self.work.spend(compared * keys)?;
        }
        Ok(())
    }
}
