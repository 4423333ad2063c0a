//! The life annuity.

use serde::{Deserialize, Serialize};

use super::kind::{ProductKind, Size, deferred};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, IncomeBenefit, Spelling};
use crate::contract::{Frequency, Status, Timing, Who};
use crate::error::{Result, amount, within};

/// Pays while intact.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Annuity {
    /// A year's total.
    pub payment: f64,
    /// For life if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<u32>,
    #[serde(default)]
    pub deferred_years: u32,
    #[serde(default)]
    pub frequency: Frequency,
    #[serde(default)]
    pub timing: Timing,
    /// The share of the payment that goes on once anyone has died; 1 if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub survivor_share: Option<f64>,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for Annuity {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { payment, years, deferred_years, frequency, timing, survivor_share, status, indexation } = *self;
        let payment = amount("payment", payment)?;
        let outlasts_first_death = status.fewest_alive(lives)? < lives;
        let survivor_share = within("survivorShare", survivor_share.unwrap_or(1.0), 0.0, 1.0)?;
        let (term, shares) = deferred(deferred_years, years)?;

        let annuity = Spelling { is_annuity: true, ..Spelling::new(payment, term, status) };
        let income = IncomeBenefit { frequency, timing, indexation, ..IncomeBenefit::new(shares) };
        if survivor_share == 1.0 || !outlasts_first_death {
            return Ok(annuity.paying(payment, Benefit::Income(income)));
        }
        let while_all_live = IncomeBenefit { while_lasts: Some(Who::Joint), ..income.clone() };
        let for_survivors = IncomeBenefit { after: Some(Who::Joint), ..income };
        Ok(annuity
            .paying(payment, Benefit::Income(while_all_live))
            .paying(payment * survivor_share, Benefit::Income(for_survivors)))
    }

    fn size(&self) -> Size {
        Size::payment(self.payment)
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        vec![&mut self.payment]
    }

    fn set_years(&mut self, years: u32) -> Result<()> {
        self.years = Some(years);
        Ok(())
    }

    fn status_mut(&mut self) -> Option<&mut Status> {
        Some(&mut self.status)
    }
}
