//! The one error of every call.

use std::fmt::{self, Display};

/// The result of any call.
pub type Result<T> = std::result::Result<T, Error>;

/// A refusal: what is wrong, where, and what is allowed.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Error {
    /// A stable name for the kind of fault, such as `out-of-range`.
    pub code: &'static str,
    /// The path of the field at fault, such as `lives[1].age`.
    pub field: String,
    /// English text with the value given and what is allowed.
    pub message: String,
    /// The figures in the message (`value`, `min`, `max`, `row`, …), for callers that translate it.
    pub details: Vec<(&'static str, f64)>,
}

impl Error {
    pub(crate) fn new(code: &'static str, field: &str, message: impl Into<String>) -> Self {
        Self { code, field: field.into(), message: message.into(), details: Vec::new() }
    }

    pub(crate) fn with(mut self, name: &'static str, figure: f64) -> Self {
        if figure.is_finite() {
            self.details.push((name, figure));
        }
        self
    }

    /// Puts `parent` in front of the field's path.
    pub(crate) fn under(mut self, parent: &str) -> Self {
        let joined = self.field.is_empty() || parent.is_empty() || self.field.starts_with('[');
        self.field = format!("{parent}{}{}", if joined { "" } else { "." }, self.field);
        self
    }

    /// Puts a list's index in front of the field's path.
    pub(crate) fn at(self, index: usize) -> Self {
        self.under(&format!("[{index}]"))
    }

    pub(crate) fn wrong_length(field: &str, length: usize, wanted: usize) -> Self {
        let message = format!("got {length} entries, but it must have {wanted}");
        Self::new("wrong-length", field, message).with("value", length as f64).with("wanted", wanted as f64)
    }

    pub(crate) fn runaway_index() -> Self {
        Self::new("too-extreme", "basis.inflation", "indexed amounts would grow past any number: use less")
    }

    pub(crate) fn not_finite(field: &str, value: f64) -> Self {
        Self::new("not-finite", field, format!("got {value}, but it must be a finite number"))
    }

    /// `allowed` completes "it must be …".
    pub(crate) fn out_of_range(field: &str, value: f64, allowed: &str) -> Self {
        if !value.is_finite() {
            return Self::not_finite(field, value);
        }
        Self::new("out-of-range", field, format!("got {}, but it must be {allowed}", Short(value))).with("value", value)
    }

    pub(crate) fn too_large(field: &str, size: f64, limit: f64, unit: &str) -> Self {
        let message = format!("got {} {unit}, but the limit is {}", Short(size), Short(limit));
        Self::new("too-large", field, message).with("value", size).with("max", limit)
    }
}

/// Writes an error's details as an object, where a refusal is one part of a result.
pub(crate) fn details_by_name<S: serde::Serializer>(
    details: &[(&'static str, f64)],
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    serializer.collect_map(details.iter().copied())
}

/// A refusal that is one part of a result.
#[cfg(any(feature = "files", all(feature = "catalogue", feature = "wasm")))]
#[derive(serde::Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub(crate) struct RefusalData {
    code: &'static str,
    field: String,
    message: String,
    #[cfg_attr(feature = "wasm", tsify(type = "Record<string, number>"))]
    #[serde(serialize_with = "details_by_name")]
    details: Vec<(&'static str, f64)>,
}

#[cfg(any(feature = "files", all(feature = "catalogue", feature = "wasm")))]
impl From<Error> for RefusalData {
    fn from(error: Error) -> Self {
        Self { message: error.to_string(), code: error.code, field: error.field, details: error.details }
    }
}

/// Passes `value` on if it lies from `min` to `max`, both included.
pub(crate) fn within(field: &str, value: f64, min: f64, max: f64) -> Result<f64> {
    if (min..=max).contains(&value) {
        return Ok(value);
    }
    let allowed = format!("from {} to {}", Short(min), Short(max));
    Err(Error::out_of_range(field, value, &allowed).with("min", min).with("max", max))
}

/// Passes `value` on if it lies above `floor` and is at most `max`.
pub(crate) fn above(field: &str, value: f64, floor: f64, max: f64) -> Result<f64> {
    if value > floor && value <= max {
        return Ok(value);
    }
    let allowed = format!("above {} and at most {}", Short(floor), Short(max));
    Err(Error::out_of_range(field, value, &allowed).with("above", floor).with("max", max))
}

/// Passes on an amount of money.
pub(crate) fn amount(field: &str, value: f64) -> Result<f64> {
    const MAX_AMOUNT: f64 = 1e18;
    // Adding 0 turns −0 into 0.
    within(field, value + 0.0, 0.0, MAX_AMOUNT)
}

/// Checks each entry of the list at `field`, and puts the entry's index in the path of a fault.
pub(crate) fn check_each<T, U>(field: &str, entries: &[T], mut check: impl FnMut(&T) -> Result<U>) -> Result<Vec<U>> {
    entries
        .iter()
        .enumerate()
        .map(|(index, entry)| check(entry).map_err(|fault| fault.at(index).under(field)))
        .collect()
}

/// Passes on the `length` of a list that must have from 1 to `limit` entries.
pub(crate) fn check_list(field: &str, length: usize, limit: usize) -> Result<usize> {
    match length {
        0 => Err(Error::new("missing", field, "it is empty, but must have at least one entry")),
        _ if length > limit => Err(Error::too_large(field, length as f64, limit as f64, "entries")),
        _ => Ok(length),
    }
}

/// Passes on a name that a user chose.
pub(crate) fn check_name(field: &str, name: &str) -> Result<()> {
    const MAX_NAME: usize = 120;
    let length = name.chars().count();
    if length > MAX_NAME {
        return Err(Error::too_large(field, length as f64, MAX_NAME as f64, "characters"));
    }
    if name.trim().is_empty() {
        return Err(Error::new("missing", field, "it is blank, and must be a name"));
    }
    Ok(())
}

/// Prints 1e300 without its 300 digits.
struct Short(f64);

impl Display for Short {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-6..1e15).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

impl Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.field.is_empty() { f.write_str(&self.message) } else { write!(f, "{}: {}", self.field, self.message) }
    }
}

impl std::error::Error for Error {}
