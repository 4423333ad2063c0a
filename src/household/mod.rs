//! A family's own questions: how much cover it needs, what an offer is worth, and what a policy pays if someone dies.

mod need;
mod offer;
mod payouts;
mod yields;

pub use need::{CoverNeeded, Goal, Household, cover_needed};
pub use offer::{Offer, OfferValue, OfferYear, TermAndDeposit, value_offer};
pub use payouts::{Payout, Scenario, payouts};
