//! The assumptions about one life and about money: mortality, interest, inflation and expenses.

pub(crate) mod digest;
pub(crate) mod discount;
pub(crate) mod economy;
pub(crate) mod expenses;
pub(crate) mod mortality;
pub(crate) mod rates;
