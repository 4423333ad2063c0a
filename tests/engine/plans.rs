//! Plans, against the products that they spell, their own definition, simulation and the reserve recursion.

use sehidup::{
    Benefit, DeathBenefit, LossMethod, LossOptions, ModifiedOptions, Plan, Product, ReserveOptions, SimulationOptions,
    Step, SurvivalBenefit, Who, from_json,
};
use serde_json::{Value, json};

use crate::random::{Dice, for_seeds};
use crate::refusals::{assert_sound, mutate};
use crate::{INTEGRALS, SUMS, Tally, assert_relative, assert_within, couple, parse, parse_any, priced, with};

/// One of the seven products, written out from the manual's words, with its premiums.
fn spelt_by_hand(request: &Value) -> Option<Value> {
    let product = &request["product"];
    let wait = product["deferredYears"].as_u64().unwrap_or(0);
    let after_wait = |share: f64| json!([{ "from": wait + 1, "share": share }]);
    let indexation = &product["indexation"];
    let death =
        json!({ "kind": "death", "claims": product["claims"], "indexation": indexation, "ofCover": after_wait(1.0) });
    let maturity = |share: f64| json!({ "kind": "survival", "indexation": indexation, "ofCover": share });
    let income = |changes: Value| {
        let income = json!({ "kind": "income", "frequency": product["frequency"], "timing": product["timing"], "indexation": indexation, "ofCover": after_wait(1.0) });
        with(&income, changes)
    };
    let (mut status, mut payer) = (product["status"].clone(), request["premiums"]["status"].clone());
    let benefits = match product["kind"].as_str().unwrap() {
        "term" | "whole-life" => json!([death]),
        "endowment" => json!([death, maturity(0.7)]),
        "pure-endowment" => json!([maturity(1.0)]),
        "mortgage" => {
            json!([{ "kind": "loan", "loanRate": 0.09, "schedule": product["schedule"], "claims": product["claims"] }])
        }
        // The survivors' share for all, and the rest on top while all live.
        "annuity" => {
            let share = product["survivorShare"].as_f64().unwrap();
            json!([
                income(json!({ "ofCover": after_wait(share) })),
                income(json!({ "ofCover": after_wait(1.0 - share), "while": "joint" }))
            ])
        }
        "reversionary-annuity" => {
            (status, payer) = (json!({ "life": product["annuitant"] }), json!("joint"));
            json!([income(json!({ "after": "joint" }))])
        }
        _ => return None,
    };
    let years = product["years"].as_u64().map(|years| years + wait);
    let plan = json!({ "kind": "plan", "sumAssured": 1000, "years": years, "status": status, "payer": payer, "benefits": benefits });
    let mut spelt = with(request, json!({ "product": plan, "premiums.status": null }));
    if is_annuity(request) {
        spelt["premiums"]["years"] = 1.into();
    }
    Some(spelt)
}

fn is_annuity(request: &Value) -> bool {
    request["product"]["kind"].as_str().unwrap().contains("annuity")
}

fn without_sum_expense(request: &Value) -> Value {
    if request["basis"]["expenses"].is_null() {
        return request.clone();
    }
    with(request, json!({ "basis.expenses.firstYear.ofSumAssured": 0, "basis.expenses.renewal.ofSumAssured": 0 }))
}

/// Every number within `tolerance` of the larger of itself and the sum assured, and all else the same.
#[track_caller]
fn assert_same(got: &Value, wanted: &Value, tolerance: f64, request: &Value) {
    match (got, wanted) {
        (Value::Number(got), Value::Number(wanted)) => {
            let wanted = wanted.as_f64().unwrap();
            assert_within(got.as_f64().unwrap(), wanted, tolerance * wanted.abs().max(1000.0), request);
        }
        (Value::Array(got), Value::Array(wanted)) => {
            assert_eq!(got.len(), wanted.len(), "{request}");
            got.iter().zip(wanted).for_each(|(got, wanted)| assert_same(got, wanted, tolerance, request));
        }
        (Value::Object(_), Value::Object(wanted)) => {
            wanted.iter().for_each(|(key, wanted)| assert_same(&got[key], wanted, tolerance, request));
        }
        _ => assert_eq!(got, wanted, "{request}"),
    }
}

