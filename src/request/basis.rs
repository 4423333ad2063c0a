//! The assumptions behind a price, as their caller writes them.
//!
//! [`Basis`] is written out in full by its users, so it can gain no field and its interest stays one number.
//! [`CurveBasis`] is the same with room for a curve, and is what the engine works on.

use serde::{Deserialize, Serialize};

use crate::basis::discount::Interest;
use crate::basis::expenses::Expenses;
use crate::basis::mortality::{FractionalAges, Mortality};
use crate::dependence::{Dependence, Shock};
use crate::error::{Error, Result};

/// Mortality, interest and everything else that is assumed. Rates are fractions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Basis {
    pub mortality: Mortality,
    #[serde(default)]
    pub fractional_ages: FractionalAges,
    /// Yearly effective, from -0.05 to 1.
    pub interest: f64,
    /// From -0.5 to 1. It moves a premium only through indexation.
    #[serde(default)]
    pub inflation: f64,
    #[serde(default)]
    pub dependence: Dependence,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shock: Option<Shock>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expenses: Option<Expenses>,
}

/// A basis whose interest may be a curve.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct CurveBasis {
    pub mortality: Mortality,
    #[serde(default)]
    pub fractional_ages: FractionalAges,
    pub interest: Interest,
    /// From -0.5 to 1. It moves a premium only through indexation.
    #[serde(default)]
    pub inflation: f64,
    #[serde(default)]
    pub dependence: Dependence,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub shock: Option<Shock>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expenses: Option<Expenses>,
}

impl Basis {
    /// Independent lives, with no inflation, shock or expenses.
    pub fn new(mortality: impl Into<Mortality>, interest: f64) -> Self {
        Self {
            mortality: mortality.into(),
            fractional_ages: FractionalAges::Udd,
            interest,
            inflation: 0.0,
            dependence: Dependence::Independent,
            shock: None,
            expenses: None,
        }
    }
}

impl CurveBasis {
    /// Independent lives, with no inflation, shock or expenses.
    pub fn new(mortality: impl Into<Mortality>, interest: impl Into<Interest>) -> Self {
        Self { interest: interest.into(), ..Basis::new(mortality, 0.0).into() }
    }
}

impl From<Basis> for CurveBasis {
    fn from(Basis { mortality, fractional_ages, interest, inflation, dependence, shock, expenses }: Basis) -> Self {
        Self { mortality, fractional_ages, interest: interest.into(), inflation, dependence, shock, expenses }
    }
}

/// Refuses a curve, at `interest`.
impl TryFrom<CurveBasis> for Basis {
    type Error = Error;

    fn try_from(basis: CurveBasis) -> Result<Self> {
        let CurveBasis { mortality, fractional_ages, interest, inflation, dependence, shock, expenses } = basis;
        Ok(Self { mortality, fractional_ages, interest: interest.flat()?, inflation, dependence, shock, expenses })
    }
}
