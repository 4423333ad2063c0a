//! Clayton's copula: φ(u) = u^−θ − 1, for θ above 0. Small arguments hang together most.

use super::archimedean::{Archimedean, Generator, Strength, VANISHING};
use super::family::{MAX_TAU, MAX_THETA};
use super::{Family, Formula};
use crate::error::{Result, above};
use crate::numerics::{Chance, Double, Real, Scaled};
#[cfg(feature = "analysis")]
use {
    super::archimedean::{FrailtyDraws, depth},
    super::{Bivariate, Draws},
    crate::numerics::{Dual, Random},
};

pub(super) struct Clayton;

impl Family for Clayton {
    fn tag(&self) -> u8 {
        1
    }

    fn check_theta(&self, theta: f64) -> Result<f64> {
        above("theta", theta, 0.0, MAX_THETA)
    }

    fn check_tau(&self, tau: f64) -> Result<f64> {
        above("tau", tau, 0.0, MAX_TAU)
    }

    fn tau(&self, theta: f64) -> f64 {
        theta / (theta + 2.0)
    }

    fn theta(&self, tau: f64) -> f64 {
        2.0 * tau / (1.0 - tau)
    }

    fn formula(&self, theta: f64) -> Box<dyn Formula<f64>> {
        Box::new(Archimedean(Phi(Strength::new(theta))))
    }

    fn precise_formula(&self, theta: f64) -> Box<dyn Formula<Double>> {
        Box::new(Archimedean(Phi(Strength::new(theta))))
    }

    #[cfg(feature = "analysis")]
    fn draws(&self, theta: f64) -> Box<dyn Draws> {
        Box::new(FrailtyDraws::new(Phi(Strength::new(theta)), theta, ln_frailty))
    }

    #[cfg(feature = "analysis")]
    fn bivariate(&self, theta: Dual) -> Box<dyn Bivariate> {
        Box::new(Phi(Strength::of_fit(theta)))
    }
}

struct Phi<R>(Strength<R>);

/// ln(1 + sum).
fn ln_1p<R: Real>(sum: Scaled<R>) -> R {
    if sum.is_huge() { sum.ln() } else { sum.value().ln_1p() }
}

impl<R: Real> Generator<R> for Phi<R> {
    fn generator(&self, u: Chance<R>) -> Scaled<R> {
        let power = -self.0.theta * u.ln();
        if power.rounded() > VANISHING { Scaled::from_ln(power) } else { Scaled::new(power.exp_m1()) }
    }

    fn inverse_generator(&self, sum: Scaled<R>) -> R {
        (-(ln_1p(sum) * self.0.per_theta)).exp()
    }

    fn ln_slope(&self, sum: Scaled<R>) -> R {
        let ln_base = ln_1p(sum);
        -(ln_base * self.0.per_theta) - ln_base
    }
}

/// The frailty is gamma, with shape 1/θ.
#[cfg(feature = "analysis")]
fn ln_frailty(random: &mut Random, theta: f64) -> f64 {
    random.ln_gamma(1.0 / theta)
}

#[cfg(feature = "analysis")]
impl Phi<Dual> {
    /// ln((u^−θ + v^−θ − 1) / u^−θ), from the depths −ln u and −ln v.
    fn excess(&self, own: Dual, other: Dual) -> Dual {
        let theta = self.0.theta;
        (theta * (other - own) + (-theta * other).ln_1m_exp()).ln_1p_exp()
    }
}

#[cfg(feature = "analysis")]
impl Bivariate for Phi<Dual> {
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual {
        let only_high_survives = (-low).exp_m1() * (-self.excess(depth(low), depth(high)) * self.0.per_theta).exp_m1();
        ((-high).exp() - only_high_survives).ln()
    }

    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual {
        let ln_also_dead = -(self.0.per_theta + 1.0) * self.excess(depth(dead), depth(alive));
        ln_also_dead.ln_1m_exp()
    }

    fn ln_density(&self, one: Dual, other: Dual) -> Dual {
        let Strength { theta, per_theta } = self.0;
        let (p, q) = (depth(one), depth(other));
        theta.ln_1p() + (theta + 1.0) * (p + q) - (per_theta + 2.0) * (theta * p + self.excess(p, q))
    }
}
