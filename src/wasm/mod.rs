//! JavaScript bindings: convert, call, convert.

#[cfg(feature = "analysis")]
mod analysis;
#[cfg(feature = "catalogue")]
mod catalogue;
#[cfg(feature = "chart")]
mod chart;
mod convert;
#[cfg(not(no_quotes))]
mod engine;
#[cfg(feature = "files")]
mod files;
#[cfg(feature = "analysis")]
mod fitting;
#[cfg(feature = "household")]
mod household;
#[cfg(feature = "analysis")]
mod modified;
#[cfg(not(no_quotes))]
mod quote;
#[cfg(feature = "studies")]
mod studies;
