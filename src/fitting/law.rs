//! Gompertz's and Makeham's laws fitted to a table, or to deaths and exposures.

use serde::{Deserialize, Serialize};

use super::sample::{Sample, Year};
use super::{DECADE, aic, no_fit};
use crate::basis::mortality::{Gompertz, Makeham, Mortality, Sex, death_rates};
use crate::error::{Result, within};

/// Neither law holds in childhood, and a table's last rates are seldom observed ones.
const USUAL_AGES: [u32; 2] = [20, 100];
/// A table has no sample size, so it is fitted as the deaths among this many lives at the first age.
const RADIX: f64 = 100_000.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct LawRequest {
    pub law: Law,
    pub data: LawData,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Law {
    Gompertz,
    Makeham,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LawData {
    Table(TableData),
    Experience(Experience),
}

deserialize_by_kind!(LawData { Table(TableData), Experience(Experience) });

/// One sex's rates, from age 20 to 100 unless told otherwise.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct TableData {
    pub mortality: Mortality,
    pub sex: Sex,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub from_age: Option<u32>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub to_age: Option<u32>,
}

/// The deaths and exposure in the year that starts at each age.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Experience {
    pub ages: Vec<f64>,
    pub deaths: Vec<f64>,
    pub exposures: Vec<f64>,
    #[serde(default)]
    pub exposure: Exposure,
}

/// What an exposure counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Exposure {
    /// Years lived at that age. Deaths are Poisson.
    #[default]
    Central,
    /// Lives at the start of that age. Deaths are binomial.
    Initial,
}

/// The force of mortality a + b·c^x that fits best. `mortality` goes straight into a basis.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct LawFit {
    pub law: Law,
    /// 0 for Gompertz, and never negative.
    pub a: f64,
    pub b: f64,
    pub c: f64,
    /// None for a table, which has no sample size.
    pub standard_errors: Option<LawErrors>,
    /// Without the terms that hold no parameter. A table counts as 100,000 lives at the first age.
    pub log_likelihood: f64,
    pub aic: f64,
    pub mortality: Mortality,
    /// At each age that was fitted.
    pub rates: Vec<FittedRate>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LawErrors {
    /// None where a is 0.
    pub a: Option<f64>,
    pub b: f64,
    pub c: f64,
}

/// One-year death rates q.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct FittedRate {
    pub age: f64,
    pub observed: f64,
    pub fitted: f64,
}

/// Fits a law by maximum likelihood.
pub fn fit_law(request: &LawRequest) -> Result<LawFit> {
    let sample = match &request.data {
        LawData::Table(table) => table.as_experience().and_then(|experience| Sample::new(&experience)),
        LawData::Experience(experience) => Sample::new(experience),
    };
    let sample = sample.map_err(|fault| fault.under("data"))?;
    let peak = sample.peak(request.law).ok_or_else(|| no_fit("data"))?;
    let [_, rise, level] = peak.at;
    let growth = rise / DECADE;
    let a = level * sample.unit;
    let (b, c) = (sample.yearly(peak.at, 0.0) * growth / growth.exp_m1(), growth.exp());
    let errors = || {
        let ln_b_by_rise = (1.0 / growth - c / growth.exp_m1() - sample.centre) / DECADE;
        Some(LawErrors {
            a: peak.standard_errors[2].map(|error| error * sample.unit),
            b: b * peak.standard_error([1.0, ln_b_by_rise, 0.0])?,
            c: c * peak.standard_errors[1]? / DECADE,
        })
    };
    let (mortality, parameters) = match request.law {
        Law::Gompertz => (Mortality::Gompertz(Gompertz { b, c }), 2),
        Law::Makeham => (Mortality::Makeham(Makeham { a, b, c }), 3),
    };
    mortality.kind().check().map_err(|_| no_fit("data"))?;
    let rates = sample.years.iter().map(|&Year { age, deaths, exposure }| FittedRate {
        age,
        observed: if sample.kind == Exposure::Initial { deaths / exposure } else { -(-deaths / exposure).exp_m1() },
        fitted: -(-a - sample.yearly(peak.at, age)).exp_m1(),
    });
    Ok(LawFit {
        law: request.law,
        a,
        b,
        c,
        standard_errors: errors().filter(|_| matches!(request.data, LawData::Experience(_))),
        log_likelihood: peak.height,
        aic: aic(peak.height, parameters),
        mortality,
        rates: rates.collect(),
    })
}

impl TableData {
    /// The deaths among its survivors. A closing rate of 1 is a convention, and is left out.
    fn as_experience(&self) -> Result<Experience> {
        let table = death_rates(&self.mortality, self.sex)?;
        let (first, last) = (table.first_age, table.first_age + table.rates.len().saturating_sub(1) as u32);
        let [from, to] = [("fromAge", self.from_age), ("toAge", self.to_age)].map(|(field, age)| {
            age.map(|age| within(field, age.into(), first.into(), last.into()).map(|_| age)).transpose()
        });
        let ages = from?.unwrap_or(USUAL_AGES[0])..=to?.unwrap_or(USUAL_AGES[1]);
        let (mut experience, mut alive) = (Experience { exposure: Exposure::Initial, ..Default::default() }, RADIX);
        for (age, rate) in (first..).zip(table.rates).filter(|(age, _)| ages.contains(age)).take_while(|it| it.1 < 1.0)
        {
            experience.ages.push(age.into());
            experience.deaths.push(alive * rate);
            experience.exposures.push(alive);
            alive *= 1.0 - rate;
        }
        Ok(experience)
    }
}
