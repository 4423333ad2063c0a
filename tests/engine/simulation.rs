//! Simulation shares no arithmetic with valuation beyond each life's hazard, so each checks the other.

use sehidup::{Estimate, SimulationOptions, benefit_schedule, simulate, survival};
use serde_json::Value;

use crate::random::for_seeds;
use crate::{Tally, assert_within, couple, parse, priced};

const DRAWS: u32 = 20_000;
/// High, or old ages would carry most of the value, and no draw reaches them.
const INTEREST: f64 = 0.08;

fn run(request: &Value, seed: u32) -> sehidup::Result<sehidup::Simulation> {
    simulate(&parse(request), SimulationOptions { draws: DRAWS, seed, keep: 3 }, &mut |_| {})
}

#[track_caller]
fn assert_agrees(estimate: Estimate, exact: f64, unseen: f64, request: &Value) {
    assert_within(estimate.mean, exact, 5.0 * estimate.standard_error + unseen, request);
}

/// The most that the benefits of one draw can be worth at issue.
fn largest_benefit(request: &Value) -> f64 {
    let (mut lump_sum, mut income) = (0.0_f64, 0.0);
    for year in benefit_schedule(&parse(request)).unwrap().years {
        let discount = (1.0 + INTEREST).powi(1 - year.year as i32);
        lump_sum = lump_sum.max(discount * year.claim.max(year.maturity));
        income += discount * year.incomes.iter().map(|set| set.income).fold(0.0, f64::max);
    }
    lump_sum.max(income)
}

#[test]
fn simulation_agrees_with_every_model_and_product_within_its_error() {
    let sharp = Tally::default();
    for_seeds(150, |dice| {
        let lives = dice.pick(serde_json::json!([1, 2, 2, 2, 3, 4, 6])).as_u64().unwrap() as usize;
        let mut request = dice.request(lives);
        request["basis"]["interest"] = INTEREST.into();
        if request["basis"]["dependence"]["from"] == "birth" {
            request["lives"]
                .as_array_mut()
                .unwrap()
                .iter_mut()
                .for_each(|life| life["age"] = (life["age"].as_f64().unwrap() / 1.5).into());
        }
        let (simulated, price) = (run(&request, 7).unwrap(), priced(&request));
        // The chance of an event too rare to be drawn. It can add the largest benefit, or take every premium away.
        let unseen = 8.0 / f64::from(DRAWS);
        let unseen_benefit = unseen * largest_benefit(&request);
        assert_agrees(simulated.benefit_value, price.benefit_value, unseen_benefit, &request);
        if 5.0 * simulated.benefit_value.standard_error + unseen_benefit < 0.1 * price.benefit_value {
            sharp.count();
        }
        assert_agrees(simulated.premium_annuity, price.premium_annuity, unseen * price.premium_annuity, &request);

        let curves = survival(&parse(&request)).unwrap();
        assert_agrees(simulated.first_death.unwrap(), curves.expected_first_death.unwrap(), 0.0, &request);
        assert_agrees(simulated.last_death.unwrap(), curves.expected_last_death.unwrap(), 0.0, &request);
        let all_alive = &curves.states[0].probability;
        assert_agrees(simulated.first_death_by_year[0], all_alive[0] - all_alive[1], unseen, &request);
    });
    sharp.assert_at_least(100, "benefits to within a tenth");
}

#[test]
fn the_standard_error_is_the_spread_between_seeds() {
    let estimates: Vec<_> = (0..40).map(|seed| run(&couple(), seed).unwrap().net_premium).collect();
    let squares: f64 =
        estimates.iter().map(|estimate| ((estimate.mean - 2_851_420.0) / estimate.standard_error).powi(2)).sum();
    // χ² with 40 degrees of freedom, from its 0.1% to its 99.9% point.
    assert!((17.9..73.4).contains(&squares), "{squares}");
}

#[test]
fn the_same_seed_gives_the_same_draws_and_another_does_not() {
    assert_eq!(run(&couple(), 1), run(&couple(), 1));
    assert_ne!(run(&couple(), 1).unwrap().lifetimes, run(&couple(), 2).unwrap().lifetimes);
}
