//! The first release's limit on work. What it accepted stays accepted, so these sums never change.
//!
//! They count steps, and are rough: some requests within the limit take minutes. Later kinds of request are held to
//! `duration` instead.

use crate::contract::{Claims, Contract, Stream, Trigger};
use crate::dependence::{Group, Link};
use crate::error::{Error, Result};

/// In steps of about one evaluation of a copula.
pub(crate) const MAX_WORK: f64 = 5e8;

/// How many times the chances of the sets of survivors are needed from the policy year `from` to `last_year`.
pub(crate) fn moments(group: &Group, contract: &Contract, from: usize, last_year: usize) -> f64 {
    let years = |first: usize, until: usize| until.min(last_year + 1).saturating_sub(first.max(from)) as f64;
    let mut corners = Vec::new();
    group.corners(1.0, 2.0, 0.0, &mut corners);
    corners.truncate(group.size() + 2);
    let integral = |periods: usize| 10.0 * (periods + corners.len() - 2) as f64;
    // Streams with the same dates share their chances.
    let dates = |stream: &Stream| (stream.leg, stream.frequency, stream.schedule.from(), stream.schedule.until());
    let distinct = contract
        .streams()
        .enumerate()
        .filter(|&(index, stream)| !contract.streams().take(index).any(|earlier| dates(earlier) == dates(stream)));
    let streams = distinct.map(|(_, stream)| {
        let each_year = stream.frequency.per_year().map_or(integral(1), |count| count as f64 - 1.0);
        years(stream.schedule.from(), stream.schedule.until()) * each_year
    });
    let claims = contract.claims().enumerate().map(|(index, claim)| {
        // The first claim shares each year's start with the streams, and its end with the next year.
        let year_ends = if index == 0 { 0.0 } else { 2.0 };
        let within_year = match claim.trigger {
            Trigger::DeathInOrder { .. } => 2.0 * integral(1),
            Trigger::Failure { .. } if claim.timing == Claims::Immediate => integral(claim.periods()),
            Trigger::Failure { .. } => claim.periods() as f64 - 1.0,
        };
        years(claim.schedule.from(), claim.schedule.until()) * (year_ends + within_year)
    });
    years(0, usize::MAX) + streams.chain(claims).sum::<f64>()
}

/// The work of one such moment, with `times` on each life's axis.
pub(crate) fn per_moment(group: &Group, times: i32) -> f64 {
    match group.link {
        Link::Widowhood(_) => 50.0,
        Link::Independent => 0.4 * of_copula(group.size(), times),
        Link::Copula { .. } | Link::Bound { .. } => of_copula(group.size(), times),
    }
}

pub(crate) fn of_copula(lives: usize, times: i32) -> f64 {
    8.0 + f64::from(times).powi(lives as i32)
}

#[cfg(feature = "analysis")]
pub(crate) fn of_reserves(group: &Group, contract: &Contract, last_year: usize) -> f64 {
    /// What 30 digits cost. Rare states need them, and only a contract that outlasts a death has many.
    const DOUBLE: f64 = 12.0;
    if group.link.is_memoryless() {
        return moments(group, contract, 0, last_year) * (per_moment(group, 2) + 0.1 * of_copula(group.size(), 4));
    }
    let all = crate::dependence::everyone(group.size());
    let digits = if contract.sets_in_play().any(|sets| sets.paid().any(|set| set != all)) { DOUBLE } else { 2.0 };
    // An income that ends at the next death needs a fourth time, but only from the years before it starts.
    let income_from = contract.start_of_income_to_next_death().unwrap_or(0);
    let from_year = |year: usize| {
        moments(group, contract, year, last_year) * per_moment(group, if year < income_from { 4 } else { 3 })
    };
    digits * (0..=last_year).map(from_year).sum::<f64>()
}

/// From birth, a group is drawn again until it reaches issue.
#[cfg(feature = "analysis")]
pub(crate) fn of_draw(group: &Group) -> f64 {
    4.0 * group.size() as f64 + 4.0 / group.reach
}

/// `advice` completes "… too long: ".
pub(crate) fn check(work: f64, field: &str, advice: &str) -> Result<()> {
    if work <= MAX_WORK {
        return Ok(());
    }
    let message = format!("it would take {:.1} times the limit on work: {advice}", work / MAX_WORK);
    Err(Error::new("too-much-work", field, message).with("value", work).with("max", MAX_WORK))
}
