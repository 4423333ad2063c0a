//! Satyahadewi, Jaya, Kurniawan and Pratiwi (2026): first death against last survivor under a common shock.

mod printed;
mod tables;

use serde::{Deserialize, Serialize};

use super::life_table::LifeTable;
use super::sheet::Sheet;
use super::{checks, sound};
use crate::basis::mortality::{Mortality, TableId};
use crate::contract::Status;
use crate::contract::products::Term;
use crate::dependence::{Shock, Strikes};
use crate::error::{Result, within};
use crate::request::{Basis, Request};

const MOST_ENTRIES: usize = 8;

/// The inputs of Satyahadewi et al. Each list rises and has one to eight entries.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct SatyahadewiInputs {
    pub husband_age: u32,
    pub wife_age: u32,
    pub years: u32,
    pub sum_assured: f64,
    /// Yearly chances of a shock. The last is held while interest varies.
    pub shocks: Vec<f64>,
    pub lethality: f64,
    /// The last is held while the shock varies.
    pub interests: Vec<f64>,
    pub survivors: SurvivorCounts,
    pub mortality: Mortality,
}

/// Where the replay of Satyahadewi et al. takes its numbers of lives from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum SurvivorCounts {
    /// The paper's tables 1 and 2: men of 55 to 65 and women of 50 to 60.
    Printed,
    /// The survivors that the mortality's rates give, at any age.
    Mortality,
}

impl Default for SatyahadewiInputs {
    fn default() -> Self {
        Self {
            husband_age: 55,
            wife_age: 50,
            years: 10,
            sum_assured: 500_000_000.0,
            shocks: printed::SHOCKS.into(),
            lethality: 0.2,
            interests: printed::INTERESTS.into(),
            survivors: SurvivorCounts::Printed,
            mortality: TableId::Tmpi.into(),
        }
    }
}

#[derive(Clone, Copy)]
enum Cover {
    FirstDeath,
    LastSurvivor,
}

const COVERS: [(Cover, &str); 2] = [(Cover::FirstDeath, "first-death"), (Cover::LastSurvivor, "last-survivor")];

pub(super) fn recompute(inputs: &SatyahadewiInputs) -> Result<Sheet> {
    let paper = Paper::checked(inputs)?;
    let mut sheet = Sheet::default();
    tables::write(&paper, &mut sheet)?;
    let (shock, interest) = (inputs.shocks[0], paper.held_interest());
    for (cover, name) in COVERS {
        let at = at!["cover" => name, "shock" => shock, "interest" => interest];
        sheet.case(at, paper.request(cover, shock, interest))?;
    }
    Ok(sheet)
}

struct Paper<'a> {
    inputs: &'a SatyahadewiInputs,
    /// Equations 1 and 2: the husband's and the wife's chance of dying within t years.
    dead_by: [Vec<f64>; 2],
}

impl<'a> Paper<'a> {
    fn checked(inputs: &'a SatyahadewiInputs) -> Result<Self> {
        let tables = LifeTable::pair(&inputs.mortality)?;
        let (years, as_printed) = (inputs.years, inputs.survivors == SurvivorCounts::Printed);
        let beyond_printed = |mut refusal: crate::error::Error| {
            refusal.message += "; the paper's tables 1 and 2 reach no further, so set survivors to \"mortality\"";
            refusal
        };
        checks::whole("years", years, 1, 60)?;
        if as_printed {
            checks::whole("years", years, 1, 10).map_err(beyond_printed)?;
        }
        let dead_by = |life: usize, field: &str, age: u32| {
            tables[life].check_age(field, age, years)?;
            let lives = if as_printed {
                let (first_age, counts) = printed::LIVES[life];
                checks::whole(field, age, first_age, first_age + 10 - years).map_err(beyond_printed)?;
                counts[(age - first_age) as usize..].iter().map(|&count| count.into()).collect()
            } else {
                tables[life].survival(age, years)
            };
            Result::Ok(lives.iter().map(|count| 1.0 - count / lives[0]).collect())
        };
        let dead_by = [dead_by(0, "husbandAge", inputs.husband_age)?, dead_by(1, "wifeAge", inputs.wife_age)?];
        checks::amount("sumAssured", inputs.sum_assured)?;
        checks::rising("shocks", &inputs.shocks, MOST_ENTRIES, |field, chance| within(field, chance, 0.0, 0.5))?;
        within("lethality", inputs.lethality, 0.0, 1.0)?;
        checks::rising("interests", &inputs.interests, MOST_ENTRIES, checks::interest)?;
        Ok(Self { inputs, dead_by })
    }

    fn held_interest(&self) -> f64 {
        self.inputs.interests[self.inputs.interests.len() - 1]
    }

    fn held_shock(&self) -> f64 {
        self.inputs.shocks[self.inputs.shocks.len() - 1]
    }

    /// Equations 3 and 4.
    fn claim_chance(&self, cover: Cover, shock: f64, year: u32) -> f64 {
        let [his, hers] = self.dead_by.each_ref().map(|chances| chances[year as usize]);
        let without_shock = match cover {
            Cover::FirstDeath => his + hers - his * hers,
            Cover::LastSurvivor => his * hers,
        };
        without_shock + shock * self.inputs.lethality
    }

    /// Equation 5.
    fn present_value(&self, interest: f64, year: u32) -> f64 {
        self.inputs.sum_assured / (1.0 + interest).powi(year as i32)
    }

    /// Equations 6 and 7.
    fn premium(&self, cover: Cover, shock: f64, interest: f64, year: u32) -> f64 {
        self.claim_chance(cover, shock, year) * self.present_value(interest, year)
    }

    /// Equations 8 and 9.
    fn total(&self, cover: Cover, shock: f64, interest: f64) -> f64 {
        (1..=self.inputs.years).map(|year| self.premium(cover, shock, interest, year)).sum()
    }

    /// The paper's text has the shock strike each life for first death, and both together for last survivor.
    fn request(&self, cover: Cover, probability: f64, interest: f64) -> Request {
        let SatyahadewiInputs { husband_age, wife_age, years, sum_assured, lethality, ref mortality, .. } =
            *self.inputs;
        let (status, strikes) = match cover {
            Cover::FirstDeath => (Status::Joint, Strikes::Each),
            Cover::LastSurvivor => (Status::LastSurvivor, Strikes::All),
        };
        let shock = Some(Shock { probability, lethality, strikes });
        let basis = Basis { shock, ..Basis::new(mortality.clone(), interest) };
        sound::couple([husband_age, wife_age], Term { sum_assured, years, status, ..Term::default() }, basis)
    }
}
