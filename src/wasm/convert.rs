//! Values and refusals across the boundary.

#[cfg(feature = "catalogue")]
use js_sys::ArrayBuffer;
use js_sys::{Object, Reflect};
use serde::Serialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::prelude::*;

use crate::error::{Error, Result};
use crate::input::Tree;
use crate::request::CurveRequest;

const MAX_DEPTH: usize = 16;
const MAX_VALUES: usize = 2_000_000;
const MAX_TEXT: usize = 100_000;

#[wasm_bindgen(typescript_custom_section)]
const REFUSAL: &str = r#"
/** What a bad request throws. */
export interface Refusal extends Error {
    /** A stable name for the kind of fault. */
    code: string;
    /** The path of the field at fault, such as `lives[1].age`. */
    field: string;
    /** The figures in the message (`value`, `min`, `max`, …), for callers that translate it. */
    details: Record<string, number>;
}"#;

/// What a binding returns: its result, or a `Refusal` to throw.
pub(super) type Answer = std::result::Result<JsValue, JsValue>;

/// Reads an argument. serde-wasm-bindgen would let unknown keys and NaN through.
pub(super) fn read<T: DeserializeOwned>(value: &JsValue) -> Result<T> {
    read_tree(value)?.read()
}

pub(super) fn read_tree(value: &JsValue) -> Result<Tree> {
    let numbers = flatten(value, MAX_DEPTH, MAX_VALUES, MAX_TEXT);
    Ok(Tape { numbers: &numbers }.value()?.unwrap_or(Tree::Null))
}

#[cfg(feature = "catalogue")]
#[wasm_bindgen(typescript_custom_section)]
const FILE_CONTENT: &str = r#"
/** A file's bytes, or text such as that pasted from a sheet. */
export type FileContent = Uint8Array | ArrayBuffer | string;"#;

#[cfg(feature = "catalogue")]
#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method)]
    fn encode(encoder: &TextEncoder, text: &js_sys::JsString) -> js_sys::Uint8Array;
}

/// A file's bytes, still in JavaScript's memory. Its size is checked before anything is copied.
#[cfg(feature = "catalogue")]
pub(super) fn bytes_of(file: &JsValue, check_size: impl Fn(usize) -> Result<()>) -> Result<js_sys::Uint8Array> {
    if let Some(text) = file.dyn_ref::<js_sys::JsString>() {
        check_size(text.length() as usize)?;
        return Ok(TextEncoder::new().encode(text));
    }
    if !ArrayBuffer::is_view(file) && !file.is_instance_of::<ArrayBuffer>() {
        return Err(Error::new("wrong-type", "file", "it must be a Uint8Array, an ArrayBuffer or text"));
    }
    let getter = |key: &str| Reflect::get(file, &key.into()).unwrap_or_default();
    let length = getter("byteLength").as_f64().unwrap_or_default();
    check_size(length as usize)?;
    if length == 0.0 {
        return Ok(js_sys::Uint8Array::new_with_length(0));
    }
    let buffer = if ArrayBuffer::is_view(file) { getter("buffer") } else { file.clone() };
    let offset = getter("byteOffset").as_f64().unwrap_or_default();
    Ok(js_sys::Uint8Array::new_with_byte_offset_and_length(&buffer, offset as u32, length as u32))
}

pub(super) fn read_request(value: &JsValue) -> Result<CurveRequest> {
    read(value)
}

/// Reads an argument that is not an object of its own, so that its faults still name a field.
pub(super) fn read_field<T: DeserializeOwned>(value: &JsValue, name: &str) -> Result<T> {
    read(value).map_err(|fault| fault.under(name))
}

/// Reads an argument that may be left out.
pub(super) fn read_or_default<T: DeserializeOwned + Default>(value: &JsValue) -> Result<T> {
    Ok(read::<Option<T>>(value)?.unwrap_or_default())
}

/// Writes a result as plain objects that survive `JSON.stringify`.
pub(super) fn write<T: Serialize>(result: &T) -> Answer {
    Ok(result.serialize(&serde_wasm_bindgen::Serializer::json_compatible())?)
}

