//! The family plan: a lump sum if all live, and otherwise an income for those who are left.

use serde::{Deserialize, Serialize};

use super::kind::{Cover, ProductKind, Size, not_a_plan};
use crate::basis::economy::Indexation;
use crate::contract::plan::{Benefit, DeathBenefit, Spelling, SurvivalBenefit};
use crate::contract::schedule::Schedule;
use crate::contract::terms::checked_years;
use crate::contract::{BenefitKind, CheckedBenefit, Flow, LIFELONG, Leg, Status, Stream};
use crate::dependence::{Set, Weights, everyone, set_of};
use crate::error::{Error, Result, amount, check_each};

/// Pays a lump sum at the end if all live, or else an income from the end while all the survivors live.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Family {
    pub years: u32,
    pub maturity_benefit: f64,
    /// The yearly income after 1, 2, … deaths: one entry fewer than there are lives.
    pub income_by_deaths: Vec<f64>,
    /// Overrides `income_by_deaths` for particular sets.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub income_by_survivors: Vec<SurvivorIncome>,
    /// Whether a first death returns the premiums paid, without interest, at that year's end.
    #[serde(default)]
    pub refund_premiums: bool,
    #[serde(default)]
    pub indexation: Indexation,
}

/// The income of one set of survivors.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SurvivorIncome {
    /// A flag per life.
    pub alive: Vec<bool>,
    pub income: f64,
}

impl Family {
    /// The yearly income of each set of survivors.
    fn incomes(&self, lives: usize) -> Result<Weights> {
        if self.income_by_deaths.len() != lives - 1 {
            return Err(Error::wrong_length("incomeByDeaths", self.income_by_deaths.len(), lives - 1));
        }
        let by_deaths = check_each("incomeByDeaths", &self.income_by_deaths, |&income| amount("", income))?;
        let mut by_set = vec![None; 1 << lives];
        check_each("incomeBySurvivors", &self.income_by_survivors, |SurvivorIncome { alive, income }| {
            if alive.len() != lives {
                return Err(Error::wrong_length("alive", alive.len(), lives));
            }
            let set = set_of(alive.iter().copied());
            if set == 0 || set == everyone(lives) {
                return Err(Error::new("conflict", "alive", "it must have at least one life alive and one dead"));
            }
            if by_set[set].replace(amount("income", *income)?).is_some() {
                let message = "got the same survivors twice, but each set may have one income";
                return Err(Error::new("conflict", "alive", message));
            }
            Ok(())
        })?;
        // There is no income while all live, and none once all have died.
        let usual = |set: Set| by_deaths.get((lives - set.count_ones() as usize).checked_sub(1)?).copied();
        Ok(Weights::new(lives, |set| by_set[set].or_else(|| usual(set)).unwrap_or(0.0)))
    }
}

impl ProductKind for Family {
    fn spelling(&self, _: usize) -> Result<Spelling<'_>> {
        Err(not_a_plan("its income ends at the next death after the term"))
    }

    fn cover(&self, lives: usize) -> Result<Cover> {
        let Self { years, maturity_benefit, refund_premiums, indexation, income_by_deaths: _, income_by_survivors: _ } =
            *self;
        let term = checked_years(years)?;
        let lump_sum = amount("maturityBenefit", maturity_benefit)?;
        let income = Stream::yearly(Leg::Payments, self.incomes(lives)?, Schedule::level(term, LIFELONG), indexation);
        let income = Flow::Stream(Stream { ends_at_next_death: true, ..income });

        // All but the income is a plan, with no sum assured for expenses to fall on.
        let maturity = SurvivalBenefit { indexation, ..SurvivalBenefit::new(1.0) };
        let mut plan = Spelling::new(0.0, term, Status::Joint).paying(lump_sum, Benefit::Survival(maturity));
        if refund_premiums {
            let refund = DeathBenefit { of_premiums: Some(1.0.into()), ..DeathBenefit::default() };
            plan = plan.paying(0.0, Benefit::Death(refund));
        }
        let mut cover = plan.cover(lives)?;
        cover.benefits.push(CheckedBenefit::of_cover(BenefitKind::Income, income));
        Ok(Cover { refund_field: Some("product.refundPremiums"), ..cover })
    }

    /// Without a lump sum, it goes by its largest income.
    fn size(&self) -> Size {
        if self.maturity_benefit != 0.0 {
            return Size { field: "product.maturityBenefit", amount: self.maturity_benefit, is_lump_sum: true };
        }
        let incomes = self.income_by_survivors.iter().map(|set| &set.income).chain(&self.income_by_deaths);
        let amount = incomes.fold(0.0, |largest, income| income.max(largest));
        Size { field: "product.incomeByDeaths", amount, is_lump_sum: false }
    }

    fn amounts_mut(&mut self) -> Vec<&mut f64> {
        let incomes = self.income_by_survivors.iter_mut().map(|set| &mut set.income);
        incomes.chain(&mut self.income_by_deaths).chain([&mut self.maturity_benefit]).collect()
    }

    fn set_years(&mut self, years: u32) -> Result<()> {
        self.years = years;
        Ok(())
    }

    #[cfg(feature = "analysis")]
    fn zillmer_sum(&self) -> f64 {
        self.maturity_benefit
    }
}
