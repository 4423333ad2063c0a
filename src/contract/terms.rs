//! The words that products share: statuses, and when payments fall due.

use std::fmt;

use serde::de::{self, Unexpected, Visitor};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::MAX_YEARS;
use crate::dependence::Weights;
use crate::error::{Error, Result, within};

/// How long a group counts as intact.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Status {
    /// While all are alive.
    #[default]
    Joint,
    /// While anyone is alive.
    LastSurvivor,
    #[serde(rename = "atLeast")]
    AtLeast(usize),
}

impl Status {
    /// The fewest who must be alive for it to last. The fault has the path `status.atLeast`.
    pub(super) fn fewest_alive(self, lives: usize) -> Result<usize> {
        Ok(match self {
            Self::Joint => lives,
            Self::LastSurvivor => 1,
            Self::AtLeast(alive) => within("status.atLeast", alive as f64, 1.0, lives as f64)? as usize,
        })
    }
}

/// Whose survival something in a plan hangs on: a [`Status`], or one life.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Who {
    #[default]
    Joint,
    LastSurvivor,
    #[serde(rename = "atLeast")]
    AtLeast(usize),
    /// While the life at this index is alive.
    Life(usize),
    /// Whoever is alive, or nobody. It never fails, so it serves only as a plan's `status` or a benefit's `while`.
    Always,
}

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const WHO: &str = r#"
/** Whose survival something in a plan hangs on: a status, or the life at an index. */
export type Who = Status | { life: number };
/** The same, or whoever is alive, or nobody. */
export type Lasting = Who | "always";"#;

impl From<Status> for Who {
    fn from(status: Status) -> Self {
        match status {
            Status::Joint => Self::Joint,
            Status::LastSurvivor => Self::LastSurvivor,
            Status::AtLeast(alive) => Self::AtLeast(alive),
        }
    }
}

impl Who {
    /// Reads one that must be able to fail, so that a refusal does not offer "always".
    pub(super) fn read_mortal<'de, D: Deserializer<'de>>(from: D) -> std::result::Result<Option<Self>, D::Error> {
        #[derive(Deserialize)]
        #[serde(rename_all = "kebab-case")]
        enum Mortal {
            Joint,
            LastSurvivor,
            #[serde(rename = "atLeast")]
            AtLeast(usize),
            Life(usize),
        }
        Ok(Option::deserialize(from)?.map(|mortal| match mortal {
            Mortal::Joint => Self::Joint,
            Mortal::LastSurvivor => Self::LastSurvivor,
            Mortal::AtLeast(alive) => Self::AtLeast(alive),
            Mortal::Life(life) => Self::Life(life),
        }))
    }

    /// 1 for each set of survivors in which it lasts. Faults have paths from `field` on.
    pub(super) fn sets(self, field: &str, lives: usize) -> Result<Weights> {
        let at_least = |alive: usize| Weights::at_least(lives, alive, 1.0);
        let sets = match self {
            Self::Joint => Ok(at_least(lives)),
            Self::LastSurvivor => Ok(at_least(1)),
            Self::AtLeast(alive) => within("atLeast", alive as f64, 1.0, lives as f64).map(|_| at_least(alive)),
            Self::Life(life) => {
                checked_life("life", life, lives).map(|life| Weights::when(lives, 1.0, |set| set >> life & 1 == 1))
            }
            Self::Always => Ok(at_least(0)),
        };
        sets.map_err(|fault| fault.under(field))
    }

    /// The same, where something has to be able to fail.
    pub(super) fn mortal_sets(self, field: &str, lives: usize) -> Result<Weights> {
        if self == Self::Always {
            let message = "got \"always\", but it must be one of: joint, last-survivor, atLeast, life";
            return Err(Error::new("unknown-value", field, message));
        }
        self.sets(field, lives)
    }
}

/// Passes on an index into the lives.
pub(super) fn checked_life(field: &str, life: usize, lives: usize) -> Result<usize> {
    within(field, life as f64, 0.0, lives as f64 - 1.0).map(|_| life)
}

/// Passes on a term. The fault has the path `years`.
pub(super) fn checked_years(years: u32) -> Result<usize> {
    Ok(within("years", years.into(), 1.0, MAX_YEARS.into())? as usize)
}

/// When a claim is paid.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Claims {
    #[default]
    EndOfYear,
    EndOfMonth,
    Immediate,
}

/// Level instalments, or equal steps of principal.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum LoanSchedule {
    #[default]
    Annuity,
    Flat,
}

/// Whether an instalment falls at the start or the end of its period.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Timing {
    #[default]
    Advance,
    Arrears,
}

/// Payments a year. In JSON: 1, 2, 4, 12 or `"continuous"`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Frequency {
    #[default]
    Yearly,
    HalfYearly,
    Quarterly,
    Monthly,
    Continuous,
}

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const FREQUENCY: &str = r#"export type Frequency = 1 | 2 | 4 | 12 | "continuous";"#;

impl Frequency {
    /// `None` if continuous.
    pub(crate) fn per_year(self) -> Option<usize> {
        match self {
            Self::Yearly => Some(1),
            Self::HalfYearly => Some(2),
            Self::Quarterly => Some(4),
            Self::Monthly => Some(12),
            Self::Continuous => None,
        }
    }
}

impl Serialize for Frequency {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self.per_year() {
            Some(count) => serializer.serialize_u32(count as u32),
            None => serializer.serialize_str("continuous"),
        }
    }
}

impl<'de> Deserialize<'de> for Frequency {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(FrequencyVisitor)
    }
}

struct FrequencyVisitor;

impl Visitor<'_> for FrequencyVisitor {
    type Value = Frequency;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("1, 2, 4, 12 or \"continuous\"")
    }

    fn visit_f64<E: de::Error>(self, count: f64) -> std::result::Result<Frequency, E> {
        [Frequency::Yearly, Frequency::HalfYearly, Frequency::Quarterly, Frequency::Monthly]
            .into_iter()
            .find(|frequency| frequency.per_year().is_some_and(|own| own as f64 == count))
            .ok_or_else(|| E::invalid_value(Unexpected::Other(&count.to_string()), &self))
    }

    fn visit_u64<E: de::Error>(self, count: u64) -> std::result::Result<Frequency, E> {
        self.visit_f64(count as f64)
    }

    fn visit_str<E: de::Error>(self, text: &str) -> std::result::Result<Frequency, E> {
        if text == "continuous" {
            Ok(Frequency::Continuous)
        } else {
            Err(E::invalid_value(Unexpected::Str(text), &self))
        }
    }
}
