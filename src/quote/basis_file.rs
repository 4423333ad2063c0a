//! The basis file: assumptions, tables and rules under one name.

use serde::{Deserialize, Serialize};

use super::Rules;
use crate::basis::mortality::Mortality;
use crate::dependence::MAX_LIVES;
use crate::error::{Error, Result, check_each, check_name};
use crate::input::from_json;
use crate::request::{CurveBasis, check_basis};

pub(super) const FORMAT: &str = "sehidup-basis";
pub(super) const FLAT_VERSION: u32 = 1;
/// A release that knows no curves refuses this version as a newer one, and not as a damaged file.
const CURVE_VERSION: u32 = 2;

/// A basis file of any version. It is version 2 if its interest is a curve, and otherwise version 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct BasisFile {
    #[cfg_attr(feature = "wasm", tsify(type = "\"sehidup-basis\""))]
    pub(super) format: String,
    #[cfg_attr(feature = "wasm", tsify(type = "1 | 2"))]
    pub(super) version: u32,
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
    pub basis: CurveBasis,
    /// Overrides the basis's mortality for the first life, the second, and so on.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "wasm", tsify(type = "(Mortality | null)[]"))]
    pub mortality_by_life: Vec<Option<Mortality>>,
    #[serde(default)]
    pub rules: Rules,
}

/// What the rates count.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Incidence {
    #[default]
    Death,
    /// Diagnoses, with deaths ignored. For term cover only.
    CriticalIllness,
}

impl BasisFile {
    /// `basis` on death rates, with the default rules and no insurer.
    pub fn new(name: impl Into<String>, basis: CurveBasis) -> Self {
        Self {
            format: FORMAT.into(),
            version: version_for(&basis),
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

    /// Reads and checks a basis file.
    pub fn from_json(json: &str) -> Result<Self> {
        let json = json.trim_start_matches('\u{feff}');
        from_json::<Header>(json)?.check()?;
        from_json::<Self>(json)?.checked()
    }

    /// Refuses a basis that no contract could be priced on. The file comes back in the lowest version that holds it.
    pub fn checked(self) -> Result<Self> {
        self.header().check()?;
        let version = version_for(&self.basis);
        if self.version < version {
            let refusal = Error::out_of_range("version", self.version.into(), "2 in a file with an interest curve");
            return Err(Error { code: "wrong-format", ..refusal });
        }
        self.check_content()?;
        Ok(Self { version, ..self })
    }

    pub(super) fn header(&self) -> Header {
        Header { format: self.format.clone(), version: self.version }
    }

    pub(super) fn check_content(&self) -> Result<()> {
        self.check_own_fields()?;
        check_basis(&self.basis).map_err(|fault| fault.under("basis"))?;
        let check_own = |own: &Option<Mortality>| own.iter().try_for_each(|mortality| mortality.kind().check());
        check_each("mortalityByLife", &self.mortality_by_life, check_own).map(drop)
    }

    /// All but the assumptions, which pricing checks anyway.
    pub(super) fn check_own_fields(&self) -> Result<()> {
        check_name("name", &self.name)?;
        for (field, name) in [("insurer", &self.insurer), ("tableName", &self.table_name)] {
            name.as_deref().map_or(Ok(()), |name| check_name(field, name))?;
        }
        if self.modified && self.insurer.is_some() {
            return Err(Error::new("conflict", "insurer", "a modified basis must not carry an insurer's name"));
        }
        let lives = self.mortality_by_life.len();
        if lives > MAX_LIVES {
            return Err(Error::too_large("mortalityByLife", lives as f64, MAX_LIVES as f64, "lives"));
        }
        self.rules.check().map_err(|fault| fault.under("rules"))
    }
}

fn version_for(basis: &CurveBasis) -> u32 {
    if basis.interest.is_flat() { FLAT_VERSION } else { CURVE_VERSION }
}

/// Read before the rest, so that a later version is refused as such and not for its new keys.
#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Header {
    format: String,
    version: u32,
}

impl Header {
    pub(crate) fn check(&self) -> Result<()> {
        self.check_up_to(CURVE_VERSION, "1 or 2, the versions that this release reads")
    }

    /// For the calls that have no room for a curve.
    pub(crate) fn check_flat(&self) -> Result<()> {
        self.check_up_to(FLAT_VERSION, "1, the version that this call reads")
    }

    fn check_up_to(&self, newest: u32, allowed: &str) -> Result<()> {
        if self.format != FORMAT {
            return Err(Error::new("wrong-format", "format", format!("it must be \"{FORMAT}\" in a basis file")));
        }
        if !(FLAT_VERSION..=newest).contains(&self.version) {
            let code = if self.version > newest { "newer-version" } else { "wrong-format" };
            let refusal = Error::out_of_range("version", self.version.into(), allowed);
            return Err(Error { code, ..refusal }.with("max", newest.into()));
        }
        Ok(())
    }
}
