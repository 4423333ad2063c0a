//! Mortality tables, and deaths and exposures, from files as people save them.

mod doubts;
mod experience;
mod groups;
mod heading;
mod layout;
mod names;
mod options;
mod rates;
mod roles;
mod select;
mod series;
mod sheet;
mod soa;

use serde::Serialize;

pub use experience::{ExperienceFile, ExperienceSet};
pub use options::{AgeKind, RateSex, RateUnit, TableColumn, TableOptions, TableRole, TableSettings};

use self::names::{ByName, give_sex, stem};
use self::rates::RateSet;
use self::roles::Purpose;
use self::series::Collection;
use self::sheet::Sheet;
use self::soa::{SoaFile, is_soa_export};
use super::grid::{Content, Document, Grid, Numbers, Part, Reading, clean};
use super::{FileNote, FilePreview, preview};
use crate::basis::mortality::Mortality;
use crate::error::{Error, Result};

/// As long as a basis file's names may be.
const LONGEST_NAME: usize = 120;

/// A table, and what was assumed, ignored or doubted in reading it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct TableFile {
    /// Goes straight into a basis.
    pub mortality: Mortality,
    /// The name that the file gives, or else that of the file and the sheet.
    pub name: String,
    /// Warnings first.
    pub notes: Vec<FileNote>,
    /// Empty where the format has no sheets.
    pub sheets: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
}

/// What one reading of a sheet found.
struct Found<T> {
    value: T,
    notes: Vec<FileNote>,
    name: Option<String>,
}

/// Reads a mortality table from CSV, TSV, pasted text, xlsx, xls, ods, or the Society of Actuaries' XTbML or CSV.
///
/// The format is told from the bytes. `file_name` only names the table, and its sex if nothing else does.
pub fn read_table(bytes: &[u8], file_name: &str, options: &TableOptions) -> Result<TableFile> {
    read_table_with(bytes, file_name, &options.clone().into())
}

/// As [`read_table`], with a say in how select rates and the table's end are taken.
pub fn read_table_with(bytes: &[u8], file_name: &str, options: &TableSettings) -> Result<TableFile> {
    let document = Document::open(bytes)?;
    let Reading { sheets, sheet, mut notes, mut found } = match soa_file(&document, options)? {
        Some(file) => {
            let read = |table| read_soa(&file, table, options);
            document.reading(file.table_names(), options.sheet.as_deref(), 0, read)?
        }
        None => read_sheet(document, options, Purpose::Rates, |grid, part| {
            if is_soa_export(grid) {
                return read_soa(&SoaFile::from_grid(grid, options)?, 0, options);
            }
            let finish = |collection, notes: &mut _| rates::rate_sets(collection, options.unit, notes);
            settle(grid, options, Purpose::Rates, (part, file_name), finish, |one, other| same_rates(one, other))
        })?,
    };
    if options.close == Some(true) {
        notes.extend(found.value.iter_mut().filter_map(RateSet::close));
    }
    notes.extend(found.notes.into_iter().chain(doubts::doubts(&found.value)));
    notes.sort_by_key(|note| !note.warning);
    let mortality = rates::mortality(found.value);
    mortality.kind().check().map_err(|fault| Error { field: "file".into(), ..fault })?;
    let name = [found.name.as_deref().or(Some(stem(file_name))), sheet.as_deref().filter(|_| sheets.len() > 1)];
    let name = name.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ");
    Ok(TableFile { mortality, name: clean(&name).chars().take(LONGEST_NAME).collect(), notes, sheets, sheet })
}

/// Reads deaths and exposures by age, from the same forms of sheet as [`read_table`].
pub fn read_experience(bytes: &[u8], file_name: &str, options: &TableOptions) -> Result<ExperienceFile> {
    let options = &options.clone().into();
    let reading = read_sheet(Document::open(bytes)?, options, Purpose::Experience, |grid, part| {
        let finish = |collection, _: &mut _| experience::experience_sets(&collection);
        settle(grid, options, Purpose::Experience, (part, file_name), finish, PartialEq::eq)
    })?;
    Ok(ExperienceFile { sets: reading.found.value, notes: [reading.notes, reading.found.notes].concat() })
}

/// The sheets and columns of a table's file, for asking a user what they hold. It reads `options.sheet` only.
pub fn preview_table(bytes: &[u8], options: &TableOptions) -> Result<FilePreview<TableColumn>> {
    preview_for(bytes, options, Purpose::Rates)
}