fn middle_aged(mut request: Value) -> Value {
    for life in request["lives"].as_array_mut().unwrap() {
        life["age"] = (40.0 + life["age"].as_f64().unwrap() / 4.0).into();
    }
    request
}

#[test]
fn each_of_the_seven_products_equals_its_plan() {
    let kinds = std::cell::RefCell::new(std::collections::BTreeMap::<String, usize>::new());
    for_seeds(120, |dice| {
        let lives = dice.pick(json!([1, 2, 2, 2, 3])).as_u64().unwrap() as usize;
        let request = with(&middle_aged(dice.request(lives)), json!({ "basis.interest": dice.curve() }));
        let Some(by_hand) = spelt_by_hand(&request) else {
            let fault = parse_any(&request).as_plan().unwrap_err();
            return assert_eq!((fault.code, &*fault.field), ("not-applicable", "product.kind"));
        };
        let opened = parse_any(&request).as_plan().unwrap();
        assert_eq!(opened.adds_sum_assured_expense, is_annuity(&request), "{request}");
        let opened = with(&request, json!({ "product": opened.product, "premiums": opened.premiums }));

        let results = |request: &Value| {
            let request = parse_any(request);
            let reserves = (lives < 3).then(|| request.reserves(ReserveOptions::default(), &mut |_| {}).unwrap());
            json!([request.working().unwrap(), request.benefit_schedule().unwrap(), reserves])
        };
        let wanted = results(&request);
        for plan in [by_hand, opened] {
            let plan = if is_annuity(&request) { without_sum_expense(&plan) } else { plan };
            assert_relative(priced(&plan).gross_premium, priced(&request).gross_premium, SUMS, &request);
            assert_same(&results(&plan), &wanted, INTEGRALS, &request);
        }
        *kinds.borrow_mut().entry(request["product"]["kind"].to_string()).or_default() += 1;
    });
    let kinds = kinds.into_inner();
    assert!(kinds.len() == 7 && kinds.values().all(|&count| count >= 5), "{kinds:?}");
}

#[test]
fn an_annuity_bears_no_expense_on_a_sum_assured_and_its_plan_does() {
    let annuity = json!({ "kind": "annuity", "payment": 1000, "years": 10 });
    let expenses = json!({ "firstYear": { "ofSumAssured": 0.05 } });
    let request = with(&couple(), json!({ "product": annuity, "basis.expenses": expenses }));
    let opened = parse_any(&request).as_plan().unwrap();
    let plan = priced(&with(&request, json!({ "product": opened.product, "premiums": opened.premiums })));
    assert_eq!(priced(&request).expense_value, 0.0);
    assert_relative(plan.gross_premium, priced(&request).gross_premium + 50.0, SUMS, &request);
}

#[test]
fn modified_reserves_of_a_plan_are_those_of_the_product_that_it_spells() {
    let methods = Tally::default();
    for_seeds(40, |dice| {
        let lives = dice.whole(1, 2);
        let request =
            with(&middle_aged(dice.request(lives)), json!({ "premiums.years": null, "basis.interest": dice.curve() }));
        let Some(plan) = spelt_by_hand(&request) else { return };
        let [own, spelt] = [&request, &plan].map(|request| {
            parse_any(request).modified_reserves(ModifiedOptions::default(), &mut |_| {}).unwrap().methods
        });
        assert_same(&json!(spelt), &json!(own), INTEGRALS, &request);
        methods.add(own.len());
    });
    methods.assert_at_least(100, "methods");
}

