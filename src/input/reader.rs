//! A serde `Deserializer` over a [`Tree`], whose faults name their field.
//!
//! serde writes code for every struct and enum that is read, and the page downloads all of it before its first premium.
//! So as much as possible is done here, once, and kept from being inlined there.

use serde::de::value::{StrDeserializer, U32Deserializer};
use serde::de::{self, DeserializeSeed, Deserializer, Error as _, Unexpected, Visitor};

use super::Tree;
use super::fault::{Fault, wrong_type};
use crate::error::{Error, within};

type Result<T> = std::result::Result<T, Fault>;
type Names = &'static [&'static str];

impl Tree {
    fn wrong_type(&self, wanted: &str) -> Fault {
        let given = match self {
            Tree::Null => Unexpected::Unit,
            Tree::Flag(flag) => Unexpected::Bool(*flag),
            Tree::Number(number) => Unexpected::Float(*number),
            Tree::Text(text) => Unexpected::Str(text),
            Tree::List(_) => Unexpected::Seq,
            Tree::Object(_) => Unexpected::Map,
        };
        wrong_type(given, &wanted).into()
    }

    fn number(&self) -> Result<f64> {
        match *self {
            Tree::Number(number) if number.is_finite() => Ok(number),
            Tree::Number(number) => Err(Error::not_finite("", number).into()),
            _ => Err(self.wrong_type("a number")),
        }
    }

    fn whole(&self, min: f64, max: f64) -> Result<i64> {
        let number = self.number()?;
        if number.fract() != 0.0 {
            let refusal = Error::out_of_range("", number, "a whole number");
            return Err(Error { code: "not-whole", ..refusal }.into());
        }
        Ok(within("", number, min, max)? as i64)
    }

    fn entries(&self) -> Result<&[(String, Tree)]> {
        match self {
            Tree::Object(entries) => Ok(entries),
            _ => Err(self.wrong_type("an object")),
        }
    }

    /// Two names ask for a form of their own. An enum named "kind" is an object with that key. One named "number or
    /// kind" has two variants: the first for a number, and the second for such an object.
    #[inline(never)]
    fn variant(&self, name: &str, variants: Names) -> Result<Variant<'_>> {
        let one_of = || format!("one of: {}", variants.join(", "));
        let kind = match self {
            Tree::Object(entries) => entries.iter().find(|(key, _)| key == "kind").map(|(_, kind)| kind),
            _ => None,
        };
        let (given, body) = match (name, self, kind) {
            ("number or kind", Tree::Number(_), _) => (variants[0], Body::Whole(self)),
            ("number or kind", _, Some(_)) => (variants[1], Body::Whole(self)),
            ("number or kind", ..) => return Err(self.wrong_type("a number, or an object with a `kind`")),
            ("kind", _, Some(Tree::Text(given))) => (&**given, Body::BesideKind(self)),
            ("kind", _, Some(other)) => return Err(other.wrong_type(&one_of()).under("kind")),
            ("kind", _, None) => {
                self.entries()?;
                return Err(Error::new("missing", "kind", format!("it is missing, and must be {}", one_of())).into());
            }
            (_, Tree::Text(given), _) => (&**given, Body::Empty),
            (_, Tree::Object(entries), _) if entries.len() == 1 => (&*entries[0].0, Body::Value(&entries[0].1)),
            _ => return Err(self.wrong_type(&one_of())),
        };
        Ok(Variant { name: given, variants, body })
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
    type Error = Fault;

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
            Tree::Object(entries) => visitor.visit_map(Entries(entries)),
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
            Tree::List(items) if items.len() != length => Err(Error::wrong_length("", items.len(), length).into()),
            _ => self.deserialize_seq(visitor),
        }
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Entries(self.entries()?))
    }

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, names: Names, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Fields { rest: self.entries()?, names, skip_kind: false })
    }

    fn deserialize_enum<V: Visitor<'de>>(self, name: &str, variants: Names, visitor: V) -> Result<V::Value> {
        visitor.visit_enum(self.variant(name, variants)?)
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i64 f32 char str string bytes byte_buf unit unit_struct tuple_struct identifier ignored_any
    }
}

struct Items<'a>(std::iter::Enumerate<std::slice::Iter<'a, Tree>>);

impl<'de> de::SeqAccess<'de> for Items<'_> {
    type Error = Fault;

    fn next_element_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let Some((index, item)) = self.0.next() else { return Ok(None) };
        seed.deserialize(item).map(Some).map_err(|fault| fault.at(index))
    }

    fn size_hint(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

/// Reads the first of the `entries`' values, and drops that entry.
#[inline(never)]
fn take_value<'de, S: DeserializeSeed<'de>>(entries: &mut &[(String, Tree)], seed: S) -> Result<S::Value> {
    let (key, value) = &entries[0];
    *entries = &entries[1..];
    seed.deserialize(value).map_err(|fault| fault.under(key))
}

/// An object whose keys are not known beforehand.
struct Entries<'a>(&'a [(String, Tree)]);

impl<'de> de::MapAccess<'de> for Entries<'_> {
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        self.0.first().map(|(key, _)| seed.deserialize(StrDeserializer::new(key))).transpose()
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        take_value(&mut self.0, seed)
    }
}

/// An object that is read as a struct.
struct Fields<'a> {
    rest: &'a [(String, Tree)],
    names: Names,
    skip_kind: bool,
}

