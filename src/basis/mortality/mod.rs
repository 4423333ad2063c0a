//! One life: tables, laws, improvement, ages between birthdays and ratings.

mod built_in;
mod by_sex;
mod de_moivre;
mod gompertz;
mod improved;
mod law;
mod life_table;
mod makeham;
mod own_rates;
mod rating;
mod source;
mod survival;
mod weibull;

use serde::{Deserialize, Serialize};

pub use built_in::{TableId, TableRates, table_rates};
pub use improved::{ImprovementByAge, ImprovementRates};
pub use life_table::FractionalAges;
pub use own_rates::SelectRates;
pub use rating::Rating;
pub(crate) use source::MortalityKind;
pub(crate) use source::Source;
pub(crate) use survival::Survival;
pub use survival::{DeathRates, death_rates};

pub(crate) const MAX_AGE: f64 = 200.0;

kinds! {
    /// Where one life's death rates come from: a table, own rates or a law.
    pub enum Mortality: MortalityKind {
        Table(built_in::Table),
        Rates(own_rates::Rates),
        DeMoivre(de_moivre::DeMoivre),
        Gompertz(gompertz::Gompertz),
        Makeham(makeham::Makeham),
        BySex(by_sex::BySex),
        Improved(improved::Improved),
        Weibull(weibull::Weibull),
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Sex {
    Male,
    Female,
}

impl Sex {
    /// Its key in a set of rates.
    fn key(self) -> &'static str {
        match self {
            Self::Male => "male",
            Self::Female => "female",
        }
    }
}
