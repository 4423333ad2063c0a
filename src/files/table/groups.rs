//! Several tables in one run of rows, told apart by a column such as the year or the smoker class.

use std::collections::{BTreeMap, BTreeSet};

use super::heading::Heading;
use super::layout::Section;
use crate::files::grid::{Cell, Grid, excerpt};

/// Only so many of the columns that are not read are tried as labels.
const MOST_CANDIDATES: usize = 6;

/// The rows of one table.
pub(super) struct Group {
    pub name: String,
    pub rows: BTreeSet<u32>,
}

#[derive(Default)]
pub(super) struct Groups {
    /// In the file's order. Empty where the sheet is one table.
    pub all: Vec<Group>,
    pub label_columns: Vec<usize>,
}

/// A row of figures.
struct Line<'a> {
    number: u32,
    /// Its section, sex and age, which no two rows of a table share.
    key: (usize, &'a str, u64),
    labels: Vec<Option<Cell<'a>>>,
}

/// `sections` come with their columns of sexes. The labels are the first one or two of `unread` under which no age
/// comes twice.
pub(super) fn groups(grid: &Grid, sections: &[(&Section, Option<usize>)], unread: &[&Heading]) -> Groups {
    let unread = &unread[..unread.len().min(MOST_CANDIDATES)];
    let mut lines = Vec::new();
    for (index, &(section, sex_column)) in sections.iter().enumerate() {
        // A merged label stands in its first row only.
        let (mut sex, mut labels) = ("", vec![None; unread.len()]);
        for row in section.rows(grid) {
            sex = sex_column.and_then(|column| row.cell(column)).map_or(sex, |cell| cell.text);
            labels.iter_mut().zip(unread).for_each(|(label, heading)| *label = row.cell(heading.column).or(*label));
            let age = row.cell(section.age_column).and_then(Cell::age);
            lines.extend(age.map(|age| Line {
                number: row.number,
                key: (index, sex, age.to_bits()),
                labels: labels.clone(),
            }));
        }
    }
    // A few repeated ages are a slip, and are refused as one.
    if lines.len() * 2 < lines.iter().map(|line| line.key).collect::<BTreeSet<_>>().len() * 3 {
        return Groups::default();
    }
    let singles = (0..unread.len()).map(|only| vec![only]);
    let pairs = (0..unread.len()).flat_map(|second| (0..second).map(move |first| vec![first, second]));
    singles.chain(pairs).find_map(|chosen| split(&lines, unread, &chosen)).unwrap_or_default()
}

fn split(lines: &[Line<'_>], unread: &[&Heading], chosen: &[usize]) -> Option<Groups> {
    let (mut all, mut indices, mut seen) = (Vec::<Group>::new(), BTreeMap::new(), BTreeSet::new());
    for line in lines {
        let named =
            |&at: &usize| Some(format!("{} {}", excerpt(&unread[at].text), line.labels[at]?.shown()).trim().to_owned());
        let name = chosen.iter().map(named).collect::<Option<Vec<_>>>()?.join(", ");
        let index = *indices.entry(name.clone()).or_insert(all.len());
        if index == all.len() {
            all.push(Group { name, rows: BTreeSet::new() });
        }
        all[index].rows.insert(line.number);
        seen.insert((index, line.key)).then_some(())?;
    }
    let label_columns = chosen.iter().map(|&at| unread[at].column).collect();
    all.iter().all(|group| group.rows.len() > 1).then_some(Groups { all, label_columns })
}
