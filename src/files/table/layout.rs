//! Which rows of a sheet are titles, headings and figures.

use std::collections::BTreeSet;
use std::ops::Range;

use super::series::abridged;
use crate::basis::mortality::MAX_AGE;
use crate::error::{Error, Result};
use crate::files::grid::{Cell, Grid, Row};
use crate::files::limits::SHEETS;
use crate::files::words::{Named, Word, Words};

const HEADER_ROWS: usize = 4;
const TITLE_ROWS: usize = 20;

/// One run of figures. A sheet has several where the sexes are one under the other. Rows are indices into the grid.
#[derive(Clone)]
pub(super) struct Section {
    /// Nearest first, and then those of the sections above.
    pub titles: Vec<usize>,
    pub header: Range<usize>,
    /// With any footnotes among and after them.
    pub figures: Range<usize>,
    pub age_column: usize,
}

impl Section {
    /// Its rows, without summaries, or a lone row of totals, in which even the ages may have been added up. Many rows
    /// that start with "Total" are the figures of both sexes.
    pub fn rows<'a>(&self, grid: &'a Grid) -> impl Iterator<Item = Row<'a>> {
        let is_total = |row: &Row<'_>| {
            row.cells().next().is_some_and(|cell| !cell.is_number() && Words::of(cell.text).is_only(&[Word::Total]))
        };
        let rows = grid.rows(self.figures.clone());
        let last = rows.clone().rfind(|row| row.cell(self.age_column).is_some_and(Cell::is_number));
        let total =
            last.filter(|last| is_total(last) && rows.clone().filter(is_total).count() == 1).map(|row| row.number);
        let summaries = self.summaries(grid);
        rows.filter(move |row| Some(row.number) != total && !summaries.contains(&row.number))
    }

    /// The numbers of the rows that sum up others, such as `60-64` or `65 and over` among single ages.
    fn summaries(&self, grid: &Grid) -> BTreeSet<u32> {
        let cells = grid.rows(self.figures.clone()).filter_map(|row| Some((row, row.cell(self.age_column)?)));
        let is_single = |cell: &Cell<'_>| cell.age_range().is_none() && !cell.says_and_over();
        let singles = cells.clone().map(|(_, cell)| cell).filter(is_single).filter_map(Cell::age);
        let ranges = cells.clone().filter(|(_, cell)| cell.age_range().is_some()).count();
        let goes_by_ranges = ranges > singles.clone().count();
        let singles: BTreeSet<u64> = singles.map(f64::to_bits).collect();
        let has_row = |age: u8| singles.contains(&f64::from(age).to_bits());
        // 0-1 may lead up to single ages.
        let is_summary = |(from, to): (u8, u8)| has_row(from) || to - from == 1 && !goes_by_ranges && !has_row(to);
        let (summaries, others): (Vec<_>, Vec<_>) =
            cells.partition(|(_, cell)| cell.age_range().is_some_and(is_summary));
        let mut summaries: BTreeSet<u32> = summaries.into_iter().map(|(row, _)| row.number).collect();

        let ages = others.into_iter().filter_map(|(row, cell)| Some((row, cell.age()?, cell.says_and_over())));
        let (open_ended, closed): (Vec<_>, Vec<_>) = ages.partition(|&(.., is_open_ended)| is_open_ended);
        for (row, from, _) in open_ended {
            let below = closed.partition_point(|(other, ..)| other.number < row.number);
            let beside = &closed[below.saturating_sub(1)..closed.len().min(below + 1)];
            let comes_next = beside.iter().map(|&(_, age, _)| age + 1.0).reduce(f64::max) == Some(from);
            // A rate below 1 is an average over many ages, and not that of the first of them.
            if !(comes_next && (goes_by_ranges || row.cells().any(is_certainty))) {
                summaries.insert(row.number);
            }
        }
        summaries
    }
}

/// A rate of 1 in any unit: `1`, `1,000`, `100%`.
fn is_certainty(cell: Cell<'_>) -> bool {
    cell.is_number() && cell.text.strip_prefix('1').is_some_and(|rest| !rest.contains(|it| ('1'..='9').contains(&it)))
}

pub(super) fn is_age_heading(words: Words) -> bool {
    let figures = [Word::Q, Word::Chance, Word::Px, Word::Lx, Word::Dx, Word::Death, Word::Alive, Word::Exposure];
    words.is_only(&[Word::X, Word::Y]) || words.has(Word::Age) && !words.has_any(&figures) && !words.has(Word::Other)
}

fn whole_age(cell: Option<Cell<'_>>) -> Option<f64> {
    cell?.age().filter(|age| age.fract() == 0.0 && (0.0..=MAX_AGE).contains(age))
}

/// A printed table may number its columns 1, 2, 3 under their headings.
fn numbers_the_columns(row: Row<'_>) -> bool {
    row.cells().len() > 1 && (1..).zip(row.cells()).all(|(count, cell)| cell.text.parse() == Ok(count))
}

fn has_fraction(row: Row<'_>) -> bool {
    row.cells().any(|cell| cell.is_number() && whole_age(Some(cell)).is_none() && cell.text.parse::<u16>().is_err())
}

fn names_sex(cell: Cell<'_>) -> bool {
    Words::of_title(cell.text).sex(Words::default()) != Named::Nobody
}

/// A line such as "Perempuan" above that sex's figures.
fn is_sex_label(row: Row<'_>) -> bool {
    row.cells().len() == 1 && row.cells().all(names_sex)
}

