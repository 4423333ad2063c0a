//! The one kind of table behind every look-up: rates, cash values and medical requirements.

mod index;
mod rows;

use std::collections::BTreeSet;

use serde::Deserialize;

pub(super) use self::index::Work;
use self::index::{Index, band};
use self::rows::Cell;
pub(super) use self::rows::Rows;
use crate::basis::mortality::Sex;
use crate::error::{Error, Result, check_name, within};
use crate::input::excerpt;
use crate::quote::MAX_COVER;

/// Per 1,000. A single premium for an income can be many times its yearly amount.
const MAX_RATE: f64 = 1e6;
const MAX_CLASSES: usize = 50;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub(super) enum TableKey {
    Age,
    Sex,
    Class,
    Age2,
    Sex2,
    Class2,
    Years,
    PremiumYears,
    Months,
    Cover,
    Year,
    AttainedAge,
}

impl TableKey {
    /// The age, sex and class of the first life and of the second.
    pub(super) const OF_LIFE: [[Self; 3]; 2] =
        [[Self::Age, Self::Sex, Self::Class], [Self::Age2, Self::Sex2, Self::Class2]];
    const OF_POLICY: [Self; 4] = [Self::Years, Self::PremiumYears, Self::Months, Self::Cover];

    pub(super) fn name(self) -> String {
        let name = format!("{self:?}");
        name[..1].to_lowercase() + &name[1..]
    }
}

#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const TABLE_CELL: &str = r#"
/** A value, or a band with both ends included and `null` for an open one. */
export type TableCell = number | string | [number | null, number | null];"#;

/// Each row has a cell for each key, and then its value.
#[derive(Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
pub(super) struct CatalogueTable {
    pub(super) by: Vec<TableKey>,
    #[cfg_attr(feature = "wasm", tsify(type = "TableCell[][]"))]
    pub(super) rows: usize,
}

/// What a table is for, which decides its keys and its values.
#[derive(Clone, Copy)]
pub(super) struct Purpose {
    /// Whether it may ask about a second life.
    pub(super) second_life: bool,
    pub(super) own_key: Option<TableKey>,
    pub(super) holds_text: bool,
}

impl Purpose {
    /// Numbers, for a life as if it were alone.
    pub(super) const ONE_LIFE: Self = Self { second_life: false, own_key: None, holds_text: false };

    fn keys(self) -> impl Iterator<Item = TableKey> {
        let lives = TableKey::OF_LIFE.into_iter().take(1 + usize::from(self.second_life));
        lives.flatten().chain(TableKey::OF_POLICY).chain(self.own_key)
    }
}

/// The rows that were lifted out of a catalogue, waiting for their tables' checks.
pub(super) struct Tables {
    pub(super) rows: Vec<Rows>,
    pub(super) work: Work,
}

impl Tables {
    /// Faults have paths from `field` on.
    pub(super) fn check(&mut self, field: &str, table: &CatalogueTable, purpose: Purpose) -> Result<Table> {
        let rows = std::mem::take(&mut self.rows[table.rows]);
        Table::new(&table.by, rows, purpose, &mut self.work).map_err(|fault| fault.under(field))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Person<'a> {
    pub(super) age: f64,
    pub(super) sex: Option<Sex>,
    pub(super) class: &'a str,
}

/// All that a table can be asked by.
#[derive(Clone, Copy)]
pub(super) struct Case<'a> {
    pub(super) lives: &'a [Person<'a>],
    pub(super) years: u32,
    pub(super) premium_years: u32,
    pub(super) months: u32,
    pub(super) cover: f64,
    /// The policy year, from 1.
    pub(super) year: u32,
}

impl Case<'_> {
    pub(super) fn alone(self, life: usize) -> Self {
        Self { lives: &self.lives[life..=life], ..self }
    }
}

pub(super) struct Table {
    keys: Vec<TableKey>,
    rows: Rows,
    index: Index,
}

