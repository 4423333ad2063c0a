//! The values of an xlsx workbook.

use std::collections::BTreeMap;

use super::archive::Archive;
use super::{Formats, LONGEST_SHEET_NAME, Shown, Workbook};
use crate::error::Result;
use crate::files::grid::xml::{Node, walk};
use crate::files::grid::{Grid, Holding, Kind, clean, damaged, unsupported};
use crate::files::limits::{CELLS, SHEETS};

pub(super) struct Xlsx<'a> {
    archive: Archive<'a>,
    /// Names and paths, hidden sheets last.
    sheets: Vec<(String, String)>,
    strings: Vec<Box<str>>,
    /// By style index.
    styles: Vec<Shown>,
    holding: Holding,
}

impl<'a> Xlsx<'a> {
    pub fn open(mut archive: Archive<'a>, holding: Holding) -> Result<Self> {
        let workbook = archive.part("xl/workbook.xml")?.ok_or_else(unsupported)?;
        let parts = Parts::of(&archive.part("xl/_rels/workbook.xml.rels")?.unwrap_or_default())?;
        let strings = shared_strings(&archive.part(&parts.strings)?.unwrap_or_default())?;
        let styles = styles(&archive.part(&parts.styles)?.unwrap_or_default(), counts_from_1904(&workbook)?)?;
        Ok(Self { archive, sheets: sheets(&workbook, parts.sheets)?, strings, styles, holding })
    }

    fn shared_string(&self, index: &str) -> Result<&str> {
        let found = index.trim().parse().ok().and_then(|index: usize| self.strings.get(index));
        found.map(|text| &**text).ok_or_else(|| damaged("a cell's text is missing"))
    }
}

impl Workbook for Xlsx<'_> {
    fn sheet_names(&self) -> Vec<String> {
        self.sheets.iter().map(|(name, _)| name.clone()).collect()
    }

    fn sheet(&mut self, index: usize) -> Result<Grid> {
        let xml = self.archive.part(&self.sheets[index].1)?.ok_or_else(|| damaged("a sheet is missing"))?;
        let mut grid = Grid::new(self.holding);
        let (mut row, mut column) = (0_u32, 0_usize);
        let (mut value, mut value_type, mut shown, mut is_formula) = (String::new(), None, Shown::Plain, false);
        let mut is_phonetic = false;
        walk(&xml, |node| {
            match node {
                Node::Open("row", tag) => {
                    row = tag.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(row.saturating_add(1));
                    column = 0;
                }
                Node::Open("c", tag) => {
                    let [name, style, own_type] = tag.attributes(["r", "s", "t"]);
                    column = name.and_then(|name| column_index(&name)).unwrap_or(column);
                    let style = style.and_then(|style| style.parse::<usize>().ok());
                    shown = style.and_then(|style| self.styles.get(style)).copied().unwrap_or_default();
                    (value_type, is_formula) = (own_type.map(String::from), false);
                    value.clear();
                }
                Node::Open("f", _) => is_formula = true,
                // Some writers give a cell's text twice, as its value and as an inline string.
                Node::Open("is", _) => value.clear(),
                Node::Close("v", text) if value.is_empty() => value = unescaped(text),
                Node::Open("rPh", _) => is_phonetic = true,
                Node::Close("rPh", _) => is_phonetic = false,
                Node::Close("t", text) if !is_phonetic => value.push_str(&unescaped(text)),
                Node::Close("c", _) => {
                    let (text, kind) = match value_type.as_deref() {
                        Some("s") if !value.is_empty() => (self.shared_string(&value)?.into(), Kind::Text),
                        // A formula that no spreadsheet has worked out must not pass for an empty cell.
                        None | Some("n") if is_formula && value.is_empty() => ("=…".into(), Kind::Text),
                        None | Some("n") => shown.cell(&value, self.holding),
                        Some("b") => (if value == "0" { "false" } else { "true" }.into(), Kind::Text),
                        Some(_) => (value.as_str().into(), Kind::Text),
                    };
                    grid.push(row, column, &text, kind)?;
                    column = column.saturating_add(1);
                }
                _ => {}
            }
            Ok(())
        })?;
        Ok(grid)
    }
}

