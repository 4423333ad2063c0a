//! How much of anything a file may hold.

use crate::error::{Error, Result};

/// A size past which a file is refused.
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub max: usize,
    field: &'static str,
    unit: &'static str,
}

pub(crate) const FILE_BYTES: Limit = Limit { max: 25_000_000, field: "file.bytes", unit: "bytes" };
pub(super) const UNPACKED_BYTES: Limit = Limit { max: 100_000_000, field: "file.unpacked", unit: "unpacked bytes" };
pub(super) const ROWS: Limit = Limit { max: 250_000, field: "file.rows", unit: "rows" };
pub(super) const COLUMNS: Limit = Limit { max: 500, field: "file.columns", unit: "columns" };
pub(super) const CELLS: Limit = Limit { max: 4_000_000, field: "file.cells", unit: "cells" };
pub(super) const NESTING: Limit = Limit { max: 32, field: "file.nesting", unit: "levels of nesting" };
pub(super) const SHEETS: Limit = Limit { max: 200, field: "file.sheets", unit: "sheets or tables" };
/// A mortality table is small, and each of its cells may be a heading.
pub(super) const TABLE_CELLS: Limit = Limit { max: 500_000, ..CELLS };

impl Limit {
    pub fn check(self, size: usize) -> Result<()> {
        if size > self.max {
            return Err(Error::too_large(self.field, size as f64, self.max as f64, self.unit));
        }
        Ok(())
    }
}