#[test]
fn a_survival_benefit_at_the_first_years_end_is_part_of_that_years_cost() {
    let benefits = json!([{ "kind": "death", "ofCover": 1 }, { "kind": "survival", "ofCover": [{ "share": 0.1 }] }]);
    let plan = json!({ "kind": "plan", "sumAssured": 1e6, "years": 10, "benefits": benefits });
    let request = with(&couple(), json!({ "lives": [{ "age": 35, "sex": "male" }], "product": plan }));
    let methods = sehidup::modified_reserves(&parse(&request), ModifiedOptions::default()).unwrap().methods;
    let preliminary = methods.iter().find(|own| own.method == sehidup::ReserveMethod::FullPreliminaryTerm).unwrap();
    let dies = sehidup::table_rates(sehidup::TableId::Tmi4).male[35];
    assert_relative(preliminary.first_year_premium, (dies * 1e6 + (1.0 - dies) * 1e5) / 1.06, SUMS, &request);
    assert_relative(preliminary.states[0].reserve[1].unwrap(), 1e5, SUMS, &request);
}

#[test]
fn a_rate_book_drops_the_terms_that_a_loan_outlasts_and_refuses_a_loan_that_fits_none() {
    let book = |months: u32| {
        let benefits = json!([{ "kind": "loan", "loanRate": 0.1, "months": months }]);
        let request = with(&couple(), json!({ "product.kind": "plan", "product.benefits": benefits }));
        parse_any(&request)
            .rate_book(&sehidup::RateGrid { ages: vec![vec![40.0], vec![35.0]], years: Some(vec![2, 3]) })
    };
    assert_eq!(book(30).unwrap().refused, [0]);
    assert_eq!(book(0).unwrap_err().field, "product.benefits[0].months");
}

/// The share of policy year `year`, straight from the definition.
fn share_by_definition(shares: &Value, is_survival: bool, year: i64, term: i64) -> f64 {
    if let Some(share) = shares.as_f64() {
        return if is_survival && year != term { 0.0 } else { share };
    }
    let of_step = |step: &Value| {
        let end =
            |key: &str| step["year"].as_i64().or(step[key].as_i64()).map(|at| if at < 0 { term + 1 + at } else { at });
        let (from, to) = (end("from").unwrap_or(1), end("to").unwrap_or(term));
        let [share, rise, growth] = ["share", "step", "growth"].map(|key| step[key].as_f64().unwrap_or(0.0));
        let j = (year - from) as f64;
        if (from..=to).contains(&year) { (share + rise * j).max(0.0) * (1.0 + growth).powf(j) } else { 0.0 }
    };
    shares.as_array().map_or(0.0, |steps| steps.iter().map(of_step).sum())
}

fn lasts(who: &Value, alive: &[bool]) -> bool {
    let count = alive.iter().filter(|&&alive| alive).count();
    match (who.as_str(), who["life"].as_u64()) {
        (Some("always"), _) => true,
        (Some("joint"), _) => count == alive.len(),
        (Some(_), _) => count > 0,
        (_, Some(life)) => alive[life as usize],
        _ => count as u64 >= who["atLeast"].as_u64().unwrap(),
    }
}

/// A plan for a term, with everything yearly and no indexation.
fn yearly_plan(dice: &mut Dice, lives: usize) -> Value {
    loop {
        let mut request = middle_aged(dice.plan_request(lives));
        request["basis"]["inflation"] = 0.into();
        request["basis"]["expenses"] = Value::Null;
        request["premiums"]["frequency"] = 1.into();
        let benefits = request["product"]["benefits"].as_array_mut().unwrap();
        benefits.retain(|benefit| benefit["kind"] != "loan");
        for benefit in benefits {
            for (key, value) in [("claims", json!("end-of-year")), ("frequency", json!(1))] {
                benefit.get_mut(key).into_iter().for_each(|given| *given = value.clone());
            }
        }
        if request["product"]["years"].is_number() && parse_any(&request).price().is_ok() {
            return request;
        }
    }
}

