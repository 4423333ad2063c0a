//! Five papers on joint life insurance, recomputed.
//!
//! Each figure comes as printed, as the paper's own arithmetic gives it, and as the engine values the same contract.
//! The papers' arithmetic stays here: no quote uses it.
//!
//! ```
//! use sehidup::studies::{RamadhanInputs, StudyName, study};
//!
//! assert_eq!(study(StudyName::Ramadhan)?.in_tables.reproduced, 234);
//! let changed = study(RamadhanInputs { interest: 0.05, ..Default::default() })?;
//! assert_eq!(changed.in_tables.reproduced, 0);
//! # Ok::<(), sehidup::Error>(())
//! ```

#[macro_use]
mod cell;
mod checks;
mod habel;
mod life_table;
mod maximum;
mod miasary;
mod nadilia;
mod ramadhan;
mod reason;
mod satyahadewi;
mod sheet;
mod sound;

use serde::{Deserialize, Serialize};

use crate::error::Result;
use crate::request::Request;
pub use cell::{StudyCell, StudyCoordinate, StudyPlace};
pub use habel::HabelInputs;
pub use miasary::MiasaryInputs;
pub use nadilia::NadiliaInputs;
pub use ramadhan::RamadhanInputs;
pub use reason::StudyReason;
pub use satyahadewi::{SatyahadewiInputs, SurvivorCounts};
pub use sheet::{StudySeries, StudySource};

/// A paper, by its first author.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StudyName {
    Habel,
    Ramadhan,
    Satyahadewi,
    Miasary,
    Nadilia,
}

/// Declares `StudyInputs`, with all that is the same for each paper.
macro_rules! papers {
    ($($name:ident($inputs:ty) => $fill:path),* $(,)?) => {
        /// A paper with the inputs to recompute it from. Each `Default` is the paper's own.
        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
        #[serde(untagged)]
        #[non_exhaustive]
        pub enum StudyInputs {
            $($name($inputs)),*
        }

        $(impl From<$inputs> for StudyInputs {
            fn from(inputs: $inputs) -> Self {
                Self::$name(inputs)
            }
        })*

        impl From<StudyName> for StudyInputs {
            fn from(name: StudyName) -> Self {
                match name {
                    $(StudyName::$name => Self::$name(Default::default())),*
                }
            }
        }

        impl StudyInputs {
            fn recompute(&self) -> Result<(StudyName, sheet::Sheet)> {
                match self {
                    $(Self::$name(inputs) => Ok((StudyName::$name, $fill(inputs)?))),*
                }
            }
        }
    };
}

papers! {
    Habel(HabelInputs) => habel::recompute,
    Ramadhan(RamadhanInputs) => ramadhan::recompute,
    Satyahadewi(SatyahadewiInputs) => satyahadewi::recompute,
    Miasary(MiasaryInputs) => miasary::recompute,
    Nadilia(NadiliaInputs) => nadilia::recompute,
}

/// A paper's tables and plots, recomputed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct Study {
    pub name: StudyName,
    /// The paper's inputs, with any overrides.
    pub inputs: StudyInputs,
    /// Whether any input differs from the paper's.
    pub changed: bool,
    /// The figures of the paper's numbered tables.
    pub in_tables: StudyCount,
    /// The figures that its text quotes.
    pub in_text: StudyCount,
    pub cells: Vec<StudyCell>,
    /// The lines and points of every plot.
    pub series: Vec<StudySeries>,
    /// Each reason that a cell gives, once.
    pub notes: Vec<StudyNote>,
    /// The paper's leading contracts, ready for `price`.
    pub cases: Vec<StudyCase>,
}

/// How many printed figures the replay meets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StudyCount {
    pub printed: usize,
    pub reproduced: usize,
}

/// A reason with its English text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StudyNote {
    pub reason: StudyReason,
    pub text: &'static str,
}

/// One of a paper's contracts as the engine models it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StudyCase {
    pub at: StudyPlace,
    pub request: Request,
    pub net_premium: f64,
}

/// Recomputes a paper, given its [`StudyName`] or inputs of your own such as [`HabelInputs`].
pub fn study(paper: impl Into<StudyInputs>) -> Result<Study> {
    let inputs = paper.into();
    let (name, sheet) = inputs.recompute().map_err(checks::in_terms_of_inputs)?;
    let changed = inputs != StudyInputs::from(name);
    let cells: Vec<_> = sheet.entries.into_iter().map(|entry| entry.into_cell(changed)).collect();

    let mut notes = Vec::new();
    for &reason in cells.iter().flat_map(|cell| &cell.reasons) {
        let note = StudyNote { reason, text: reason.text() };
        if !notes.contains(&note) {
            notes.push(note);
        }
    }
    let count = |numbered: bool| {
        let counted = cells.iter().filter(|cell| cell.table != ramadhan::SECOND_READING);
        let verdicts = counted.filter(|cell| cell.table.starts_with("table-") == numbered);
        let verdicts = verdicts.filter_map(|cell| cell.reproduces);
        StudyCount { printed: verdicts.clone().count(), reproduced: verdicts.filter(|&met| met).count() }
    };
    let (in_tables, in_text) = (count(true), count(false));
    Ok(Study { name, inputs, changed, in_tables, in_text, cells, series: sheet.series, notes, cases: sheet.cases })
}
