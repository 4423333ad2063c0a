//! What release 0.1.0 exports from `sehidup::fitting`.

use std::fmt::Debug;

use sehidup::fitting::{
    CopulaFit, CopulaFits, CopulaOptions, CouplesData, Experience, Exposure, FittedRate, Law, LawData, LawErrors,
    LawFit, LawRequest, Lifetimes, TableData, fit_copulas, fit_law, kendall_tau,
};
use sehidup::{CopulaFamily, Dependence, Gompertz, Mortality, Result, Sex};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&CouplesData, &CopulaOptions, &mut dyn FnMut(f64)) -> Result<CopulaFits> = fit_copulas;
const _: fn(&LawRequest) -> Result<LawFit> = fit_law;
const _: fn(&[f64], &[f64]) -> Result<f64> = kendall_tau;

written_in_full! {
    CopulaOptions { families: Option<Vec<CopulaFamily>> }
    CouplesData { male: Lifetimes, female: Lifetimes }
    Experience { ages: Vec<f64>, deaths: Vec<f64>, exposures: Vec<f64>, exposure: Exposure }
    LawRequest { law: Law, data: LawData }
    Lifetimes { entry_age: Vec<f64>, exit_age: Vec<f64>, died: Vec<bool> }
    TableData { mortality: Mortality, sex: Sex, from_age: Option<u32>, to_age: Option<u32> }
}

read_by_field! {
    CopulaFit {
        family: Option<CopulaFamily>, theta: Option<f64>, standard_error: Option<f64>, tau: f64, log_likelihood: f64,
        aic: f64, male: Gompertz, female: Gompertz, mortality: Mortality, dependence: Dependence,
    }
    CopulaFits {
        fits: Vec<CopulaFit>, failed: Vec<CopulaFamily>, couples: usize, male_deaths: usize, female_deaths: usize,
        complete_pairs: usize, sample_tau: Option<f64>,
    }
    FittedRate { age: f64, observed: f64, fitted: f64 }
    LawErrors { a: Option<f64>, b: f64, c: f64 }
    LawFit {
        law: Law, a: f64, b: f64, c: f64, standard_errors: Option<LawErrors>, log_likelihood: f64, aic: f64,
        mortality: Mortality, rates: Vec<FittedRate>,
    }
}

matched_in_full! {
    Exposure { Central, Initial }
}

matched_with_wildcard! {
    Law { Gompertz, Makeham }
    LawData { Table(TableData), Experience(Experience) }
}

implemented! {
    [Clone, Debug, PartialEq, Send, Serialize, Sync] { CopulaFit, CopulaFits, LawFit }
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        CopulaOptions, CouplesData, Experience, Lifetimes,
    }
    [Clone, Copy, Debug, Default, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] { Exposure }
    [Clone, Copy, Debug, PartialEq, Send, Serialize, Sync] { FittedRate, LawErrors }
    [Clone, Copy, Debug, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] { Law }
    [Clone, Debug, DeserializeOwned, PartialEq, Send, Serialize, Sync] { LawData, LawRequest, TableData }
}
