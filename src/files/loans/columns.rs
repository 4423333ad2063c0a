//! What each column of a bank's file holds.

use serde::{Deserialize, Serialize};

use crate::catalogue::ProductOutline;
use crate::dependence::MAX_LIVES;
use crate::error::{Error, Result, within};
use crate::files::grid::same_columns;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LoanColumn {
    /// Counted from 0.
    pub column: usize,
    pub role: LoanRole,
    /// Which borrower's, counted from 0, for `born`, `age`, `sex` and `class`.
    #[serde(default)]
    pub life: usize,
}

impl LoanColumn {
    /// Of the loan, or of its first borrower.
    pub fn new(column: usize, role: LoanRole) -> Self {
        Self { column, role, life: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LoanRole {
    Born,
    Age,
    Sex,
    Class,
    Amount,
    /// The loan's length, by one of these two.
    Months,
    Years,
    /// Its yearly rate of interest.
    Rate,
    /// The day on which it starts.
    Date,
    /// The day on which it was repaid early, if it was.
    Repaid,
}

impl LoanRole {
    pub(super) fn is_personal(self) -> bool {
        matches!(self, Self::Born | Self::Age | Self::Sex | Self::Class)
    }

    /// The role that says the same in another way.
    pub(super) fn rival(self) -> Self {
        match self {
            Self::Born => Self::Age,
            Self::Age => Self::Born,
            Self::Months => Self::Years,
            Self::Years => Self::Months,
            other => other,
        }
    }
}

/// A mapping that holds all that a product needs, and nothing twice.
pub(super) struct Columns(Vec<LoanColumn>);

impl Columns {
    pub fn new(mapping: Vec<LoanColumn>, product: &ProductOutline) -> Result<Self> {
        for (index, it) in mapping.iter().enumerate() {
            let last_life = if it.role.is_personal() { MAX_LIVES - 1 } else { 0 };
            within(&format!("options.columns[{index}].life"), it.life as f64, 0.0, last_life as f64)?;
            let says_the_same =
                |other: &&LoanColumn| other.life == it.life && [it.role, it.role.rival()].contains(&other.role);
            if let Some(earlier) = mapping[..index].iter().find(says_the_same) {
                return Err(same_columns(earlier.column, it.column));
            }
        }
        let columns = Self(mapping);
        columns.require(LoanRole::Amount, 0)?;
        columns.require(LoanRole::Months, 0)?;
        for life in 0..columns.lives().max(product.fewest_lives) {
            columns.require(LoanRole::Born, life)?;
            if product.lives.get(life).is_some_and(|terms| terms.needs_sex) {
                columns.require(LoanRole::Sex, life)?;
            }
        }
        Ok(columns)
    }

    pub fn get(&self, role: LoanRole, life: usize) -> Option<usize> {
        self.0.iter().find(|it| it.role == role && it.life == life).map(|it| it.column)
    }

    /// Every borrower's, for any of the `roles`.
    pub fn all(&self, roles: &[LoanRole]) -> Vec<usize> {
        self.0.iter().filter(|it| roles.contains(&it.role)).map(|it| it.column).collect()
    }

    pub fn lives(&self) -> usize {
        self.0.iter().map(|it| it.life + 1).max().unwrap_or(1)
    }

    /// Its rival will do as well.
    pub fn require(&self, role: LoanRole, life: usize) -> Result<()> {
        if self.get(role, life).or(self.get(role.rival(), life)).is_some() {
            return Ok(());
        }
        let name = |role: LoanRole| format!("{role:?}").to_lowercase();
        let either =
            if role.rival() == role { name(role) } else { format!("{} or {}", name(role), name(role.rival())) };
        let whose = if role.is_personal() { format!(" of borrower {}", life + 1) } else { String::new() };
        let message = format!("it must have a column for `{either}`{whose}; name it in options.columns");
        Err(Error::new("missing-loan-column", "file", message)
            .with("role", f64::from(role as u8))
            .with("life", life as f64))
    }
}
