//! Reserves by who is alive.

use sehidup::{Reserves, reserves, working};
use serde_json::{Value, json};

use crate::random::for_seeds;
use crate::{INTEGRALS, SUMS, Tally, assert_relative, assert_within, couple, parse, priced, with};

fn valued(request: &Value) -> Reserves {
    reserves(&parse(request)).unwrap_or_else(|fault| panic!("{fault} in {request}"))
}

#[test]
fn reserves_start_at_zero_and_obey_their_yearly_recursion() {
    let (contracts, years) = (Tally::default(), Tally::default());
    for_seeds(100, |dice| {
        let lives = dice.pick(json!([1, 2, 2, 2, 3])).as_u64().unwrap() as usize;
        let mut request = dice.request(lives);
        request["lives"]
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|life| life["age"] = (45.0 + life["age"].as_f64().unwrap() / 3.0).into());
        let Ok(working) = working(&parse(&request)) else { return };
        let states = valued(&request).states;
        assert_within(states[0].net[0].unwrap(), 0.0, INTEGRALS * working.price.benefit_value.max(1000.0), &request);

        // Once a family's income has started, a state that was reached later has none of its own.
        let last = if request["product"]["kind"] == "family" {
            request["product"]["years"].as_u64().unwrap() as usize
        } else {
            usize::MAX
        };
        let held = |year: usize| -> f64 {
            let of_state = |state: &sehidup::StateReserves| {
                state.probability.get(year).map_or(0.0, |chance| chance * state.gross[year].unwrap_or(0.0))
            };
            states.iter().map(of_state).sum::<f64>()
                * (1.0 + request["basis"]["interest"].as_f64().unwrap()).powi(-(year as i32))
        };
        let scale = working.years.iter().map(|year| year.premiums_value).sum::<f64>().max(1000.0);
        for (year, flows) in working.years.iter().enumerate().take(last) {
            let outgo = flows.claims_value + flows.payments_value + flows.expenses_value + flows.refunds_value;
            assert_within(held(year) + flows.premiums_value - outgo, held(year + 1), INTEGRALS * scale, &request);
            years.count();
        }
        contracts.count();
    });
    contracts.assert_at_least(95, "contracts");
    years.assert_at_least(2200, "years");
}

#[test]
fn reserves_report_their_progress_up_to_the_end() {
    let request = crate::parse_any(&with(&couple(), json!({ "basis.dependence": { "kind": "gumbel", "theta": 2 } })));
    let (mut plain, mut modified) = (Vec::new(), Vec::new());
    request.reserves(Default::default(), &mut |done| plain.push(done)).unwrap();
    request.modified_reserves(Default::default(), &mut |done| modified.push(done)).unwrap();
    for shares in [plain, modified] {
        assert!(shares.len() > 20 && shares.is_sorted() && shares.last() == Some(&1.0), "{shares:?}");
    }
}

#[test]
fn an_independent_survivor_holds_the_reserve_of_a_single_life() {
    let request = with(&couple(), json!({ "product.status": "last-survivor" }));
    let all = valued(&request);
    let widow = all.states.iter().find(|state| state.alive == [false, true]).unwrap();
    let alone = priced(&with(&couple(), json!({ "lives": [{ "age": 45, "sex": "female" }], "product.years": 10 })));
    assert_relative(
        widow.net[10].unwrap(),
        alone.benefit_value - all.price.net_premium * alone.premium_annuity,
        SUMS,
        &request,
    );
    assert_eq!((widow.net[0], widow.net[20], widow.net.len()), (None, Some(0.0), 21));
}

#[test]
fn a_copula_next_to_independence_gives_every_state_the_independent_reserve() {
    let (contracts, compared) = (Tally::default(), Tally::default());
    for_seeds(25, |dice| {
        let lives = dice.whole(2, 3);
        let mut request = with(&dice.request(lives), json!({ "basis.dependence": { "kind": "independent" } }));
        request["lives"].as_array_mut().unwrap().iter_mut().for_each(|life| life["age"] = dice.whole(60, 85).into());
        let copula = json!({ "kind": "frank", "theta": 1e-12, "couples": dice.pick(json!(["deaths", "survivals"])) });
        let (Ok(plain), Ok(near)) =
            (reserves(&parse(&request)), reserves(&parse(&with(&request, json!({ "basis.dependence": copula })))))
        else {
            return;
        };
        for (plain_state, near) in plain.states.iter().zip(&near.states) {
            for (year, (own, other)) in plain_state.gross.iter().zip(&near.gross).enumerate() {
                assert!(other.is_some() || near.probability[year] < 1e-15, "year {year} of {request}");
                if let (Some(own), Some(other)) = (own, other) {
                    assert_within(
                        *other,
                        *own,
                        INTEGRALS * own.abs().max(plain.price.gross_premium).max(1000.0),
                        &request,
                    );
                    compared.count();
                }
            }
        }
        contracts.count();
    });
    contracts.assert_at_least(23, "contracts");
    compared.assert_at_least(1800, "reserves");
}

