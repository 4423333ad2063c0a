use sehidup::quote::{QuoteGrid, quote_table};

use super::*;

fn grid(ages: Value, years: Value) -> QuoteGrid {
    typed(json!({ "ages": ages, "years": years }))
}

#[test]
fn each_cell_is_its_own_quote_or_empty_where_that_is_refused() {
    let named = insurer(json!({ "rules": { "entryAge": { "max": 60 } } }));
    let (ages, terms) = ([[40, 35], [60, 18], [61, 35]], [5, 10, 30]);
    for product in products().into_iter().filter(|product| product["kind"] != "whole-life") {
        let contract = json!({ "product": product, "premiums": { "frequency": 12, "years": 8 } });
        let table = quote_table(&couple(contract.clone()), &named, &grid(json!(ages), json!(terms))).unwrap();
        for ([man, woman], row) in ages.iter().zip(&table.premiums) {
            let own = terms.map(|years| {
                let lives = json!([{ "age": man, "sex": "male" }, { "age": woman, "sex": "female" }]);
                let request =
                    couple(merged(contract.clone(), json!({ "lives": lives, "product": { "years": years } })));
                quote(&request, &named, &QuoteOptions::default()).ok().map(|quote| quote.premium)
            });
            assert_eq!(row, &own, "{product}");
        }
        assert!(table.premiums[1][2].is_some() && table.premiums[2] == [None; 3]);
    }
}

#[test]
fn a_premium_of_thirteen_digits_has_its_quotes_last_one() {
    let named = plain(json!({ "basis": { "dependence": { "kind": "gumbel", "theta": 1.5 } } }));
    let contract = json!({ "product": { "sumAssured": 1e15, "claims": "immediate" } });
    let ages: Vec<[u32; 2]> = (20..60).map(|age| [40, age]).collect();
    let table = quote_table(&couple(contract.clone()), &named, &grid(json!(ages), Value::Null)).unwrap();
    for ([man, woman], row) in ages.iter().zip(table.premiums) {
        let lives = json!([{ "age": man, "sex": "male" }, { "age": woman, "sex": "female" }]);
        let request = couple(merged(contract.clone(), json!({ "lives": lives })));
        assert_eq!(row, [Some(quote(&request, &named, &QuoteOptions::default()).unwrap().premium)]);
    }
}

#[test]
fn without_terms_there_is_one_column() {
    let table = quote_table(&couple(json!({})), &plain(json!({})), &grid(json!([[40, 35], [200, 35]]), Value::Null));
    assert_eq!(table.unwrap().premiums, [[Some(2_851_420.0)], [None]]);
}

#[test]
fn a_grid_that_does_not_fit_is_refused() {
    let ask = |changes, ages, years| refusal(quote_table(&couple(changes), &plain(json!({})), &grid(ages, years)));
    assert_eq!(ask(json!({}), json!([[40, 35], [40]]), Value::Null), "wrong-length ages[1]");
    assert_eq!(ask(json!({}), json!(vec![[40, 35]; 51]), json!(vec![10; 50])), "too-large ages");
    assert_eq!(ask(json!({ "product": products()[1] }), json!([[40, 35]]), json!([10])), "not-applicable years");
}
