//! What the reader's refusals say.

use std::fmt::Display;

use serde::de::{self, Expected, Unexpected};

use crate::error::Error;

/// Users' text, cut to a length that suits a message.
pub(crate) fn excerpt(text: &str) -> String {
    text.chars().take(60).collect()
}

/// `wanted` completes "it must be …".
pub(super) fn wrong_type(given: Unexpected<'_>, wanted: &dyn Display) -> Error {
    let given = match given {
        Unexpected::Unit => "null".into(),
        Unexpected::Seq => "a list".into(),
        Unexpected::Map => "an object".into(),
        Unexpected::Bool(flag) => flag.to_string(),
        Unexpected::Float(number) => excerpt(&number.to_string()),
        Unexpected::Str(text) => format!("the text \"{}\"", excerpt(text)),
        Unexpected::Other(text) => excerpt(text),
        _ => "another kind of value".into(),
    };
    Error::new("wrong-type", "", format!("got {given}, but it must be {wanted}"))
}

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Self::new("wrong-type", "", message.to_string())
    }

    fn invalid_type(given: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        wrong_type(given, &wanted)
    }

    fn invalid_value(given: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        Self { code: "out-of-range", ..wrong_type(given, &wanted) }
    }

    fn unknown_variant(given: &str, allowed: &'static [&'static str]) -> Self {
        let message = format!("got \"{}\", but it must be one of: {}", excerpt(given), allowed.join(", "));
        Self::new("unknown-value", "", message)
    }

    fn unknown_field(given: &str, allowed: &'static [&'static str]) -> Self {
        let given = excerpt(given);
        let message = format!("\"{given}\" does not apply here; the keys allowed are: {}", allowed.join(", "));
        Self::new("unknown-key", &given, message)
    }

    fn missing_field(field: &'static str) -> Self {
        Self::new("missing", field, "it is missing, and must be given")
    }

    fn duplicate_field(field: &'static str) -> Self {
        Self::new("conflict", field, "it is given twice, and must be given once")
    }
}

/// An [`Error`] while it is passed up through serde's code for each struct. That code is far smaller when all that it
/// moves is a pointer, and when nothing here is inlined into it.
#[derive(Debug)]
pub(crate) struct Fault(pub(super) Box<Error>);

impl Fault {
    #[inline(never)]
    pub(super) fn under(self, parent: &str) -> Self {
        self.0.under(parent).into()
    }

    #[inline(never)]
    pub(super) fn at(self, index: usize) -> Self {
        self.0.at(index).into()
    }
}

impl From<Error> for Fault {
    #[inline(never)]
    fn from(error: Error) -> Self {
        Self(Box::new(error))
    }
}

#[cfg(all(feature = "catalogue", feature = "wasm"))]
impl From<Fault> for Error {
    fn from(fault: Fault) -> Self {
        *fault.0
    }
}

impl Display for Fault {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.0.fmt(f)
    }
}

impl std::error::Error for Fault {}

macro_rules! as_for_error {
    ($($method:ident($($name:ident: $type:ty),*);)*) => {$(
        #[inline(never)]
        fn $method($($name: $type),*) -> Self {
            Error::$method($($name),*).into()
        }
    )*};
}

impl de::Error for Fault {
    fn custom<T: Display>(message: T) -> Self {
        Error::custom(message).into()
    }

    as_for_error! {
        invalid_type(given: Unexpected<'_>, wanted: &dyn Expected);
        invalid_value(given: Unexpected<'_>, wanted: &dyn Expected);
        unknown_variant(given: &str, allowed: &'static [&'static str]);
        unknown_field(given: &str, allowed: &'static [&'static str]);
        missing_field(field: &'static str);
        duplicate_field(field: &'static str);
    }
}
