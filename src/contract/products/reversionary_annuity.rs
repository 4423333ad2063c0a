//! The reversionary annuity: a survivor's pension.

use serde::{Deserialize, Serialize};

use super::kind::{ProductKind, Size, deferred};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, IncomeBenefit, Spelling};
use crate::contract::terms::checked_life;
use crate::contract::{Frequency, Status, Timing, Who};
use crate::error::{Error, Result, amount};

/// Pays while the annuitant is alive and any other life has died.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct ReversionaryAnnuity {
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
    /// An index into the lives.
    pub annuitant: usize,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for ReversionaryAnnuity {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { payment, years, deferred_years, frequency, timing, annuitant, indexation } = *self;
        if lives < 2 {
            let message = "got \"reversionary-annuity\" with one life, but it needs at least two";
            return Err(Error::new("needs-two-lives", "kind", message));
        }
        let payment = amount("payment", payment)?;
        let status = Who::Life(checked_life("annuitant", annuitant, lives)?);
        let (term, shares) = deferred(deferred_years, years)?;
        let income =
            IncomeBenefit { after: Some(Who::Joint), frequency, timing, indexation, ..IncomeBenefit::new(shares) };
        // Premiums are paid while all live, but expenses run while the annuitant does.
        let annuity = Spelling { status, is_annuity: true, ..Spelling::new(payment, term, Status::Joint) };
        Ok(annuity.paying(payment, Benefit::Income(income)))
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
}
