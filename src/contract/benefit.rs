//! One benefit of a contract, checked.

use serde::Serialize;

use super::schedule::Schedule;
use super::{Claim, Stream};

/// What sets a benefit off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum BenefitKind {
    Death,
    Loan,
    Survival,
    Income,
}

pub(crate) struct CheckedBenefit {
    pub(crate) name: Option<String>,
    pub(crate) kind: BenefitKind,
    /// The part that is an amount of money.
    pub(crate) of_cover: Option<Flow>,
    /// The part that returns premiums, per 1 of yearly premium.
    pub(crate) of_premiums: Option<Flow>,
}

/// Money that changes hands on dates, or on a death.
pub(crate) enum Flow {
    Stream(Stream),
    Claim(Claim),
}

impl CheckedBenefit {
    /// A benefit without a name, that returns no premiums.
    pub(super) fn of_cover(kind: BenefitKind, flow: Flow) -> Self {
        Self { name: None, kind, of_cover: Some(flow), of_premiums: None }
    }

    pub(crate) fn flows(&self) -> impl Iterator<Item = &Flow> {
        self.of_cover.iter().chain(&self.of_premiums)
    }
}

impl Flow {
    pub(crate) fn stream(&self) -> Option<&Stream> {
        if let Self::Stream(stream) = self { Some(stream) } else { None }
    }

    pub(crate) fn claim(&self) -> Option<&Claim> {
        if let Self::Claim(claim) = self { Some(claim) } else { None }
    }

    pub(crate) fn schedule(&self) -> &Schedule {
        match self {
            Self::Stream(stream) => &stream.schedule,
            Self::Claim(claim) => &claim.schedule,
        }
    }

    #[cfg(feature = "catalogue")]
    pub(crate) fn indexation(&self) -> crate::basis::economy::Indexation {
        match self {
            Self::Stream(stream) => stream.indexation,
            Self::Claim(claim) => claim.indexation,
        }
    }

    pub(super) fn schedule_mut(&mut self) -> &mut Schedule {
        match self {
            Self::Stream(stream) => &mut stream.schedule,
            Self::Claim(claim) => &mut claim.schedule,
        }
    }
}
