//! Common shock: accidents that strike on top of any other mortality.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, within};
use crate::numerics::Real;

/// Accidents on top of the mortality and any dependence.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Shock {
    /// The chance of at least one event in a year.
    pub probability: f64,
    pub lethality: f64,
    #[serde(default)]
    pub strikes: Strikes,
}

/// Whether an event kills each person separately or everyone together.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Strikes {
    #[default]
    Each,
    All,
}

/// A checked shock.
#[derive(Clone, Copy, Default)]
pub(crate) struct Accidents {
    /// Events a year.
    pub(super) rate: f64,
    /// The chance that an event kills any one person. One that strikes all is a rarer event that kills for certain.
    pub(super) lethality: f64,
}

impl Accidents {
    /// Faults have paths below `shock`.
    pub(crate) fn new(shock: Option<Shock>) -> Result<Self> {
        let Some(Shock { probability, lethality, strikes }) = shock else { return Ok(Self::default()) };
        if !(0.0..1.0).contains(&probability) {
            return Err(Error::out_of_range("probability", probability, "from 0 to under 1")
                .with("min", 0.0)
                .with("max", 1.0));
        }
        let (rate, lethality) = (-(-probability).ln_1p(), within("lethality", lethality, 0.0, 1.0)?);
        Ok(match strikes {
            Strikes::Each => Self { rate, lethality },
            Strikes::All => Self { rate: rate * lethality, lethality: 1.0 },
        })
    }

    pub(crate) fn happen(self) -> bool {
        self.rate * self.lethality > 0.0
    }

    /// The force of an event that kills at least one of `alive` people.
    pub(crate) fn force_on_any<R: Real>(self, alive: usize) -> R {
        let (lethality, spared) = (R::from(self.lethality), R::from(1.0) - self.lethality.into());
        (0..alive).fold(R::from(0.0), |hit, _| lethality + spared * hit) * self.rate.into()
    }

    /// The force of an event that kills a given one of `alive` people and nobody else.
    pub(super) fn force_on_only_one(self, alive: usize) -> f64 {
        self.rate * self.lethality * (1.0 - self.lethality).powi(alive as i32 - 1)
    }
}
