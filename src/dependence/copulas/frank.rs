//! Frank's copula: φ(u) = −ln((e^−θu − 1)/(e^−θ − 1)), for θ other than 0. It treats both tails alike.

use std::f64::consts::PI;

use super::archimedean::{Archimedean, Generator, Strength, VANISHING};
use super::family::{MAX_TAU, MAX_THETA};
use super::{Family, Formula};
use crate::error::{Error, Result, within};
use crate::numerics::{Chance, Double, Real, Scaled, bisect};
#[cfg(feature = "analysis")]
use {
    super::archimedean::FrailtyDraws,
    super::{Bivariate, Draws},
    crate::numerics::{Dual, Random},
};

pub(super) struct Frank;

impl Family for Frank {
    fn tag(&self) -> u8 {
        2
    }

    fn check_theta(&self, theta: f64) -> Result<f64> {
        check_strength("theta", theta, MAX_THETA)
    }

    fn check_tau(&self, tau: f64) -> Result<f64> {
        check_strength("tau", tau, MAX_TAU)
    }

    fn tau(&self, theta: f64) -> f64 {
        frank_tau(theta.abs()).copysign(theta)
    }

    fn theta(&self, tau: f64) -> f64 {
        let size = tau.abs();
        bisect(8.0 * size, 10.0 * size / (1.0 - size), |theta| frank_tau(theta) >= size).copysign(tau)
    }

    fn formula(&self, theta: f64) -> Box<dyn Formula<f64>> {
        Box::new(Archimedean(Phi::new(theta)))
    }

    fn precise_formula(&self, theta: f64) -> Box<dyn Formula<Double>> {
        Box::new(Archimedean(Phi::new(theta)))
    }

    #[cfg(feature = "analysis")]
    fn draws(&self, theta: f64) -> Box<dyn Draws> {
        Box::new(FrailtyDraws::new(Phi::new(theta), theta, ln_frailty))
    }

    #[cfg(feature = "analysis")]
    fn bivariate(&self, theta: Dual) -> Box<dyn Bivariate> {
        Box::new(Pair::new(theta))
    }
}

fn check_strength(field: &str, strength: f64, max: f64) -> Result<f64> {
    if strength == 0.0 {
        return Err(Error::out_of_range(field, strength, "other than 0, which is \"independent\""));
    }
    within(field, strength, -max, max)
}

/// 1 − 4/θ + 4/θ² ∫₀^θ t/(eᵗ − 1) dt.
fn frank_tau(theta: f64) -> f64 {
    if theta < 0.3 {
        let divisors = [131_725_440.0, -2_721_600.0, 52_920.0, -900.0, 9.0];
        return theta * divisors.iter().fold(0.0, |sum, divisor| sum * theta * theta + 1.0 / divisor);
    }
    let terms = (1..=(40.0 / theta) as u32).rev().map(f64::from);
    let tail: f64 = terms.map(|k| (-k * theta).exp() * (theta + 1.0 / k) / k).sum();
    1.0 - 4.0 / theta + 4.0 * (PI * PI / 6.0 - tail) / (theta * theta)
}

struct Phi<R> {
    strength: Strength<R>,
    /// e^-θ.
    floor: Scaled<R>,
    /// 1 − e^-θ.
    span: R,
}

impl<R: Real> Phi<R> {
    fn new(theta: f64) -> Self {
        let strength = Strength::<R>::new(theta);
        Self { strength, floor: Scaled::from_ln(-strength.theta), span: -(-strength.theta).exp_m1() }
    }

    /// ln(1 − (1 − e^-θ)·e^-sum), which is −θ·ψ(sum).
    fn ln_base(&self, sum: Scaled<R>) -> R {
        let decay = (-sum.value()).exp();
        if (self.span * decay).rounded() < 0.5 {
            (-self.span * decay).ln_1p()
        } else if sum.is_tiny() {
            (sum + self.floor).ln()
        } else {
            (self.floor.value() * decay - (-sum.value()).exp_m1()).ln()
        }
    }
}

impl<R: Real> Generator<R> for Phi<R> {
    fn generator(&self, u: Chance<R>) -> Scaled<R> {
        let theta = self.strength.theta;
        let power = -theta * u.of;
        let rest = -(-theta * u.against).exp_m1() / self.span;
        if power.rounded() < -VANISHING {
            return Scaled::from_ln(power + rest.ln());
        }
        Scaled::new(-Chance { of: -power.exp_m1() / self.span, against: power.exp() * rest }.ln())
    }

    fn inverse_generator(&self, sum: Scaled<R>) -> R {
        -(self.ln_base(sum) * self.strength.per_theta)
    }

    fn ln_slope(&self, sum: Scaled<R>) -> R {
        -self.ln_base(sum) - sum.value()
    }
}

/// The frailty follows the logarithmic law: geometric, with a chance of success of e^(−θU).
#[cfg(feature = "analysis")]
fn ln_frailty(random: &mut Random, theta: f64) -> f64 {
    let ln_success = -theta * random.uniform();
    random.ln_geometric(ln_success)
}

/// Frank's copula is its own survival copula, so these formulas take the chances of survival.
#[cfg(feature = "analysis")]
struct Pair {
    theta: Dual,
    per_theta: Dual,
    /// e^-θ − 1.
    span: Dual,
}

#[cfg(feature = "analysis")]
impl Pair {
    fn new(theta: Dual) -> Self {
        let Strength { theta, per_theta } = Strength::of_fit(theta);
        Self { theta, per_theta, span: (-theta).exp_m1() }
    }

    /// The odds that `other` survives and that it dies, given the death of `one`. They have the same sign, and their
    /// sum is the denominator of the copula's slope.
    fn odds(&self, one: Dual, other: Dual) -> (Dual, Dual) {
        let (own, other) = (-self.theta * (-one).exp(), -self.theta * (-other).exp());
        (own.exp() * other.exp_m1(), other.exp() * (-self.theta - other).exp_m1())
    }
}

#[cfg(feature = "analysis")]
impl Bivariate for Pair {
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual {
        let part = |hazard: Dual| (-self.theta * (-hazard).exp()).exp_m1();
        let ratio = part(low) * part(high) / self.span;
        if ratio.value > -0.99 {
            return (-ratio.ln_1p() * self.per_theta).ln();
        }
        let (survives, dies) = self.odds(low, high);
        (-((survives + dies) / self.span).ln() * self.per_theta).ln()
    }

    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual {
        let (survives, dies) = self.odds(dead, alive);
        (survives / (survives + dies)).ln()
    }

    fn ln_density(&self, one: Dual, other: Dual) -> Dual {
        let (survives, dies) = self.odds(one, other);
        let sum = survives + dies;
        (-self.theta * self.span / sum / sum).ln() - self.theta * ((-one).exp() + (-other).exp())
    }
}
