//! The zero-coupon prices of Vasicek's model, and of Cox, Ingersoll and Ross's.
//!
//! The textbook formulas divide by the speed or the volatility. These are rearranged to keep their digits as either
//! nears 0.

use serde::{Deserialize, Serialize};

use crate::error::{Result, above, within};
use crate::numerics::integral_of_exp;

const MAX_SPEED: f64 = 100.0;

/// A short rate r, as a force, with dr = speed·(mean − r)dt + volatility·dW. Under CIR the last term is times √r.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct ShortRate {
    pub start: f64,
    pub mean: f64,
    pub speed: f64,
    pub volatility: f64,
}

impl ShortRate {
    pub fn new(start: f64, mean: f64, speed: f64, volatility: f64) -> Self {
        Self { start, mean, speed, volatility }
    }

    pub(super) fn parameters(self) -> [f64; 4] {
        let Self { start, mean, speed, volatility } = self;
        [start, mean, speed, volatility]
    }

    fn checked(self, lowest_rate: f64) -> Result<Self> {
        within("start", self.start, lowest_rate, 1.0)?;
        within("mean", self.mean, lowest_rate, 1.0)?;
        above("speed", self.speed, 0.0, MAX_SPEED)?;
        within("volatility", self.volatility, 0.0, 1.0)?;
        Ok(self)
    }
}

/// A checked model.
pub(crate) enum ZeroCoupon {
    Vasicek(ShortRate),
    Cir(ShortRate),
}

impl ZeroCoupon {
    pub(super) fn vasicek(model: ShortRate) -> Result<Self> {
        model.checked(-0.05).map(Self::Vasicek)
    }

    pub(super) fn cir(model: ShortRate) -> Result<Self> {
        model.checked(0.0).map(Self::Cir)
    }

    /// The logarithm of the price at issue of 1 due at `time`.
    pub(super) fn ln_price(&self, time: f64) -> f64 {
        match *self {
            Self::Vasicek(ShortRate { start, mean, speed, volatility }) => {
                // B(t): how much the price answers to the present short rate.
                let duration = integral_of_exp(-speed, time);
                let convexity = 0.5 * volatility.powi(2) * integral_of_squared_duration(speed, time);
                convexity - start * duration - mean * (time - duration)
            }
            Self::Cir(model) => {
                // With D = (1 − e^−ht)/h and y = D·(h − speed)/2, the textbook's B(t) is D/(1 − y), and its ln A(t) is
                // −(the long rate) × (t − D·ln(1 − y)/−y).
                let h = cir_h(model);
                let d = integral_of_exp(-h, time);
                let y = model.volatility.powi(2) / (h + model.speed) * d;
                let log_ratio = if y > 0.0 { (-y).ln_1p() / -y } else { 1.0 };
                let ln_a = -cir_long_rate(model) * (time - d * log_ratio);
                ln_a - model.start * d / (1.0 - y)
            }
        }
    }

    /// The forward rate has no dip between issue and its limit, so the lower of those two is its floor.
    pub(super) fn lowest_force(&self) -> f64 {
        let (Self::Vasicek(model) | Self::Cir(model)) = self;
        model.start.min(self.long_run().0)
    }

    /// The forward rate's limit, and a bound on the area by which it stays below that: B(t) never passes 1/speed.
    pub(super) fn long_run(&self) -> (f64, f64) {
        let (model, limit) = match *self {
            Self::Vasicek(model) => (model, model.mean - 0.5 * (model.volatility / model.speed).powi(2)),
            Self::Cir(model) => (model, cir_long_rate(model)),
        };
        (limit, (limit - model.start).max(0.0) / model.speed)
    }
}

/// h = √(speed² + 2·volatility²).
fn cir_h(model: ShortRate) -> f64 {
    (model.speed.powi(2) + 2.0 * model.volatility.powi(2)).sqrt().max(model.speed)
}

/// The forward rate's limit.
fn cir_long_rate(model: ShortRate) -> f64 {
    2.0 * model.mean * (model.speed / (cir_h(model) + model.speed))
}

/// ∫₀ᵗ B(s)² ds, with B(s) = (1 − e^(−speed·s))/speed.
fn integral_of_squared_duration(speed: f64, time: f64) -> f64 {
    if speed * time > 0.5 {
        return (time - 2.0 * integral_of_exp(-speed, time) + integral_of_exp(-2.0 * speed, time)) / speed.powi(2);
    }
    // t³ Σ (−speed·t)ᵏ (2^(k+2) − 2)/(k + 3)!
    let mut sum = 0.0;
    let mut power_over_factorial = 1.0 / 6.0;
    for k in 0..18 {
        sum += power_over_factorial * f64::from((4 << k) - 2);
        power_over_factorial *= -speed * time / f64::from(k + 4);
    }
    time.powi(3) * sum
}
