//! Any file as rows of cells, whatever its format, encoding and separator.

mod document;
mod number;
mod text;
mod workbook;
pub(super) mod xml;

use std::cell::OnceCell;
use std::ops::Range;

pub(super) use document::{Content, Document, Part, Reading, unsupported};
pub use number::DecimalMark;
pub(super) use number::{Number, Numbers, shifted};
pub(super) use text::clean;

use super::limits::{CELLS, COLUMNS, ROWS, UNPACKED_BYTES};
use crate::error::{Error, Result};

/// The cells that hold something, in reading order.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    slots: Vec<Slot>,
    /// Each row's number in the file, and its first slot.
    rows: Vec<(u32, usize)>,
    width: usize,
    /// Whether commas part the cells, so that a decimal comma would split a number.
    pub comma_separated: bool,
    holding: Holding,
    /// Of records that commas part: each row's count of fields, empty ones included.
    fields: Vec<usize>,
    pointed_width: OnceCell<usize>,
}

/// What a file is read for.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Holding {
    /// A table of figures, in which a date has no place.
    #[default]
    Figures,
    /// The same, where a row's age may be a band or have words beside it.
    Rates,
    /// A list whose rows are handed back. A workbook's dates become `YYYY-MM-DD`, and its numbers keep their zeros.
    Records,
}

struct Slot {
    text: Range<u32>,
    column: u16,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    /// As somebody typed it.
    Text,
    /// A number in a machine's notation.
    Number,
    /// A fraction that a spreadsheet shows as a percentage.
    Percentage,
}

impl Grid {
    fn new(holding: Holding) -> Self {
        Self { holding, ..Self::default() }
    }

    /// Adds a cell after all the others.
    fn push(&mut self, row: u32, column: usize, text: &str, kind: Kind) -> Result<()> {
        let text = clean(text);
        if text.is_empty() {
            return Ok(());
        }
        COLUMNS.check(column.saturating_add(1))?;
        CELLS.check(self.slots.len() + 1)?;
        UNPACKED_BYTES.check(self.text.len() + text.len())?;
        let last = self.rows.last().zip(self.slots.last()).map(|(row, slot)| (row.0, usize::from(slot.column)));
        if last >= Some((row, column)) {
            return Err(damaged("its cells are out of order"));
        }
        if last.is_none_or(|(last_row, _)| last_row != row) {
            ROWS.check(self.rows.len() + 1)?;
            self.rows.push((row, self.slots.len()));
        }
        let start = self.text.len() as u32;
        self.text.push_str(&text);
        self.slots.push(Slot { text: start..self.text.len() as u32, column: column as u16, kind });
        self.width = self.width.max(column + 1);
        Ok(())
    }

    /// The count of rows that hold something.
    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn width(&self) -> usize {
        self.width
    }

    pub fn cell_count(&self) -> usize {
        self.slots.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let (number, start) = self.rows[index];
        let end = self.rows.get(index + 1).map_or(self.slots.len(), |next| next.1);
        Row { number, text: &self.text, slots: &self.slots[start..end] }
    }

    /// The rows of `indices` that exist.
    pub fn rows(&self, indices: Range<usize>) -> impl DoubleEndedIterator<Item = Row<'_>> + Clone {
        (indices.start..indices.end.min(self.len())).map(|index| self.row(index))
    }

    /// Refuses a row in which an unquoted decimal comma has made two cells of one number.
    pub fn check_unsplit(&self, row: Row<'_>, header_width: usize) -> Result<()> {
        if !self.comma_separated || header_width == 0 || row.width() <= header_width {
            return Ok(());
        }
        let digits = |cell: &Cell<'_>| cell.text.bytes().all(|byte| byte.is_ascii_digit());
        let could_be_halves = |(whole, fraction): &(Cell<'_>, Cell<'_>)| {
            let (is_long, is_padded) = (fraction.text.len() > 2, fraction.text.starts_with('0'));
            let is_evident = is_padded && fraction.text.len() > 1 || is_long && whole.text == "0";
            digits(whole)
                && digits(fraction)
                && (is_evident || (is_long || is_padded) && row.width() > self.pointed_width())
        };
        let halves = row.cells().zip(row.cells().skip(1)).find(could_be_halves);
        let advice =
            "has more cells than the header, as if a decimal comma had split a number; save it with semicolons";
        halves.map_or(Ok(()), |(whole, _)| Err(whole.place().refuse("split-number", format!("the row {advice}"))))
    }

    /// How many fields the row has if commas part the records, and 0 otherwise.
    pub fn fields_in(&self, row: Row<'_>) -> usize {
        let index = self.rows.partition_point(|&(number, _)| number < row.number);
        self.fields.get(index).copied().unwrap_or(0)
    }

    /// The usual width of the rows that have a decimal point, and so no decimal comma.
    fn pointed_width(&self) -> usize {
        *self.pointed_width.get_or_init(|| {
            let has_point = |row: &Row<'_>| row.cells().any(|cell| cell.text.contains('.') && cell.is_number());
            let mut widths: Vec<usize> = self.rows(0..self.len()).filter(has_point).map(Row::width).collect();
            widths.sort_unstable();
            if widths.len() > 1 { widths[(widths.len() - 1) / 2] } else { 0 }
        })
    }
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    /// As the user's editor counts: from 1, blank rows included.
    pub number: u32,
    text: &'a str,
    slots: &'a [Slot],
}

