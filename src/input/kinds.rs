//! Enums that are written as an object with a `kind`, such as `{ "kind": "term", "years": 20, … }`.

/// Declares such an enum from its list of kinds, each with the struct that holds its fields.
///
/// Where a trait follows the enum's name, every one of those structs implements it, and the enum gets `kind()` to reach
/// the one that it holds. So a new kind is one more entry in the list, and no `match` anywhere has to learn of it.
macro_rules! kinds {
    (
        $(#[$doc:meta])*
        pub enum $name:ident: $behaviour:ident { $($variant:ident($module:ident::$fields:ident)),* $(,)? }
    ) => {
        $(pub use $module::$fields;)*

        kinds! { $(#[$doc])* pub enum $name { $($variant($fields)),* } }

        impl $name {
            pub(crate) fn kind(&self) -> &dyn $behaviour {
                match self {
                    $(Self::$variant(fields) => fields),*
                }
            }

            #[allow(dead_code, reason = "not every such enum is changed in place")]
            pub(crate) fn kind_mut(&mut self) -> &mut dyn $behaviour {
                match self {
                    $(Self::$variant(fields) => fields),*
                }
            }
        }
    };
    ($(#[$doc:meta])* pub enum $name:ident { $($variant:ident($fields:ident)),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, serde::Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(tag = "kind", rename_all = "kebab-case")]
        #[non_exhaustive]
        pub enum $name {
            $($variant($fields)),*
        }

        deserialize_by_kind!($name { $($variant($fields)),* });
    };
}

/// Implements `Deserialize` for an enum that serialises with `#[serde(tag = "kind", rename_all = "kebab-case")]`.
///
/// serde's own derive buffers a tagged object, which loses the path of a fault inside it.
macro_rules! deserialize_by_kind {
    ($name:ident { $($variant:ident($fields:ty)),* $(,)? } $(units { $($unit:ident),* })?) => {
        impl<'de> serde::Deserialize<'de> for $name {
            fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
                #[derive(serde::Deserialize)]
                #[serde(rename = "kind", rename_all = "kebab-case")]
                enum ByKind { $($($unit,)*)? $($variant($fields)),* }
                Ok(match $crate::input::through_tree(deserializer)? {
                    $($(ByKind::$unit => Self::$unit,)*)?
                    $(ByKind::$variant(fields) => Self::$variant(fields)),*
                })
            }
        }
    };
}

/// The methods of a serde `Visitor` that turn any number into a value, by `$make`.
macro_rules! visit_numbers {
    ($make:expr) => {
        fn visit_f64<E>(self, number: f64) -> std::result::Result<Self::Value, E> {
            Ok($make(number))
        }

        fn visit_i64<E>(self, number: i64) -> std::result::Result<Self::Value, E> {
            Ok($make(number as f64))
        }

        fn visit_u64<E>(self, number: u64) -> std::result::Result<Self::Value, E> {
            Ok($make(number as f64))
        }
    };
}
