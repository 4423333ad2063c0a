//! The pure endowment.

use serde::{Deserialize, Serialize};

use super::kind::{ProductKind, Size};
use crate::basis::economy::Indexation;
use crate::contract::Status;
use crate::contract::plan::{Benefit, Spelling, SurvivalBenefit};
use crate::contract::terms::checked_years;
use crate::error::{Result, amount};

/// Pays at the end if intact.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct PureEndowment {
    pub sum_assured: f64,
    pub years: u32,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for PureEndowment {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { sum_assured, years, status, indexation } = *self;
        let term = checked_years(years)?;
        status.fewest_alive(lives)?;
        let sum = amount("sumAssured", sum_assured)?;
        let maturity = SurvivalBenefit { indexation, ..SurvivalBenefit::new(1.0) };
        Ok(Spelling::new(sum, term, status).paying(sum, Benefit::Survival(maturity)))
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
}
