//! Relations that hold whatever the rates.

use sehidup::{survival, working};
use serde_json::{Value, json};

use crate::random::for_seeds;
use crate::{INTEGRALS, SUMS, Tally, assert_relative, assert_within, parse, priced, with};

fn alone(request: &Value, life: usize) -> Value {
    with(request, json!({ "lives": [request["lives"][life]], "basis.dependence": { "kind": "independent" } }))
}

#[test]
fn state_probabilities_are_non_negative_and_sum_to_one() {
    for_seeds(60, |dice| {
        let lives = dice.whole(1, 6);
        let request = dice.group(lives);
        let states = survival(&parse(&request)).unwrap().states;
        assert_eq!(states.len(), 1 << lives);
        for year in 0..states[0].probability.len() {
            assert!(states.iter().all(|state| (0.0..=1.0).contains(&state.probability[year])), "{request}");
            assert_within(states.iter().map(|state| state.probability[year]).sum(), 1.0, SUMS, &request);
        }
    });
}

#[test]
fn each_life_keeps_its_own_survival_under_a_copula() {
    for_seeds(40, |dice| {
        let lives = dice.whole(2, 5);
        let request = with(&dice.group(lives), json!({ "basis.dependence": dice.margin_keeping(lives) }));
        let (together, life) = (survival(&parse(&request)).unwrap().states, dice.whole(0, lives - 1));
        let own = &survival(&parse(&alone(&request, life))).unwrap().states[0].probability;
        for (year, &own) in own.iter().enumerate() {
            let alive: f64 =
                together.iter().filter(|state| state.alive[life]).map(|state| state.probability[year]).sum();
            assert_within(alive, own, 1e-12 * own + 1e-25, &request);
        }
    });
}

#[test]
fn the_values_of_all_statuses_add_up_to_those_of_the_single_lives() {
    let contracts = Tally::default();
    for_seeds(150, |dice| {
        let lives = dice.pick(json!([2, 2, 2, 3, 4])).as_u64().unwrap() as usize;
        let mut product = dice.product(lives);
        if product["status"].is_null() {
            return;
        }
        product.as_object_mut().unwrap().remove("survivorShare");
        let is_sum = [&product["claims"], &product["frequency"]]
            .iter()
            .all(|&timing| timing != "immediate" && timing != "continuous");
        let request =
            with(&dice.group(lives), json!({ "basis.dependence": dice.margin_keeping(lives), "product": product }));
        let value = |request: &Value, alive: usize| {
            priced(&with(request, json!({ "product.status": { "atLeast": alive } }))).benefit_value
        };
        let statuses: f64 = (1..=lives).map(|alive| value(&request, alive)).sum();
        let singles: f64 = (0..lives).map(|life| value(&alone(&request, life), 1)).sum();
        assert_relative(statuses, singles, if is_sum { SUMS } else { INTEGRALS }, &request);
        contracts.count();
    });
    contracts.assert_at_least(90, "contracts");
}

#[test]
fn an_endowment_is_worth_one_less_the_discount_on_its_annuity() {
    for_seeds(150, |dice| {
        let lives = dice.whole(1, 4);
        let request = dice.group(lives);
        let force = request["basis"]["interest"].as_f64().unwrap().ln_1p();
        let (claims, frequency, discount, tolerance) = match dice.whole(1, 3) {
            1 => ("end-of-year", json!(1), -(-force).exp_m1(), SUMS),
            2 => ("end-of-month", json!(12), -12.0 * (-force / 12.0).exp_m1(), SUMS),
            _ => ("immediate", json!("continuous"), force, INTEGRALS),
        };
        let mut product =
            json!({ "kind": "whole-life", "sumAssured": 1, "status": dice.status(lives), "claims": claims });
        if dice.one_in(2) {
            product = with(&product, json!({ "kind": "endowment", "years": dice.whole(1, 60) }));
        }
        let request = with(&request, json!({ "product": product, "premiums.frequency": frequency }));
        let price = priced(&request);
        assert_relative(
            price.benefit_value + discount * price.premium_annuity,
            1.0,
            tolerance * price.benefit_value.max(1.0),
            &request,
        );
    });
}

#[test]
fn premiums_lie_within_the_frechet_bounds() {
    for_seeds(150, |dice| {
        let changes = json!({
            "basis.dependence": dice.margin_keeping(2), "basis.interest": dice.between(0.0, 0.2), "product.status": dice.status(2),
        });
        let request = with(&dice.group(2), changes);
        let bound = |kind: &str| priced(&with(&request, json!({ "basis.dependence": { "kind": kind } }))).net_premium;
        let (upper, lower, premium) = (bound("comonotonic"), bound("countermonotonic"), priced(&request).net_premium);
        assert!(upper.min(lower) * (1.0 - SUMS) <= premium && premium <= upper.max(lower) * (1.0 + SUMS), "{request}");
    });
}

