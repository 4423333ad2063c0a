//! Interest in its usual forms, for showing.

use serde::{Deserialize, Serialize};

use super::discount::{Discount, Interest, MAX_CURVE_YEARS, checked_force};
use super::economy::checked_inflation;
use crate::error::{Result, within};

/// Yearly effective interest and inflation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct InterestAndInflation {
    pub interest: f64,
    #[serde(default)]
    pub inflation: f64,
}

/// Nominal and real interest, by Fisher's equation 1 + i = (1 + r)(1 + π).
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InterestRates {
    /// i.
    pub nominal: f64,
    /// π.
    pub inflation: f64,
    /// δ = ln(1 + i).
    pub nominal_force: f64,
    /// r.
    pub real: f64,
    /// ln(1 + r).
    pub real_force: f64,
    /// ln(1 + π).
    pub inflation_force: f64,
    /// d = i / (1 + i).
    pub discount: f64,
}

/// Nominal and real interest and their forces.
pub fn interest_rates(given: InterestAndInflation) -> Result<InterestRates> {
    let InterestAndInflation { interest, inflation } = given;
    let nominal_force = checked_force("interest", interest)?;
    let inflation_force = checked_inflation(inflation)?;
    let real = (interest - inflation) / (1.0 + inflation);
    Ok(InterestRates {
        nominal: interest,
        inflation,
        nominal_force,
        real,
        real_force: real.ln_1p(),
        inflation_force,
        discount: interest / (1.0 + interest),
    })
}

/// A rate or a curve, year by year.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InterestByYear {
    pub years: Vec<InterestYear>,
}

/// Rates are yearly effective.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct InterestYear {
    /// The policy year, from 1.
    pub year: u32,
    /// The value at issue of 1 due at the year's end.
    pub discount: f64,
    /// The yield from issue to then.
    pub spot: f64,
    /// The year's own rate.
    pub rate: f64,
}

/// The discount factor, spot rate and own rate of each policy year from 1 to `years`.
pub fn interest_by_year(interest: &Interest, years: u32) -> Result<InterestByYear> {
    let discount = Discount::new(interest).map_err(|fault| fault.under("interest"))?;
    within("years", years.into(), 1.0, MAX_CURVE_YEARS as f64)?;
    let row = |year: u32| {
        let end = f64::from(year);
        let row = InterestYear {
            year,
            discount: discount.value(0.0, end),
            spot: (-discount.ln_value(0.0, end) / end).exp_m1(),
            rate: discount.force(year as usize - 1).exp_m1(),
        };
        // A plot of a curve that is too low helps to mend it, so only what no number can hold is refused.
        if !row.discount.is_finite() {
            discount.check_yield_to(end).map_err(|fault| fault.under("interest"))?;
        }
        Ok(row)
    };
    Ok(InterestByYear { years: (1..=years).map(row).collect::<Result<_>>()? })
}