/// Excel writes a character that XML cannot hold by its number: `_x000D_` is a carriage return.
fn unescaped(text: &str) -> String {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once("_x") {
        let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
        let character = digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
        plain.push_str(before);
        match character {
            Some(character) => plain.push(character),
            None => plain.push_str("_x"),
        }
        rest = &after[if character.is_some() { 5 } else { 0 }..];
    }
    plain + rest
}

/// 0 for `A1`, 27 for `AB1`.
fn column_index(cell_name: &str) -> Option<usize> {
    let letters = cell_name.bytes().take_while(u8::is_ascii_alphabetic).map(|letter| letter.to_ascii_uppercase());
    let number = letters.fold(0_usize, |sum, letter| sum.saturating_mul(26).saturating_add((letter - b'@').into()));
    number.checked_sub(1)
}

/// Where the workbook says that its parts are.
struct Parts {
    /// By their ids.
    sheets: BTreeMap<String, String>,
    strings: String,
    styles: String,
}

impl Parts {
    fn of(relationships: &str) -> Result<Self> {
        let (strings, styles) = ("xl/sharedStrings.xml".into(), "xl/styles.xml".into());
        let mut parts = Self { sheets: BTreeMap::new(), strings, styles };
        walk(relationships, |node| {
            if let Node::Open("Relationship", tag) = node
                && let [Some(kind), Some(id), Some(target)] = ["Type", "Id", "Target"].map(|name| tag.attribute(name))
            {
                let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), String::from);
                match kind.rsplit('/').next() {
                    Some("worksheet") => _ = parts.sheets.insert(id, path),
                    Some("sharedStrings") => parts.strings = path,
                    Some("styles") => parts.styles = path,
                    _ => {}
                }
            }
            SHEETS.check(parts.sheets.len())
        })?;
        Ok(parts)
    }
}

fn sheets(workbook: &str, mut paths: BTreeMap<String, String>) -> Result<Vec<(String, String)>> {
    let mut sheets = Vec::new();
    walk(workbook, |node| {
        if let Node::Open("sheet", tag) = node
            && let Some(path) = tag.attribute("id").and_then(|id| paths.remove(&id))
        {
            let is_hidden = tag.attribute("state").is_some_and(|state| state != "visible");
            sheets.push((
                is_hidden,
                tag.attribute("name").unwrap_or_default().chars().take(LONGEST_SHEET_NAME).collect(),
                path,
            ));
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
            Node::Close("t", text) if !is_phonetic => string.push_str(&unescaped(text)),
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

/// Workbooks from old Macs count their dates from 1904.
fn counts_from_1904(workbook: &str) -> Result<bool> {
    let mut from_1904 = false;
    walk(workbook, |node| {
        if let Node::Open("workbookPr", tag) = node {
            from_1904 |= matches!(tag.attribute("date1904").as_deref(), Some("1" | "true"));
        }
        Ok(())
    })?;
    Ok(from_1904)
}

fn styles(xml: &str, from_1904: bool) -> Result<Vec<Shown>> {
    let (mut formats, mut styles) = (Formats::built_in(), Vec::new());
    // Conditional formats and named styles have elements of the same names.
    let (mut in_formats, mut in_cell_styles) = (false, false);
    walk(xml, |node| {
        match node {
            Node::Open("numFmts", _) => in_formats = true,
            Node::Close("numFmts", _) => in_formats = false,
            Node::Open("cellXfs", _) => in_cell_styles = true,
            Node::Close("cellXfs", _) => in_cell_styles = false,
            Node::Open(name, tag) => match (name, tag.attribute("numFmtId").and_then(|id| id.parse().ok())) {
                ("numFmt", Some(id)) if in_formats => {
                    formats.define(id, &tag.attribute("formatCode").unwrap_or_default())
                }
                ("xf", id) if in_cell_styles => styles.push(match id.map(|id| formats.get(id)) {
                    Some(Shown::Date { .. }) => Shown::Date { from_1904 },
                    shown => shown.unwrap_or_default(),
                }),
                _ => {}
            },
            Node::Close(..) => {}
        }
        Ok(())
    })?;
    Ok(styles)
}
