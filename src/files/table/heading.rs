//! What stands above each column: its own heading, merged headings over it, and titles.

use super::RateUnit;
use super::layout::{Section, is_age_heading};
use crate::files::grid::{Cell, Grid, Row};
use crate::files::words::{Named, Word, Words, unit};

pub(super) struct Heading {
    pub column: usize,
    pub text: String,
    pub words: Words,
    /// Nearest first.
    titles: Vec<(Words, Option<RateUnit>)>,
    pub has_numbers: bool,
    /// Whether all its numbers are from 0 to 1.
    pub has_only_fractions: bool,
    /// The words of its cells, if each is a sex.
    pub sex_labels: Option<Words>,
}

/// The unit of a title or footnote, unless it speaks of something else, such as interest.
pub(super) fn remark_unit(text: &str) -> Option<RateUnit> {
    unit(text).filter(|_| !Words::of_title(text).has(Word::Other))
}

/// For each column with something in it beside an age.
pub(super) fn headings(grid: &Grid, section: &Section) -> Vec<Heading> {
    let mut contents: Vec<Option<(bool, Option<Words>)>> = vec![None; grid.width()];
    let mut has_only_fractions = vec![true; grid.width()];
    let figures = grid.rows(section.figures.clone());
    for cell in figures.filter(|row| row.cell(section.age_column).and_then(Cell::age).is_some()).flat_map(Row::cells) {
        let (has_numbers, labels) = contents[cell.column].get_or_insert((false, Some(Words::default())));
        *has_numbers = *has_numbers || cell.is_number() || cell.age().is_some();
        has_only_fractions[cell.column] &=
            !cell.is_number() || cell.text.starts_with('0') || cell.age().is_none_or(|it| it <= 1.0);
        *labels =
            labels.and_then(|seen| Some(Words::of(cell.text)).filter(|it| it.is_only_sex()).map(|it| it.and(seen)));
    }
    let is_one_set = contents.iter().flatten().filter(|(has_numbers, _)| *has_numbers).count() == 2;
    let filled = contents.into_iter().enumerate().filter_map(|(column, content)| Some((column, content?)));
    let heading = |(column, (has_numbers, sex_labels))| {
        let text = own_text(grid, section, column);
        let titles = section.titles.iter().map(|&index| grid.row(index)).filter_map(|row| {
            let title = if row.cells().len() == 1 { row.cells().next() } else { row.over(column) }?;
            let whole = (is_one_set && grid.comma_separated).then(|| whole_title(row, title)).flatten();
            Some((Words::of_title(whole.as_deref().unwrap_or(title.text)), remark_unit(title.text)))
        });
        Heading {
            column,
            words: Words::of(&text),
            text,
            titles: titles.collect(),
            has_numbers,
            has_only_fractions: has_only_fractions[column],
            sex_labels,
        }
    };
    filled.map(heading).collect()
}

/// A title that its own commas have split, where the piece over a column does not tell whose the figures are.
fn whole_title(row: Row<'_>, piece: Cell<'_>) -> Option<String> {
    let whole = row.cells().map(|cell| cell.text).collect::<Vec<_>>().join(", ");
    let is_silent = Words::of_title(piece.text).sex(Words::default()) == Named::Nobody;
    (row.cells().len() == row.width() && (is_silent || Words::is_blend(&whole))).then_some(whole)
}

pub(super) fn own_text(grid: &Grid, section: &Section, column: usize) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for row in grid.rows(section.header.clone()).rev() {
        let merged = || row.over(column).filter(|cell| !parts.is_empty() && !is_age_heading(Words::of(cell.text)));
        parts.extend(row.cell(column).or_else(merged).map(|cell| cell.text));
    }
    parts.reverse();
    parts.join(" ")
}

impl Heading {
    /// All that could name a sex, for telling what L and P stand for elsewhere in the file.
    pub fn all_words(&self) -> Words {
        self.titles.iter().fold(self.words, |all, (words, _)| all.and(*words))
    }

    pub fn title_sex(&self, file: Words) -> Named {
        self.titles
            .iter()
            .map(|(words, _)| words.sex(file))
            .find(|named| *named != Named::Nobody)
            .unwrap_or(Named::Nobody)
    }

    pub fn title_unit(&self) -> Option<RateUnit> {
        self.titles.iter().find_map(|(_, unit)| *unit)
    }

    /// The policy year in `q[x]+1`, which is 2, or in "select year 2".
    pub fn select_year(&self) -> Option<u32> {
        let text = self.packed();
        if let Some((_, after)) = text.split_once("[x").and_then(|(_, rest)| rest.split_once(']')) {
            return Some(after.strip_prefix('+').and_then(leading_number).unwrap_or(0) + 1);
        }
        let (_, after) = text.split_once("select").or_else(|| text.split_once("seleksi"))?;
        leading_number(after.trim_start_matches(|it: char| it.is_alphabetic() || it == '_'))
    }

    /// What to add to a row's age: 2 under `qx+2`, and −1 under `q[x-1]+1`, whose rows go by attained age.
    pub fn age_shift(&self) -> Option<f64> {
        let text = self.packed();
        if let Some((_, years)) = text.split_once("[x-") {
            return leading_number(years).map(|years| -f64::from(years));
        }
        // "Dying between ages x and x+1" is no shift.
        let (before, after) = text.split_once('x')?;
        let symbol = before.trim_end_matches(['_', '(', '{']);
        let is_subscript = symbol.is_empty() || symbol.ends_with(['q', 'l']);
        leading_number(after.strip_prefix('+').filter(|_| is_subscript)?).map(f64::from)
    }

    /// Whether it has actuarial notation for a select rate, which says what the row's age is.
    pub fn has_notation(&self) -> bool {
        self.packed().contains("[x")
    }

    /// The number in "Duration 0" or "policy year 1", and whether it goes on, as in "Durations 2+".
    pub fn duration(&self) -> Option<(u32, bool)> {
        let text = self.packed();
        let (_, after) = ["dur", "year", "tahun"].into_iter().find_map(|word| text.split_once(word))?;
        let digits = after.trim_start_matches(|it: char| it.is_alphabetic() || "_-.".contains(it));
        let goes_on = ["+", "over", "more", "atas"].iter().any(|word| digits.contains(word));
        leading_number(digits).filter(|_| self.select_year().is_none()).map(|number| (number, goes_on))
    }

    pub fn is_ultimate(&self) -> bool {
        self.text.to_lowercase().split(|it: char| !it.is_alphabetic()).any(|word| word.starts_with("ult"))
            || self.duration().is_some_and(|(_, goes_on)| goes_on)
    }

    /// Of a column of ages, as is [`Self::is_attained`].
    pub fn is_issue_age(&self) -> bool {
        self.words.has(Word::Entry) || self.has_notation() || self.packed().contains("selec")
    }

    pub fn is_attained(&self) -> bool {
        self.age_shift().is_some() || ["att", "capai"].iter().any(|word| self.text.to_lowercase().contains(word))
    }

    fn packed(&self) -> String {
        self.text.to_lowercase().replace(' ', "")
    }
}

fn leading_number(text: &str) -> Option<u32> {
    text.split(|it: char| !it.is_ascii_digit()).next()?.parse::<u8>().ok().map(u32::from)
}
