//! The times at which chances are worked out, and how a weight on any other time is moved onto them.
//!
//! Each policy year is cut into pieces, on which a chance is taken to be the polynomial through its values at the nodes.
//! Where payments fall only on dates, those are the nodes. For independent lives with deaths spread evenly, the chances are
//! quadratic between birthdays, so three nodes are exact. Any other integral takes thirteen, and an estimate of its error.

use super::Term;
use super::birth::SECTIONS;
use super::sums::STRIDE;
use crate::contract::{Claims, Trigger};
use crate::numerics::lanes::Lanes;
use crate::valuation::rate_book::terms::Payment;

/// Chebyshev's points on a piece from 0 to 1, ends included.
const ENDS: [f64; 2] = [0.0, 1.0];
const QUADRATIC: [f64; 3] = [0.0, 0.5, 1.0];
const FINE: [f64; 13] = [
    0.0,
    0.017_037_086_855_465_858,
    0.066_987_298_107_780_68,
    0.146_446_609_406_726_24,
    0.25,
    0.370_590_477_448_739_6,
    0.5,
    0.629_409_522_551_260_4,
    0.75,
    0.853_553_390_593_273_7,
    0.933_012_701_892_219_3,
    0.982_962_913_144_534_1,
    1.0,
];
const FINE_DEGREE: usize = FINE.len() - 1;
/// The first year's pieces shrink towards issue. A copula is not smooth where the chances of death leave 0, and a life that
/// dies within hours would leave no mark on the couple's chance at any later node.
const OPENING_CUTS: [f64; 7] = [1.0 / 4096.0, 1.0 / 256.0, 1.0 / 64.0, 1.0 / 16.0, 0.125, 0.25, 0.5];

/// What a payment asks about within a year.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fineness {
    /// So many, evenly spaced. Each of 1, 2, 4 and 12 has the dates of those before it.
    Dates(usize),
    Integral,
}

impl Fineness {
    pub(super) const YEARLY: Self = Self::Dates(1);

    /// `None` for a payment that needs more than who is alive at each time.
    pub(super) fn of(payment: Payment<'_>) -> Option<Self> {
        match payment {
            Payment::Stream(stream) if stream.ends_at_next_death => None,
            Payment::Stream(stream) => Some(stream.frequency.per_year().map_or(Self::Integral, Self::Dates)),
            Payment::Claim(claim) if matches!(claim.trigger, Trigger::DeathInOrder { .. }) => None,
            Payment::Claim(claim) if claim.timing == Claims::Immediate => Some(Self::Integral),
            Payment::Claim(claim) => Some(Self::Dates(claim.periods())),
        }
    }
}

/// All that a calendar takes from a block's ages.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Shape {
    /// Of any payment.
    pub(super) last_moment: f64,
    /// Of each life, if its ages share one.
    pub(super) corners: Option<[f64; 2]>,
    /// Whether every chance is quadratic between the corners.
    pub(super) is_quadratic: bool,
}

/// The nodes of a policy year.
pub(super) struct Layout {
    /// From 0 to 1.
    pub(super) nodes: Vec<f64>,
    /// Those of one piece.
    unit: &'static [f64],
}

#[derive(Clone, Copy)]
pub(super) struct Year {
    pub(super) layout: usize,
    /// How many of the times have passed as it starts.
    pub(super) start: usize,
}

#[derive(Clone, Copy)]
pub(super) struct Time {
    pub(super) year: usize,
    /// Of that year. It is 0 only at issue.
    pub(super) part: f64,
}

pub(super) struct Calendar {
    pub(super) layouts: Vec<Layout>,
    /// Those in which anything is paid.
    pub(super) years: Vec<Year>,
    /// Every node after issue, and enough for a stride.
    pub(super) times: Vec<Time>,
    /// The same as a year's `start`, for each piece whose polynomial is not exact.
    rough_starts: Vec<usize>,
}

impl Layout {
    fn new(cuts: &[f64], unit: &'static [f64]) -> Self {
        let mut nodes = Vec::with_capacity(cuts.len() * unit.len());
        for ends in cuts.windows(2) {
            unit[..unit.len() - 1].iter().for_each(|part| nodes.push(ends[0] + part * (ends[1] - ends[0])));
        }
        nodes.push(1.0);
        Self { nodes, unit }
    }

    fn for_year(fineness: Fineness, shape: Shape, is_opening: bool) -> Self {
        if fineness == Fineness::YEARLY {
            return Self { nodes: ENDS.into(), unit: &ENDS };
        }
        let unit: &[f64] = if shape.is_quadratic { &QUADRATIC } else { &FINE };
        let mut cuts = [&ENDS[..], shape.corners.as_ref().map_or(&[], |corners| corners)].concat();
        cuts.extend(OPENING_CUTS.iter().filter(|_| is_opening));
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        match fineness {
            Fineness::Dates(count)
                if !shape.is_quadratic || shape.corners.is_none() || count <= 2 * (cuts.len() - 1) =>
            {
                Self::new(&(0..=count).map(|date| date as f64 / count as f64).collect::<Vec<_>>(), &ENDS)
            }
            _ => Self::new(&cuts, unit),
        }
    }

    fn degree(&self) -> usize {
        self.unit.len() - 1
    }

    pub(super) fn is_rough(&self) -> bool {
        self.degree() == FINE_DEGREE
    }

