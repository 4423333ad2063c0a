//! What a copula family must provide.

use crate::error::Result;
use crate::numerics::{Chance, Double, Real, Scaled};
#[cfg(feature = "analysis")]
use crate::numerics::{Dual, Random};

/// The strongest dependence that is accepted, for families that reach the upper bound only in the limit.
pub(super) const MAX_THETA: f64 = 1e15;
pub(super) const MAX_TAU: f64 = 0.999_999_999_999;

pub(crate) trait Family {
    /// For a fingerprint: a number that no other model of dependence has. Up to 7 they are taken.
    fn tag(&self) -> u8;

    /// Passes on a θ that the family allows. The fault has the path `theta`.
    fn check_theta(&self, theta: f64) -> Result<f64>;

    /// The same for Kendall's τ, with the path `tau`.
    fn check_tau(&self, tau: f64) -> Result<f64>;

    /// Whether it is defined for two lives only.
    fn is_bivariate(&self) -> bool {
        false
    }

    /// Kendall's τ, for a θ that is allowed.
    fn tau(&self, theta: f64) -> f64;

    /// The θ whose τ is nearest to `tau`.
    fn theta(&self, tau: f64) -> f64;

    /// The copula in 16 digits.
    ///
    /// Here and in `draws`, θ is never negative. A family may allow a negative θ only if that is the copula of −θ with
    /// one argument reflected, C(u, v) = u − C₋θ(u, 1 − v), which is how it is then worked out.
    fn formula(&self, theta: f64) -> Box<dyn Formula<f64>>;

    /// The same in 30 digits.
    fn precise_formula(&self, theta: f64) -> Box<dyn Formula<Double>>;

    #[cfg(feature = "analysis")]
    fn draws(&self, theta: f64) -> Box<dyn Draws>;

    /// For fitting, with a θ of either sign.
    #[cfg(feature = "analysis")]
    fn bivariate(&self, theta: Dual) -> Box<dyn Bivariate>;
}

/// One life's argument u, strictly between 0 and 1.
#[derive(Clone, Copy)]
pub(crate) struct Argument<R> {
    pub(crate) chance: Chance<R>,
    /// What [`Formula::prepare`] made of it.
    pub(crate) prepared: Scaled<R>,
}

/// C(u₁, …, uₙ) at one θ. The caller deals with arguments of 0 and 1, where all copulas agree.
pub(crate) trait Formula<R: Real> {
    /// Any costly function of one argument alone whose sum the copula needs, as a generator is. It is worked out once,
    /// though the argument meets many others.
    fn prepare(&self, _chance: Chance<R>) -> Scaled<R> {
        Scaled::zero()
    }

    /// The copula of two arguments or more, given the sum of what was prepared of them.
    fn value(&self, arguments: &[&Argument<R>], sum: Scaled<R>) -> R;

    /// Any costly part of [`Self::slope`] that depends on `own` alone.
    fn prepare_slope(&self, _own: &Argument<R>) -> R {
        0.0.into()
    }

    /// ∂C/∂u by the argument `own`, beside one other or more. The sum is of all, with `own`.
    fn slope(&self, own: &Argument<R>, prepared_slope: R, others: &[&Argument<R>], sum: Scaled<R>) -> R;
}

/// Draws a group's arguments u₁, u₂, … one at a time.
#[cfg(feature = "analysis")]
pub(crate) trait Draws {
    fn start_group(&mut self, random: &mut Random);

    fn next(&mut self, random: &mut Random) -> f64;
}

/// What a copula C(u, v) on two lives' death probabilities gives to a likelihood.
///
/// Each life comes as its cumulative hazard H, so u = 1 − e^-H, and neither u nor 1 − u loses digits.
#[cfg(feature = "analysis")]
pub(crate) trait Bivariate {
    /// ln(1 − u − v + C): both outlive their ages. The lower hazard comes first.
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual;

    /// ln(1 − ∂C/∂u): one life outlives its age, given that the other dies at its own.
    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual;

    /// ln ∂²C/∂u∂v: both die at their ages.
    fn ln_density(&self, one: Dual, other: Dual) -> Dual;
}
