//! Miasary: fully continuous first-death term cover under De Moivre's and Gompertz's laws.

mod printed;
mod replay;

use serde::{Deserialize, Serialize};

use super::StudyReason::{CommonLogarithm, FittedToAges, FittedToRates, IntegrandAtEnd};
use super::cell::Tolerance;
use super::life_table::{LifeTable, SEXES};
use super::sheet::{Sheet, position};
use super::{StudyReason, StudySource, checks, sound};
use crate::basis::mortality::{DeMoivre, Gompertz, Mortality, Sex, TableId};
use crate::contract::products::Term;
use crate::contract::{Claims, Frequency};
use crate::error::{Result, within};
use crate::fitting::{self, LawData, LawRequest, TableData, fit_law};
use crate::request::{Basis, Request};
use crate::valuation::price;

const TABLE_1: Tolerance = Tolerance::Relative(5e-5);
const MOST_TERMS: usize = 20;

/// The inputs of Miasary's paper.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields, default)]
pub struct MiasaryInputs {
    pub husband_age: u32,
    pub wife_age: u32,
    /// The term of the worked example in section 3.3.
    pub years: u32,
    /// The rows of table 1: one to twenty, rising.
    pub terms: Vec<u32>,
    pub sum_assured: f64,
    pub interest: f64,
    pub omega: f64,
    pub b: f64,
    pub c: f64,
    /// The table that the laws are set beside and the sound fit is made to. It moves no premium.
    pub mortality: Mortality,
}

