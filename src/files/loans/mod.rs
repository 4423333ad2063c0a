//! A bank's loans, from a sheet with a row for each, quoted on one of a catalogue's products.

mod columns;
mod date;
mod header;
mod row;

use serde::{Deserialize, Serialize, Serializer};

pub use columns::{LoanColumn, LoanRole};
pub use date::DateOrder;

use self::columns::Columns;
use self::header::{FEWEST_ROLES, Header, figures};
use self::row::RowReader;
use super::grid::{Cell, Document, Grid, Holding, Kind, Numbers, Place, Reading, Row, shifted};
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
        Ok((preview::columns(grid, header.first_loan, |column| header.texts[column].clone()), header.mapping()))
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
        check_mapping(grid, options.columns.iter().flatten().map(|it| it.column))?;
        let mapping = options.columns.clone().unwrap_or_else(|| header.mapping());
        let (rows, ignored) = loan_rows(grid, &header, &mapping)?;
        let columns = Columns::new(mapping, &outline)?;
        let (readings, notes) = read_rows(grid, &header, &rows, &columns, (product, &outline), options)?;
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
        Ok(LoansFile { headings: header.texts, loans, totals, notes: ignored.into_iter().chain(notes).collect() })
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
    let look = |grid: &Grid| Header::of(grid).mapping().len() >= FEWEST_ROLES;
    let document = Document::open_for(bytes, Holding::Records)?;
    document.read(options.sheet.as_deref(), look, |_| Vec::new(), |grid, _| read(grid))
}

/// The rows that are loans, and a note of those that are titles, totals, notes, ruled lines or the headings again.
fn loan_rows<'a>(
    grid: &'a Grid,
    header: &Header<'a>,
    mapping: &[LoanColumn],
) -> Result<(Vec<Row<'a>>, Option<FileNote>)> {
    let texts = |row: Row<'a>| row.cells().map(|cell| cell.text);
    let is_heading = |row: Row<'a>| header.rows.iter().any(|&headings| texts(row).eq(texts(headings)));
    let is_rule = |row: Row<'a>| !texts(row).any(|text| text.contains(char::is_alphanumeric));
    let is_note = |row: Row<'a>| row.cells().len() == 1 && !row.has_number() || is_rule(row);
    let (mut loans, mut ignored, mut may_be_loan) = (Vec::new(), Vec::new(), false);
    for (index, row) in grid.rows(0..grid.len()).enumerate() {
        if index >= header.first_loan && !is_note(row) && !is_heading(row) && !is_total(row, mapping) {
            loans.push(row);
        } else if header.rows.iter().all(|headings| headings.number != row.number) {
            ignored.push(row.number);
            may_be_loan |= index < header.first_loan && figures(row) >= FEWEST_ROLES;
        }
    }
    if loans.is_empty() {
        return Err(Error::new("empty-file", "file", "it has no row of figures under its headings"));
    }
    Ok((loans, FileNote::ignored_rows(&ignored).map(|note| FileNote { warning: may_be_loan, ..note })))
}

/// "Total Bangun" may be a borrower, so a longer or later label makes a total only of a row that tells nothing of one loan.
fn is_total(row: Row<'_>, mapping: &[LoanColumn]) -> bool {
    let tells = |roles: &[LoanRole]| {
        let cells = mapping.iter().filter(|it| roles.contains(&it.role)).filter_map(|it| row.cell(it.column));
        cells.flat_map(|cell| cell.text.bytes()).any(|byte| byte.is_ascii_digit())
    };
    if tells(&[LoanRole::Born, LoanRole::Date]) {
        return false;
    }
    let words = |cell: Cell<'_>| Words::of(&cell.text.to_lowercase().replace("sub", "").replace("grand", ""));
    row.cells().next().is_some_and(|first| words(first).is_only(&[Word::Total]))
        || !tells(&[LoanRole::Age, LoanRole::Months, LoanRole::Years])
            && row.cells().any(|cell| words(cell).has(Word::Total))
}

/// Each row's request, or what is wrong with the row.
fn read_rows(
    grid: &Grid,
    header: &Header<'_>,
    rows: &[Row<'_>],
    columns: &Columns,
    product: (&str, &ProductOutline),
    options: &LoanOptions,
) -> Result<(Vec<Result<ProductRequest>>, Vec<FileNote>)> {
    if options.date.is_none() && !columns.all(&[LoanRole::Born, LoanRole::Repaid]).is_empty() {
        columns.require(LoanRole::Date, 0)?;
    }
    if options.loan_rate.is_none() && !product.1.has_rates {
        columns.require(LoanRole::Rate, 0)?;
    }
    let reader = RowReader::new(rows, header, product, columns, options)?;
    let most_fields = most_fields(grid, header, rows);
    let read_row = |row: Row<'_>, numbers: &Numbers| {
        if grid.fields_in(row) > most_fields {
            let message =
                "the row has more cells than the header, as if a comma had split one; save it with semicolons";
            return Err(Place { row: row.number, column: None }.refuse("split-number", message));
        }
        reader.read(row, numbers)
    };
    let read = |numbers: &Numbers| Ok(rows.iter().map(|&row| read_row(row, numbers)).collect::<Vec<_>>());
    let (requests, comma) = Numbers::settle(grid, options.decimal, read, PartialEq::eq)?;
    let factor = shifted(1.0, reader.amount_scale);
    let scale = (reader.amount_scale > 0).then(|| {
        let message = format!("The amounts were multiplied by {factor}, as their heading or a title says.");
        FileNote::warning("amount-unit", message).with("factor", factor)
    });
    Ok((requests, scale.into_iter().chain(comma).collect()))
}

/// A row with more fields than this has a stray comma, which moves its later cells into the wrong columns.
fn most_fields(grid: &Grid, header: &Header<'_>, rows: &[Row<'_>]) -> usize {
    let of_loans = rows.iter().map(|&row| grid.fields_in(row));
    let Some(of_header) = header.rows.iter().map(|&row| grid.fields_in(row)).max() else { return usize::MAX };
    // Some programs end every row but the header with a comma.
    let all_end_in_comma = of_loans.min() > Some(of_header) && rows.iter().any(|row| row.width() == of_header);
    of_header + usize::from(all_end_in_comma)
}

fn cells(row: Row<'_>) -> Vec<LoanCell> {
    let as_given = |cell: Cell<'_>| match (cell.kind, cell.text.parse::<f64>()) {
        (Kind::Number, Ok(number)) if number.is_finite() => LoanCell::Number(number),
        (Kind::Percentage, Ok(share)) => LoanCell::Text(format!("{}%", shifted(share, 2))),
        _ => LoanCell::Text(cell.text.into()),
    };
    (0..row.width()).map(|column| row.cell(column).map_or(LoanCell::Text(String::new()), as_given)).collect()
}
