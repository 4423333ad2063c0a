//! Every cell of a rate book is `price`, on the fast path and the plain one.

use sehidup::RateGrid;
use serde_json::{Value, json};

use crate::random::{Dice, for_seeds};
use crate::{Tally, assert_within, couple, parse_any, with};

/// The cells that were checked and not refused, by the path that priced them.
#[derive(Default)]
struct Cells {
    fast: Tally,
    plain: Tally,
}

fn assert_equals_price(request: &Value, grid: &RateGrid, cells: &Cells) {
    let book = parse_any(request).rate_book(grid).unwrap_or_else(|fault| panic!("{fault} in {request}"));
    cells.fast.add(book.fast_cells());
    cells.plain.add(book.net_premium.len() - book.refused.len() - book.fast_cells());
    let terms = grid.years.as_ref().map_or(1, Vec::len);
    assert_eq!(book.net_premium.len(), terms * grid.ages.iter().map(Vec::len).product::<usize>());
    for cell in 0..book.net_premium.len() {
        let (mut request, mut rest) = (request.clone(), cell / terms);
        for (life, ages) in grid.ages.iter().enumerate().rev() {
            request["lives"][life]["age"] = ages[rest % ages.len()].into();
            rest /= ages.len();
        }
        if let Some(years) = &grid.years {
            request["product"]["years"] = years[cell % terms].into();
        }
        let wanted = parse_any(&request).price().map(|price| [price.net_premium, price.gross_premium]);
        assert_eq!(book.refused.contains(&(cell as u32)), wanted.is_err(), "{request}");
        for (got, wanted) in
            [book.net_premium[cell], book.gross_premium[cell]].into_iter().zip(wanted.unwrap_or_default())
        {
            assert_within(got, wanted, 1e-10 * wanted + 1e-18, &request);
        }
    }
}

fn ages(dice: &mut Dice, count: usize) -> Vec<f64> {
    (0..count).map(|_| if dice.one_in(5) { dice.between(0.0, 100.0) } else { dice.whole(0, 113) as f64 }).collect()
}

#[test]
fn the_fast_path_equals_price_at_any_strength() {
    let cells = Cells::default();
    for_seeds(300, |dice| {
        let kind = dice.pick(json!(["term", "endowment", "whole-life"]));
        let years = (kind != "whole-life").then(|| (0..3).map(|_| dice.whole(0, 60) as u32).collect());
        let dependence = match dice.whole(1, 6) {
            1 => json!({ "kind": "independent" }),
            2 => {
                json!({ "kind": dice.pick(json!(["clayton", "frank"])), "theta": 10_f64.powf(dice.between(-40.0, 12.0)) })
            }
            _ => dice.copula(2),
        };
        let mut product = json!({ "kind": kind, "sumAssured": 1, "status": dice.status(2) });
        if years.is_some() {
            product["years"] = 5.into();
        }
        let premiums =
            json!({ "years": dice.pick(json!([null, null, 1, 12])), "status": dice.pick(json!([null, "joint"])) });
        let expenses = if dice.one_in(2) {
            with(&dice.expenses(), json!({ "firstYear.ofPremium": dice.between(0.0, 1.5) }))
        } else {
            Value::Null
        };
        let changes = json!({ "product": product, "premiums": premiums, "basis.dependence": dependence, "basis.shock": null, "basis.expenses": expenses });
        assert_equals_price(
            &with(&dice.group(2), changes),
            &RateGrid { ages: vec![ages(dice, 3), ages(dice, 5)], years },
            &cells,
        );
    });
    cells.fast.assert_at_least(8000, "cells on the fast path");
}

#[test]
fn long_axes_open_tables_and_years_without_deaths_equal_price() {
    let rates: Vec<f64> = (0..80).map(|age| if age % 9 == 0 { 0.0 } else { 1e-9 * 1.28_f64.powi(age) }).collect();
    let own = json!({ "kind": "rates", "firstAge": 5, "unisex": rates });
    let ages: Vec<f64> = (0..67).map(f64::from).collect();
    let request = with(
        &couple(),
        json!({ "basis.mortality": own, "basis.dependence": { "kind": "gumbel", "theta": 2 }, "product.status": "last-survivor" }),
    );
    let cells = Cells::default();
    assert_equals_price(&request, &RateGrid { ages: vec![ages.clone(), ages], years: Some(vec![25, 1]) }, &cells);
    cells.fast.assert_at_least(5400, "cells on the fast path");
}

