//! Where a sheet's blocks are, and what stands above each column.

use std::ops::Range;

use super::{GridBlock, GridColumn, is_not_sold, labels};
use crate::basis::mortality::Sex;
use crate::error::Result;
use crate::files::RateSex;
use crate::files::grid::{Cell, Grid, Row, column_name, excerpt};
use crate::files::limits::SHEETS;
use crate::files::words::{Word, Words};

/// The most rows that head the columns, and that are read above a block at all.
const HEADING_ROWS: usize = 3;
const TITLE_ROWS: usize = 12;

/// A block whose figures are still to be read.
pub(super) struct Block {
    pub found: GridBlock,
    pub row_indices: Vec<usize>,
}

#[derive(Default)]
pub(super) struct Layout {
    pub blocks: Vec<Block>,
    pub ignored_columns: Vec<String>,
}

fn is_figure(cell: Cell<'_>) -> bool {
    cell.without_currency().is_number()
}

/// The column of a row's first cell, if that is an age and only figures or dashes lead the rest.
fn age_column(row: Row<'_>) -> Option<usize> {
    let mut cells = row.cells();
    let first = cells.next().filter(|&cell| labels::ages(cell).is_some())?;
    (cells.len() == 0 || cells.any(|cell| is_figure(cell) || is_not_sold(cell))).then_some(first.column)
}

