//! Values and refusals across the boundary.

use js_sys::{Array, ArrayBuffer, Object, Reflect};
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
    Copier { values_left: MAX_VALUES }.copy(value, MAX_DEPTH)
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

/// Copies a JavaScript value within fixed bounds, so that a cycle or a huge sparse array is refused at once.
struct Copier {
    values_left: usize,
}

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = Object, js_name = values, catch)]
    fn own_values(object: &JsValue) -> std::result::Result<Array, JsValue>;
    #[wasm_bindgen(thread_local_v2, js_namespace = Number, js_name = isFinite)]
    static IS_FINITE: js_sys::Function;

    type List;
    #[wasm_bindgen(method)]
    fn every(list: &List, test: &js_sys::Function) -> bool;
    #[wasm_bindgen(method)]
    fn join(list: &List) -> js_sys::JsString;
}

// Each call into JavaScript costs more than a cell of a rate book, so keys and lists of numbers cross all at once.
impl Copier {
    fn copy(&mut self, value: &JsValue, depth_left: usize) -> Result<Tree> {
        if value.is_object() {
            let depth_left = depth_left.checked_sub(1);
            let depth_left = depth_left
                .ok_or_else(|| Error::too_large("", MAX_DEPTH as f64 + 1.0, MAX_DEPTH as f64, "levels of nesting"))?;
            if let Some(list) = value.dyn_ref::<Array>() {
                self.list(list, depth_left)
            } else if ArrayBuffer::is_view(value) {
                self.spend(value.unchecked_ref::<Array>().length() as usize)?;
                self.list(&Array::from(value), depth_left)
            } else {
                self.object(value.unchecked_ref(), depth_left)
            }
        } else if let Some(text) = value.dyn_ref::<js_sys::JsString>() {
            self.text(text).map(Tree::Text)
        } else if let Some(number) =
            js_sys::Number::is_finite(value).then(|| value.unchecked_into_f64()).or_else(|| value.as_f64())
        {
            Ok(Tree::Number(number))
        } else if let Some(flag) = value.as_bool() {
            Ok(Tree::Flag(flag))
        } else if value.is_null_or_undefined() {
            Ok(Tree::Null)
        } else {
            Err(not_plain())
        }
    }

    fn text(&mut self, text: &js_sys::JsString) -> Result<String> {
        let length = text.length() as usize;
        if length > MAX_TEXT {
            return Err(Error::too_large("", length as f64, MAX_TEXT as f64, "characters"));
        }
        self.spend(length / 32)?;
        Ok(text.into())
    }

    fn list(&mut self, list: &Array, depth_left: usize) -> Result<Tree> {
        let length = list.length();
        self.spend(length as usize)?;
        if length > 4 && IS_FINITE.with(|is_finite| list.unchecked_ref::<List>().every(is_finite)) {
            // A typed array's way of copying itself out works on any list of numbers.
            let numbers = list.unchecked_ref::<js_sys::Float64Array>().to_vec();
            // `every` skips holes, which come out as NaN.
            if !numbers.iter().any(|number| number.is_nan()) {
                return Ok(Tree::List(numbers.into_iter().map(Tree::Number).collect()));
            }
        }
        let item = |index: u32| self.copy(&list.get(index), depth_left).map_err(|fault| fault.at(index as usize));
        (0..length).map(item).collect::<Result<_>>().map(Tree::List)
    }

    fn object(&mut self, object: &Object, depth_left: usize) -> Result<Tree> {
        let (keys, values) = (Object::keys(object), own_values(object).map_err(|_| not_plain())?);
        let length = keys.length();
        self.spend(length as usize)?;
        if length == 0 {
            return if object.has_type::<js_sys::Map>() { Err(not_plain()) } else { Ok(Tree::Object(Vec::new())) };
        }
        let joined = self.text(&keys.unchecked_ref::<List>().join())?;
        if joined.split(',').count() != length as usize {
            let key = keys.iter().filter_map(|key| key.as_string()).find(|key| key.contains(','));
            return Err(Error::new("unknown-key", &key.unwrap_or_default(), "no field has such a name"));
        }
        let mut entries = Vec::with_capacity(length as usize);
        for (index, name) in joined.split(',').enumerate() {
            let value = values.get(index as u32);
            match self.copy(&value, depth_left).map_err(|fault| fault.under(name))? {
                Tree::Null if value.is_undefined() => {}
                value => entries.push((name.into(), value)),
            }
        }
        Ok(Tree::Object(entries))
    }

    fn spend(&mut self, values: usize) -> Result<()> {
        let wanted = (MAX_VALUES - self.values_left) as f64 + values as f64;
        let left = self.values_left.checked_sub(values);
        self.values_left = left.ok_or_else(|| Error::too_large("", wanted, MAX_VALUES as f64, "values"))?;
        Ok(())
    }
}

fn not_plain() -> Error {
    Error::new("wrong-type", "", "it must be a number, text, a flag, a list or a plain object")
}
