//! What release 0.1.0 exports from `sehidup`.

use std::collections::BTreeMap;
use std::fmt::Debug;
use std::fmt::Display;

use sehidup::{
    Annuity, Basis, BenefitSchedule, BySex, CellRefusal, Claims, Contingent, Copula, CopulaFamily, Couples, DeMoivre,
    DeathRates, Dependence, DependenceUsed, Elasticities, Elasticity, Endowment, Error, Estimate, Expenses, Factor,
    Family, FractionalAges, Frequency, Gompertz, Indexation, InterestAndInflation, InterestRates, Life, LoanSchedule,
    Loss, LossBin, LossMethod, LossOptions, Makeham, MethodRefusal, MethodReserves, MethodState, ModifiedOptions,
    ModifiedReserves, Mortality, Mortgage, NetAndGross, Origin, Percentile, Portfolio, PremiumKind, Premiums, Price,
    Product, PureEndowment, RateBook, RateGrid, Rates, Rating, Request, ReserveMethod, Reserves, Result,
    ReversionaryAnnuity, ScheduleYear, SelectRates, Sex, Shock, Simulation, SimulationOptions, StateChances,
    StateReserves, Status, Strikes, SurvivalCurves, SurvivorIncome, Sweep, SweepOptions, SweepPoint, SweepRefusal,
    Table, TableId, TableRates, Term, Timing, VERSION, WholeLife, Widowhood, Working, WorkingYear, YearExpenses,
    benefit_schedule, copula_strength, death_rates, elasticities, from_json, interest_rates, loss_at_issue,
    modified_reserves, price, rate_book, reserves, simulate, survival, sweep, table_rates, working,
};
use serde::Serialize;
use serde::de::DeserializeOwned;

const _: fn(Mortality, f64) -> Basis = Basis::new;
const _: fn(TableId, f64) -> Basis = Basis::new;
const _: fn(f64) -> Copula = Copula::theta;
const _: fn(CopulaFamily, Copula) -> Dependence = Dependence::of;
const _: fn(f64, Sex) -> Life = Life::new;
const _: &str = VERSION;
const _: fn(&Request) -> Result<BenefitSchedule> = benefit_schedule;
const _: fn(Dependence) -> Result<DependenceUsed> = copula_strength;
const _: fn(&Mortality, Sex) -> Result<DeathRates> = death_rates;
const _: fn(&Request) -> Result<Elasticities> = elasticities;
const _: fn(&str) -> std::result::Result<Request, Error> = from_json::<Request>;
const _: fn(InterestAndInflation) -> Result<InterestRates> = interest_rates;
const _: fn(&Request, &LossOptions, &mut dyn FnMut(f64)) -> Result<Loss> = loss_at_issue;
const _: fn(&Request, ModifiedOptions) -> Result<ModifiedReserves> = modified_reserves;
const _: fn(&Request) -> Result<Price> = price;
const _: fn(&Request, &RateGrid) -> Result<RateBook> = rate_book;
const _: fn(&Request) -> Result<Reserves> = reserves;
const _: fn(&Request, SimulationOptions, &mut dyn FnMut(f64)) -> Result<Simulation> = simulate;
const _: fn(&Request) -> Result<SurvivalCurves> = survival;
const _: fn(&Request, &SweepOptions) -> Result<Sweep> = sweep;
const _: fn(TableId) -> TableRates = table_rates;
const _: fn(&Request) -> Result<Working> = working;

