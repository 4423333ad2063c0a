//! Weibull's law, improvement and the FGM copula, against their definitions.

use sehidup::{CopulaFamily, Mortality, Request, Sex, SimulationOptions, SweepOptions, death_rates, from_json};
use serde_json::{Value, json};

use crate::{INTEGRALS, SUMS, assert_relative, assert_within, couple, parse, parse_any, priced, with};

fn one_life(life: Value, mortality: Value) -> Value {
    with(&couple(), json!({ "lives": [life], "basis.mortality": mortality }))
}

fn all_alive(request: &Value) -> Vec<f64> {
    parse_any(request).survival().unwrap().states.remove(0).probability
}

#[test]
fn weibull_survival_is_its_formula_when_rated_too() {
    for (shape, age) in [(0.5, 0.0), (1.0, 30.0), (8.0, 0.0), (8.0, 12.5)] {
        let life =
            json!({ "age": age, "sex": "male", "rating": { "multiplier": 2, "flatExtra": 0.003, "ageShift": 0 } });
        let request = one_life(life, json!({ "kind": "weibull", "shape": shape, "scale": 80 }));
        let from_birth = |age: f64| (age / 80.0).powf(shape);
        for (year, &chance) in all_alive(&request)[..70].iter().enumerate() {
            let hazard = 2.0 * (from_birth(age + year as f64) - from_birth(age)) + 0.003 * year as f64;
            assert_relative(chance, (-hazard).exp(), SUMS, &request);
        }
    }
}

#[test]
fn a_newborn_under_weibull_lives_as_long_as_the_gamma_function_says() {
    let request = one_life(json!({ "age": 0, "sex": "male" }), json!({ "kind": "weibull", "shape": 2, "scale": 30 }));
    let wanted = 30.0 * std::f64::consts::PI.sqrt() / 2.0;
    assert_relative(parse_any(&request).survival().unwrap().expected_first_death.unwrap(), wanted, INTEGRALS, &request);
    let simulated =
        parse_any(&request).simulate(SimulationOptions::default(), &mut |_| {}).unwrap().first_death.unwrap();
    assert_within(simulated.mean, wanted, 5.0 * simulated.standard_error, &request);
}

#[test]
fn a_force_that_is_infinite_at_birth_loses_no_deaths() {
    for shape in [0.1, 0.3, 0.9, 1.5] {
        let lives = json!([{ "age": 0, "sex": "male" }, { "age": 0, "sex": "female", "rating": { "multiplier": 3 } }]);
        let law = json!({ "kind": "weibull", "shape": shape, "scale": 70 });
        let cover = json!({ "kind": "contingent", "sumAssured": 1, "years": 10, "life": 0, "order": 1 });
        let request = with(&couple(), json!({ "lives": lives, "basis.mortality": law, "product": cover }));
        // The forces are in proportion, so he has a quarter of all first deaths.
        let wanted = -(-4.0 * (10.0_f64 / 70.0).powf(shape)).exp_m1() / 4.0;
        assert_relative(priced(&request).claim_chance.unwrap(), wanted, INTEGRALS, &request);
    }
}

fn improved(rates: Value) -> Value {
    let table = json!({ "kind": "rates", "firstAge": 60, "unisex": [0.1, 0.2, 0.3, 0.4, 1] });
    json!({ "kind": "improved", "table": table, "baseYear": 2020, "issueYear": 2022, "rates": rates })
}

#[test]
fn improvement_follows_the_life_and_comes_before_its_rating() {
    let by_age = json!({ "firstAge": 62, "male": [0.5, 0.1], "unisex": [0.9] });
    let life = json!({ "age": 60, "sex": "male", "rating": { "ageShift": 1, "flatExtra": 0.01 } });
    let chances = all_alive(&one_life(life, improved(by_age)));
    let rates = [0.2 * 0.5_f64.powi(2) + 0.01, 0.3 * 0.5_f64.powi(3) + 0.01, 0.4 * 0.9_f64.powi(4) + 0.01, 1.0];
    assert_eq!(chances.len(), 5);
    for (year, rate) in rates.into_iter().enumerate() {
        assert_within(chances[year + 1], chances[year] * (1.0 - rate), 1e-15, &json!(year));
    }
}

#[test]
fn no_improved_rate_passes_one_and_a_closing_one_stays() {
    let rates =
        |rate: f64| death_rates(&from_json::<Mortality>(&improved(rate.into()).to_string()).unwrap(), Sex::Male);
    for (rate, wanted) in [(-1.0, [0.4, 0.8, 1.0, 1.0, 1.0]), (0.5, [0.025, 0.05, 0.075, 0.1, 1.0])] {
        let found = rates(rate).unwrap().rates;
        assert_eq!(found.len(), 5);
        found.iter().zip(wanted).for_each(|(&found, wanted)| assert_relative(found, wanted, 1e-14, &json!(rate)));
    }
}

