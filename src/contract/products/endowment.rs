//! Endowment insurance.

use serde::{Deserialize, Serialize};

#[cfg(feature = "analysis")]
use super::LevelCover;
use super::kind::{ProductKind, Size};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, DeathBenefit, Spelling, SurvivalBenefit};
use crate::contract::terms::checked_years;
use crate::contract::{Claims, Status};
use crate::error::{Result, amount};

/// Pays on failure, or at the end if intact.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Endowment {
    pub sum_assured: f64,
    pub years: u32,
    /// The sum assured if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub maturity_benefit: Option<f64>,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub claims: Claims,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for Endowment {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { sum_assured, years, maturity_benefit, status, claims, indexation } = *self;
        let term = checked_years(years)?;
        status.fewest_alive(lives)?;
        let sum = amount("sumAssured", sum_assured)?;
        let maturity_sum = amount("maturityBenefit", maturity_benefit.unwrap_or(sum))?;
        let death = DeathBenefit { claims, indexation, ..DeathBenefit::new(1.0) };
        let maturity = SurvivalBenefit { indexation, ..SurvivalBenefit::new(1.0) };
        Ok(Spelling::new(sum, term, status)
            .paying(sum, Benefit::Death(death))
            .paying(maturity_sum, Benefit::Survival(maturity)))
    }

    fn size(&self) -> Size {
        Size::sum_assured(self.sum_assured)
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        [&mut self.sum_assured].into_iter().chain(&mut self.maturity_benefit).collect()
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
        Ok(LevelCover::new(self.sum_assured, self.status, self.claims, self.indexation))
    }
}