#[test]
fn a_yearly_plan_has_the_amounts_and_the_premium_of_its_definition() {
    let amounts_checked = Tally::default();
    for_seeds(80, |dice| {
        let lives = dice.whole(1, 3);
        let request = yearly_plan(dice, lives);
        let (plan, states) = (&request["product"], parse_any(&request).survival().unwrap().states);
        let term = plan["years"].as_i64().unwrap();
        let paying_years = request["premiums"]["years"].as_i64().unwrap_or(term);
        let or_status = |who: &Value| if who.is_null() { plan["status"].clone() } else { who.clone() };
        let chance = |who: &Value, after: &Value, time: i64| -> f64 {
            let is_paid = |alive: &[bool]| lasts(&or_status(who), alive) && (after.is_null() || !lasts(after, alive));
            let paid = states.iter().filter(|state| is_paid(&state.alive));
            paid.map(|state| state.probability[(time as usize).min(state.probability.len() - 1)]).sum()
        };
        let discount = |time: i64| (1.0 + request["basis"]["interest"].as_f64().unwrap()).powi(-time as i32);

        let premium = priced(&request).net_premium;
        let amounts = parse_any(&request).benefit_amounts().unwrap().benefits;
        let mut outgo = 0.0;
        for (benefit, listed) in plan["benefits"].as_array().unwrap().iter().zip(&amounts) {
            for year in 1..=term {
                let share = |key: &str| share_by_definition(&benefit[key], benefit["kind"] == "survival", year, term);
                let amount = 1000.0 * share("ofCover") + share("ofPremiums") * premium * year.min(paying_years) as f64;
                let time = if benefit["timing"] == "advance" { year - 1 } else { year };
                let paid = match benefit["kind"] == "death" {
                    true => {
                        chance(&benefit["who"], &Value::Null, year - 1) - chance(&benefit["who"], &Value::Null, year)
                    }
                    false => chance(&benefit["while"], &benefit["after"], time),
                };
                outgo += amount * discount(time) * paid;
                if paid > 0.0 {
                    assert_within(listed.amounts[year as usize - 1], amount, SUMS * amount + 1e-12, &request);
                    amounts_checked.add(usize::from(amount > 0.0));
                }
            }
        }
        let annuity: f64 =
            (0..paying_years).map(|time| discount(time) * chance(&plan["payer"], &Value::Null, time)).sum();
        assert_within(premium * annuity, outgo, SUMS * outgo + 1e-12, &request);
    });
    amounts_checked.assert_at_least(700, "amounts");
}

#[test]
fn random_plans_agree_with_simulation() {
    const DRAWS: u32 = 20_000;
    let sharp = Tally::default();
    for_seeds(120, |dice| {
        let lives = dice.pick(json!([1, 2, 2, 2, 3, 5])).as_u64().unwrap() as usize;
        let mut request = middle_aged(dice.plan_request(lives));
        if dice.one_in(2) {
            request["basis"]["interest"] = dice.curve();
        }
        let parsed = parse_any(&request);
        let Some(price) = parsed.price().ok().filter(|price| price.benefit_value > 0.0) else { return };
        let simulated = parsed.simulate(SimulationOptions { draws: DRAWS, seed: 3, keep: 0 }, &mut |_| {}).unwrap();

        // An event too rare to be drawn may be worth as much as every benefit paid in every year.
        let years = parsed.working().unwrap().years;
        let all_paid =
            |amounts: &[f64]| amounts.iter().zip(&years).map(|(amount, year)| amount * year.discount).sum::<f64>();
        let most: f64 =
            parsed.benefit_amounts().unwrap().benefits.iter().map(|benefit| all_paid(&benefit.amounts)).sum();
        let unseen = 8.0 / f64::from(DRAWS);
        let slack = 5.0 * simulated.benefit_value.standard_error + unseen * most;
        assert_within(simulated.benefit_value.mean, price.benefit_value, slack, &request);
        let premium_slack =
            5.0 * simulated.net_premium.standard_error + unseen * most * price.net_premium / price.benefit_value;
        assert_within(simulated.net_premium.mean, price.net_premium, premium_slack, &request);
        if let Some(chance) = price.claim_chance {
            let claims = f64::from(simulated.claims) / f64::from(DRAWS);
            assert_within(claims, chance, 5.0 * (chance * (1.0 - chance) / f64::from(DRAWS)).sqrt() + unseen, &request);
        }
        sharp.add(usize::from(slack < 0.1 * price.benefit_value));
    });
    sharp.assert_at_least(80, "benefits to within a tenth");
}

