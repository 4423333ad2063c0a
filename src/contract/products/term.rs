//! Term insurance.

use serde::{Deserialize, Serialize};

#[cfg(feature = "analysis")]
use super::LevelCover;
use super::kind::{ProductKind, Size, deferred};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, DeathBenefit, Spelling};
use crate::contract::{Claims, Status};
use crate::error::{Result, amount};

/// Pays on failure in the `years` after the deferral.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Term {
    pub sum_assured: f64,
    pub years: u32,
    #[serde(default)]
    pub deferred_years: u32,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub claims: Claims,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for Term {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { sum_assured, years, deferred_years, status, claims, indexation } = *self;
        let (term, shares) = deferred(deferred_years, Some(years))?;
        status.fewest_alive(lives)?;
        let sum = amount("sumAssured", sum_assured)?;
        let death = DeathBenefit { claims, indexation, ..DeathBenefit::new(shares) };
        Ok(Spelling::new(sum, term, status).paying(sum, Benefit::Death(death)))
    }

    fn size(&self) -> Size {
        Size::sum_assured(self.sum_assured)
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        vec![&mut self.sum_assured]
    }

    fn set_years(&mut self, years: u32) -> Result<()> {
        self.years = years;
        Ok(())
    }

    fn status_mut(&mut self) -> Option<&mut Status> {
        Some(&mut self.status)
    }

    #[cfg(feature = "analysis")]
    fn level_cover(&self, _: usize) -> std::result::Result<LevelCover, String> {
        if self.deferred_years > 0 {
            return Err("deferredYears".into());
        }
        Ok(LevelCover::new(self.sum_assured, self.status, self.claims, self.indexation))
    }
}