/// Runs of rows of ages. Terms under an empty corner look like one too, but start further right than the row below.
fn runs_of_ages(grid: &Grid) -> Vec<Range<usize>> {
    let starts: Vec<Option<usize>> = grid.rows(0..grid.len()).map(age_column).collect();
    let mut runs: Vec<Range<usize>> = Vec::new();
    for (index, &start) in starts.iter().enumerate() {
        let is_heading =
            || starts[index + 1..].iter().take(HEADING_ROWS).flatten().next().is_some_and(|&below| Some(below) < start);
        match runs.last_mut() {
            _ if start.is_none() || is_heading() => {}
            Some(run) if run.end == index => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    runs.retain(|run| grid.rows(run.clone()).any(|row| row.cells().len() > 1));
    runs
}

impl Layout {
    pub fn of(sheet: &str, grid: &Grid) -> Result<Self> {
        let runs = runs_of_ages(grid);
        SHEETS.check(runs.len())?;
        let mut layout = Self::default();
        let mut sections = Vec::new();
        for (index, run) in runs.iter().enumerate() {
            let after_last = index.checked_sub(1).map_or(0, |last| runs[last].end);
            let above = grid.rows(after_last.max(run.start.saturating_sub(TITLE_ROWS))..run.start).collect();
            sections.push(Section { grid, sheet, above, run: run.clone() });
        }
        let cells = sections.iter().flat_map(|section| &section.above).flat_map(|row| row.cells());
        let all_words = cells.fold(Words::of_title(sheet), |words, cell| words.and(Words::of_title(cell.text)));
        for section in &sections {
            section.add_blocks(all_words, &mut layout)?;
            section.check_row_after()?;
            SHEETS.check(layout.blocks.len())?;
        }
        // A unit is often stated once, at the top.
        let stated = layout.blocks.first().and_then(|block| block.found.per);
        layout.blocks.iter_mut().for_each(|block| block.found.per = block.found.per.or(stated));
        Ok(layout)
    }
}

/// A run of ages, with the rows above it.
struct Section<'a> {
    grid: &'a Grid,
    sheet: &'a str,
    above: Vec<Row<'a>>,
    run: Range<usize>,
}

impl<'a> Section<'a> {
    fn cells_in(&self, column: usize) -> impl Iterator<Item = Cell<'a>> {
        self.grid.rows(self.run.clone()).filter_map(move |row| row.cell(column))
    }

    fn headings(&self) -> impl Iterator<Item = Row<'a>> {
        self.above.iter().rev().take(HEADING_ROWS).copied()
    }

    /// Those that are headed as ages, of which blocks side by side have several; or else the first.
    fn age_columns(&self) -> Vec<usize> {
        let says_age = |cell: Cell<'_>| Words::of(cell.text).has(Word::Age) && labels::term(cell).is_none();
        let first = self.grid.row(self.run.start).cells().next().map_or(0, |cell| cell.column);
        // A title in the first column may speak of ages over a column that only numbers the rows.
        let is_headed = |&column: &usize| self.headings().find_map(|row| row.cell(column)).is_some_and(says_age);
        // "Partner's age" may span columns of figures, which then have a heading of their own below it.
        let holds_ages = |&column: &usize| self.cells_in(column).next().and_then(labels::ages).is_some();
        let headed: Vec<usize> = (first..self.grid.width()).filter(is_headed).filter(holds_ages).collect();
        if headed.is_empty() { vec![first] } else { headed }
    }

    /// A row of figures whose age is mistyped would otherwise pass for a note, or for the next block's headings.
    fn check_row_after(&self) -> Result<()> {
        let last = self.grid.row(self.run.end - 1);
        let Some(row) = self.grid.rows(self.run.end..self.run.end + 1).next() else { return Ok(()) };
        let Some(first) = row.cells().next().filter(|_| row.number == last.number + 1) else { return Ok(()) };
        let is_rate = |cell: Cell<'_>| is_figure(cell) && labels::term(cell).is_none();
        let has_digit = first.text.contains(|it: char| it.is_ascii_digit()) && !Words::of(first.text).has(Word::Age);
        let is_total = Words::of(first.text).has(Word::Total);
        match !is_total && (row.cells().any(is_rate) || has_digit && row.cells().skip(1).any(is_figure)) {
            true => Err(bad_age(first)),
            false => Ok(()),
        }
    }

    fn add_blocks(&self, all_words: Words, layout: &mut Layout) -> Result<()> {
        let header_width = self.above.last().map_or(0, |row| row.width());
        self.grid.rows(self.run.clone()).try_for_each(|row| self.grid.check_unsplit(row, header_width))?;
        let age_columns = self.age_columns();
        for (index, &age_column) in age_columns.iter().enumerate() {
            let end = age_columns.get(index + 1).copied().unwrap_or(self.grid.width());
            let (mut ages, mut rows, mut row_indices) = (Vec::new(), Vec::new(), Vec::new());
            for (at, row) in self.run.clone().zip(self.grid.rows(self.run.clone())) {
                let Some(first) = row.cells().find(|cell| (age_column..end).contains(&cell.column)) else { continue };
                ages.push(labels::ages(first).filter(|_| first.column == age_column).ok_or_else(|| bad_age(first))?);
                rows.push(row.number);
                row_indices.push(at);
            }

            let own_from = layout.blocks.len();
            for column in age_column + 1..end {
                let Some(figure) = self.cells_in(column).find(|&cell| is_figure(cell)) else {
                    let is_wordy = self.cells_in(column).any(|cell| !is_not_sold(cell));
                    let heading = self.headings().find_map(|row| row.cell(column)).map_or("", |cell| cell.text);
                    layout.ignored_columns.extend(is_wordy.then(|| column_name(column, heading)));
                    continue;
                };
                let (own, titles) = self.column(age_column, column).ok_or_else(|| {
                    figure.place().refuse("no-heading", "these figures have no heading, such as a term or a sex")
                })?;
                let is_its_block = |block: &&mut Block| {
                    let has_room =
                        |other: &GridColumn| own.band.is_some() && other.band.is_some() && other.band != own.band;
                    block.found.titles == titles && block.found.columns.iter().all(has_room)
                };
                if let Some(block) = layout.blocks[own_from..].iter_mut().rev().find(is_its_block) {
                    block.found.columns.push(own);
                    continue;
                }
                let nearest_first = || titles.iter().rev().map(String::as_str).chain([self.sheet]);
                let sex = nearest_first().find_map(|title| Words::of_title(title).sex(all_words).sex());
                let per = nearest_first().find_map(labels::cover_per);
                let found = GridBlock {
                    sheet: self.sheet.into(),
                    sex: sex.and_then(|sex| match sex {
                        RateSex::Male => Some(Sex::Male),
                        RateSex::Female => Some(Sex::Female),
                        RateSex::Unisex => None,
                    }),
                    per,
                    titles,
                    ages: ages.clone(),
                    rows: rows.clone(),
                    columns: vec![own],
                    doubts: Vec::new(),
                };
                layout.blocks.push(Block { found, row_indices: row_indices.clone() });
            }
        }
        Ok(())
    }

    /// A column's term, and the other words over it from the top down. None if nothing is its own heading.
    fn column(&self, age_column: usize, column: usize) -> Option<(GridColumn, Vec<String>)> {
        self.headings().find_map(|row| row.cell(column))?;
        let mut own = GridColumn { column, band: None, is_age: false, is_months: false, values: Vec::new() };
        let mut titles = Vec::new();
        for (height, row) in self.above.iter().rev().enumerate() {
            // A merged cell keeps its text in its first column. The lowest row has none.
            let Some(cell) = (if height == 0 { row.cell(column) } else { row.over(column) }) else { continue };
            let is_heading = height < HEADING_ROWS && cell.column > age_column;
            let is_corner = cell.column == age_column && row.cells().len() > 1 && Words::of(cell.text).has(Word::Age);
            own.is_months |= is_heading && labels::speaks_of_months(cell.text);
            match labels::term(cell).filter(|_| is_heading && own.band.is_none()) {
                Some(band) => {
                    (own.band, own.is_age) = (Some(band), Words::of(cell.text).has(Word::Age));
                    // "Pria 10" names both.
                    let words: String = cell.text.chars().filter(|it| !it.is_ascii_digit()).collect();
                    let names_sex = Words::of_title(&words).has_any(&[Word::Male, Word::Female]);
                    titles.extend(names_sex.then(|| words.trim().to_owned()));
                }
                None if is_corner => {}
                None => titles.push(excerpt_of_title(cell.text)),
            }
        }
        titles.reverse();
        Some((own, titles))
    }
}

/// A title's unit often comes late in it, so only a very long one is cut.
fn excerpt_of_title(text: &str) -> String {
    if text.len() > 200 { excerpt(text) } else { text.into() }
}

fn bad_age(cell: Cell<'_>) -> crate::error::Error {
    let message = format!("got \"{}\", but the row must start with a whole age or a band such as 18-25", cell.shown());
    cell.place().refuse("not-an-age", message)
}
