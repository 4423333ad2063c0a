//! A catalogue's JSON as a tree, with the rows of its tables lifted out. As a tree they would take ten times the memory.

use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::table::Rows;
use crate::error::{Error, Result};
use crate::input::{Tree, encoding};

const MAX_BYTES: usize = 150_000_000;
pub(super) const MAX_ROWS: usize = 2_000_000;
/// Outside the tables' rows.
const MAX_VALUES: usize = 1_000_000;
const MAX_TABLES: usize = 5000;

pub(crate) fn check_size(bytes: usize) -> Result<()> {
    match bytes > MAX_BYTES {
        true => Err(Error::too_large("file.bytes", bytes as f64, MAX_BYTES as f64, "bytes")),
        false => Ok(()),
    }
}

pub(super) struct Content {
    /// Each `rows` holds an index into `tables`.
    pub(super) tree: Tree,
    pub(super) tables: Vec<Rows>,
}

impl Content {
    pub(super) fn of_file(bytes: &[u8]) -> Result<Self> {
        check_size(bytes.len())?;
        let (text, _) = encoding::decode(bytes);
        let text = text.trim_start_matches('\u{feff}');
        if !text.trim_start().starts_with('{') {
            return Err(Error::new("wrong-format", "format", "the file is no catalogue: it must be a JSON object"));
        }
        let mut json = serde_json::Deserializer::from_str(text);
        let mut lifter = Lifter::default();
        let tree = lifter.deserialize(&mut json).and_then(|tree| json.end().map(|()| tree));
        lifter.finish(tree.map_err(|fault| {
            let refusal = Error::new("bad-json", "", format!("the text must be JSON, but has {fault}"));
            refusal.with("line", fault.line() as f64).with("column", fault.column() as f64)
        }))
    }

    #[cfg(feature = "wasm")]
    pub(super) fn of_tree(tree: &Tree) -> Result<Self> {
        let mut lifter = Lifter::default();
        let tree = lifter.deserialize(tree);
        lifter.finish(tree.map_err(Into::into))
    }
}

#[derive(Default)]
struct Lifter {
    tables: Vec<Rows>,
    rows: usize,
    values: usize,
    /// The limit that stopped the reading, which the format's own error cannot carry.
    passed: Option<Error>,
}

impl Lifter {
    fn finish(self, tree: Result<Tree>) -> Result<Content> {
        match self.passed {
            Some(limit) => Err(limit),
            None => Ok(Content { tree: tree?, tables: self.tables }),
        }
    }

    fn hold<E: de::Error>(
        &mut self,
        field: &str,
        count: usize,
        limit: usize,
        unit: &str,
    ) -> std::result::Result<(), E> {
        if count <= limit {
            return Ok(());
        }
        self.passed = Some(Error::too_large(field, count as f64, limit as f64, unit));
        Err(E::custom("too large"))
    }
}

impl<'de> DeserializeSeed<'de> for &mut Lifter {
    type Value = Tree;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> std::result::Result<Tree, D::Error> {
        self.values += 1;
        self.hold("file.values", self.values, MAX_VALUES, "values outside its tables")?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Lifter {
    type Value = Tree;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    visit_numbers!(Tree::Number);

    fn visit_unit<E>(self) -> std::result::Result<Tree, E> {
        Ok(Tree::Null)
    }

    fn visit_bool<E>(self, flag: bool) -> std::result::Result<Tree, E> {
        Ok(Tree::Flag(flag))
    }

    fn visit_str<E>(self, text: &str) -> std::result::Result<Tree, E> {
        Ok(Tree::Text(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> std::result::Result<Tree, A::Error> {
        let mut list = Vec::new();
        while let Some(item) = items.next_element_seed(&mut *self)? {
            list.push(item);
        }
        Ok(Tree::List(list))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> std::result::Result<Tree, A::Error> {
        let mut object = Vec::new();
        while let Some(key) = entries.next_key::<String>()? {
            let value = if key == "rows" {
                let rows = entries.next_value_seed(Rows::reader(MAX_ROWS - self.rows))?;
                self.rows += rows.count_in_file();
                self.hold("file.rows", self.rows, MAX_ROWS, "rows")?;
                self.hold("file.tables", self.tables.len() + 1, MAX_TABLES, "tables")?;
                self.tables.push(rows);
                Tree::Number(self.tables.len() as f64 - 1.0)
            } else {
                entries.next_value_seed(&mut *self)?
            };
            object.push((key, value));
        }
        Ok(Tree::Object(object))
    }
}
