//! How far a contract must be followed.

use super::Contract;
use crate::basis::economy::Economy;
use crate::dependence::{Group, MAX_LIVES, Weights, members};

/// A law never ends, so it is followed until survival, with any growth in value, is below e to minus this.
const DEPTH: f64 = 60.0;
/// Reserves are conditional on reaching that depth, and need as many digits again after it.
#[cfg(feature = "analysis")]
const DEEPER: f64 = 85.0;
/// A law that outlasts this is followed only until discounting has made the rest worthless.
const LONG_LIFE: f64 = 300.0;
const LONGEST: f64 = 5000.0;

/// When each life can be taken for dead; infinite if its rates run out first.
pub(crate) struct Horizon([f64; MAX_LIVES]);

impl Horizon {
    #[cfg(feature = "catalogue")]
    pub(crate) const ENDLESS: Self = Self([f64::INFINITY; MAX_LIVES]);

    pub(crate) fn new(group: &Group, growth: f64) -> Self {
        Self::at_depth(group, growth, DEPTH)
    }

    #[cfg(feature = "analysis")]
    pub(crate) fn deeper(group: &Group, growth: f64) -> Self {
        Self::at_depth(group, growth, DEEPER)
    }

    fn at_depth(group: &Group, growth: f64, depth: f64) -> Self {
        let mut ends = [0.0; MAX_LIVES];
        for (index, life) in group.lives.iter().enumerate() {
            // Widowhood may slow a life down to this share of its own force.
            let share = group.link.widowed(index).min(1.0);
            let stretch = depth / DEPTH;
            ends[index] = life.fades_at(share, depth, growth.max(0.0), LONG_LIFE * stretch);
            if ends[index].is_infinite() {
                ends[index] = life.fades_at(share, depth, growth, LONGEST * stretch);
            }
        }
        Self(ends)
    }

    pub(crate) fn of_life(&self, life: usize) -> f64 {
        self.0[life]
    }

    /// When none of the sets that are paid can still be alive. The empty set never ends.
    pub(crate) fn of(&self, sets: &Weights) -> f64 {
        sets.paid().map(|set| members(set).map(|life| self.0[life]).fold(f64::INFINITY, f64::min)).fold(0.0, f64::max)
    }
}

impl Contract {
    /// The fastest that any amount's value grows over the years, as a force.
    pub(crate) fn growth(&self, economy: &Economy) -> f64 {
        let streams = self.streams().map(|stream| economy.index_growth(stream.indexation) + stream.schedule.growth());
        let claims = self.claims().map(|claim| economy.index_growth(claim.indexation) + claim.schedule.growth());
        streams.chain(claims).fold(f64::NEG_INFINITY, f64::max) - economy.discount.lowest_force()
    }

    /// The last moment at which anything can fall due.
    pub(crate) fn last_moment(&self, horizon: &Horizon) -> f64 {
        let streams = self.streams().map(|stream| stream.last_date().min(horizon.of(&stream.amounts)));
        let claims = self.claims().map(|claim| claim.last_date().min(horizon.of(claim.trigger.exposed())));
        streams.chain(claims).fold(0.0, f64::max)
    }
}
