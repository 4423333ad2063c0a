//! Couples' lifetimes from a sheet with a row for each couple.

mod columns;
mod lifetime;

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

pub use columns::{CouplesColumn, CouplesRole};

use self::columns::{Header, Partner};
use super::grid::{Cell, Document, Grid, Numbers, Reading, Row, column_name};
use super::preview::{self, check_mapping};
use super::words::{Word, Words};
use super::{DecimalMark, FileNote, FilePreview};
use crate::basis::mortality::Sex;
use crate::error::{Error, Result};
use crate::fitting::{CouplesData, MAX_COUPLES};

/// An entry age below this is likelier a slip than a spouse.
const YOUNG: f64 = 15.0;

/// Everything is worked out from the file unless it is given here.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct CouplesOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The columns to read. The others are ignored.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<CouplesColumn>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
}

/// Couples' lifetimes, and what was assumed or ignored in reading them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct CouplesFile {
    /// Goes straight into a fit.
    pub couples: CouplesData,
    pub notes: Vec<FileNote>,
}

/// Reads couples' lifetimes from CSV, TSV, pasted text or a workbook.
pub fn read_couples(bytes: &[u8], options: &CouplesOptions) -> Result<CouplesFile> {
    let Reading { notes, found, .. } = read_sheet(bytes, options, |grid| {
        let header = Header::of(grid);
        let mapping = options.columns.clone().unwrap_or_else(|| header.mapping());
        check_mapping(grid, options.columns.iter().flatten().map(|it| it.column))?;
        let partners = partners(grid, &header, &mapping)?;
        let read = |numbers: &Numbers| read_rows(grid, &header, partners, numbers);
        let (mut file, note) = Numbers::settle(grid, options.decimal, read, PartialEq::eq)?;
        file.notes.extend(note.into_iter().chain(ignored_columns(grid, &header, partners)));
        Ok(file)
    })?;
    Ok(CouplesFile { notes: [found.notes, notes].concat(), ..found })
}

/// The sheets and columns of a couples' file, for asking a user what they hold. It reads `options.sheet` only.
pub fn preview_couples(bytes: &[u8], options: &CouplesOptions) -> Result<FilePreview<CouplesColumn>> {
    let reading = read_sheet(bytes, options, |grid| {
        let header = Header::of(grid);
        let mut mapping = header.mapping();
        if let Ok(partners) = partners(grid, &header, &mapping) {
            mapping.retain(|it| is_read(partners, it.column));
        }
        Ok((preview::columns(grid, header.first_figures, |column| header.text(column)), mapping))
    })?;
    Ok(FilePreview::new(reading))
}

fn read_sheet<T>(bytes: &[u8], options: &CouplesOptions, read: impl FnOnce(&Grid) -> Result<T>) -> Result<Reading<T>> {
    let look = |grid: &Grid| Header::of(grid).mapping().len() >= 4;
    Document::open(bytes)?.read(options.sheet.as_deref(), look, |_| Vec::new(), |grid, _| read(grid))
}

fn partners(grid: &Grid, header: &Header<'_>, mapping: &[CouplesColumn]) -> Result<[Partner; 2]> {
    let figures = grid.rows(header.first_figures..grid.len());
    let filled = |column| figures.clone().any(|row| row.cell(column).is_some_and(Cell::is_number));
    Ok([Partner::of(Sex::Male, mapping, filled)?, Partner::of(Sex::Female, mapping, filled)?])
}

fn is_read(partners: [Partner; 2], column: usize) -> bool {
    partners.iter().any(|partner| partner.columns().contains(&column))
}

fn read_rows(grid: &Grid, header: &Header<'_>, [his, hers]: [Partner; 2], numbers: &Numbers) -> Result<CouplesFile> {
    let read_columns = [his.columns(), hers.columns()].concat();
    let is_couple = |row: Row<'_>| {
        let is_total =
            |cell: Cell<'_>| !cell.text.starts_with(char::is_numeric) && Words::of(cell.text).has(Word::Total);
        let mut figures = row.cells().filter(|cell| read_columns.contains(&cell.column) && cell.is_number());
        figures.nth(1).is_some() && !row.cells().next().is_some_and(is_total)
    };
    let (mut couples, mut ignored) = (CouplesData::default(), Vec::new());
    for row in grid.rows(0..grid.len()).filter(|row| row.number != header.row_number()) {
        if row.number < header.row_number() || !is_couple(row) {
            ignored.push(row.number);
            continue;
        }
        grid.check_unsplit(row, header.width())?;
        his.read(row, numbers, &mut couples.male)?;
        hers.read(row, numbers, &mut couples.female)?;
    }
    match couples.len() {
        0 => Err(Error::new("empty-file", "file", "it has no row of figures under its headings")),
        1..=MAX_COUPLES => {
            let notes = [young(&couples), repeated(&couples), FileNote::ignored_rows(&ignored)];
            Ok(CouplesFile { notes: notes.into_iter().flatten().collect(), couples })
        }
        count => Err(Error::too_large("file.couples", count as f64, MAX_COUPLES as f64, "couples")),
    }
}

fn young(CouplesData { male, female }: &CouplesData) -> Option<FileNote> {
    let count = male.entry_age.iter().zip(&female.entry_age).filter(|(his, hers)| his.min(**hers) < YOUNG).count();
    let message = format!("In {count} of the couples, someone enters before age {YOUNG}. They were kept.");
    (count > 0).then(|| FileNote::warning("young-couples", message).with("count", count as f64).with("age", YOUNG))
}

/// A couple with two contracts may have two rows, and then counts twice.
fn repeated(CouplesData { male, female }: &CouplesData) -> Option<FileNote> {
    let ages = [&male.entry_age, &male.exit_age, &female.entry_age, &female.exit_age];
    let rows = 0..male.died.len();
    let different: BTreeSet<_> = rows.clone().map(|couple| ages.map(|ages| ages[couple].to_bits())).collect();
    let count = rows.len() - different.len();
    let message = format!(
        "{count} rows repeat the ages of another. If they are the same couples, the standard errors are too small."
    );
    (count > 0).then(|| FileNote::new("repeated-couples", message).with("count", count as f64))
}

fn ignored_columns(grid: &Grid, header: &Header<'_>, partners: [Partner; 2]) -> Option<FileNote> {
    let ignored = (0..grid.width()).filter(|&column| !is_read(partners, column) && !header.text(column).is_empty());
    let names: Vec<_> = ignored.map(|column| column_name(column, &header.text(column))).collect();
    FileNote::ignored_columns(&names)
}