/// Passes the share done to a caller's function, if there is one. What that throws does not stop the work.
#[cfg(feature = "analysis")]
pub(super) fn reporter(progress: Option<js_sys::Function>) -> impl FnMut(f64) {
    move |done| progress.iter().for_each(|report| drop(report.call1(&JsValue::NULL, &done.into())))
}

pub(super) fn set(object: &JsValue, key: &str, value: impl Into<JsValue>) {
    Reflect::set(object, &key.into(), &value.into()).expect_throw("a new object takes any key");
}

impl From<Error> for JsValue {
    fn from(refusal: Error) -> Self {
        let (error, details) = (js_sys::Error::new(&refusal.to_string()), Object::new());
        for (name, figure) in refusal.details {
            set(&details, name, figure);
        }
        set(&error, "code", refusal.code);
        set(&error, "field", refusal.field);
        set(&error, "details", details);
        error.into()
    }
}

#[wasm_bindgen(module = "/src/wasm/flatten.js")]
extern "C" {
    fn flatten(value: &JsValue, most_depth: usize, most_values: usize, longest_text: usize) -> Vec<f64>;
}

// The kinds of `flatten.js`. Any other is not plain.
const NUMBER: u8 = 0;
const NULL: u8 = 1;
const UNDEFINED: u8 = 2;
const FLAG: u8 = 3;
const TEXT: u8 = 4;
const LIST: u8 = 5;
const FINITE_LIST: u8 = 6;
const OBJECT: u8 = 7;
const TOO_DEEP: u8 = 8;
const TOO_LONG: u8 = 9;
const TOO_MANY: u8 = 10;

/// What is left to read of a value, in the form that `flatten.js` describes.
struct Tape<'a> {
    numbers: &'a [f64],
}

impl<'a> Tape<'a> {
    fn take(&mut self, count: usize) -> &'a [f64] {
        self.numbers.split_off(..count).expect_throw("a tape holds what it announces")
    }

    /// `None` for `undefined`.
    fn value(&mut self) -> Result<Option<Tree>> {
        let &[kind, detail] = self.take(2) else { unreachable!() };
        Ok(Some(match kind as u8 {
            NUMBER => Tree::Number(detail),
            NULL => Tree::Null,
            UNDEFINED => return Ok(None),
            FLAG => Tree::Flag(detail == 1.0),
            TEXT => Tree::Text(self.text(detail as usize)),
            LIST => Tree::List(self.list(detail as usize)?),
            FINITE_LIST => Tree::List(self.take(detail as usize).iter().copied().map(Tree::Number).collect()),
            OBJECT => Tree::Object(self.entries(detail as usize)?),
            TOO_DEEP => {
                return Err(Error::too_large("", MAX_DEPTH as f64 + 1.0, MAX_DEPTH as f64, "levels of nesting"));
            }
            TOO_LONG => return Err(Error::too_large("", detail, MAX_TEXT as f64, "characters")),
            TOO_MANY => return Err(Error::too_large("", detail, MAX_VALUES as f64, "values")),
            _ => {
                return Err(Error::new(
                    "wrong-type",
                    "",
                    "it must be a number, text, a flag, a list or a plain object",
                ));
            }
        }))
    }

    /// `length` is in units of UTF-16. Half a character becomes U+FFFD.
    fn text(&mut self, length: usize) -> String {
        let threes = self.take(length.div_ceil(3));
        let units = (0..length).map(|at| (threes[at / 3] as i64 >> (at % 3 * 16)) as u16);
        let mut text = String::with_capacity(length);
        char::decode_utf16(units).for_each(|letter| text.push(letter.unwrap_or(char::REPLACEMENT_CHARACTER)));
        text
    }

    fn list(&mut self, length: usize) -> Result<Vec<Tree>> {
        let mut items = Vec::with_capacity(length);
        for index in 0..length {
            items.push(self.value().map_err(|fault| fault.at(index))?.unwrap_or(Tree::Null));
        }
        Ok(items)
    }

    fn entries(&mut self, length: usize) -> Result<Vec<(String, Tree)>> {
        let mut entries = Vec::with_capacity(length);
        for _ in 0..length {
            let Some(Tree::Text(key)) = self.value()? else { continue };
            if let Some(value) = self.value().map_err(|fault| fault.under(&key))? {
                entries.push((key, value));
            }
        }
        Ok(entries)
    }
}
