//! A family's own questions.

use wasm_bindgen::prelude::*;

use super::convert::{Answer, read, read_request, write};
use crate::household;

/// The cover that one earner still needs, and its parts.
#[wasm_bindgen(js_name = coverNeeded, unchecked_return_type = "CoverNeeded")]
pub fn cover_needed(#[wasm_bindgen(unchecked_param_type = "Household")] household: &JsValue) -> Answer {
    write(&household::cover_needed(&read(household)?)?)
}

/// What comes back of an offer's premiums, and what they earn if all live.
#[wasm_bindgen(js_name = valueOffer, unchecked_return_type = "OfferValue")]
pub fn value_offer(
    #[wasm_bindgen(unchecked_param_type = "CurveRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Offer")] offer: &JsValue,
) -> Answer {
    write(&read_request(request)?.value_offer(&read(offer)?)?)
}

/// What a contract pays if certain people die in a certain year, and the others live on.
#[wasm_bindgen(unchecked_return_type = "Payout[]")]
pub fn payouts(#[wasm_bindgen(unchecked_param_type = "Scenario")] scenario: &JsValue) -> Answer {
    write(&household::payouts(&read(scenario)?)?)
}
