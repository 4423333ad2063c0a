//! The figures of an ordinary sheet, by what they are and whose.

use std::collections::BTreeSet;

use super::groups::{Groups, groups};
use super::heading::{Heading, headings, own_text, remark_unit};
use super::layout::{Section, is_age_heading, sections};
use super::roles::{self, Column, Purpose, Standing};
use super::select::row_ages;
use super::series::{Collection, Entry, Label, Unit, checked_age};
use super::{AgeKind, RateSex, RateUnit, TableColumn, TableRole, TableSettings};
use crate::error::{Error, Result};
use crate::files::FileNote;
use crate::files::grid::{Cell, Grid, Numbers, Row, column_name};
use crate::files::limits::TABLE_CELLS;
use crate::files::preview::{self, ColumnPreview, check_mapping};
use crate::files::words::{Named, Word, Words, unit};

pub(super) struct Sheet<'a> {
    grid: &'a Grid,
    options: &'a TableSettings,
    purpose: Purpose,
    sections: Vec<(Section, Vec<Heading>)>,
    /// Of every heading, title and label.
    words: Words,
    /// The rows of the sheet's other tables.
    other_rows: BTreeSet<u32>,
}

impl<'a> Sheet<'a> {
    pub fn new(grid: &'a Grid, options: &'a TableSettings, purpose: Purpose) -> Result<Self> {
        TABLE_CELLS.check(grid.cell_count())?;
        let mut age_column = None;
        if let Some(mapping) = &options.columns {
            check_mapping(grid, mapping.iter().map(|it| it.column))?;
            let ages = mapping.iter().filter(|it| it.role == TableRole::Age).map(|it| it.column).min();
            let message = "it must name a column of ages";
            age_column = Some(ages.ok_or_else(|| Error::new("no-age-column", "options.columns", message))?);
        }
        let with_headings = |section: Section| (section.clone(), headings(grid, &section));
        let sections: Vec<_> = sections(grid, age_column)?.into_iter().map(with_headings).collect();
        let words = sections.iter().flat_map(|(_, headings)| headings).fold(Words::default(), |all, heading| {
            all.and(heading.all_words()).and(heading.sex_labels.unwrap_or_default())
        });
        Ok(Self { grid, options, purpose, sections, words, other_rows: BTreeSet::new() })
    }

    pub fn groups(&self) -> Groups {
        let sex_column =
            |columns: Vec<Column<'_>>| columns.iter().find(|it| it.role == TableRole::Sex).map(|it| it.heading.column);
        let sections: Vec<_> = self
            .sections
            .iter()
            .map(|(section, headings)| (section, sex_column(self.columns(section, headings))))
            .collect();
        let (section, headings) = &self.sections[0];
        let columns = self.columns(section, headings);
        let is_read = |heading: &&Heading| columns.iter().any(|it| it.heading.column == heading.column);
        groups(self.grid, &sections, &headings.iter().filter(|heading| !is_read(heading)).collect::<Vec<_>>())
    }

    /// Reads just one of the groups, unless the caller has another use for their labels.
    pub fn keep_to(&mut self, groups: Groups, chosen: usize) {
        if self.options.columns.iter().flatten().all(|it| !groups.label_columns.contains(&it.column)) {
            let others = groups.all.into_iter().enumerate().filter(|(index, _)| *index != chosen);
            self.other_rows = others.flat_map(|(_, group)| group.rows).collect();
        }
    }

