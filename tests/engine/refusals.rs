//! Bad requests are refused by name, and no request panics or gives NaN.

use sehidup::{LossOptions, RateGrid, Request, SimulationOptions, from_json, price};
use serde_json::{Value, json};

use crate::random::{Dice, for_seeds};
use crate::{Tally, couple, parse, with};

#[test]
fn each_fault_names_its_code_and_field() {
    let open = json!({ "kind": "rates", "firstAge": 30, "unisex": vec![0.01; 25] });
    let three = json!([{ "age": 1, "sex": "male" }, { "age": 2, "sex": "male" }, { "age": 3, "sex": "male" }]);
    let family =
        json!({ "kind": "family", "years": 60, "maturityBenefit": 1, "incomeByDeaths": [1], "refundPremiums": true });
    let cases = [
        (json!({ "lives": [] }), "out-of-range", "lives"),
        (json!({ "lives.1.age": 112 }), "age-outside-table", "lives[1].age"),
        (json!({ "lives.0.age": "40" }), "wrong-type", "lives[0].age"),
        (json!({ "lives.0.rating.multiplier": -1 }), "out-of-range", "lives[0].rating.multiplier"),
        (json!({ "lives.0.mortality": open }), "table-ends", "lives[0].mortality"),
        (json!({ "basis.mortality": open }), "table-ends", "basis.mortality"),
        (
            json!({ "basis.mortality": { "kind": "rates", "firstAge": 0, "male": [0.1] } }),
            "no-rates-for-sex",
            "basis.mortality",
        ),
        (
            json!({ "basis.mortality": { "kind": "rates", "firstAge": 0, "unisex": [0.1, 1.1] } }),
            "out-of-range",
            "basis.mortality.unisex[1]",
        ),
        (json!({ "basis.mortality.id": "tmi5" }), "unknown-value", "basis.mortality.id"),
        (json!({ "basis.inflaton": 0.03 }), "unknown-key", "basis.inflaton"),
        (json!({ "basis.interest": 6 }), "out-of-range", "basis.interest"),
        (json!({ "basis.dependence": { "kind": "gumbel", "theta": 0.5 } }), "out-of-range", "basis.dependence.theta"),
        (json!({ "basis.dependence": { "kind": "joe", "theta": 2, "tau": 0.3 } }), "conflict", "basis.dependence.tau"),
        (
            json!({ "lives": three, "basis.dependence": { "kind": "frank", "theta": -1 } }),
            "needs-two-lives",
            "basis.dependence.theta",
        ),
        (
            json!({ "lives.0.age": 110, "lives.1.age": 110, "basis.dependence": { "kind": "frank", "theta": 1, "from": "birth" } }),
            "too-rare",
            "basis.dependence.from",
        ),
        (json!({ "basis.shock": { "probability": 1, "lethality": 1 } }), "out-of-range", "basis.shock.probability"),
        (
            json!({ "basis.expenses": { "firstYear": { "ofPremium": 1 }, "renewal": { "ofPremium": 1 } } }),
            "expenses-consume-premium",
            "basis.expenses",
        ),
        (json!({ "product": family, "basis.interest": -0.05 }), "refund-consumes-premium", "product.refundPremiums"),
        (json!({ "product": family, "product.incomeByDeaths": [1, 2] }), "wrong-length", "product.incomeByDeaths"),
        (json!({ "product": family, "product.status": "joint" }), "unknown-key", "product.status"),
        (json!({ "product.sumAssured": -1 }), "out-of-range", "product.sumAssured"),
        (json!({ "product.years": 2.5 }), "not-whole", "product.years"),
        (json!({ "product.years": 201 }), "out-of-range", "product.years"),
        (json!({ "product.status": { "atLeast": 3 } }), "out-of-range", "product.status.atLeast"),
        (json!({ "premiums.years": 21 }), "premiums-outlast-cover", "premiums.years"),
        (json!({ "premiums.status": "last-survivor" }), "premiums-outlast-cover", "premiums.status"),
        (json!({ "premiums.frequency": 3 }), "out-of-range", "premiums.frequency"),
    ];
    for (changes, code, field) in cases {
        let fault = from_json::<Request>(&with(&couple(), changes.clone()).to_string())
            .and_then(|request| price(&request))
            .unwrap_err();
        assert_eq!((fault.code, &*fault.field), (code, field), "{changes}");
    }
}

