//! Laws of mortality and copulas, fitted by maximum likelihood.

mod copulas;
mod couples;
mod kendall;
mod law;
mod likelihood;
mod maximum;
mod sample;

pub use copulas::{CopulaFit, CopulaFits, CopulaOptions, fit_copulas};
pub use couples::{CouplesData, Lifetimes};
pub use kendall::kendall_tau;
pub use law::{Experience, Exposure, FittedRate, Law, LawData, LawErrors, LawFit, LawRequest, TableData, fit_law};

#[cfg(feature = "files")]
pub(crate) use couples::{MAX_COUPLES, OLDEST};

use crate::error::Error;

/// The logarithm of a law's c lies within these. A fit that ends on either has failed.
const GROWTH: [f64; 2] = [1e-4, 1.0];
/// Growth is searched for by the decade, which makes it of order 1.
const DECADE: f64 = 10.0;

fn no_fit(field: &str) -> Error {
    let message = "no fit was found: the data must have deaths at several ages, and more of them at higher ages";
    Error::new("no-fit", field, message)
}

fn too_few(field: &str, count: f64, min: f64, unit: &str) -> Error {
    let message = format!("got {count} {unit}, but a fit needs at least {min}");
    Error::new("too-few", field, message).with("value", count).with("min", min)
}

/// Akaike's information criterion.
fn aic(log_likelihood: f64, parameters: usize) -> f64 {
    2.0 * (parameters as f64 - log_likelihood)
}
