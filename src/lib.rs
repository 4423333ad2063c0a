//! Premiums and reserves for life insurance on one to six lives.
//!
//! A [`Request`] names the lives, the product and the basis. Every call checks it once and either answers or returns
//! an [`Error`] that names the field at fault. With an interest curve, use a [`CurveRequest`] and its methods.

#[macro_use]
mod input;

#[cfg(feature = "analysis")]
mod analysis;
mod basis;
#[cfg(feature = "catalogue")]
pub mod catalogue;
#[cfg(feature = "chart")]
mod chart;
mod contract;
mod dependence;
mod error;
#[cfg(feature = "files")]
pub mod files;
#[cfg(feature = "analysis")]
pub mod fitting;
#[cfg(feature = "household")]
pub mod household;
mod numerics;
mod projection;
pub mod quote;
mod request;
#[cfg(feature = "studies")]
pub mod studies;
mod valuation;
#[cfg(feature = "wasm")]
mod wasm;

pub use basis::discount::{Interest, InterestCurve, RatesByYear, ShortRate, SpotCurve, SpotPoint};
pub use basis::economy::Indexation;
pub use basis::expenses::{Expenses, YearExpenses};
pub use basis::mortality::{
    BySex, DeMoivre, DeathRates, FractionalAges, Gompertz, Improved, ImprovementByAge, ImprovementRates, Makeham,
    Mortality, Rates, Rating, SelectRates, Sex, Table, TableId, TableRates, Weibull, death_rates, table_rates,
};
pub use basis::rates::{
    InterestAndInflation, InterestByYear, InterestRates, InterestYear, interest_by_year, interest_rates,
};
pub use contract::plan::{Benefit, DeathBenefit, IncomeBenefit, LoanBenefit, Shares, Step, SurvivalBenefit};
pub use contract::products::{
    Annuity, Contingent, Endowment, Family, Mortgage, Plan, Product, PureEndowment, ReversionaryAnnuity,
    SurvivorIncome, Term, WholeLife,
};
pub use contract::{BenefitKind, Claims, Frequency, LoanSchedule, Premiums, Status, Timing, Who};
pub use dependence::{
    Copula, CopulaFamily, Couples, Dependence, DependenceUsed, Origin, Shock, Strikes, Widowhood, copula_strength,
};
pub use error::{Error, Result};
pub use input::from_json;
pub use request::{Basis, CurveBasis, CurveRequest, Life, Request};
pub use valuation::{
    BenefitAmounts, BenefitByYear, BenefitSchedule, CellRefusal, Price, RateBook, RateGrid, ScheduleYear, StateChances,
    SurvivalCurves, benefit_amounts, benefit_schedule, price, rate_book, survival,
};
#[cfg(feature = "analysis")]
pub use {
    analysis::{
        Elasticities, Elasticity, Estimate, Factor, Loss, LossBin, LossMethod, LossOptions, NetAndGross, Percentile,
        Portfolio, Simulation, SimulationOptions, Sweep, SweepOptions, SweepPoint, SweepRefusal, elasticities,
        loss_at_issue, simulate, sweep,
    },
    valuation::{
        AsPlan, CashValueOptions, CashValueYear, CashValues, MethodRefusal, MethodReserves, MethodState,
        ModifiedOptions, ModifiedReserves, PremiumKind, ReserveMethod, ReserveOptions, Reserves, StateReserves,
        Working, WorkingYear, as_plan, cash_values, modified_reserves, reserves, working,
    },
};

/// The engine's version, as printed on exports.
pub const VERSION: &str = env!("CARGO_PKG_VERSION");

#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct ManualExamples;
