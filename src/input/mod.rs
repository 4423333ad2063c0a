//! Turns untyped input into typed values, with the path of any field at fault.

#[cfg(feature = "catalogue")]
pub(crate) mod encoding;
mod fault;
#[macro_use]
mod kinds;
mod reader;
mod tree;

use serde::de::{Deserialize, DeserializeOwned, Deserializer, Error as _};

use crate::error::{Error, Result};
#[cfg(feature = "catalogue")]
pub(crate) use fault::excerpt;
pub(crate) use tree::Tree;

/// Reads any of the crate's input types from JSON, with the same refusals as the JavaScript package.
pub fn from_json<T: DeserializeOwned>(json: &str) -> Result<T> {
    let tree: Tree = serde_json::from_str(json)
        .map_err(|fault| Error::new("bad-json", "", format!("the text must be JSON, but has {fault}")))?;
    tree.read()
}

impl Tree {
    pub(crate) fn read<T: DeserializeOwned>(&self) -> Result<T> {
        T::deserialize(self).map_err(|fault| *fault.0)
    }
}

/// Reads `T` with our own reader, copying the input into a tree first if it comes from another format.
pub(crate) fn through_tree<'de, T: DeserializeOwned, D: Deserializer<'de>>(
    deserializer: D,
) -> std::result::Result<T, D::Error> {
    if deserializer.is_human_readable() {
        Tree::deserialize(deserializer)?.read().map_err(D::Error::custom)
    } else {
        T::deserialize(deserializer)
    }
}
