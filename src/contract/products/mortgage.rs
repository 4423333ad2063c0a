//! Cover for a home loan.

use serde::{Deserialize, Serialize};

use super::kind::{ProductKind, Size};
use crate::contract::plan::{Benefit, LoanBenefit, Spelling};
use crate::contract::terms::checked_years;
use crate::contract::{Claims, LoanSchedule, Status};
use crate::error::{Result, amount, within};

/// Pays the loan's balance at the start of the month of failure.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Mortgage {
    pub loan: f64,
    /// Nominal: the loan runs at a twelfth of it a month.
    pub loan_rate: f64,
    pub years: u32,
    #[serde(default)]
    pub schedule: LoanSchedule,
    #[serde(default)]
    pub status: Status,
    #[serde(default)]
    pub claims: Claims,
}

impl ProductKind for Mortgage {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { loan, loan_rate, years, schedule, status, claims } = *self;
        let loan = amount("loan", loan)?;
        let term = checked_years(years)?;
        let balance = LoanBenefit { claims, schedule, ..LoanBenefit::new(within("loanRate", loan_rate, 0.0, 1.0)?) };
        status.fewest_alive(lives)?;
        Ok(Spelling::new(loan, term, status).paying(loan, Benefit::Loan(balance)))
    }

    fn size(&self) -> Size {
        Size { field: "product.loan", amount: self.loan, is_lump_sum: true }
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        vec![&mut self.loan]
    }

    fn set_years(&mut self, years: u32) -> Result<()> {
        self.years = years;
        Ok(())
    }

    fn status_mut(&mut self) -> Option<&mut Status> {
        Some(&mut self.status)
    }
}
