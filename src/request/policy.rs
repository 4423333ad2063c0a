//! A checked contract on a checked group of lives.

use super::{CheckedRequest, CurveRequest};
use crate::basis::economy::Economy;
use crate::contract::{Contract, LIFELONG};
use crate::dependence::Group;
use crate::error::Result;

/// All its lives' rates are known for as long as they matter.
pub(crate) struct Policy {
    pub(crate) group: Group,
    pub(crate) contract: Contract,
    pub(crate) economy: Economy,
    /// The last moment at which anything can fall due.
    pub(crate) last_moment: f64,
    pub(crate) has_time_limit: bool,
}

impl Policy {
    pub(crate) fn new(request: &CurveRequest) -> Result<Self> {
        let checked = CheckedRequest::new(request)?;
        let group = checked.own_group()?;
        let contract = checked.contract(&request.product)?;
        let last_moment = checked.last_moment(&group, &contract)?;
        Ok(Self {
            group,
            contract,
            economy: checked.basis.economy,
            last_moment,
            has_time_limit: request.has_time_limit(),
        })
    }

    /// Refuses the family plan, which has no `what`.
    #[cfg(any(feature = "analysis", feature = "household"))]
    pub(crate) fn check_not_family(&self, what: &str) -> Result<()> {
        if self.contract.start_of_income_to_next_death().is_none() {
            return Ok(());
        }
        let message = format!("a family plan has no {what}, as its income outlasts its term: use another product");
        Err(crate::error::Error::new("not-applicable", "product.kind", message))
    }

    /// The last policy year, counted from 0, in which anything can fall due.
    pub(crate) fn last_year(&self) -> usize {
        self.last_moment as usize
    }

    /// The whole years from issue after which nothing more can be paid.
    pub(crate) fn years(&self) -> usize {
        let outlives_term = self.contract.start_of_income_to_next_death().is_some();
        let lifelong = (self.last_moment.ceil() as usize).max(1);
        match self.contract.term {
            LIFELONG => lifelong,
            term if outlives_term => term.max(lifelong),
            term => term,
        }
    }
}
