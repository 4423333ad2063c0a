//! OpenDocument workbooks. calamine writes out every repeated row and cell, so their size is added up first.

use std::io::Cursor;

use calamine::{Ods, Reader};

use super::archive::Archive;
use super::{Loaded, Shown, ShownCells};
use crate::error::Result;
use crate::files::grid::xml::{Node, Tag, walk};
use crate::files::grid::{Holding, damaged, unsupported};
use crate::files::limits::{CELLS, SHEETS, UNPACKED_BYTES};

pub(super) fn is_ods(archive: &Archive<'_>) -> bool {
    archive.find("mimetype").is_some() && archive.find("xl/workbook.xml").is_none()
}

pub(super) fn open(mut archive: Archive<'_>, bytes: &[u8], holding: Holding) -> Result<Loaded> {
    let mut part = |path| archive.part(path).map(Option::unwrap_or_default);
    if !part("mimetype")?.contains("spreadsheet") || part("META-INF/manifest.xml")?.contains("encryption-data") {
        return Err(unsupported());
    }
    // calamine unpacks this part too.
    part("meta.xml")?;
    let mut survey = Survey::default();
    walk(&part("content.xml")?, |node| survey.visit(node))?;
    let book = Ods::new(Cursor::new(bytes)).map_err(|_| damaged("its sheets cannot be read"))?;
    Loaded::new(book, survey.shown, holding)
}

/// What the sheets come to once they are written out.
#[derive(Default)]
struct Survey {
    shown: Vec<ShownCells>,
    /// Of the sheets before this one: the rectangles that hold their values.
    earlier_area: usize,
    /// Each row once, up to its last cell, even an empty one.
    listed_cells: usize,
    text_bytes: usize,
    open_tables: usize,
    row: Run,
    column: Run,
    /// Of this sheet's values.
    height: usize,
    width: usize,
    is_in_value: bool,
    is_in_number: bool,
}

/// A row or cell, and its repeats.
#[derive(Clone, Copy, Default)]
struct Run {
    start: usize,
    end: usize,
}

impl Run {
    fn next(self, tag: &Tag<'_>, attribute: &str) -> Result<Self> {
        Ok(Self { start: self.end, end: self.end.saturating_add(count(tag, attribute)?) })
    }

    fn len(self) -> usize {
        self.end - self.start
    }
}

fn count(tag: &Tag<'_>, attribute: &str) -> Result<usize> {
    let count = tag.attribute(attribute).map_or(Some(1), |text| text.parse().ok());
    count.filter(|&count| count > 0).ok_or_else(|| damaged("a count of repeats is wrong"))
}

impl Survey {
    fn visit(&mut self, node: Node<'_>) -> Result<()> {
        match node {
            Node::Open("table", _) => {
                self.open_tables += 1;
                if self.open_tables > 1 {
                    return Err(damaged("a table lies within a sheet"));
                }
                self.earlier_area += self.height * self.width;
                (self.row, self.height, self.width) = Default::default();
                self.shown.push(ShownCells::new());
                SHEETS.check(self.shown.len())?;
            }
            Node::Close("table", _) => self.open_tables -= 1,
            Node::Open("table-row", tag) => {
                (self.row, self.column) = (self.row.next(&tag, "number-rows-repeated")?, Run::default());
            }
            Node::Open("table-cell" | "covered-table-cell", tag) => self.cell(&tag)?,
            Node::Close("table-cell" | "covered-table-cell", text) => {
                self.add_text(text.len())?;
                (self.is_in_value, self.is_in_number) = (false, false);
            }
            Node::Close("p", text) if self.is_in_number => {
                self.add_text(text.len())?;
                if text.len() > 1 && text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit()) {
                    self.show(Shown::padded(text.len()));
                }
            }
            Node::Open("s", tag) => self.add_text(count(&tag, "c")?.saturating_add(tag.text_before.len()))?,
            Node::Open(_, tag) => self.add_text(tag.text_before.len() + 1)?,
            Node::Close(_, text) => self.add_text(text.len())?,
        }
        Ok(())
    }

    fn cell(&mut self, tag: &Tag<'_>) -> Result<()> {
        self.listed_cells = self.listed_cells.saturating_add(self.column.len());
        CELLS.check(self.listed_cells)?;
        self.column = self.column.next(tag, "number-columns-repeated")?;
        let holders = ["value-type", "value", "string-value", "date-value", "time-value", "boolean-value", "formula"];
        self.is_in_number = false;
        self.is_in_value = holders.iter().any(|name| tag.attribute(name).is_some());
        if !self.is_in_value {
            return Ok(());
        }
        (self.height, self.width) = (self.row.end, self.width.max(self.column.end));
        CELLS.check(self.earlier_area.saturating_add(self.height.saturating_mul(self.width)))?;
        let texts = ["string-value", "date-value", "time-value", "formula"].map(|name| tag.attribute(name));
        self.add_text(texts.iter().flatten().map(String::len).sum())?;
        match tag.attribute("value-type").as_deref() {
            Some("percentage") => self.show(Shown::Percentage),
            Some("float") => self.is_in_number = true,
            _ => {}
        }
        Ok(())
    }

    /// For the cell that is open, and its repeats.
    fn show(&mut self, how: Shown) {
        let Some(sheet) = self.shown.last_mut() else { return };
        for row in self.row.start..self.row.end {
            sheet.extend((self.column.start..self.column.end).map(|column| ((row as u32, column as u32), how)));
        }
        self.is_in_number = false;
    }

    fn add_text(&mut self, bytes: usize) -> Result<()> {
        let copies = if self.is_in_value { self.row.len().saturating_mul(self.column.len()) } else { 0 };
        self.text_bytes = self.text_bytes.saturating_add(bytes.saturating_mul(copies));
        UNPACKED_BYTES.check(self.text_bytes)
    }
}
