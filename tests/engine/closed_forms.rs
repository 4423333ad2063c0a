//! Cases whose answers can be written down.

use sehidup::{Dependence, benefit_schedule, copula_strength, from_json, survival};
use serde_json::{Value, json};

use crate::{INTEGRALS, SUMS, assert_relative, couple, parse, priced, with};

const FORCES: [f64; 2] = [0.2, 0.3];
const DELTA: f64 = 0.05;

/// Two lives with constant forces of mortality. Hardly anyone reaches the end of the rates.
fn constant_forces(changes: Value) -> Value {
    let life = |force: f64| {
        let rates = [vec![-(-force).exp_m1(); 200], vec![1.0]].concat();
        json!({ "age": 0.25, "sex": "male", "mortality": { "kind": "rates", "firstAge": 0, "unisex": rates } })
    };
    let basis = json!({ "lives": FORCES.map(life), "basis.fractionalAges": "constant-force", "basis.interest": DELTA.exp_m1() });
    with(&with(&couple(), basis), changes)
}

#[track_caller]
fn assert_value(request: &Value, wanted: f64, tolerance: f64) {
    assert_relative(priced(request).benefit_value, wanted, tolerance, &request["product"]);
}

#[test]
fn constant_forces_with_a_shock_and_widowhood() {
    let ([first, second], rate, lethality, widowed) = (FORCES, -(-0.1_f64).ln_1p(), 0.4_f64, 2.5);
    let request = |product: Value| {
        let dependence = json!({ "kind": "widowhood", "multipliers": [1.5, widowed] });
        constant_forces(
            json!({ "product": product, "basis.dependence": dependence, "basis.shock": { "probability": 0.1, "lethality": lethality } }),
        )
    };
    let leaving = first + second + rate * (1.0 - (1.0 - lethality).powi(2));
    let (first_alone, widow_dies) = (first + rate * lethality * (1.0 - lethality), widowed * second + rate * lethality);
    let widowing = first_alone / (leaving + DELTA);

    assert_value(
        &request(json!({ "kind": "whole-life", "sumAssured": 1, "claims": "immediate" })),
        leaving / (leaving + DELTA),
        INTEGRALS,
    );
    let contingent = |life, order| {
        request(json!({ "kind": "contingent", "sumAssured": 1, "life": life, "order": order, "claims": "immediate" }))
    };
    assert_value(&contingent(0, 1), widowing, INTEGRALS);
    assert_value(&contingent(1, 2), widowing * widow_dies / (widow_dies + DELTA), INTEGRALS);
    let pension = json!({ "kind": "reversionary-annuity", "payment": 1, "annuitant": 1, "frequency": "continuous" });
    assert_value(&request(pension), widowing / (widow_dies + DELTA), INTEGRALS);
}

#[test]
fn instalments_in_arrears_follow_the_index_of_the_day_they_are_due() {
    let annuity = json!({ "kind": "annuity", "payment": 1, "years": 1, "deferredYears": 2, "frequency": 2, "timing": "arrears", "indexation": "yearly" });
    let fading = FORCES[0] + FORCES[1] + DELTA;
    let wanted = 0.5 * (1.1_f64.powi(2) * (-2.5 * fading).exp() + 1.1_f64.powi(3) * (-3.0 * fading).exp());
    assert_value(&constant_forces(json!({ "product": annuity, "basis.inflation": 0.1 })), wanted, SUMS);
}

#[test]
fn expected_times_to_the_first_and_last_death() {
    let curves = survival(&parse(&constant_forces(json!({})))).unwrap();
    let first = 1.0 / (FORCES[0] + FORCES[1]);
    assert_relative(curves.expected_first_death.unwrap(), first, INTEGRALS, &Value::Null);
    assert_relative(
        curves.expected_last_death.unwrap(),
        1.0 / FORCES[0] + 1.0 / FORCES[1] - first,
        INTEGRALS,
        &Value::Null,
    );
}

#[test]
fn six_deaths_in_one_year_keep_their_digits() {
    let rates: [f64; 6] = [1e-2, 2e-3, 5e-3, 1e-2, 3e-3, 8e-3];
    let lives = rates.map(
        |rate| json!({ "age": 0, "sex": "male", "mortality": { "kind": "rates", "firstAge": 0, "unisex": [rate] } }),
    );
    let product = json!({ "kind": "term", "sumAssured": 1.06, "years": 1, "status": "last-survivor" });
    let request = with(&couple(), json!({ "lives": lives, "product": product }));
    assert_value(&request, rates.iter().product(), SUMS);
    let clayton = (rates.iter().map(|rate| rate.powf(-0.05)).sum::<f64>() - 5.0).powf(-20.0);
    assert_value(&with(&request, json!({ "basis.dependence": { "kind": "clayton", "theta": 0.05 } })), clayton, SUMS);
}

#[test]
fn the_last_year_of_a_table_is_uniform_under_every_assumption() {
    for between in ["udd", "constant-force", "balducci"] {
        let product = json!({ "kind": "whole-life", "sumAssured": 1, "claims": "immediate" });
        let request = with(
            &couple(),
            json!({ "lives": [{ "age": 111.5, "sex": "male" }], "product": product, "basis.fractionalAges": between }),
        );
        assert_value(&request, (1.0 - 1.06_f64.powf(-0.5)) / (0.5 * 1.06_f64.ln()), INTEGRALS);
    }
}

