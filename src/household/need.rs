//! The sum that would replace one earner, if that person died today.

use serde::{Deserialize, Serialize};

use crate::error::{Error, Result, amount, check_each, within};
use crate::numerics::integral_of_exp;

const MOST_YEARS: f64 = 100.0;
const MOST_GOALS: usize = 20;

/// What a family would have to pay for without one earner, and what it has already.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Household {
    /// The first year's, paid at each year's start.
    pub income: f64,
    pub income_years: u32,
    #[serde(default)]
    pub income_growth: f64,
    /// What the sum earns until it is spent.
    pub interest: f64,
    #[serde(default)]
    pub debts: f64,
    #[serde(default)]
    pub goals: Vec<Goal>,
    #[serde(default)]
    pub savings: f64,
    /// All that existing cover pays on this person's death.
    #[serde(default)]
    pub cover_held: f64,
}

impl Household {
    /// With a level income, and nothing else owed or held.
    pub fn new(income: f64, income_years: u32, interest: f64) -> Self {
        let (income_growth, debts, savings, cover_held) = (0.0, 0.0, 0.0, 0.0);
        Self { income, income_years, income_growth, interest, debts, goals: Vec::new(), savings, cover_held }
    }
}

/// One payment, due in `years`, whose `cost` today rises by `growth` a year.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Goal {
    pub cost: f64,
    pub years: u32,
    #[serde(default)]
    pub growth: f64,
}

impl Goal {
    pub fn new(cost: f64, years: u32, growth: f64) -> Self {
        Self { cost, years, growth }
    }
}

/// All are values today.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CoverNeeded {
    /// `total` less `held`, and at least 0.
    pub need: f64,
    /// The income, debts and goals together.
    pub total: f64,
    pub income: f64,
    pub debts: f64,
    pub goals: Vec<f64>,
    /// Savings and cover.
    pub held: f64,
}

/// The force of a yearly rate.
fn force(field: &str, rate: f64) -> Result<f64> {
    Ok(within(field, rate, -0.05, 0.5)?.ln_1p())
}

/// The cover that one earner still needs. No mortality enters: the family is taken to need every payment.
pub fn cover_needed(household: &Household) -> Result<CoverNeeded> {
    let Household { income, income_years, income_growth, interest, debts, ref goals, savings, cover_held } = *household;
    let first_income = amount("income", income)?;
    let income_years = within("incomeYears", income_years.into(), 0.0, MOST_YEARS)?;
    let interest = force("interest", interest)?;

    // 1 + r + r² + …, where r is a year's growth over a year's interest.
    let real_growth = force("incomeGrowth", income_growth)? - interest;
    let income = first_income * (integral_of_exp(real_growth, income_years) / integral_of_exp(real_growth, 1.0));

    if goals.len() > MOST_GOALS {
        return Err(Error::too_large("goals", goals.len() as f64, MOST_GOALS as f64, "entries"));
    }
    let goals = check_each("goals", goals, |&Goal { cost, years, growth }| {
        let (cost, years) = (amount("cost", cost)?, within("years", years.into(), 0.0, MOST_YEARS)?);
        Ok(cost * ((force("growth", growth)? - interest) * years).exp())
    })?;

    let debts = amount("debts", debts)?;
    let total = income + debts + goals.iter().sum::<f64>();
    let held = amount("savings", savings)? + amount("coverHeld", cover_held)?;
    Ok(CoverNeeded { need: (total - held).max(0.0), total, income, debts, goals, held })
}