    /// Where each piece starts and ends.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (f64, f64)> {
        self.nodes.windows(self.unit.len()).step_by(self.degree()).map(|piece| (piece[0], piece[piece.len() - 1]))
    }

    /// Adds to the nodes' `weights` what amounts to `weight` on the chance at `time`, by the barycentric formula.
    pub(super) fn spread(&self, time: f64, weight: f64, weights: &mut [f64]) {
        let (degree, after) = (self.degree(), self.nodes.partition_point(|&node| node <= time).max(1));
        let first = (after - 1).min(self.nodes.len() - 2) / degree * degree;
        let part = (time - self.nodes[first]) / (self.nodes[first + degree] - self.nodes[first]);
        if let Some(node) = self.unit.iter().position(|&node| node == part) {
            return weights[first + node] += weight;
        }
        let mut shares = [0.0; FINE.len()];
        for (index, (share, node)) in shares.iter_mut().zip(self.unit).enumerate() {
            *share = alternating(index, degree) / (part - node);
        }
        let scale = weight / shares.iter().sum::<f64>();
        weights[first..=first + degree].iter_mut().zip(shares).for_each(|(sum, share)| *sum += scale * share);
    }
}

/// 1, −1, 1, …, and half of that at both ends.
fn alternating(node: usize, degree: usize) -> f64 {
    (if node.is_multiple_of(2) { 1.0 } else { -1.0 }) * if node == 0 || node == degree { 0.5 } else { 1.0 }
}

impl Calendar {
    pub(super) fn new(terms: &[Term<'_>], shape: Shape) -> Self {
        let mut finest = vec![Fineness::YEARLY; shape.last_moment as usize + 1];
        for &payment in terms.iter().flat_map(|term| &term.payments) {
            let Some(own) = Fineness::of(payment).filter(|&own| own != Fineness::YEARLY) else { continue };
            let years = finest.iter_mut().take(payment.schedule().until()).skip(payment.schedule().from());
            years.for_each(|finest| *finest = own.max(*finest));
        }
        let (years, times) = (Vec::with_capacity(finest.len()), Vec::with_capacity(finest.len()));
        let (mut calendar, mut last) = (Self { layouts: Vec::new(), years, times, rough_starts: Vec::new() }, None);
        for (year, fineness) in finest.into_iter().enumerate() {
            let is_opening = year == 0 && !shape.is_quadratic && fineness == Fineness::Integral;
            if last.replace((fineness, is_opening)) != Some((fineness, is_opening)) {
                calendar.layouts.push(Layout::for_year(fineness, shape, is_opening));
            }
            let (layout, start) = (&calendar.layouts[calendar.layouts.len() - 1], calendar.times.len());
            calendar.years.push(Year { layout: calendar.layouts.len() - 1, start });
            if (year as f64) < shape.last_moment {
                layout.nodes[1..].iter().for_each(|&part| calendar.times.push(Time { year, part }));
            }
            if layout.is_rough() {
                calendar.rough_starts.extend((start..calendar.times.len()).step_by(FINE_DEGREE));
            }
        }
        while calendar.times.len() < STRIDE {
            calendar.times.push(Time { year: calendar.times.last().map_or(0, |time| time.year + 1), part: 1.0 });
        }
        calendar
    }

    /// For a copula from birth: issue and then the times, once for each section.
    pub(super) fn in_sections(self) -> Self {
        let section = [&[Time { year: 0, part: 0.0 }][..], &self.times].concat();
        let (length, once) = (section.len(), &self.rough_starts);
        let starts = |index: usize| once.iter().map(move |start| index * length + 1 + start);
        Self {
            rough_starts: (0..SECTIONS.len()).flat_map(starts).collect(),
            times: section.repeat(SECTIONS.len()),
            ..self
        }
    }

    pub(super) fn is_exact(&self) -> bool {
        self.rough_starts.is_empty()
    }

    /// The length of a sheet of roughness, whose times are the pieces.
    pub(super) fn rough_pieces(&self) -> usize {
        self.rough_starts.len().max(STRIDE)
    }

    /// The piece whose roughness bounds the error of a weight on `time`, if that is one of its inner nodes.
    pub(super) fn rough_piece_of(&self, time: usize) -> Option<usize> {
        let piece = self.rough_starts.partition_point(|&start| start <= time).checked_sub(1)?;
        (time + 1 < self.rough_starts[piece] + FINE_DEGREE).then_some(piece)
    }

    /// Writes the size of each polynomial's last two Chebyshev terms. What it misses is smaller.
    #[inline(never)]
    pub(super) fn measure_roughness(&self, sheet: &[Lanes], roughness: &mut Vec<Lanes>) {
        if self.is_exact() {
            return;
        }
        let lanes = sheet.chunks_exact(self.times.len());
        roughness.resize(lanes.len() * self.rough_pieces(), Lanes::ZERO);
        for (chances, roughness) in lanes.zip(roughness.chunks_exact_mut(self.rough_pieces())) {
            for (&start, roughness) in self.rough_starts.iter().zip(roughness) {
                let opening = start.checked_sub(1).map_or(Lanes::ZERO, |before| chances[before]);
                let (mut last, mut before) = (0.5 * opening, opening);
                for (node, &chance) in (1..).zip(&chances[start..start + FINE_DEGREE]) {
                    let term = alternating(node, FINE_DEGREE) * chance;
                    (last, before) = (last + term, before + (2.0 - 4.0 * FINE[node]) * term);
                }
                *roughness = (last.abs() + before.abs()) * (1.0 / FINE_DEGREE as f64);
            }
        }
    }
}
