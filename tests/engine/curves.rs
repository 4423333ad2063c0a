//! Interest curves, against flat interest, their definitions and the textbooks' bond prices.

use sehidup::{CurveRequest, Interest, InterestCurve, ShortRate, SweepOptions, from_json, interest_by_year};
use serde_json::{Value, json};

use crate::random::for_seeds;
use crate::{INTEGRALS, SUMS, assert_relative, couple, parse_any, priced, with};

fn discounts(curve: InterestCurve, years: u32) -> Vec<f64> {
    interest_by_year(&curve.into(), years).unwrap().years.iter().map(|year| year.discount).collect()
}

#[test]
fn a_level_curve_of_each_kind_is_the_flat_rate() {
    for_seeds(60, |dice| {
        let lives = dice.whole(1, 3);
        let request = with(&dice.request(lives), json!({ "basis.interest": 0.09 }));
        let force = 0.09_f64.ln_1p();
        let curve = dice.pick(json!([
            { "kind": "by-year", "rates": [0.09, 0.09] },
            { "kind": "spot", "points": [{ "years": 3, "rate": 0.09 }, { "years": 7, "rate": 0.09 }] },
            { "kind": "vasicek", "start": force, "mean": force, "speed": 0.3, "volatility": 0 },
            { "kind": "cir", "start": force, "mean": force, "speed": 0.3, "volatility": 0 },
        ]));
        let on_curve = priced(&with(&request, json!({ "basis.interest": curve })));
        assert_relative(on_curve.gross_premium, priced(&request).gross_premium, SUMS, &request);
    });
}

#[test]
fn a_spot_curve_is_log_linear_from_issue_between_points_and_past_the_last() {
    let found = discounts(InterestCurve::spot([(2, 0.04), (6, 0.07)]), 10);
    let (at_two, at_six) = (1.04_f64.powi(-2), 1.07_f64.powi(-6));
    for (year, wanted) in [(1, 1.0 / 1.04), (2, at_two), (4, (at_two * at_six).sqrt()), (10, at_six * at_six / at_two)]
    {
        assert_relative(found[year - 1], wanted, 1e-14, &json!(year));
    }
    let second = interest_by_year(&InterestCurve::by_year([0.1, 0.21]).into(), 3).unwrap().years[1];
    assert_relative(second.rate, 0.21, 1e-14, &Value::Null);
    assert_relative(second.spot, (1.1_f64 * 1.21).sqrt() - 1.0, 1e-14, &Value::Null);
}

#[test]
fn short_rate_models_give_the_textbook_bond_prices() {
    let (start, mean) = (0.04, 0.07);
    for (speed, volatility) in [(0.02, 0.004), (0.3, 0.02), (2.0, 0.3)] {
        let model = ShortRate::new(start, mean, speed, volatility);
        let (vasicek, cir) = (discounts(InterestCurve::Vasicek(model), 60), discounts(InterestCurve::Cir(model), 60));
        let (a, variance): (f64, f64) = (speed, volatility * volatility);
        for year in 1..=60 {
            let t = year as f64;
            let b = (1.0 - (-a * t).exp()) / a;
            let ln_a = (mean - variance / (2.0 * a * a)) * (b - t) - variance * b * b / (4.0 * a);
            assert_relative(vasicek[year - 1], (ln_a - b * start).exp(), 1e-11, &json!([speed, year]));

            let h = (a * a + 2.0 * variance).sqrt();
            let divisor = 2.0 * h + (a + h) * ((h * t).exp() - 1.0);
            let level = (2.0 * h * ((a + h) * t / 2.0).exp() / divisor).powf(2.0 * a * mean / variance);
            let wanted = level * (-2.0 * ((h * t).exp() - 1.0) / divisor * start).exp();
            assert_relative(cir[year - 1], wanted, 1e-11, &json!([speed, year]));
        }
    }
}

#[test]
fn short_rate_models_keep_their_digits_as_speed_or_volatility_vanishes() {
    // Without mean reversion the short rate is a Brownian motion, and ln v = −r·t + σ²t³/6.
    let wandering = discounts(InterestCurve::Vasicek(ShortRate::new(0.05, 0.9, 1e-15, 0.01)), 20);
    assert_relative(wandering[19], (-1.0 + 1e-4 * 8000.0 / 6.0_f64).exp(), 1e-12, &Value::Null);
    let certain = (-0.07 * 20.0 + 0.03 * (1.0 - (-6.0_f64).exp()) / 0.3).exp();
    let calm = discounts(InterestCurve::Cir(ShortRate::new(0.04, 0.07, 0.3, 1e-9)), 20);
    assert_relative(calm[19], certain, 1e-12, &Value::Null);
}

