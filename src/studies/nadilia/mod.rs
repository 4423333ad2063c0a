//! Nadilia, Fitriyati and Fauziah (2020): the premium and reserves of a family plan on four lives.

mod printed;
mod replay;

use serde::{Deserialize, Serialize};

use super::StudyReason::{AgesAtEndOfTerm, BuiltOnOutOfLine, FurtherDeaths, OutOfLine};
use super::cell::Tolerance;
use super::life_table::LifeTable;
use super::sheet::Sheet;
use super::{StudySource, checks};
use crate::basis::mortality::{Mortality, Sex, TableId};
use crate::contract::Premiums;
use crate::contract::products::{Family, Product};
use crate::error::{Error, Result, within};
use crate::request::{Basis, Life, Request};
use crate::valuation::{Reserves, price, reserves};
use replay::{Alive, EVERYONE, Replay};

const LIVES: usize = 4;
const MEMBERS: [(&str, Sex); LIVES] =
    [("father", Sex::Male), ("mother", Sex::Female), ("son", Sex::Male), ("daughter", Sex::Female)];
const UNIT_BENEFITS: [f64; LIVES] = [1.0; LIVES];
const MOST_PLOTTED_TERMS: u32 = 5;

/// A₄ is printed to three digits, which can be 0.3% from its value.
const TOLERANCE: Tolerance = Tolerance::Relative(0.0035);

/// The inputs of Nadilia et al.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct NadiliaInputs {
    /// Of the father, mother, son and daughter.
    pub ages: Vec<u32>,
    /// Tables 1 to 3 run to this term, and table 4 is for it.
    pub years: u32,
    pub maturity_benefit: f64,
    /// The yearly income after one, two and three deaths.
    pub income_by_deaths: Vec<f64>,
    pub interest: f64,
    pub mortality: Mortality,
}

impl Default for NadiliaInputs {
    fn default() -> Self {
        Self {
            ages: vec![50, 45, 20, 15],
            years: printed::TERM,
            maturity_benefit: 10_000_000.0,
            income_by_deaths: vec![20_000_000.0, 30_000_000.0, 40_000_000.0],
            interest: 0.05,
            mortality: TableId::Tmi3.into(),
        }
    }
}

pub(super) fn recompute(inputs: &NadiliaInputs) -> Result<Sheet> {
    let paper = Paper::checked(inputs)?;
    let mut sheet = Sheet::default();
    paper.premiums(&mut sheet)?;
    paper.reserves_after_a_death(&mut sheet)?;
    paper.reserves_while_all_live(&mut sheet)?;
    sheet.case(at!["years" => inputs.years], paper.request(inputs.years, paper.benefits))?;
    Ok(sheet)
}

struct Paper<'a> {
    inputs: &'a NadiliaInputs,
    /// At maturity, then after one, two and three deaths.
    benefits: [f64; LIVES],
    replay: Replay,
}

impl<'a> Paper<'a> {
    fn checked(inputs: &'a NadiliaInputs) -> Result<Self> {
        let [men, women] = LifeTable::pair(&inputs.mortality)?;
        let table_of = |life: usize| if MEMBERS[life].1 == Sex::Male { &men } else { &women };
        checks::whole("years", inputs.years, 1, 40)?;
        if inputs.ages.len() != LIVES {
            return Err(Error::wrong_length("ages", inputs.ages.len(), LIVES));
        }
        for (life, &age) in inputs.ages.iter().enumerate() {
            table_of(life).check_age(&format!("ages[{life}]"), age, inputs.years)?;
        }
        checks::amount("maturityBenefit", inputs.maturity_benefit)?;
        let [one, two, three] = inputs.income_by_deaths[..] else {
            return Err(Error::wrong_length("incomeByDeaths", inputs.income_by_deaths.len(), LIVES - 1));
        };
        checks::each("incomeByDeaths", &[one, two, three], LIVES, |field, income| within(field, income, 0.0, 1e15))?;
        let discount = 1.0 / (1.0 + checks::interest("interest", inputs.interest)?);
        let horizon = men.last_age().max(women.last_age()) + 1;
        let survival = std::array::from_fn(|life| table_of(life).survival(inputs.ages[life], horizon));
        Ok(Self { inputs, benefits: [inputs.maturity_benefit, one, two, three], replay: Replay { survival, discount } })
    }

