//! Makeham's law.

use serde::{Deserialize, Serialize};

use super::law::Law;
use super::survival::Hazard;
use crate::error::{Result, above, within};
use crate::numerics::integral_of_exp;

/// Force of mortality a + b·c^x.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Makeham {
    pub a: f64,
    pub b: f64,
    pub c: f64,
}

impl Law for Makeham {
    fn check_parameters(&self) -> Result<()> {
        above("b", self.b, 0.0, 10.0)?;
        above("c", self.c, 1.0, 10.0)?;
        within("a", self.a, -self.b, 10.0).map(drop)
    }

    fn tag_and_parameters(&self) -> (u8, Vec<f64>) {
        let Self { a, b, c } = *self;
        (4, vec![a, b, c])
    }

    fn life(&self, age: f64, multiplier: f64, flat_extra: f64) -> Box<dyn Hazard> {
        Box::new(Life {
            accident: self.a * multiplier + flat_extra,
            ageing: self.b * multiplier * self.c.powf(age),
            growth: self.c.ln(),
        })
    }
}

/// The force at time t is `accident` + `ageing`·e^(`growth`·t).
struct Life {
    accident: f64,
    ageing: f64,
    growth: f64,
}

impl Hazard for Life {
    fn hazard(&self, time: f64) -> f64 {
        (self.accident * time + self.ageing * integral_of_exp(self.growth, time)).max(0.0)
    }

    fn force(&self, time: f64) -> f64 {
        (self.accident + self.ageing * (self.growth * time).exp()).max(0.0)
    }

    #[cfg(feature = "analysis")]
    fn cost_of_inverse(&self) -> f64 {
        if self.accident == 0.0 { 40.0 } else { 250.0 }
    }

    #[cfg(feature = "analysis")]
    fn time_at(&self, hazard: f64) -> f64 {
        let mut time = (hazard * self.growth / self.ageing).ln_1p() / self.growth;
        if self.accident != 0.0 && time > 0.0 && time.is_finite() {
            // The hazard is convex, so Newton's steps converge from anywhere.
            for _ in 0..100 {
                let step = (self.hazard(time) - hazard) / self.force(time);
                time -= step;
                if step.abs() <= 1e-12 * time {
                    break;
                }
            }
        }
        time
    }
}
