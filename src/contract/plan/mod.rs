//! The plan: a sum assured and a list of benefits. It is a product itself, and what most others are short for.

mod benefits;
mod shares;
mod spelling;

pub(super) use benefits::or_status;
pub use benefits::{Benefit, DeathBenefit, IncomeBenefit, LoanBenefit, SurvivalBenefit};
pub use shares::{Shares, Step};
pub(crate) use spelling::Spelling;
