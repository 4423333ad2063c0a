//! One kind of mortality for men and another for women.

use serde::{Deserialize, Serialize};

use super::source::{MortalityKind, Source};
use super::{Mortality, Sex};
use crate::basis::digest::Digest;
use crate::error::{Error, Result};

/// A different source for each sex.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct BySex {
    pub male: Box<Mortality>,
    pub female: Box<Mortality>,
}

impl BySex {
    fn of(&self, sex: Sex) -> &Mortality {
        match sex {
            Sex::Male => &self.male,
            Sex::Female => &self.female,
        }
    }
}

impl MortalityKind for BySex {
    fn check(&self) -> Result<()> {
        for sex in [Sex::Male, Sex::Female] {
            if matches!(self.of(sex), Mortality::BySex(_)) {
                let message = "got \"by-sex\" within \"by-sex\", but it must be a table, rates or a law";
                return Err(Error::new("unknown-value", "kind", message).under(sex.key()));
            }
            self.of(sex).kind().check().map_err(|fault| fault.under(sex.key()))?;
        }
        Ok(())
    }

    fn source(&self, sex: Sex) -> Result<Source<'_>> {
        self.of(sex).kind().source(sex).map_err(|fault| fault.under(sex.key()))
    }

    fn digest(&self, digest: &mut Digest) {
        let Self { male, female } = self;
        digest.tag(5);
        male.kind().digest(digest);
        female.kind().digest(digest);
    }
}