impl Table {
    fn new(keys: &[TableKey], rows: Rows, purpose: Purpose, work: &mut Work) -> Result<Self> {
        check_keys(keys, purpose)?;
        check_shape(&rows, keys.len() + 1)?;
        for row in 0..rows.count_in_file() {
            for column in 0..rows.width {
                let cell = rows.cell(row, column);
                let checked = keys.get(column).map_or_else(|| check_value(cell, purpose), |&key| check_cell(cell, key));
                checked.map_err(|fault| fault.at(column).at(row).under("rows"))?;
            }
        }
        Ok(Self { keys: keys.into(), index: Index::new(&rows, work)?, rows })
    }

    pub(super) fn has(&self, key: TableKey) -> bool {
        self.keys.contains(&key)
    }

    pub(super) fn number(&self, case: Case<'_>) -> Option<f64> {
        if let Cell::Number(number) = self.value(case)? { Some(*number) } else { None }
    }

    pub(super) fn text(&self, case: Case<'_>) -> Option<&str> {
        if let Cell::Text(text) = self.value(case)? { Some(text) } else { None }
    }

    /// The bands of `key` in the rows that hold the rest of the `case`.
    pub(super) fn bands(&self, key: TableKey, case: Case<'_>) -> Vec<(f64, f64)> {
        let mut bands = Vec::new();
        if let Some(column) = self.keys.iter().position(|&own| own == key) {
            self.each(case, Some(key), &mut |row| bands.push(band(&self.rows, row, column)));
        }
        bands
    }

    /// The texts under `key`, in the order in which they first come. A cell that takes any counts as `""`.
    fn texts(&self, key: TableKey) -> impl Iterator<Item = &str> {
        let column = self.keys.iter().position(|&own| own == key);
        let used = |column| (0..self.rows.count_in_file()).map(move |row| self.rows.index(row, column));
        let indices: BTreeSet<u32> = column.into_iter().flat_map(used).fold(BTreeSet::new(), |mut seen, index| {
            seen.insert(index);
            seen
        });
        indices
            .into_iter()
            .map(|index| if let Cell::Text(text) = &self.rows.distinct[index as usize] { text } else { "" })
    }

    fn value(&self, case: Case<'_>) -> Option<&Cell> {
        let mut found = None;
        self.each(case, None, &mut |row| found = Some(row));
        Some(self.rows.cell(found?, self.keys.len()))
    }

    /// Calls `found` with each row that holds the `case`, whatever it has under the key `any`.
    fn each(&self, case: Case<'_>, any: Option<TableKey>, found: &mut dyn FnMut(usize)) {
        let wanted = |&key: &TableKey| if any == Some(key) { Some(None) } else { self.wanted(key, case).map(Some) };
        if let Some(point) = self.keys.iter().map(wanted).collect::<Option<Vec<_>>>() {
            self.index.each(&self.rows, &point, found);
        }
    }

    /// `None` for a second life that the policy lacks.
    fn wanted(&self, key: TableKey, case: Case<'_>) -> Option<f64> {
        // A text that no cell names is held only by a cell that takes any.
        let text = |text: &str| self.rows.texts.get(text).map_or(-1.0, |&index| index.into());
        let sex =
            |life: &Person<'_>| life.sex.map_or(-1.0, |sex| text(if sex == Sex::Male { "male" } else { "female" }));
        let (first, second) = (&case.lives[0], case.lives.get(1));
        Some(match key {
            TableKey::Age => first.age,
            TableKey::Sex => sex(first),
            TableKey::Class => text(first.class),
            TableKey::Age2 => second?.age,
            TableKey::Sex2 => sex(second?),
            TableKey::Class2 => text(second?.class),
            TableKey::Years => case.years.into(),
            TableKey::PremiumYears => case.premium_years.into(),
            TableKey::Months => case.months.into(),
            TableKey::Cover => case.cover,
            TableKey::Year => case.year.into(),
            TableKey::AttainedAge => first.age + f64::from(case.year - 1),
        })
    }
}

