//! Couples' lifetimes as they were observed.

use serde::{Deserialize, Serialize};

use super::too_few;
use crate::error::{Error, Result, within};

pub(crate) const MAX_COUPLES: usize = 200_000;
pub(crate) const OLDEST: f64 = 130.0;
const FEWEST_DEATHS: usize = 5;

/// Couples in which both were alive when observation began. Entry i of every list belongs to couple i.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CouplesData {
    pub male: Lifetimes,
    pub female: Lifetimes,
}

/// One partner of each couple.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Lifetimes {
    /// The exact age when observation began: the left truncation.
    pub entry_age: Vec<f64>,
    /// The exact age at death, or else when observation ended: the right censoring.
    pub exit_age: Vec<f64>,
    pub died: Vec<bool>,
}

impl CouplesData {
    pub(crate) fn len(&self) -> usize {
        self.male.entry_age.len()
    }

    pub(super) fn check(&self) -> Result<()> {
        if self.len() > MAX_COUPLES {
            return Err(Error::too_large("male.entryAge", self.len() as f64, MAX_COUPLES as f64, "couples"));
        }
        self.male.check(self.len()).map_err(|fault| fault.under("male"))?;
        self.female.check(self.len()).map_err(|fault| fault.under("female"))
    }
}

impl Lifetimes {
    fn check(&self, couples: usize) -> Result<()> {
        let lengths = [("entryAge", self.entry_age.len()), ("exitAge", self.exit_age.len()), ("died", self.died.len())];
        if let Some((field, length)) = lengths.into_iter().find(|(_, length)| *length != couples) {
            return Err(Error::wrong_length(field, length, couples));
        }
        for (index, (&entry, &exit)) in self.entry_age.iter().zip(&self.exit_age).enumerate() {
            within("", entry, 0.0, OLDEST).map_err(|fault| fault.at(index).under("entryAge"))?;
            within("", exit, entry, OLDEST).map_err(|fault| fault.at(index).under("exitAge"))?;
        }
        match self.deaths() {
            deaths @ ..FEWEST_DEATHS => Err(too_few("died", deaths as f64, FEWEST_DEATHS as f64, "deaths")),
            _ => Ok(()),
        }
    }

    pub(super) fn deaths(&self) -> usize {
        self.died.iter().filter(|&&died| died).count()
    }
}