impl<'a> Row<'a> {
    fn view(self, slot: &Slot) -> Cell<'a> {
        let text = &self.text[slot.text.start as usize..slot.text.end as usize];
        Cell { text, kind: slot.kind, row: self.number, column: slot.column.into() }
    }

    pub fn cells(self) -> impl DoubleEndedIterator<Item = Cell<'a>> + ExactSizeIterator + Clone {
        self.slots.iter().map(move |slot| self.view(slot))
    }

    pub fn cell(self, column: usize) -> Option<Cell<'a>> {
        let index = self.slots.binary_search_by_key(&column, |slot| slot.column.into()).ok()?;
        Some(self.view(&self.slots[index]))
    }

    /// A merged cell keeps its text in its first column, and reaches up to the next cell.
    pub fn over(self, column: usize) -> Option<Cell<'a>> {
        let before = self.slots.partition_point(|slot| usize::from(slot.column) <= column);
        Some(self.view(&self.slots[before.checked_sub(1)?]))
    }

    pub fn width(self) -> usize {
        self.slots.last().map_or(0, |slot| usize::from(slot.column) + 1)
    }

    pub fn has_number(self) -> bool {
        self.cells().any(Cell::is_number)
    }

    pub fn place(self, column: usize) -> Place {
        Place { row: self.number, column: Some(column) }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Cell<'a> {
    pub text: &'a str,
    pub kind: Kind,
    pub row: u32,
    pub column: usize,
}

impl Cell<'_> {
    pub fn place(self) -> Place {
        Place { row: self.row, column: Some(self.column) }
    }

    /// Whether it is one of the usual ways to write "no value".
    pub fn is_blank(self) -> bool {
        ["-", "--", ".", "..", "na", "n/a", "null"].iter().any(|mark| self.text.eq_ignore_ascii_case(mark))
    }

    /// Short enough for a message, and without a spreadsheet's seventeen digits.
    pub fn shown(self) -> String {
        match self.text.parse::<f64>() {
            Ok(number) if self.kind != Kind::Text && number.abs() < 1e15 => {
                format!("{number:.8}").trim_end_matches('0').trim_end_matches('.').into()
            }
            _ => excerpt(self.text),
        }
    }
}

/// Where in a file something stands.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Place {
    pub row: u32,
    pub column: Option<usize>,
}

impl Place {
    pub fn not_a_number(self, cell: Cell<'_>) -> Error {
        self.refuse("not-a-number", format!("got \"{}\", but it must be a number", cell.shown()))
    }

    pub fn refuse(self, code: &'static str, message: impl AsRef<str>) -> Error {
        let column = self.column.map_or(String::new(), |column| format!(", column {}", letters(column)));
        let refusal = Error::new(code, "file", format!("row {}{column}: {}", self.row, message.as_ref()));
        self.column.into_iter().fold(refusal.with("row", self.row.into()), |it, at| it.with("column", at as f64))
    }
}

/// A column's name in a spreadsheet: A for 0, AA for 26.
pub(super) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// A column as a note names it.
pub(super) fn column_name(column: usize, header: &str) -> String {
    if header.is_empty() { letters(column) } else { format!("{} “{}”", letters(column), excerpt(header)) }
}

pub(super) fn same_columns(first: usize, second: usize) -> Error {
    let names = format!("columns {} and {}", letters(first), letters(second));
    let message = format!("{names} seem to hold the same thing; say what each is, and whose, in options.columns");
    Error::new("ambiguous-columns", "file", message).with("column", second as f64).with("other", first as f64)
}

pub(super) fn excerpt(text: &str) -> String {
    text.char_indices().nth(60).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]))
}

pub(super) fn damaged(cause: &str) -> Error {
    Error::new("damaged-file", "file", format!("the file is damaged or cut short: {cause}; save it again"))
}
