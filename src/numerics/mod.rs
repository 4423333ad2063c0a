//! Arithmetic that knows nothing of insurance.

mod chance;
mod double;
#[cfg(feature = "analysis")]
mod dual;
pub(crate) mod lanes;
mod power;
mod quadrature;
#[cfg(feature = "analysis")]
mod random;
mod real;
mod scaled;

pub(crate) use chance::Chance;
pub(crate) use double::Double;
#[cfg(feature = "analysis")]
pub(crate) use dual::Dual;
pub(crate) use power::Power;
pub(crate) use quadrature::Quadrature;
#[cfg(feature = "analysis")]
pub(crate) use random::Random;
pub(crate) use real::Real;
pub(crate) use scaled::Scaled;

/// Where `is_past` turns true between `low` and `high`, to the last digit.
pub(crate) fn bisect(mut low: f64, mut high: f64, is_past: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..200 {
        let middle = 0.5 * (low + high);
        if middle <= low || middle >= high {
            break;
        }
        if is_past(middle) { high = middle } else { low = middle }
    }
    high
}

/// As `f64::max`, which in wasm is a call. It gives `other` only if that is larger, so never a NaN from there.
pub(crate) fn larger(one: f64, other: f64) -> f64 {
    if other > one { other } else { one }
}

/// ∫₀ᵗ e^(rate·s) ds, also at a rate of 0.
pub(crate) fn integral_of_exp(rate: f64, time: f64) -> f64 {
    if (rate * time).abs() < 1e-20 { time } else { (rate * time).exp_m1() / rate }
}
