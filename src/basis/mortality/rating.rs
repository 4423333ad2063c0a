//! An underwriter's extra mortality.

use serde::{Deserialize, Serialize};

use super::{MAX_AGE, Source};
use crate::error::{Result, above, within};

const MAX_MULTIPLIER: f64 = 1000.0;

/// Extra mortality from issue on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Rating {
    pub multiplier: f64,
    pub flat_extra: f64,
    /// Years added to the age.
    pub age_shift: f64,
}

impl Default for Rating {
    fn default() -> Self {
        Self { multiplier: 1.0, flat_extra: 0.0, age_shift: 0.0 }
    }
}

impl Rating {
    /// Faults have paths below the life.
    pub(crate) fn check(self, source: Source<'_>) -> Result<()> {
        match source {
            Source::Table(_) => within("rating.multiplier", self.multiplier, 0.0, MAX_MULTIPLIER)?,
            // A law has no closing rate, so under a multiplier of 0 the life would never end.
            Source::Law(_) => above("rating.multiplier", self.multiplier, 0.0, MAX_MULTIPLIER)?,
        };
        within("rating.flatExtra", self.flat_extra, 0.0, 1.0)?;
        within("rating.ageShift", self.age_shift, -MAX_AGE, MAX_AGE).map(drop)
    }

    /// A table's rate once rated. A closing 1 stays 1.
    pub(crate) fn applied_to(self, rate: f64) -> f64 {
        let rated = rate * self.multiplier + self.flat_extra;
        if rate == 1.0 || rated > 1.0 { 1.0 } else { rated }
    }
}
