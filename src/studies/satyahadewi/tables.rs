//! Tables 3 to 11, the ratio of the two covers, and the plots.

use super::printed::{self, by_year};
use super::{COVERS, Cover, Paper, SurvivorCounts};
use crate::basis::mortality::Rates;
use crate::contract::products::{Product, PureEndowment};
use crate::error::Result;
use crate::studies::StudyReason::{self, DeathsRecounted, ExposureAsSurvivors, ShockOnce};
use crate::studies::cell::Tolerance;
use crate::studies::life_table::SEXES;
use crate::studies::sheet::{Sheet, position};
use crate::studies::sound::{all_alive, chance_by_year};
use crate::valuation::price;

const CHANCE: Tolerance = Tolerance::Decimals(6);
const MONEY: Tolerance = Tolerance::Decimals(2);

/// A column of tables 7 to 10, and a row of table 11.
#[derive(Clone, Copy)]
struct Scenario {
    shock: f64,
    interest: f64,
    /// 0 where the shock varies, 1 where interest does.
    varying: usize,
    printed_column: Option<usize>,
}

pub(super) fn write(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    single_lives(paper, sheet)?;
    claim_chances(paper, sheet)?;
    present_values(paper, sheet)?;
    let by_shock = paper.inputs.shocks.iter().map(|&shock| {
        let interest = paper.held_interest();
        Scenario { shock, interest, varying: 0, printed_column: printed::shock_column(shock, interest) }
    });
    let by_interest = paper.inputs.interests.iter().map(|&interest| {
        let shock = paper.held_shock();
        Scenario { shock, interest, varying: 1, printed_column: printed::interest_column(shock, interest) }
    });
    let scenarios: Vec<_> = by_shock.chain(by_interest).collect();
    yearly_premiums(paper, &scenarios, sheet)?;
    totals(paper, &scenarios, sheet)
}

/// `own`, after the reason that holds for all that rests on the paper's numbers of lives.
fn reasons(paper: &Paper, own: &[StudyReason]) -> Vec<StudyReason> {
    let exposure = (paper.inputs.survivors == SurvivorCounts::Printed).then_some(ExposureAsSurvivors);
    exposure.into_iter().chain(own.iter().copied()).collect()
}

fn single_lives(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let (request, years) = (paper.request(Cover::FirstDeath, 0.0, 0.0), paper.inputs.years);
    for (life, sex) in SEXES.into_iter().enumerate() {
        let lives = chance_by_year(&request, years, |alive| alive[life])?;
        for year in 1..=years {
            let cell = sheet.cell("table-3", "death-chance", at!["year" => year, "sex" => sex]);
            cell.published(by_year(&printed::TABLE_3, year, life), CHANCE).replayed(paper.dead_by[life][year as usize]);
            cell.sound(1.0 - lives[year as usize]).if_unsound(reasons(paper, &[]));
        }
    }
    Ok(())
}

fn claim_chances(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let tables = [("table-4", &printed::TABLE_4), ("table-5", &printed::TABLE_5)];
    for ((cover, _), (table, figures)) in COVERS.into_iter().zip(tables) {
        for &shock in &paper.inputs.shocks {
            let intact = chance_by_year(&paper.request(cover, shock, 0.0), paper.inputs.years, |alive| match cover {
                Cover::FirstDeath => all_alive(alive),
                Cover::LastSurvivor => alive.contains(&true),
            })?;
            for year in 1..=paper.inputs.years {
                let published = position(&printed::SHOCKS, shock).and_then(|column| by_year(figures, year, column));
                let cell = sheet.cell(table, "claim-chance", at!["year" => year, "shock" => shock]);
                cell.published(published, CHANCE).replayed(paper.claim_chance(cover, shock, year));
                cell.sound(1.0 - intact[year as usize]).if_unsound(reasons(paper, &[ShockOnce]));
            }
        }
    }
    Ok(())
}

