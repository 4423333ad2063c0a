//! Gumbel's copula: φ(u) = (−ln u)^θ, for θ from 1. Arguments near 1 hang together most.

use super::archimedean::{Archimedean, Generator, Strength};
use super::family::{MAX_TAU, MAX_THETA};
use super::{Family, Formula};
use crate::error::{Result, within};
use crate::numerics::{Chance, Double, Real, Scaled};
#[cfg(feature = "analysis")]
use {
    super::archimedean::{FrailtyDraws, depth},
    super::{Bivariate, Draws},
    crate::numerics::{Dual, Random},
};

pub(super) struct Gumbel;

impl Family for Gumbel {
    fn tag(&self) -> u8 {
        3
    }

    fn check_theta(&self, theta: f64) -> Result<f64> {
        within("theta", theta, 1.0, MAX_THETA)
    }

    fn check_tau(&self, tau: f64) -> Result<f64> {
        within("tau", tau, 0.0, MAX_TAU)
    }

    fn tau(&self, theta: f64) -> f64 {
        (theta - 1.0) / theta
    }

    fn theta(&self, tau: f64) -> f64 {
        1.0 / (1.0 - tau)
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

impl<R: Real> Generator<R> for Phi<R> {
    fn generator(&self, u: Chance<R>) -> Scaled<R> {
        Scaled::from_ln(self.0.theta * (-u.ln()).ln())
    }

    fn inverse_generator(&self, sum: Scaled<R>) -> R {
        (-(sum.ln() * self.0.per_theta).exp()).exp()
    }

    fn ln_slope(&self, sum: Scaled<R>) -> R {
        let ln_sum = sum.ln();
        let ln_root = ln_sum * self.0.per_theta;
        ln_root - ln_sum - ln_root.exp()
    }
}

/// The frailty is positive stable with index 1/θ, drawn by Kanter's representation.
#[cfg(feature = "analysis")]
fn ln_frailty(random: &mut Random, theta: f64) -> f64 {
    if theta == 1.0 {
        return 0.0;
    }
    let index = 1.0 / theta;
    let angle = std::f64::consts::PI * random.uniform();
    let tilt = ((1.0 - index) * angle).sin().ln() - random.exponential().ln();
    (index * angle).sin().ln() - theta * angle.sin().ln() + (theta - 1.0) * tilt
}

#[cfg(feature = "analysis")]
impl Phi<Dual> {
    /// ln((p^θ + q^θ) / p^θ), for the depths p = −ln u and q = −ln v.
    fn excess(&self, own: Dual, other: Dual) -> Dual {
        (self.0.theta * (other / own).ln()).ln_1p_exp()
    }
}

#[cfg(feature = "analysis")]
impl Bivariate for Phi<Dual> {
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual {
        let own = depth(low);
        let rise = (self.excess(own, depth(high)) * self.0.per_theta).exp_m1();
        let only_high_survives = (-low).exp_m1() * (-own * rise).exp_m1();
        ((-high).exp() - only_high_survives).ln()
    }

    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual {
        let per_theta = self.0.per_theta;
        let own = depth(dead);
        let excess = self.excess(own, depth(alive));
        let ln_also_dead = (per_theta - 1.0) * excess - own * (excess * per_theta).exp_m1();
        ln_also_dead.ln_1m_exp()
    }

    fn ln_density(&self, one: Dual, other: Dual) -> Dual {
        let Strength { theta, per_theta } = self.0;
        let (p, q) = (depth(one), depth(other));
        // The norm is (p^θ + q^θ)^(1/θ).
        let ln_norm = p.ln() + self.excess(p, q) * per_theta;
        let norm = ln_norm.exp();
        let past_one = theta - 1.0;
        p + q - norm + past_one * (p * q).ln() - (theta + past_one) * ln_norm + (norm + past_one).ln()
    }
}
