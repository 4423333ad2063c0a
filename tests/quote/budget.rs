use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use sehidup::quote::{Budget, BudgetCover, cover_for_budget};

use super::*;

fn buy(request: &QuoteRequest, named: &NamedBasis, budget: f64) -> sehidup::Result<BudgetCover> {
    cover_for_budget(request, named, &Budget { budget, frequency: None })
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 90, rng_seed: RngSeed::Fixed(4), failure_persistence: None, ..Default::default() })]

    #[test]
    fn the_cover_fits_the_budget_and_a_step_more_does_not(
        product in prop::sample::select(products()),
        frequency in prop::sample::select(vec![1, 4, 12]),
        budget in 2e6..5e7,
    ) {
        let named = insurer(json!({}));
        let request = couple(json!({ "product": product, "premiums": { "frequency": frequency, "years": 10 } }));
        let bought = buy(&request, &named, budget).unwrap();
        let quote = quoted(&QuoteRequest { product: bought.product.clone(), ..request.clone() }, &named);
        prop_assert_eq!((quote.premium, quote.cover, bought.cover % 1e6), (bought.premium, bought.cover, 0.0));
        prop_assert!(bought.premium <= budget && !bought.limited);

        let scale = (bought.cover + 1e6) / quoted(&request, &named).cover;
        let mut larger = product.clone();
        for amount in ["/sumAssured", "/maturityBenefit", "/loan", "/payment", "/incomeByDeaths/0"] {
            if let Some(amount) = larger.pointer_mut(amount) {
                *amount = json!(amount.as_f64().unwrap() * scale);
            }
        }
        let dearer = quoted(&QuoteRequest { product: typed(larger), ..request }, &named);
        prop_assert!(dearer.premium > budget);
    }
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Default::default() })]

    #[test]
    fn under_every_rounding_a_quoted_premium_buys_its_own_cover_and_the_least_budget_is_accepted(
        product in prop::sample::select(products()),
        frequency in prop::sample::select(vec![1, 12]),
        direction in prop::sample::select(vec!["up", "nearest", "down"]),
        premium_step in prop::sample::select(vec![0.01, 1.0, 1000.0, 50_000.0]),
        cover_step in prop::sample::select(vec![0.01, 1.0, 7e5, 1e6]),
    ) {
        let rules = json!({ "premiumRounding": { "step": premium_step, "direction": direction }, "coverStep": cover_step });
        let named = insurer(json!({ "rules": rules }));
        let request = couple(json!({ "product": product, "premiums": { "frequency": frequency, "years": 10 } }));
        let quote = quoted(&request, &named);
        let bought = buy(&request, &named, quote.premium).unwrap();
        prop_assert!(bought.cover >= (quote.cover / cover_step).floor() * cover_step && bought.premium <= quote.premium);

        let refusal = buy(&request, &named, 0.001).unwrap_err();
        let (_, least) = *refusal.details.iter().find(|(name, _)| *name == "min").unwrap();
        prop_assert_eq!(buy(&request, &named, least).unwrap().premium, least);
    }
}

#[test]
fn the_opening_premium_buys_the_opening_cover() {
    let named = plain(json!({ "rules": { "coverStep": 1e6 } }));
    assert_eq!(buy(&couple(json!({})), &named, 2_851_420.0).unwrap().cover, 5e8);
    assert_eq!(buy(&couple(json!({})), &named, 2_851_419.0).unwrap().cover, 4.99e8);
}

#[test]
fn limits_on_cover_hold() {
    let request = couple(json!({ "product": { "sumAssured": 9e9 } }));
    let named = insurer(json!({ "rules": { "cover": { "min": 1e8, "max": 2e9 } } }));
    let most = buy(&request, &named, 1e9).unwrap();
    assert_eq!((most.cover, most.limited), (2e9, true));

    let least = quoted(&couple(json!({ "product": { "sumAssured": 1e8 } })), &named).premium;
    let error = buy(&request, &named, least - 1.0).unwrap_err();
    assert_eq!((error.code, error.details), ("budget-too-small", vec![("value", least - 1.0), ("min", least)]));
    assert_eq!(buy(&request, &named, least).unwrap().cover, 1e8);
}

#[test]
fn a_budget_that_does_not_pay_the_fixed_expenses_is_refused() {
    let (request, named) = (couple(json!({})), insurer(json!({})));
    assert_eq!(refusal(buy(&request, &named, 100_000.0)), "budget-too-small budget");
    assert_eq!(refusal(buy(&request, &named, 0.0)), "out-of-range budget");
    assert_eq!(refusal(buy(&request, &named, f64::NAN)), "not-finite budget");
}