/// The sections of a sheet, of which there is at least one. `age_column` is the caller's, if it gave one.
pub(super) fn sections(grid: &Grid, age_column: Option<usize>) -> Result<Vec<Section>> {
    let message = "no column of single ages was found: head one \"age\" or \"usia\", or name it in options.columns";
    let first = next_section(grid, 0, age_column);
    check_single_ages(grid, first.as_ref())?;
    let mut cells = grid.rows(0..grid.len()).flat_map(Row::cells);
    if first.is_none()
        && cells.clone().any(|cell| Words::of(cell.text).is_only(&[Word::Age, Word::X]))
        && !cells.any(Cell::is_number)
    {
        return Err(Error::new("empty-file", "file", "it has no row of figures under its headings"));
    }
    let first = first.ok_or_else(|| Error::new("no-age-column", "file", message))?;
    let mut sections = vec![first];
    while let Some(above) = sections.last_mut()
        && let Some((end, mut below)) = section_below(grid, above, age_column)
    {
        above.figures.end = end;
        below.titles.extend(&above.titles);
        below.titles.truncate(TITLE_ROWS);
        sections.push(below);
        SHEETS.check(sections.len())?;
    }
    Ok(sections)
}

/// Refuses ages that come in groups, such as 5-9: in the section's column of ages, or with no section in any column.
fn check_single_ages(grid: &Grid, section: Option<&Section>) -> Result<()> {
    let mut ranges: Vec<(Cell<'_>, (u8, u8))> = Vec::new();
    let mut singles = 0;
    let summaries = section.map(|it| it.summaries(grid)).unwrap_or_default();
    let cells = grid.rows(0..grid.len()).filter(|row| !summaries.contains(&row.number)).flat_map(Row::cells);
    for cell in cells.filter(|cell| section.is_none_or(|it| it.age_column == cell.column)) {
        ranges.extend(cell.age_range().map(|range| (cell, range)));
        singles += usize::from(section.is_some() && cell.age().is_some());
    }
    // 20-21 is one year before 21-22, but two before 22-23.
    let is_group = |at: usize, (from, to): (u8, u8)| {
        to - from > 1 || ranges.get(at + 1).is_some_and(|(_, next)| next.0.checked_sub(to) == Some(1))
    };
    let groups: Vec<_> = ranges.iter().enumerate().filter(|(at, (_, range))| is_group(*at, *range)).collect();
    match groups[..] {
        [(_, (cell, (from, _))), _, ..] if groups.len() * 2 >= singles => Err(abridged(cell.place(), (*from).into())),
        _ => Ok(()),
    }
}

/// Where `above` ends, and the section that starts there with new headings or a sex's name.
fn section_below(grid: &Grid, above: &Section, age_column: Option<usize>) -> Option<(usize, Section)> {
    let (mut end, mut has_label) = (above.figures.start, false);
    for index in above.figures.clone() {
        let row = grid.row(index);
        if row.cell(above.age_column).and_then(Cell::age).is_some() {
            if has_label {
                let titles = (end..index).rev().collect();
                return Some((end, Section { titles, figures: index..grid.len(), ..above.clone() }));
            }
            end = index + 1;
        } else if row.cells().len() > 1 && has_fraction(row) {
            end = index + 1;
        } else if row.cells().len() > 1 && row.cells().any(|cell| is_age_heading(Words::of(cell.text))) {
            return Some((end, next_section(grid, end, age_column)?));
        } else {
            has_label |= row.cells().filter(|&cell| names_sex(cell)).count() == 1;
        }
    }
    None
}

/// The first figures from row `from` on: ages under a heading that says so, or else ages that count on.
fn next_section(grid: &Grid, from: usize, given: Option<usize>) -> Option<Section> {
    let heading_row = |index: usize, column: usize| {
        let is_heading =
            |&above: &usize| grid.row(above).cell(column).is_some_and(|it| is_age_heading(Words::of(it.text)));
        (index.saturating_sub(HEADER_ROWS).max(from)..index).rfind(is_heading)
    };
    let counts_on = |index: usize, column: usize, age: f64| {
        let mut below = grid.rows(index + 1..index + 3).filter_map(|row| whole_age(row.cell(column)));
        below.any(|next| (next - age).abs() == 1.0) && grid.row(index).cells().len() > 1
    };
    let (mut start, age_column) = (from..grid.len()).find_map(|index| {
        let row = grid.row(index);
        let ages = row.cells().filter(|cell| given.is_none_or(|given| given == cell.column));
        let mut ages = ages.filter_map(|cell| Some((cell.column, whole_age(Some(cell))?)));
        let headed = ages.clone().find(|&(column, _)| heading_row(index, column).is_some());
        let (column, _) = headed.or_else(|| ages.find(|&(column, age)| counts_on(index, column, age)))?;
        (!numbers_the_columns(row)).then_some((index, column))
    })?;
    // A faulty first row is still a row of figures, and must be refused as one.
    while start > from && has_fraction(grid.row(start - 1)) && is_near_age(grid.row(start - 1).cell(age_column)) {
        start -= 1;
    }
    let has_headings = |index: usize| grid.row(index).cells().len() > 1 && !has_fraction(grid.row(index));
    let unnamed_ages = || if start > from && has_headings(start - 1) { start - 1 } else { start };
    let mut header = heading_row(start, age_column).unwrap_or_else(unnamed_ages)..start;
    let mut titles: Vec<usize> = Vec::new();
    while header.len() > 1
        && [is_sex_label, numbers_the_columns, has_fraction].iter().any(|is| is(grid.row(header.end - 1)))
    {
        header.end -= 1;
        titles.push(header.end);
    }
    titles.extend((from..header.start).rev().take(TITLE_ROWS));
    Some(Section { titles, header, figures: start..grid.len(), age_column })
}

fn is_near_age(cell: Option<Cell<'_>>) -> bool {
    cell.is_some_and(|cell| cell.text.len() <= 6 && cell.text.contains(|it: char| it.is_ascii_digit()))
}
