//! Which age a row of select rates goes by, where the headings have no notation that says.

use super::layout::Section;
use super::roles::Column;
use super::{AgeKind, TableRole, TableSettings};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::grid::{Cell, Grid};

/// The caller's word, or else the sheet's. `None` leaves it to the notation in the headings.
pub(super) fn row_ages(
    grid: &Grid,
    section: &Section,
    columns: &[Column<'_>],
    options: &TableSettings,
    notes: &mut Vec<FileNote>,
) -> Result<Option<AgeKind>> {
    let select: Vec<_> = columns.iter().filter(|it| it.select_year.is_some()).collect();
    let Some(last) = select.iter().max_by_key(|it| it.select_year) else { return Ok(None) };
    if options.select_ages.is_some() || select.iter().any(|it| it.heading.has_notation()) {
        return Ok(options.select_ages);
    }
    let ages: Vec<_> = columns.iter().filter(|it| it.role == TableRole::Age).map(|it| it.heading).collect();
    let first = select.iter().filter(|it| it.sex == last.sex).min_by_key(|it| it.select_year).unwrap_or(last);
    let has_ultimate_beside = columns.iter().any(|it| it.heading.is_ultimate());
    Ok(Some(
        if ages.iter().any(|age| age.is_issue_age()) || ages.len() > 1 && ages.iter().any(|age| age.is_attained()) {
            AgeKind::Issue
        } else if ages.iter().any(|age| age.is_attained()) || starts_later(grid, section, [first, last]) {
            AgeKind::Attained
        } else if options.columns.is_none() && last.heading.duration().is_some() {
            let message = "its rows may go by age at issue or by attained age; say which in options.selectAges";
            return Err(Error::new("ambiguous-select", "file", message));
        } else {
            if first.select_year != last.select_year || has_ultimate_beside {
                let message = "The file does not say whether its rows go by age at issue or by attained age. They were \
                taken for ages at issue.";
                notes.push(FileNote::warning("assumed-issue-ages", message));
            }
            AgeKind::Issue
        },
    ))
}

/// By attained age, a later policy year runs on to older ages than the first does, or starts that many years later.
fn starts_later(grid: &Grid, section: &Section, [first, last]: [&Column<'_>; 2]) -> bool {
    let span = |column: &Column<'_>| {
        let rows = grid.rows(section.figures.clone());
        let filled = rows.filter(|row| row.cell(column.heading.column).is_some_and(Cell::is_number));
        let ages = filled.filter_map(|row| row.cell(section.age_column)?.age());
        ages.clone().reduce(f64::min).zip(ages.reduce(f64::max))
    };
    let years = f64::from(last.select_year.unwrap_or_default() - first.select_year.unwrap_or_default());
    span(first).zip(span(last)).is_some_and(|((first_youngest, first_oldest), (youngest, oldest))| {
        years > 0.0 && (oldest == first_oldest + years || youngest == first_youngest + years)
    })
}