    fn request(&self, years: u32, [maturity_benefit, incomes @ ..]: [f64; LIVES]) -> Request {
        let income_by_deaths = incomes.into();
        let plan = Family { years, maturity_benefit, income_by_deaths, refund_premiums: true, ..Family::default() };
        Request {
            lives: self.inputs.ages.iter().zip(MEMBERS).map(|(&age, (_, sex))| Life::new(age.into(), sex)).collect(),
            product: Product::Family(plan),
            premiums: Premiums::default(),
            basis: Basis::new(self.inputs.mortality.clone(), self.inputs.interest),
        }
    }

    fn premiums(&self, sheet: &mut Sheet) -> Result<()> {
        for years in 1..=self.inputs.years {
            let (row, coefficients) = (years as usize - 1, self.replay.coefficients(years));
            let mut write = |table, quantity, benefits: [f64; LIVES], published: Option<f64>, if_unmet| {
                let replayed: f64 = coefficients.iter().zip(benefits).map(|(factor, benefit)| factor * benefit).sum();
                let cell = sheet.cell(table, quantity, at!["years" => years]).published(published, TOLERANCE);
                cell.replayed(replayed).sound(price(&self.request(years, benefits))?.net_premium).if_unmet(if_unmet);
                Result::Ok(())
            };
            for (column, quantity) in ["a1", "a2", "a3", "a4"].into_iter().enumerate() {
                let only_this = std::array::from_fn(|benefit| f64::from(benefit == column));
                write("table-1", quantity, only_this, printed::TABLE_1.get(row).map(|row| row[column]), OutOfLine)?;
            }
            write("table-2", "premium", self.benefits, printed::TABLE_2.get(row).copied(), BuiltOnOutOfLine)?;
            write("table-3", "unit-premium", UNIT_BENEFITS, printed::TABLE_3.get(row).copied(), BuiltOnOutOfLine)?;
        }
        Ok(())
    }

    /// Table 4, which is for the father's death, and figure 1: the contract's reserves per 1 of the first income.
    fn reserves_after_a_death(&self, sheet: &mut Sheet) -> Result<()> {
        let years = self.inputs.years;
        let sound = reserves(&self.request(years, self.benefits))?;
        for (dead, (member, _)) in MEMBERS.into_iter().enumerate() {
            let survivors: Alive = std::array::from_fn(|life| life != dead);
            let (at, last_year) = (at!["died" => member], self.replay.last_year(survivors));
            for year in 1..=last_year {
                let row = printed::TABLE_4.iter().find(|row| row.0 == year && dead == 0 && years == printed::TERM);
                let published = row.map(|row| row.1);
                let replayed = self.replay.reserve_after_death(survivors, years, year);
                let sound = reserve_of(&sound, survivors, year).map(|reserve| reserve / self.benefits[1]);
                sheet.points("reserve-after-death", &at, year, [published, Some(replayed), sound]);
                if dead == 0 && (year <= years || year + 1 >= last_year) {
                    let cell = sheet.cell("table-4", "reserve", at!["year" => year]).published(published, TOLERANCE);
                    cell.replayed(replayed).sound(sound);
                    cell.if_unsound([AgesAtEndOfTerm, FurtherDeaths].into_iter().filter(|_| year < years));
                }
            }
        }
        Ok(())
    }

    /// Figure 2, for benefits of 1 and terms spread evenly up to the longest.
    fn reserves_while_all_live(&self, sheet: &mut Sheet) -> Result<()> {
        let longest = self.inputs.years;
        let terms: Vec<_> = (1..=longest).rev().step_by(longest.div_ceil(MOST_PLOTTED_TERMS) as usize).collect();
        for &years in terms.iter().rev() {
            let (sound, at) = (reserves(&self.request(years, UNIT_BENEFITS))?, at!["years" => years]);
            for year in 0..=years {
                let replayed = self.replay.reserve_while_all_live(years, year);
                sheet.point(("reserve-all-alive", StudySource::Replayed), &at, year, replayed);
                sheet.point(("reserve-all-alive", StudySource::Sound), &at, year, reserve_of(&sound, EVERYONE, year));
            }
        }
        Ok(())
    }
}

fn reserve_of(reserves: &Reserves, alive: Alive, year: u32) -> Option<f64> {
    *reserves.states.iter().find(|state| state.alive == alive)?.net.get(year as usize)?
}
