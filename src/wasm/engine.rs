//! Prices, rate books and what they rest on.

use wasm_bindgen::prelude::*;

use super::convert::{Answer, read, read_field, read_request, set, write};

#[wasm_bindgen(typescript_custom_section)]
const RATE_BOOK: &str = r#"
/** Cells run with the first life slowest and `years` fastest. */
export interface RateBook {
    netPremium: Float64Array;
    /** Without expenses, the very same array as `netPremium`. */
    grossPremium: Float64Array;
    /** In order, the cells that `price` would refuse. They hold 0. */
    refused: number[];
    /** The first refusal of each kind. */
    refusals: CellRefusal[];
}"#;

#[wasm_bindgen(module = "/src/wasm/book.js")]
extern "C" {
    #[wasm_bindgen(js_name = bookOf)]
    fn book_of(net: &[f64], gross: &[f64]) -> JsValue;
}

/// The engine's version, as printed on exports.
#[wasm_bindgen]
pub fn version() -> String {
    crate::VERSION.into()
}

/// The premiums of a contract, and the values behind them.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(unchecked_return_type = "Price")]
pub fn price(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.price()?)
}

/// The request repriced for every combination of ages and terms.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(js_name = rateBook, unchecked_return_type = "RateBook")]
pub fn rate_book(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "RateGrid")] grid: &JsValue,
) -> Answer {
    let book = read_request(request)?.lean_rate_book(&read(grid)?)?;
    let result = book_of(&book.net_premium, &book.gross_premium);
    if !book.refused.is_empty() {
        set(&result, "refused", write(&book.refused)?);
        set(&result, "refusals", write(&book.refusals)?);
    }
    Ok(result)
}

/// The chance of each set of survivors by year, and the expected times to the first and last death.
#[cfg(not(first_module))]
#[wasm_bindgen(unchecked_return_type = "SurvivalCurves")]
pub fn survival(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.survival()?)
}

/// Year by year, what the contract asks and what it pays on each event.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(js_name = benefitSchedule, unchecked_return_type = "BenefitSchedule")]
pub fn benefit_schedule(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.benefit_schedule()?)
}

/// Each benefit's amount in each policy year.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(js_name = benefitAmounts, unchecked_return_type = "BenefitAmounts")]
pub fn benefit_amounts(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.benefit_amounts()?)
}

/// A built-in table's death rates and publisher.
#[cfg(not(second_module))]
#[wasm_bindgen(js_name = tableRates, unchecked_return_type = "TableRates")]
pub fn table_rates(#[wasm_bindgen(unchecked_param_type = "TableId")] id: &JsValue) -> Answer {
    write(&crate::basis::mortality::table_rates(read_field(id, "id")?))
}

/// The one-year death rates of any mortality: a table's ultimate rates, or a law's for ages 0 to 120.
#[cfg(not(second_module))]
#[wasm_bindgen(js_name = deathRates, unchecked_return_type = "DeathRates")]
pub fn death_rates(
    #[wasm_bindgen(unchecked_param_type = "Mortality")] mortality: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Sex")] sex: &JsValue,
) -> Answer {
    write(&crate::basis::mortality::death_rates(&read_field(mortality, "mortality")?, read_field(sex, "sex")?)?)
}

/// Names a dependence model in full, with θ from Kendall's τ or τ from θ.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(js_name = copulaStrength, unchecked_return_type = "DependenceUsed")]
pub fn copula_strength(#[wasm_bindgen(unchecked_param_type = "Dependence")] dependence: &JsValue) -> Answer {
    write(&crate::dependence::copula_strength(read(dependence)?)?)
}
