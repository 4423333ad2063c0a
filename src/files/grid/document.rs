//! Tells formats apart by their bytes, since names mislead, and picks a sheet.

use super::xlsx::Xlsx;
use super::{Grid, excerpt, text};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::limits::FILE_BYTES;

pub(in crate::files) struct Document<'a> {
    pub content: Content<'a>,
    notes: Vec<FileNote>,
}

pub(in crate::files) enum Content<'a> {
    Delimited(Grid),
    Xml(String),
    Workbook(Box<Xlsx<'a>>),
}

/// What reading one sheet came to.
pub(in crate::files) struct Reading<T> {
    pub sheets: Vec<String>,
    pub sheet: Option<String>,
    pub notes: Vec<FileNote>,
    pub found: T,
}

/// The first bytes of xls, of a workbook with a password, and of PDF, PNG, JPEG and gzip.
const OTHER_FORMATS: [&[u8]; 5] = [b"\xD0\xCF\x11\xE0", b"%PDF", b"\x89PNG", b"\xFF\xD8\xFF", b"\x1F\x8B"];

pub(in crate::files) fn unsupported() -> Error {
    let allowed = "it must be CSV, TSV, XTbML or xlsx with no password; save it as one of those";
    Error::new("unsupported-format", "file", format!("this kind of file cannot be read: {allowed}"))
}

impl<'a> Document<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        FILE_BYTES.check(bytes.len())?;
        if bytes.starts_with(b"PK\x03\x04") {
            return Ok(Self { content: Content::Workbook(Box::new(Xlsx::open(bytes)?)), notes: Vec::new() });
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
        let content = if is_xml { Content::Xml(text) } else { Content::Delimited(text::split(&text)?) };
        Ok(Self { content, notes: notes.into_iter().collect() })
    }

    /// Reads the sheet named `wanted`, or else the first in which `look` finds something, or else the first.
    pub fn read<T>(
        self,
        wanted: Option<&str>,
        look: impl Fn(&Grid) -> bool,
        read: impl FnOnce(&Grid, &str) -> Result<T>,
    ) -> Result<Reading<T>> {
        let mut workbook = match self.content {
            Content::Workbook(workbook) => workbook,
            Content::Delimited(ref grid) => return self.reading(Vec::new(), wanted, 0, |_| read(grid, "")),
            Content::Xml(_) => return Err(unsupported()),
        };
        let sheets = workbook.sheet_names();
        let mut found = None;
        for index in (0..sheets.len()).filter(|_| wanted.is_none()) {
            let grid = workbook.sheet(index)?;
            if look(&grid) {
                found = Some((index, grid));
                break;
            }
        }
        let first = found.as_ref().map_or(0, |(index, _)| *index);
        pick(self.notes, sheets.clone(), wanted, first, |index| match found {
            Some((_, grid)) => read(&grid, &sheets[index]),
            None => read(&workbook.sheet(index)?, &sheets[index]),
        })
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

fn pick<T>(
    mut notes: Vec<FileNote>,
    sheets: Vec<String>,
    wanted: Option<&str>,
    usual: usize,
    read: impl FnOnce(usize) -> Result<T>,
) -> Result<Reading<T>> {
    let index = match wanted {
        None => usual,
        Some(name) => sheets.iter().position(|sheet| sheet == name).ok_or_else(|| {
            let allowed = if sheets.is_empty() { "left out".into() } else { format!("one of: {}", sheets.join(", ")) };
            Error::new("unknown-value", "options.sheet", format!("got \"{}\", but it must be {allowed}", excerpt(name)))
        })?,
    };
    let sheet = sheets.get(index).cloned();
    if let Some(name) = sheet.as_ref().filter(|_| sheets.len() > 1) {
        let lead = format!("Of the file's {} sheets, this one was read", sheets.len());
        notes.push(FileNote::about("sheet", &lead, name).with("count", sheets.len() as f64));
    }
    Ok(Reading { found: read(index)?, sheets, sheet, notes })
}
