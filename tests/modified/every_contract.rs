//! What must hold for any contract, and what is refused.

use sehidup::ReserveMethod::*;
use sehidup::{reserves, working};

use super::*;

fn contracts() -> Vec<Request> {
    let with = |key: &str, value: Value| {
        let mut basis = tmi4(0.05);
        basis[key] = value;
        basis
    };
    let last_survivor = json!({ "kind": "whole-life", "sumAssured": 1e8, "status": "last-survivor" });
    let two_of_three = json!({ "kind": "endowment", "sumAssured": 1e8, "years": 22, "status": { "atLeast": 2 } });
    let family = json!({
        "kind": "family", "years": 8, "maturityBenefit": 1e8, "incomeByDeaths": [1e7], "refundPremiums": true,
    });
    let pension = json!({ "kind": "reversionary-annuity", "payment": 1e7, "annuitant": 1, "timing": "arrears" });
    let mortgage = json!({ "kind": "mortgage", "loan": 1e8, "loanRate": 0.1, "years": 10, "claims": "immediate" });
    let clayton = with("dependence", json!({ "kind": "clayton", "theta": 1 }));
    let expenses = with("expenses", json!({ "firstYear": { "ofPremium": 0.5, "fixed": 1e6 } }));
    vec![
        request(&[70, 68], last_survivor.clone(), json!({ "years": 25 }), clayton),
        request(&[70, 68], last_survivor, json!({ "status": "joint", "frequency": 4 }), tmi4(0.05)),
        request(&[60, 58, 55], two_of_three, json!({ "frequency": 12 }), tmi4(0.05)),
        request(&[60, 55], family, json!({}), expenses),
        request(&[70, 65], pension, json!({ "years": 10, "indexation": "yearly" }), with("inflation", json!(0.03))),
        request(&[45, 45], mortgage, json!({ "frequency": "continuous" }), tmi4(0.05)),
    ]
}

/// Over all states, the reserve expected at any year is what the method's premiums have left after the benefits.
#[test]
fn expected_reserves_are_the_premiums_less_the_benefits_so_far() {
    for request in contracts() {
        let (net, flows) = (reserves(&request).unwrap(), working(&request).unwrap());
        let to_net = flows.price.net_premium / flows.price.gross_premium;
        let all = modified_reserves(&request, ModifiedOptions::default()).unwrap();
        assert!(all.methods.len() >= 4);
        let mut checked = 0;
        // The Commissioners reserve is never below zero, which breaks the identity where a state's would be.
        for method in all.methods.iter().filter(|own| own.method != Commissioners) {
            let mut fund = 0.0;
            for (year, flow) in flows.years.iter().enumerate().take(all.premium_years.min(24) as usize - 1) {
                let premium = match year as u32 {
                    0 => method.first_year_premium,
                    year if year < method.modified_years => method.renewal_premium,
                    _ => all.net_premium,
                };
                fund += premium * flow.premium_annuity;
                fund -= flow.claims_value + flow.payments_value + flow.refunds_value * to_net;
                let states = net.states.iter().zip(&method.states);
                let held = states.map(|(net, own)| net.probability[year + 1] * own.reserve[year + 1].unwrap_or(0.0));
                assert_near(held.sum::<f64>() / 1.05f64.powi(year as i32 + 1), fund, 10.0);
                checked += 1;
                if year == 0 && matches!(method.method, FullPreliminaryTerm | NewJersey) {
                    assert_near(fund, 0.0, 10.0);
                }
            }
        }
        assert!(checked >= 4 * 7, "checked only {checked} years");
    }
}

#[test]
fn a_state_that_pays_no_more_premiums_keeps_its_net_reserve() {
    let paid_up_on_first_death = &contracts()[1];
    let (net, zillmer) = (by(NetLevel, paid_up_on_first_death), by(Zillmer, paid_up_on_first_death));
    assert_eq!((net.states.len(), zillmer.states.len()), (3, 3));
    for (net, zillmer) in net.states.iter().zip(&zillmer.states) {
        assert_eq!(net.reserve == zillmer.reserve, net.alive.contains(&false));
    }
}

#[test]
fn the_commissioners_reserve_is_never_negative() {
    let last_survivor = &contracts()[0];
    assert!(while_all_live(&by(FullPreliminaryTerm, last_survivor), 1) < 0.0);
    assert_eq!(while_all_live(&by(Commissioners, last_survivor), 1), 0.0);
}

fn refused(request: &Request, options: ModifiedOptions) -> Vec<(ReserveMethod, String, String)> {
    let all = modified_reserves(request, options).unwrap();
    assert_eq!(all.methods.len() + all.refused.len(), 7);
    all.refused.into_iter().map(|own| (own.method, own.code, own.field)).collect()
}

#[test]
fn methods_that_do_not_apply_say_why_and_the_rest_answer() {
    let by_whole_life =
        |code: &str, field: &str| [Commissioners, Illinois, Canadian].map(|own| (own, code.into(), field.into()));
    let usual = ModifiedOptions::default();
    assert_eq!(refused(&contracts()[5], usual), by_whole_life("not-applicable", "product.kind"));

    let open_ended =
        json!({ "mortality": { "kind": "rates", "firstAge": 30, "unisex": vec![0.01; 12] }, "interest": 0.05 });
    let short_table = request(&[30], endowment(1e8, 10), json!({}), open_ended);
    assert_eq!(refused(&short_table, usual), by_whole_life("table-ends", "basis.mortality"));

    let single_premium = refused(&request(&[30], endowment(1e8, 10), json!({ "years": 1 }), tmi4(0.05)), usual);
    assert_eq!(single_premium.len(), 6);
    assert!(single_premium.iter().all(|own| own.1 == "not-applicable" && own.2 == "premiums.years"));

    let ten_years = request(&[30], endowment(1e8, 10), json!({}), tmi4(0.05));
    let too_long = ModifiedOptions { zillmer_years: Some(11), ..usual };
    assert_eq!(refused(&ten_years, too_long), [(Zillmer, "out-of-range".into(), "zillmerYears".into())]);
}

#[test]
fn bad_options_are_refused() {
    let policy = request(&[30], endowment(1e8, 10), json!({}), tmi4(0.05));
    let cases = [(2.5, None, "zillmerShare"), (f64::NAN, None, "zillmerShare"), (0.02, Some(1), "zillmerYears")];
    for (zillmer_share, zillmer_years, field) in cases {
        let refusal = modified_reserves(&policy, ModifiedOptions { zillmer_share, zillmer_years }).unwrap_err();
        assert_eq!(refusal.field, field);
    }
}