written_in_full! {
    Annuity {
        payment: f64, years: Option<u32>, deferred_years: u32, frequency: Frequency, timing: Timing,
        survivor_share: Option<f64>, status: Status, indexation: Indexation,
    }
    Basis {
        mortality: Mortality, fractional_ages: FractionalAges, interest: f64, inflation: f64, dependence: Dependence,
        shock: Option<Shock>, expenses: Option<Expenses>,
    }
    BySex { male: Box<Mortality>, female: Box<Mortality> }
    Contingent {
        sum_assured: f64, years: Option<u32>, life: usize, order: usize, claims: Claims, indexation: Indexation,
    }
    Copula { theta: Option<f64>, tau: Option<f64>, couples: Couples, from: Origin }
    DeMoivre { omega: f64 }
    Endowment {
        sum_assured: f64, years: u32, maturity_benefit: Option<f64>, status: Status, claims: Claims,
        indexation: Indexation,
    }
    Expenses { first_year: YearExpenses, renewal: YearExpenses }
    Family {
        years: u32, maturity_benefit: f64, income_by_deaths: Vec<f64>, income_by_survivors: Vec<SurvivorIncome>,
        refund_premiums: bool, indexation: Indexation,
    }
    Gompertz { b: f64, c: f64 }
    InterestAndInflation { interest: f64, inflation: f64 }
    Life { age: f64, sex: Sex, mortality: Option<Mortality>, rating: Option<Rating> }
    LossOptions { premium: PremiumKind, percentiles: Vec<f64>, policies: u32, confidence: f64, draws: u32, seed: u32 }
    Makeham { a: f64, b: f64, c: f64 }
    ModifiedOptions { zillmer_share: f64, zillmer_years: Option<u32> }
    Mortgage { loan: f64, loan_rate: f64, years: u32, schedule: LoanSchedule, status: Status, claims: Claims }
    Premiums { years: Option<u32>, frequency: Frequency, status: Option<Status>, indexation: Indexation }
    PureEndowment { sum_assured: f64, years: u32, status: Status, indexation: Indexation }
    RateGrid { ages: Vec<Vec<f64>>, years: Option<Vec<u32>> }
    Rates {
        first_age: u32, male: Option<Vec<f64>>, female: Option<Vec<f64>>, unisex: Option<Vec<f64>>,
        select: Option<SelectRates>,
    }
    Rating { multiplier: f64, flat_extra: f64, age_shift: f64 }
    Request { lives: Vec<Life>, product: Product, premiums: Premiums, basis: Basis }
    ReversionaryAnnuity {
        payment: f64, years: Option<u32>, deferred_years: u32, frequency: Frequency, timing: Timing,
        annuitant: usize, indexation: Indexation,
    }
    SelectRates {
        first_age: u32, male: Option<Vec<Vec<f64>>>, female: Option<Vec<Vec<f64>>>, unisex: Option<Vec<Vec<f64>>>,
    }
    Shock { probability: f64, lethality: f64, strikes: Strikes }
    SimulationOptions { draws: u32, seed: u32, keep: u32 }
    SurvivorIncome { alive: Vec<bool>, income: f64 }
    SweepOptions {
        families: Option<Vec<CopulaFamily>>, taus: Option<Vec<f64>>, thetas: Option<Vec<f64>>,
        couples: Option<Couples>, from: Option<Origin>,
    }
    Table { id: TableId }
    Term { sum_assured: f64, years: u32, deferred_years: u32, status: Status, claims: Claims, indexation: Indexation }
    WholeLife { sum_assured: f64, deferred_years: u32, status: Status, claims: Claims, indexation: Indexation }
    Widowhood { multipliers: [f64; 2] }
    YearExpenses { fixed: f64, of_sum_assured: f64, of_premium: f64 }
}

read_by_field! {
    BenefitSchedule { years: Vec<ScheduleYear> }
    CellRefusal { cell: u32, code: String, field: String, message: String }
    DeathRates { first_age: u32, rates: Vec<f64> }
    DependenceUsed {
        kind: String, theta: Option<f64>, tau: Option<f64>, couples: Option<Couples>, from: Option<Origin>,
    }
    Elasticities { price: Price, factors: Vec<Elasticity> }
    Elasticity { factor: Factor, value: Option<f64>, net: Option<f64>, gross: Option<f64> }
    Error { code: &'static str, field: String, message: String, details: Vec<(&'static str, f64)> }
    Estimate { mean: f64, standard_error: f64 }
    InterestRates {
        nominal: f64, inflation: f64, nominal_force: f64, real: f64, real_force: f64, inflation_force: f64,
        discount: f64,
    }
    Loss {
        premium: f64, mean: f64, standard_deviation: f64, chance_of_loss: f64, percentiles: Vec<Percentile>,
        histogram: Vec<LossBin>, portfolio: Portfolio, method: LossMethod, draws: Option<u32>,
    }
    LossBin { from: f64, to: f64, probability: f64 }
    MethodRefusal {
        method: ReserveMethod, code: String, field: String, message: String, details: BTreeMap<String, f64>,
    }
    MethodReserves {
        method: ReserveMethod, first_year_premium: f64, renewal_premium: f64, modified_years: u32, allowance: f64,
        states: Vec<MethodState>,
    }
    MethodState { alive: Vec<bool>, reserve: Vec<Option<f64>> }
    ModifiedReserves { net_premium: f64, premium_years: u32, methods: Vec<MethodReserves>, refused: Vec<MethodRefusal> }
    NetAndGross { net_premium: f64, gross_premium: f64 }
    Percentile { level: f64, loss: f64 }
    Portfolio { policies: u32, confidence: f64, premium: Option<f64>, skewness: f64 }
    Price {
        benefit_value: f64, premium_annuity: f64, net_premium: f64, gross_premium: f64, expense_value: f64,
        years: u32, premium_years: u32, claim_chance: Option<f64>, dependence: DependenceUsed,
    }
    RateBook { net_premium: Vec<f64>, gross_premium: Vec<f64>, refused: Vec<u32>, refusals: Vec<CellRefusal> }
    Reserves { states: Vec<StateReserves>, price: Price }
    ScheduleYear { year: u32, premium: f64, claim: f64, refund: f64, maturity: f64, incomes: Vec<SurvivorIncome> }
    Simulation {
        draws: u32, seed: u32, benefit_value: Estimate, premium_annuity: Estimate, net_premium: Estimate,
        claims: u32, first_death: Option<Estimate>, last_death: Option<Estimate>, first_death_by_year: Vec<Estimate>,
        lifetimes: Vec<Vec<Option<f64>>>,
    }
    StateChances { alive: Vec<bool>, probability: Vec<f64> }
    StateReserves { alive: Vec<bool>, probability: Vec<f64>, net: Vec<Option<f64>>, gross: Vec<Option<f64>> }
    SurvivalCurves { states: Vec<StateChances>, expected_first_death: Option<f64>, expected_last_death: Option<f64> }
    Sweep {
        points: Vec<SweepPoint>, refused: Vec<SweepRefusal>, lowest: SweepPoint, highest: SweepPoint,
        couples: Couples, from: Origin, independent: Option<NetAndGross>, comonotonic: Option<NetAndGross>,
        countermonotonic: Option<NetAndGross>,
    }
    SweepPoint { family: CopulaFamily, theta: f64, tau: f64, net_premium: f64, gross_premium: f64 }
    SweepRefusal { family: CopulaFamily, strength: f64, code: String, message: String }
    TableRates { id: TableId, name: String, publisher: String, first_age: u32, male: Vec<f64>, female: Vec<f64> }
    Working { price: Price, sets: Vec<Vec<bool>>, years: Vec<WorkingYear> }
    WorkingYear {
        year: u32, discount: f64, probabilities: Vec<f64>, claims: f64, payments: f64, premiums: f64, refunds: f64,
        expenses: f64, claims_value: f64, payments_value: f64, premium_annuity: f64, premiums_value: f64,
        refunds_value: f64, expenses_value: f64,
    }
}

