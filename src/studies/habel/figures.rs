//! Table 2, the figures in the text, and the plots.

use super::{CASE_SUM, Paper, printed, replay};
use crate::analysis::{Factor, SimulationOptions, elasticities, simulate};
use crate::basis::rates::{InterestAndInflation, interest_rates};
use crate::dependence::{Copula, Couples, Dependence, copula_strength};
use crate::error::Result;
use crate::studies::StudyReason::{NoCouples, Regression};
use crate::studies::StudySource::Simulated;
use crate::studies::cell::Tolerance::Decimals;
use crate::studies::sheet::{Sheet, position};
use crate::studies::sound::{all_alive, chance_by_year};
use crate::valuation::price;

const VALUES: [&str; 3] = ["benefit-value", "annuity-value", "premium"];

pub(super) fn write(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    table_2(paper, sheet)?;
    premiums(paper, sheet)?;
    by_equation(paper, sheet)?;
    dependence(paper, sheet)?;
    first_deaths(paper, sheet)?;
    elasticity_range(paper, sheet)?;
    elasticities_by_rate(paper, sheet)
}

/// The lowest and the highest so far, as replayed and as sound.
#[derive(Clone, Copy, Default)]
struct Range([[Option<f64>; 2]; 2]);

impl Range {
    fn widen(&mut self, values: [Option<f64>; 2]) {
        for (source, value) in values.into_iter().enumerate() {
            for (end, further) in self.0.iter_mut().zip([f64::min, f64::max]) {
                end[source] = end[source].into_iter().chain(value).reduce(further);
            }
        }
    }

    /// Each end with its index, its name, and its replayed and sound value.
    fn ends(self) -> impl Iterator<Item = (usize, &'static str, [Option<f64>; 2])> {
        ["lowest", "highest"].into_iter().enumerate().map(move |(index, name)| (index, name, self.0[index]))
    }
}

fn table_2(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let inflation = paper.inputs.inflation;
    for &interest in &paper.inputs.interests {
        let rates = interest_rates(InterestAndInflation { interest, inflation })?;
        let (replayed, sound) =
            (replay::rates(interest, inflation), [rates.nominal_force, rates.real, rates.real_force]);
        for (column, quantity) in ["force", "real-rate", "real-force"].into_iter().enumerate() {
            let published = position(&printed::INTERESTS, interest).map(|row| printed::TABLE_2[row][column]);
            let cell = sheet.cell("table-2", quantity, at!["interest" => interest]);
            cell.published(published, Decimals(printed::TABLE_2_DECIMALS[column]));
            cell.replayed(replayed[column]).sound(sound[column]);
        }
    }
    Ok(())
}

/// The benefit value, annuity value and premium for a sum of 1, each as replayed and as sound.
fn values(paper: &Paper, ages: [u32; 2], [interest, inflation]: [f64; 2], couples: Couples) -> Result<[[f64; 2]; 3]> {
    let replayed = paper.first_death(ages, couples).values(replay::rates(interest, inflation)[2]);
    let price = price(&paper.request(ages, interest, inflation, couples))?;
    let sound = [price.benefit_value / CASE_SUM, price.premium_annuity, price.net_premium / CASE_SUM];
    Ok([0, 1, 2].map(|part| [replayed[part], sound[part]]))
}

/// Figures 2 to 4, and the premium ranges that the text reads off figure 4.
fn premiums(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    for inflation in paper.inflations() {
        let figures = if inflation == 0.0 { printed::WITHOUT_INFLATION } else { printed::WITH_INFLATION };
        for &interest in &paper.inputs.interests {
            let mut range = Range::default();
            for (gap, ages) in paper.couples() {
                let at = at!["ageGap" => gap, "inflation" => inflation, "interest" => interest];
                let values = values(paper, ages, [interest, inflation], Couples::Deaths)?;
                for (plot, [replayed, sound]) in VALUES.into_iter().zip(values) {
                    sheet.points(plot, &at, ages[0], [None, Some(replayed), Some(sound)]);
                }
                range.widen(values[2].map(Some));
            }
            for (index, end, [replayed, sound]) in range.ends() {
                let published = position(&printed::INTERESTS, interest).map(|row| figures[row][index]);
                let at = at!["inflation" => inflation, "interest" => interest, "end" => end];
                let cell = sheet.cell("premium-range", "unit-premium", at).published(published, Decimals(5));
                cell.replayed(replayed).sound(sound);
            }
        }
    }
    Ok(())
}

/// The paper joins death probabilities in equation 15 and survival probabilities in equation 6: two models.
fn by_equation(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let (ages @ [husband, wife], interest) = (paper.first_couple(), paper.middle_interest());
    for (couples, name) in [(Couples::Deaths, "deaths"), (Couples::Survivals, "survivals")] {
        let [.., [replayed, sound]] = values(paper, ages, [interest, 0.0], couples)?;
        let at = at!["couples" => name, "husbandAge" => husband, "wifeAge" => wife, "interest" => interest];
        sheet.cell("by-equation", "unit-premium", at).replayed(replayed).sound(sound);
    }
    Ok(())
}

