//! Quotes under an insurer's rules.

use wasm_bindgen::prelude::*;

use super::convert::{Answer, read, read_or_default, set, write};
use crate::error::Result;
use crate::quote::{self as rules, BasisFile, Header, NamedBasis};

fn read_basis(file: &JsValue) -> Result<NamedBasis> {
    read::<BasisFile>(file).or_else(|fault| read::<Header>(file)?.check_flat().and(Err(fault)))?.try_into()
}

fn with_fingerprint(file: &BasisFile) -> Answer {
    let checked = js_sys::Object::new().into();
    set(&checked, "file", write(file)?);
    set(&checked, "fingerprint", file.fingerprint());
    Ok(checked)
}

/// Checks the content of a basis file with flat interest. Returns it with its defaults filled in, and its fingerprint.
#[cfg(not(any(first_module, second_module)))]
#[wasm_bindgen(js_name = checkBasis, unchecked_return_type = "{ file: NamedBasis; fingerprint: string }")]
pub fn check_basis(#[wasm_bindgen(unchecked_param_type = "unknown")] file: &JsValue) -> Answer {
    let named = read_basis(file)?;
    named.check()?;
    with_fingerprint(&named.into())
}

/// The same for a basis file of any version, which may have an interest curve.
#[cfg(not(second_module))]
#[wasm_bindgen(js_name = checkBasisFile, unchecked_return_type = "{ file: BasisFile; fingerprint: string }")]
pub fn check_basis_file(#[wasm_bindgen(unchecked_param_type = "unknown")] file: &JsValue) -> Answer {
    with_fingerprint(
        &read::<BasisFile>(file).or_else(|fault| read::<Header>(file)?.check().and(Err(fault)))?.checked()?,
    )
}

/// The premium in each mode of payment, under the basis's rules.
#[wasm_bindgen(js_name = quote, unchecked_return_type = "Quote")]
pub fn quote(
    #[wasm_bindgen(unchecked_param_type = "QuoteRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NamedBasis")] basis: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "QuoteOptions")] options: JsValue,
) -> Answer {
    write(&rules::quote(&read(request)?, &read_basis(basis)?, &read_or_default(&options)?)?)
}

/// The contract requoted at other ages and terms.
#[cfg(not(first_module))]
#[wasm_bindgen(js_name = quoteTable, unchecked_return_type = "QuoteTable")]
pub fn quote_table(
    #[wasm_bindgen(unchecked_param_type = "QuoteRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NamedBasis")] basis: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "QuoteGrid")] grid: &JsValue,
) -> Answer {
    write(&rules::quote_table(&read(request)?, &read_basis(basis)?, &read(grid)?)?)
}

/// The same cover on the first death, on the last, and as separate policies.
#[cfg(not(first_module))]
#[wasm_bindgen(js_name = compareCover, unchecked_return_type = "CoverComparison")]
pub fn compare_cover(
    #[wasm_bindgen(unchecked_param_type = "QuoteRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NamedBasis")] basis: &JsValue,
) -> Answer {
    write(&rules::compare_cover(&read(request)?, &read_basis(basis)?)?)
}

/// The largest cover whose premium fits a budget.
#[cfg(not(first_module))]
#[wasm_bindgen(js_name = coverForBudget, unchecked_return_type = "BudgetCover")]
pub fn cover_for_budget(
    #[wasm_bindgen(unchecked_param_type = "QuoteRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NamedBasis")] basis: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Budget")] budget: &JsValue,
) -> Answer {
    write(&rules::cover_for_budget(&read(request)?, &read_basis(basis)?, &read(budget)?)?)
}

/// Premiums and benefits year by year.
#[cfg(not(second_module))]
#[wasm_bindgen(js_name = quoteSchedule, unchecked_return_type = "QuoteSchedule")]
pub fn quote_schedule(
    #[wasm_bindgen(unchecked_param_type = "QuoteRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "NamedBasis")] basis: &JsValue,
) -> Answer {
    write(&rules::quote_schedule(&read(request)?, &read_basis(basis)?)?)
}

/// What an amount due in some years buys in today's money.
#[cfg(not(first_module))]
#[wasm_bindgen(js_name = realValue, unchecked_return_type = "number")]
pub fn real_value(#[wasm_bindgen(unchecked_param_type = "FutureAmount")] future: &JsValue) -> Answer {
    write(&rules::real_value(&read(future)?)?)
}