#[test]
fn under_the_upper_bound_the_frailer_life_is_never_left_alone() {
    let request =
        with(&couple(), json!({ "product.status": "last-survivor", "basis.dependence": { "kind": "comonotonic" } }));
    let widower = valued(&request).states.into_iter().find(|state| state.alive == [true, false]).unwrap();
    assert_eq!((widower.probability.len(), widower.net.len()), (21, 21));
    assert!(widower.probability.iter().all(|&chance| chance == 0.0) && widower.net.iter().all(Option::is_none));
}

#[test]
fn after_a_family_plans_term_a_state_holds_its_own_income() {
    let family = json!({ "kind": "family", "years": 10, "maturityBenefit": 100, "incomeByDeaths": [7] });
    let request = with(&couple(), json!({ "product": family }));
    let states = valued(&request).states;
    let income = json!({ "lives": [{ "age": 55, "sex": "male" }], "product": { "kind": "annuity", "payment": 7 } });
    assert_relative(states[2].net[15].unwrap(), priced(&with(&couple(), income)).benefit_value, SUMS, &request);
    assert_eq!((states[0].net[10], states[0].net[11]), (Some(100.0), Some(0.0)));
}

#[test]
fn under_a_copula_an_income_in_payment_knows_that_the_death_came_within_the_term() {
    let family = json!({ "kind": "family", "years": 10, "maturityBenefit": 0, "incomeByDeaths": [1] });
    let request = with(&couple(), json!({ "product": family, "basis.dependence": { "kind": "clayton", "theta": 2 } }));
    let table = sehidup::table_rates(sehidup::TableId::Tmi4);
    let dead = |rates: &[f64]| 1.0 - rates.iter().map(|rate| 1.0 - rate).product::<f64>();
    let his = dead(&table.male[40..50]);
    let widow_at = |year: usize| his - (his.powi(-2) + dead(&table.female[35..35 + year]).powi(-2) - 1.0).powf(-0.5);
    let wanted: f64 = (20..77).map(|year| 1.06_f64.powi(20 - year as i32) * widow_at(year) / widow_at(20)).sum();
    assert_relative(valued(&request).states[1].net[20].unwrap(), wanted, INTEGRALS, &request);
}

#[test]
fn a_life_under_a_law_is_valued_rightly_or_not_at_all_while_a_table_runs_on() {
    let law = json!({ "kind": "gompertz", "b": 3e-4, "c": 1.07 });
    let family = json!({ "kind": "family", "years": 10, "maturityBenefit": 1, "incomeByDeaths": [1] });
    let request =
        with(&couple(), json!({ "lives.0.age": 36, "lives.1.age": 70, "lives.1.mortality": law, "product": family }));
    let widow = valued(&request).states.remove(1);
    let compared = Tally::default();
    for (year, reserve) in widow.net.iter().enumerate().skip(10).filter_map(|(year, reserve)| Some((year, (*reserve)?)))
    {
        let hazard = |later: f64| 3e-4 * 1.07_f64.powi(70 + year as i32) * (1.07_f64.powf(later) - 1.0) / 1.07_f64.ln();
        let annuity = (0..100).map(f64::from).map(|later| 1.06_f64.powf(-later) * (-hazard(later)).exp()).sum();
        assert_relative(reserve, annuity, INTEGRALS, &request);
        compared.count();
    }
    compared.assert_at_least(50, "reserves");
}

#[test]
fn cover_on_a_death_that_crowds_into_the_last_instant_keeps_its_whole_chance() {
    let widowhood = json!({ "basis.dependence": { "kind": "widowhood", "multipliers": [0.3, 0.3] } });
    let de_moivre =
        json!({ "basis.mortality": { "kind": "de-moivre", "omega": 100.3 }, "lives.0.rating.multiplier": 0.2 });
    for (model, claims) in [&widowhood, &de_moivre]
        .into_iter()
        .flat_map(|model| ["end-of-year", "end-of-month", "immediate"].map(|claims| (model, claims)))
    {
        let cover = json!({ "kind": "whole-life", "sumAssured": 1, "claims": claims });
        let request = with(
            &with(&couple(), model.clone()),
            json!({ "lives.0.age": 70, "lives.1.age": 75, "product": cover, "premiums.years": 1 }),
        );
        let last = |life: usize| {
            valued(&with(&request, json!({ "product.kind": "contingent", "product.life": life, "product.order": 2 })))
        };
        let (his, hers, either) =
            (last(0), last(1), valued(&with(&request, json!({ "product.status": "last-survivor" }))));
        assert_relative(
            his.price.benefit_value + hers.price.benefit_value,
            either.price.benefit_value,
            INTEGRALS,
            &request,
        );
        let compared = Tally::default();
        for (widower, wanted) in
            his.states[2].net.iter().zip(&either.states[2].net).filter(|(_, wanted)| wanted.is_some())
        {
            assert_relative(widower.unwrap(), wanted.unwrap(), INTEGRALS, &request);
            compared.count();
        }
        compared.assert_at_least(25, "reserves");
    }
}
