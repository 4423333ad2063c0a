//! Workbooks. calamine reads xls and ods, after a survey of ours has held them to the limits and found their
//! formats, neither of which it does. xlsx has a reader of its own, as calamine keeps every style that a file lists.

mod archive;
mod formats;
mod ods;
mod xls;
mod xlsx;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Read, Seek};

use calamine::{Data, Range, Reader, SheetType, SheetVisible};

use self::archive::Archive;
use self::formats::{Formats, Shown};
use self::xlsx::Xlsx;
use super::{Grid, Holding, Kind, damaged};
use crate::error::Result;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";
const LONGEST_SHEET_NAME: usize = 100;

pub(in crate::files) trait Workbook {
    /// At least one, with hidden sheets last.
    fn sheet_names(&self) -> Vec<String>;
    fn sheet(&mut self, index: usize) -> Result<Grid>;
}

/// `None` where the bytes are no workbook's.
pub(super) fn open(bytes: &[u8], holding: Holding) -> Result<Option<Box<dyn Workbook + '_>>> {
    if bytes.starts_with(COMPOUND_FILE) {
        return Ok(Some(Box::new(xls::open(bytes, holding)?)));
    }
    if !bytes.starts_with(ZIP) {
        return Ok(None);
    }
    let archive = Archive::open(bytes)?;
    Ok(Some(match ods::is_ods(&archive) {
        true => Box::new(ods::open(archive, bytes, holding)?),
        false => Box::new(Xlsx::open(archive, holding)?),
    }))
}

/// How a sheet shows its numbers where that is not plainly, by row and column from 0.
type ShownCells = BTreeMap<(u32, u32), Shown>;

/// A workbook that calamine has read whole.
struct Loaded {
    sheets: Vec<(String, Range<Data>, ShownCells)>,
    holding: Holding,
}

impl Loaded {
    /// `shown` has an entry for each sheet, in the file's order.
    fn new<Source: Read + Seek>(
        mut book: impl Reader<Source>,
        shown: Vec<ShownCells>,
        holding: Holding,
    ) -> Result<Self> {
        let mut sheets: Vec<_> = book.sheets_metadata().iter().cloned().zip(shown).collect();
        sheets.retain(|(sheet, _)| sheet.typ == SheetType::WorkSheet);
        sheets.sort_by_key(|(sheet, _)| sheet.visible != SheetVisible::Visible);
        let names: BTreeSet<_> = sheets.iter().map(|(sheet, _)| &sheet.name).collect();
        if names.is_empty() || names.len() < sheets.len() {
            return Err(damaged("it has no sheet, or two of one name"));
        }
        let load = |(sheet, shown): (calamine::Sheet, _)| {
            let cells = book.worksheet_range(&sheet.name).map_err(|_| damaged("a sheet is missing"))?;
            Ok((sheet.name.chars().take(LONGEST_SHEET_NAME).collect(), cells, shown))
        };
        Ok(Self { sheets: sheets.into_iter().map(load).collect::<Result<_>>()?, holding })
    }
}

impl Workbook for Loaded {
    fn sheet_names(&self) -> Vec<String> {
        self.sheets.iter().map(|(name, ..)| name.clone()).collect()
    }

    fn sheet(&mut self, index: usize) -> Result<Grid> {
        let (_, cells, shown) = &self.sheets[index];
        let (top, left) = cells.start().unwrap_or_default();
        let mut grid = Grid::new(self.holding);
        for (down, across, value) in cells.used_cells() {
            let (row, column) = (top + down as u32, left + across as u32);
            let number = |text: &str| {
                let (text, kind) = shown.get(&(row, column)).copied().unwrap_or_default().cell(text, self.holding);
                (text.into_owned(), kind)
            };
            let (text, kind) = match value {
                Data::Int(whole) => number(&whole.to_string()),
                Data::Float(float) => number(format!("{float:?}").trim_end_matches(".0")),
                Data::DateTime(date) if self.holding == Holding::Records => (formats::date(date), Kind::Text),
                // A date's serial number must not pass for a figure.
                Data::DateTime(_) => ("(date)".into(), Kind::Text),
                other => (other.to_string(), Kind::Text),
            };
            grid.push(row + 1, column as usize, &text, kind)?;
        }
        Ok(grid)
    }
}
