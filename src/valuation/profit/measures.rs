//! What a profit signature comes to.

use crate::numerics::bisect;

/// Forces of interest past this either way are no rate that anyone means.
const MOST_FORCE: f64 = 36.0;

/// Each year's value at issue.
pub(super) fn discounted(signature: &[f64], rate: f64) -> impl Iterator<Item = f64> {
    signature.iter().enumerate().map(move |(year, profit)| profit * (-rate.ln_1p() * year as f64).exp())
}

/// The one rate at which it is worth 0, if it changes sign exactly once. Entries below `noise` count as 0.
pub(super) fn irr(signature: &[f64], noise: f64) -> Option<f64> {
    let entries: Vec<(usize, f64)> = signature.iter().copied().enumerate().filter(|it| it.1.abs() >= noise).collect();
    let mut changes = entries.windows(2).filter(|pair| (pair[0].1 > 0.0) != (pair[1].1 > 0.0));
    let (turn, after) = changes.next().filter(|_| changes.next().is_none())?[1];
    // Valued at the turn, the signature moves only one way with the force, and only one side can overflow.
    let is_past = |force: f64| {
        let worth = entries.iter().map(|&(year, profit)| profit * (force * (turn as f64 - year as f64)).exp());
        worth.sum::<f64>() * after.signum() <= 0.0
    };
    (is_past(MOST_FORCE) && !is_past(-MOST_FORCE)).then(|| bisect(-MOST_FORCE, MOST_FORCE, is_past).exp_m1())
}

/// The first year from which the running sum of its values stays above −`noise`.
pub(super) fn payback(signature: &[f64], rate: f64, noise: f64) -> Option<u32> {
    let (mut sum, mut first) = (0.0, None);
    for (year, value) in discounted(signature, rate).enumerate() {
        sum += value;
        first = if sum > -noise { first.or(Some(year as u32)) } else { None };
    }
    first
}
