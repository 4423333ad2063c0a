//! A look at a file's columns, for someone who must say what they hold.

use serde::Serialize;

use super::grid::{Grid, Reading, letters};
use crate::error::{Error, Result};

const SAMPLES: usize = 4;

/// A file's sheets, and the columns of one of them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct FilePreview<Mapping> {
    /// Empty where the format has no sheets.
    pub sheets: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// Empty where the format fixes what each value means.
    pub columns: Vec<ColumnPreview>,
    /// What the headers say for certain: a start for `options.columns`.
    pub mapping: Vec<Mapping>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct ColumnPreview {
    /// Counted from 0.
    pub column: usize,
    /// As in a spreadsheet: A, B, …
    pub letter: String,
    pub header: String,
    /// Its first few different values.
    pub samples: Vec<String>,
}

/// Every column with something in it from row index `first_data` on.
pub(super) fn columns(grid: &Grid, first_data: usize, header: impl Fn(usize) -> String) -> Vec<ColumnPreview> {
    let mut samples: Vec<Vec<String>> = vec![Vec::new(); grid.width()];
    for cell in grid.rows(first_data..grid.len()).flat_map(|row| row.cells()) {
        let seen = &mut samples[cell.column];
        if seen.len() < SAMPLES {
            let shown = cell.shown();
            if !seen.contains(&shown) {
                seen.push(shown);
            }
        }
    }
    let filled = samples.into_iter().enumerate().filter(|(_, samples)| !samples.is_empty());
    filled
        .map(|(column, samples)| ColumnPreview { column, letter: letters(column), header: header(column), samples })
        .collect()
}

/// For a sheet in which no table was found.
pub(super) fn under_first_row(grid: &Grid) -> Vec<ColumnPreview> {
    let header = grid.rows(0..1).next().filter(|row| !row.has_number());
    let text = |column| header.and_then(|row| row.cell(column)).map(|cell| cell.shown()).unwrap_or_default();
    columns(grid, header.iter().count(), text)
}

impl<Mapping> FilePreview<Mapping> {
    pub(super) fn new(reading: Reading<(Vec<ColumnPreview>, Vec<Mapping>)>) -> Self {
        let Reading { sheets, sheet, found: (columns, mapping), .. } = reading;
        Self { sheets, sheet, columns, mapping }
    }
}

/// Refuses a caller's columns unless the sheet has each, and each comes once.
pub(super) fn check_mapping(grid: &Grid, columns: impl Iterator<Item = usize>) -> Result<()> {
    let mut is_taken = vec![false; grid.width()];
    for (index, column) in columns.enumerate() {
        let field = format!("options.columns[{index}].column");
        crate::error::within(&field, column as f64, 0.0, grid.width() as f64 - 1.0)?;
        if std::mem::replace(&mut is_taken[column], true) {
            return Err(Error::new("conflict", &field, format!("got column {column} twice, but it must come once")));
        }
    }
    Ok(())
}
