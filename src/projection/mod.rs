//! A contract's flows, times their chances.
//!
//! [`Projection`] gives each policy year's expected flows. Premiums, reserves, the working and rate books are all sums of
//! those. `Outcomes` gives the same flows for known times of death, which is what risk and simulation average over.

mod claims;
pub(crate) mod duration;
#[cfg(feature = "analysis")]
mod outcome;
mod streams;
pub(crate) mod work;
mod yearly;

#[cfg(feature = "analysis")]
pub(crate) use outcome::Outcomes;
pub(crate) use yearly::Projection;
