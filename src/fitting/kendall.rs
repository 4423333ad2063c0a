//! Kendall's τ of a sample, by Knight's method: the discordant pairs are the swaps of a merge sort.

use super::too_few;
use crate::error::{Error, Result};

const MAX_PAIRS: usize = 1_000_000;

/// Kendall's τ-b of the pairs (`first[i]`, `second[i]`), which allows for ties.
pub fn kendall_tau(first: &[f64], second: &[f64]) -> Result<f64> {
    if second.len() != first.len() {
        return Err(Error::wrong_length("second", second.len(), first.len()));
    }
    if first.len() > MAX_PAIRS {
        return Err(Error::too_large("first", first.len() as f64, MAX_PAIRS as f64, "pairs"));
    }
    for (field, values) in [("first", first), ("second", second)] {
        if let Some(index) = values.iter().position(|value| !value.is_finite()) {
            return Err(Error::not_finite("", values[index]).at(index).under(field));
        }
        if values.iter().all(|&value| value == values[0]) {
            return Err(too_few(field, values.len().min(1) as f64, 2.0, "different values"));
        }
    }
    // Adding 0 turns -0 into 0, which it ties with.
    let mut pairs: Vec<(f64, f64)> = first.iter().zip(second).map(|(x, y)| (x + 0.0, y + 0.0)).collect();
    pairs.sort_unstable_by(|one, other| one.0.total_cmp(&other.0).then(one.1.total_cmp(&other.1)));
    let (tied_first, tied_both) = (tied(&pairs, |one, other| one.0 == other.0), tied(&pairs, PartialEq::eq));
    let mut seconds: Vec<f64> = pairs.iter().map(|pair| pair.1).collect();
    let discordant = sort_counting_swaps(&mut seconds, &mut Vec::new());
    let (tied_second, all) = (tied(&seconds, PartialEq::eq), pairs_among(pairs.len()));
    let concordant = all - tied_first - tied_second + tied_both - discordant;
    Ok(((concordant - discordant) / ((all - tied_first) * (all - tied_second)).sqrt()).clamp(-1.0, 1.0))
}

fn pairs_among(count: usize) -> f64 {
    count as f64 * (count as f64 - 1.0) / 2.0
}

fn tied<T>(sorted: &[T], same: impl FnMut(&T, &T) -> bool) -> f64 {
    sorted.chunk_by(same).map(|run| pairs_among(run.len())).sum()
}

fn sort_counting_swaps(values: &mut [f64], left: &mut Vec<f64>) -> f64 {
    if values.len() < 2 {
        return 0.0;
    }
    let middle = values.len() / 2;
    let mut swaps = sort_counting_swaps(&mut values[..middle], left) + sort_counting_swaps(&mut values[middle..], left);
    left.clear();
    left.extend_from_slice(&values[..middle]);
    let (mut taken, mut right) = (0, middle);
    while taken < middle {
        let place = taken + right - middle;
        if right < values.len() && values[right] < left[taken] {
            values[place] = values[right];
            swaps += (middle - taken) as f64;
            right += 1;
        } else {
            values[place] = left[taken];
            taken += 1;
        }
    }
    swaps
}
