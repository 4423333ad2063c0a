//! One power of many numbers on SIMD lanes, to 14 digits, in half the time of a logarithm and an exponential.
//!
//! Each doubling of the base is cut into equal steps. A table has the power of each step's middle, and the binomial series
//! goes the rest of the way.

use std::hint::black_box;

use super::lanes::{Lanes, Maths, WIDTH, numbers};

/// So many of a number's first binary digits choose its step, and the rest lie below them.
const STEP_BITS: u32 = 8;
const REST_BITS: u32 = f64::MANTISSA_DIGITS - 1 - STEP_BITS;
const STEPS: usize = 1 << STEP_BITS;
/// Past this exponent, either way, the series would need more terms.
const MOST_EXPONENT: f64 = 4.0;
/// A longer table would not stay in the processor's cache.
const MOST_DOUBLINGS: usize = 128;

pub(crate) struct Power {
    table: Vec<Lanes>,
    first_step: usize,
    series: [Lanes; 5],
    /// What makes a step's middle of any number in it.
    step_bits: Lanes,
    half_step: Lanes,
}

fn step_of(base: f64) -> usize {
    (base.to_bits() >> REST_BITS) as usize
}

fn middle_of(step: usize) -> f64 {
    f64::from_bits((2 * step as u64 + 1) << (REST_BITS - 1))
}

impl Power {
    /// `factor` times each base to the `exponent`, for normal positive bases from `least` to `most`. `None` if the
    /// exponent or that range is too large.
    pub(crate) fn new(factor: f64, exponent: f64, [least, most]: [f64; 2], maths: &Maths) -> Option<Self> {
        let doublings = step_of(least) / STEPS..step_of(most) / STEPS + 1;
        if exponent.abs() > MOST_EXPONENT || doublings.len() > MOST_DOUBLINGS {
            return None;
        }
        let of_pair = |step: usize| {
            let middles = Lanes::new([step, step + 1].map(middle_of));
            maths.exp2(exponent * maths.log2(maths.reduce(middles)))
        };
        let from_one_to_two: Vec<_> = (step_of(1.0)..step_of(2.0)).step_by(WIDTH).map(of_pair).collect();
        let mut table = Vec::with_capacity(doublings.len() * from_one_to_two.len());
        for doubling in doublings.clone() {
            let start = f64::from_bits(((doubling * STEPS) as u64) << REST_BITS);
            let scale = Lanes::splat(factor * start.powf(exponent));
            table.extend(from_one_to_two.iter().map(|&power| scale * power));
        }
        let mut binomial = 1.0;
        let series = std::array::from_fn(|term| {
            binomial *= (exponent - term as f64) / (term + 1) as f64;
            Lanes::splat(binomial)
        });
        let [step_bits, half_step] =
            [u64::MAX << REST_BITS, 1 << (REST_BITS - 1)].map(f64::from_bits).map(Lanes::splat);
        Some(black_box(Self { table, first_step: doublings.start * STEPS, series, step_bits, half_step }))
    }

    /// Writes the power of each sum of one of `ones` and one of `others`.
    #[inline(never)]
    pub(crate) fn of_sums(&self, ones: &[Lanes], others: &[Lanes], powers: &mut [Lanes]) {
        let Self { ref table, first_step, series: [c1, c2, c3, c4, c5], step_bits, half_step } = *self;
        let table = numbers(table);
        for (power, (&one, &other)) in powers.iter_mut().zip(ones.iter().zip(others)) {
            let base = one + other;
            let middle = (base & step_bits) | half_step;
            let near = Lanes::new(base.to_array().map(|base| table[step_of(base).wrapping_sub(first_step)]));
            let way = (base - middle) / middle;
            let way2 = way * way;
            *power = near + (near * way) * (c1 + way * c2 + way2 * (c3 + way * c4 + way2 * c5));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_library_to_14_digits() {
        let bases: Vec<_> = (0..=20_000).map(|step| Lanes::splat(1e-9 * 1.002_f64.powi(step))).collect();
        let range = [bases[0], bases[20_000]].map(|base| 2.0 * base.to_array()[0]);
        for exponent in [-4.0, -1.0 / 0.9, -1e-3, 1.0 / 3.0, 1.0] {
            let mut powers = bases.clone();
            Power::new(-3.0, exponent, range, &Maths::new()).unwrap().of_sums(&bases, &bases, &mut powers);
            for (base, power) in numbers(&bases).iter().zip(numbers(&powers)) {
                let wanted = -3.0 * (2.0 * base).powf(exponent);
                assert!((power / wanted - 1.0).abs() < 1e-14, "{base}^{exponent}: {power} is not {wanted}");
            }
        }
        assert!(Power::new(1.0, -4.1, range, &Maths::new()).is_none());
        assert!(Power::new(1.0, 0.5, [1e-20, 1e20], &Maths::new()).is_none());
    }
}
