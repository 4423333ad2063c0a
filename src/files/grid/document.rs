//! Tells formats apart by their bytes, since names mislead, and picks a sheet.

use super::workbook::{self, Workbook};
use super::{Grid, Holding, excerpt, text};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::limits::{FILE_BYTES, SHEETS};

pub(in crate::files) struct Document<'a> {
    pub content: Content<'a>,
    notes: Vec<FileNote>,
}

pub(in crate::files) enum Content<'a> {
    Delimited(Grid),
    Xml(String),
    Workbook(Box<dyn Workbook + 'a>),
}

/// What reading one sheet came to.
pub(in crate::files) struct Reading<T> {
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    pub notes: Vec<FileNote>,
    pub found: T,
}

/// The sheet that is being read, and which of the tables in it, if it has several.
#[derive(Clone, Copy)]
pub(in crate::files) struct Part<'a> {
    /// Empty where there is nothing to choose from.
    pub name: &'a str,
    pub table: Option<usize>,
}

/// The first bytes of PDF, PNG, JPEG and gzip.
const OTHER_FORMATS: [&[u8]; 4] = [b"%PDF", b"\x89PNG", b"\xFF\xD8\xFF", b"\x1F\x8B"];

pub(in crate::files) fn unsupported() -> Error {
    let allowed = "it must be CSV, TSV, XTbML, or xlsx, xls or ods with no password; save it as one of those";
    Error::new("unsupported-format", "file", format!("this kind of file cannot be read: {allowed}"))
}

impl<'a> Document<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        Self::open_for(bytes, Holding::Figures)
    }

    pub fn open_for(bytes: &'a [u8], holding: Holding) -> Result<Self> {
        FILE_BYTES.check(bytes.len())?;
        if let Some(workbook) = workbook::open(bytes, holding)? {
            return Ok(Self { content: Content::Workbook(workbook), notes: Vec::new() });
        }
        if OTHER_FORMATS.iter().any(|start| bytes.starts_with(start)) {
            return Err(unsupported());
        }
        let (text, guessed) = text::decode(bytes);
        let notes = guessed.map(|name| FileNote::about("encoding", "The text is not UTF-8 and was read as", name));
        let start = text.trim_start();
        if start.is_empty() {
            return Err(Error::new("empty-file", "file", "the file is empty"));
        }
        let is_xml = start.starts_with('<') && start.trim_end().ends_with('>') || start.starts_with("<?xml");
        let content = if is_xml { Content::Xml(text) } else { Content::Delimited(text::split(&text, holding)?) };
        Ok(Self { content, notes: notes.into_iter().collect() })
    }

    /// Reads the sheet named `wanted`, or else the first in which `look` finds something, or else the first.
    ///
    /// Where `tables` names several in that sheet, they take its place among the choices.
    pub fn read<T>(
        self,
        wanted: Option<&str>,
        look: impl Fn(&Grid) -> bool,
        tables: impl FnOnce(&Grid) -> Vec<String>,
        read: impl FnOnce(&Grid, Part<'_>) -> Result<T>,
    ) -> Result<Reading<T>> {
        let (mut sheets, index, grid) = match self.content {
            Content::Workbook(mut workbook) => {
                let (index, grid) = find_sheet(&mut *workbook, wanted, look)?;
                (workbook.sheet_names(), index, grid)
            }
            Content::Delimited(grid) => (Vec::new(), 0, grid),
            Content::Xml(_) => return Err(unsupported()),
        };
        let (tables, sheet) = (tables(&grid), sheets.get(index).cloned());
        SHEETS.check(tables.len())?;
        let is_split = !tables.is_empty();
        if is_split {
            let full_name = |table| sheet.as_ref().map(|sheet| format!("{sheet}: {table}")).unwrap_or(table);
            sheets.splice(index..index + sheet.iter().len(), tables.into_iter().map(full_name));
        }
        let wanted = wanted.filter(|&name| Some(name) != sheet.as_deref());
        let mut reading = pick(self.notes, sheets.clone(), wanted, index, |chosen| {
            let name = sheets.get(chosen).map_or("", String::as_str);
            read(&grid, Part { name, table: chosen.checked_sub(index).filter(|_| is_split) })
        })?;
        // Unlike a workbook's sheets, such tables are easy to overlook.
        reading.notes.iter_mut().filter(|note| note.code == "sheet").for_each(|note| note.warning = is_split);
        Ok(reading)
    }

    /// Gives `read` every sheet with its name, which is empty where the format has none. Returns the file's notes.
    pub fn each_sheet(self, mut read: impl FnMut(&str, &Grid) -> Result<()>) -> Result<Vec<FileNote>> {
        match self.content {
            Content::Workbook(mut workbook) => {
                for (index, name) in workbook.sheet_names().iter().enumerate() {
                    read(name, &workbook.sheet(index)?)?;
                }
            }
            Content::Delimited(grid) => read("", &grid)?,
            Content::Xml(_) => return Err(unsupported()),
        }
        Ok(self.notes)
    }

    /// Reads part `wanted` of `sheets`, or else part `usual`.
    pub fn reading<T>(
        &self,
        sheets: Vec<String>,
        wanted: Option<&str>,
        usual: usize,
        read: impl FnOnce(usize) -> Result<T>,
    ) -> Result<Reading<T>> {
        pick(self.notes.clone(), sheets, wanted, usual, read)
    }
}

fn find_sheet(
    workbook: &mut dyn Workbook,
    wanted: Option<&str>,
    look: impl Fn(&Grid) -> bool,
) -> Result<(usize, Grid)> {
    let sheets = workbook.sheet_names();
    let Some(name) = wanted else {
        for index in 0..sheets.len() {
            let grid = workbook.sheet(index)?;
            if look(&grid) || sheets.len() == 1 {
                return Ok((index, grid));
            }
        }
        return Ok((0, workbook.sheet(0)?));
    };
    let holds_it = |sheet: &String| name.strip_prefix(sheet).is_some_and(|table| table.starts_with(": "));
    let index = sheets.iter().position(|sheet| sheet == name).or_else(|| sheets.iter().position(holds_it));
    let index = index.ok_or_else(|| unknown_sheet(name, &sheets))?;
    Ok((index, workbook.sheet(index)?))
}

fn unknown_sheet(name: &str, sheets: &[String]) -> Error {
    let allowed = if sheets.is_empty() { "left out".into() } else { format!("one of: {}", sheets.join(", ")) };
    Error::new("unknown-value", "options.sheet", format!("got \"{}\", but it must be {allowed}", excerpt(name)))
}

fn pick<T>(
    mut notes: Vec<FileNote>,
    sheets: Vec<String>,
    wanted: Option<&str>,
    usual: usize,
    read: impl FnOnce(usize) -> Result<T>,
) -> Result<Reading<T>> {
    let index = match wanted {
        None => usual,
        Some(name) => sheets.iter().position(|sheet| sheet == name).ok_or_else(|| unknown_sheet(name, &sheets))?,
    };
    let sheet = sheets.get(index).cloned();
    if let Some(name) = sheet.as_ref().filter(|_| sheets.len() > 1) {
        let lead = format!("Of the file's {} sheets or tables, this one was read", sheets.len());
        notes.push(FileNote::about("sheet", &lead, name).with("count", sheets.len() as f64));
    }
    Ok(Reading { found: read(index)?, sheets, sheet, notes })
}
