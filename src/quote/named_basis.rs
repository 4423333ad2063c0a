//! A basis file with flat interest, which is what a quote can rest on.

use serde::{Deserialize, Serialize};

use super::basis_file::{FLAT_VERSION, FORMAT, Header};
use super::{BasisFile, Incidence, Rules};
use crate::basis::mortality::Mortality;
use crate::error::{Error, Result};
use crate::input::from_json;
use crate::request::Basis;

/// Everything that a quote rests on. As JSON, it is a basis file of version 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct NamedBasis {
    #[cfg_attr(feature = "wasm", tsify(type = "\"sehidup-basis\""))]
    format: String,
    #[cfg_attr(feature = "wasm", tsify(type = "1"))]
    version: u32,
    pub name: String,
    /// Who stands behind it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub insurer: Option<String>,
    /// Whether it was changed after it was hosted or imported.
    #[serde(default)]
    pub modified: bool,
    /// What its own rates are called.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub table_name: Option<String>,
    #[serde(default)]
    pub incidence: Incidence,
    pub basis: Basis,
    /// Overrides the basis's mortality for the first life, the second, and so on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(type = "(Mortality | null)[]"))]
    pub mortality_by_life: Vec<Option<Mortality>>,
    #[serde(default)]
    pub rules: Rules,
}

impl NamedBasis {
    /// `basis` on death rates, with the default rules and no insurer.
    pub fn new(name: impl Into<String>, basis: Basis) -> Self {
        Self {
            format: FORMAT.into(),
            version: FLAT_VERSION,
            name: name.into(),
            insurer: None,
            modified: false,
            table_name: None,
            incidence: Incidence::Death,
            basis,
            mortality_by_life: Vec::new(),
            rules: Rules::default(),
        }
    }

    /// Reads and checks a basis file. One with an interest curve is refused: [`BasisFile`] reads that.
    pub fn from_json(json: &str) -> Result<Self> {
        let json = json.trim_start_matches('\u{feff}');
        let file =
            from_json::<BasisFile>(json).or_else(|fault| from_json::<Header>(json)?.check_flat().and(Err(fault)))?;
        let named = Self::try_from(file)?;
        named.check()?;
        Ok(named)
    }

    /// Refuses a basis that no contract could be quoted on.
    pub fn check(&self) -> Result<()> {
        self.as_file()?.check_content()
    }

    /// The same in the general form, if its format and version are right.
    pub(super) fn as_file(&self) -> Result<BasisFile> {
        let file = BasisFile::from(self.clone());
        file.header().check_flat()?;
        Ok(file)
    }

    /// Such as `7K2M-9QXD-4TRA`. Equal for two bases that differ only in their names.
    pub fn fingerprint(&self) -> String {
        BasisFile::from(self.clone()).fingerprint()
    }
}

impl From<NamedBasis> for BasisFile {
    fn from(named: NamedBasis) -> Self {
        let NamedBasis {
            format,
            version,
            name,
            insurer,
            modified,
            table_name,
            incidence,
            basis,
            mortality_by_life,
            rules,
        } = named;
        let basis = basis.into();
        Self { format, version, name, insurer, modified, table_name, incidence, basis, mortality_by_life, rules }
    }
}

/// Refuses a curve, at `basis.interest`.
impl TryFrom<BasisFile> for NamedBasis {
    type Error = Error;

    fn try_from(file: BasisFile) -> Result<Self> {
        file.header().check()?;
        let BasisFile {
            format,
            version,
            name,
            insurer,
            modified,
            table_name,
            incidence,
            basis,
            mortality_by_life,
            rules,
        } = file;
        let basis = Basis::try_from(basis).map_err(|fault| fault.under("basis"))?;
        Ok(Self { format, version, name, insurer, modified, table_name, incidence, basis, mortality_by_life, rules })
    }
}
