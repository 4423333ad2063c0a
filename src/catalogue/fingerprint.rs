//! A short hash of all in a catalogue that can move a figure.
//!
//! It is made from the file as written and not from what a release makes of it, so links stay verified in later ones.
//! Spacing, the order of keys and the spelling of numbers do not matter.

use super::reader::Content;
use crate::basis::digest::Digest;
use crate::input::Tree;

const WORDS_ONLY: [&str; 8] = ["name", "insurer", "sample", "brand", "hiddenScreens", "need", "summary", "sections"];

impl Content {
    pub(super) fn fingerprint(&self) -> String {
        let mut digest = Digest::default();
        self.feed("", &self.tree, &mut digest);
        digest.fingerprint()
    }

    /// `key` is the nearest one above the `value`.
    fn feed(&self, key: &str, value: &Tree, digest: &mut Digest) {
        match value {
            Tree::Null => digest.tag(0),
            Tree::Flag(flag) => digest.tag(1 + u8::from(*flag)),
            Tree::Number(table) if key == "rows" => self.tables[*table as usize].digest(digest),
            Tree::Number(number) => digest.kind(3, &[*number]),
            Tree::Text(text) => {
                digest.tag(4);
                digest.bytes(text.as_bytes());
            }
            Tree::List(items) => {
                digest.kind(5, &[items.len() as f64]);
                items.iter().for_each(|item| self.feed(key, item, digest));
            }
            Tree::Object(entries) => {
                // A request picks a class by its name.
                let counts = |name: &str| key == "classes" || !WORDS_ONLY.contains(&name);
                let mut entries: Vec<_> =
                    entries.iter().filter(|(name, value)| counts(name) && !matches!(value, Tree::Null)).collect();
                entries.sort_by_key(|(name, _)| name);
                digest.kind(6, &[entries.len() as f64]);
                for (name, value) in entries {
                    digest.bytes(name.as_bytes());
                    self.feed(name, value, digest);
                }
            }
        }
    }
}
