//! Logarithms and powers of two on SIMD lanes, to 14 digits.
//!
//! The coefficients interpolate each function at Chebyshev nodes.

use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
use std::hint::black_box;

use bytemuck::cast;
use wide::{CmpEq, CmpLt, f64x2, u64x2};

pub(crate) type Lanes = f64x2;
/// A number as 2^e·(1 + z)/(1 − z), with z small: e, then z.
pub(crate) type Reduced = (Lanes, Lanes);
pub(crate) const WIDTH: usize = 2;

/// The numbers that `lanes` hold, one by one.
pub(crate) fn numbers(lanes: &[Lanes]) -> &[f64] {
    bytemuck::cast_slice(lanes)
}

pub(crate) fn numbers_mut(lanes: &mut [Lanes]) -> &mut [f64] {
    bytemuck::cast_slice_mut(lanes)
}

/// log₂((1 + z)/(1 − z)) / z in powers of z², for a ratio from 1/√2 to √2.
const LOG2: [f64; 7] = [
    2.885_390_081_777_927,
    0.961_796_693_924_334_5,
    0.577_078_017_246_328_6,
    0.412_198_402_048_275_2,
    0.320_616_388_132_245_47,
    0.261_444_249_352_291_5,
    0.242_916_085_398_753_5,
];
/// (2^f − 1) / f, for f from −½ to ½.
const EXP2: [f64; 10] = [
    0.693_147_180_559_946_2,
    0.240_226_506_959_100_75,
    0.055_504_108_664_651_67,
    0.009_618_129_107_618_665,
    0.001_333_355_820_079_459_2,
    0.000_154_035_304_247_765_29,
    1.525_267_292_485_073_7e-5,
    1.321_545_163_322_143_4e-6,
    1.020_590_541_376_559_5e-7,
    7.070_977_866_508_138e-9,
];
/// 2⁵²: the last bits of a number this large are its whole part.
const WHOLE: f64 = 4_503_599_627_370_496.0;
const BIAS: f64 = 1023.0;

/// The constants, ready in lanes.
#[derive(Clone, Copy)]
pub(crate) struct Maths {
    log2: [Lanes; 7],
    exp2: [Lanes; 10],
    one: Lanes,
    root_two: Lanes,
    exponent_bits: Lanes,
    whole: Lanes,
    biased_whole: Lanes,
}

impl Maths {
    pub(crate) fn new() -> Self {
        let [one, root_two, exponent_bits, whole, biased_whole] =
            [1.0, SQRT_2, f64::INFINITY, WHOLE, WHOLE + BIAS].map(Lanes::splat);
        // V8 rebuilds a literal vector each time round a loop, which doubles the cost. It cannot rebuild these.
        black_box(Self {
            log2: LOG2.map(Lanes::splat),
            exp2: EXP2.map(Lanes::splat),
            one,
            root_two,
            exponent_bits,
            whole,
            biased_whole,
        })
    }

    /// Readies a normal positive `value` for [`Self::log2`].
    #[inline(always)]
    pub(crate) fn reduce(&self, value: Lanes) -> Reduced {
        self.reduce_by(value, |power| value - power)
    }

    /// The same for 1 + x, where that is not small.
    #[inline(always)]
    pub(crate) fn reduce_1p(&self, x: Lanes) -> Reduced {
        self.reduce_by(self.one + x, |power| (self.one - power) + x)
    }

    /// The same for a `value` that is given also as `less_one`, so that it keeps its digits near both 0 and 1.
    #[inline(always)]
    pub(crate) fn reduce_both(&self, value: Lanes, less_one: Lanes) -> Reduced {
        self.reduce_by(value, |power| power.cmp_eq(self.one).blend(less_one, value - power))
    }

    /// `excess` gives the value less the nearest power of two.
    #[inline(always)]
    fn reduce_by(&self, value: Lanes, excess: impl Fn(Lanes) -> Lanes) -> Reduced {
        let power = (value * self.root_two) & self.exponent_bits;
        let exponent = (cast::<_, Lanes>(cast::<_, u64x2>(power) >> 52) | self.whole) - self.biased_whole;
        (exponent, excess(power) / (value + power))
    }

