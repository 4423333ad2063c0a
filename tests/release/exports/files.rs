//! What release 0.1.0 exports from `sehidup::files`.

use std::collections::BTreeMap;
use std::fmt::Debug;

use sehidup::files::{
    ColumnPreview, CouplesColumn, CouplesFile, CouplesOptions, CouplesRole, DecimalMark, ExperienceFile, ExperienceSet,
    FileNote, FilePreview, RateSex, RateUnit, TableColumn, TableFile, TableOptions, TableRole, preview_couples,
    preview_experience, preview_table, read_couples, read_experience, read_table,
};
use sehidup::fitting::CouplesData;
use sehidup::{Mortality, Result, Sex};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&[u8], &CouplesOptions) -> Result<FilePreview<CouplesColumn>> = preview_couples;
const _: fn(&[u8], &TableOptions) -> Result<FilePreview<TableColumn>> = preview_experience;
const _: fn(&[u8], &TableOptions) -> Result<FilePreview<TableColumn>> = preview_table;
const _: fn(&[u8], &CouplesOptions) -> Result<CouplesFile> = read_couples;
const _: fn(&[u8], &str, &TableOptions) -> Result<ExperienceFile> = read_experience;
const _: fn(&[u8], &str, &TableOptions) -> Result<TableFile> = read_table;

written_in_full! {
    CouplesColumn { column: usize, role: CouplesRole, sex: Option<Sex> }
    CouplesOptions { sheet: Option<String>, columns: Option<Vec<CouplesColumn>>, decimal: Option<DecimalMark> }
    TableColumn { column: usize, role: TableRole, sex: Option<RateSex>, select_year: Option<u32> }
    TableOptions {
        sheet: Option<String>, columns: Option<Vec<TableColumn>>, sex: Option<RateSex>, unit: Option<RateUnit>,
        decimal: Option<DecimalMark>,
    }
}

read_by_field! {
    ColumnPreview { column: usize, letter: String, header: String, samples: Vec<String> }
    CouplesFile { couples: CouplesData, notes: Vec<FileNote> }
    ExperienceFile { sets: Vec<ExperienceSet>, notes: Vec<FileNote> }
    ExperienceSet { sex: RateSex, ages: Vec<f64>, deaths: Vec<f64>, exposures: Vec<f64> }
    FileNote {
        code: &'static str, warning: bool, message: String, details: BTreeMap<&'static str, f64>,
        text: Option<String>, sex: Option<RateSex>,
    }
    FilePreview<TableColumn> {
        sheets: Vec<String>, sheet: Option<String>, columns: Vec<ColumnPreview>, mapping: Vec<TableColumn>,
    }
    TableFile { mortality: Mortality, name: String, notes: Vec<FileNote>, sheets: Vec<String>, sheet: Option<String> }
}

matched_in_full! {
    DecimalMark { Point, Comma }
    RateSex { Male, Female, Unisex }
}

matched_with_wildcard! {
    CouplesRole { EntryAge, ExitAge, Died, DeathTime, YearsObserved }
    RateUnit { Fraction, Percent, PerMille, PerTenThousand, PerHundredThousand }
    TableRole { Age, Sex, Rate, Survival, Survivors, Deaths, Exposure }
}

implemented! {
    [Clone, Debug, PartialEq, Send, Serialize, Sync] {
        ColumnPreview, CouplesFile, ExperienceFile, ExperienceSet, FileNote, FilePreview<TableColumn>, TableFile,
    }
    [Clone, Copy, Debug, DeserializeOwned, PartialEq, Send, Serialize, Sync] { CouplesColumn, TableColumn }
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] { CouplesOptions, TableOptions }
    [Clone, Copy, Debug, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] {
        CouplesRole, DecimalMark, RateUnit, TableRole,
    }
    [Clone, Copy, Debug, DeserializeOwned, Eq, Ord, PartialEq, PartialOrd, Send, Serialize, Sync] { RateSex }
}
