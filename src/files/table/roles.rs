//! Which columns to read, and as what.

use super::heading::Heading;
use super::layout::{Section, is_age_heading};
use super::{RateSex, TableColumn, TableRole};
use crate::error::{Error, Result};
use crate::files::grid::{column_name, letters};
use crate::files::words::{Named, Word, Words, unit};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Rates,
    Experience,
}

impl Purpose {
    pub fn reads(self, role: TableRole) -> bool {
        match role {
            TableRole::Age | TableRole::Sex => false,
            TableRole::Rate | TableRole::Survival | TableRole::Survivors => self == Self::Rates,
            TableRole::Deaths | TableRole::Exposure => self == Self::Experience,
        }
    }
}

/// How well a column serves, best first. Of each sex's columns only the best are read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Standing {
    Named,
    /// Headed by a sex and nothing else.
    SexAlone,
    Survival,
    Survivors,
    /// Lx, which beside lx counts years lived; or ex, which beside Ex is the expectation of life.
    OtherCase,
    Unnamed,
}

#[derive(Clone, Copy)]
pub(super) struct Column<'a> {
    pub heading: &'a Heading,
    pub role: TableRole,
    pub sex: Named,
    pub select_year: Option<u32>,
    pub standing: Standing,
}

impl Column<'_> {
    pub fn name(&self) -> String {
        column_name(self.heading.column, &self.heading.text)
    }

    pub fn mapped(&self) -> TableColumn {
        TableColumn { column: self.heading.column, role: self.role, sex: self.sex.sex(), select_year: self.select_year }
    }
}

/// The caller's columns, of those that this section has.
pub(super) fn given<'a>(mapping: &[TableColumn], headings: &'a [Heading], file: Words) -> Vec<Column<'a>> {
    let column = |heading: &'a Heading| {
        let &TableColumn { role, sex, select_year, .. } = mapping.iter().find(|it| it.column == heading.column)?;
        let sex = sex.or(heading.title_sex(file).sex()).map_or(Named::Nobody, Named::Sex);
        Some(Column { heading, role, sex, select_year, standing: Standing::Named })
    };
    headings.iter().filter_map(column).collect()
}

/// The columns that the headings point to. `file` has the words of every heading and title.
pub(super) fn detected<'a>(
    section: &Section,
    headings: &'a [Heading],
    file: Words,
    purpose: Purpose,
) -> Vec<Column<'a>> {
    // Beside a plain q, the letters l and p are a life table's own.
    let has_plain_q = headings.iter().any(|it| it.words.is_only(&[Word::Q]));
    let has_ultimate = headings.iter().any(Heading::is_ultimate);
    let names_both = [Word::Male, Word::Female]
        .map(|sex| headings.iter().any(|it| it.words.has(sex) && it.words.has_any(&[Word::Q, Word::Lx])));
    // Where the sexes are spelt out, x and y are no more than symbols.
    let has_qy = names_both != [true; 2]
        && headings.iter().any(|it| it.words.has(Word::Y) && it.words.has_any(&[Word::Q, Word::Lx]));
    let counts_from_0 = headings.iter().any(|it| it.duration() == Some((0, false)));
    let mut columns: Vec<Column<'a>> = Vec::new();
    for heading in headings {
        let words = heading.words;
        let numeral = heading.text.parse::<u8>().ok().map(u32::from).filter(|_| has_ultimate);
        let duration = heading.duration().filter(|_| has_ultimate && !heading.is_ultimate());
        let select_year =
            heading.select_year().or(numeral).or(duration.map(|(number, _)| number + u32::from(counts_from_0)));
        let found = if heading.column == section.age_column || heading.has_numbers && is_age_heading(words) {
            Some((TableRole::Age, Standing::Named))
        } else if heading.sex_labels.is_some() || words.has(Word::Sex) && words.is_only(&[Word::Sex, Word::Filler]) {
            Some((TableRole::Sex, Standing::Named))
        } else if !heading.has_numbers || has_plain_q && words.is_only(&[Word::LetterL, Word::LetterP]) {
            None
        } else if purpose == Purpose::Experience {
            experience_role(heading)
        } else if select_year.is_some() || heading.is_ultimate() && !words.has(Word::Lx) {
            (!words.has(Word::Lx)).then_some((TableRole::Rate, Standing::Named))
        } else {
            rate_role(heading)
        };
        let Some((role, standing)) = found else { continue };
        let sex = match (words.sex(file), heading.title_sex(file)) {
            _ if !purpose.reads(role) => Named::Nobody,
            (Named::Nobody, _) if has_qy => {
                Named::Sex(if words.has(Word::Y) { RateSex::Female } else { RateSex::Male })
            }
            (Named::Nobody, by_title) => by_title,
            (own, _) => own,
        };
        let select_year = select_year.filter(|_| role == TableRole::Rate);
        columns.push(Column { heading, role, sex, select_year, standing });
    }
    best(columns, purpose)
}