#[test]
fn an_open_table_serves_every_contract_that_it_reaches() {
    let open =
        with(&couple(), json!({ "lives.0.mortality": { "kind": "rates", "firstAge": 40, "unisex": vec![0.01; 20] } }));
    let annuity = |years: u32| with(&open, json!({ "product": { "kind": "annuity", "payment": 1, "years": years } }));
    let outlived = with(&open, json!({ "lives.1.age": 95, "product": { "kind": "whole-life", "sumAssured": 1 } }));
    assert!([&open, &annuity(21), &outlived].iter().all(|request| sehidup::reserves(&parse(request)).is_ok()));
    assert_eq!(price(&parse(&annuity(22))).unwrap_err().code, "table-ends");
}

#[test]
fn a_lifelong_contract_on_lives_that_never_end_is_refused_at_once() {
    let law = json!({ "kind": "gompertz", "b": 0.00004, "c": 1.001 });
    let whole_life = json!({ "kind": "whole-life", "sumAssured": 1 });
    let request = with(&couple(), json!({ "product": whole_life, "basis.mortality": law, "basis.interest": 0 }));
    let fault = price(&parse(&request)).unwrap_err();
    assert_eq!((fault.code, &*fault.field), ("too-much-work", "basis.mortality"));

    let open = json!({ "kind": "rates", "firstAge": 0, "unisex": vec![0.01; 111] });
    let fault = price(&parse(&with(&request, json!({ "basis.mortality": open })))).unwrap_err();
    assert!(fault.message.contains("needs rates for life"), "{fault}");
}

#[test]
fn work_past_a_limit_is_refused_before_it_starts() {
    let six = vec![json!({ "age": 0.5, "sex": "male" }); 6];
    let product = json!({ "kind": "whole-life", "sumAssured": 1, "status": "last-survivor", "claims": "immediate" });
    let heavy = parse(&with(
        &couple(),
        json!({ "lives": six, "product": product, "basis.dependence": { "kind": "joe", "theta": 2 } }),
    ));
    let ages = |count: u32| (0..count).map(f64::from).collect::<Vec<_>>();
    assert_eq!(sehidup::reserves(&heavy).unwrap_err().code, "too-much-work");
    assert_eq!(
        sehidup::rate_book(&heavy, &RateGrid { ages: vec![ages(10); 6], years: None }).unwrap_err().code,
        "too-much-work"
    );
    assert_eq!(
        sehidup::rate_book(&heavy, &RateGrid { ages: vec![ages(100); 6], years: None }).unwrap_err().code,
        "too-large"
    );
    let draws = SimulationOptions { draws: u32::MAX, ..SimulationOptions::default() };
    assert_eq!(sehidup::simulate(&heavy, draws, &mut |_| {}).unwrap_err().field, "draws");
}

#[test]
fn a_new_kind_of_request_is_held_to_a_limit_on_time_in_every_call() {
    let loan = json!({ "kind": "loan", "loanRate": 0.1, "claims": "immediate" });
    let plan =
        json!({ "kind": "plan", "sumAssured": 1, "years": 100, "status": "last-survivor", "benefits": vec![loan; 20] });
    let lives = vec![json!({ "age": 0.5, "sex": "male" }); 6];
    let dependence = json!({ "kind": "gumbel", "theta": 30, "from": "birth" });
    let heavy = parse(&with(&couple(), json!({ "lives": lives, "product": plan, "basis.dependence": dependence })));
    let fgm = parse(&with(
        &couple(),
        json!({ "basis.dependence": { "kind": "fgm", "theta": 1 }, "product.claims": "immediate" }),
    ));
    // No two share a birthday, so not even the fast path can share an integral between them.
    let ages: Vec<f64> = (0..1400).map(|step| 20.0 + f64::from(step) / 40.001).collect();
    let weibull = json!({ "kind": "weibull", "shape": 7, "scale": 80 });
    let rated = parse(&with(&couple(), json!({ "basis.mortality": weibull, "lives.0.rating.flatExtra": 0.01 })));
    let faults = [
        price(&heavy).unwrap_err(),
        sehidup::working(&heavy).unwrap_err(),
        sehidup::reserves(&heavy).unwrap_err(),
        sehidup::modified_reserves(&heavy, Default::default()).unwrap_err(),
        sehidup::elasticities(&heavy).unwrap_err(),
        sehidup::sweep(&heavy, &Default::default()).unwrap_err(),
        sehidup::rate_book(&fgm, &RateGrid { ages: vec![ages.clone(), ages], years: None }).unwrap_err(),
        sehidup::simulate(&rated, SimulationOptions { draws: 20_000_000, seed: 1, keep: 0 }, &mut |_| {}).unwrap_err(),
    ];
    for fault in faults {
        assert_eq!((fault.code, fault.details[1]), ("too-much-work", ("max", 30.0)), "{fault}");
    }
}

