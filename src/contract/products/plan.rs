//! The plan, as a product that a caller writes out.

use serde::{Deserialize, Serialize};

use std::borrow::Cow;

#[cfg(feature = "analysis")]
use super::LevelCover;
use super::kind::{Payer, ProductKind, Size};
use crate::contract::plan::{Benefit, Spelling, or_status};
use crate::contract::terms::checked_years;
use crate::contract::{LIFELONG, Who};
use crate::error::{Result, amount, check_list};

const MAX_BENEFITS: usize = 20;

/// A sum assured, and a list of benefits that are shares of it or of the premiums paid.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct Plan {
    pub sum_assured: f64,
    /// Lifelong if absent.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub years: Option<u32>,
    /// Expenses run while it lasts. It is the default for `payer`, and for each benefit's `who` and `while`.
    #[serde(default)]
    #[cfg_attr(feature = "wasm", tsify(type = "Lasting"))]
    pub status: Who,
    /// Premiums are paid while it lasts, even if that outlasts `status`.
    #[serde(default, skip_serializing_if = "Option::is_none", deserialize_with = "Who::read_mortal")]
    pub payer: Option<Who>,
    /// 1 to 20.
    pub benefits: Vec<Benefit>,
}

impl Plan {
    /// On the joint status, which also pays the premiums. Lifelong without `years`.
    pub fn new(sum_assured: f64, years: Option<u32>, benefits: Vec<Benefit>) -> Self {
        Self { sum_assured, years, status: Who::Joint, payer: None, benefits }
    }
}

impl ProductKind for Plan {
    fn spelling(&self, lives: usize) -> Result<Spelling<'_>> {
        let Self { sum_assured, years, status, payer, ref benefits } = *self;
        let sum_assured = amount("sumAssured", sum_assured)?;
        let term = years.map_or(Ok(LIFELONG), checked_years)?;
        status.sets("status", lives)?;
        let payer = or_status(payer, status, "payer")?;
        payer.mortal_sets("payer", lives)?;
        check_list("benefits", benefits.len(), MAX_BENEFITS)?;
        let benefits = benefits.iter().map(|benefit| (sum_assured, Cow::Borrowed(benefit))).collect();
        Ok(Spelling { sum_assured, term, status, payer: Payer::Named(payer), benefits, is_annuity: false })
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

    /// One level death benefit, beside any survival benefits: an endowment in stages has level cover too.
    #[cfg(feature = "analysis")]
    fn level_cover(&self, lives: usize) -> std::result::Result<LevelCover, String> {
        let mut others =
            self.benefits.iter().enumerate().filter(|(_, benefit)| !matches!(benefit, Benefit::Survival(_)));
        let (Some((index, Benefit::Death(death))), None) = (others.next(), others.next()) else {
            return Err("benefits".into());
        };
        let field = |key: &str| format!("benefits[{index}].{key}");
        if death.of_premiums.is_some() {
            return Err(field("ofPremiums"));
        }
        let cover = self.cover(lives).map_err(|fault| fault.field)?;
        let claim = cover.benefits[index].of_cover.as_ref().and_then(|flow| flow.claim());
        let share = claim.and_then(|claim| claim.schedule.level_share(cover.term)).ok_or_else(|| field("ofCover"))?;
        Ok(LevelCover {
            sum: self.sum_assured * share,
            who: death.who.unwrap_or(self.status),
            claims: death.claims,
            indexation: death.indexation,
            indexation_field: field("indexation"),
        })
    }
}
