//! A copula on ages at death, as weights on chances from birth.
//!
//! With S(s, t) the chance that the first life reaches s years after issue and the second t, every chance is a sum of
//! S(t, 0), S(0, t), S(t, t) and S(0, 0), over S(0, 0). That divisor cancels in a premium. So a sheet has a section for each of
//! the first three, and each section opens with issue.

use super::sums::{Side, Step};

/// Whether each life grows older through each section, or stays at its age of issue.
pub(super) const SECTIONS: [[bool; 2]; 3] = [[true, false], [false, true], [true, true]];

/// `side` has weights on chances from issue, at so many `times`.
#[inline(never)]
pub(super) fn from_birth(side: &Side, times: usize, gives_both_dead: bool) -> Side {
    // 1 − S, in the three chances of a time.
    let on_failure = |weight: f64| if gives_both_dead { [weight, weight, -weight] } else { [0.0, 0.0, weight] };
    let by_section = |[first, second, couple]: [f64; 3]| match gives_both_dead {
        true => [first + couple, second + couple, -couple],
        false => [first, second, couple],
    };
    let mut new = Side::new(side.levels.len(), SECTIONS.len() * (times + 1));
    let mut shared_total = 0.0;
    for (term, &level) in side.levels.iter().enumerate() {
        let mut own_total = 0.0;
        for section in 0..SECTIONS.len() {
            let own = side.own.steps(term).chain([side.closing[term]]).map(|step| (step, true));
            for (Step { time, weights }, is_own) in side.shared.steps(term).map(|step| (step, false)).chain(own) {
                let (sum, total) =
                    if is_own { (&mut new.own, &mut own_total) } else { (&mut new.shared, &mut shared_total) };
                let weight = by_section(weights)[section];
                if weight != 0.0 {
                    sum.push(Step { time: section * (times + 1) + 1 + time, weights: on_failure(weight) });
                    *total += weight;
                }
            }
        }
        // Each weight is on a fall in S since issue, and the level is on S(0, 0).
        new.own.push(Step { time: 0, weights: on_failure(-(level + shared_total + own_total)) });
        new.shared.end_run();
        new.own.end_run();
        new.levels.push(level);
        new.closing.push(Step::default());
    }
    new
}
