//! A bank's loans, from a sheet with a row for each, quoted on one of a catalogue's products.

mod columns;
mod date;
mod row;

use serde::{Deserialize, Serialize, Serializer};

pub use columns::{LoanColumn, LoanRole};
pub use date::DateOrder;

use self::columns::{Columns, Header};
use self::row::RowReader;
use super::grid::{Cell, Document, Grid, Holding, Kind, Numbers, Reading, Row, shifted};
use super::preview::{self, check_mapping};
use super::words::{Word, Words};
use super::{DecimalMark, FileNote, FilePreview, RateUnit};
use crate::basis::mortality::Sex;
use crate::catalogue::{Catalogue, ProductOutline, ProductRequest};
use crate::error::{Error, RefusalData, Result, within};
use crate::quote::Day;

/// The share of the work that is done once the file has been read.
const READ: f64 = 0.5;

/// Everything is worked out from the file unless it is given here.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
#[non_exhaustive]
pub struct LoanOptions {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sheet: Option<String>,
    /// The columns to read. The others are only handed back.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<Vec<LoanColumn>>,
    /// The start, as `YYYY-MM-DD`, of a loan whose row gives none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date: Option<String>,
    /// The rate of a loan whose row gives none, as a fraction. Filed rates need none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub loan_rate: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub date_order: Option<DateOrder>,
    /// Of a rate that has no % of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub rate_unit: Option<RateUnit>,
    /// Whether a sex of P is pria or perempuan.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub letter_p: Option<Sex>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub decimal: Option<DecimalMark>,
}

/// The file's loans, each with its premium or its refusal.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LoansFile {
    /// One for each column; blank where the file has none.
    pub headings: Vec<String>,
    pub loans: Vec<Loan>,
    pub totals: LoanTotals,
    pub notes: Vec<FileNote>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Loan {
    /// In the file, from 1.
    pub row: u32,
    /// As the file has them, up to the last that is filled.
    pub cells: Vec<LoanCell>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub premium: Option<f64>,
    /// For each borrower: the age at entry,
    pub ages: Vec<u32>,
    /// and the medical requirement.
    #[cfg_attr(feature = "wasm", tsify(type = "(string | null)[]"))]
    pub medical: Vec<Option<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub refund: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "as_data")]
    #[cfg_attr(feature = "wasm", tsify(type = "RefusalData"))]
    pub refusal: Option<Error>,
}

fn as_data<S: Serializer>(refusal: &Option<Error>, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    refusal.clone().map(RefusalData::from).serialize(serializer)
}

/// Only a workbook has numbers. Its dates and percentages, and all of a CSV file, are text.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(untagged)]
#[non_exhaustive]
pub enum LoanCell {
    Text(String),
    Number(f64),
}

/// The three sums are over the loans that were quoted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct LoanTotals {
    pub quoted: u32,
    pub refused: u32,
    pub amount: f64,
    pub premium: f64,
    pub refund: f64,
}

/// The sheets and columns of a file of loans, for asking a user what they hold. It reads `options.sheet` only.
pub fn preview_loans(bytes: &[u8], options: &LoanOptions) -> Result<FilePreview<LoanColumn>> {
    let reading = read_sheet(bytes, options, |grid| {
        let header = Header::of(grid);
        Ok((preview::columns(grid, header.first_loan, |column| header.text(column)), header.mapping()))
    })?;
    Ok(FilePreview::new(reading))
}

/// Quotes each loan in a CSV file or a workbook on the `product` with that id. `progress` gets the share done.
pub fn quote_loans(
    bytes: &[u8],
    catalogue: &Catalogue,
    product: &str,
    options: &LoanOptions,
    progress: &mut dyn FnMut(f64),
) -> Result<LoansFile> {
    let outline = catalogue.outline_of(product)?;
    if !outline.is_loan {
        return Err(Error::new("not-offered", "product", "this product insures no loan: choose one that does"));
    }
    options.date.as_deref().map(|date| Day::parse("options.date", date)).transpose()?;
    options.loan_rate.map(|rate| within("options.loanRate", rate, 0.0, 1.0)).transpose()?;

    let Reading { notes, found, .. } = read_sheet(bytes, options, |grid| {
        progress(READ / 2.0);
        let header = Header::of(grid);
        let (rows, ignored) = loan_rows(grid, &header)?;
        let (readings, note) = read_rows(grid, &header, &rows, (product, &outline), options)?;
        let mut requests = Vec::new();
        let readings: Vec<Result<()>> =
            readings.into_iter().map(|it| it.map(|request| requests.push(request))).collect();
        let mut premiums =
            catalogue.quote_all(&requests, &mut |done| progress(READ + (1.0 - READ) * done))?.into_iter();

        let (mut loans, mut totals) = (Vec::new(), LoanTotals::default());
        for (&row, reading) in rows.iter().zip(readings) {
            let (ages, medical) = Default::default();
            let loan =
                Loan { row: row.number, cells: cells(row), premium: None, ages, medical, refund: None, refusal: None };
            loans.push(match reading.map_or_else(|fault| Some(Err(fault)), |()| premiums.next()) {
                Some(Ok(quoted)) => {
                    totals.add(quoted.cover, quoted.premium, quoted.refund.unwrap_or(0.0));
                    Loan {
                        premium: Some(quoted.premium),
                        ages: quoted.ages,
                        medical: quoted.medical,
                        refund: quoted.refund,
                        ..loan
                    }
                }
                refused => Loan { refusal: refused.and_then(Result::err), ..loan },
            });
        }
        totals.refused = loans.len() as u32 - totals.quoted;
        let headings = (0..grid.width()).map(|column| header.text(column)).collect();
        let notes = FileNote::ignored_rows(&ignored).into_iter().chain(note).collect();
        Ok(LoansFile { headings, loans, totals, notes })
    })?;
    Ok(LoansFile { notes: [found.notes, notes].concat(), ..found })
}

