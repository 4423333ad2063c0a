//! Every cell of a rate book is `price`, on the fast path and the plain one.

use sehidup::{RateGrid, price, rate_book};
use serde_json::{Value, json};

use crate::random::{Dice, for_seeds};
use crate::{Tally, assert_within, couple, parse, with};

/// Counts in `priced` the cells that are not refused.
fn assert_equals_price(request: &Value, grid: &RateGrid, priced: &Tally) {
    let book = rate_book(&parse(request), grid).unwrap_or_else(|fault| panic!("{fault} in {request}"));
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
        let wanted = price(&parse(&request)).map(|price| [price.net_premium, price.gross_premium]);
        assert_eq!(book.refused.contains(&(cell as u32)), wanted.is_err(), "{request}");
        if wanted.is_ok() {
            priced.count();
        }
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
    let cells = Tally::default();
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
    cells.assert_at_least(8000, "cells");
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
    let cells = Tally::default();
    assert_equals_price(&request, &RateGrid { ages: vec![ages.clone(), ages], years: Some(vec![25, 1]) }, &cells);
    cells.assert_at_least(6900, "cells");
}

#[test]
fn the_plain_path_equals_price_for_every_product() {
    let cells = Tally::default();
    for_seeds(40, |dice| {
        let lives = dice.whole(1, 3);
        let request = dice.request(lives);
        let years = (request["product"]["kind"] != "whole-life").then(|| vec![dice.whole(0, 9) as u32, 12]);
        assert_equals_price(&request, &RateGrid { ages: (0..lives).map(|_| ages(dice, 2)).collect(), years }, &cells);
    });
    cells.assert_at_least(280, "cells");
}

#[test]
fn the_first_death_of_independent_lives_equals_price_however_rare_deaths_are() {
    let cells = Tally::default();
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
    cells.assert_at_least(8000, "cells");
}
