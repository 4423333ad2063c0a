//! Excel's old workbooks: a compound file around a stream of records, named here as in Microsoft's [MS-XLS].
//!
//! calamine also decodes formulas, names and merged cells, on which a damaged file can make it panic or take any
//! amount of memory. So it is handed a copy in which only the records that bear on values are left.

use std::io::{Cursor, Read, Seek, Write};

use calamine::{Xls, XlsError, XlsOptions};
use cfb::CompoundFile;

use super::{Formats, Loaded, Shown, ShownCells};
use crate::error::{Error, Result};
use crate::files::grid::{Holding, damaged, unsupported};
use crate::files::limits::{CELLS, SHEETS, UNPACKED_BYTES};

const BOF: u16 = 0x809;
const EOF: u16 = 0x0A;
const FILE_PASS: u16 = 0x2F;
const DATE_1904: u16 = 0x22;
const CODE_PAGE: u16 = 0x42;
const CONTINUE: u16 = 0x3C;
const BOUND_SHEET: u16 = 0x85;
const FORMAT: u16 = 0x41E;
const XF: u16 = 0xE0;
const SST: u16 = 0xFC;
const LABEL_SST: u16 = 0xFD;
const LABEL: u16 = 0x204;
const RICH_STRING: u16 = 0xD6;
const STRING: u16 = 0x207;
const BOOL_ERR: u16 = 0x205;
const NUMBER: u16 = 0x203;
const RK: u16 = 0x27E;
const MUL_RK: u16 = 0xBD;
const FORMULA: u16 = 0x06;

/// A record's kind and length.
const HEADER: usize = 4;
/// Where in a formula's record the length of its expression stands, after its saved value.
const EXPRESSION: usize = 20;

fn unreadable() -> Error {
    damaged("its sheets cannot be read")
}

pub(super) fn open(bytes: &[u8], holding: Holding) -> Result<Loaded> {
    let mut file = CompoundFile::open(Cursor::new(bytes.to_vec())).map_err(|_| unreadable())?;
    // Word's files, and xlsx with a password, are compound files with neither stream.
    let mut stream = file.open_stream("Workbook").or_else(|_| file.open_stream("Book")).map_err(|_| unsupported())?;
    let mut records = Vec::new();
    (&mut stream).take(bytes.len() as u64).read_to_end(&mut records).map_err(|_| unreadable())?;
    if records.len() as u64 != stream.len() {
        return Err(unreadable());
    }
    let shown = survey(&mut records)?;
    stream
        .rewind()
        .and_then(|()| stream.write_all(&records))
        .and_then(|()| stream.flush())
        .map_err(|_| unreadable())?;
    drop(stream);

    let mut options = XlsOptions::default();
    options.max_cells = CELLS.max;
    let book = Xls::new_with_options(file.into_inner(), options).map_err(|fault| match fault {
        XlsError::CellLimitExceeded { requested, .. } => CELLS.check(requested).err().unwrap_or_else(unreadable),
        _ => unreadable(),
    })?;
    Loaded::new(book, shown, holding)
}

fn short(data: &[u8], at: usize) -> Result<u16> {
    data.get(at..at + 2).map(|bytes| u16::from_le_bytes([bytes[0], bytes[1]])).ok_or_else(unreadable)
}

fn long(data: &[u8], at: usize) -> Result<usize> {
    Ok(usize::from(short(data, at)?) | usize::from(short(data, at + 2)?) << 16)
}

/// The kind and data of the record at `offset`, unless the stream ends first.
fn record(stream: &[u8], offset: usize) -> Option<(u16, &[u8])> {
    let (kind, length) = short(stream, offset).ok().zip(short(stream, offset + 2).ok())?;
    Some((kind, stream.get(offset + HEADER..)?.get(..length.into())?))
}

