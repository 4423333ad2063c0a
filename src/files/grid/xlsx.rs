//! The values of an xlsx workbook. No count or size that the file states is trusted with memory.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Cursor, Read};

use zip::ZipArchive;

use super::document::unsupported;
use super::xml::{Node, walk};
use super::{Grid, Kind, clean, damaged, text};
use crate::error::Result;
use crate::files::limits::{CELLS, SHEETS, UNPACKED_BYTES};

pub(in crate::files) struct Xlsx<'a> {
    archive: Archive<'a>,
    /// Names and paths, hidden sheets last.
    sheets: Vec<(String, String)>,
    strings: Vec<Box<str>>,
    /// By style index.
    shows_percent: Vec<bool>,
}

struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
    unpacked: usize,
}

impl Archive<'_> {
    fn part(&mut self, path: &str) -> Result<Option<String>> {
        let Some(index) = self.zip.index_for_name(path) else { return Ok(None) };
        let part = self.zip.by_index(index).map_err(|_| damaged("a part of it cannot be unpacked"))?;
        let stated = usize::try_from(part.size()).unwrap_or(usize::MAX);
        self.unpacked = self.unpacked.saturating_add(stated);
        UNPACKED_BYTES.check(self.unpacked)?;
        let mut bytes = Vec::new();
        match part.take(stated as u64 + 1).read_to_end(&mut bytes) {
            Ok(length) if length <= stated => {}
            _ => return Err(damaged("a part of it cannot be unpacked")),
        }
        Ok(Some(String::from_utf8(bytes).unwrap_or_else(|other| text::decode(other.as_bytes()).0)))
    }
}

