//! A serde `Deserializer` over a [`Tree`], whose faults are the crate's [`Error`].

use std::fmt::Display;

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeSeed, Deserializer, Expected, Unexpected, Visitor};

use super::Tree;
use crate::error::{Error, Result};

/// Users' text, cut to a length that suits a message.
fn excerpt(text: &str) -> String {
    text.chars().take(60).collect()
}

impl de::Error for Error {
    fn custom<T: Display>(message: T) -> Self {
        Self::new("wrong-type", "", message.to_string())
    }

    fn invalid_type(given: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        let given = match given {
            Unexpected::Unit => "null".into(),
            Unexpected::Seq => "a list".into(),
            Unexpected::Map => "an object".into(),
            other => excerpt(&other.to_string()),
        };
        Self::custom(format_args!("got {given}, but it must be {wanted}"))
    }

    fn invalid_value(given: Unexpected<'_>, wanted: &dyn Expected) -> Self {
        Self { code: "out-of-range", ..Self::invalid_type(given, wanted) }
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

impl Tree {
    fn wrong_type(&self, wanted: &str) -> Error {
        let given = match self {
            Tree::Null => Unexpected::Unit,
            Tree::Flag(flag) => Unexpected::Bool(*flag),
            Tree::Number(number) => Unexpected::Other(&number.to_string()),
            Tree::Text(text) => Unexpected::Str(text),
            Tree::List(_) => Unexpected::Seq,
            Tree::Object(_) => Unexpected::Map,
        };
        de::Error::invalid_type(given, &wanted)
    }

    fn number(&self) -> Result<f64> {
        match *self {
            Tree::Number(number) if number.is_finite() => Ok(number),
            Tree::Number(number) => Err(Error::not_finite("", number)),
            _ => Err(self.wrong_type("a number")),
        }
    }

    fn whole(&self, min: f64, max: f64) -> Result<i64> {
        let number = self.number()?;
        if number.fract() != 0.0 {
            let refusal = Error::out_of_range("", number, "a whole number");
            return Err(Error { code: "not-whole", ..refusal });
        }
        crate::error::within("", number, min, max).map(|number| number as i64)
    }

    fn entries(&self) -> Result<&[(String, Tree)]> {
        match self {
            Tree::Object(entries) => Ok(entries),
            _ => Err(self.wrong_type("an object")),
        }
    }
}

macro_rules! whole_numbers {
    ($($method:ident: $min:expr, $max:expr;)*) => {$(
        fn $method<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
            visitor.visit_i64(self.whole($min as f64, $max as f64)?)
        }
    )*};
}

impl<'de> Deserializer<'de> for &Tree {
    type Error = Error;

    /// Tells `through_tree` that the input is a tree already.
    fn is_human_readable(&self) -> bool {
        false
    }

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Tree::Null => visitor.visit_unit(),
            Tree::Flag(flag) => visitor.visit_bool(*flag),
            Tree::Number(_) => self.deserialize_f64(visitor),
            Tree::Text(text) => visitor.visit_str(text),
            Tree::List(_) => self.deserialize_seq(visitor),
            Tree::Object(_) => self.deserialize_map(visitor),
        }
    }

    fn deserialize_f64<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_f64(self.number()?)
    }

    // `usize` reads as `u64`; both are held to what fits on wasm32.
    whole_numbers! {
        deserialize_u8: 0, u8::MAX;
        deserialize_u16: 0, u16::MAX;
        deserialize_u32: 0, u32::MAX;
        deserialize_u64: 0, u32::MAX;
        deserialize_i32: i32::MIN, i32::MAX;
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Tree::Null => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        match self {
            Tree::List(items) => visitor.visit_seq(Items(items.iter().enumerate())),
            _ => Err(self.wrong_type("a list")),
        }
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value> {
        match self {
            Tree::List(items) if items.len() != length => Err(Error::wrong_length("", items.len(), length)),
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Entries { rest: self.entries()?, skip_kind: false })
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, _: &[&str], visitor: V) -> Result<V::Value> {
        self.deserialize_map(visitor)
    }

    /// Two names ask for a form of their own. An enum named "kind" is an object with that key. One named "number or
    /// kind" has two variants: the second for such an object, and the first for anything else.
    fn deserialize_enum<V: Visitor<'de>>(self, name: &str, variants: &[&str], visitor: V) -> Result<V::Value> {
        let one_of = || format!("one of: {}", variants.join(", "));
        let variant = if name == "number or kind" {
            let has_kind = matches!(self, Tree::Object(entries) if entries.iter().any(|(key, _)| key == "kind"));
            Variant { name: variants[usize::from(has_kind)], body: Body::Whole(self) }
        } else if name == "kind" {
            let entries = self.entries()?;
            match entries.iter().find(|(key, _)| key == "kind") {
                Some((_, Tree::Text(name))) => Variant { name, body: Body::BesideKind(entries) },
                Some((_, other)) => return Err(other.wrong_type(&one_of()).under("kind")),
                None => return Err(Error::new("missing", "kind", format!("it is missing, and must be {}", one_of()))),
            }
        } else {
            match self {
                Tree::Text(name) => Variant { name, body: Body::Empty },
                Tree::Object(entries) if entries.len() == 1 => {
                    Variant { name: &entries[0].0, body: Body::Value(&entries[0].1) }
                }
                _ => return Err(self.wrong_type(&one_of())),
            }
        };
        visitor.visit_enum(variant)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i64 f32 char str string bytes byte_buf unit unit_struct tuple_struct identifier ignored_any
    }
}