/// To the engine, a sum certain is a pure endowment on lives that cannot die.
fn present_values(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let first_age = paper.inputs.husband_age.min(paper.inputs.wife_age);
    let ages = paper.inputs.husband_age.abs_diff(paper.inputs.wife_age) + paper.inputs.years + 1;
    let no_deaths = Rates { first_age, unisex: Some(vec![0.0; ages as usize]), ..Rates::default() };
    for &interest in &paper.inputs.interests {
        let mut request = paper.request(Cover::FirstDeath, 0.0, interest);
        request.basis.mortality = crate::basis::mortality::Mortality::Rates(no_deaths.clone());
        for year in 1..=paper.inputs.years {
            let sum_assured = paper.inputs.sum_assured;
            request.product = Product::PureEndowment(PureEndowment { sum_assured, years: year, ..Default::default() });
            let column = position(&printed::INTERESTS, interest);
            let cell = sheet.cell("table-6", "present-value", at!["year" => year, "interest" => interest]);
            cell.published(column.and_then(|column| by_year(&printed::TABLE_6, year, column)), MONEY);
            cell.replayed(paper.present_value(interest, year)).sound(price(&request)?.benefit_value);
        }
    }
    Ok(())
}

fn yearly_premiums(paper: &Paper, scenarios: &[Scenario], sheet: &mut Sheet) -> Result<()> {
    let tables = [
        [("table-7", &printed::TABLE_7), ("table-8", &printed::TABLE_8)],
        [("table-9", &printed::TABLE_9), ("table-10", &printed::TABLE_10)],
    ];
    for ((cover, _), tables) in COVERS.into_iter().zip(tables) {
        for &Scenario { shock, interest, varying, printed_column } in scenarios {
            let (table, figures) = tables[varying];
            let level = price(&paper.request(cover, shock, interest))?.net_premium;
            for year in 1..=paper.inputs.years {
                let cell = sheet.cell(table, "premium", at!["year" => year, "shock" => shock, "interest" => interest]);
                cell.published(printed_column.and_then(|column| by_year(figures, year, column)), MONEY);
                cell.replayed(paper.premium(cover, shock, interest, year)).sound(level);
                cell.if_unsound(reasons(paper, &[ShockOnce, DeathsRecounted]));
            }
        }
    }
    Ok(())
}

fn totals(paper: &Paper, scenarios: &[Scenario], sheet: &mut Sheet) -> Result<()> {
    let why = || reasons(paper, &[ShockOnce, DeathsRecounted]);
    let mut mean_ratios = [0.0; 2];
    for (number, &Scenario { shock, interest, varying, printed_column }) in (1u32..).zip(scenarios) {
        let mut totals = [[0.0; 2]; 2];
        for (index, (cover, name)) in COVERS.into_iter().enumerate() {
            let published = printed_column.map(|column| printed::TABLE_11[4 * varying + column][index]);
            let replayed = paper.total(cover, shock, interest);
            let sound = f64::from(paper.inputs.years) * price(&paper.request(cover, shock, interest))?.net_premium;
            totals[index] = [replayed, sound];
            let at = at!["scenario" => number, "shock" => shock, "interest" => interest, "cover" => name];
            let cell = sheet.cell("table-11", "total-premium", at).published(published, MONEY);
            cell.replayed(replayed).sound(sound).if_unsound(why());
            let (plot, x) = [("premium-by-shock", shock), ("premium-by-interest", interest)][varying];
            sheet.points(plot, &at!["cover" => name], x, [published, Some(replayed), Some(sound)]);
        }
        let ratios = [0, 1].map(|source| totals[0][source] / totals[1][source]);
        let cell = sheet.cell("ratio", "ratio", at!["scenario" => number, "shock" => shock, "interest" => interest]);
        cell.replayed(ratios[0]).sound(ratios[1]).if_unsound(why());
        mean_ratios = [0, 1].map(|source| mean_ratios[source] + ratios[source] / scenarios.len() as f64);
    }
    let cell = sheet.cell("ratio", "ratio", at!["scenario" => "mean"]).published(printed::RATIO, MONEY);
    cell.replayed(mean_ratios[0]).sound(mean_ratios[1]).if_unsound(why());
    Ok(())
}
