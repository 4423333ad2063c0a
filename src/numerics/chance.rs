//! Probabilities that keep their digits near 1 as well as near 0.

use super::Real;

/// A probability and its complement, each to full precision.
#[derive(Clone, Copy)]
pub(crate) struct Chance<R> {
    pub(crate) of: R,
    pub(crate) against: R,
}

impl<R: Real> Chance<R> {
    /// The chance of surviving a cumulative hazard.
    pub(crate) fn surviving(hazard: f64) -> Self {
        let with_complement = |small: f64| Self { of: small.into(), against: R::from(1.0) - small.into() };
        if hazard < std::f64::consts::LN_2 {
            with_complement(-(-hazard).exp_m1()).not()
        } else {
            with_complement((-hazard).exp())
        }
    }

    pub(crate) fn not(self) -> Self {
        Self { of: self.against, against: self.of }
    }

    /// The chance of this and then `next`.
    pub(crate) fn and(self, next: Self) -> Self {
        Self { of: self.of * next.of, against: self.against + self.of * next.against }
    }

    pub(crate) fn ln(self) -> R {
        if self.of.rounded() > 0.5 { (-self.against).ln_1p() } else { self.of.ln() }
    }
}