impl Default for MiasaryInputs {
    fn default() -> Self {
        Self {
            husband_age: 28,
            wife_age: 25,
            years: printed::SURVIVAL_YEARS,
            terms: printed::TERMS.into(),
            sum_assured: 50_000_000.0,
            interest: 0.035,
            omega: 111.0,
            b: printed::B,
            c: printed::C,
            mortality: TableId::Tmi3.into(),
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Law {
    DeMoivre,
    Gompertz,
}

const LAWS: [(Law, &str); 2] = [(Law::DeMoivre, "de-moivre"), (Law::Gompertz, "gompertz")];

impl Law {
    fn mortality(self, &MiasaryInputs { omega, b, c, .. }: &MiasaryInputs) -> Mortality {
        match self {
            Self::DeMoivre => Mortality::DeMoivre(DeMoivre { omega }),
            Self::Gompertz => Mortality::Gompertz(Gompertz { b, c }),
        }
    }

    fn logarithm(self) -> Option<StudyReason> {
        (self == Self::Gompertz).then_some(CommonLogarithm)
    }
}

pub(super) fn recompute(inputs: &MiasaryInputs) -> Result<Sheet> {
    check(inputs)?;
    let mut sheet = Sheet::default();
    table_1(inputs, &mut sheet)?;
    let years = inputs.years;
    for (index, (law, name)) in LAWS.into_iter().enumerate() {
        let (request, at) = (request(inputs, law, years), at!["law" => name, "years" => years]);
        let published = (years == printed::SURVIVAL_YEARS).then_some(printed::SURVIVAL[index]);
        let both_live = sound::chance_by_year(&request, years, sound::all_alive)?[years as usize];
        let cell = sheet.cell("survival", "survival-chance", at.clone()).published(published, Tolerance::Decimals(8));
        cell.replayed(replay::both_live(inputs, law, years)).sound(both_live).if_unsound(law.logarithm());
        sheet.case(at, request)?;
    }
    fits(inputs, &mut sheet)?;
    Ok(sheet)
}

fn check(inputs: &MiasaryInputs) -> Result<()> {
    let omega = within("omega", inputs.omega, 50.0, 150.0)?;
    let last_age = omega.ceil() - 1.0;
    let husband = checks::whole("husbandAge", inputs.husband_age, 0, last_age - 1.0)?;
    let wife = checks::whole("wifeAge", inputs.wife_age, 0, last_age - 1.0)?;
    let term = |field: &str, years: u32| checks::whole(field, years, 1, last_age - husband.max(wife));
    term("years", inputs.years)?;
    checks::rising("terms", &inputs.terms, MOST_TERMS, term)?;
    checks::amount("sumAssured", inputs.sum_assured)?;
    checks::interest("interest", inputs.interest)?;
    within("b", inputs.b, 1e-7, 0.05)?;
    within("c", inputs.c, 1.01, 1.2).map(drop)
}

fn request(inputs: &MiasaryInputs, law: Law, years: u32) -> Request {
    let cover = Term { sum_assured: inputs.sum_assured, years, claims: Claims::Immediate, ..Term::default() };
    let basis = Basis::new(law.mortality(inputs), inputs.interest);
    let mut request = sound::couple([inputs.husband_age, inputs.wife_age], cover, basis);
    request.premiums.frequency = Frequency::Continuous;
    request
}

fn table_1(inputs: &MiasaryInputs, sheet: &mut Sheet) -> Result<()> {
    for &years in &inputs.terms {
        let mut columns = Vec::new();
        for (law, _) in LAWS {
            let price = price(&request(inputs, law, years))?;
            let sound = [price.benefit_value / inputs.sum_assured, price.premium_annuity, price.net_premium];
            columns.push((replay::values(inputs, law, years), sound));
        }
        for (part, quantity) in ["benefit-value", "annuity-value", "premium"].into_iter().enumerate() {
            for (index, ((law, name), (replayed, sound))) in LAWS.into_iter().zip(&columns).enumerate() {
                let published = position(&printed::TERMS, years).map(|row| printed::TABLE_1[row][2 * part + index]);
                let cell = sheet.cell("table-1", quantity, at!["years" => years, "law" => name]);
                cell.published(published, TABLE_1).replayed(replayed[part]).sound(sound[part]);
                cell.if_unsound([IntegrandAtEnd]);
                if quantity == "premium" {
                    let values = [published, Some(replayed[part]), Some(sound[part])];
                    sheet.points("premium-by-term", &at!["law" => name], years, values);
                } else {
                    // Survival cancels out of the replayed premium, and its logarithm with it.
                    cell.if_unsound(law.logarithm());
                }
            }
        }
    }
    Ok(())
}

/// The estimate of B and c beside sound ones, and each law's death rates beside the table's.
fn fits(inputs: &MiasaryInputs, sheet: &mut Sheet) -> Result<()> {
    let estimates = [("b", printed::B), ("c", printed::C)].into_iter().zip(replay::fit_to_ages(inputs.omega));
    for ((quantity, published), replayed) in estimates {
        let cell = sheet.cell("fit", quantity, at!["fit" => "paper"]).published(published, Tolerance::Decimals(6));
        cell.replayed(replayed).if_unmet(FittedToAges);
    }
    let tables = LifeTable::pair(&inputs.mortality)?;
    for ((sex, name), table) in [Sex::Male, Sex::Female].into_iter().zip(SEXES).zip(&tables) {
        let data = TableData { mortality: inputs.mortality.clone(), sex, from_age: Some(20), to_age: Some(100) };
        let fit = fit_law(&LawRequest { law: fitting::Law::Gompertz, data: LawData::Table(data) })
            .map_err(|refusal| crate::error::Error { field: "mortality".into(), ..refusal })?;
        for (quantity, estimate) in [("b", fit.b), ("c", fit.c)] {
            sheet.cell("fit", quantity, at!["fit" => name]).sound(estimate).if_unsound([FittedToRates]);
        }
        table.plot(sheet, ("laws", StudySource::Input), &at!["sex" => name, "law" => "table"]);
        let laws = LAWS.map(|(law, name)| (law.mortality(inputs), name, StudySource::Input));
        for (mortality, law, source) in laws.into_iter().chain([(fit.mortality, "fitted", StudySource::Sound)]) {
            let ([rates, _], at) = (LifeTable::pair(&mortality)?, at!["sex" => name, "law" => law]);
            for age in table.ages() {
                sheet.point(("laws", source), &at, age, rates.rate(age));
            }
        }
    }
    Ok(())
}