#[test]
fn the_reserves_of_random_plans_obey_their_yearly_recursion() {
    let (years, with_nobody) = (Tally::default(), Tally::default());
    for_seeds(100, |dice| {
        let lives = dice.pick(json!([1, 2, 2, 2, 3])).as_u64().unwrap() as usize;
        let mut request = middle_aged(dice.plan_request(lives));
        if dice.one_in(2) {
            request["basis"]["interest"] = dice.curve();
        }
        let Ok(working) = parse_any(&request).working() else { return };
        let states = parse_any(&request).reserves(ReserveOptions::default(), &mut |_| {}).unwrap().states;
        with_nobody.add(usize::from(states.len() == 1 << lives));
        let held = |year: usize| {
            let of_state = |state: &sehidup::StateReserves| Some(state.probability.get(year)? * state.gross[year]?);
            let discount = working.years.get(year).map_or(0.0, |year| year.discount);
            discount * states.iter().filter_map(of_state).sum::<f64>()
        };
        let scale = working.years.iter().map(|year| year.premiums_value).sum::<f64>().max(1000.0);
        assert_within(held(0), 0.0, INTEGRALS * scale, &request);
        for (year, flows) in working.years.iter().enumerate() {
            let outgo = flows.claims_value + flows.payments_value + flows.expenses_value + flows.refunds_value;
            assert_within(held(year) + flows.premiums_value - outgo, held(year + 1), INTEGRALS * scale, &request);
            years.count();
        }
    });
    years.assert_at_least(1500, "years");
    with_nobody.assert_at_least(20, "plans that pay with nobody alive");
}

#[test]
fn the_loss_on_a_plan_averages_zero_by_every_method() {
    let exact = Tally::default();
    for_seeds(90, |dice| {
        let lives = dice.whole(1, 3);
        let request = if dice.one_in(2) { yearly_plan(dice, lives) } else { middle_aged(dice.plan_request(lives)) };
        let Ok(price) = parse_any(&request).price() else { return };
        let options = LossOptions { draws: 10_000, ..LossOptions::default() };
        let loss = parse_any(&request).loss_at_issue(&options, &mut |_| {}).unwrap();
        let scale = (price.gross_premium * price.premium_annuity).max(1000.0);
        let slack = match loss.method {
            LossMethod::Exact => SUMS * scale,
            LossMethod::Grid => 1e-4 * scale,
            _ => 0.05 * loss.standard_deviation + 0.004 * scale,
        };
        assert_within(loss.mean, 0.0, slack, &request);
        exact.add(usize::from(loss.method == LossMethod::Exact));
    });
    exact.assert_at_least(30, "exact losses");
}

/// A man of 35 with school fees in four stages, which are paid whatever happens.
fn school_fees() -> sehidup::Request {
    let stages = [(5, 0.2), (11, 0.3), (14, 0.4), (17, 1.0)].map(|(year, share)| Step::in_year(year, share));
    let mut fees = SurvivalBenefit::new(stages.to_vec());
    fees.while_lasts = Some(Who::Always);
    let plan = Plan::new(100e6, Some(17), vec![Benefit::Death(DeathBenefit::new(1.0)), Benefit::Survival(fees)]);
    let father = parse(&with(&couple(), json!({ "lives": [{ "age": 35, "sex": "male" }] })));
    sehidup::Request { product: Product::Plan(plan), ..father }
}

#[test]
fn with_nobody_alive_the_reserve_is_the_fees_still_to_come() {
    let reserves = sehidup::reserves(&school_fees()).unwrap();
    assert_eq!(reserves.price.net_premium.round(), 8_022_802.0);
    let nobody = &reserves.states[1];
    assert_eq!((&nobody.alive[..], nobody.net[0]), (&[false][..], None));
    let wanted = 30e6 + 40e6 / 1.06_f64.powi(3) + 100e6 / 1.06_f64.powi(6);
    assert_relative(nobody.net[11].unwrap(), wanted, SUMS, &Value::Null);
}

