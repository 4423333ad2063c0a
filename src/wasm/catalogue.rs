//! An insurer's catalogue.

use std::rc::Rc;

use js_sys::{Array, Function, Object, Reflect, Uint8Array};
use wasm_bindgen::convert::TryFromJsValue;
use wasm_bindgen::prelude::*;

use super::convert::{Answer, bytes_of, read, read_tree, reporter, set, write};
use crate::catalogue::{self, ProductRequest, check_count_of_requests, check_size};
use crate::error::{Error, RefusalData, Result};

/// A catalogue that has been checked once. Call `free` when it is no longer needed.
#[wasm_bindgen]
pub struct Catalogue(Rc<catalogue::Catalogue>);

#[wasm_bindgen]
impl Catalogue {
    #[wasm_bindgen(getter)]
    pub fn fingerprint(&self) -> String {
        self.0.fingerprint().into()
    }

    /// Its names, wording and limits, and what each product is sold as. It holds no rates.
    #[wasm_bindgen(unchecked_return_type = "CatalogueOutline")]
    pub fn outline(&self) -> Answer {
        write(&self.0.outline())
    }

    /// Taking a handle out of an untyped argument uses it up, so a call takes a second one.
    #[wasm_bindgen(js_name = __share, skip_typescript)]
    pub fn share(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

/// From a handle, or from a catalogue's content, which is then checked.
pub(super) fn read_catalogue(value: &JsValue) -> Result<Rc<catalogue::Catalogue>> {
    let Some(share) = Reflect::get(value, &"__share".into()).ok().and_then(|it| it.dyn_into::<Function>().ok()) else {
        return Ok(Rc::new(catalogue::Catalogue::from_tree(&read_tree(value)?)?));
    };
    let handle = share.call0(value).and_then(Catalogue::try_from_js_value);
    handle.map(|handle| handle.0).map_err(|_| Error::new("wrong-type", "catalogue", "it was freed: open it again"))
}

/// Checks the content of a catalogue. Returns a copy of it, and its fingerprint.
#[wasm_bindgen(js_name = checkCatalogue, unchecked_return_type = "{ file: CatalogueFile; fingerprint: string }")]
pub fn check_catalogue(#[wasm_bindgen(unchecked_param_type = "unknown")] content: &JsValue) -> Answer {
    let tree = read_tree(content)?;
    let checked = Object::new().into();
    set(&checked, "fingerprint", catalogue::Catalogue::from_tree(&tree)?.fingerprint());
    set(&checked, "file", write(&tree)?);
    Ok(checked)
}

/// Reads and checks a catalogue file, which may be far larger than an argument.
#[wasm_bindgen(js_name = openCatalogue)]
pub fn open_catalogue(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
) -> std::result::Result<Catalogue, JsValue> {
    let bytes = bytes_of(file, check_size)?;
    let opened = catalogue::Catalogue::open(&without_indentation(&bytes)).or_else(|fault| match fault.code {
        // Its column is counted in the file as it is.
        "bad-json" => catalogue::Catalogue::open(&bytes.to_vec()),
        _ => Err(fault),
    });
    Ok(Catalogue(Rc::new(opened?)))
}

/// Three quarters of an indented catalogue are spaces, and the engine's memory never shrinks again. No text in JSON
/// holds a line break, so the spaces after one mean nothing.
fn without_indentation(bytes: &Uint8Array) -> Vec<u8> {
    const CHUNK: u32 = 1 << 16;
    let is_utf16 = bytes.subarray(0, 4).to_vec().contains(&0);
    if is_utf16 {
        return bytes.to_vec();
    }
    // Gathered in JavaScript's memory, since a growing list would leave its smaller copies in the engine's.
    let kept = Uint8Array::new_with_length(bytes.length());
    let (mut length, mut is_indent) = (0, false);
    for start in (0..bytes.length()).step_by(CHUNK as usize) {
        let mut chunk = bytes.subarray(start, start + CHUNK).to_vec();
        chunk.retain(|&byte| {
            let is_dropped = is_indent && matches!(byte, b' ' | b'\t');
            is_indent = is_dropped || byte == b'\n';
            !is_dropped
        });
        let end = length + chunk.len() as u32;
        kept.subarray(length, end).copy_from(&chunk);
        length = end;
    }
    kept.subarray(0, length).to_vec()
}

/// The premium of one of a catalogue's products, and the policy year by year.
#[wasm_bindgen(js_name = quoteProduct, unchecked_return_type = "ProductQuote")]
pub fn quote_product(
    #[wasm_bindgen(unchecked_param_type = "ProductRequest")] request: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CatalogueFile | Catalogue")] catalogue: &JsValue,
) -> Answer {
    write(&read_catalogue(catalogue)?.quote(&read(request)?)?)
}

/// The tables of rates and cash values that would take the place of a product's basis.
#[wasm_bindgen(js_name = generateRates, unchecked_return_type = "GeneratedRates")]
pub fn generate_rates(
    #[wasm_bindgen(unchecked_param_type = "RateOptions")] options: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CatalogueFile | Catalogue")] catalogue: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        Function,
    >,
) -> Answer {
    let generated = read_catalogue(catalogue)?.generate_rates(&read(options)?, &mut reporter(progress))?;
    // Many cells cross far quicker as one text than one by one.
    js_sys::JSON::parse(&serde_json::to_string(&generated).expect_throw("tables are plain data"))
}

/// The premium of each request, or why it is refused. A bad request stops no other.
#[wasm_bindgen(js_name = quoteProducts, unchecked_return_type = "(ProductPremium | { refusal: RefusalData })[]")]
pub fn quote_products(
    #[wasm_bindgen(unchecked_param_type = "readonly ProductRequest[]")] requests: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CatalogueFile | Catalogue")] catalogue: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        Function,
    >,
) -> Answer {
    let catalogue = read_catalogue(catalogue)?;
    let given = requests.dyn_ref::<Array>().ok_or_else(|| Error::new("wrong-type", "requests", "it must be a list"))?;
    check_count_of_requests(given.length() as usize)?;
    let mut requests: Vec<ProductRequest> = Vec::new();
    let readings: Vec<Result<()>> = given.iter().map(|request| read(&request).map(|it| requests.push(it))).collect();
    let mut premiums = catalogue.quote_all(&requests, &mut reporter(progress))?.into_iter();

    let results = Array::new();
    for reading in readings {
        results.push(&match reading.and_then(|()| premiums.next().expect_throw("each request has a result")) {
            Ok(premium) => write(&premium)?,
            Err(refusal) => {
                let refused = Object::new().into();
                set(&refused, "refusal", write(&RefusalData::from(refusal))?);
                refused
            }
        });
    }
    Ok(results.into())
}