impl<'a> Xlsx<'a> {
    pub(super) fn open(bytes: &'a [u8]) -> Result<Self> {
        let zip = ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged("it cannot be unpacked"))?;
        let mut archive = Archive { zip, unpacked: 0 };
        let workbook = archive.part("xl/workbook.xml")?.ok_or_else(unsupported)?;
        let sheets = sheets(&workbook, &archive.part("xl/_rels/workbook.xml.rels")?.unwrap_or_default())?;
        let strings = shared_strings(&archive.part("xl/sharedStrings.xml")?.unwrap_or_default())?;
        let shows_percent = percent_styles(&archive.part("xl/styles.xml")?.unwrap_or_default())?;
        Ok(Self { archive, sheets, strings, shows_percent })
    }

    pub(super) fn sheet_names(&self) -> Vec<String> {
        self.sheets.iter().map(|(name, _)| name.clone()).collect()
    }

    pub(super) fn sheet(&mut self, index: usize) -> Result<Grid> {
        let xml = self.archive.part(&self.sheets[index].1)?.ok_or_else(|| damaged("a sheet is missing"))?;
        let mut grid = Grid::default();
        let (mut row, mut column) = (0_u32, 0_usize);
        let (mut value, mut value_type, mut is_percent, mut is_formula) = (String::new(), None, false, false);
        walk(&xml, |node| {
            match node {
                Node::Open("row", tag) => {
                    row = tag.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
                    column = 0;
                }
                Node::Open("c", tag) => {
                    column = tag.attribute("r").and_then(|name| column_index(&name)).unwrap_or(column);
                    let style = tag.attribute("s").and_then(|style| style.parse::<usize>().ok());
                    is_percent = style.and_then(|style| self.shows_percent.get(style)) == Some(&true);
                    (value_type, is_formula) = (tag.attribute("t"), false);
                    value.clear();
                }
                Node::Open("f", _) => is_formula = true,
                Node::Close("v" | "t", text) => value.push_str(text),
                Node::Close("c", _) => {
                    let (text, kind) = match value_type.as_deref() {
                        Some("s") if !value.is_empty() => (self.shared_string(&value)?, Kind::Text),
                        // A formula that no spreadsheet has worked out must not pass for an empty cell.
                        None | Some("n") if is_formula && value.is_empty() => ("=…", Kind::Text),
                        None | Some("n") => (&*value, if is_percent { Kind::Percentage } else { Kind::Number }),
                        Some("b") => (if value == "0" { "false" } else { "true" }, Kind::Text),
                        Some(_) => (&*value, Kind::Text),
                    };
                    grid.push(row, column, text, kind)?;
                    column = column.saturating_add(1);
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(grid)
    }

    fn shared_string(&self, index: &str) -> Result<&str> {
        let found = index.trim().parse().ok().and_then(|index: usize| self.strings.get(index));
        found.map(|text| &**text).ok_or_else(|| damaged("a cell's text is missing"))
    }
}

/// 0 for `A1`, 27 for `AB1`.
fn column_index(cell_name: &str) -> Option<usize> {
    let letters = cell_name.bytes().take_while(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_uppercase());
    let number = letters.fold(0_usize, |sum, letter| sum.saturating_mul(26).saturating_add((letter - b'@').into()));
    number.checked_sub(1)
}

fn sheets(workbook: &str, relationships: &str) -> Result<Vec<(String, String)>> {
    let mut paths = BTreeMap::new();
    walk(relationships, |node| {
        if let Node::Open("Relationship", tag) = node
            && tag.attribute("Type").is_some_and(|kind| kind.ends_with("/worksheet"))
            && let Some((id, target)) = tag.attribute("Id").zip(tag.attribute("Target"))
        {
            paths.insert(id, target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from));
        }
        SHEETS.check(paths.len())
    })?;
    let mut sheets = Vec::new();
    walk(workbook, |node| {
        if let Node::Open("sheet", tag) = node
            && let Some(path) = tag.attribute("id").and_then(|id| paths.remove(&id))
        {
            let is_hidden = tag.attribute("state").is_some_and(|state| state != "visible");
            sheets.push((is_hidden, tag.attribute("name").unwrap_or_default().chars().take(100).collect(), path));
        }
        Ok(())
    })?;
    if sheets.is_empty() {
        return Err(damaged("it has no sheet"));
    }
    sheets.sort_by_key(|(is_hidden, ..)| *is_hidden);
    Ok(sheets.into_iter().map(|(_, name, path)| (name, path)).collect())
}

fn shared_strings(xml: &str) -> Result<Vec<Box<str>>> {
    let (mut strings, mut string, mut is_phonetic) = (Vec::new(), String::new(), false);
    walk(xml, |node| {
        match node {
            Node::Open("rPh", _) => is_phonetic = true,
            Node::Close("rPh", _) => is_phonetic = false,
            Node::Close("t", text) if !is_phonetic => string.push_str(text),
            Node::Close("si", _) => {
                strings.push(clean(&string).into());
                string.clear();
            }
            _ => {}
        }
        CELLS.check(strings.len())
    })?;
    Ok(strings)
}

fn percent_styles(xml: &str) -> Result<Vec<bool>> {
    // Formats 9 and 10 are the built-in percentages.
    let mut formats: BTreeSet<u16> = [9, 10].into();
    let (mut styles, mut in_cell_styles) = (Vec::new(), false);
    walk(xml, |node| {
        let Node::Open(name, tag) = node else {
            in_cell_styles &= !matches!(node, Node::Close("cellXfs", _));
            return Ok(());
        };
        let format = tag.attribute("numFmtId").and_then(|id| id.parse().ok());
        match name {
            "numFmt" if tag.attribute("formatCode").is_some_and(|code| scales_by_100(&code)) => formats.extend(format),
            "cellXfs" => in_cell_styles = true,
            "xf" if in_cell_styles => styles.push(format.is_some_and(|id| formats.contains(&id))),
            _ => {}
        }
        Ok(())
    })?;
    Ok(styles)
}

/// A % between quotes or after a backslash is mere decoration.
fn scales_by_100(format: &str) -> bool {
    format.replace("\\%", "").split('"').step_by(2).any(|unquoted| unquoted.contains('%'))
}
