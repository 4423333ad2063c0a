//! Workbooks. calamine reads xls and ods, after a survey of ours has held them to the limits and found their
//! percentages, neither of which it does. xlsx has a reader of its own, as calamine keeps every style that a file lists.

mod archive;
mod ods;
mod xls;
mod xlsx;

use std::collections::BTreeSet;
use std::io::{Read, Seek};

use calamine::{Data, Range, Reader, SheetType, SheetVisible};

use self::archive::Archive;
use self::xlsx::Xlsx;
use super::{Grid, Kind, damaged};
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
pub(super) fn open(bytes: &[u8]) -> Result<Option<Box<dyn Workbook + '_>>> {
    if bytes.starts_with(COMPOUND_FILE) {
        return Ok(Some(Box::new(xls::open(bytes)?)));
    }
    if !bytes.starts_with(ZIP) {
        return Ok(None);
    }
    let archive = Archive::open(bytes)?;
    Ok(Some(if ods::is_ods(&archive) { Box::new(ods::open(archive, bytes)?) } else { Box::new(Xlsx::open(archive)?) }))
}

/// The row and column, both from 0, of each cell of a sheet that is shown as a percentage.
type Percentages = BTreeSet<(u32, u32)>;

/// A workbook that calamine has read whole.
struct Loaded(Vec<(String, Range<Data>, Percentages)>);

impl Loaded {
    /// `percentages` has an entry for each sheet, in the file's order.
    fn new<Source: Read + Seek>(mut book: impl Reader<Source>, percentages: Vec<Percentages>) -> Result<Self> {
        let mut sheets: Vec<_> = book.sheets_metadata().iter().cloned().zip(percentages).collect();
        sheets.retain(|(sheet, _)| sheet.typ == SheetType::WorkSheet);
        sheets.sort_by_key(|(sheet, _)| sheet.visible != SheetVisible::Visible);
        let names: BTreeSet<_> = sheets.iter().map(|(sheet, _)| &sheet.name).collect();
        if names.is_empty() || names.len() < sheets.len() {
            return Err(damaged("it has no sheet, or two of one name"));
        }
        let load = |(sheet, percentages): (calamine::Sheet, _)| {
            let cells = book.worksheet_range(&sheet.name).map_err(|_| damaged("a sheet is missing"))?;
            Ok((sheet.name.chars().take(LONGEST_SHEET_NAME).collect(), cells, percentages))
        };
        sheets.into_iter().map(load).collect::<Result<_>>().map(Self)
    }
}

impl Workbook for Loaded {
    fn sheet_names(&self) -> Vec<String> {
        self.0.iter().map(|(name, ..)| name.clone()).collect()
    }

    fn sheet(&mut self, index: usize) -> Result<Grid> {
        let (_, cells, percentages) = &self.0[index];
        let (top, left) = cells.start().unwrap_or_default();
        let mut grid = Grid::default();
        for (down, across, value) in cells.used_cells() {
            let (row, column) = (top + down as u32, left + across as u32);
            let numeric = if percentages.contains(&(row, column)) { Kind::Percentage } else { Kind::Number };
            let (text, kind) = match value {
                Data::Int(number) => (number.to_string(), numeric),
                Data::Float(number) => (format!("{number:?}").trim_end_matches(".0").into(), numeric),
                // A date's serial number must not pass for a figure.
                Data::DateTime(_) => ("(date)".into(), Kind::Text),
                other => (other.to_string(), Kind::Text),
            };
            grid.push(row + 1, column as usize, &text, kind)?;
        }
        Ok(grid)
    }
}

/// Whether a spreadsheet shows a positive number in this format as a percentage.
fn scales_by_100(format: &str) -> bool {
    let mut characters = format.chars();
    while let Some(character) = characters.next() {
        match character {
            '%' => return true,
            ';' => break,
            // What follows is decoration: itself, a space of its width, or a fill.
            '\\' | '_' | '*' => _ = characters.next(),
            '"' => _ = characters.find(|&it| it == '"'),
            '[' => _ = characters.find(|&it| it == ']'),
            _ => {}
        }
    }
    false
}

/// The numbers of the formats that are percentages.
struct PercentFormats(BTreeSet<u16>);

impl PercentFormats {
    fn built_in() -> Self {
        Self([9, 10].into())
    }

    fn define(&mut self, number: u16, format: &str) {
        if scales_by_100(format) {
            self.0.insert(number);
        } else {
            self.0.remove(&number);
        }
    }

    fn has(&self, number: u16) -> bool {
        self.0.contains(&number)
    }
}
