//! The Society of Actuaries' table files: XTbML, and the CSV that its site exports.

use super::names::ByName;
use super::series::{Collection, Entry, Label, Unit, checked_age};
use super::{AgeKind, TableRole, TableSettings};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::grid::xml::{Node, walk};
use crate::files::grid::{Cell, Grid, Kind, Number, Numbers, Place, Row, clean, excerpt, unsupported};
use crate::files::limits::{SHEETS, TABLE_CELLS};

#[derive(Default)]
pub(super) struct SoaFile {
    pub name: String,
    description: String,
    content_type: String,
    parts: Vec<Part>,
}

/// What the file calls a table: rates by age, or by age and duration.
#[derive(Default)]
struct Part {
    description: String,
    is_scaled: bool,
    axes: Vec<String>,
    values: Vec<Value>,
}

struct Value {
    place: Place,
    age: f64,
    duration: Option<u32>,
    number: Number,
}

fn label(row: Row<'_>) -> String {
    row.cells().next().map(|cell| cell.text.to_lowercase().replace(' ', "")).unwrap_or_default()
}

pub(super) fn is_soa_export(grid: &Grid) -> bool {
    grid.rows(0..60).any(|row| label(row) == "row\\column")
}

impl SoaFile {
    pub fn from_grid(grid: &Grid, options: &TableSettings) -> Result<Self> {
        TABLE_CELLS.check(grid.cell_count())?;
        Ok(Numbers::settle(grid, options.decimal, |numbers| Self::from_rows(grid, numbers), |_, _| false)?.0)
    }

    fn from_rows(grid: &Grid, numbers: &Numbers) -> Result<Self> {
        let (mut file, mut durations) = (Self::default(), None);
        for row in grid.rows(0..grid.len()) {
            let (label, texts) = (label(row), row.cells().skip(1).map(|cell| cell.text.to_owned()));
            let text = || texts.clone().collect::<Vec<_>>().join(", ");
            if label == "table#" || file.parts.is_empty() && label == "row\\column" {
                file.parts.push(Part::default());
                durations = None;
                SHEETS.check(file.parts.len())?;
            }
            match (label.as_str(), file.parts.last_mut()) {
                ("tablename:", _) => file.name = text(),
                ("contenttype:", _) => file.content_type = text(),
                ("tabledescription:", None) => file.description = text(),
                ("tabledescription:", Some(part)) => part.description = text(),
                ("scalingfactor:", Some(part)) => part.is_scaled = texts.take(1).any(|factor| is_scaled(&factor)),
                ("row\\column", _) => durations = Some(row),
                (label, Some(part)) if label.ends_with("->axisname:") => part.axes = texts.collect(),
                (label, Some(part)) if label.ends_with("->minscalevalue:") => {
                    part.axes.truncate(row.cells().filter(|cell| cell.is_number()).count());
                }
                (_, Some(part)) => {
                    let mut cells = row.cells();
                    let Some((durations, age)) = durations.zip(cells.next().and_then(Cell::age)) else { continue };
                    grid.check_unsplit(row, durations.width())?;
                    for cell in cells {
                        let Some(duration) = durations.cell(cell.column).and_then(Cell::age) else { continue };
                        let duration = (part.axes.len() > 1
                            || durations.cells().filter(|it| it.is_number()).count() > 1)
                            .then_some(duration as u32);
                        let value = |number| Value { place: cell.place(), age, duration, number };
                        part.values.extend(numbers.optional(Some(cell))?.map(value));
                    }
                }
                _ => {}
            }
        }
        file.checked()
    }

