//! Checks a request's dependence.

use serde::Serialize;

use super::model::Model;
use super::{Copula, CopulaFamily, Couples, Dependence, Origin};
use crate::error::{Error, Result, above, check_each};

const MAX_MULTIPLIER: f64 = 100.0;

/// What ties the lifetimes together, shocks aside.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Link {
    Independent,
    /// θ keeps its sign.
    Copula {
        family: CopulaFamily,
        theta: f64,
        couples: Couples,
        from: Origin,
    },
    /// A Fréchet bound: the lower if `opposed`.
    Bound {
        opposed: bool,
    },
    Widowhood([f64; 2]),
}

impl Link {
    /// Faults have paths below `dependence`.
    pub(crate) fn new(dependence: Dependence, lives: usize) -> Result<Self> {
        let two_only = |field: &str, what: &str| match lives {
            2 => Ok(()),
            _ => Err(Error::new(
                "needs-two-lives",
                field,
                format!("got {what} with {lives} lives, but it needs exactly two"),
            )),
        };
        Ok(match dependence.model() {
            Model::Independent => Self::Independent,
            Model::Copula(family, copula) => {
                let theta = checked_theta(family, copula)?;
                if family.rules().is_bivariate() {
                    two_only("kind", &format!("\"{}\"", family.kind()))?;
                } else if theta < 0.0 {
                    two_only(if copula.tau.is_some() { "tau" } else { "theta" }, "negative dependence")?;
                }
                Self::Copula { family, theta, couples: copula.couples, from: copula.from }
            }
            Model::Comonotonic => Self::Bound { opposed: false },
            Model::Countermonotonic => {
                two_only("kind", "\"countermonotonic\"")?;
                Self::Bound { opposed: true }
            }
            Model::Widowhood(widowhood) => {
                two_only("kind", "\"widowhood\"")?;
                check_each("multipliers", &widowhood.multipliers, |&times| above("", times, 0.0, MAX_MULTIPLIER))?;
                Self::Widowhood(widowhood.multipliers)
            }
        })
    }

    pub(crate) fn is_from_birth(self) -> bool {
        matches!(self, Self::Copula { from: Origin::Birth, .. })
    }

    /// Whether the future depends only on who is alive now, and not on when the others died.
    pub(crate) fn is_memoryless(self) -> bool {
        matches!(self, Self::Independent | Self::Widowhood(_))
    }

    /// Whether the copula takes this life's chance of death, rather than of survival.
    ///
    /// Negative dependence is positive dependence between one life's death and the other's survival.
    pub(crate) fn takes_deaths(self, life: usize) -> bool {
        match self {
            Self::Copula { theta, couples, .. } => (couples == Couples::Deaths) != (theta < 0.0 && life == 1),
            Self::Bound { opposed } => opposed && life == 1,
            Self::Independent | Self::Widowhood(_) => false,
        }
    }

    /// The factor on a life's force once the other has died.
    pub(crate) fn widowed(self, life: usize) -> f64 {
        if let Self::Widowhood(multipliers) = self { multipliers[life] } else { 1.0 }
    }

    pub(crate) fn describe(self) -> DependenceUsed {
        let plain = |kind: &str, tau| DependenceUsed { kind: kind.into(), theta: None, tau, couples: None, from: None };
        match self {
            Self::Independent => plain("independent", Some(0.0)),
            Self::Bound { opposed: false } => plain("comonotonic", Some(1.0)),
            Self::Bound { opposed: true } => plain("countermonotonic", Some(-1.0)),
            Self::Widowhood(_) => plain("widowhood", None),
            Self::Copula { family, theta, couples, from } => DependenceUsed {
                theta: Some(theta),
                couples: Some(couples),
                from: Some(from),
                ..plain(&family.kind(), Some(family.rules().tau(theta)))
            },
        }
    }
}

fn checked_theta(family: CopulaFamily, copula: Copula) -> Result<f64> {
    let rules = family.rules();
    match (copula.theta, copula.tau) {
        (Some(theta), None) => rules.check_theta(theta),
        (None, Some(tau)) => rules.check_tau(tau).map(|tau| rules.theta(tau)),
        (Some(_), Some(_)) => {
            Err(Error::new("conflict", "tau", "got both `theta` and `tau`, but it must have just one"))
        }
        (None, None) => Err(Error::new("missing", "theta", "it is missing: give `theta` or `tau`")),
    }
}

/// The dependence model behind a result. Fields that it does not have are null.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct DependenceUsed {
    pub kind: String,
    pub theta: Option<f64>,
    /// Kendall's τ of the copula.
    pub tau: Option<f64>,
    pub couples: Option<Couples>,
    pub from: Option<Origin>,
}

/// Names a dependence model in full, with θ from Kendall's τ or τ from θ.
pub fn copula_strength(dependence: Dependence) -> Result<DependenceUsed> {
    let mut used = Link::new(dependence, 2)?.describe();
    used.tau = dependence.copula().and_then(|(_, copula)| copula.tau).or(used.tau);
    Ok(used)
}
