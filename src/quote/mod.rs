//! An insurer's rules on top of a price: ages from dates of birth, payment modes, rounding and limits.

mod age;
mod basis_file;
mod budget;
mod compare;
mod cover;
mod fingerprint;
mod named_basis;
mod premium;
mod real_value;
mod request;
mod rules;
mod schedule;
mod table;

pub use age::AgeRule;
#[cfg(feature = "wasm")]
pub(crate) use basis_file::Header;
pub use basis_file::{BasisFile, Incidence};
pub use budget::{Budget, BudgetCover, cover_for_budget};
pub use compare::{Alternative, CoverComparison, compare_cover};
pub use named_basis::NamedBasis;
pub use premium::{ModalPremium, Quote, QuoteOptions, quote};
pub use real_value::{FutureAmount, real_value};
pub use request::{QuoteLife, QuoteRequest};
pub use rules::{Limits, ModalFactors, RatingClass, Rounding, RoundingDirection, Rules};
pub use schedule::{BenefitEvent, QuoteSchedule, QuoteYear, quote_schedule};
pub use table::{QuoteGrid, QuoteTable, quote_table};
#[cfg(feature = "catalogue")]
pub(crate) use {
    age::Day,
    rules::{MAX_AGE, MAX_COVER},
};