#[test]
fn a_premium_that_is_one_too_low_adds_its_annuity_to_the_gross_reserve() {
    let request = parse_any(&json!(school_fees()));
    let price = request.price().unwrap();
    let alive =
        request.reserves(ReserveOptions::at_premium(price.gross_premium - 1e6), &mut |_| {}).unwrap().states.remove(0);
    assert_relative(alive.gross[0].unwrap(), 1e6 * price.premium_annuity, SUMS, &Value::Null);
    assert_eq!(alive.net[0], Some(0.0));
    assert_eq!(request.reserves(ReserveOptions::at_premium(-1.0), &mut |_| {}).unwrap_err().field, "premium");
}

#[test]
fn a_plan_has_a_chance_of_a_claim_only_where_one_death_sets_all_off() {
    let plan = |benefits: Value| {
        priced(&with(&couple(), json!({ "product.kind": "plan", "product.benefits": benefits }))).claim_chance
    };
    let loan = json!({ "kind": "loan", "loanRate": 0.1, "months": 30 });
    let overlapping = plan(json!([{ "kind": "death", "ofCover": [{ "from": 3, "share": 1 }] }, loan]));
    assert_relative(overlapping.unwrap(), priced(&couple()).claim_chance.unwrap(), SUMS, &Value::Null);
    assert_eq!(plan(json!([{ "kind": "death", "who": { "life": 0 }, "ofCover": 1 }, loan])), None);
}

#[test]
fn each_fault_in_a_plan_names_its_code_and_field() {
    let plan =
        with(&couple(), json!({ "product.kind": "plan", "product.benefits": [{ "kind": "death", "ofCover": 1 }] }));
    let benefit = |benefit: Value| json!({ "product.benefits.0": benefit });
    let lifelong = |benefit: Value| json!({ "product.benefits.0": benefit, "product.years": null });
    let step = |step: Value| json!({ "product.benefits.0.ofCover": [{ "year": 1, "share": 1 }, step] });
    let endless_costs = json!({
        "product.years": null, "product.status": "always", "product.payer": "joint", "product.benefits.0.who": "joint",
        "basis.expenses.renewal.fixed": 1,
    });
    let cases = [
        (json!({ "product.benefits": vec![json!({ "kind": "death", "ofCover": 1 }); 21] }), "too-large", "benefits"),
        (json!({ "product.status": { "life": 2 } }), "out-of-range", "status.life"),
        (json!({ "product.status": "always" }), "missing", "payer"),
        (json!({ "product.status": "always", "product.payer": "joint" }), "missing", "benefits[0].who"),
        (json!({ "product.payer": "always" }), "unknown-value", "payer"),
        (endless_costs, "never-ends", "status"),
        (benefit(json!({ "kind": "bonus" })), "unknown-value", "benefits[0].kind"),
        (benefit(json!({ "kind": "death" })), "missing", "benefits[0].ofCover"),
        (benefit(json!({ "kind": "death", "ofCover": "1" })), "wrong-type", "benefits[0].ofCover"),
        (benefit(json!({ "kind": "death", "ofCover": -1 })), "out-of-range", "benefits[0].ofCover"),
        (benefit(json!({ "kind": "death", "ofCover": [] })), "missing", "benefits[0].ofCover"),
        (benefit(json!({ "kind": "death", "ofCover": 1, "name": " " })), "missing", "benefits[0].name"),
        (benefit(json!({ "kind": "death", "ofCover": 1, "who": "always" })), "unknown-value", "benefits[0].who"),
        (benefit(json!({ "kind": "death", "ofCover": 1, "while": "joint" })), "unknown-key", "benefits[0].while"),
        (benefit(json!({ "kind": "income", "ofCover": 1, "ofPremiums": 1 })), "unknown-key", "benefits[0].ofPremiums"),
        (benefit(json!({ "kind": "loan", "loanRate": 0.1, "months": 241 })), "out-of-range", "benefits[0].months"),
        (
            benefit(json!({ "kind": "survival", "ofCover": 1, "after": { "life": 0 } })),
            "never-paid",
            "benefits[0].after",
        ),
        (benefit(json!({ "kind": "survival", "ofPremiums": 3 })), "refund-consumes-premium", "benefits[0].ofPremiums"),
        (lifelong(json!({ "kind": "survival", "ofCover": 1 })), "needs-term", "benefits[0].ofCover"),
        (lifelong(json!({ "kind": "loan", "loanRate": 0.1 })), "needs-term", "benefits[0].months"),
        (
            lifelong(json!({ "kind": "death", "ofCover": [{ "to": -1, "share": 1 }] })),
            "needs-term",
            "benefits[0].ofCover[0].to",
        ),
        (lifelong(json!({ "kind": "income", "while": "always", "ofCover": 1 })), "never-ends", "benefits[0].ofCover"),
        (step(json!({ "year": 0, "share": 1 })), "year-zero", "benefits[0].ofCover[1].year"),
        (step(json!({ "year": 1.5, "share": 1 })), "not-whole", "benefits[0].ofCover[1].year"),
        (step(json!({ "year": 2 })), "missing", "benefits[0].ofCover[1].share"),
        (step(json!({ "year": 2, "share": 1, "growth": 0.1 })), "conflict", "benefits[0].ofCover[1].growth"),
        (step(json!({ "from": 5, "to": 4, "share": 1 })), "out-of-range", "benefits[0].ofCover[1].to"),
        (step(json!({ "share": 1, "growth": 5 })), "out-of-range", "benefits[0].ofCover[1].growth"),
    ];
    for (changes, code, field) in cases {
        let request = from_json::<sehidup::Request>(&with(&plan, changes.clone()).to_string());
        let fault = request.and_then(|request| sehidup::price(&request)).unwrap_err();
        assert_eq!((fault.code, fault.field), (code, format!("product.{field}")), "{changes}");
    }
}

