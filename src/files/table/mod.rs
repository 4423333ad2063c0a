//! Mortality tables, and deaths and exposures, from files as people save them.

mod doubts;
mod experience;
mod heading;
mod layout;
mod options;
mod rates;
mod roles;
mod series;
mod sheet;
mod soa;

use serde::Serialize;

pub use experience::{ExperienceFile, ExperienceSet};
pub use options::{RateSex, RateUnit, TableColumn, TableOptions, TableRole};

use self::heading::Heading;
use self::rates::RateSet;
use self::roles::Purpose;
use self::series::Collection;
use self::sheet::Sheet;
use self::soa::{SoaFile, is_soa_export};
use super::grid::{Content, Document, Grid, Numbers, Reading, clean};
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

/// Reads a mortality table from CSV, TSV, pasted text, xlsx, or the Society of Actuaries' XTbML or CSV.
///
/// The format is told from the bytes. `file_name` only names the table, and its sex if nothing else does.
pub fn read_table(bytes: &[u8], file_name: &str, options: &TableOptions) -> Result<TableFile> {
    let document = Document::open(bytes)?;
    let Reading { sheets, sheet, mut notes, found } = match soa_file(&document, options)? {
        Some(file) => {
            let read = |table| read_soa(&file, table, options);
            document.reading(file.table_names(), options.sheet.as_deref(), 0, read)?
        }
        None => read_sheet(document, options, Purpose::Rates, |grid, sheet_name| {
            if is_soa_export(grid) {
                return read_soa(&SoaFile::from_grid(grid, options)?, 0, options);
            }
            let finish = |collection, notes: &mut _| rates::rate_sets(collection, options.unit, notes);
            settle(grid, options, Purpose::Rates, [sheet_name, file_name], finish, |one, other| same_rates(one, other))
        })?,
    };
    notes.extend(found.notes.into_iter().chain(doubts::doubts(&found.value)));
    notes.sort_by_key(|note| !note.warning);
    let mortality = rates::mortality(found.value);
    mortality.kind().check().map_err(|fault| Error { field: "file".into(), ..fault })?;
    let stem = file_name.rsplit(['/', '\\']).next().map(|name| name.rsplit_once('.').map_or(name, |(stem, _)| stem));
    let name = [found.name.as_deref().or(stem), sheet.as_deref().filter(|_| sheets.len() > 1)];
    let name = name.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ");
    Ok(TableFile { mortality, name: clean(&name).chars().take(LONGEST_NAME).collect(), notes, sheets, sheet })
}

/// Reads deaths and exposures by age, from the same forms of sheet as [`read_table`].
pub fn read_experience(bytes: &[u8], file_name: &str, options: &TableOptions) -> Result<ExperienceFile> {
    let reading = read_sheet(Document::open(bytes)?, options, Purpose::Experience, |grid, sheet_name| {
        let finish = |collection, _: &mut _| experience::experience_sets(&collection);
        settle(grid, options, Purpose::Experience, [sheet_name, file_name], finish, PartialEq::eq)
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
    let options = &TableOptions { sheet: options.sheet.clone(), ..Default::default() };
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

fn soa_file(document: &Document<'_>, options: &TableOptions) -> Result<Option<SoaFile>> {
    match &document.content {
        Content::Xml(xml) => SoaFile::from_xml(xml).map(Some),
        Content::Delimited(grid) if is_soa_export(grid) => SoaFile::from_grid(grid, options).map(Some),
        _ => Ok(None),
    }
}

fn read_soa(file: &SoaFile, table: usize, options: &TableOptions) -> Result<Found<Vec<RateSet>>> {
    let mut notes = Vec::new();
    let mut collection = file.collect(table, options, &mut notes)?;
    give_sex(&mut collection, options.sex, file.sex(table), &mut notes)?;
    let value = rates::rate_sets(collection, options.unit, &mut notes)?;
    Ok(Found { value, notes, name: Some(file.name.clone()).filter(|name| !name.is_empty()) })
}

fn read_sheet<T>(
    document: Document<'_>,
    options: &TableOptions,
    purpose: Purpose,
    read: impl FnOnce(&Grid, &str) -> Result<T>,
) -> Result<Reading<T>> {
    let usual = TableOptions::default();
    let look = |grid: &Grid| Sheet::new(grid, &usual, purpose).is_ok_and(|sheet| sheet.is_promising());
    document.read(options.sheet.as_deref(), look, read)
}

/// Reads an ordinary sheet with whichever decimal mark makes sense.
fn settle<T>(
    grid: &Grid,
    options: &TableOptions,
    purpose: Purpose,
    names: [&str; 2],
    finish: impl Fn(Collection, &mut Vec<FileNote>) -> Result<T>,
    same: impl Fn(&T, &T) -> bool,
) -> Result<Found<T>> {
    let sheet = Sheet::new(grid, options, purpose)?;
    let read = |numbers: &Numbers| {
        let mut notes = Vec::new();
        let mut collection = sheet.collect(numbers, &mut notes)?;
        give_sex(&mut collection, options.sex, names.into_iter().find_map(Heading::sex_in_name), &mut notes)?;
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

/// Settles whose the figures are where there is just one set: the caller's word, the file's, a name's, or everybody's.
fn give_sex(
    collection: &mut Collection,
    chosen: Option<RateSex>,
    by_name: Option<RateSex>,
    notes: &mut Vec<FileNote>,
) -> Result<()> {
    let Some(own) = collection.0.first().map(|series| series.label.sex) else { return Ok(()) };
    if collection.0.iter().any(|series| series.label.sex != own) {
        if let Some(series) = collection.0.iter().find(|series| series.label.sex.is_none()) {
            let message = "these figures name no sex, though others do; put the sex above them";
            return Err(series.entries[0].place.refuse("ambiguous-sex", message));
        }
        let conflict = Error::new("conflict", "options.sex", "the file has more than one sex, so it must be left out");
        return chosen.map_or(Ok(()), |_| Err(conflict));
    }
    let sex = chosen.or(own).or(by_name).unwrap_or(RateSex::Unisex);
    collection.0.iter_mut().for_each(|series| series.label.sex = Some(sex));
    let note = match (chosen.or(own), by_name) {
        (Some(_), _) => return Ok(()),
        (None, Some(_)) => FileNote::new("sex-from-name", format!("By its name or description, it is {}.", sex.name())),
        (None, None) => FileNote::new("unisex", "No sex is named, so the one set of figures serves both."),
    };
    notes.push(note.of(sex));
    Ok(())
}
