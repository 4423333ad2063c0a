//! How far a contract must be followed.

use super::Contract;
use crate::basis::economy::Economy;
use crate::basis::mortality::Survival;
use crate::dependence::{Group, MAX_LIVES, Weights, members};

/// A law never ends, so it is followed until survival, with any growth in value, is below e to minus this.
const DEPTH: f64 = 60.0;
/// Reserves are conditional on reaching that depth, and need as many digits again after it.
#[cfg(feature = "analysis")]
const DEEPER: f64 = 85.0;
/// A law that outlasts this is followed only until discounting has made the rest worthless.
const LONG_LIFE: f64 = 300.0;
const LONGEST: f64 = 5000.0;

/// Two bounds on how much the logarithm of any amount's value can grow in t years.
#[derive(Clone, Copy, Default)]
pub(crate) struct Growth {
    /// `fastest`·t.
    pub(super) fastest: f64,
    /// `lasting`·t + `passing`, which is tighter where a dip in interest or a step of growth comes to an end.
    pub(super) lasting: f64,
    pub(super) passing: f64,
}

/// When each life can be taken for dead; infinite if its rates run out first.
pub(crate) struct Horizon(pub(crate) [f64; MAX_LIVES]);

impl Horizon {
    #[cfg(any(feature = "catalogue", feature = "household"))]
    pub(crate) const ENDLESS: Self = Self([f64::INFINITY; MAX_LIVES]);

    pub(crate) fn new(group: &Group, growth: Growth) -> Self {
        Self::at_depth(group, growth, DEPTH)
    }

    #[cfg(feature = "analysis")]
    pub(crate) fn deeper(group: &Group, growth: Growth) -> Self {
        Self::at_depth(group, growth, DEEPER)
    }

    fn at_depth(group: &Group, growth: Growth, depth: f64) -> Self {
        let mut ends = [0.0; MAX_LIVES];
        for (index, life) in group.lives.iter().enumerate() {
            // Widowhood may slow a life down to this share of its own force.
            ends[index] = end_of(life, group.link.widowed(index).min(1.0), growth, depth);
        }
        Self(ends)
    }

    /// When a life that keeps its own force can be taken for dead.
    pub(crate) fn of_one(life: &Survival, growth: Growth) -> f64 {
        end_of(life, 1.0, growth, DEPTH)
    }

    pub(crate) fn of_life(&self, life: usize) -> f64 {
        self.0[life]
    }

    /// When none of the sets that are paid can still be alive. The empty set never ends.
    pub(crate) fn of(&self, sets: &Weights) -> f64 {
        sets.paid().map(|set| members(set).map(|life| self.0[life]).fold(f64::INFINITY, f64::min)).fold(0.0, f64::max)
    }
}

fn end_of(life: &Survival, share: f64, growth: Growth, depth: f64) -> f64 {
    let stretch = depth / DEPTH;
    let tries = [
        (depth, growth.fastest.max(0.0), LONG_LIFE),
        (depth, growth.fastest, LONGEST),
        (depth + growth.passing, growth.lasting, LONGEST),
    ];
    let mut ends = tries.into_iter().map(|(depth, growth, limit)| life.fades_at(share, depth, growth, limit * stretch));
    ends.find(|end| end.is_finite()).unwrap_or(f64::INFINITY)
}

impl Contract {
    pub(crate) fn growth(&self, economy: &Economy) -> Growth {
        let (mut fastest, mut lasting, mut passing) = (f64::NEG_INFINITY, f64::NEG_INFINITY, 0.0_f64);
        let streams = self.streams().map(|stream| (stream.indexation, &stream.schedule));
        for (indexation, schedule) in streams.chain(self.claims().map(|claim| (claim.indexation, &claim.schedule))) {
            let (index, own) = (economy.index_growth(indexation), schedule.growth());
            fastest = fastest.max(index + own.fastest);
            lasting = lasting.max(index + own.lasting);
            passing = passing.max(own.passing);
        }
        let (final_force, shortfall) = economy.discount.long_run();
        Growth {
            fastest: fastest - economy.discount.lowest_force(),
            lasting: lasting - final_force,
            passing: passing + shortfall,
        }
    }

    /// The last moment at which anything can fall due.
    pub(crate) fn last_moment(&self, horizon: &Horizon) -> f64 {
        let streams = self.streams().map(|stream| stream.last_date().min(horizon.of(&stream.amounts)));
        let claims = self.claims().map(|claim| claim.last_date().min(horizon.of(claim.trigger.exposed())));
        streams.chain(claims).fold(0.0, f64::max)
    }
}
