//! Habel, Purnaba and Budiarti (2026): first-death term cover under a Gumbel copula, interest and inflation.

mod figures;
mod printed;
mod replay;

use serde::{Deserialize, Serialize};

use super::life_table::LifeTable;
use super::sheet::Sheet;
use super::{checks, sound};
use crate::basis::economy::Indexation;
use crate::basis::mortality::{Mortality, TableId};
use crate::contract::Claims;
use crate::contract::products::Term;
use crate::dependence::{Copula, Couples, Dependence};
use crate::error::{Error, Result, within};
use crate::request::{Basis, Request};
use replay::FirstDeath;

const MOST_ENTRIES: usize = 5;
const WIDEST_AGES: u32 = 30;
/// The paper prices a sum of 1, which a page that shows whole rupiah cannot.
const CASE_SUM: f64 = 100_000_000.0;

/// The inputs of Habel et al.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct HabelInputs {
    /// The husband's youngest age.
    pub first_age: u32,
    /// His oldest, at most 30 years on.
    pub last_age: u32,
    /// The scenarios, as the wife's age less the husband's: one to five.
    pub age_gaps: Vec<i32>,
    pub years: u32,
    /// One to five, rising.
    pub interests: Vec<f64>,
    pub inflation: f64,
    pub theta: f64,
    /// Only for its conversion to θ: the premiums use `theta`.
    pub tau: f64,
    /// Simulated couples for each point of the plot.
    pub draws: u32,
    pub seed: u32,
    pub mortality: Mortality,
}

impl Default for HabelInputs {
    fn default() -> Self {
        Self {
            first_age: 55,
            last_age: 65,
            age_gaps: vec![0, -5, 3],
            years: 10,
            interests: printed::INTERESTS.into(),
            inflation: printed::INFLATION,
            theta: 9.0,
            tau: printed::TAU,
            draws: 2_000,
            seed: 1,
            mortality: TableId::Tmi4.into(),
        }
    }
}

pub(super) fn recompute(inputs: &HabelInputs) -> Result<Sheet> {
    let paper = Paper::checked(inputs)?;
    let mut sheet = Sheet::default();
    figures::write(&paper, &mut sheet)?;
    let (ages @ [husband, wife], interest) = (paper.first_couple(), paper.middle_interest());
    for inflation in paper.inflations() {
        let at = at![
            "husbandAge" => husband, "wifeAge" => wife, "interest" => interest, "inflation" => inflation,
            "sumAssured" => CASE_SUM,
        ];
        sheet.case(at, paper.request(ages, interest, inflation, Couples::Deaths))?;
    }
    Ok(sheet)
}

fn couple(husband: u32, gap: i32) -> [u32; 2] {
    [husband, husband.saturating_add_signed(gap)]
}

struct Paper<'a> {
    inputs: &'a HabelInputs,
    tables: [LifeTable; 2],
}

impl<'a> Paper<'a> {
    fn checked(inputs: &'a HabelInputs) -> Result<Self> {
        let HabelInputs { first_age, last_age, years, ref age_gaps, .. } = *inputs;
        let tables = LifeTable::pair(&inputs.mortality)?;
        checks::whole("years", years, 1, 40)?;
        tables[0].check_age("firstAge", first_age, years)?;
        checks::whole("lastAge", last_age, first_age, first_age + WIDEST_AGES)?;
        tables[0].check_age("lastAge", last_age, years)?;
        let youngest = f64::from(*tables[1].ages().start()) - f64::from(first_age);
        let oldest = f64::from(tables[1].last_age()) - f64::from(last_age + years);
        checks::each("ageGaps", age_gaps, MOST_ENTRIES, |field, gap| checks::whole(field, gap, youngest, oldest))?;
        if let Some(index) = (1..age_gaps.len()).find(|&index| age_gaps[..index].contains(&age_gaps[index])) {
            let message = format!("got {} twice, but each gap must be given once", age_gaps[index]);
            return Err(Error::new("conflict", &format!("ageGaps[{index}]"), message));
        }
        checks::rising("interests", &inputs.interests, MOST_ENTRIES, checks::interest)?;
        within("inflation", inputs.inflation, -0.5, 1.0)?;
        within("theta", inputs.theta, 1.0, 50.0)?;
        within("tau", inputs.tau, 0.0, 0.98)?;
        checks::whole("draws", inputs.draws, 100, 100_000)?;
        Ok(Self { inputs, tables })
    }

    /// Each scenario's gap with each of its couples' ages.
    fn couples(&self) -> impl Iterator<Item = (i32, [u32; 2])> {
        let husbands = || self.inputs.first_age..=self.inputs.last_age;
        self.inputs.age_gaps.iter().flat_map(move |&gap| husbands().map(move |husband| (gap, couple(husband, gap))))
    }

    fn first_couple(&self) -> [u32; 2] {
        couple(self.inputs.first_age, self.inputs.age_gaps[0])
    }

    fn middle_interest(&self) -> f64 {
        self.inputs.interests[self.inputs.interests.len() / 2]
    }

    /// Without inflation, and with it if there is any.
    fn inflations(&self) -> Vec<f64> {
        if self.inputs.inflation == 0.0 { vec![0.0] } else { vec![0.0, self.inputs.inflation] }
    }

    fn first_death(&self, ages: [u32; 2], couples: Couples) -> FirstDeath {
        FirstDeath::new(&self.tables, ages, self.inputs.years, self.inputs.theta, couples)
    }

    /// Discounting at the real rate, as the paper does, is continuous indexation of both benefit and premium.
    fn request(&self, ages: [u32; 2], interest: f64, inflation: f64, couples: Couples) -> Request {
        let indexation = if inflation == 0.0 { Indexation::None } else { Indexation::Continuous };
        let (years, claims) = (self.inputs.years, Claims::Immediate);
        let cover = Term { sum_assured: CASE_SUM, years, claims, indexation, ..Term::default() };
        let dependence = Dependence::Gumbel(Copula { couples, ..Copula::theta(self.inputs.theta) });
        let basis = Basis { inflation, dependence, ..Basis::new(self.inputs.mortality.clone(), interest) };
        let mut request = sound::couple(ages, cover, basis);
        request.premiums.indexation = indexation;
        request
    }
}