/// Terms in no order, one of them twice, and sometimes one that the contract refuses.
fn terms(dice: &mut Dice, request: &Value) -> Option<Vec<u32>> {
    let (short, long) = (dice.whole(0, 9) as u32, dice.whole(10, 35) as u32);
    request["product"]["years"].is_number().then(|| vec![12, short, long, 12])
}

/// The same request under a model that the fast path takes.
fn on_the_fast_path(dice: &mut Dice, request: &Value, lives: usize) -> Value {
    let mut dependence = if dice.one_in(4) { json!({ "kind": "independent" }) } else { dice.margin_keeping(lives) };
    if lives == 2 && dependence["tau"].is_number() && dice.one_in(3) {
        dependence["from"] = "birth".into();
    }
    let interest = if dice.one_in(4) { dice.curve() } else { dice.interest() };
    with(request, json!({ "basis.dependence": dependence, "basis.interest": interest }))
}

#[test]
fn the_fast_path_equals_price_for_every_product_and_plan() {
    let cells = Cells::default();
    for_seeds(400, |dice| {
        let lives = dice.whole(1, 5).min(2);
        let request = if dice.one_in(2) { dice.plan_request(lives) } else { dice.request(lives) };
        if ["contingent", "family"].contains(&request["product"]["kind"].as_str().unwrap()) {
            return;
        }
        let (request, years) = (on_the_fast_path(dice, &request, lives), terms(dice, &request));
        let ages = (0..lives).map(|life| ages(dice, 2 + life)).collect();
        assert_equals_price(&request, &RateGrid { ages, years }, &cells);
    });
    cells.fast.assert_at_least(3500, "cells on the fast path");
}

#[test]
fn the_plain_path_equals_price_for_every_product_and_plan() {
    let cells = Cells::default();
    for_seeds(120, |dice| {
        let lives = dice.whole(2, 3);
        let mut request = if dice.one_in(3) { dice.plan_request(lives) } else { dice.request(lives) };
        if dice.one_in(3) {
            request["basis"]["interest"] = dice.curve();
        }
        let years = terms(dice, &request);
        assert_equals_price(&request, &RateGrid { ages: (0..lives).map(|_| ages(dice, 2)).collect(), years }, &cells);
    });
    cells.plain.assert_at_least(1000, "cells on the plain path");
}

#[test]
fn rows_of_any_length_and_ages_with_many_birthdays_equal_price() {
    let cells = Cells::default();
    let clayton = json!({ "kind": "clayton", "theta": 0.9 });
    let loan = json!({ "kind": "mortgage", "loan": 1, "loanRate": 0.09, "years": 5, "claims": "immediate" });
    for count in [1, 9, 10, 11, 20, 31, 101, 203] {
        let whole: Vec<f64> = (0..count).map(|place| f64::from(18 + place * 7 % 60)).collect();
        let mixed = whole.iter().zip([0.0, 0.1, 0.5].iter().cycle()).map(|(age, part)| age + part).collect();
        for (ages, changes) in [(whole, json!({ "basis.dependence": clayton })), (mixed, json!({ "product": loan }))] {
            for ages in [vec![vec![40.25], ages.clone()], vec![ages, vec![35.0]]] {
                let grid = RateGrid { ages, years: Some(vec![3, 2]) };
                assert_equals_price(&with(&couple(), changes.clone()), &grid, &cells);
            }
        }
    }
    cells.fast.assert_at_least(8 * 386, "cells on the fast path");
}

