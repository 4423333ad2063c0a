//! Interest and inflation together: what an indexed amount is worth.

use serde::{Deserialize, Serialize};

use super::discount::{Discount, Interest};
use crate::error::{Result, within};

/// How amounts follow inflation from issue.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Indexation {
    #[default]
    None,
    Yearly,
    Continuous,
}

/// Checked interest and inflation.
pub(crate) struct Economy {
    pub(crate) discount: Discount,
    /// ln(1 + π).
    inflation: f64,
}

/// The force of a yearly rate of inflation.
pub(super) fn checked_inflation(inflation: f64) -> Result<f64> {
    Ok(within("inflation", inflation, -0.5, 1.0)?.ln_1p())
}

impl Economy {
    /// Faults have paths below `basis`.
    pub(crate) fn new(interest: &Interest, inflation: f64) -> Result<Self> {
        let discount = Discount::new(interest).map_err(|fault| fault.under("interest"))?;
        Ok(Self { discount, inflation: checked_inflation(inflation)? })
    }

    /// The logarithm of the index for an amount that arises in `year` (whole years from issue) and is paid at `time`.
    fn ln_index(&self, indexation: Indexation, year: usize, time: f64) -> f64 {
        match indexation {
            Indexation::None => 0.0,
            Indexation::Yearly => self.inflation * year as f64,
            Indexation::Continuous => self.inflation * time,
        }
    }

    /// The value at `origin` of an indexed 1 that arises in `year` and is paid at `time`.
    pub(crate) fn value(&self, indexation: Indexation, year: usize, time: f64, origin: f64) -> f64 {
        (self.ln_index(indexation, year, time) + self.discount.ln_value(origin, time)).exp()
    }

    /// The force at which [`Self::value`] grows within the policy year `year`.
    pub(crate) fn drift(&self, indexation: Indexation, year: usize) -> f64 {
        self.ln_index(indexation, 0, 1.0) - self.discount.force(year)
    }

    /// The force at which the index grows from one policy year to the next.
    pub(crate) fn index_growth(&self, indexation: Indexation) -> f64 {
        self.ln_index(indexation, 1, 1.0)
    }

    /// For amounts as they are paid.
    pub(crate) fn undiscounted(&self) -> Self {
        Self { discount: Discount::Flat(0.0), inflation: self.inflation }
    }
}
