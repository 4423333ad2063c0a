//! An insurer's rules, other than its expenses, which belong to the basis.

use serde::{Deserialize, Serialize};

use super::AgeRule;
use crate::basis::mortality::Rating;
use crate::contract::Frequency;
use crate::error::{Error, Result, above, check_each, check_name, within};

const MAX_RATING_CLASSES: usize = 50;
pub(crate) const MAX_AGE: f64 = 150.0;
pub(crate) const MAX_COVER: f64 = 1e15;

/// How a price becomes a quote. The default quotes to the nearest rupiah, at age last birthday, without limits.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
#[non_exhaustive]
pub struct Rules {
    pub age: AgeRule,
    pub modal_factors: ModalFactors,
    pub premium_rounding: Rounding,
    /// The cover that a budget buys is rounded down to a multiple of this.
    pub cover_step: f64,
    /// In whole years, for every life.
    pub entry_age: Limits,
    /// On a lump sum or loan; an annuity's payment is not held to it.
    pub cover: Limits,
    /// Ratings that an agent can pick by name for a life.
    pub rating_classes: Vec<RatingClass>,
}

impl Default for Rules {
    fn default() -> Self {
        Self {
            age: AgeRule::default(),
            modal_factors: ModalFactors::default(),
            premium_rounding: Rounding::default(),
            cover_step: 1.0,
            entry_age: Limits::default(),
            cover: Limits::default(),
            rating_classes: Vec::new(),
        }
    }
}

impl Rules {
    /// The first step of cover within `limits`.
    pub(super) fn least_cover(&self, limits: Limits) -> f64 {
        let up = Rounding { step: self.cover_step, direction: RoundingDirection::Up };
        up.apply(limits.min.unwrap_or(0.0)).max(self.cover_step)
    }

    pub(super) fn check(&self) -> Result<()> {
        self.modal_factors.check()?;
        self.premium_rounding.check_for_premiums()?;
        within("coverStep", self.cover_step, 0.01, 1e12)?;
        self.entry_age.check(MAX_AGE).map_err(|fault| fault.under("entryAge"))?;
        self.cover.check(MAX_COVER).map_err(|fault| fault.under("cover"))?;
        let least = self.least_cover(self.cover);
        within("cover.max", self.cover.max.unwrap_or(least), least, MAX_COVER)?;
        RatingClass::check_all("ratingClasses", &self.rating_classes)
    }
}

/// One payment as a share of the unrounded yearly premium. A mode without a factor is priced at its own frequency.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct ModalFactors {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub half_yearly: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub quarterly: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub monthly: Option<f64>,
}

impl ModalFactors {
    pub(crate) fn check(self) -> Result<()> {
        let Self { half_yearly, quarterly, monthly } = self;
        for (field, factor, count) in [
            ("modalFactors.halfYearly", half_yearly, 2.0),
            ("modalFactors.quarterly", quarterly, 4.0),
            ("modalFactors.monthly", monthly, 12.0),
        ] {
            // Wide enough for any real factor (and for 0.083), narrow enough to catch 1.08 or 9 written for 0.09.
            if let Some(factor) = factor {
                within(field, factor, 0.96 / count, 1.5 / count)?;
            }
        }
        Ok(())
    }

    pub(crate) fn of(self, frequency: Frequency) -> Option<f64> {
        match frequency {
            Frequency::HalfYearly => self.half_yearly,
            Frequency::Quarterly => self.quarterly,
            Frequency::Monthly => self.monthly,
            Frequency::Yearly | Frequency::Continuous => None,
        }
    }
}

/// To a multiple of `step`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Rounding {
    pub step: f64,
    pub direction: RoundingDirection,
}

