//! One loan's request from one row.

use super::LoanOptions;
use super::columns::{Columns, LoanRole};
use super::date::{self, DateOrder};
use super::header::Header;
use crate::basis::mortality::Sex;
use crate::catalogue::{ProductLife, ProductOutline, ProductRequest};
use crate::error::{Error, Result};
use crate::files::grid::{Cell, Numbers, Row, shifted};
use crate::files::words::{self, Word, Words};
use crate::files::{RateSex, RateUnit};

/// A two-digit year in a loan's own dates is in this century.
const END_OF_CENTURY: u32 = 2099;

/// What holds for every row, settled from the whole file.
pub(super) struct RowReader<'a> {
    id: &'a str,
    product: &'a ProductOutline,
    columns: &'a Columns,
    options: &'a LoanOptions,
    date_order: DateOrder,
    letter_p: Sex,
    /// Of a rate that has no % of its own.
    rate_unit: RateUnit,
    /// The power of ten that amounts are counted in.
    pub amount_scale: i32,
}

fn filled(row: Row<'_>, column: Option<usize>) -> Option<Cell<'_>> {
    row.cell(column?).filter(|cell| !cell.is_blank())
}

impl<'a> RowReader<'a> {
    /// Refuses a file that can be read in two ways that would give different premiums.
    pub fn new(
        rows: &[Row<'_>],
        header: &Header<'_>,
        (id, product): (&'a str, &'a ProductOutline),
        columns: &'a Columns,
        options: &'a LoanOptions,
    ) -> Result<Self> {
        let cells = |roles: &[LoanRole]| {
            let columns = columns.all(roles);
            rows.iter().flat_map(move |&row| columns.clone().into_iter().filter_map(move |it| filled(row, Some(it))))
        };
        let dates = || date::order(cells(&[LoanRole::Born, LoanRole::Date, LoanRole::Repaid]));
        let needs_sex = product.lives.iter().any(|life| life.needs_sex);
        let heading = |role: LoanRole| columns.get(role, 0).map_or("", |column| &header.texts[column]);
        let letter_p =
            || if needs_sex { letter_p(heading(LoanRole::Sex), cells(&[LoanRole::Sex])) } else { Ok(Sex::Female) };
        // Filed rates do not go by the loan's rate, so a doubt about it moves no figure.
        let rate_unit = || {
            rate_unit(cells(&[LoanRole::Rate])).or_else(|doubt| match product.has_rates {
                true => Ok(RateUnit::Percent),
                false => Err(doubt),
            })
        };
        Ok(Self {
            id,
            product,
            columns,
            options,
            date_order: options.date_order.map_or_else(dates, Ok)?,
            letter_p: options.letter_p.map_or_else(letter_p, Ok)?,
            rate_unit: options.rate_unit.or(words::unit(heading(LoanRole::Rate))).map_or_else(rate_unit, Ok)?,
            amount_scale: columns.get(LoanRole::Amount, 0).map_or(0, |column| header.scale(column)),
        })
    }

    pub fn read(&self, row: Row<'_>, numbers: &Numbers) -> Result<ProductRequest> {
        let cell = |role: LoanRole| filled(row, self.columns.get(role, 0));
        let needed =
            |role: LoanRole| self.columns.get(role, 0).map(|column| cell(role).ok_or_else(|| empty(row, column)));
        let date = match cell(LoanRole::Date) {
            Some(cell) => Some(self.date(cell, END_OF_CENTURY)?),
            None if self.options.date.is_some() => self.options.date.clone(),
            None => needed(LoanRole::Date).transpose()?.map(|cell| cell.text.into()),
        };
        let year = date.as_deref().and_then(|date| date.get(..4)?.parse().ok()).unwrap_or(END_OF_CENTURY).max(100);
        let mut lives = Vec::new();
        for life in 0..self.columns.lives() {
            lives.extend(self.life(row, life, year, numbers)?);
        }

        let months = match needed(LoanRole::Months) {
            Some(cell) => whole(cell?, numbers, 1.0, &["bulan", "bln", "months"])?,
            None => {
                needed(LoanRole::Years).map_or(Ok(0), |cell| whole(cell?, numbers, 12.0, &["tahun", "thn", "years"]))?
            }
        };
        let amount = needed(LoanRole::Amount).map(|cell| self.amount(cell?.without_currency(), numbers)).transpose()?;
        let loan_rate = match (cell(LoanRole::Rate), self.options.loan_rate) {
            (Some(cell), _) => {
                let rate = numbers.get(cell).ok_or_else(|| cell.place().not_a_number(cell))?;
                if rate.has_unit { rate.value } else { shifted(rate.value, -self.rate_unit.power()) }
            }
            (None, Some(rate)) => rate,
            (None, None) if self.product.has_rates => 0.0,
            (None, None) => return Err(empty(row, self.columns.get(LoanRole::Rate, 0).unwrap_or(0))),
        };
        let repaid = cell(LoanRole::Repaid).map(|cell| self.date(cell, END_OF_CENTURY)).transpose()?;
        let (months, loan_rate) = (Some(months), Some(loan_rate));
        Ok(ProductRequest { date, months, loan_rate, repaid, cover: amount, ..ProductRequest::new(self.id, lives) })
    }

    /// `None` for a later borrower of whom the row says nothing.
    fn life(&self, row: Row<'_>, life: usize, loans_year: u32, numbers: &Numbers) -> Result<Option<ProductLife>> {
        let column = |role: LoanRole| self.columns.get(role, life);
        let [born, age, sex, class] =
            [LoanRole::Born, LoanRole::Age, LoanRole::Sex, LoanRole::Class].map(|role| filled(row, column(role)));
        if born.or(age).is_none() {
            let is_absent = life >= self.product.fewest_lives && sex.or(class).is_none();
            let column = column(LoanRole::Born).or(column(LoanRole::Age)).unwrap_or(0);
            return if is_absent { Ok(None) } else { Err(empty(row, column)) };
        }
        let terms = self.product.lives.get(life);
        let sex = match column(LoanRole::Sex).filter(|_| terms.is_some_and(|terms| terms.needs_sex)) {
            Some(column) => Some(self.sex(sex.ok_or_else(|| empty(row, column))?)?),
            None => None,
        };
        let class = class.map(|cell| {
            let known = terms.and_then(|terms| terms.classes.iter().find(|name| name.eq_ignore_ascii_case(cell.text)));
            known.map_or(cell.text.into(), Clone::clone)
        });
        let age = age.map(|cell| whole(cell, numbers, 1.0, &["tahun", "thn", "th", "years"])).transpose()?;
        Ok(Some(ProductLife { age, born: born.map(|cell| self.date(cell, loans_year)).transpose()?, sex, class }))
    }

    fn amount(&self, cell: Cell<'_>, numbers: &Numbers) -> Result<f64> {
        // Rupiah have no third decimal, so 500.000 is half a million whatever mark the other columns use.
        let is_in_rupiah = self.amount_scale == 0 && self.options.decimal.is_none();
        let amount = cell.with_thousands().filter(|_| is_in_rupiah).map_or_else(|| number(cell, numbers), Ok)?;
        Ok(shifted(amount, self.amount_scale))
    }

    fn date(&self, cell: Cell<'_>, latest_year: u32) -> Result<String> {
        date::read(cell.text, self.date_order, latest_year).ok_or_else(|| {
            let example = if self.date_order == DateOrder::DayFirst { "31/01/2027" } else { "01/31/2027" };
            let message =
                format!("got \"{}\", but it must be a real date, such as {example} or 2027-01-31", cell.shown());
            cell.place().refuse("not-a-date", message)
        })
    }

    fn sex(&self, cell: Cell<'_>) -> Result<Sex> {
        let words = Words::of(cell.text);
        match words.sex(Words::default()).sex() {
            Some(RateSex::Male) => Ok(Sex::Male),
            Some(RateSex::Female) => Ok(Sex::Female),
            _ if words.is_only(&[Word::LetterL]) => Ok(Sex::Male),
            _ if words.is_only(&[Word::LetterP]) => Ok(self.letter_p),
            _ => {
                let message = format!("got \"{}\", but it must be a sex, such as L, P, M or F", cell.shown());
                Err(cell.place().refuse("not-a-sex", message))
            }
        }
    }
}

fn empty(row: Row<'_>, column: usize) -> Error {
    row.place(column).refuse("empty-cell", "it is empty, but must be filled in")
}

fn number(cell: Cell<'_>, numbers: &Numbers) -> Result<f64> {
    numbers.get(cell).filter(|it| !it.has_unit).map(|it| it.value).ok_or_else(|| cell.place().not_a_number(cell))
}

/// A number that is whole once it is multiplied by `factor`. One of the `units` may follow it.
fn whole(cell: Cell<'_>, numbers: &Numbers, factor: f64, units: &[&str]) -> Result<u32> {
    let (figure, unit) = cell.text.split_at(cell.text.find(char::is_alphabetic).unwrap_or(cell.text.len()));
    let has_unit = units.iter().any(|known| unit.eq_ignore_ascii_case(known));
    let value = factor * number(if has_unit { Cell { text: figure.trim_end(), ..cell } } else { cell }, numbers)?;
    // A third of a year is written 0.33333.
    if (value - value.round()).abs() < 1e-3 && (0.0..1e6).contains(&value) {
        return Ok(value.round() as u32);
    }
    let what = if factor == 1.0 { "be a whole number" } else { "come to whole months" };
    Err(cell.place().refuse("not-a-count", format!("got \"{}\", but it must {what}, from 0 up", cell.shown())))
}

/// P is pria beside W, and perempuan beside L, as under the heading "L/P".
fn letter_p<'a>(heading: &str, cells: impl Iterator<Item = Cell<'a>>) -> Result<Sex> {
    let mut file = if Words::of(heading).has(Word::LetterL) { Word::LetterL.into() } else { Words::default() };
    let mut first = None;
    for cell in cells {
        let words = Words::of(cell.text);
        file = file.and(words);
        first = first.or(words.is_only(&[Word::LetterP]).then_some(cell));
    }
    match (Words::from(Word::LetterP).sex(file).sex(), first) {
        (Some(RateSex::Male), _) => Ok(Sex::Male),
        (None, Some(cell)) => {
            Err(cell.place().refuse("ambiguous-letter", "P may be pria or perempuan; say which in options.letterP"))
        }
        _ => Ok(Sex::Female),
    }
}

/// Rates that are all above 1 are percentages. One up to 1 may be either.
fn rate_unit<'a>(mut cells: impl Iterator<Item = Cell<'a>>) -> Result<RateUnit> {
    let is_small = |cell: &Cell<'_>| {
        let pointed = cell.text.replace(',', ".");
        Cell { text: &pointed, ..*cell }
            .plain_number()
            .is_some_and(|it| !it.has_unit && it.value > 0.0 && it.value <= 1.0)
    };
    cells.find(is_small).map_or(Ok(RateUnit::Percent), |cell| {
        let message = "this rate may be a fraction or a percentage; say which in options.rateUnit";
        Err(cell.place().refuse("ambiguous-rate", message))
    })
}