struct Items<'a>(std::iter::Enumerate<std::slice::Iter<'a, Tree>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(item).map(Some).map_err(|fault| fault.at(index))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

struct Entries<'a> {
    rest: &'a [(String, Tree)],
    skip_kind: bool,
}

impl Entries<'_> {
    fn next_key(&mut self) -> Option<&str> {
        if self.skip_kind && self.rest.first()?.0 == "kind" {
            self.rest = &self.rest[1..];
            self.skip_kind = false;
        }
        Some(&self.rest.first()?.0)
    }
}

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Error;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        Entries::next_key(self).map(|key| seed.deserialize(StrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        let (key, value) = &self.rest[0];
        self.rest = &self.rest[1..];
        seed.deserialize(value).map_err(|fault| fault.under(key))
    }
}

impl<'de> Deserializer<'de> for Entries<'_> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(self)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map struct enum identifier ignored_any
    }
}

struct Variant<'a> {
    name: &'a str,
    body: Body<'a>,
}

enum Body<'a> {
    /// `"joint"`
    Empty,
    /// `{ atLeast: 2 }`
    Value(&'a Tree),
    /// `{ kind: "term", … }`
    BesideKind(&'a [(String, Tree)]),
    /// The value itself, whose form told the variant.
    Whole(&'a Tree),
}

impl<'de> de::EnumAccess<'de> for Variant<'_> {
    type Error = Error;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self)> {
        let path = if matches!(self.body, Body::BesideKind(_)) { "kind" } else { "" };
        let variant = seed.deserialize(StrDeserializer::<Error>::new(self.name)).map_err(|fault| fault.under(path))?;
        Ok((variant, self))
    }
}

impl<'de> de::VariantAccess<'de> for Variant<'_> {
    type Error = Error;

    fn unit_variant(self) -> Result<()> {
        match self.body {
            Body::Empty => Ok(()),
            Body::Value(_) | Body::Whole(_) => {
                Err(de::Error::invalid_type(Unexpected::Map, &&*format!("the text \"{}\"", self.name)))
            }
            Body::BesideKind(rest) => match (Entries { rest, skip_kind: true }).next_key() {
                Some(key) => Err(de::Error::unknown_field(key, &["kind"])),
                None => Ok(()),
            },
        }
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value> {
        match self.body {
            Body::Empty => Err(de::Error::invalid_type(Unexpected::Str(self.name), &"an object with that key")),
            Body::Value(value) => seed.deserialize(value).map_err(|fault| fault.under(self.name)),
            Body::BesideKind(rest) => seed.deserialize(Entries { rest, skip_kind: true }),
            Body::Whole(value) => seed.deserialize(value),
        }
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.newtype_variant_seed(AsGiven(visitor))
    }

    fn struct_variant<V: Visitor<'de>>(self, _: &[&str], visitor: V) -> Result<V::Value> {
        self.newtype_variant_seed(AsGiven(visitor))
    }
}

struct AsGiven<V>(V);

impl<'de, V: Visitor<'de>> DeserializeSeed<'de> for AsGiven<V> {
    type Value = V::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> std::result::Result<V::Value, D::Error> {
        deserializer.deserialize_any(self.0)
    }
}