    #[inline(always)]
    pub(crate) fn log2(&self, (exponent, z): Reduced) -> Lanes {
        exponent + odd_series(z, self.log2)
    }

    /// For an exponent within ±1020.
    #[inline(always)]
    pub(crate) fn exp2(&self, exponent: Lanes) -> Lanes {
        let (power, rest) = self.exp2_in_parts(exponent);
        power + rest
    }

    #[inline(always)]
    pub(crate) fn exp2_m1(&self, exponent: Lanes) -> Lanes {
        let (power, rest) = self.exp2_in_parts(exponent);
        (power - self.one) + rest
    }

    #[inline(always)]
    fn exp2_in_parts(&self, exponent: Lanes) -> (Lanes, Lanes) {
        let shifted = exponent + self.biased_whole;
        let (power, f) = (cast::<_, Lanes>(cast::<_, u64x2>(shifted) << 52), exponent - (shifted - self.biased_whole));
        let (f2, [c0, c1, c2, c3, c4, c5, c6, c7, c8, c9]) = (f * f, self.exp2);
        let series = (f * c1 + c0)
            + f2 * (f * c3 + c2)
            + (f2 * f2) * ((f * c5 + c4) + f2 * ((f * c7 + c6) + f2 * (f * c9 + c8)));
        (power, (power * f) * series)
    }
}

#[inline(always)]
fn odd_series(z: Lanes, [c0, c1, c2, c3, c4, c5, c6]: [Lanes; 7]) -> Lanes {
    let w = z * z;
    let w2 = w * w;
    z * ((w * c1 + c0) + w2 * ((w * c3 + c2) + w2 * ((w * c5 + c4) + w2 * c6)))
}

/// A multiple of log₂(1 + x) for x a little below 0, which needs no power of two taken out.
#[derive(Clone, Copy)]
pub(crate) struct NearLog {
    least: Lanes,
    two: Lanes,
    series: [Lanes; 7],
}

impl NearLog {
    pub(crate) fn new(factor: f64) -> Self {
        black_box(Self {
            least: Lanes::splat(FRAC_1_SQRT_2 - 1.0),
            two: Lanes::splat(2.0),
            series: LOG2.map(|coefficient| Lanes::splat(factor * coefficient)),
        })
    }

    /// For x of at most 0. `None` if it is too far below.
    #[inline(always)]
    pub(crate) fn of(&self, x: Lanes) -> Option<Lanes> {
        (x.cmp_lt(self.least).move_mask() == 0).then(|| odd_series(x / (x + self.two), self.series))
    }
}

#[cfg(test)]
mod tests {
    use std::f64::consts::LN_2;

    use super::*;

    #[test]
    fn all_agree_with_the_standard_library_to_14_digits() {
        let assert_close = |got: Lanes, wanted: f64| {
            assert!((got.to_array()[1] / wanted - 1.0).abs() < 1e-14, "{got} is not {wanted}")
        };
        let maths = Maths::new();
        for x in (1..4000).map(|step| f64::from(step) / 1000.0 - 0.9995).chain([1e-30, -1e-9, 700.25]) {
            assert_close(maths.log2(maths.reduce_both(Lanes::splat(1.0 + x), Lanes::splat(x))), x.ln_1p() / LN_2);
            assert_close(maths.log2(maths.reduce_1p(Lanes::splat(x.abs()))), x.abs().ln_1p() / LN_2);
            assert_close(maths.log2(maths.reduce(Lanes::splat(x.abs()))), x.abs().log2());
            let near = NearLog::new(3.0).of(Lanes::splat(-x.abs()));
            assert_eq!(near.is_some(), x.abs() < 0.293);
            near.into_iter().for_each(|log| assert_close(log, 3.0 * (-x.abs()).ln_1p() / LN_2));
            assert_close(maths.exp2(Lanes::splat(-x)), (-x).exp2());
            assert_close(maths.exp2_m1(Lanes::splat(x)), if x > 1.0 { x.exp2() - 1.0 } else { (x * LN_2).exp_m1() });
        }
    }
}
