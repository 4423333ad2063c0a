//! The Farlie–Gumbel–Morgenstern copula of two lives: C(u, v) = uv(1 + θ(1 − u)(1 − v)), for θ from −1 to 1.
//!
//! It has no generator, and reaches only weak dependence: τ = 2θ/9.

use super::{Argument, Family, Formula};
use crate::error::{Result, within};
use crate::numerics::{Double, Real, Scaled};
#[cfg(feature = "analysis")]
use {
    super::{Bivariate, Draws},
    crate::numerics::{Dual, Random},
};

const MAX_TAU: f64 = 2.0 / 9.0;

pub(super) struct Fgm;

impl Family for Fgm {
    fn tag(&self) -> u8 {
        8
    }

    fn check_theta(&self, theta: f64) -> Result<f64> {
        within("theta", theta, -1.0, 1.0)
    }

    fn check_tau(&self, tau: f64) -> Result<f64> {
        within("tau", tau, -MAX_TAU, MAX_TAU)
    }

    fn is_bivariate(&self) -> bool {
        true
    }

    fn tau(&self, theta: f64) -> f64 {
        theta * MAX_TAU
    }

    fn theta(&self, tau: f64) -> f64 {
        (tau / MAX_TAU).clamp(-1.0, 1.0)
    }

    fn formula(&self, theta: f64) -> Box<dyn Formula<f64>> {
        Box::new(Theta(theta))
    }

    fn precise_formula(&self, theta: f64) -> Box<dyn Formula<Double>> {
        Box::new(Theta(Double::from(theta)))
    }

    #[cfg(feature = "analysis")]
    fn draws(&self, theta: f64) -> Box<dyn Draws> {
        Box::new(PairDraws { theta, first: None })
    }

    #[cfg(feature = "analysis")]
    fn bivariate(&self, theta: Dual) -> Box<dyn Bivariate> {
        Box::new(Theta(theta))
    }
}

struct Theta<R>(R);

impl<R: Real> Formula<R> for Theta<R> {
    fn value(&self, arguments: &[&Argument<R>], _: Scaled<R>) -> R {
        let (u, v) = (arguments[0].chance, arguments[1].chance);
        u.of * v.of * (R::from(1.0) + self.0 * u.against * v.against)
    }

    fn slope(&self, own: &Argument<R>, _: R, others: &[&Argument<R>], _: Scaled<R>) -> R {
        let (u, v) = (own.chance, others[0].chance);
        v.of * (R::from(1.0) + self.0 * v.against * (u.against - u.of))
    }
}

/// Draws u, and then v by inverting its distribution given u, which is ∂C/∂u.
#[cfg(feature = "analysis")]
struct PairDraws {
    theta: f64,
    first: Option<f64>,
}

#[cfg(feature = "analysis")]
impl Draws for PairDraws {
    fn start_group(&mut self, _: &mut Random) {
        self.first = None;
    }

    fn next(&mut self, random: &mut Random) -> f64 {
        let level = random.uniform();
        let Some(u) = self.first.replace(level) else { return level };
        // The root in (0, 1) of v(1 + tilt·(1 − v)) = level, in the form that holds at a tilt of 0 too.
        let tilt = self.theta * (1.0 - 2.0 * u);
        2.0 * level / (1.0 + tilt + ((1.0 + tilt).powi(2) - 4.0 * tilt * level).max(0.0).sqrt())
    }
}

/// u, the chance of having died, from a hazard.
#[cfg(feature = "analysis")]
fn dead_by(hazard: Dual) -> Dual {
    -(-hazard).exp_m1()
}

/// 1 − 2u.
#[cfg(feature = "analysis")]
fn lean(hazard: Dual) -> Dual {
    dead_by(hazard) * -2.0 + 1.0
}

#[cfg(feature = "analysis")]
impl Bivariate for Theta<Dual> {
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual {
        (self.0 * dead_by(low) * dead_by(high)).ln_1p() - low - high
    }

    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual {
        (-self.0 * dead_by(alive) * lean(dead)).ln_1p() - alive
    }

    fn ln_density(&self, one: Dual, other: Dual) -> Dual {
        (self.0 * lean(one) * lean(other)).ln_1p()
    }
}
