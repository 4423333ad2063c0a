//! A number with its derivatives by three variables, so that a copula's formulas give their own gradient.

use std::array::from_fn;
use std::f64::consts::LN_2;
use std::ops::{Add, Div, Mul, Neg, Sub};

#[derive(Clone, Copy)]
pub(crate) struct Dual {
    pub value: f64,
    pub slopes: [f64; 3],
}

impl Dual {
    pub fn variable(index: usize, value: f64) -> Self {
        Self { value, slopes: from_fn(|i| f64::from(i == index)) }
    }

    /// A function of this number that has the given value and derivative here.
    fn chain(self, value: f64, derivative: f64) -> Self {
        Self { value, slopes: self.slopes.map(|slope| slope * derivative) }
    }

    pub fn exp(self) -> Self {
        let value = self.value.exp();
        self.chain(value, value)
    }

    pub fn exp_m1(self) -> Self {
        if self.value < -LN_2 {
            return self.exp() - 1.0;
        }
        let value = self.value.exp_m1();
        self.chain(value, value + 1.0)
    }

    pub fn ln(self) -> Self {
        self.chain(self.value.ln(), 1.0 / self.value)
    }

    pub fn ln_1p(self) -> Self {
        self.chain(self.value.ln_1p(), 1.0 / (1.0 + self.value))
    }

    /// ln(1 − eˣ) for x < 0.
    pub fn ln_1m_exp(self) -> Self {
        if self.value > -LN_2 { (-self.exp_m1()).ln() } else { (-self.exp()).ln_1p() }
    }

    /// ln(1 + eˣ), for any x.
    pub fn ln_1p_exp(self) -> Self {
        if self.value > 0.0 { self + (-self).exp().ln_1p() } else { self.exp().ln_1p() }
    }
}

impl From<f64> for Dual {
    fn from(value: f64) -> Self {
        Self { value, slopes: [0.0; 3] }
    }
}

impl Neg for Dual {
    type Output = Self;

    fn neg(self) -> Self {
        self.chain(-self.value, -1.0)
    }
}

impl<T: Into<Dual>> Add<T> for Dual {
    type Output = Self;

    fn add(self, other: T) -> Self {
        let other = other.into();
        Self { value: self.value + other.value, slopes: from_fn(|i| self.slopes[i] + other.slopes[i]) }
    }
}

impl<T: Into<Dual>> Sub<T> for Dual {
    type Output = Self;

    fn sub(self, other: T) -> Self {
        self.add(-other.into())
    }
}

impl<T: Into<Dual>> Mul<T> for Dual {
    type Output = Self;

    #[expect(clippy::suspicious_arithmetic_impl, reason = "the product rule")]
    fn mul(self, other: T) -> Self {
        let other = other.into();
        let slopes = from_fn(|i| self.slopes[i] * other.value + other.slopes[i] * self.value);
        Self { value: self.value * other.value, slopes }
    }
}

impl Div for Dual {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let (value, inverse) = (self.value / other.value, 1.0 / other.value);
        Self { value, slopes: from_fn(|i| (self.slopes[i] - value * other.slopes[i]) * inverse) }
    }
}
