//! Modified reserves.

use wasm_bindgen::prelude::*;

use super::convert::{Answer, read_or_default, read_request, reporter, write};

/// Reserves by the net level, Zillmer, full preliminary term, Commissioners, Illinois, New Jersey and Canadian methods.
#[wasm_bindgen(js_name = modifiedReserves, unchecked_return_type = "ModifiedReserves")]
pub fn modified_reserves(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "ModifiedOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        js_sys::Function,
    >,
) -> Answer {
    write(&read_request(request)?.modified_reserves(read_or_default(options)?, &mut reporter(progress))?)
}
