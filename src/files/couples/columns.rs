//! What each column of a couples' file holds.

use serde::{Deserialize, Serialize};

use crate::basis::mortality::Sex;
use crate::error::{Error, Result};
use crate::files::RateSex;
use crate::files::grid::{Grid, Row, same_columns};
use crate::files::words::{Named, Word, Words};

/// What one column holds, and of whom.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct CouplesColumn {
    /// Counted from 0.
    pub column: usize,
    pub role: CouplesRole,
    /// Left out for the years observed, which the two may share.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub sex: Option<Sex>,
}

/// Each sex needs `entry-age`, and one of: `death-time` and `years-observed`; `exit-age` and `died`;
/// `years-observed` and `died`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CouplesRole {
    EntryAge,
    /// The age at death, or at the end of observation.
    ExitAge,
    /// 1 or 0, or a word such as yes or no.
    Died,
    /// Years from entry to death; 0 or empty for a survivor.
    DeathTime,
    /// Years from entry to the end of observation.
    YearsObserved,
}

const HEADER_SEARCH_ROWS: usize = 100;

/// The rows above the figures: the last of them has the headings, and the one before may group them by sex.
pub(super) struct Header<'a> {
    rows: Vec<Row<'a>>,
    pub first_figures: usize,
}

impl<'a> Header<'a> {
    pub fn of(grid: &'a Grid) -> Self {
        let has_figures = |row: Row<'_>| row.cells().filter(|cell| cell.is_number()).count() >= 3;
        let first_figures = grid.rows(0..HEADER_SEARCH_ROWS).position(has_figures).unwrap_or(grid.len().min(1));
        let headings = grid.rows(0..first_figures).rev().filter(|row| row.cells().len() > 1 && !row.has_number());
        // A row of units may stand between the headings and the figures.
        let has_roles =
            |row: Row<'_>| row.cells().any(|cell| role(Words::of(cell.text)) == Some(CouplesRole::EntryAge));
        let below_headings = headings.clone().take(3).position(has_roles).unwrap_or(0);
        Self { rows: headings.skip(below_headings).take(2).collect(), first_figures }
    }

    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, |row| row.width())
    }

    /// 0 where there are no headings.
    pub fn row_number(&self) -> u32 {
        self.rows.first().map_or(0, |row| row.number)
    }

    pub fn text(&self, column: usize) -> String {
        let Some(own) = self.rows.first().and_then(|row| row.cell(column)) else { return String::new() };
        let group = self.rows.get(1).and_then(|row| row.over(column)).filter(|cell| Words::of(cell.text).is_only_sex());
        group.map_or(own.text.into(), |group| format!("{} {}", group.text, own.text))
    }

    /// The columns whose headings leave no doubt.
    pub fn mapping(&self) -> Vec<CouplesColumn> {
        let all: Vec<Words> = (0..self.width()).map(|column| Words::of(&self.text(column))).collect();
        let file = all.iter().fold(Words::default(), |file, &words| file.and(words));
        let column = |(column, words): (usize, &Words)| {
            let sex = match words.sex(file) {
                Named::Sex(RateSex::Male) => Some(Sex::Male),
                Named::Sex(RateSex::Female) => Some(Sex::Female),
                _ => None,
            };
            let role = role(*words).filter(|&role| sex.is_some() || role == CouplesRole::YearsObserved)?;
            Some(CouplesColumn { column, role, sex })
        };
        all.iter().enumerate().filter_map(column).collect()
    }
}

fn role(words: Words) -> Option<CouplesRole> {
    let (is_age, of_death) = (words.has(Word::Age), words.has(Word::Death));
    Some(if words.has_any(&[Word::Other, Word::Alive]) {
        return None;
    } else if is_age && (of_death || words.has(Word::Exit)) {
        CouplesRole::ExitAge
    } else if is_age {
        CouplesRole::EntryAge
    } else if of_death && words.has(Word::Time) {
        CouplesRole::DeathTime
    } else if of_death || words.has(Word::Status) {
        CouplesRole::Died
    } else if words.has_any(&[Word::Observed, Word::Time]) && !words.has_any(&[Word::Entry, Word::Exit]) {
        CouplesRole::YearsObserved
    } else {
        return None;
    })
}

/// The columns that give one partner's lifetime.
#[derive(Clone, Copy)]
pub(super) struct Partner {
    pub entry_age: usize,
    pub ending: Ending,
}

#[derive(Clone, Copy)]
pub(super) enum Ending {
    /// `died`, if the file has it, must agree.
    DeathTime {
        time: usize,
        observed: usize,
        died: Option<usize>,
    },
    ExitAge {
        age: usize,
        died: usize,
    },
    Observed {
        years: usize,
        died: usize,
    },
}

impl Partner {
    /// `filled` tells whether a column has any number in it.
    pub fn of(sex: Sex, mapping: &[CouplesColumn], filled: impl Fn(usize) -> bool) -> Result<Self> {
        let partner = f64::from(sex == Sex::Female);
        let of_role = |role, sex| mapping.iter().filter(move |it| it.role == role && it.sex == sex).map(|it| it.column);
        let own = |role| {
            let mut columns = of_role(role, Some(sex));
            match (columns.next(), columns.next()) {
                (Some(first), Some(second)) => Err(same_columns(first, second)),
                (first, _) => Ok(first),
            }
        };
        // A couple is observed together, so one partner's years serve both.
        let others = mapping.iter().filter(|it| it.role == CouplesRole::YearsObserved && it.sex != Some(sex));
        let own_years = own(CouplesRole::YearsObserved)?;
        let mut observed = own_years.into_iter().chain(others.map(|it| it.column));
        let (died, observed) = (own(CouplesRole::Died)?, observed.find(|&column| filled(column)));
        let ending = match (own(CouplesRole::DeathTime)?.zip(observed), own(CouplesRole::ExitAge)?, own_years, died) {
            (Some((time, observed)), ..) => Some(Ending::DeathTime { time, observed, died }),
            (_, Some(age), _, Some(died)) => Some(Ending::ExitAge { age, died }),
            (.., Some(years), Some(died)) => Some(Ending::Observed { years, died }),
            _ => None,
        };
        let found = own(CouplesRole::EntryAge)?.zip(ending).map(|(entry_age, ending)| Self { entry_age, ending });
        found.ok_or_else(|| {
            let who = if sex == Sex::Male { "man" } else { "woman" };
            let needs = "entry age, and either exit age and died, or death time and years observed";
            let message = format!("it must have columns for the {who}'s {needs}; name them in options.columns");
            Error::new("missing-columns", "file", message).with("partner", partner)
        })
    }

    pub fn columns(self) -> Vec<usize> {
        match self.ending {
            Ending::DeathTime { time, observed, died } => {
                [self.entry_age, time, observed].into_iter().chain(died).collect()
            }
            Ending::ExitAge { age: end, died } | Ending::Observed { years: end, died } => {
                vec![self.entry_age, end, died]
            }
        }
    }
}