    pub fn from_xml(xml: &str) -> Result<Self> {
        let (mut file, mut is_xtbml, mut count) = (Self::default(), false, 0);
        // The `t` of the open Axis and Y, and the line that the latter is on.
        let (mut outer, mut inner, mut line, mut counted) = (None, None, 1, 0);
        walk(xml, |node| {
            let text = if let Node::Close(_, text) = node { clean(text).into_owned() } else { String::new() };
            match (node, file.parts.last_mut()) {
                (Node::Open("XTbML", _), _) => is_xtbml = true,
                _ if !is_xtbml => return Err(unsupported()),
                (Node::Open("Table", _), _) => {
                    file.parts.push(Part::default());
                    outer = None;
                }
                (Node::Close("TableName", _), _) => file.name = text,
                (Node::Close("ContentType", _), _) => file.content_type = text,
                (Node::Close("TableDescription", _), None) => file.description = text,
                (Node::Close("TableDescription", _), Some(part)) => part.description = text,
                (Node::Close("ScalingFactor", _), Some(part)) => part.is_scaled = is_scaled(&text),
                (Node::Close("AxisName", _), Some(part)) if part.axes.len() < 3 => part.axes.push(text),
                (Node::Open("Axis", tag), _) => outer = tag.attribute("t").or(outer.take()),
                (Node::Open("Y", tag), _) => {
                    let passed = xml.as_bytes().get(counted..tag.offset).unwrap_or_default();
                    line += passed.iter().filter(|&&byte| byte == b'\n').count() as u32;
                    (inner, counted) = (tag.attribute("t"), tag.offset);
                }
                (Node::Close("Y", _), Some(part)) if !text.is_empty() => {
                    count += 1;
                    part.values.push(xml_value(line, outer.as_deref(), inner.as_deref(), &text)?);
                }
                _ => {}
            }
            SHEETS.check(file.parts.len()).and(TABLE_CELLS.check(count))
        })?;
        file.checked()
    }

    fn checked(mut self) -> Result<Self> {
        self.parts.retain(|part| !part.values.is_empty());
        if self.parts.is_empty() {
            return Err(Error::new("no-rates", "file", "it is a Society of Actuaries' file, but holds no rates"));
        }
        Ok(self)
    }

    /// Each is one run of parts, or a select run with the ultimate run after it.
    fn tables(&self) -> Vec<&[Part]> {
        let (mut tables, mut rest) = (Vec::new(), &self.parts[..]);
        while let Some(first) = rest.first() {
            let mut count = run_length(rest);
            if rest.get(count).is_some_and(|next| first.is_select_before(next)) {
                count += run_length(&rest[count..]);
            }
            let (table, after) = rest.split_at(count);
            tables.push(table);
            rest = after;
        }
        tables
    }

    /// Empty where there is nothing to choose.
    pub fn table_names(&self) -> Vec<String> {
        let tables = self.tables();
        let name = |(count, parts): (u32, &&[Part])| format!("{count}: {}", excerpt(&parts[0].description));
        (1..).zip(&tables).filter(|_| tables.len() > 1).map(name).collect()
    }

    /// The sex that the table's description or name gives.
    pub fn sex(&self, table: usize) -> ByName {
        let tables = self.tables();
        ByName::of_descriptions(&tables[table][0].description, &self.name, &self.description, tables.len() == 1)
    }

    pub fn collect(&self, table: usize, options: &TableSettings, notes: &mut Vec<FileNote>) -> Result<Collection> {
        let (parts, mut collection) = (self.tables()[table], Collection::default());
        parts.iter().try_for_each(|part| part.check(options))?;
        let first_run = run_length(parts);
        let select_parts = if first_run < parts.len() || !parts[0].has_one_duration() { first_run } else { 0 };
        let durations = parts[..select_parts].iter().flat_map(|part| &part.values).map(|it| it.duration.unwrap_or(1));
        let first_year = durations.clone().min().unwrap_or_default();
        let years = durations.max().map_or(0.0, |last_year| f64::from(last_year - first_year) + 1.0);
        let select_ages = options.select_ages.unwrap_or(parts[0].row_ages());
        for (index, part) in parts.iter().enumerate() {
            for &Value { place, age, duration, number } in &part.values {
                let select_year = (index < select_parts).then(|| duration.unwrap_or(1));
                let shift = match select_year {
                    Some(year) if select_ages == AgeKind::Attained => -f64::from(year - first_year),
                    None if options.ultimate_ages == Some(AgeKind::Issue) => years,
                    _ => 0.0,
                };
                if f64::from(checked_age(place, age)?) + shift >= 0.0 {
                    let label = Label { sex: None, role: TableRole::Rate, select_year, is_named: false };
                    let age = checked_age(place, age + shift)?;
                    collection.add(label, Entry { place, age, number, unit: Unit::Unstated })?;
                }
            }
        }
        if let Some(content) = self.other_content() {
            let lead = "These may not be death rates, for the file calls its content";
            notes.push(FileNote::about("content-type", lead, &content).into_warning());
        }
        Ok(collection)
    }

