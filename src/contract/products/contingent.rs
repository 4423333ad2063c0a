//! Contingent cover: on one life, if it dies in a given order.

use serde::{Deserialize, Serialize};

use super::kind::{Cover, Payer, ProductKind, Size, not_a_plan};
use crate::basis::economy::Indexation;
use crate::contract::plan::Spelling;
use crate::contract::schedule::Schedule;
use crate::contract::terms::{checked_life, checked_years};
use crate::contract::{BenefitKind, CheckedBenefit, Claim, Claims, Flow, LIFELONG, Leg, Status, Trigger, Who};
use crate::dependence::{Set, Weights};
use crate::error::{Result, amount, within};

/// Pays when `life` dies, if exactly `order − 1` others died before and nobody at the same instant.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Contingent {
    pub sum_assured: f64,
    /// Lifelong if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<u32>,
    /// An index into the lives.
    pub life: usize,
    /// 1 is first.
    pub order: usize,
    #[serde(default)]
    pub claims: Claims,
    #[serde(default)]
    pub indexation: Indexation,
}

impl ProductKind for Contingent {
    fn spelling(&self, _: usize) -> Result<Spelling<'_>> {
        Err(not_a_plan("it pays by the order of the deaths"))
    }

    fn cover(&self, lives: usize) -> Result<Cover> {
        let Self { sum_assured, years, life, order, claims: timing, indexation } = *self;
        let term = years.map_or(Ok(LIFELONG), checked_years)?;
        let sum = amount("sumAssured", sum_assured)?;
        let in_force = Who::Life(checked_life("life", life, lives)?).sets("life", lives)?;
        within("order", order as f64, 1.0, lives as f64)?;

        let is_next_in_order = |set: Set| in_force[set] > 0.0 && set.count_ones() as usize == lives + 1 - order;
        let trigger = Trigger::DeathInOrder { life, among: Weights::when(lives, 1.0, is_next_in_order) };
        let schedule = Schedule::level(0, term);
        let claim = Claim { leg: Leg::Claims, trigger, sum, schedule, loan: None, timing, indexation };
        Ok(Cover {
            benefits: vec![CheckedBenefit::of_cover(BenefitKind::Death, Flow::Claim(claim))],
            term,
            payer: Payer::AtMost(Status::Joint),
            in_force,
            sum_for_expenses: sum,
            single_premium: false,
            refund_field: None,
        })
    }

    fn size(&self) -> Size {
        Size::sum_assured(self.sum_assured)
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        vec![&mut self.sum_assured]
    }

    fn set_years(&mut self, years: u32) -> Result<()> {
        self.years = Some(years);
        Ok(())
    }
}
