//! Lives together: copulas, the Fréchet bounds, widowhood and common shock.

pub(crate) mod copulas;
mod corners;
mod grid;
mod group;
mod link;
mod model;
mod outlook;
#[cfg(feature = "analysis")]
mod sample;
mod sets;
mod shock;
mod widowhood;

pub use copulas::CopulaFamily;
pub(crate) use group::Group;
pub(crate) use link::Link;
pub use link::{DependenceUsed, copula_strength};
pub use model::{Copula, Couples, Dependence, Origin, Widowhood};
pub(crate) use outlook::{Digits, Outlook};
#[cfg(feature = "analysis")]
pub(crate) use sample::Sampler;
pub(crate) use sets::{MAX_LIVES, Set, Weights, everyone, flags, members, set_of, subsets};
pub(crate) use shock::Accidents;
pub use shock::{Shock, Strikes};
