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

#[test]
fn the_plain_path_equals_price_for_every_product() {
    let cells = Cells::default();
    for_seeds(40, |dice| {
        let lives = dice.whole(1, 3);
        let request = dice.request(lives);
        let years = (request["product"]["kind"] != "whole-life").then(|| vec![dice.whole(0, 9) as u32, 12]);
        assert_equals_price(&request, &RateGrid { ages: (0..lives).map(|_| ages(dice, 2)).collect(), years }, &cells);
    });
    cells.plain.assert_at_least(250, "cells on the plain path");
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
    let ages: Vec<f64> = (20..70).map(f64::from).collect();
    let grid = RateGrid { ages: vec![ages.clone(), ages], years: Some(vec![5, 10, 15, 20, 25, 30]) };
    for kind in ["independent", "clayton", "frank", "gumbel", "joe"] {
        let dependence =
            if kind == "independent" { json!({ "kind": kind }) } else { json!({ "kind": kind, "tau": 0.3 }) };
        let book = parse_any(&with(&couple(), json!({ "basis.dependence": dependence }))).rate_book(&grid).unwrap();
        assert_eq!(book.fast_cells(), 15_000, "{kind}");
    }
}

#[test]
fn books_of_plans_and_on_curves_equal_price() {
    let cells = Cells::default();
    for_seeds(40, |dice| {
        let lives = dice.whole(1, 3);
        let mut request = dice.plan_request(lives);
        request["basis"]["interest"] = dice.curve();
        let years = request["product"]["years"].is_number().then(|| vec![dice.whole(0, 9) as u32, 12]);
        assert_equals_price(&request, &RateGrid { ages: (0..lives).map(|_| ages(dice, 2)).collect(), years }, &cells);
    });
    cells.plain.assert_at_least(200, "cells");
}

#[test]
fn what_the_fast_path_cannot_price_is_left_to_the_plain_one() {
    let cells = Cells::default();
    for changes in [
        json!({ "basis.interest": { "kind": "by-year", "rates": [0.02, 0.09] } }),
        json!({ "basis.dependence": { "kind": "fgm", "theta": 0.8 } }),
    ] {
        let grid = RateGrid { ages: vec![vec![30.0, 50.0], vec![45.0]], years: Some(vec![5, 20]) };
        assert_equals_price(&with(&couple(), changes), &grid, &cells);
    }
    cells.plain.assert_at_least(8, "cells");
}