#[test]
fn the_first_death_of_independent_lives_equals_price_however_rare_deaths_are() {
    let cells = Cells::default();
    for_seeds(60, |dice| {
        let (opening, later) = (10_f64.powf(dice.between(-4.5, -3.0)), dice.pick(json!([0, 1e-9, 1e-4, 0.02])));
        let rates = [vec![json!(opening)], vec![later; 149], vec![json!(1)]].concat();
        let kind = dice.pick(json!(["term", "endowment", "whole-life"]));
        let years = (kind != "whole-life").then(|| vec![1, dice.whole(0, 160) as u32, 7, 7]);
        let mut request =
            with(&couple(), json!({ "product": { "kind": kind, "sumAssured": 1 }, "basis.interest": dice.interest() }));
        if years.is_some() {
            request["product"]["years"] = 5.into();
        }
        let own = with(&request, json!({ "basis.mortality": { "kind": "rates", "firstAge": 0, "unisex": rates } }));
        assert_equals_price(
            &own,
            &RateGrid { ages: vec![vec![0.0], vec![0.0, 3.0, 0.5]], years: years.clone() },
            &cells,
        );
        let counts = dice.pick(json!([[2, 3], [2, 3], [66, 1], [2, 67]]));
        let ages = [0, 1].map(|life| ages(dice, counts[life].as_u64().unwrap() as usize));
        assert_equals_price(&request, &RateGrid { ages: ages.into(), years }, &cells);
    });
    cells.fast.assert_at_least(8000, "cells on the fast path");
}

#[test]
fn the_everyday_books_take_the_fast_path_whole() {
    let ages: Vec<f64> = (20..70).step_by(7).map(f64::from).collect();
    let stages = json!([{ "year": 3, "share": 0.2 }, { "year": -1, "share": 0.8 }]);
    let plan = |benefits: Value| json!({ "kind": "plan", "sumAssured": 1, "years": 5, "benefits": benefits });
    let contracts = [
        json!({}),
        json!({ "product.status": "last-survivor", "premiums": { "frequency": 12 } }),
        json!({ "product.claims": "immediate", "premiums": { "frequency": "continuous" } }),
        json!({ "product.kind": "endowment", "product.claims": "end-of-month", "premiums": { "frequency": 4 } }),
        json!({ "product.kind": "pure-endowment", "basis.interest": { "kind": "by-year", "rates": [0.02, 0.09] } }),
        json!({ "product": { "kind": "whole-life", "sumAssured": 1 }, "premiums": { "years": 10 } }),
        json!({ "product": { "kind": "mortgage", "loan": 1, "loanRate": 0.09, "years": 5, "claims": "immediate" } }),
        json!({ "product": { "kind": "annuity", "payment": 1, "deferredYears": 10, "frequency": 12, "survivorShare": 0.6, "status": "last-survivor" } }),
        json!({ "product": { "kind": "reversionary-annuity", "payment": 1, "annuitant": 1 } }),
        json!({ "product.indexation": "yearly", "basis.inflation": 0.03, "basis.expenses": { "renewal": { "fixed": 9, "ofPremium": 0.1 } } }),
        json!({ "basis.shock": { "probability": 0.05, "lethality": 0.2 } }),
        json!({ "product": plan(json!([{ "kind": "death", "ofCover": 1 }, { "kind": "survival", "ofCover": stages }])) }),
        json!({ "product": plan(json!([
            { "kind": "death", "who": { "life": 0 }, "ofCover": 1 },
            { "kind": "death", "who": { "life": 1 }, "ofCover": 0.5 },
            { "kind": "survival", "ofPremiums": 0.5 },
        ])) }),
    ];
    let mut models = vec![json!({ "kind": "independent" }), json!({ "kind": "fgm", "theta": 0.8 })];
    for kind in ["clayton", "frank", "gumbel", "joe"] {
        models.extend(["deaths", "survivals"].map(|couples| json!({ "kind": kind, "tau": 0.3, "couples": couples })));
    }
    for contract in &contracts {
        let pairs = models.iter().map(|model| with(&couple(), json!({ "basis.dependence": model })));
        let alone = with(&couple(), json!({ "lives": [{ "age": 40, "sex": "male" }] }));
        for request in pairs.chain([alone]).map(|request| with(&request, contract.clone())) {
            let parsed = parse_any(&request);
            if parsed.lives.len() == 1 && parsed.price().is_err() {
                continue;
            }
            let years = request["product"]["years"].is_number().then(|| vec![5, 10, 15, 20, 25, 30]);
            let book = parsed.rate_book(&RateGrid { ages: vec![ages.clone(); parsed.lives.len()], years }).unwrap();
            // An old widow's pension after a young husband's death is a small difference of large chances.
            let may_leave = usize::from(request["product"]["kind"] == "reversionary-annuity");
            assert!(book.fast_cells() + may_leave >= book.net_premium.len(), "{request}");
        }
    }
}

