//! The insurer's costs.

use serde::{Deserialize, Serialize};

use crate::error::{Result, amount, within};

/// The most of a premium that one year's expenses may take. A first year's commission can exceed the premium.
const MAX_COMMISSION: f64 = 10.0;

/// The insurer's costs in the first policy year and in each later one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Expenses {
    #[serde(default)]
    pub first_year: YearExpenses,
    #[serde(default)]
    pub renewal: YearExpenses,
}

/// One policy year's costs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct YearExpenses {
    #[serde(default)]
    pub fixed: f64,
    #[serde(default)]
    pub of_sum_assured: f64,
    #[serde(default)]
    pub of_premium: f64,
}

impl Expenses {
    /// Faults have paths below `expenses`.
    pub(crate) fn checked(self) -> Result<Self> {
        self.first_year.check().map_err(|fault| fault.under("firstYear"))?;
        self.renewal.check().map_err(|fault| fault.under("renewal"))?;
        Ok(self)
    }
}

impl YearExpenses {
    fn check(self) -> Result<()> {
        let Self { fixed, of_sum_assured, of_premium } = self;
        amount("fixed", fixed)?;
        within("ofSumAssured", of_sum_assured, 0.0, 1.0)?;
        within("ofPremium", of_premium, 0.0, MAX_COMMISSION).map(drop)
    }

    /// The part that does not depend on the premium.
    pub(crate) fn per_policy(self, sum_assured: f64) -> f64 {
        self.fixed + self.of_sum_assured * sum_assured
    }
}
