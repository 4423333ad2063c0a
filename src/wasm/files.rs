//! Users' files.

use js_sys::{ArrayBuffer, JsString, Uint8Array};
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use super::convert::{Answer, read_field, write};
use crate::error::{Error, Result};
use crate::files::{self, FILE_BYTES};

#[wasm_bindgen(typescript_custom_section)]
const FILE_CONTENT: &str = r#"
/** A file's bytes, or text such as that pasted from a sheet. */
export type FileContent = Uint8Array | ArrayBuffer | string;"#;

/// The size is checked before anything is copied.
fn content(file: &JsValue) -> Result<Vec<u8>> {
    if let Some(text) = file.dyn_ref::<JsString>() {
        FILE_BYTES.check(text.length() as usize)?;
        return Ok(String::from(text).into_bytes());
    }
    if !ArrayBuffer::is_view(file) && !file.is_instance_of::<ArrayBuffer>() {
        return Err(Error::new("wrong-type", "file", "it must be a Uint8Array, an ArrayBuffer or text"));
    }
    let getter = |key: &str| js_sys::Reflect::get(file, &key.into()).unwrap_or_default();
    let length = getter("byteLength").as_f64().unwrap_or_default();
    FILE_BYTES.check(length as usize)?;
    if length == 0.0 {
        return Ok(Vec::new());
    }
    let buffer = if ArrayBuffer::is_view(file) { getter("buffer") } else { file.clone() };
    let offset = getter("byteOffset").as_f64().unwrap_or_default();
    Ok(Uint8Array::new_with_byte_offset_and_length(&buffer, offset as u32, length as u32).to_vec())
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
