//! What release 0.1.0 exports from `sehidup::studies`.

use std::fmt::Debug;

use sehidup::studies::{
    HabelInputs, MiasaryInputs, NadiliaInputs, RamadhanInputs, SatyahadewiInputs, Study, StudyCase, StudyCell,
    StudyCoordinate, StudyCount, StudyInputs, StudyName, StudyNote, StudyPlace, StudyReason, StudySeries, StudySource,
    SurvivorCounts, study,
};
use sehidup::{Mortality, Request, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(&StudyPlace, &str) -> Option<StudyCoordinate> = StudyPlace::get;
const _: fn(StudyInputs) -> Result<Study> = study;
const _: fn(StudyName) -> Result<Study> = study;
const _: fn(HabelInputs) -> Result<Study> = study;

written_in_full! {
    HabelInputs {
        first_age: u32, last_age: u32, age_gaps: Vec<i32>, years: u32, interests: Vec<f64>, inflation: f64,
        theta: f64, tau: f64, draws: u32, seed: u32, mortality: Mortality,
    }
    MiasaryInputs {
        husband_age: u32, wife_age: u32, years: u32, terms: Vec<u32>, sum_assured: f64, interest: f64, omega: f64,
        b: f64, c: f64, mortality: Mortality,
    }
    NadiliaInputs {
        ages: Vec<u32>, years: u32, maturity_benefit: f64, income_by_deaths: Vec<f64>, interest: f64,
        mortality: Mortality,
    }
    RamadhanInputs {
        husband_ages: Vec<u32>, wife_ages: Vec<u32>, terms: Vec<u32>, thetas: Vec<f64>, sum_assured: f64,
        interest: f64, mortality: Mortality,
    }
    SatyahadewiInputs {
        husband_age: u32, wife_age: u32, years: u32, sum_assured: f64, shocks: Vec<f64>, lethality: f64,
        interests: Vec<f64>, survivors: SurvivorCounts, mortality: Mortality,
    }
}

read_by_field! {
    Study {
        name: StudyName, inputs: StudyInputs, changed: bool, in_tables: StudyCount, in_text: StudyCount,
        cells: Vec<StudyCell>, series: Vec<StudySeries>, notes: Vec<StudyNote>, cases: Vec<StudyCase>,
    }
    StudyCase { at: StudyPlace, request: Request, net_premium: f64 }
    StudyCell {
        table: &'static str, label: String, quantity: &'static str, at: StudyPlace, published: Option<f64>,
        replayed: Option<f64>, sound: Option<f64>, reproduces: Option<bool>, reasons: Vec<StudyReason>,
        note: Option<String>,
    }
    StudyCount { printed: usize, reproduced: usize }
    StudyNote { reason: StudyReason, text: &'static str }
    StudySeries { plot: &'static str, source: StudySource, at: StudyPlace, x: Vec<f64>, y: Vec<Option<f64>> }
}

matched_in_full! {
    StudyCoordinate { Number(f64), Name(&'static str) }
    SurvivorCounts { Printed, Mortality }
}

matched_with_wildcard! {
    StudyInputs {
        Habel(HabelInputs), Ramadhan(RamadhanInputs), Satyahadewi(SatyahadewiInputs), Miasary(MiasaryInputs),
        Nadilia(NadiliaInputs),
    }
    StudyName { Habel, Ramadhan, Satyahadewi, Miasary, Nadilia }
    StudyReason {
        Unexplained, ChangedInputs, YearlyRates, NoCouples, Regression, CopulaAfresh, GumbelBracket, NotACopula,
        OtherAge, ExposureAsSurvivors, ShockOnce, DeathsRecounted, IntegrandAtEnd, CommonLogarithm, FittedToAges,
        FittedToRates, OutOfLine, BuiltOnOutOfLine, AgesAtEndOfTerm, FurtherDeaths,
    }
    StudySource { Published, Replayed, Sound, Simulated, Input }
}

implemented! {
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        HabelInputs, MiasaryInputs, NadiliaInputs, RamadhanInputs, SatyahadewiInputs,
    }
    [Clone, Debug, PartialEq, Send, Serialize, Sync] { Study, StudyCase, StudyCell, StudyInputs, StudySeries }
    [Clone, Copy, Debug, PartialEq, Send, Serialize, Sync] { StudyCoordinate }
    [Clone, Copy, Debug, Eq, PartialEq, Send, Serialize, Sync] { StudyCount, StudyNote, StudyReason, StudySource }
    [Clone, Copy, Debug, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] { StudyName, SurvivorCounts }
}

implemented! {
    [Clone, Debug, Default, PartialEq, Send, Serialize, Sync] { StudyPlace }
    [From<HabelInputs>] { StudyInputs }
    [From<MiasaryInputs>] { StudyInputs }
    [From<NadiliaInputs>] { StudyInputs }
    [From<RamadhanInputs>] { StudyInputs }
    [From<SatyahadewiInputs>] { StudyInputs }
    [From<f64>] { StudyCoordinate }
    [From<u32>] { StudyCoordinate }
    [From<i32>] { StudyCoordinate }
    [From<&'static str>] { StudyCoordinate }
    [From<StudyName>] { StudyInputs }
}
