//! What a caller may say about a table's file where the file does not.

use serde::{Deserialize, Serialize};

use crate::files::DecimalMark;

/// Everything is worked out from the file unless it is given here.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct TableOptions {
    /// A workbook's sheet, or one of the tables in a Society of Actuaries' file.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The columns to read. The others are ignored.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<TableColumn>>,
    /// Whose rates they are, in a file with one set.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sex: Option<RateSex>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<RateUnit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
}

/// All that a caller may say about a mortality table's file: [`TableOptions`], and how to take its select rates and its end.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct TableSettings {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<TableColumn>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sex: Option<RateSex>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<RateUnit>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
    /// The age beside each select rate.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub select_ages: Option<AgeKind>,
    /// The age beside each ultimate rate of a select table.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ultimate_ages: Option<AgeKind>,
    /// Gives a table that does not end at 1 one more age, at which everybody dies.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub close: Option<bool>,
}

impl From<TableOptions> for TableSettings {
    fn from(TableOptions { sheet, columns, sex, unit, decimal }: TableOptions) -> Self {
        Self { sheet, columns, sex, unit, decimal, ..Self::default() }
    }
}

/// Which age a row of a select table goes by.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum AgeKind {
    /// When the policy began: a row follows one life through the years.
    Issue,
    /// In the year that the rate is for.
    Attained,
}

/// What one column holds. Figures go with the nearest column of ages to their left.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct TableColumn {
    /// Counted from 0.
    pub column: usize,
    pub role: TableRole,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sex: Option<RateSex>,
    /// Makes a column of rates the select rates of this policy year, from 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub select_year: Option<u32>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum TableRole {
    Age,
    /// A label on each row.
    Sex,
    /// q.
    Rate,
    /// p, which is 1 − q.
    Survival,
    /// l.
    Survivors,
    Deaths,
    Exposure,
}

/// Whose rates they are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum RateSex {
    Male,
    Female,
    Unisex,
}

impl RateSex {
    pub(in crate::files) const ALL: [Self; 3] = [Self::Male, Self::Female, Self::Unisex];

    pub(in crate::files) fn name(self) -> &'static str {
        ["male", "female", "unisex"][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum RateUnit {
    Fraction,
    Percent,
    PerMille,
    PerTenThousand,
    PerHundredThousand,
}

impl RateUnit {
    /// The unit is one in ten to this power.
    pub(in crate::files) fn power(self) -> i32 {
        [0, 2, 3, 4, 5][self as usize]
    }
}