fn dependence(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let tau = paper.inputs.tau;
    let strength = copula_strength(Dependence::Gumbel(Copula { tau: Some(tau), ..Copula::default() }))?;
    let cell = sheet.cell("dependence", "theta-from-tau", at![]).published(printed::THETA_FROM_TAU, Decimals(3));
    cell.replayed(1.0 / (1.0 - tau)).sound(strength.theta);
    let estimates = [("tau", printed::TAU, 4), ("aic", printed::AIC, 2)];
    let replayed = replay::dependence_of_rates(&paper.tables);
    for (index, (quantity, published, decimals)) in estimates.into_iter().enumerate() {
        let cell = sheet.cell("dependence", quantity, at![]).published(published, Decimals(decimals));
        cell.replayed(replayed.map(|both| both[index])).if_unsound([NoCouples]);
    }
    Ok(())
}

/// Figure 1.
fn first_deaths(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let super::HabelInputs { years, draws, seed, .. } = *paper.inputs;
    for (index, (gap, ages)) in (0..).zip(paper.couples()) {
        let (request, at) = (paper.request(ages, 0.0, 0.0, Couples::Deaths), at!["ageGap" => gap]);
        let replayed = paper.first_death(ages, Couples::Deaths).within_term();
        let sound = 1.0 - chance_by_year(&request, years, all_alive)?[years as usize];
        sheet.points("first-death", &at, ages[0], [None, Some(replayed), Some(sound)]);
        // A seed for each point, so that their errors are independent.
        let options = SimulationOptions { draws, seed: seed.wrapping_add(index), keep: 0 };
        let simulated = f64::from(simulate(&request, options, &mut |_| {})?.claims) / f64::from(draws);
        sheet.point(("first-death", Simulated), &at, ages[0], simulated);
    }
    Ok(())
}

/// By regression over `rates`, and at the point.
fn elasticity(paper: &Paper, ages: [u32; 2], factor: Factor, at: [f64; 2], rates: &[f64]) -> Result<[Option<f64>; 2]> {
    let ([interest, inflation], first_death) = (at, paper.first_death(ages, Couples::Deaths));
    let replayed = match factor {
        Factor::Interest => replay::regression_elasticity(interest, rates, |own| first_death.premium(own, inflation)),
        _ => replay::regression_elasticity(inflation, rates, |own| first_death.premium(interest, own)),
    };
    let factors = elasticities(&paper.request(ages, interest, inflation, Couples::Deaths))?.factors;
    Ok([replayed, factors.iter().find(|own| own.factor == factor).and_then(|own| own.net)])
}

/// Over each scenario's youngest and oldest couple, without inflation.
fn elasticity_range(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let super::HabelInputs { first_age, last_age, ref interests, .. } = *paper.inputs;
    let mut range = Range::default();
    for (_, ages) in paper.couples().filter(|(_, [husband, _])| [first_age, last_age].contains(husband)) {
        for &interest in interests {
            range.widen(elasticity(paper, ages, Factor::Interest, [interest, 0.0], interests)?);
        }
    }
    for (index, end, [replayed, sound]) in range.ends() {
        let cell = sheet.cell("elasticity-range", "elasticity", at!["end" => end]);
        cell.published(printed::ELASTICITIES[index], Decimals(2)).replayed(replayed).sound(sound);
        cell.if_unsound([Regression]);
    }
    Ok(())
}

/// Figure 5, for the first couple. The paper has one rate of inflation, so its regression is given one on either side.
fn elasticities_by_rate(paper: &Paper, sheet: &mut Sheet) -> Result<()> {
    let (interest, inflation) = (paper.middle_interest(), paper.inputs.inflation);
    let mut inflations = vec![inflation - 0.01, inflation, inflation + 0.01];
    inflations.iter_mut().filter(|own| **own != inflation).for_each(|own| *own = (*own * 1e9).round() / 1e9);
    inflations.retain(|own| inflation != 0.0 && (-0.5..=1.0).contains(own));
    let factors =
        [(Factor::Interest, "interest", &paper.inputs.interests), (Factor::Inflation, "inflation", &inflations)];
    for (factor, name, rates) in factors {
        for &rate in rates {
            let point = if factor == Factor::Interest { [rate, inflation] } else { [interest, rate] };
            let [replayed, sound] = elasticity(paper, paper.first_couple(), factor, point, rates)?;
            let at = at!["factor" => name, "interest" => point[0], "inflation" => point[1]];
            sheet.cell("elasticities", "elasticity", at).replayed(replayed).sound(sound).if_unsound([Regression]);
            sheet.points("elasticities", &at!["factor" => name], rate, [None, replayed, sound]);
        }
    }
    Ok(())
}
