//! Weibull's law.

use serde::{Deserialize, Serialize};

use super::law::Law;
use super::survival::Hazard;
use crate::error::{Result, within};

/// Survival from birth to age x is exp(−(x/scale)^shape).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Weibull {
    pub shape: f64,
    pub scale: f64,
}

impl Weibull {
    pub fn new(shape: f64, scale: f64) -> Self {
        Self { shape, scale }
    }
}

impl Law for Weibull {
    fn check_parameters(&self) -> Result<()> {
        // Below this shape, so many die in the first instant after birth that no integral could find them.
        within("shape", self.shape, 0.1, 100.0)?;
        within("scale", self.scale, 1.0, 10_000.0).map(drop)
    }

    fn tag_and_parameters(&self) -> (u8, Vec<f64>) {
        let Self { shape, scale } = *self;
        (7, vec![shape, scale])
    }

    fn life(&self, age: f64, multiplier: f64, flat_extra: f64) -> Box<dyn Hazard> {
        let Self { shape, scale } = *self;
        Box::new(Life { shape, scale, age, hazard_to_issue: (age / scale).powf(shape), multiplier, flat_extra })
    }
}

struct Life {
    shape: f64,
    scale: f64,
    age: f64,
    /// Unrated, from birth.
    hazard_to_issue: f64,
    multiplier: f64,
    flat_extra: f64,
}

impl Hazard for Life {
    fn hazard(&self, time: f64) -> f64 {
        // Soon after issue, the difference of two hazards from birth would lose its digits.
        let unrated = if time < self.age {
            self.hazard_to_issue * (self.shape * (time / self.age).ln_1p()).exp_m1()
        } else {
            ((self.age + time) / self.scale).powf(self.shape) - self.hazard_to_issue
        };
        self.multiplier * unrated + self.flat_extra * time
    }

    fn force(&self, time: f64) -> f64 {
        // With a shape below 1, the force is infinite at birth itself.
        let age = (self.age + time).max(1e-200);
        self.multiplier * self.shape / self.scale * (age / self.scale).powf(self.shape - 1.0) + self.flat_extra
    }

    #[cfg(feature = "analysis")]
    fn cost_of_inverse(&self) -> f64 {
        if self.flat_extra == 0.0 { 80.0 } else { 3000.0 }
    }

    #[cfg(feature = "analysis")]
    fn time_at(&self, hazard: f64) -> f64 {
        let unrated = hazard / self.multiplier;
        let without_extra = if unrated < self.hazard_to_issue {
            self.age * ((unrated / self.hazard_to_issue).ln_1p() / self.shape).exp_m1()
        } else {
            self.scale * (self.hazard_to_issue + unrated).powf(1.0 / self.shape) - self.age
        };
        if self.flat_extra == 0.0 {
            return without_extra;
        }
        crate::numerics::bisect(0.0, without_extra.min(hazard / self.flat_extra), |time| self.hazard(time) >= hazard)
    }
}