impl<'a> Fields<'a> {
    #[inline(never)]
    fn next_name(&mut self) -> Option<&'a str> {
        if self.skip_kind && self.rest.first()?.0 == "kind" {
            self.rest = &self.rest[1..];
            self.skip_kind = false;
        }
        Some(&self.rest.first()?.0)
    }

    #[inline(never)]
    fn unknown_key(&self) -> Fault {
        Fault::unknown_field(&self.rest[0].0, self.names)
    }
}

/// Tells serde which of its `names`, for a struct's fields or an enum's variants, was given.
///
/// In the package that is done by index, which spares every type its own code for comparing text. It rules out
/// `#[serde(alias)]` on the crate's types, as that adds to the names.
fn identify<'de, S: DeserializeSeed<'de>>(seed: S, given: &str, names: Names) -> Option<S::Value> {
    #[inline(never)]
    fn index_of(given: &str, names: Names) -> u32 {
        names.iter().position(|&name| name == given).unwrap_or(names.len()) as u32
    }
    if cfg!(all(feature = "wasm", target_arch = "wasm32")) {
        seed.deserialize(U32Deserializer::<UnknownName>::new(index_of(given, names))).ok()
    } else {
        seed.deserialize(StrDeserializer::<UnknownName>::new(given)).ok()
    }
}

/// Stands in for serde's own complaint about a name, which the reader words better.
#[derive(Debug)]
struct UnknownName;

impl std::fmt::Display for UnknownName {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str("no such name")
    }
}

impl std::error::Error for UnknownName {}

impl de::Error for UnknownName {
    fn custom<T>(_: T) -> Self {
        Self
    }

    fn invalid_value(_: Unexpected<'_>, _: &dyn de::Expected) -> Self {
        Self
    }
}

impl<'de> de::MapAccess<'de> for Fields<'_> {
    type Error = Fault;

    fn next_key_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<Option<S::Value>> {
        let Some(key) = self.next_name() else { return Ok(None) };
        identify(seed, key, self.names).map(Some).ok_or_else(|| self.unknown_key())
    }

    fn next_value_seed<S: DeserializeSeed<'de>>(&mut self, seed: S) -> Result<S::Value> {
        take_value(&mut self.rest, seed)
    }
}

/// The fields of `{ kind: "term", … }`.
struct BesideKind<'a>(&'a Tree);

impl<'de> Deserializer<'de> for BesideKind<'_> {
    type Error = Fault;

    fn deserialize_struct<V: Visitor<'de>>(self, _: &str, names: Names, visitor: V) -> Result<V::Value> {
        visitor.visit_map(Fields { rest: self.0.entries()?, names, skip_kind: true })
    }

    fn deserialize_any<V: Visitor<'de>>(self, _: V) -> Result<V::Value> {
        Err(Fault::custom("what stands beside a kind must be a struct"))
    }

    serde::forward_to_deserialize_any! {
        bool i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str string bytes byte_buf option unit unit_struct
        newtype_struct seq tuple tuple_struct map enum identifier ignored_any
    }
}

struct Variant<'a> {
    name: &'a str,
    variants: Names,
    body: Body<'a>,
}

enum Body<'a> {
    /// `"joint"`
    Empty,
    /// `{ atLeast: 2 }`
    Value(&'a Tree),
    /// `{ kind: "term", … }`
    BesideKind(&'a Tree),
    /// The value itself, whose form told the variant.
    Whole(&'a Tree),
}

impl<'de> de::EnumAccess<'de> for Variant<'_> {
    type Error = Fault;
    type Variant = Self;

    fn variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<(S::Value, Self)> {
        match identify(seed, self.name, self.variants) {
            Some(variant) => Ok((variant, self)),
            None => Err(self.unknown()),
        }
    }
}

impl Variant<'_> {
    #[inline(never)]
    fn unknown(&self) -> Fault {
        let field = if matches!(self.body, Body::BesideKind(_)) { "kind" } else { "" };
        Fault::unknown_variant(self.name, self.variants).under(field)
    }
}

impl<'de> de::VariantAccess<'de> for Variant<'_> {
    type Error = Fault;

    #[inline(never)]
    fn unit_variant(self) -> Result<()> {
        match self.body {
            Body::Empty => Ok(()),
            Body::Value(_) | Body::Whole(_) => {
                Err(wrong_type(Unexpected::Map, &format_args!("the text \"{}\"", self.name)).into())
            }
            Body::BesideKind(object) => {
                let mut fields = Fields { rest: object.entries()?, names: &["kind"], skip_kind: true };
                if fields.next_name().is_some() { Err(fields.unknown_key()) } else { Ok(()) }
            }
        }
    }

    fn newtype_variant_seed<S: DeserializeSeed<'de>>(self, seed: S) -> Result<S::Value> {
        match self.body {
            Body::Empty => Err(Fault::invalid_type(Unexpected::Str(self.name), &"an object with that key")),
            Body::Value(value) => seed.deserialize(value).map_err(|fault| fault.under(self.name)),
            Body::BesideKind(object) => seed.deserialize(BesideKind(object)),
            Body::Whole(value) => seed.deserialize(value),
        }
    }

    fn tuple_variant<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value> {
        self.newtype_variant_seed(AsGiven(visitor))
    }

    fn struct_variant<V: Visitor<'de>>(self, _: Names, visitor: V) -> Result<V::Value> {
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