    fn columns<'h>(&self, section: &Section, headings: &'h [Heading]) -> Vec<Column<'h>> {
        match &self.options.columns {
            Some(mapping) => roles::given(mapping, headings, self.words),
            None => roles::detected(section, headings, self.words, self.purpose),
        }
    }

    /// Whether its headings name what is looked for.
    pub fn is_promising(&self) -> bool {
        let (section, headings) = &self.sections[0];
        self.columns(section, headings).iter().any(|it| self.purpose.reads(it.role) && it.standing < Standing::Unnamed)
    }

    pub fn preview(&self) -> (Vec<ColumnPreview>, Vec<TableColumn>) {
        let (section, headings) = &self.sections[0];
        let columns = self.columns(section, headings);
        let alone = columns.iter().filter(|it| self.purpose.reads(it.role)).count() == 1;
        let has_rivals = roles::rival_blocks(&columns).is_some();
        let is_named = |it: &Column<'_>| it.sex != Named::Unclear && (alone || it.standing < Standing::Unnamed);
        let certain = columns.iter().filter(|it| is_named(it) && !(has_rivals && self.purpose.reads(it.role)));
        // A sex that comes from a title may differ further down.
        let mapped = |it: &Column<'_>| match self.sections.len() > 1 && it.heading.title_sex(self.words) == it.sex {
            true => TableColumn { sex: None, ..it.mapped() },
            false => it.mapped(),
        };
        let header = |column| own_text(self.grid, section, column);
        (preview::columns(self.grid, section.figures.start, header), certain.map(mapped).collect())
    }

    pub fn collect(&self, numbers: &Numbers, notes: &mut Vec<FileNote>) -> Result<Collection> {
        let (mut collection, mut read_rows) = (Collection::default(), self.other_rows.clone());
        let (mut figure_columns, mut ignored, mut unnamed) = (BTreeSet::new(), Vec::new(), Vec::new());
        let mut remarks = self.grid.rows(0..self.grid.len()).filter(|row| row.cells().len() == 1).flat_map(Row::cells);
        let footnote_unit = remarks.find_map(|cell| remark_unit(cell.text).filter(|_| !cell.is_number()));
        for (section, headings) in &self.sections {
            let columns = self.columns(section, headings);
            roles::check_clear(&columns, self.purpose, self.options.sex.is_some())?;
            let rows = row_ages(self.grid, section, &columns, self.options, notes)?;
            let ages = RowAges { select: rows, ultimate: self.options.ultimate_ages };
            let figures = columns.iter().filter(|it| self.purpose.reads(it.role));
            let sources: Vec<_> = figures.map(|it| Source::new(it, &columns, ages, footnote_unit)).collect();
            self.read_section(section, &columns, &sources, numbers, &mut collection, &mut read_rows)?;

            read_rows.extend(self.grid.rows(section.header.clone()).map(|row| row.number));
            figure_columns.extend(sources.iter().map(|source| source.column));
            let unread = headings.iter().filter(|heading| columns.iter().all(|it| it.heading.column != heading.column));
            ignored.extend(unread.map(|heading| (heading.column, column_name(heading.column, &heading.text))));
            unnamed.extend(columns.iter().filter(|it| self.is_assumed(it)).map(|it| (it.heading.column, it.name())));
        }
        notes.dedup();
        let listed = |mut names: Vec<(usize, String)>| -> Vec<String> {
            names.sort();
            names.dedup();
            names.into_iter().map(|(_, name)| name).collect()
        };
        let lead = "No heading says what these columns hold, so they were taken for ages or death rates";
        notes.extend(FileNote::listing("assumed-columns", lead, &listed(unnamed)).map(FileNote::into_warning));
        notes.extend(FileNote::ignored_columns(&listed(ignored)));
        notes.extend(self.unread_rows(&read_rows, &figure_columns));
        Ok(collection)
    }

    fn is_assumed(&self, column: &Column<'_>) -> bool {
        let is_unnamed_age = column.role == TableRole::Age && !is_age_heading(column.heading.words);
        self.options.columns.is_none() && (column.standing == Standing::Unnamed || is_unnamed_age)
    }

    fn read_section(
        &self,
        section: &Section,
        columns: &[Column<'_>],
        sources: &[Source],
        numbers: &Numbers,
        collection: &mut Collection,
        read_rows: &mut BTreeSet<u32>,
    ) -> Result<()> {
        let header_width = self.grid.rows(section.header.clone()).map(Row::width).max().unwrap_or_default();
        let sex_column = columns.iter().find(|it| it.role == TableRole::Sex).map(|it| it.heading.column);
        // A merged label stands in its first row only.
        let mut sex_label = None;
        for row in section.rows(self.grid) {
            self.grid.check_unsplit(row, header_width)?;
            sex_label = sex_column.and_then(|column| row.cell(column)).or(sex_label);
            for source in sources.iter().filter(|_| !self.other_rows.contains(&row.number)) {
                let Some(age) = row.cell(source.age_column).and_then(Cell::age) else { continue };
                let Some(number) = numbers.optional(row.cell(source.column))? else { continue };
                // By attained age, the youngest rows have later policy years that no life could be in.
                if age >= 0.0 && age + source.age_shift < 0.0 && source.label.select_year.is_some() {
                    continue;
                }
                let age = checked_age(row.place(source.age_column), age + source.age_shift)?;
                let sex = match sex_column {
                    Some(column) => Some(self.labelled_sex(sex_label, row, column)?),
                    None => source.label.sex,
                };
                let entry = Entry { place: row.place(source.column), age, number, unit: source.unit };
                collection.add(Label { sex, ..source.label }, entry)?;
                read_rows.insert(row.number);
            }
        }
        Ok(())
    }

    fn labelled_sex(&self, label: Option<Cell<'_>>, row: Row<'_>, column: usize) -> Result<RateSex> {
        let words = label.map(|cell| Words::of(cell.text)).unwrap_or_default();
        let named = if words.is_only(&[Word::Total]) { Some(RateSex::Unisex) } else { words.sex(self.words).sex() };
        named.or(self.options.sex).ok_or_else(|| {
            let given = label.map(Cell::shown).unwrap_or_default();
            let cause =
                "a code or a lone P (pria or perempuan) may be either sex; write male or female, or give options.sex";
            row.place(column).refuse("ambiguous-sex", format!("got \"{given}\" as the sex, but {cause}"))
        })
    }

    fn unread_rows(&self, read_rows: &BTreeSet<u32>, figure_columns: &BTreeSet<usize>) -> Vec<FileNote> {
        let first = self.sections[0].0.header.start;
        let unread = (0..self.grid.len()).filter(|&index| !read_rows.contains(&self.grid.row(index).number));
        let (doubtful, plain): (Vec<usize>, Vec<usize>) = unread.partition(|&index| {
            let mut cells = self.grid.row(index).cells();
            let is_total = cells.clone().next().is_some_and(|cell| Words::of(cell.text).has(Word::Total));
            index >= first && !is_total && cells.any(|cell| figure_columns.contains(&cell.column) && cell.is_number())
        });
        let numbers = |rows: Vec<usize>| rows.into_iter().map(|index| self.grid.row(index).number).collect::<Vec<_>>();
        let lead = "These rows have figures but no age, and were ignored";
        let doubtful = FileNote::listing("rows-without-age", lead, &numbers(doubtful)).map(FileNote::into_warning);
        let plain = FileNote::ignored_rows(&numbers(plain));
        doubtful.into_iter().chain(plain).collect()
    }
}