/// As [`preview_table`], for deaths and exposures.
pub fn preview_experience(bytes: &[u8], options: &TableOptions) -> Result<FilePreview<TableColumn>> {
    preview_for(bytes, options, Purpose::Experience)
}

fn preview_for(bytes: &[u8], options: &TableOptions, purpose: Purpose) -> Result<FilePreview<TableColumn>> {
    let options = &TableSettings { sheet: options.sheet.clone(), ..Default::default() };
    let document = Document::open(bytes)?;
    let reading = match soa_file(&document, options)? {
        Some(file) => document.reading(file.table_names(), options.sheet.as_deref(), 0, |_| Ok(Default::default()))?,
        None => read_sheet(document, options, purpose, |grid, _| {
            let sheet = Sheet::new(grid, options, purpose);
            Ok(sheet.map_or_else(|_| (preview::under_first_row(grid), Vec::new()), |sheet| sheet.preview()))
        })?,
    };
    Ok(FilePreview::new(reading))
}

fn soa_file(document: &Document<'_>, options: &TableSettings) -> Result<Option<SoaFile>> {
    match &document.content {
        Content::Xml(xml) => SoaFile::from_xml(xml).map(Some),
        Content::Delimited(grid) if is_soa_export(grid) => SoaFile::from_grid(grid, options).map(Some),
        _ => Ok(None),
    }
}

fn read_soa(file: &SoaFile, table: usize, options: &TableSettings) -> Result<Found<Vec<RateSet>>> {
    let mut notes = Vec::new();
    let mut collection = file.collect(table, options, &mut notes)?;
    give_sex(&mut collection, options.sex, file.sex(table), &mut notes)?;
    let value = rates::rate_sets(collection, options.unit, &mut notes).map_err(|fault| file.true_cause(fault))?;
    Ok(Found { value, notes, name: Some(file.name.clone()).filter(|name| !name.is_empty()) })
}

fn read_sheet<T>(
    document: Document<'_>,
    options: &TableSettings,
    purpose: Purpose,
    read: impl FnOnce(&Grid, Part<'_>) -> Result<T>,
) -> Result<Reading<T>> {
    let usual = TableSettings::default();
    let look = |grid: &Grid| Sheet::new(grid, &usual, purpose).is_ok_and(|sheet| sheet.is_promising());
    let tables = |grid: &Grid| groups_in(grid, purpose).all.into_iter().map(|group| group.name).collect();
    document.read(options.sheet.as_deref(), look, tables, read)
}

/// By the headings alone, so that the choices stay the same whatever columns a caller names.
fn groups_in(grid: &Grid, purpose: Purpose) -> groups::Groups {
    let usual = TableSettings::default();
    let sheet = Sheet::new(grid, &usual, purpose).ok().filter(|_| !is_soa_export(grid));
    sheet.map(|sheet| sheet.groups()).unwrap_or_default()
}

/// Reads an ordinary sheet with whichever decimal mark makes sense.
fn settle<T>(
    grid: &Grid,
    options: &TableSettings,
    purpose: Purpose,
    (part, file_name): (Part<'_>, &str),
    finish: impl Fn(Collection, &mut Vec<FileNote>) -> Result<T>,
    same: impl Fn(&T, &T) -> bool,
) -> Result<Found<T>> {
    let mut sheet = Sheet::new(grid, options, purpose)?;
    if let Some(table) = part.table {
        sheet.keep_to(groups_in(grid, purpose), table);
    }
    let read = |numbers: &Numbers| {
        let mut notes = Vec::new();
        let mut collection = sheet.collect(numbers, &mut notes)?;
        give_sex(&mut collection, options.sex, ByName::of_sheet(part.name, file_name), &mut notes)?;
        Ok(Found { value: finish(collection, &mut notes)?, notes, name: None })
    };
    let (mut found, note) = Numbers::settle(grid, options.decimal, read, |one, other| same(&one.value, &other.value))?;
    found.notes.extend(note);
    Ok(found)
}

/// Survivors give the same rates whether 99.476 is a hundred or a hundred thousand.
fn same_rates(one: &[RateSet], other: &[RateSet]) -> bool {
    let rates = |sets: &[RateSet]| sets.iter().flat_map(|set| set.rates.clone()).collect::<Vec<_>>();
    let (one, other) = (rates(one), rates(other));
    one.len() == other.len() && one.iter().zip(other).all(|(one, other)| (one - other).abs() < 1e-13)
}