#[test]
fn survival_up_to_issue_is_unimproved() {
    let lives = json!([{ "age": 62, "sex": "male" }, { "age": 62, "sex": "female" }]);
    let basis = json!({ "mortality": improved(0.5.into()), "interest": 0, "dependence": { "kind": "clayton", "theta": 2, "from": "birth" } });
    let request = with(&couple(), json!({ "lives": lives, "basis": basis }));
    let both_live = |alive: f64| 2.0 * alive - 1.0 + (2.0 * (1.0 - alive).powi(-2) - 1.0).powf(-0.5);
    assert_relative(all_alive(&request)[1], both_live(0.72 * (1.0 - 0.075)) / both_live(0.72), SUMS, &request);
}

#[test]
fn fgm_is_its_formula_at_either_sign_and_on_deaths_or_survivals() {
    let [his, hers] = [0, 1].map(|life| all_alive(&with(&couple(), json!({ "lives": [couple()["lives"][life]] })))[40]);
    for (theta, couples) in
        [(1.0, "deaths"), (-1.0, "deaths"), (0.0, "deaths"), (0.4, "survivals"), (-0.7, "survivals")]
    {
        let request =
            with(&couple(), json!({ "basis.dependence": { "kind": "fgm", "theta": theta, "couples": couples } }));
        assert_relative(
            all_alive(&request)[40],
            his * hers * (1.0 + theta * (1.0 - his) * (1.0 - hers)),
            SUMS,
            &request,
        );
        assert_within(priced(&request).dependence.tau.unwrap(), 2.0 * theta / 9.0, 1e-15, &request);
    }
}

#[test]
fn a_sweep_takes_fgm_only_when_asked() {
    let families = |options: &SweepOptions| {
        let points = sehidup::sweep(&parse(&couple()), options).unwrap().points;
        points.iter().map(|point| point.family).collect::<Vec<_>>()
    };
    let usual = SweepOptions { taus: Some(vec![0.1]), ..SweepOptions::default() };
    assert_eq!(families(&usual), [CopulaFamily::Clayton, CopulaFamily::Frank, CopulaFamily::Gumbel, CopulaFamily::Joe]);
    // Of the usual strengths, three are within its reach.
    assert_eq!(families(&SweepOptions { families: Some(vec![CopulaFamily::Fgm]), ..Default::default() }).len(), 3);
}

#[test]
fn each_fault_in_the_new_models_names_its_code_and_field() {
    let fgm = |changes: Value| with(&json!({ "basis.dependence": { "kind": "fgm", "theta": 0.5 } }), changes);
    let mortality = |changes: Value| json!({ "basis.mortality": with(&improved(0.01.into()), changes) });
    let cases = [
        (json!({ "basis.dependence": { "kind": "fgm", "theta": 1.1 } }), "out-of-range", "dependence.theta"),
        (json!({ "basis.dependence": { "kind": "fgm", "tau": 0.23 } }), "out-of-range", "dependence.tau"),
        (fgm(json!({ "lives": [couple()["lives"][0]] })), "needs-two-lives", "dependence.kind"),
        (
            json!({ "basis.mortality": { "kind": "weibull", "shape": 0, "scale": 80 } }),
            "out-of-range",
            "mortality.shape",
        ),
        (
            json!({ "basis.mortality": { "kind": "weibull", "shape": 8, "scale": -1 } }),
            "out-of-range",
            "mortality.scale",
        ),
        (mortality(json!({ "table": { "kind": "de-moivre", "omega": 100 } })), "unknown-value", "mortality.table.kind"),
        (mortality(json!({ "table.unisex.1": 2 })), "out-of-range", "mortality.table.unisex[1]"),
        (mortality(json!({ "baseYear": 19 })), "out-of-range", "mortality.baseYear"),
        (mortality(json!({ "rates": 1 })), "out-of-range", "mortality.rates"),
        (
            mortality(json!({ "rates": { "firstAge": 0, "unisex": [0.01, "x"] } })),
            "wrong-type",
            "mortality.rates.unisex[1]",
        ),
        (mortality(json!({ "rates": { "firstAge": 0, "male": [0.01] } })), "no-rates-for-sex", "mortality.rates"),
    ];
    for (changes, code, field) in cases {
        let request = from_json::<Request>(&with(&couple(), changes.clone()).to_string());
        let fault = request.and_then(|request| sehidup::price(&request)).unwrap_err();
        assert_eq!((fault.code, fault.field), (code, format!("basis.{field}")), "{changes}");
    }
}