impl LoanTotals {
    fn add(&mut self, amount: f64, premium: f64, refund: f64) {
        // In cents, so that a hundred thousand sums gather no noise.
        let add = |total: &mut f64, amount: f64| *total = ((*total + amount) * 100.0).round() / 100.0;
        self.quoted += 1;
        add(&mut self.amount, amount);
        add(&mut self.premium, premium);
        add(&mut self.refund, refund);
    }
}

fn read_sheet<T>(bytes: &[u8], options: &LoanOptions, read: impl FnOnce(&Grid) -> Result<T>) -> Result<Reading<T>> {
    let look = |grid: &Grid| Header::of(grid).mapping().len() >= 3;
    let document = Document::open_for(bytes, Holding::Records)?;
    document.read(options.sheet.as_deref(), look, |_| Vec::new(), |grid, _| read(grid))
}

/// The rows that are loans, and the numbers of those that are titles, totals, notes or the headings again.
fn loan_rows<'a>(grid: &'a Grid, header: &Header<'a>) -> Result<(Vec<Row<'a>>, Vec<u32>)> {
    let texts = |row: Row<'a>| row.cells().map(|cell| cell.text);
    let is_total = |row: Row<'_>| {
        // A borrower's row is full, whatever the name in it.
        let is_sparse = 2 * row.cells().len() <= grid.width() + 1;
        let first_words = row.cells().next().map(|cell| cell.text.to_lowercase().replace("subtotal", "total"));
        is_sparse && first_words.is_some_and(|words| Words::of(&words).has(Word::Total))
    };
    let is_heading = |row: Row<'a>| header.row.is_some_and(|headings| texts(row).eq(texts(headings)));
    let is_note = |row: Row<'_>| row.cells().len() == 1 && !row.has_number();
    let (mut loans, mut ignored) = (Vec::new(), Vec::new());
    for (index, row) in grid.rows(0..grid.len()).enumerate() {
        if index >= header.first_loan && !is_note(row) && !is_heading(row) && !is_total(row) {
            loans.push(row);
        } else if index + 1 != header.first_loan {
            ignored.push(row.number);
        }
    }
    if loans.is_empty() {
        return Err(Error::new("empty-file", "file", "it has no row of figures under its headings"));
    }
    Ok((loans, ignored))
}

/// Each row's request, or what is wrong with the row.
fn read_rows(
    grid: &Grid,
    header: &Header<'_>,
    rows: &[Row<'_>],
    product: (&str, &ProductOutline),
    options: &LoanOptions,
) -> Result<(Vec<Result<ProductRequest>>, Option<FileNote>)> {
    check_mapping(grid, options.columns.iter().flatten().map(|it| it.column))?;
    let columns = Columns::new(options.columns.clone().unwrap_or_else(|| header.mapping()), product.1)?;
    if options.date.is_none() && !columns.all(&[LoanRole::Born, LoanRole::Repaid]).is_empty() {
        columns.require(LoanRole::Date, 0)?;
    }
    if options.loan_rate.is_none() && !product.1.has_rates {
        columns.require(LoanRole::Rate, 0)?;
    }
    let rate_heading = columns.get(LoanRole::Rate, 0).map(|column| header.text(column)).unwrap_or_default();
    let reader = RowReader::new(rows, &rate_heading, product, &columns, options)?;
    let header_width = header.row.map_or(0, Row::width);
    let read = |numbers: &Numbers| {
        let read_row = |&row: &Row<'_>| grid.check_unsplit(row, header_width).and_then(|()| reader.read(row, numbers));
        Ok(rows.iter().map(read_row).collect::<Vec<_>>())
    };
    Numbers::settle(grid, options.decimal, read, PartialEq::eq)
}

fn cells(row: Row<'_>) -> Vec<LoanCell> {
    let as_given = |cell: Cell<'_>| match (cell.kind, cell.text.parse::<f64>()) {
        (Kind::Number, Ok(number)) if number.is_finite() => LoanCell::Number(number),
        (Kind::Percentage, Ok(share)) => LoanCell::Text(format!("{}%", shifted(share, 2))),
        _ => LoanCell::Text(cell.text.into()),
    };
    (0..row.width()).map(|column| row.cell(column).map_or(LoanCell::Text(String::new()), as_given)).collect()
}
