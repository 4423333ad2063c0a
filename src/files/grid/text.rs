//! CSV and its relatives: the encoding and the separator are worked out from the text.

use std::borrow::Cow;

use super::number::{is_number, without_currency};
use super::{Cell, Grid, Holding, Kind, Place, damaged};
use crate::error::Result;
use crate::files::limits::COLUMNS;
use crate::input::encoding;

/// In order of preference. Text with none of them is split at spaces.
const SEPARATORS: [u8; 4] = *b"\t;|,";
const SAMPLE_BYTES: usize = 200_000;
const LONGEST_CELL: usize = 300;

/// The text with `\n` for every line end, and the encoding's name if it had to be guessed.
pub(super) fn decode(bytes: &[u8]) -> (String, Option<&'static str>) {
    let (text, guessed) = encoding::decode(bytes);
    let text = text.trim_start_matches('\u{feff}');
    (if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n") } else { text.into() }, guessed)
}

/// A cell's text without invisible characters, look-alikes or padding, and of bounded length.
pub(in crate::files) fn clean(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    if text.len() <= LONGEST_CELL && text.bytes().all(|byte| (b' '..=b'~').contains(&byte)) {
        return text.into();
    }
    let mut plain: String = text.chars().take(LONGEST_CELL).filter_map(plain_character).collect();
    if text.chars().nth(LONGEST_CELL).is_some() {
        plain.push('…');
    }
    plain.trim().to_owned().into()
}

fn plain_character(character: char) -> Option<char> {
    match character {
        '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(character as u32 - 0xfee0),
        'ₓ' => Some('x'),
        _ if character.is_whitespace() => Some(' '),
        _ => (!character.is_control()).then_some(character),
    }
}

pub(super) fn split(text: &str, holding: Holding) -> Result<Grid> {
    let first_line = text.lines().next().unwrap_or_default().trim_matches('"').as_bytes();
    if let [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', separator] = first_line {
        return delimited(text, *separator, 2, holding);
    }
    let end = (0..=text.len().min(SAMPLE_BYTES)).rfind(|&end| text.is_char_boundary(end)).unwrap_or_default();
    let sample = &text[..end];
    // The right separator is the one that leaves most lines with two numbers.
    let mut best = (sample.lines().filter(|line| two_numbers(line.split_whitespace(), holding)).count(), None);
    for separator in SEPARATORS.into_iter().rev() {
        let records = reader(sample, separator).into_records().map_while(|record| record.ok());
        let score = records.filter(|record| two_numbers(record.iter(), holding)).count();
        // A title or footnote may hold two numbers between spaces.
        let is_better = match (best.1, holding) {
            (None, _) => score * 2 >= best.0,
            (Some(_), Holding::Figures | Holding::Rates) => score >= best.0 && score > 0,
            // Commas also stand in amounts and titles, so they yield to a separator that fits nearly as well.
            (Some(_), Holding::Records) => score * 2 >= best.0 && score > 0,
        };
        if is_better {
            best = (score, Some(separator));
        }
    }
    match best.1 {
        Some(separator) => delimited(text, separator, 1, holding),
        None => spaced(text),
    }
}

/// Among records, a date or an amount in rupiah counts as a number.
fn two_numbers<'a>(fields: impl Iterator<Item = &'a str>, holding: Holding) -> bool {
    let counts = |field: &&str| match holding {
        Holding::Figures => is_number(unquoted(&clean(field))),
        Holding::Rates => {
            let text = clean(field);
            let cell = Cell { text: unquoted(&text), kind: Kind::Text, row: 0, column: 0 };
            cell.without_currency().is_number() || cell.age().is_some() || cell.age_range().is_some()
        }
        Holding::Records => {
            let is_one_cell = !field.contains(['\t', ';', '|'])
                && (!field.contains(',') || is_number(without_currency(unquoted(&clean(field)))));
            is_one_cell && field.bytes().any(|byte| byte.is_ascii_digit())
        }
    };
    fields.filter(counts).nth(1).is_some()
}

/// Quotes survive the CSV reader where a space comes before them.
fn unquoted(field: &str) -> &str {
    field.trim().strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(field)
}

fn reader(text: &str, separator: u8) -> csv::Reader<&[u8]> {
    csv::ReaderBuilder::new().has_headers(false).flexible(true).delimiter(separator).from_reader(text.as_bytes())
}

fn delimited(text: &str, separator: u8, first_line: u32, holding: Holding) -> Result<Grid> {
    let mut grid = Grid { comma_separated: separator == b',', ..Grid::new(holding) };
    let (mut reader, mut record) = (reader(text, separator), csv::StringRecord::new());
    loop {
        let (start, line) = (reader.position().byte() as usize, reader.position().line() as u32);
        if !reader.read_record(&mut record).map_err(|_| damaged("it is not text"))? {
            return Ok(grid);
        }
        // The reader skips blank lines, which the user's editor counts.
        let row = line + text.bytes().skip(start).take_while(|&byte| byte == b'\n').count() as u32;
        let swallows_lines = record.iter().next_back().is_some_and(|field| field.trim_end().contains('\n'));
        let end = reader.position().byte() as usize;
        let is_left_open = swallows_lines && end == text.len() && !text.trim_end().ends_with('"');
        // The next quotation mark ends a stray one's field, with all the records between them inside it.
        let swallows_records = |field: &str| {
            let as_written = || format!("\"{}\"", field.replace('"', "\"\""));
            field.contains('\n') && !text.get(start..end).is_some_and(|line| line.contains(&as_written()))
        };
        if is_left_open || holding == Holding::Records && record.iter().take(COLUMNS.max).any(swallows_records) {
            return Err(Place { row, column: None }.refuse("open-quote", "a quotation mark is never closed"));
        }
        for (column, field) in record.iter().enumerate().filter(|_| row >= first_line) {
            grid.push(row, column, unquoted(field), Kind::Text)?;
        }
        if grid.comma_separated && holding == Holding::Records {
            grid.fields.resize(grid.len(), record.len());
        }
    }
}

/// Columns parted by spaces, as copied from a PDF. Headings hold spaces too, so a line of words is split only if it
/// stands right above numbers and yields as many cells.
fn spaced(text: &str) -> Result<Grid> {
    let mut grid = Grid::default();
    let mut lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).peekable();
    let numbers_in =
        |line: &str| two_numbers(line.split_whitespace(), Holding::Figures).then(|| line.split_whitespace().count());
    while let Some((row, line)) = lines.next() {
        let mostly_numbers =
            line.split_whitespace().filter(|word| is_number(word)).count() * 2 >= line.split_whitespace().count();
        if mostly_numbers {
            for (column, word) in line.split_whitespace().enumerate() {
                grid.push(row, column, word, Kind::Text)?;
            }
            continue;
        }
        let line = clean(line);
        let with_brackets = line.replace(" (", "(");
        let splits: [Vec<&str>; 2] = [
            line.split("  ").filter(|cell| !cell.trim().is_empty()).collect(),
            with_brackets.split_whitespace().collect(),
        ];
        let width = lines.peek().and_then(|(_, next)| numbers_in(next));
        let cells = splits.into_iter().find(|cells| Some(cells.len()) == width).unwrap_or(vec![&line]);
        for (column, cell) in cells.into_iter().enumerate() {
            grid.push(row, column, cell, Kind::Text)?;
        }
    }
    Ok(grid)
}