#[test]
fn a_copula_from_birth_takes_the_fast_path() {
    let cells = Cells::default();
    let grid = RateGrid { ages: vec![vec![0.0, 35.0, 62.5], vec![30.0, 60.0]], years: Some(vec![10, 30]) };
    for (kind, couples) in [("clayton", "deaths"), ("gumbel", "survivals"), ("frank", "deaths"), ("joe", "survivals")] {
        for (claims, frequency) in [("end-of-year", 1), ("end-of-month", 12), ("immediate", 4)] {
            let dependence = json!({ "kind": kind, "tau": 0.3, "couples": couples, "from": "birth" });
            let changes = json!({ "basis.dependence": dependence, "product.claims": claims, "premiums": { "frequency": frequency } });
            assert_equals_price(&with(&couple(), changes), &grid, &cells);
        }
    }
    cells.fast.assert_at_least(12 * 12, "cells on the fast path");
}

#[test]
fn what_the_fast_path_cannot_price_is_left_to_the_plain_one() {
    for changes in [
        json!({ "basis.dependence": { "kind": "frank", "theta": 1000 }, "premiums": { "frequency": "continuous" } }),
        json!({ "basis.dependence": { "kind": "widowhood", "multipliers": [2, 1.5] } }),
        json!({ "basis.dependence": { "kind": "frank", "theta": -400 } }),
        json!({ "product": { "kind": "contingent", "sumAssured": 1, "years": 5, "life": 0, "order": 1 } }),
        json!({ "product": { "kind": "family", "years": 5, "maturityBenefit": 9, "incomeByDeaths": [1] } }),
        json!({ "product.claims": "immediate", "basis.shock": { "probability": 0.9, "lethality": 0.9 } }),
    ] {
        let grid = RateGrid { ages: vec![vec![30.0, 50.0], vec![45.0]], years: Some(vec![5, 20]) };
        let cells = Cells::default();
        assert_equals_price(&with(&couple(), changes), &grid, &cells);
        cells.plain.assert_at_least(4, "cells");
    }
}

#[test]
fn a_life_that_dies_within_hours_and_a_value_that_price_cannot_reach_are_not_missed() {
    let doomed = json!({
        "lives.0.rating": { "multiplier": 1000 },
        "product": { "kind": "endowment", "sumAssured": 1, "years": 1, "status": "last-survivor" },
        "premiums": { "frequency": "continuous" },
        "basis.mortality": { "kind": "gompertz", "b": 3e-4, "c": 1.1 },
    });
    let ages = vec![vec![60.0, 75.0, 88.0, 110.0, 150.0], vec![90.0]];
    assert_equals_price(&with(&couple(), doomed), &RateGrid { ages, years: None }, &Cells::default());
    let runaway = json!({
        "product": { "kind": "reversionary-annuity", "payment": 1e8, "annuitant": 1, "indexation": "yearly" },
        "basis.inflation": 0.5,
        "basis.dependence": { "kind": "gumbel", "theta": 1.5 },
        "basis.shock": { "probability": 0.6, "lethality": 1 },
    });
    let ages = vec![vec![25.0], vec![1.0, 20.0, 60.0]];
    assert_equals_price(&with(&couple(), runaway), &RateGrid { ages, years: None }, &Cells::default());
}

#[test]
fn a_contract_that_pays_nothing_costs_nothing() {
    for_seeds(60, |dice| {
        let mut request = if dice.one_in(2) { dice.plan_request(2) } else { dice.request(2) };
        for amount in ["sumAssured", "maturityBenefit", "payment", "loan"] {
            request["product"].get_mut(amount).into_iter().for_each(|amount| *amount = 0.into());
        }
        let (request, years) = (on_the_fast_path(dice, &request, 2), terms(dice, &request));
        assert_equals_price(&request, &RateGrid { ages: vec![ages(dice, 1), ages(dice, 2)], years }, &Cells::default());
    });
}

#[test]
fn premiums_that_are_next_to_nothing_stay_on_the_fast_path() {
    let changes = json!({ "product.status": "last-survivor", "basis.dependence": { "kind": "frank", "theta": -50 } });
    let grid = RateGrid { ages: vec![vec![0.0, 10.0, 29.0]; 2], years: Some(vec![30]) };
    let cells = Cells::default();
    assert_equals_price(&with(&with(&couple(), changes), json!({ "product.sumAssured": 1 })), &grid, &cells);
    cells.fast.assert_at_least(9, "cells on the fast path");
}
