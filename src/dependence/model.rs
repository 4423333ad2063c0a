//! Dependence as its caller writes it.

use serde::{Deserialize, Serialize};

pub use super::copulas::Dependence;
use crate::basis::digest::Digest;

/// A copula's strength, by exactly one of `theta` and Kendall's `tau`, and what it joins.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Copula {
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub theta: Option<f64>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tau: Option<f64>,
    #[serde(default)]
    pub couples: Couples,
    #[serde(default)]
    pub from: Origin,
}

impl Copula {
    /// A copula on death probabilities from issue.
    pub fn theta(theta: f64) -> Self {
        Self { theta: Some(theta), ..Self::default() }
    }
}

/// Whether a copula joins death or survival probabilities.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Couples {
    #[default]
    Deaths,
    Survivals,
}

/// Whether a copula joins remaining lifetimes or ages at death.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Origin {
    #[default]
    Issue,
    Birth,
}

/// Once the other has died, life i's force is times `multipliers[i]`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Widowhood {
    pub multipliers: [f64; 2],
}

/// A [`Dependence`] with all copula families as one case, so that a `match` can be complete without listing them.
#[derive(Clone, Copy)]
pub(super) enum Model {
    Independent,
    Copula(super::CopulaFamily, Copula),
    Comonotonic,
    Countermonotonic,
    Widowhood(Widowhood),
}

impl Dependence {
    pub(crate) fn copula(self) -> Option<(super::CopulaFamily, Copula)> {
        if let Model::Copula(family, copula) = self.model() { Some((family, copula)) } else { None }
    }

    pub(crate) fn digest(self, digest: &mut Digest) {
        match self.model() {
            Model::Independent => digest.tag(0),
            Model::Copula(family, Copula { theta, tau, couples, from }) => {
                for tag in [family.rules().tag(), couples as u8, from as u8] {
                    digest.tag(tag);
                }
                digest.optional(&[theta, tau]);
            }
            Model::Comonotonic => digest.tag(5),
            Model::Countermonotonic => digest.tag(6),
            Model::Widowhood(Widowhood { multipliers }) => digest.kind(7, &multipliers),
        }
    }
}