matched_in_full! {
    Claims { EndOfYear, EndOfMonth, Immediate }
    Couples { Deaths, Survivals }
    FractionalAges { Udd, ConstantForce, Balducci }
    Frequency { Yearly, HalfYearly, Quarterly, Monthly, Continuous }
    Indexation { None, Yearly, Continuous }
    LoanSchedule { Annuity, Flat }
    Origin { Issue, Birth }
    PremiumKind { Net, Gross }
    Sex { Male, Female }
    Status { Joint, LastSurvivor, AtLeast(usize) }
    Strikes { Each, All }
    Timing { Advance, Arrears }
}

matched_with_wildcard! {
    CopulaFamily { Clayton, Frank, Gumbel, Joe }
    Dependence {
        Independent, Clayton(Copula), Frank(Copula), Gumbel(Copula), Joe(Copula), Comonotonic, Countermonotonic,
        Widowhood(Widowhood),
    }
    Factor { Interest, Inflation, Mortality, Dependence, Shock }
    LossMethod { Exact, Grid, Simulated }
    Mortality { Table(Table), Rates(Rates), DeMoivre(DeMoivre), Gompertz(Gompertz), Makeham(Makeham), BySex(BySex) }
    Product {
        Term(Term), WholeLife(WholeLife), Endowment(Endowment), PureEndowment(PureEndowment), Mortgage(Mortgage),
        Annuity(Annuity), ReversionaryAnnuity(ReversionaryAnnuity), Contingent(Contingent), Family(Family),
    }
    ReserveMethod { NetLevel, Zillmer, FullPreliminaryTerm, Commissioners, Illinois, NewJersey, Canadian }
    TableId { Tmi4, Tmi3, Tmpi }
}

implemented! {
    [Clone, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        Annuity, Contingent, Endowment, Family, LossOptions, Mortgage, PureEndowment, RateGrid, Rates,
        ReversionaryAnnuity, SelectRates, SweepOptions, Term, WholeLife,
    }
    [Clone, Debug, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        Basis, BySex, DeMoivre, Gompertz, Life, Makeham, Mortality, Product, Request, SurvivorIncome, Table,
    }
    [Clone, Debug, PartialEq, Send, Serialize, Sync] {
        BenefitSchedule, CellRefusal, DeathRates, DependenceUsed, Elasticities, Elasticity, Loss, MethodRefusal,
        MethodReserves, MethodState, ModifiedReserves, Price, Reserves, ScheduleYear, Simulation, StateChances,
        StateReserves, SurvivalCurves, Sweep, SweepRefusal, TableRates, Working, WorkingYear,
    }
    [Clone, Copy, Debug, Default, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] {
        Claims, Couples, FractionalAges, Frequency, Indexation, LoanSchedule, Origin, Status, Strikes, Timing,
    }
    [Clone, Copy, Debug, Default, DeserializeOwned, PartialEq, Send, Serialize, Sync] {
        Copula, Dependence, Expenses, InterestAndInflation, ModifiedOptions, Premiums, Rating, Shock,
        SimulationOptions, Widowhood, YearExpenses,
    }
    [Clone, Copy, Debug, DeserializeOwned, Eq, PartialEq, Send, Serialize, Sync] {
        CopulaFamily, PremiumKind, Sex, TableId,
    }
    [Clone, Debug, Display, PartialEq, Send, Sync, std::error::Error] { Error }
    [Clone, Copy, Debug, PartialEq, Send, Serialize, Sync] {
        Estimate, InterestRates, LossBin, NetAndGross, Percentile, Portfolio, SweepPoint,
    }
    [Clone, Copy, Debug, Eq, PartialEq, Send, Serialize, Sync] { Factor, LossMethod, ReserveMethod }
    [Clone, Debug, Default, PartialEq, Send, Sync] { RateBook }
}

implemented! {
    [From<TableId>] { Mortality }
}
