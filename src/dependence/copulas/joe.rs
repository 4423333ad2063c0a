//! Joe's copula: φ(u) = −ln(1 − (1 − u)^θ), for θ from 1. Only arguments near 1 hang together.

use super::archimedean::{Archimedean, Generator, Strength, VANISHING};
use super::family::{MAX_TAU, MAX_THETA};
use super::{Family, Formula};
use crate::error::{Result, within};
use crate::numerics::{Chance, Double, Real, Scaled, bisect};
#[cfg(feature = "analysis")]
use {
    super::archimedean::FrailtyDraws,
    super::{Bivariate, Draws},
    crate::numerics::{Dual, Random},
};

pub(super) struct Joe;

impl Family for Joe {
    fn tag(&self) -> u8 {
        4
    }

    fn check_theta(&self, theta: f64) -> Result<f64> {
        within("theta", theta, 1.0, MAX_THETA)
    }

    fn check_tau(&self, tau: f64) -> Result<f64> {
        within("tau", tau, 0.0, MAX_TAU)
    }

    fn tau(&self, theta: f64) -> f64 {
        if theta == 1.0 { 0.0 } else { (1.0 - 2.0 / theta * digamma_slope(2.0, 1.0 + 2.0 / theta)).max(0.0) }
    }

    fn theta(&self, tau: f64) -> f64 {
        bisect(1.0, (1.0 + 2.0 * tau) / (1.0 - tau), |theta| self.tau(theta) >= tau)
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

/// The slope of the digamma function from a to b, as Σ 1/((k + a)(k + b)), which has no pole at a = b.
fn digamma_slope(a: f64, b: f64) -> f64 {
    const TERMS: u32 = 100;
    let (x, y) = (a + f64::from(TERMS), b + f64::from(TERMS));
    let (gap, product) = (b - a, x * y);
    let log_slope = if gap == 0.0 { 1.0 / x } else { (gap / x).ln_1p() / gap };
    let tail = log_slope
        + 0.5 / product
        + (x + y) / product.powi(2) * (1.0 / 12.0 - (x * x + y * y) / (120.0 * product.powi(2)));
    (0..TERMS).rev().map(f64::from).fold(tail, |sum, k| sum + 1.0 / ((k + a) * (k + b)))
}

struct Phi<R>(Strength<R>);

/// ln(1 − e^-sum).
fn ln_1m_exp<R: Real>(sum: Scaled<R>) -> R {
    if sum.is_tiny() { sum.ln() } else { (-sum.value()).ln_1m_exp() }
}

impl<R: Real> Generator<R> for Phi<R> {
    fn generator(&self, u: Chance<R>) -> Scaled<R> {
        let power = self.0.theta * u.not().ln();
        if power.rounded() < -VANISHING { Scaled::from_ln(power) } else { Scaled::new(-power.ln_1m_exp()) }
    }

    fn inverse_generator(&self, sum: Scaled<R>) -> R {
        -(ln_1m_exp(sum) * self.0.per_theta).exp_m1()
    }

    fn ln_slope(&self, sum: Scaled<R>) -> R {
        let ln_base = ln_1m_exp(sum);
        ln_base * self.0.per_theta - ln_base - sum.value()
    }
}

/// The frailty follows Sibuya's law: geometric, with a chance of success that is itself beta.
#[cfg(feature = "analysis")]
fn ln_frailty(random: &mut Random, theta: f64) -> f64 {
    if theta == 1.0 {
        return 0.0;
    }
    let shape = 1.0 / theta;
    let ln_odds = random.ln_gamma(shape) - random.ln_gamma(1.0 - shape);
    random.ln_geometric(ln_odds.min(0.0) - (-ln_odds.abs()).exp().ln_1p())
}

#[cfg(feature = "analysis")]
impl Phi<Dual> {
    /// ln((a + b − ab) / a), with a = (1 − u)^θ and b = (1 − v)^θ, from the two hazards.
    fn excess(&self, own: Dual, other: Dual) -> Dual {
        let theta = self.0.theta;
        (theta * (own - other) + (-theta * own).ln_1m_exp()).ln_1p_exp()
    }
}

#[cfg(feature = "analysis")]
impl Bivariate for Phi<Dual> {
    fn ln_both_survive(&self, low: Dual, high: Dual) -> Dual {
        let Strength { theta, per_theta } = self.0;
        let excess = (-(theta * (low - high)).exp() * (-theta * low).exp_m1()).ln_1p();
        let only_high_survives = (-low).exp() * (excess * per_theta).exp_m1();
        ((-high).exp() - only_high_survives).ln()
    }

    fn ln_one_survives(&self, dead: Dual, alive: Dual) -> Dual {
        let Strength { theta, per_theta } = self.0;
        let ln_also_dead = (per_theta - 1.0) * self.excess(dead, alive) + (-theta * alive).ln_1m_exp();
        ln_also_dead.ln_1m_exp()
    }

    fn ln_density(&self, one: Dual, other: Dual) -> Dual {
        let Strength { theta, per_theta } = self.0;
        let ln_sum = self.excess(one, other) - theta * one;
        let past_one = theta - 1.0;
        (per_theta - 2.0) * ln_sum - past_one * (one + other) + (ln_sum.exp() + past_one).ln()
    }
}
