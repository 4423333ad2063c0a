//! What the Archimedean families share: C(u) = ψ(Σ φ(uᵢ)), where φ is the generator and ψ its inverse.
//!
//! Each family writes φ and ψ so that they keep their digits from independence to the upper bound. At a large θ, φ
//! spans more powers of ten than a float can, so it is held as a [`Scaled`].

#[cfg(feature = "analysis")]
use super::Draws;
use super::{Argument, Formula};
use crate::numerics::{Chance, Real, Scaled};
#[cfg(feature = "analysis")]
use crate::numerics::{Dual, Random};

/// e^-x vanishes beside 1 from here on, even in 30 digits.
pub(super) const VANISHING: f64 = 80.0;
/// Any θ this small is independence to every digit, and a smaller one would underflow.
const WEAKEST: f64 = 1e-40;

/// θ with its reciprocal.
#[derive(Clone, Copy)]
pub(super) struct Strength<R> {
    pub(super) theta: R,
    pub(super) per_theta: R,
}

impl<R: Real> Strength<R> {
    pub(super) fn new(theta: f64) -> Self {
        let theta = R::from(theta.max(WEAKEST));
        Self { theta, per_theta: R::from(1.0) / theta }
    }
}

#[cfg(feature = "analysis")]
impl Strength<Dual> {
    pub(super) fn of_fit(theta: Dual) -> Self {
        Self { theta, per_theta: Dual::from(1.0) / theta }
    }
}

pub(super) trait Generator<R: Real> {
    /// φ(u).
    fn generator(&self, u: Chance<R>) -> Scaled<R>;

    /// ψ(sum), for a sum above 0.
    fn inverse_generator(&self, sum: Scaled<R>) -> R;

    /// ln(−ψ′(sum)), up to a constant.
    fn ln_slope(&self, sum: Scaled<R>) -> R;
}

/// The copula of a generator.
pub(super) struct Archimedean<G>(pub(super) G);

impl<R: Real, G: Generator<R>> Formula<R> for Archimedean<G> {
    fn prepare(&self, chance: Chance<R>) -> Scaled<R> {
        if chance.against.rounded() == 0.0 { Scaled::zero() } else { self.0.generator(chance) }
    }

    fn value(&self, _: &[&Argument<R>], sum: Scaled<R>) -> R {
        if sum.is_zero() { 1.0.into() } else { self.0.inverse_generator(sum) }
    }

    fn prepare_slope(&self, own: &Argument<R>) -> R {
        self.0.ln_slope(own.prepared)
    }

    /// ψ′(Σφ) / ψ′(φ(own)).
    fn slope(&self, _: &Argument<R>, own_ln_slope: R, _: &[&Argument<R>], sum: Scaled<R>) -> R {
        (self.0.ln_slope(sum) - own_ln_slope).exp()
    }
}

/// Marshall and Olkin (1988): ψ is the Laplace transform of a frailty V that the group shares. Given V, the arguments
/// ψ(E/V) are independent, with each E exponential.
#[cfg(feature = "analysis")]
pub(super) struct FrailtyDraws<G> {
    generator: G,
    theta: f64,
    /// Draws ln V for a θ. In logarithms, since V spans thousands of powers of ten at a large θ.
    draw_ln_frailty: fn(&mut Random, f64) -> f64,
    ln_frailty: f64,
}

#[cfg(feature = "analysis")]
impl<G> FrailtyDraws<G> {
    pub(super) fn new(generator: G, theta: f64, draw_ln_frailty: fn(&mut Random, f64) -> f64) -> Self {
        Self { generator, theta: theta.max(WEAKEST), draw_ln_frailty, ln_frailty: 0.0 }
    }
}

#[cfg(feature = "analysis")]
impl<G: Generator<f64>> Draws for FrailtyDraws<G> {
    fn start_group(&mut self, random: &mut Random) {
        self.ln_frailty = (self.draw_ln_frailty)(random, self.theta);
    }

    fn next(&mut self, random: &mut Random) -> f64 {
        let sum = Scaled::from_ln(random.exponential().ln() - self.ln_frailty);
        if sum.is_zero() { 1.0 } else { self.generator.inverse_generator(sum) }
    }
}

/// −ln u, from the hazard H of a life with u = 1 − e^-H.
#[cfg(feature = "analysis")]
pub(super) fn depth(hazard: Dual) -> Dual {
    -(-hazard).ln_1m_exp()
}
