//! What inflation does to a fixed amount.

use serde::Deserialize;

use super::rules::MAX_COVER;
use crate::error::{Result, within};

/// An amount due in `years`, with prices rising by `inflation` a year.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct FutureAmount {
    pub amount: f64,
    pub inflation: f64,
    pub years: f64,
}

/// The amount in today's money.
pub fn real_value(future: &FutureAmount) -> Result<f64> {
    let amount = within("amount", future.amount, 0.0, MAX_COVER)?;
    let inflation = within("inflation", future.inflation, -0.5, 1.0)?;
    let years = within("years", future.years, 0.0, 200.0)?;
    Ok(amount / (1.0 + inflation).powf(years))
}