/// Where one column's figures and their ages stand.
struct Source {
    column: usize,
    age_column: usize,
    age_shift: f64,
    label: Label,
    unit: Unit,
}

/// Which age the rows go by, where that is not left to the headings.
#[derive(Clone, Copy)]
struct RowAges {
    select: Option<AgeKind>,
    ultimate: Option<AgeKind>,
}

impl Source {
    fn new(own: &Column<'_>, columns: &[Column<'_>], rows: RowAges, footnote_unit: Option<RateUnit>) -> Self {
        let (heading, column) = (own.heading, own.heading.column);
        let ages = || columns.iter().filter(|it| it.role == TableRole::Age).map(|it| it.heading);
        let select = || columns.iter().filter(|it| it.sex == own.sex).filter_map(|it| it.select_year);
        let age = ages().rfind(|age| age.column < column).or(ages().next()).unwrap_or(heading);
        // A printed select table ends each row with the ultimate rate that follows it, often with that age beside it.
        let ends_select_row = own.select_year.is_none()
            && select().next().is_some()
            && columns.iter().any(|it| it.select_year.is_some() && (age.column..column).contains(&it.heading.column));
        let attained = ages().find(|age| ends_select_row && age.column == column + 1 && age.is_attained());
        let (years, first_year) = (select().count() as f64, select().min().unwrap_or_default());
        let by_choice = match (own.select_year, rows.select, rows.ultimate) {
            (Some(year), Some(AgeKind::Attained), _) => Some(-f64::from(year - first_year)),
            (Some(_), Some(AgeKind::Issue), _) => Some(0.0),
            (None, _, Some(AgeKind::Issue)) => Some(years),
            (None, _, Some(AgeKind::Attained)) | (None, Some(AgeKind::Attained), None) => Some(0.0),
            _ => None,
        };
        let (age, age_shift) = match (
            attained,
            by_choice.or(heading.age_shift().map(|shift| shift - age.age_shift().unwrap_or_default())),
        ) {
            (Some(attained), _) => (attained, 0.0),
            (None, Some(shift)) => (age, shift),
            (None, None) if ends_select_row && heading.is_ultimate() => (age, years),
            (None, None) => (age, 0.0),
        };
        let hinted = heading.title_unit().or(footnote_unit).map_or(Unit::Unstated, Unit::Hinted);
        let is_named = !matches!(own.standing, Standing::SexAlone | Standing::Unnamed);
        let label = Label { sex: own.sex.sex(), role: own.role, select_year: own.select_year, is_named };
        Self {
            column,
            age_column: age.column,
            age_shift,
            label,
            unit: unit(&heading.text).map_or(hinted, Unit::Stated),
        }
    }
}