#[test]
fn without_ties_the_contingent_covers_of_one_order_add_up_to_that_death() {
    let groups = Tally::default();
    for_seeds(120, |dice| {
        let lives = dice.pick(json!([1, 2, 2, 2, 3, 4])).as_u64().unwrap() as usize;
        let request = with(&dice.group(lives), json!({ "basis.shock": null }));
        if request["basis"]["dependence"]["kind"] == "comonotonic" {
            return;
        }
        let (order, years) = (dice.whole(1, lives), dice.whole(1, 70));
        let claims = dice.pick(json!(["end-of-year", "end-of-month", "immediate"]));
        let cover = json!({ "sumAssured": 1, "years": years, "claims": claims, "indexation": dice.pick(json!(["none", "yearly", "continuous"])) });
        let value = |product: Value| priced(&with(&request, json!({ "product": with(&cover, product) }))).benefit_value;
        let each: f64 =
            (0..lives).map(|life| value(json!({ "kind": "contingent", "life": life, "order": order }))).sum();
        let any = value(json!({ "kind": "term", "status": { "atLeast": lives + 1 - order } }));
        assert_within(each, any, INTEGRALS * any + 1e-18, &with(&request, json!({ "product": cover, "order": order })));
        groups.count();
    });
    groups.assert_at_least(100, "groups");
}

#[test]
fn continuous_indexation_of_everything_is_discounting_at_the_real_rate() {
    for_seeds(30, |dice| {
        let product = json!({ "kind": "endowment", "sumAssured": 1, "years": 25, "claims": dice.pick(json!(["end-of-year", "immediate"])) });
        let level = with(
            &dice.group(2),
            json!({ "product": product, "premiums.frequency": dice.frequency(), "basis.interest": 0.03 }),
        );
        let nominal = 1.03 * (1.0 + level["basis"]["inflation"].as_f64().unwrap()) - 1.0;
        let indexed = json!({ "basis.interest": nominal, "product.indexation": "continuous", "premiums.indexation": "continuous" });
        assert_relative(priced(&with(&level, indexed)).net_premium, priced(&level).net_premium, SUMS, &level);
    });
}

#[test]
fn the_working_adds_up_to_the_price_and_balances() {
    for_seeds(100, |dice| {
        let lives = dice.whole(1, 3);
        let request = dice.request(lives);
        let (working, price) = (working(&parse(&request)).unwrap(), priced(&request));
        let total = |column: fn(&sehidup::WorkingYear) -> f64| working.years.iter().map(column).sum::<f64>();
        let benefits = total(|year| year.claims_value + year.payments_value);
        assert_within(benefits, price.benefit_value, SUMS * benefits + 1e-15, &request);
        assert_relative(total(|year| year.premium_annuity), price.premium_annuity, SUMS, &request);
        assert_relative(total(|year| year.expenses_value), price.expense_value, SUMS, &request);
        let outgo = benefits + total(|year| year.expenses_value + year.refunds_value);
        assert_within(total(|year| year.premiums_value), outgo, SUMS * outgo + 1e-15, &request);
    });
}

#[test]
fn a_life_that_outlives_another_only_in_its_last_hour_is_not_missed() {
    let frail = json!({ "age": 67.3, "sex": "male", "rating": { "multiplier": 2.6 } });
    let ending = json!({ "age": 71, "sex": "male", "mortality": { "kind": "de-moivre", "omega": 104.5 } });
    let request = with(
        &crate::couple(),
        json!({ "lives": [frail, ending], "basis.interest": 0, "basis.dependence": { "kind": "joe", "theta": 2.6 } }),
    );
    let last = |life: usize| {
        priced(&with(
            &request,
            json!({ "product": { "kind": "contingent", "sumAssured": 1, "life": life, "order": 2 } }),
        ))
    };
    assert_relative(last(0).benefit_value + last(1).benefit_value, 1.0, SUMS, &request);
}

#[test]
fn the_first_moments_in_which_a_very_strong_copula_tells_two_lives_apart_are_not_missed() {
    let lives = json!([{ "age": 52, "sex": "female" }, { "age": 81, "sex": "female" }]);
    for (couples, theta) in [("survivals", 33_000), ("deaths", 33_000), ("deaths", 900)] {
        let dependence = json!({ "kind": "frank", "theta": theta, "couples": couples });
        let request = with(&crate::couple(), json!({ "lives": lives, "basis.dependence": dependence }));
        let first = |life: usize| {
            let cover = json!({ "product.kind": "contingent", "product.life": life, "product.order": 1 });
            priced(&with(&request, cover)).benefit_value
        };
        assert_relative(first(0) + first(1), priced(&request).benefit_value, INTEGRALS, &request);
    }
}