fn rate_role(heading: &Heading) -> Option<(TableRole, Standing)> {
    let words = heading.words;
    let is_chance = words.has(Word::Chance) || words.has(Word::Death) && unit(&heading.text).is_some();
    // A rate "per 1,000 lives" is one of dying.
    let of_living = words.has(Word::Alive)
        && !words.has_any(&[Word::Q, Word::Death])
        && !heading.text.to_lowercase().contains("lives");
    Some(if words.has(Word::Other) && !words.has(Word::Q) || words.has_any(&[Word::Exposure, Word::Ex, Word::Dx]) {
        return None;
    } else if words.has(Word::Px) || is_chance && of_living {
        (TableRole::Survival, Standing::Survival)
    } else if words.has(Word::Q) || is_chance {
        // "ln qx" and "force of mortality" are not q.
        return (!words.has(Word::Other)).then_some((TableRole::Rate, Standing::Named));
    } else if words.has_any(&[Word::Lx, Word::Alive]) {
        (TableRole::Survivors, if heading.text.starts_with("Lx") { Standing::OtherCase } else { Standing::Survivors })
    } else if words.has_any(&[Word::Death, Word::Total]) {
        return None;
    } else {
        (TableRole::Rate, if words.is_only_sex() { Standing::SexAlone } else { Standing::Unnamed })
    })
}

fn experience_role(heading: &Heading) -> Option<(TableRole, Standing)> {
    let (words, text) = (heading.words, &heading.text);
    let by_case = |usual: &str| if text.contains(usual) { Standing::Named } else { Standing::OtherCase };
    if words.has_any(&[Word::Q, Word::Chance, Word::Other]) || unit(text).is_some() {
        None
    } else if words.has(Word::Exposure) || words.has(Word::Ex) && text.contains('E') {
        Some((TableRole::Exposure, Standing::Named))
    } else if words.has(Word::Dx) {
        Some((TableRole::Deaths, by_case("dx")))
    } else {
        words.has(Word::Death).then_some((TableRole::Deaths, Standing::Named))
    }
}

fn best(columns: Vec<Column<'_>>, purpose: Purpose) -> Vec<Column<'_>> {
    let figures = || columns.iter().filter(|it| purpose.reads(it.role));
    let has_sex = |sex| figures().any(|it| it.sex == Named::Sex(sex) && it.standing < Standing::Unnamed);
    let has_both_sexes = has_sex(RateSex::Male) && has_sex(RateSex::Female);
    let is_beaten = |column: &Column<'_>| {
        let is_rival = |other: &&Column<'_>| {
            if is_other_table(&columns, column, other) {
                return false;
            }
            let same_job = purpose == Purpose::Rates || other.role == column.role;
            same_job && (other.sex == column.sex || column.sex == Named::Nobody)
        };
        has_both_sexes && column.sex == Named::Nobody
            || figures().filter(is_rival).any(|it| it.standing < column.standing)
    };
    columns.iter().filter(|column| !purpose.reads(column.role) || !is_beaten(column)).copied().collect()
}

/// The column of ages that a column goes with.
fn block(columns: &[Column<'_>], column: &Column<'_>) -> Option<usize> {
    let ages = columns.iter().filter(|it| it.role == TableRole::Age).map(|it| it.heading.column);
    ages.clone().rfind(|&age| age < column.heading.column).or(ages.min())
}

/// "Male Employee" has as good a claim as a plain "Male" beside other ages, such as a block for children.
fn is_other_table(columns: &[Column<'_>], column: &Column<'_>, rival: &Column<'_>) -> bool {
    let is_qualified = column.standing == Standing::Unnamed && column.sex.sex().is_some();
    let is_plain = rival.standing < Standing::Unnamed && rival.sex == column.sex;
    is_qualified && is_plain && column.heading.has_only_fractions && block(columns, column) != block(columns, rival)
}

/// The first columns of ages of two tables side by side, of which the caller must choose.
pub(super) fn rival_blocks(columns: &[Column<'_>]) -> Option<[usize; 2]> {
    columns.iter().find_map(|column| {
        let rival = columns.iter().find(|rival| is_other_table(columns, column, rival))?;
        let (one, other) = block(columns, column).zip(block(columns, rival))?;
        Some([one.min(other), one.max(other)])
    })
}

/// Refuses columns that leave open whose figures they hold.
pub(super) fn check_clear(columns: &[Column<'_>], purpose: Purpose, sex_is_given: bool) -> Result<()> {
    let figures: Vec<_> = columns.iter().filter(|it| purpose.reads(it.role)).collect();
    let refuse = |code, column: &Column<'_>, cause: String| {
        let message = format!("column {} {cause}; say which in options.columns", column.name());
        Err(Error::new(code, "file", message).with("column", column.heading.column as f64))
    };
    if let Some([first, second]) = rival_blocks(columns) {
        let tables = format!("columns {} and {} are the ages of different tables", letters(first), letters(second));
        let refusal =
            Error::new("ambiguous-columns", "file", format!("{tables}; name one's columns in options.columns"));
        return Err(refusal.with("column", second as f64).with("other", first as f64).with("blocks", 2.0));
    }
    if let Some(column) = figures.iter().find(|it| it.sex == Named::Unclear && !sex_is_given) {
        let cause = "has a letter that may stand for either sex: P is both pria (male) and perempuan (female)";
        return refuse("ambiguous-sex", column, cause.into());
    }
    if figures.iter().any(|it| it.sex.sex().is_some())
        && let Some(column) = figures.iter().find(|it| it.sex == Named::Nobody)
    {
        return refuse("ambiguous-columns", column, "names no sex, though another column does".into());
    }
    Ok(())
}