/// Adds those that `table` names under `key`, and that are not among `classes` yet.
pub(super) fn add_classes<'a>(classes: &mut Vec<&'a str>, table: &'a Table, key: TableKey) -> Result<()> {
    for name in table.texts(key) {
        if !classes.contains(&name) {
            classes.push(name);
        }
        let named = classes.iter().filter(|name| !name.is_empty()).count();
        if named > MAX_CLASSES {
            return Err(Error::too_large("classes", named as f64, MAX_CLASSES as f64, "classes"));
        }
    }
    Ok(())
}

fn check_keys(keys: &[TableKey], purpose: Purpose) -> Result<()> {
    for (index, &key) in keys.iter().enumerate() {
        let field = format!("by[{index}]");
        if !purpose.keys().any(|allowed| allowed == key) {
            let allowed: Vec<String> = purpose.keys().map(TableKey::name).collect();
            let message = format!("got \"{}\", but it must be one of: {}", key.name(), allowed.join(", "));
            return Err(Error::new("unknown-value", &field, message));
        }
        if keys[..index].contains(&key) {
            return Err(Error::new("conflict", &field, format!("got \"{}\" twice, but it must come once", key.name())));
        }
    }
    Ok(())
}

fn check_shape(rows: &Rows, width: usize) -> Result<()> {
    let no_list = |field: &str| Error::new("wrong-type", field, "it must be a list");
    match (rows.count, rows.misshapen) {
        (None, _) => Err(no_list("rows")),
        (Some(0), _) => Err(Error::new("missing", "rows", "it is empty, but must have at least one row")),
        (_, Some((0, None))) => Err(no_list("rows[0]")),
        _ if rows.width != width => Err(Error::wrong_length("rows[0]", rows.width, width)),
        (_, Some((row, None))) => Err(no_list(&format!("rows[{row}]"))),
        (_, Some((row, Some(length)))) => Err(Error::wrong_length(&format!("rows[{row}]"), length, width)),
        (_, None) => Ok(()),
    }
}

fn wrong_cell(allowed: &str) -> Error {
    Error::new("wrong-type", "", format!("it must be {allowed}"))
}

fn check_value(cell: &Cell, purpose: Purpose) -> Result<()> {
    match (cell, purpose.holds_text) {
        (Cell::Number(rate), false) => within("", *rate, 0.0, MAX_RATE).map(drop),
        (Cell::Text(text), true) => check_name("", text),
        (_, false) => Err(wrong_cell("a number")),
        (_, true) => Err(wrong_cell("text")),
    }
}

fn check_cell(cell: &Cell, key: TableKey) -> Result<()> {
    let is_sex = matches!(key, TableKey::Sex | TableKey::Sex2);
    let is_class = matches!(key, TableKey::Class | TableKey::Class2);
    match *cell {
        Cell::Band(f64::NEG_INFINITY, f64::INFINITY) => Ok(()),
        Cell::Text(ref sex) if is_sex && matches!(&**sex, "male" | "female") => Ok(()),
        Cell::Text(ref sex) if is_sex => {
            let message = format!("got \"{}\", but it must be one of: male, female", excerpt(sex));
            Err(Error::new("unknown-value", "", message))
        }
        _ if is_sex => Err(Error::new("unknown-value", "", "it must be one of: male, female")),
        Cell::Text(ref class) if is_class && class.is_empty() => Ok(()),
        Cell::Text(ref class) if is_class => check_name("", class),
        _ if is_class => Err(wrong_cell("text")),
        Cell::Number(number) if key != TableKey::Cover && number.fract() != 0.0 => {
            Err(Error { code: "not-whole", ..Error::out_of_range("", number, "a whole number") })
        }
        Cell::Number(number) => within("", number, 0.0, MAX_COVER).map(drop),
        Cell::Band(min, max) => {
            let min = if min.is_finite() { within("[0]", min, 0.0, MAX_COVER)? } else { 0.0 };
            if max < min { within("[1]", max, min, MAX_COVER).map(drop) } else { Ok(()) }
        }
        Cell::Text(_) | Cell::Other => Err(wrong_cell("a number, or a band [min, max]")),
    }
}
