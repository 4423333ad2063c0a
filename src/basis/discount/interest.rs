//! Interest as its caller writes it.

use serde::{Deserialize, Deserializer, Serialize};

use super::ShortRate;
use crate::basis::digest::Digest;
use crate::error::{Error, Result};
use crate::input::through_tree;

/// One yearly effective rate, from -0.05 to 1, or a curve.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum Interest {
    Flat(f64),
    Curve(InterestCurve),
}

kinds! {
    /// Interest that differs from one policy year to the next.
    pub enum InterestCurve {
        ByYear(RatesByYear),
        Spot(SpotCurve),
        Vasicek(ShortRate),
        Cir(ShortRate),
    }
}

/// Each policy year's own effective rate. The last goes on for all later years.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct RatesByYear {
    pub rates: Vec<f64>,
}

/// Yields on zero-coupon bonds. The forward rate is level between two points, and stays so after the last.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SpotCurve {
    pub points: Vec<SpotPoint>,
}

/// 1 due in `years` is worth (1 + `rate`)^−`years`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct SpotPoint {
    pub years: u32,
    pub rate: f64,
}

impl InterestCurve {
    /// From the rates of policy years 1, 2, …
    pub fn by_year(rates: impl Into<Vec<f64>>) -> Self {
        Self::ByYear(RatesByYear { rates: rates.into() })
    }

    /// From pairs of years and rate, with the years rising.
    pub fn spot(points: impl IntoIterator<Item = (u32, f64)>) -> Self {
        Self::Spot(SpotCurve { points: points.into_iter().map(|(years, rate)| SpotPoint { years, rate }).collect() })
    }

    pub(crate) fn digest(&self, digest: &mut Digest) {
        match self {
            Self::ByYear(RatesByYear { rates }) => digest.kind(0, rates),
            Self::Spot(SpotCurve { points }) => {
                digest.kind(1, &[points.len() as f64]);
                points.iter().for_each(|&SpotPoint { years, rate }| digest.numbers(&[years.into(), rate]));
            }
            Self::Vasicek(model) => digest.kind(2, &model.parameters()),
            Self::Cir(model) => digest.kind(3, &model.parameters()),
        }
    }
}

impl Interest {
    pub(crate) fn is_flat(&self) -> bool {
        matches!(self, Self::Flat(_))
    }

    /// The rate, for a call whose result has no room for a curve. The fault has the path `interest`.
    pub(crate) fn flat(&self) -> Result<f64> {
        match self {
            Self::Flat(rate) => Ok(*rate),
            Self::Curve(_) => {
                let message = "got an interest curve, but this call needs one flat rate";
                Err(Error::new("flat-interest-only", "interest", message))
            }
        }
    }
}

impl From<f64> for Interest {
    fn from(rate: f64) -> Self {
        Self::Flat(rate)
    }
}

impl From<InterestCurve> for Interest {
    fn from(curve: InterestCurve) -> Self {
        Self::Curve(curve)
    }
}

impl<'de> Deserialize<'de> for Interest {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        // serde's untagged enums lose the path of a fault, so the crate's reader tells the two apart.
        #[derive(Deserialize)]
        #[serde(rename = "number or kind")]
        enum Written {
            Number(f64),
            Kind(InterestCurve),
        }
        Ok(match through_tree(deserializer)? {
            Written::Number(rate) => Self::Flat(rate),
            Written::Kind(curve) => Self::Curve(curve),
        })
    }
}