#[test]
fn the_force_is_constant_within_each_policy_year() {
    let (mortality, forces) = (0.02_f64, [0.03_f64, 0.12]);
    let basis = json!({
        "mortality": { "kind": "rates", "firstAge": 0, "unisex": vec![-(-mortality).exp_m1(); 2] },
        "fractionalAges": "constant-force",
        "interest": { "kind": "by-year", "rates": forces.map(f64::exp_m1) },
    });
    let request = json!({
        "lives": [{ "age": 0, "sex": "male" }], "basis": basis, "premiums": { "frequency": "continuous" },
        "product": { "kind": "term", "sumAssured": 1, "years": 2, "claims": "immediate" },
    });
    let [first, second] = forces.map(|force| force + mortality);
    let annuity = -(-first).exp_m1() / first + (-first).exp() * -(-second).exp_m1() / second;
    assert_relative(priced(&request).premium_annuity, annuity, INTEGRALS, &request);
    assert_relative(priced(&request).benefit_value, mortality * annuity, INTEGRALS, &request);
}

#[test]
fn a_sweep_keeps_the_curve() {
    let request = with(&couple(), json!({ "basis.interest": { "kind": "by-year", "rates": [0.02, 0.11] } }));
    let sweep = parse_any(&request).sweep(&SweepOptions { taus: Some(vec![0.2]), ..Default::default() }).unwrap();
    assert_eq!(sweep.independent.unwrap().net_premium, priced(&request).net_premium);
    assert_eq!(sweep.points.len(), 4);
}

#[test]
fn a_curve_is_never_dropped_on_the_way_to_a_flat_request() {
    let mut request = parse_any(&couple());
    request.basis.interest = Interest::Curve(InterestCurve::by_year([0.06]));
    let fault = sehidup::Request::try_from(request).unwrap_err();
    assert_eq!((fault.code, &*fault.field), ("flat-interest-only", "basis.interest"));
}

#[test]
fn each_fault_in_a_curve_names_its_code_and_field() {
    let model = |kind: &str, changes: Value| {
        with(&json!({ "kind": kind, "start": 0.05, "mean": 0.05, "speed": 0.1, "volatility": 0.01 }), changes)
    };
    let cases = [
        (json!("6%"), "wrong-type", ""),
        (json!({ "kind": "hull-white" }), "unknown-value", ".kind"),
        (json!({ "kind": "by-year", "rates": [] }), "missing", ".rates"),
        (json!({ "kind": "by-year", "rates": [0.06, 6] }), "out-of-range", ".rates[1]"),
        (json!({ "kind": "by-year", "rates": [0.06], "points": [] }), "unknown-key", ".points"),
        (json!({ "kind": "spot", "points": [{ "years": 0, "rate": 0.06 }] }), "out-of-range", ".points[0].years"),
        (json!({ "kind": "spot", "points": [{ "years": 0.5, "rate": 0.06 }] }), "not-whole", ".points[0].years"),
        (
            json!({ "kind": "spot", "points": vec![json!({ "years": 2, "rate": 0.06 }); 2] }),
            "not-rising",
            ".points[1].years",
        ),
        (model("vasicek", json!({ "speed": 0 })), "out-of-range", ".speed"),
        (model("cir", json!({ "start": -0.01 })), "out-of-range", ".start"),
        (model("vasicek", json!({ "speed": 0.001, "volatility": 1 })), "curve-too-low", ""),
        (
            json!({ "kind": "spot", "points": [{ "years": 10, "rate": 0.07 }, { "years": 11, "rate": 0.007 }] }),
            "curve-too-low",
            "",
        ),
    ];
    for (interest, code, field) in cases {
        let request = from_json::<CurveRequest>(&with(&couple(), json!({ "basis.interest": interest })).to_string());
        let fault = request.and_then(|request| request.price()).unwrap_err();
        assert_eq!((fault.code, fault.field), (code, format!("basis.interest{field}")), "{interest}");
    }
}
