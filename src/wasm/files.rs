//! Users' files.

use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::catalogue::read_catalogue;
use super::convert::{Answer, bytes_of, read_field, reporter, write};
use crate::error::Result;
use crate::files::{self, FILE_BYTES};

fn content(file: &JsValue) -> Result<Vec<u8>> {
    Ok(bytes_of(file, |size| FILE_BYTES.check(size))?.to_vec())
}

fn optional<T: DeserializeOwned + Default>(value: &JsValue, name: &str) -> Result<T> {
    Ok(read_field::<Option<T>>(value, name)?.unwrap_or_default())
}

/// A mortality table from CSV, TSV, pasted text, xlsx, xls, ods, or the Society of Actuaries' XTbML or CSV.
#[wasm_bindgen(js_name = readTable, unchecked_return_type = "TableFile")]
pub fn read_table(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(js_name = fileName, unchecked_optional_param_type = "string")] name: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableSettings")] options: &JsValue,
) -> Answer {
    write(&files::read_table_with(
        &content(file)?,
        &optional::<String>(name, "fileName")?,
        &optional(options, "options")?,
    )?)
}

/// Deaths and exposures by age.
#[wasm_bindgen(js_name = readExperience, unchecked_return_type = "ExperienceFile")]
pub fn read_experience(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(js_name = fileName, unchecked_optional_param_type = "string")] name: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Answer {
    let name: String = optional(name, "fileName")?;
    write(&files::read_experience(&content(file)?, &name, &optional(options, "options")?)?)
}

/// Couples' lifetimes, ready for `fitCopulas`.
#[wasm_bindgen(js_name = readCouples, unchecked_return_type = "CouplesFile")]
pub fn read_couples(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CouplesOptions")] options: &JsValue,
) -> Answer {
    write(&files::read_couples(&content(file)?, &optional(options, "options")?)?)
}

/// Every block of rates or cash values in a file that has ages down and terms across.
#[wasm_bindgen(js_name = readRateGrids, unchecked_return_type = "RateGrids")]
pub fn read_rate_grids(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "GridOptions")] options: &JsValue,
) -> Answer {
    write(&files::read_rate_grids(&content(file)?, &optional(options, "options")?)?)
}

/// The sheets and columns of a table's file, for asking a user what they hold.
#[wasm_bindgen(js_name = previewTable, unchecked_return_type = "FilePreview<TableColumn>")]
pub fn preview_table(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Answer {
    write(&files::preview_table(&content(file)?, &optional(options, "options")?)?)
}

/// As `previewTable`, for deaths and exposures.
#[wasm_bindgen(js_name = previewExperience, unchecked_return_type = "FilePreview<TableColumn>")]
pub fn preview_experience(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "TableOptions")] options: &JsValue,
) -> Answer {
    write(&files::preview_experience(&content(file)?, &optional(options, "options")?)?)
}

/// As `previewTable`, for couples' lifetimes.
#[wasm_bindgen(js_name = previewCouples, unchecked_return_type = "FilePreview<CouplesColumn>")]
pub fn preview_couples(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "CouplesOptions")] options: &JsValue,
) -> Answer {
    write(&files::preview_couples(&content(file)?, &optional(options, "options")?)?)
}

/// As `previewTable`, for a bank's loans.
#[wasm_bindgen(js_name = previewLoans, unchecked_return_type = "FilePreview<LoanColumn>")]
pub fn preview_loans(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LoanOptions")] options: &JsValue,
) -> Answer {
    write(&files::preview_loans(&content(file)?, &optional(options, "options")?)?)
}

/// A file of loans, each quoted on the catalogue's `product` or refused by itself.
#[wasm_bindgen(js_name = quoteLoans, unchecked_return_type = "LoansFile")]
pub fn quote_loans(
    #[wasm_bindgen(unchecked_param_type = "FileContent")] file: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "CatalogueFile | Catalogue")] catalogue: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "string")] product: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LoanOptions")] options: &JsValue,
    #[wasm_bindgen(js_name = onProgress, unchecked_optional_param_type = "(done: number) => void")] progress: Option<
        js_sys::Function,
    >,
) -> Answer {
    let (catalogue, product) = (read_catalogue(catalogue)?, read_field::<String>(product, "product")?);
    let options = optional(options, "options")?;
    let loans = files::quote_loans(&content(file)?, &catalogue, &product, &options, &mut reporter(progress))?;
    // A million cells cross far quicker as one text than one by one.
    js_sys::JSON::parse(&serde_json::to_string(&loans).expect_throw("loans are plain data"))
}
