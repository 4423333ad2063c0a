//! The joint distribution of the insured lifetimes.

use super::grid::Grid;
use super::{Accidents, Link};
use crate::basis::mortality::Survival;
use crate::error::{Error, Result};

const MIN_REACH: f64 = 1e-6;

pub(crate) struct Group {
    pub(crate) lives: Vec<Survival>,
    pub(crate) link: Link,
    pub(crate) accidents: Accidents,
    /// Each life's hazard from birth to issue, for a copula on ages at death; otherwise 0.
    pub(super) hazards_before: Vec<f64>,
    /// The chance that all reach issue, which conditions such a copula; otherwise 1.
    pub(crate) reach: f64,
}

impl Group {
    pub(crate) fn new(
        lives: Vec<Survival>,
        hazards_before: Vec<f64>,
        link: Link,
        accidents: Accidents,
    ) -> Result<Self> {
        let mut group = Self { lives, link, accidents, hazards_before, reach: 1.0 };
        if link.is_from_birth() {
            let reach = Grid::precise(&group).chance_of_reaching_issue();
            if reach < MIN_REACH {
                let message = format!(
                    "from birth, the chance that all reach their ages is {:.1e}, but it must be at least {MIN_REACH:e}",
                    reach.max(0.0)
                );
                return Err(Error::new("too-rare", "basis.dependence.from", message)
                    .with("value", reach.max(0.0))
                    .with("min", MIN_REACH));
            }
            group.reach = reach;
        }
        Ok(group)
    }

    /// When the first table that does not close runs out; otherwise infinite.
    pub(crate) fn known_until(&self) -> f64 {
        self.lives.iter().map(|life| life.known_until).fold(f64::INFINITY, f64::min)
    }

    /// The end of a life whose density of death can grow without bound as it nears.
    pub(crate) fn pole(&self, life: usize) -> Option<f64> {
        let curve = &self.lives[life];
        (curve.closing_power() * self.link.widowed(life).min(1.0) < 1.0).then_some(curve.end)
    }

    pub(crate) fn size(&self) -> usize {
        self.lives.len()
    }
}