/// Holds the records to the limits, blanks those that are not needed, and finds how each sheet shows its numbers.
fn survey(stream: &mut [u8]) -> Result<Vec<ShownCells>> {
    let (mut formats, mut style_formats) = (Formats::built_in(), Vec::new());
    let (mut sheet_offsets, mut shown, mut sheet) = (Vec::new(), Vec::new(), None);
    let (mut string_lengths, mut text_bytes) = (Vec::new(), 0);
    let (mut offset, mut sheets_found) = (0, 0);
    let has_unicode = short(stream, HEADER)? != 0x500;
    while let Some((kind, data)) = record(stream, offset) {
        let end = offset + HEADER + data.len();
        match kind {
            FILE_PASS => return Err(unsupported()),
            BOUND_SHEET => {
                sheet_offsets.push(long(data, 0)?);
                shown.push(ShownCells::new());
                SHEETS.check(sheet_offsets.len())?;
            }
            BOF => {
                if let Some(index) = sheet_offsets.iter().position(|&start| start == offset) {
                    (sheet, sheets_found) = (Some(index), sheets_found + 1);
                }
            }
            FORMAT => formats.define(short(data, 0)?, &format_text(data, has_unicode)),
            XF => style_formats.push(short(data, 2)?),
            SST if sheet.is_none() && string_lengths.is_empty() => string_lengths = shared_lengths(stream, offset)?,
            LABEL_SST => {
                text_bytes += string_lengths.get(long(data, 6)?).ok_or_else(|| damaged("a cell's text is missing"))?;
                UNPACKED_BYTES.check(text_bytes)?;
            }
            NUMBER | RK | MUL_RK | FORMULA => {
                let (row, first) = (short(data, 0)?, short(data, 2)?);
                // Only MulRk has several cells, of six bytes each, and then the last one's column.
                let count = if kind == MUL_RK { data.len().saturating_sub(6) / 6 } else { 1 };
                if kind == MUL_RK && usize::from(short(data, data.len() - 2)?) + 1 != usize::from(first) + count.max(1)
                {
                    return Err(unreadable());
                }
                for at in 0..count {
                    let format = style_formats.get(usize::from(short(data, 4 + 6 * at)?));
                    // calamine tells dates by itself.
                    if let Some((sheet, how @ (Shown::Percentage | Shown::Padded(_)))) =
                        sheet.zip(format.map(|&it| formats.get(it)))
                    {
                        shown[sheet].insert((row.into(), u32::from(first) + at as u32), how);
                    }
                }
                if kind == FORMULA {
                    stream[offset + HEADER..end].get_mut(EXPRESSION..).ok_or_else(unreadable)?.fill(0);
                }
            }
            EOF | DATE_1904 | CODE_PAGE | CONTINUE | LABEL | RICH_STRING | STRING | BOOL_ERR => {}
            _ => stream[offset..offset + 2].fill(0),
        }
        offset = end;
    }
    stream[offset..].fill(0);
    // A sheet that started elsewhere would be made of records that were not surveyed.
    if sheets_found == sheet_offsets.len() { Ok(shown) } else { Err(unreadable()) }
}

/// Only its ASCII matters, so the code page does not.
fn format_text(data: &[u8], has_unicode: bool) -> String {
    let text = data.get(if has_unicode { 5 } else { 3 }..).unwrap_or_default();
    let is_wide = has_unicode && data.get(4).is_some_and(|flags| flags & 1 == 1);
    let units = text.chunks(if is_wide { 2 } else { 1 });
    units.map(|unit| if unit.get(1).is_some_and(|&high| high > 0) { '?' } else { char::from(unit[0]) }).collect()
}

/// The length of each shared string, which calamine copies into every cell that uses it.
fn shared_lengths(stream: &[u8], mut offset: usize) -> Result<Vec<usize>> {
    let (_, first) = record(stream, offset).ok_or_else(unreadable)?;
    offset += HEADER + first.len();
    let mut continued = std::iter::from_fn(|| {
        let (_, data) = record(stream, offset).filter(|(kind, _)| *kind == CONTINUE)?;
        offset += HEADER + data.len();
        Some(data)
    });
    let (mut rest, mut lengths) = (first.get(8..).ok_or_else(unreadable)?, Vec::new());
    loop {
        if rest.is_empty() {
            let Some(next) = continued.next() else { return Ok(lengths) };
            rest = next;
        }
        let (length, flags) = (usize::from(short(rest, 0)?), *rest.get(2).ok_or_else(unreadable)?);
        let (mut header, mut trailer) = (3, 0_usize);
        if flags & 8 != 0 {
            (header, trailer) = (5, 4 * usize::from(short(rest, 3)?));
        }
        if flags & 4 != 0 {
            trailer = trailer.saturating_add(long(rest, header)?);
            header += 4;
        }
        rest = &rest[header..];
        let (mut left, mut width) = (length, 1 + usize::from(flags & 1));
        // Characters that run on into another record start it with their width again.
        while left * width > rest.len() {
            left -= rest.len() / width;
            let (flags, next) = continued.next().and_then(<[u8]>::split_first).ok_or_else(unreadable)?;
            (rest, width) = (next, 1 + usize::from(flags & 1));
        }
        rest = &rest[left * width..];
        while trailer > rest.len() {
            trailer -= rest.len();
            rest = continued.next().ok_or_else(unreadable)?;
        }
        rest = &rest[trailer..];
        lengths.push(length);
        CELLS.check(lengths.len())?;
    }
}
