//! The ways that a policy can turn out, each with its chance.

use super::{LossMethod, LossOptions, PremiumKind};
use crate::contract::{Claims, Legs};
use crate::dependence::{Digits, Outlook, Set, Weights, everyone};
use crate::error::Result;
use crate::projection::Outcomes;
use crate::request::Policy;
use crate::valuation::survival::state_chances;

/// Every draw is kept, to be sorted.
pub(super) const MAX_DRAWS: u32 = 2_000_000;
/// Steps a year where a payment depends on the very moment of a death. A multiple of 12.
const FINE_STEPS: usize = 96;
const BOTH: Set = 0b11;
/// Two lives have a case for each pair of years.
const MAX_PAIRED_YEARS: usize = 400;

/// Values at issue: what the insurer pays, and what it keeps of 1 a year of premium.
pub(super) struct Case {
    pub(super) chance: f64,
    pub(super) outgo: f64,
    pub(super) income: f64,
}

pub(super) fn of(
    policy: &Policy,
    options: &LossOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<(Vec<Case>, LossMethod)> {
    let mut cases = Vec::new();
    let mut record = |chance: f64, legs: Legs| {
        let (outgo, income) = legs.outgo_and_income(options.premium == PremiumKind::Gross);
        cases.extend((chance > 0.0).then_some(Case { chance, outgo, income }));
    };
    let outcomes = Outcomes::new(&policy.contract, &policy.economy, policy.last_year());
    let mut record_deaths = |chance: f64, deaths: &[f64]| record(chance, outcomes.of(deaths));
    let steps = steps_a_year(policy);
    let has_order = policy.contract.claims().any(|claim| claim.trigger.depends_on_order());

    let method = if let Some(status) = only_status(policy).filter(|_| !has_order || policy.group.size() == 1) {
        by_failure(policy, &status, steps, &mut record_deaths);
        if steps == FINE_STEPS { LossMethod::Grid } else { LossMethod::Exact }
    } else if policy.group.size() == 2 && steps == 1 && !has_order && policy.last_year() < MAX_PAIRED_YEARS {
        by_years_of_death(policy, &mut record_deaths);
        LossMethod::Exact
    } else {
        let chance = 1.0 / f64::from(options.draws);
        policy.draw(options.draws, MAX_DRAWS, options.seed, progress, &mut |_, legs| record(chance, legs))?;
        LossMethod::Simulated
    };
    Ok((cases, method))
}

/// How finely a time of death must be known to tell what is paid.
fn steps_a_year(policy: &Policy) -> usize {
    let streams = policy.contract.streams().map(|stream| stream.frequency.per_year().unwrap_or(FINE_STEPS));
    let claims = policy
        .contract
        .claims()
        .map(|claim| if claim.timing == Claims::Immediate { FINE_STEPS } else { claim.periods() });
    streams.chain(claims).max().unwrap_or(1)
}

/// The status whose time of failure settles everything, if there is one.
fn only_status(policy: &Policy) -> Option<Weights> {
    let status = &policy.contract.premiums.amounts;
    let all = everyone(policy.group.size());
    // One amount for every set in which the status lasts, and one for every set in which it has failed.
    let follows =
        |amounts: &Weights| (0..=all).all(|set| amounts[set] == amounts[if status[set] > 0.0 { all } else { 0 }]);
    policy.contract.sets_in_play().all(follows).then(|| status.clone())
}

/// A case for each step in which the status may fail. All lives are taken to die in the middle of that step.
fn by_failure(policy: &Policy, status: &Weights, steps: usize, record: &mut dyn FnMut(f64, &[f64])) {
    let (lives, all) = (policy.group.size(), everyone(policy.group.size()));
    let digits = if steps == FINE_STEPS { Digits::Plain } else { Digits::Double };
    let mut outlook = Outlook::new(&policy.group, digits);
    let failed = Weights::new(lives, |set| 1.0 - status[set]);
    // The chances of being intact and of having failed. The change in the smaller keeps more digits.
    let mut before = [1.0, 0.0];
    for step in 1..=(policy.last_moment * steps as f64 - 1e-9).ceil() as usize {
        outlook.at(step as f64 / steps as f64);
        let now = [status, &failed].map(|sets| sets.paid().map(|set| outlook.clean_chance(all, set)).sum());
        let chance = if now[1] < now[0] { now[1] - before[1] } else { before[0] - now[0] };
        record(chance, &vec![(step as f64 - 0.5) / steps as f64; lives]);
        before = now;
    }
    record(before[0], &vec![f64::INFINITY; lives]);
}

/// For two lives and yearly payments. A death is put in the middle of its year.
fn by_years_of_death(policy: &Policy, record: &mut dyn FnMut(f64, &[f64])) {
    let (group, years) = (&policy.group, policy.last_moment.ceil() as usize);
    let chances = state_chances(group, years);
    let mut outlook = Outlook::new(group, Digits::Double);
    // For each life, the chance of being alone at the last year looked at, and still alive at each later one.
    let mut alone = [vec![0.0; years + 1], vec![0.0; years + 1]];
    for year in 1..=years {
        let earlier = alone.clone();
        let first_death = year as f64 - 0.5;
        outlook.restart(year, [0b01, 0b10]);
        for later in year..=years {
            outlook.at(later as f64);
            for (life, alone) in alone.iter_mut().enumerate() {
                let known = if group.link.is_memoryless() { chances[1 << life][year] } else { 1.0 };
                alone[later] = known * outlook.clean_chance(1 << life, 1 << life);
            }
        }
        let mut both_die = chances[0][year] - chances[0][year - 1];
        for life in 0..2 {
            both_die -= earlier[life][year - 1] - earlier[life][year];
            let widowed_and_alive =
                |later: usize| if later > years { 0.0 } else { alone[life][later] - earlier[life][later] };
            for later in year..=years {
                let mut deaths = [first_death; 2];
                deaths[life] = if later == years { f64::INFINITY } else { later as f64 + 0.5 };
                record(widowed_and_alive(later) - widowed_and_alive(later + 1), &deaths);
            }
        }
        record(both_die, &[first_death; 2]);
    }
    record(chances[BOTH][years], &[f64::INFINITY; 2]);
}