#[test]
fn a_rate_books_refusals_carry_their_figures() {
    let grid = RateGrid { ages: vec![vec![40.0, 115.0], vec![35.0]], years: None };
    let refusal = sehidup::rate_book(&parse(&couple()), &grid).unwrap().refusals.remove(0);
    assert_eq!(refusal.details, [("value", 115.0), ("min", 0.0), ("max", 111.0)]);
}

pub fn mutate(node: &mut Value, dice: &mut Dice) {
    match node {
        Value::Array(items) if !items.is_empty() && !dice.one_in(30) => {
            let index = dice.whole(0, items.len() - 1);
            mutate(&mut items[index], dice);
        }
        Value::Object(fields) if !fields.is_empty() && !dice.one_in(30) => {
            let index = dice.whole(0, fields.len() - 1);
            mutate(fields.values_mut().nth(index).unwrap(), dice);
        }
        Value::Number(_) if !dice.one_in(10) => {
            *node = dice.pick(json!([
                0,
                0,
                1,
                1,
                -0.5,
                -0.05,
                5e-324,
                1e-200,
                1e-17,
                0.999_999_999_999,
                1.000_000_000_000_001,
                2,
                10,
                100,
                111,
                111.999_999_999_999,
                200,
                1000,
                1e15,
                1e18,
                1e308
            ]));
        }
        _ if dice.one_in(8) => *node = dice.pick(json!([null, true, "", "joint", [], {}, -1, 4_294_967_296_u64])),
        _ => {}
    }
}

#[track_caller]
pub fn assert_sound<T: std::fmt::Debug>(result: sehidup::Result<T>, request: &Value) {
    let text = match result {
        Ok(result) => format!("{result:?}"),
        Err(fault) if fault.field.is_empty() => panic!("{fault:?} names no field in {request}"),
        Err(fault) => fault.message,
    };
    assert!(
        !text.contains("NaN") && !text.contains(": inf") && !text.contains("(inf") && !text.contains("-inf"),
        "{text:.300} from {request}"
    );
}

#[test]
fn no_request_panics_or_gives_nan() {
    let (read, accepted) = (Tally::default(), Tally::default());
    for_seeds(300, |dice| {
        let lives = dice.whole(1, 3);
        let mut wild = dice.request(lives);
        (0..dice.whole(1, 6)).for_each(|_| mutate(&mut wild, dice));
        let Ok(request) = from_json::<Request>(&wild.to_string()) else { return };
        read.count();
        let priced = price(&request);
        if let Ok(price) = &priced {
            accepted.count();
            assert!(
                price.net_premium >= 0.0 && price.gross_premium >= price.net_premium && price.premium_annuity > 0.0,
                "{wild}"
            );
            assert!(price.claim_chance.is_none_or(|chance| (0.0..=1.0).contains(&chance)), "{wild}");
        }
        let is_short = priced.as_ref().is_ok_and(|price| price.years <= 25);
        assert_sound(priced, &wild);
        match dice.whole(1, 6) {
            1 => assert_sound(sehidup::survival(&request), &wild),
            2 => assert_sound(sehidup::benefit_schedule(&request), &wild),
            3 => assert_sound(sehidup::working(&request), &wild),
            4 => assert_sound(
                sehidup::simulate(&request, SimulationOptions { draws: 20, seed: 1, keep: 5 }, &mut |_| {}),
                &wild,
            ),
            5 => assert_sound(
                sehidup::loss_at_issue(&request, &LossOptions { draws: 20, ..LossOptions::default() }, &mut |_| {}),
                &wild,
            ),
            _ => assert_sound(sehidup::elasticities(&request), &wild),
        }
        if is_short {
            assert_sound(sehidup::reserves(&request), &wild);
        }
    });
    read.assert_at_least(170, "requests that could be read");
    accepted.assert_at_least(120, "prices");
}
