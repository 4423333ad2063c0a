//! What follows from the projection: premiums, reserves, the working and rate books.

mod amounts;
#[cfg(feature = "analysis")]
mod as_plan;
#[cfg(feature = "analysis")]
mod cash_values;
#[cfg(feature = "analysis")]
mod commutation;
#[cfg(feature = "analysis")]
mod modified;
mod price;
#[cfg(feature = "analysis")]
mod profit;
mod rate_book;
#[cfg(feature = "analysis")]
mod reserves;
mod schedule;
pub(crate) mod survival;
#[cfg(feature = "analysis")]
mod working;

#[cfg(any(feature = "catalogue", feature = "household"))]
pub(crate) use amounts::Amounts;
pub use amounts::{BenefitAmounts, BenefitByYear, benefit_amounts};
#[cfg(feature = "catalogue")]
pub(crate) use cash_values::{check_shares_by_year, in_year};
pub use price::{Price, price};
pub(crate) use rate_book::Rest;
pub use rate_book::{CellRefusal, RateBook, RateGrid, rate_book};
pub use schedule::{BenefitSchedule, ScheduleYear, benefit_schedule};
pub use survival::{StateChances, SurvivalCurves, survival};
#[cfg(feature = "analysis")]
pub use {
    as_plan::{AsPlan, as_plan},
    cash_values::{CashValueOptions, CashValueYear, CashValues, PremiumKind, cash_values},
    commutation::{Commutation, Due, StatusColumns, YearlyFlow, commutation},
    modified::{
        MethodRefusal, MethodReserves, MethodState, ModifiedOptions, ModifiedReserves, ReserveMethod, modified_reserves,
    },
    profit::{
        Acquisition, ProfitOptions, ProfitParts, ProfitTarget, ProfitTest, ProfitYear, ReserveBasis, Stress,
        profit_test,
    },
    reserves::{ReserveOptions, Reserves, StateReserves, reserves},
    working::{Working, WorkingYear, working},
};