#[test]
fn a_lifelong_plan_may_pay_always_if_its_steps_run_out() {
    let income = json!({ "kind": "income", "while": "always", "ofCover": [{ "share": 1, "step": -0.5 }] });
    let request = with(&couple(), json!({ "product": { "kind": "plan", "sumAssured": 106, "benefits": [income] } }));
    assert_relative(priced(&request).benefit_value, 156.0, SUMS, &request);
}

#[test]
fn no_plan_or_curve_panics_or_gives_nan() {
    let accepted = Tally::default();
    for_seeds(300, |dice| {
        let lives = dice.whole(1, 3);
        let mut wild = dice.plan_request(lives);
        wild["basis"]["interest"] = dice.curve();
        for _ in 0..dice.whole(1, 4) {
            let part = ["/product", "/product", "/basis/interest", "/basis"][dice.whole(0, 3)];
            wild.pointer_mut(part).into_iter().for_each(|part| mutate(part, dice));
        }
        let Ok(request) = from_json::<sehidup::CurveRequest>(&wild.to_string()) else { return };
        let price = request.price();
        accepted.add(usize::from(price.is_ok()));
        if price.as_ref().is_ok_and(|price| price.years <= 25) {
            assert_sound(request.reserves(ReserveOptions::default(), &mut |_| {}), &wild);
        }
        assert_sound(price, &wild);
        match dice.whole(1, 6) {
            1 => assert_sound(request.benefit_amounts(), &wild),
            2 => assert_sound(request.benefit_schedule(), &wild),
            3 => assert_sound(request.working(), &wild),
            4 => assert_sound(request.simulate(SimulationOptions { draws: 20, seed: 1, keep: 5 }, &mut |_| {}), &wild),
            5 => assert_sound(
                request.loss_at_issue(&LossOptions { draws: 20, ..Default::default() }, &mut |_| {}),
                &wild,
            ),
            _ => assert_sound(sehidup::interest_by_year(&request.basis.interest, 200), &wild),
        }
    });
    accepted.assert_at_least(100, "prices");
}
