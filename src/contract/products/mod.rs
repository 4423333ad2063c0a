//! The products, a file each. Seven are short spellings of a plan; contingent cover and the family plan have triggers
//! that a plan cannot write.

mod annuity;
mod contingent;
mod endowment;
mod family;
mod kind;
mod mortgage;
mod plan;
mod pure_endowment;
mod reversionary_annuity;
mod term;
mod whole_life;

pub use family::SurvivorIncome;
#[cfg(feature = "analysis")]
pub(crate) use kind::LevelCover;
use kind::ProductKind;
pub(crate) use kind::{Cover, Payer, Size};

kinds! {
    /// What a policy pays. An insurance pays when its status fails, an annuity while it lasts.
    pub enum Product: ProductKind {
        Term(term::Term),
        WholeLife(whole_life::WholeLife),
        Endowment(endowment::Endowment),
        PureEndowment(pure_endowment::PureEndowment),
        Mortgage(mortgage::Mortgage),
        Annuity(annuity::Annuity),
        ReversionaryAnnuity(reversionary_annuity::ReversionaryAnnuity),
        Contingent(contingent::Contingent),
        Family(family::Family),
        Plan(plan::Plan),
    }
}
