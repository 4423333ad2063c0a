//! Reserves, risk, sensitivities and simulation.

use js_sys::Function;
use wasm_bindgen::prelude::*;

use super::convert::{Answer, read, read_field, read_or_default, read_request, reporter, write};

/// Net and gross reserves, by year and by who is alive then. A number in place of `options` is refused, except as `map`
/// passes it.
#[wasm_bindgen(unchecked_return_type = "Reserves")]
pub fn reserves(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ReserveOptions | number")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "((done: number) => void) | readonly unknown[]")]
    progress: Option<js_sys::Function>,
) -> Answer {
    // `requests.map(reserves)` passes an index and the list as well, which must change nothing.
    let is_mapped = options.as_f64().is_some() && progress.as_ref().is_some_and(|list| js_sys::Array::is_array(list));
    let options = if is_mapped { Default::default() } else { read_or_default(options)? };
    write(&read_request(request)?.reserves(options, &mut reporter(progress))?)
}

/// What a surrender at each year's end pays, and the cover that it would buy with no more premiums.
#[wasm_bindgen(js_name = cashValues, unchecked_return_type = "CashValues")]
pub fn cash_values(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CashValueOptions")] options: &JsValue,
) -> Answer {
    write(&read_request(request)?.cash_values(&read_or_default(options)?)?)
}

/// What a policy is expected to earn its insurer each year, and the premium for a margin.
#[wasm_bindgen(js_name = profitTest, unchecked_return_type = "ProfitTest")]
pub fn profit_test(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "ProfitOptions")] options: &JsValue,
) -> Answer {
    write(&read_request(request)?.profit_test(&read(options)?)?)
}

/// The commutation columns of a yearly contract on one or two lives, and its reserve by three methods.
#[wasm_bindgen(unchecked_return_type = "Commutation")]
pub fn commutation(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.commutation()?)
}

/// The request's product, written out as a plan.
#[wasm_bindgen(js_name = asPlan, unchecked_return_type = "AsPlan")]
pub fn as_plan(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.as_plan()?)
}

/// The discount factor, spot rate and own rate of each policy year from 1 to `years`.
#[wasm_bindgen(js_name = interestByYear, unchecked_return_type = "InterestByYear")]
pub fn interest_by_year(
    #[wasm_bindgen(unchecked_param_type = "Interest")] interest: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "number")] years: &JsValue,
) -> Answer {
    write(&crate::basis::rates::interest_by_year(&read_field(interest, "interest")?, read_field(years, "years")?)?)
}

/// Each year's chances, expected cash flows and values, which add up to the price.
#[wasm_bindgen(unchecked_return_type = "Working")]
pub fn working(#[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue) -> Answer {
    write(&read_request(request)?.working()?)
}

/// Nominal and real interest and their forces.
#[wasm_bindgen(js_name = interestRates, unchecked_return_type = "InterestRates")]
pub fn interest_rates(#[wasm_bindgen(unchecked_param_type = "InterestAndInflation")] given: &JsValue) -> Answer {
    write(&crate::basis::rates::interest_rates(read(given)?)?)
}

/// The percent change in the premium per percent change in each assumption.
#[wasm_bindgen(unchecked_return_type = "Elasticities")]
pub fn elasticities(#[wasm_bindgen(unchecked_param_type = "Request")] request: &JsValue) -> Answer {
    write(&crate::analysis::elasticities(&read_request(request)?.try_into()?)?)
}

/// The request repriced over copula families and strengths.
#[wasm_bindgen(unchecked_return_type = "Sweep")]
pub fn sweep(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SweepOptions")] options: &JsValue,
) -> Answer {
    write(&read_request(request)?.sweep(&read_or_default(options)?)?)
}

/// The distribution of the loss on one policy, and the premium for a portfolio.
#[wasm_bindgen(js_name = lossAtIssue, unchecked_return_type = "Loss")]
pub fn loss_at_issue(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LossOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        Function,
    >,
) -> Answer {
    write(&read_request(request)?.loss_at_issue(&read_or_default(options)?, &mut reporter(progress))?)
}

/// A contract's values, with standard errors, from simulated lifetimes.
#[wasm_bindgen(unchecked_return_type = "Simulation")]
pub fn simulate(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SimulationOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        Function,
    >,
) -> Answer {
    write(&read_request(request)?.simulate(read_or_default(options)?, &mut reporter(progress))?)
}
