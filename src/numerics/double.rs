//! About 30 digits, as the sum of two `f64` (Dekker, 1971), for differences that would cancel in 16.

use std::f64::consts::LN_2;
use std::ops::{Add, Div, Mul, Neg, Sub};
use std::sync::LazyLock;

use super::Real;

/// Holds finite values below 1e300 only.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub(crate) struct Double {
    high: f64,
    low: f64,
}

const ONE: Double = Double { high: 1.0, low: 0.0 };

const fn exact_sum(a: f64, b: f64) -> Double {
    let high = a + b;
    let from_b = high - a;
    Double { high, low: (a - (high - from_b)) + (b - from_b) }
}

/// For `large` at least as large as `small`.
const fn ordered_sum(large: f64, small: f64) -> Double {
    let high = large + small;
    Double { high, low: small - (high - large) }
}

/// By halves of 26 bits, since wasm has no fused multiply-add.
const fn exact_product(a: f64, b: f64) -> Double {
    const fn halves(x: f64) -> (f64, f64) {
        let spread = 134_217_729.0 * x;
        let top = spread - (spread - x);
        (top, x - top)
    }
    let (high, (a1, a2), (b1, b2)) = (a * b, halves(a), halves(b));
    Double { high, low: ((a1 * b1 - high) + a1 * b2 + a2 * b1) + a2 * b2 }
}

const fn reciprocal(whole: f64) -> Double {
    let high = 1.0 / whole;
    let back = exact_product(high, whole);
    Double { high, low: ((1.0 - back.high) - back.low) / whole }
}

impl Double {
    fn times_power_of_two(self, factor: f64) -> Self {
        Self { high: self.high * factor, low: self.low * factor }
    }

    /// eˣ − 1 for |x| up to ln 2 / 2: a table's value at the nearest point, and a short series for the way from there.
    fn small_exp_m1(self) -> Self {
        const POINTS_IN_ONE: f64 = 1024.0;
        const REACH: i32 = 356;
        const LEADING: [Double; 4] = [reciprocal(24.0), reciprocal(6.0), reciprocal(2.0), ONE];
        static TABLE: LazyLock<Vec<Double>> = LazyLock::new(|| {
            (-REACH..=REACH).map(|point| Double::from(f64::from(point) / POINTS_IN_ONE).exp_m1_by_doubling()).collect()
        });
        let point = ((self.high * POINTS_IN_ONE).round_ties_even() as i32).clamp(-REACH, REACH);
        let x = exact_sum(self.high - f64::from(point) / POINTS_IN_ONE, self.low);
        let tail = [9.0, 8.0, 7.0, 6.0].iter().fold(1.0, |sum, order| 1.0 + sum * x.high * (1.0 / order));
        let rest = LEADING.iter().fold(Self::from(tail / 120.0), |sum, &coefficient| sum * x + coefficient) * x;
        let at_point = TABLE[(point + REACH) as usize];
        if point == 0 { rest } else { at_point + rest + at_point * rest }
    }

    /// The same at twice the cost, without a table: a Taylor series at x/16, then four doublings.
    fn exp_m1_by_doubling(self) -> Self {
        const LEADING: [Double; 6] =
            [reciprocal(720.0), reciprocal(120.0), reciprocal(24.0), reciprocal(6.0), reciprocal(2.0), ONE];
        let x = self.times_power_of_two(1.0 / 16.0);
        let tail = [13.0, 12.0, 11.0, 10.0, 9.0, 8.0].iter().fold(1.0, |sum, order| 1.0 + sum * x.high * (1.0 / order));
        let series = LEADING.iter().fold(Self::from(tail / 5040.0), |sum, &coefficient| sum * x + coefficient);
        (0..4).fold(series * x, |part, _| part * part + part.times_power_of_two(2.0))
    }
}

impl From<f64> for Double {
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Add for Double {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        let sum = exact_sum(self.high, other.high);
        ordered_sum(sum.high, sum.low + (self.low + other.low))
    }
}

impl Neg for Double {
    type Output = Self;

    fn neg(self) -> Self {
        Self { high: -self.high, low: -self.low }
    }
}

impl Sub for Double {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Double {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        let product = exact_product(self.high, other.high);
        ordered_sum(product.high, product.low + (self.high * other.low + self.low * other.high))
    }
}

impl Div for Double {
    type Output = Self;

    fn div(self, other: Self) -> Self {
        let first = self.high / other.high;
        ordered_sum(first, (self - other * first.into()).high / other.high)
    }
}

impl Real for Double {
    const EPSILON: f64 = 2e-29;
    const LN_2: Self = Self { high: LN_2, low: 2.319_046_813_846_299_6e-17 };

    fn rounded(self) -> f64 {
        self.high
    }

    fn exp(self) -> Self {
        if self.high < -700.0 {
            return 0.0.into();
        }
        let twos = (self.high / LN_2).round_ties_even();
        let power = f64::from_bits(((twos as i64 + 1023) as u64) << 52);
        ((self - Self::LN_2 * twos.into()).small_exp_m1() + ONE).times_power_of_two(power)
    }

    fn exp_m1(self) -> Self {
        if self.high.abs() < 0.5 * LN_2 { self.small_exp_m1() } else { self.exp() - ONE }
    }

    // Each logarithm is one Newton step from the 16-digit one.
    fn ln(self) -> Self {
        let guess = Self::from(self.high.ln());
        guess + (self * (-guess).exp() - ONE)
    }

    fn ln_1p(self) -> Self {
        if self.high.abs() > 0.25 {
            return (self + ONE).ln();
        }
        let guess = Self::from(self.high.ln_1p());
        guess + ((self - guess.small_exp_m1()).high / (1.0 + self.high)).into()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn assert_close(got: Double, wanted: Double) {
        assert!(((got - wanted) / wanted).high.abs() < Double::EPSILON, "{got:?} is not {wanted:?}");
    }

    #[test]
    fn constants_come_out_to_29_digits() {
        assert_close(ONE.exp(), Double { high: std::f64::consts::E, low: 1.445_646_891_729_250_2e-16 });
        assert_close(
            Double::from(10.0).ln(),
            Double { high: std::f64::consts::LN_10, low: -2.170_756_223_382_249_4e-16 },
        );
    }

    #[test]
    fn the_table_agrees_with_the_long_series_between_its_points() {
        for step in (-1000..=1000).filter(|&step| step != 0) {
            let x = Double::from(f64::from(step)) / 2891.3.into();
            assert_close(x.small_exp_m1(), x.exp_m1_by_doubling());
        }
    }

    #[test]
    fn exponentials_and_logarithms_obey_their_identities() {
        for x in [1e-40, 1e-9, -0.01, 0.2, -0.346, 0.346, 0.9, 7.0] {
            let x = Double::from(x) / 1.000_000_1.into();
            assert_close(x.exp_m1().ln_1p(), x);
            assert_close((x + x + x).exp(), x.exp() * x.exp() * x.exp());
        }
    }
}
