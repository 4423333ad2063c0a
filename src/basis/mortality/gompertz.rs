//! Gompertz's law, which is Makeham's without the constant.

use serde::{Deserialize, Serialize};

use super::Makeham;
use super::law::Law;
use super::survival::Hazard;
use crate::error::Result;

/// Force of mortality b·c^x.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Gompertz {
    pub b: f64,
    pub c: f64,
}

impl Gompertz {
    fn as_makeham(&self) -> Makeham {
        Makeham { a: 0.0, b: self.b, c: self.c }
    }
}

impl Law for Gompertz {
    fn check_parameters(&self) -> Result<()> {
        self.as_makeham().check_parameters()
    }

    fn tag_and_parameters(&self) -> (u8, Vec<f64>) {
        let Self { b, c } = *self;
        (3, vec![b, c])
    }

    fn life(&self, age: f64, multiplier: f64, flat_extra: f64) -> Box<dyn Hazard> {
        self.as_makeham().life(age, multiplier, flat_extra)
    }
}
