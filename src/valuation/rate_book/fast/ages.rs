//! One life's ages, in blocks that are worked on together.

use std::borrow::Cow;

use super::MOST_YEARS;
use super::calendar::Fineness;
use crate::basis::mortality::{FractionalAges, Source, Survival};
use crate::contract::{Growth, Horizon};
use crate::numerics::larger;
use crate::request::{CheckedRequest, Insured};

/// Few enough for the processor's cache.
const BLOCK: usize = 100;
/// Corners are rounded to 2⁻⁴⁴ of a year, since 20.1 and 21.1 do not have quite the same fraction.
const CORNERS_A_YEAR: f64 = 17_592_186_044_416.0;

pub(super) struct Axis<'a> {
    request: &'a CheckedRequest<'a>,
    /// The life's index and its ages. `None` stands for nobody, with one age.
    life: Option<(usize, &'a [f64])>,
    /// The places of the ages, in the order in which they are worked on.
    order: Vec<usize>,
    fineness: Fineness,
}

pub(super) struct Ages<'a> {
    /// On the axis, which has `of_axis` in all.
    pub(super) places: &'a [usize],
    pub(super) of_axis: usize,
    /// For a copula from birth, the life's index.
    pub(super) from_birth: Option<usize>,
    pub(super) courses: Vec<Course<'a>>,
    /// How far into each policy year the force may jump, if that is the same for all.
    pub(super) corner: Option<f64>,
    /// Whether survival falls in a straight line between corners.
    pub(super) is_linear: bool,
}

/// Where an age's survival comes from.
pub(super) enum Course<'a> {
    /// A whole age on a table, with deaths spread evenly over each year: its rated chance of death in each.
    Rates(Cow<'a, [f64]>),
    /// With the hazard before issue, if a copula runs from birth.
    Any(Survival, f64),
    Refused,
}

/// How far a block's ages can be followed.
pub(super) struct Span {
    /// For each age, when its rates run out. Empty if all reach the last moment.
    pub(super) known: Vec<f64>,
    /// For a lifelong contract, when all are dead or unknown.
    pub(super) end: f64,
}

impl<'a> Axis<'a> {
    pub(super) fn new(request: &'a CheckedRequest<'a>, life: Option<(usize, &'a [f64])>, fineness: Fineness) -> Self {
        let mut order: Vec<usize> = (0..life.map_or(1, |(_, ages)| ages.len())).collect();
        let axis = Self { request, life, order: Vec::new(), fineness };
        if fineness == Fineness::Integral {
            order.sort_by_key(|&place| axis.corner(place).to_bits());
        }
        Self { order, ..axis }
    }

    pub(super) fn len(&self) -> usize {
        self.order.len()
    }

    fn corner(&self, place: usize) -> f64 {
        let Some((life, ages)) = self.life else { return 0.0 };
        let Insured { source, rating } = &self.request.lives[life];
        (source.corner(ages[place] + rating.age_shift) * CORNERS_A_YEAR).round() / CORNERS_A_YEAR
    }

    /// The places of each block. An integral is split at the corners, so under one a block's ages share theirs.
    pub(super) fn blocks(&self) -> impl Iterator<Item = &[usize]> {
        let alike = |&one: &usize, &other: &usize| self.corner(one) == self.corner(other);
        let is_split = self.fineness == Fineness::Integral;
        self.order.chunk_by(move |one, other| !is_split || alike(one, other)).flat_map(|run| run.chunks(BLOCK))
    }

    pub(super) fn ages(&'a self, places: &'a [usize]) -> Ages<'a> {
        let of_axis = self.len();
        let Some((life, ages)) = self.life else {
            let courses = vec![Course::Rates(Cow::Borrowed(&[1.0]))];
            return Ages { places, of_axis, from_birth: None, courses, corner: Some(0.0), is_linear: true };
        };
        let Insured { ref source, rating } = self.request.lives[life];
        let is_even = self.request.basis.fractional_ages == FractionalAges::Udd;
        let is_yearly = self.fineness == Fineness::YEARLY;
        let from_birth = self.request.basis.link.is_from_birth().then_some(life);
        let course = |&place: &usize| {
            if let (Source::Table(table), Ok(rated)) = (source, source.rated_age(ages[place], rating))
                && (is_even || is_yearly)
                && from_birth.is_none()
                && rated == rated.floor()
            {
                return Course::Rates(table.rated_from(rated as usize, rating));
            }
            self.request
                .life(life, ages[place])
                .map_or(Course::Refused, |(survival, before)| Course::Any(survival, before))
        };
        let corner = self.corner(places[0]);
        Ages {
            places,
            of_axis,
            from_birth,
            courses: places.iter().map(course).collect(),
            corner: (is_yearly || places.iter().all(|&place| self.corner(place) == corner)).then_some(corner),
            is_linear: is_even && matches!(source, Source::Table(_)),
        }
    }
}

impl Ages<'_> {
    /// `growth` is given for a lifelong contract.
    pub(super) fn span(&self, last_moment: f64, growth: Option<Growth>) -> Span {
        let mut span = Span { known: Vec::new(), end: 0.0 };
        for (index, course) in self.courses.iter().enumerate() {
            let (end, is_dead_then) = match course {
                Course::Rates(rates) if rates.len() as f64 >= last_moment => continue,
                Course::Rates(rates) => match rates.iter().position(|&rate| rate == 1.0) {
                    Some(year) => (year as f64 + 1.0, true),
                    None => (rates.len() as f64, false),
                },
                Course::Any(life, _) => match growth.map_or(life.end, |growth| Horizon::of_one(life, growth)) {
                    end if end.is_finite() => (end, true),
                    _ => (life.known_until, false),
                },
                Course::Refused => (-1.0, false),
            };
            let followed = if end < MOST_YEARS as f64 { end } else { MOST_YEARS as f64 };
            span.end = larger(span.end, followed);
            if followed < last_moment && !(is_dead_then && followed == end) {
                span.known.resize(self.courses.len(), f64::INFINITY);
                span.known[index] = followed;
            }
        }
        span
    }
}