#[test]
fn select_rates_run_out_into_the_ultimate_ones() {
    let table = json!({ "kind": "rates", "firstAge": 50, "unisex": [0.1, 0.2, 0.3, 0.4], "select": { "firstAge": 50, "unisex": [[0.01, 0.02], [0.03, 0.04]] } });
    let product = json!({ "kind": "pure-endowment", "sumAssured": 1, "years": 3 });
    let changes = json!({ "lives": [{ "age": 51, "sex": "female" }], "product": product, "basis": { "mortality": table, "interest": 0 } });
    assert_value(&with(&couple(), changes), 0.97 * 0.96 * 0.6, SUMS);
}

#[test]
fn a_loan_balance_is_what_the_instalments_leave() {
    let loan = json!({ "kind": "mortgage", "loan": 500e6, "loanRate": 0.09, "years": 20 });
    let years = benefit_schedule(&parse(&with(&couple(), json!({ "product": loan })))).unwrap().years;
    let instalment = 500e6 * 0.0075 / (1.0 - 1.0075_f64.powi(-240));
    let balance = (0..120).fold(500e6, |balance, _| balance * 1.0075 - instalment);
    assert_relative(years[10].claim, balance, SUMS, &loan);
}

#[test]
fn kendalls_tau_at_known_points_and_back() {
    let known = [
        ("clayton", 2.0, 0.5),
        ("gumbel", 4.0, 0.75),
        ("joe", 2.0, 2.0 - std::f64::consts::PI.powi(2) / 6.0),
        ("frank", 1e-6, 1e-6 / 9.0),
    ];
    for (kind, theta, tau) in known {
        let used = |given: Value| copula_strength(from_json::<Dependence>(&given.to_string()).unwrap()).unwrap();
        assert_relative(used(json!({ "kind": kind, "theta": theta })).tau.unwrap(), tau, SUMS, &json!(kind));
        assert_relative(used(json!({ "kind": kind, "tau": tau })).theta.unwrap(), theta, SUMS, &json!(kind));
    }
}

#[test]
fn a_schedule_stops_where_the_table_does() {
    let changes = json!({ "lives.0.age": 85, "lives.1.age": 82, "product.years": 40, "product.status": "last-survivor", "premiums.status": "joint" });
    let years = benefit_schedule(&parse(&with(&couple(), changes))).unwrap().years;
    assert_eq!((years.len(), years.iter().map(|year| year.premium).sum::<f64>()), (112 - 82, f64::from(112 - 85)));
}

/// Joe's copula on survivals makes the chance of a death go as a fractional power of the time from issue. On this basis
/// two coarse rules happen to agree to 1e-9, and both are 5e-10 out.
#[test]
fn an_integral_that_is_not_smooth_at_issue_matches_a_graded_sum() {
    let (theta, probability, lethality) = (1.499_986_544_626_456, 0.004_627_861_118_658_205, 0.326_306_460_778_940_54);
    let lives = [
        (4.082_544_092_234_164, 2.561_584_016_441_837, 0.003_352_245_812_502_898_5),
        (17.0, 1.816_361_483_589_640_4, 0.009_715_062_827_536_168),
    ];
    let from_birth = |age: f64| (age / 82.0).powf(7.5);
    let both_alive = |time: f64| {
        let [one, other] = lives.map(|(age, multiplier, extra)| {
            let hazard = from_birth(age) + multiplier * (from_birth(age + time) - from_birth(age)) + extra * time;
            (-(-hazard).exp_m1()).powf(theta)
        });
        1.0 - (one + other - one * other).powf(1.0 / theta)
    };
    let growth = (1.0_f64 - probability).powf(lethality * (2.0 - lethality)) / 0.95;
    // Simpson's rule in the fourth root of time, in which the integrand is smooth.
    let at = |root: f64| 4.0 * root.powi(3) * both_alive(root.powi(4)) * growth.powf(root.powi(4));
    let panel = |index: u32| {
        [(0.0, 1.0), (0.5, 4.0), (1.0, 1.0)].map(|(part, weight)| weight * at((f64::from(index) + part) / 4000.0))
    };
    let wanted = (0..4000).flat_map(panel).sum::<f64>() / 24_000.0 / both_alive(0.0);
    let request = with(
        &couple(),
        json!({
            "lives": lives.map(|(age, multiplier, extra)| json!({ "age": age, "sex": "female", "rating": { "multiplier": multiplier, "flatExtra": extra } })),
            "premiums": { "frequency": "continuous", "years": 1 },
            "basis.interest": -0.05,
            "basis.mortality": { "kind": "weibull", "shape": 7.5, "scale": 82 },
            "basis.dependence": { "kind": "joe", "theta": theta, "couples": "survivals", "from": "birth" },
            "basis.shock": { "probability": probability, "lethality": lethality },
        }),
    );
    assert_relative(priced(&request).premium_annuity, wanted, 1e-12, &request);
}