    /// What the file calls its figures, unless that is mortality. Some scales of factors are filed under mortality.
    fn other_content(&self) -> Option<String> {
        let kind = self.content_type.to_lowercase();
        if !kind.is_empty() && !["mortality", "cso", "life table"].iter().any(|word| kind.contains(word)) {
            return Some(excerpt(&self.content_type));
        }
        self.name.to_lowercase().contains("factors").then(|| excerpt(&self.name))
    }

    /// A claim cost above 1, or a negative improvement, is no slip of the unit.
    pub fn true_cause(&self, fault: Error) -> Error {
        let Some(content) = self.other_content().filter(|_| fault.code == "bad-rate") else { return fault };
        let cause = format!("the file calls its content {content}");
        Error::new(
            "other-content",
            "file",
            format!("{cause}, and its figures are not all from 0 to 1, as death rates must be"),
        )
    }
}

/// How many parts make one table. An abridged table has a part for each width of its groups of ages.
fn run_length(parts: &[Part]) -> usize {
    let goes_on = |pair: &[Part]| {
        let (before, next) = (pair[0].ages(), pair[1].ages());
        let is_grouped =
            (next.len() > 1 || !pair[1].has_one_duration()) && next.windows(2).all(|ages| ages[1] - ages[0] > 1.0);
        is_grouped && before.last() < next.first() && pair[0].has_one_duration() == pair[1].has_one_duration()
    };
    1 + parts.windows(2).take_while(|pair| goes_on(pair)).count()
}

impl Part {
    fn ages(&self) -> Vec<f64> {
        let mut ages: Vec<f64> = self.values.iter().map(|value| value.age).collect();
        ages.dedup();
        ages
    }

    /// A select period of one year may have no durations, and then only the descriptions tell.
    fn is_select_before(&self, next: &Self) -> bool {
        let says = |part: &Self, word| part.description.to_lowercase().contains(word);
        let is_one_year = says(self, "select") && (says(next, "ultimate") || next.axes.len() == 2);
        (self.values[0].duration.is_some() || is_one_year) && next.has_one_duration()
    }

    /// The format goes by age at issue, but British tables that say q[x-t]+t go by attained age.
    fn row_ages(&self) -> AgeKind {
        if self.description.replace(' ', "").contains("[x-") { AgeKind::Attained } else { AgeKind::Issue }
    }

    fn has_one_duration(&self) -> bool {
        self.values.iter().all(|value| value.duration == self.values[0].duration)
    }

    fn check(&self, options: &TableSettings) -> Result<()> {
        // Some of the Society's files spell it "Duation".
        let mut axes = self.axes.iter().zip(["age", "du"]);
        if self.axes.len() > 2 || axes.any(|(axis, usual)| !axis.to_lowercase().contains(usual)) {
            let axes = excerpt(&self.axes.join(" and "));
            let message = format!("the table goes by {axes}, but it must go by age, or by age and duration");
            return Err(Error::new("unsupported-table", "file", message));
        }
        if self.is_scaled && options.unit.is_none() {
            let message = "the table has a scaling factor; say which unit its figures are in, in options.unit";
            return Err(Error::new("ambiguous-unit", "file", message));
        }
        Ok(())
    }
}

fn is_scaled(factor: &str) -> bool {
    !factor.is_empty() && factor.replace(',', ".").parse() != Ok(0.0)
}

fn xml_value(line: u32, outer: Option<&str>, inner: Option<&str>, text: &str) -> Result<Value> {
    let place = Place { row: line, column: None };
    let number = |text: Option<&str>| {
        let cell = Cell { text: text.unwrap_or_default().trim(), kind: Kind::Number, row: line, column: 0 };
        cell.plain_number().ok_or_else(|| place.not_a_number(cell))
    };
    let duration = outer.map(|_| number(inner)).transpose()?.map(|duration| duration.value as u32);
    Ok(Value { place, age: number(outer.or(inner))?.value, duration, number: number(Some(text))? })
}
