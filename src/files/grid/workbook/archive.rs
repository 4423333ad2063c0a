//! The parts of a zipped workbook. No size that the file states is trusted with memory.

use std::collections::BTreeSet;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::error::Result;
use crate::files::grid::{damaged, text};
use crate::files::limits::UNPACKED_BYTES;

pub(super) struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    /// The parts that count toward `unpacked` already.
    counted: BTreeSet<usize>,
    unpacked: usize,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged("it cannot be unpacked"))?;
        Ok(Self { zip, counted: BTreeSet::new(), unpacked: 0 })
    }

    /// Spreadsheets find a part whatever its case, and whichever way its slashes lean.
    pub fn find(&self, path: &str) -> Option<usize> {
        let is_same = |name: &str| name.replace('\\', "/").eq_ignore_ascii_case(path);
        let is_part =
            |&index: &usize| self.zip.name_for_index(index).is_some_and(|name| name.is_ok_and(|it| is_same(&it)));
        self.zip.index_for_name(path).or_else(|| (0..self.zip.len()).find(is_part))
    }

    pub fn part(&mut self, path: &str) -> Result<Option<String>> {
        let Some(index) = self.find(path) else { return Ok(None) };
        let part = self.zip.by_index(index).map_err(|_| damaged("a part of it cannot be unpacked"))?;
        let stated = usize::try_from(part.size()).unwrap_or(usize::MAX);
        if self.counted.insert(index) {
            self.unpacked = self.unpacked.saturating_add(stated);
        }
        UNPACKED_BYTES.check(self.unpacked)?;
        let mut bytes = Vec::new();
        match part.take(stated as u64 + 1).read_to_end(&mut bytes) {
            Ok(length) if length <= stated => {}
            _ => return Err(damaged("a part of it cannot be unpacked")),
        }
        Ok(Some(String::from_utf8(bytes).unwrap_or_else(|other| text::decode(other.as_bytes()).0)))
    }
}
