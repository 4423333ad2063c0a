//! What release 0.1.0 exports from `sehidup::quote`.

use std::fmt::Debug;

use sehidup::quote::{
    AgeRule, Alternative, BenefitEvent, Budget, BudgetCover, CoverComparison, FutureAmount, Incidence, Limits,
    ModalFactors, ModalPremium, NamedBasis, Quote, QuoteGrid, QuoteLife, QuoteOptions, QuoteRequest, QuoteSchedule,
    QuoteTable, QuoteYear, RatingClass, Rounding, RoundingDirection, Rules, compare_cover, cover_for_budget, quote,
    quote_schedule, quote_table, real_value,
};
use sehidup::{Basis, Frequency, Mortality, Premiums, Price, Product, Rating, Request, Result, Sex};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(AgeRule, &str, &str) -> Result<u32> = AgeRule::age;
const _: fn(&NamedBasis) -> String = NamedBasis::fingerprint;
const _: fn(String, Basis) -> NamedBasis = NamedBasis::new;
const _: fn(&'static str, Basis) -> NamedBasis = NamedBasis::new;
const _: fn(&str) -> Result<NamedBasis> = NamedBasis::from_json;
const _: fn(&NamedBasis) -> Result<()> = NamedBasis::check;
const _: fn(&QuoteRequest, &NamedBasis) -> Result<CoverComparison> = compare_cover;
const _: fn(&QuoteRequest, &NamedBasis, &Budget) -> Result<BudgetCover> = cover_for_budget;
const _: fn(&QuoteRequest, &NamedBasis, &QuoteOptions) -> Result<Quote> = quote;
const _: fn(&QuoteRequest, &NamedBasis) -> Result<QuoteSchedule> = quote_schedule;
const _: fn(&QuoteRequest, &NamedBasis, &QuoteGrid) -> Result<QuoteTable> = quote_table;
const _: fn(&FutureAmount) -> Result<f64> = real_value;

written_in_full! {
    Budget { budget: f64, frequency: Option<Frequency> }
    FutureAmount { amount: f64, inflation: f64, years: f64 }
    Limits { min: Option<f64>, max: Option<f64> }
    ModalFactors { half_yearly: Option<f64>, quarterly: Option<f64>, monthly: Option<f64> }
    QuoteGrid { ages: Vec<Vec<f64>>, years: Option<Vec<u32>> }
    QuoteLife { age: Option<f64>, born: Option<String>, sex: Sex, mortality: Option<Mortality>, rating: Option<Rating> }
    QuoteOptions { modes: Option<Vec<Frequency>> }
    QuoteRequest { lives: Vec<QuoteLife>, product: Product, premiums: Premiums, date: Option<String> }
    RatingClass { name: String, rating: Rating }
    Rounding { step: f64, direction: RoundingDirection }
}

read_by_field! {
    Alternative { premium: f64, claim_chance: Option<f64> }
    BudgetCover { cover: f64, product: Product, premium: f64, limited: bool }
    CoverComparison {
        first_death: Option<Alternative>, last_death: Option<Alternative>,
        last_death_premiums_stop: Option<Alternative>, separate: Vec<Option<Alternative>>,
        separate_total: Option<f64>,
    }
    ModalPremium { frequency: Frequency, premium: f64, per_year: f64, factor: Option<f64> }
    NamedBasis {
        name: String, insurer: Option<String>, modified: bool, table_name: Option<String>, incidence: Incidence,
        basis: Basis, mortality_by_life: Vec<Option<Mortality>>, rules: Rules,
    }
    Quote {
        premium: f64, frequency: Frequency, single: bool, net: bool, cover: f64, ages: Vec<f64>,
        modes: Vec<ModalPremium>, price: Price, request: Request, fingerprint: String,
    }
    QuoteSchedule { events: Vec<BenefitEvent>, years: Vec<QuoteYear> }
    QuoteTable { premiums: Vec<Vec<Option<f64>>> }
    QuoteYear { year: u32, ages: Vec<f64>, premium: f64, total_paid: f64, benefits: Vec<f64> }
    Rules {
        age: AgeRule, modal_factors: ModalFactors, premium_rounding: Rounding, cover_step: f64, entry_age: Limits,
        cover: Limits, rating_classes: Vec<RatingClass>,
    }
}

matched_in_full! {
    RoundingDirection { Up, Nearest, Down }
}

matched_with_wildcard! {
    AgeRule { LastBirthday, NearestBirthday, NextBirthday }
    BenefitEvent { Claim, Refund, Maturity, Income { sets: Vec<Vec<bool>> } }
    Incidence { Death, CriticalIllness }
}

implemented! {
    [Clone, Copy, Debug, Default, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] { AgeRule, Incidence }
    [Clone, Copy, Debug, PartialEq, Send, Serialize, Sync] { Alternative }
    [Clone, Debug, Eq, PartialEq, Send, Serialize, Sync] { BenefitEvent }
    [Clone, Copy, Debug, DeserializeOwned, PartialEq, Send, Sync] { Budget, FutureAmount }
    [Clone, Debug, PartialEq, Send, Serialize, Sync] {
        BudgetCover, CoverComparison, ModalPremium, Quote, QuoteSchedule, QuoteTable, QuoteYear,
    }
    [Clone, Copy, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] { Limits, ModalFactors, Rounding }
    [Clone, Debug, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        NamedBasis, QuoteLife, QuoteRequest, RatingClass,
    }
    [Clone, Debug, DeserializeOwned, PartialEq, Send, Sync] { QuoteGrid }
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Sync] { QuoteOptions }
    [Clone, Copy, Debug, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] { RoundingDirection }
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] { Rules }
}
