//! De Moivre's law.

use serde::{Deserialize, Serialize};

use super::MAX_AGE;
use super::law::Law;
use super::survival::Hazard;
use crate::error::{Result, above};

/// Deaths spread evenly up to age ω.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct DeMoivre {
    pub omega: f64,
}

impl Law for DeMoivre {
    fn check_parameters(&self) -> Result<()> {
        above("omega", self.omega, 0.0, MAX_AGE).map(drop)
    }

    fn tag_and_parameters(&self) -> (u8, Vec<f64>) {
        let Self { omega } = *self;
        (2, vec![omega])
    }

    fn limiting_age(&self) -> f64 {
        self.omega
    }

    fn life(&self, age: f64, multiplier: f64, flat_extra: f64) -> Box<dyn Hazard> {
        Box::new(Life { years_left: self.omega - age, multiplier, flat_extra })
    }
}

struct Life {
    years_left: f64,
    multiplier: f64,
    flat_extra: f64,
}

impl Hazard for Life {
    fn hazard(&self, time: f64) -> f64 {
        self.flat_extra * time - self.multiplier * (-time / self.years_left).ln_1p()
    }

    fn force(&self, time: f64) -> f64 {
        self.flat_extra + self.multiplier / (self.years_left - time)
    }

    #[cfg(feature = "analysis")]
    fn cost_of_inverse(&self) -> f64 {
        if self.flat_extra == 0.0 { 40.0 } else { 1500.0 }
    }

    #[cfg(feature = "analysis")]
    fn time_at(&self, hazard: f64) -> f64 {
        if self.flat_extra == 0.0 {
            return -self.years_left * (-hazard / self.multiplier).exp_m1();
        }
        crate::numerics::bisect(0.0, self.years_left, |time| self.hazard(time) >= hazard)
    }

    fn closing_power(&self) -> f64 {
        self.multiplier
    }

    fn corner_in(&self, _: f64) -> Option<f64> {
        Some(self.years_left)
    }
}