impl Default for Rounding {
    fn default() -> Self {
        Self { step: 1.0, direction: RoundingDirection::Nearest }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RoundingDirection {
    Up,
    /// Halves go up.
    Nearest,
    Down,
}

impl Rounding {
    pub(super) fn down(step: f64) -> Self {
        Self { step, direction: RoundingDirection::Down }
    }

    pub(crate) fn check_for_premiums(self) -> Result<()> {
        within("premiumRounding.step", self.step, 0.01, 1e9).map(drop)
    }

    pub(crate) fn apply(self, amount: f64) -> f64 {
        self.forgiving(amount, 1e-3)
    }

    /// A catalogue's rule forgives 1e-12 of the amount even where that is billions of steps.
    #[cfg(feature = "catalogue")]
    pub(crate) fn as_filed(self, amount: f64) -> f64 {
        self.forgiving(amount, 0.25)
    }

    /// An amount is on a boundary that it misses by 1e-12 of itself, and by no more than `most_steps`.
    fn forgiving(self, amount: f64, most_steps: f64) -> f64 {
        let steps = amount / self.step;
        // 0.07 × 100 000 comes out as 7000.000000000001, which must not round up to 8000.
        let noise = (steps.abs() * 1e-12).min(most_steps);
        let steps = match self.direction {
            RoundingDirection::Up => (steps - noise).ceil(),
            RoundingDirection::Nearest => (steps + 0.5 + noise).floor(),
            RoundingDirection::Down => (steps + noise).floor(),
        };
        // Dividing gives the nearest number to 0.07, where 7 × 0.01 does not.
        let per_unit = self.step.recip();
        if per_unit.fract() == 0.0 { steps / per_unit } else { steps * self.step }
    }

    /// A premium is never rounded away to nothing.
    pub(super) fn premium(self, exact: f64) -> f64 {
        if exact > 0.0 { self.apply(exact).max(self.step) } else { 0.0 }
    }

    /// The unrounded premium above which the rounded one passes `budget`.
    pub(super) fn most_that_rounds_within(self, budget: f64) -> f64 {
        let slack = match self.direction {
            RoundingDirection::Up => 0.0,
            RoundingDirection::Nearest => 0.5,
            RoundingDirection::Down => 1.0,
        };
        Self::down(self.step).apply(budget) + slack * self.step
    }

    /// A sum of rounded premiums, without the noise of adding them.
    pub(super) fn total(self, sum: f64) -> f64 {
        Self { direction: RoundingDirection::Nearest, ..self }.apply(sum)
    }
}

/// Both ends are allowed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct Limits {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub min: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
}

impl Limits {
    pub(crate) fn check(self, ceiling: f64) -> Result<()> {
        let min = within("min", self.min.unwrap_or(0.0), 0.0, ceiling)?;
        within("max", self.max.unwrap_or(ceiling), min, ceiling).map(drop)
    }

    /// Refuses a value that the insurer does not accept.
    pub(crate) fn admit(self, code: &'static str, field: &str, value: f64) -> Result<()> {
        let allowed = match (self.min, self.max) {
            (Some(min), _) if value < min => format!("at least {min}"),
            (_, Some(max)) if value > max => format!("at most {max}"),
            _ => return Ok(()),
        };
        let refusal = Error::out_of_range(field, value, &format!("{allowed} under the insurer's rules"));
        let (min, max) = (self.min.unwrap_or(f64::NAN), self.max.unwrap_or(f64::NAN));
        Err(Error { code, ..refusal }.with("min", min).with("max", max))
    }
}

/// A rating with a name, such as "Smoker".
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct RatingClass {
    pub name: String,
    pub rating: Rating,
}

impl RatingClass {
    pub(crate) fn check_all(field: &str, classes: &[Self]) -> Result<()> {
        if classes.len() > MAX_RATING_CLASSES {
            return Err(Error::too_large(field, classes.len() as f64, MAX_RATING_CLASSES as f64, "classes"));
        }
        check_each(field, classes, Self::check).map(drop)
    }

    fn check(&self) -> Result<()> {
        check_name("name", &self.name)?;
        above("rating.multiplier", self.rating.multiplier, 0.0, 100.0)?;
        within("rating.flatExtra", self.rating.flat_extra, 0.0, 1.0)?;
        within("rating.ageShift", self.rating.age_shift, -50.0, 50.0).map(drop)
    }
}
