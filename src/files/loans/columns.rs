//! What each column of a bank's file holds.

use serde::{Deserialize, Serialize};

use crate::catalogue::ProductOutline;
use crate::dependence::MAX_LIVES;
use crate::error::{Error, Result, within};
use crate::files::grid::{Grid, Row, same_columns};

const HEADER_SEARCH_ROWS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct LoanColumn {
    /// Counted from 0.
    pub column: usize,
    pub role: LoanRole,
    /// Which borrower's, counted from 0, for `born`, `age`, `sex` and `class`.
    #[serde(default)]
    pub life: usize,
}

impl LoanColumn {
    /// Of the loan, or of its first borrower.
    pub fn new(column: usize, role: LoanRole) -> Self {
        Self { column, role, life: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum LoanRole {
    Born,
    Age,
    Sex,
    Class,
    Amount,
    /// The loan's length, by one of these two.
    Months,
    Years,
    /// Its yearly rate of interest.
    Rate,
    /// The day on which it starts.
    Date,
    /// The day on which it was repaid early, if it was.
    Repaid,
}

impl LoanRole {
    fn is_personal(self) -> bool {
        matches!(self, Self::Born | Self::Age | Self::Sex | Self::Class)
    }

    /// The role that says the same in another way.
    fn rival(self) -> Self {
        match self {
            Self::Born => Self::Age,
            Self::Age => Self::Born,
            Self::Months => Self::Years,
            Self::Years => Self::Months,
            other => other,
        }
    }
}

/// The role that a heading names, and whether it speaks of a second borrower.
fn meaning(heading: &str) -> Option<(LoanRole, bool)> {
    // "tglLahir2" is three words.
    let mut spaced = String::new();
    for (before, character) in " ".chars().chain(heading.chars()).zip(heading.chars()) {
        let starts_word =
            before.is_lowercase() && character.is_uppercase() || before.is_numeric() != character.is_numeric();
        spaced.extend(starts_word.then_some(' ').into_iter().chain(character.to_lowercase()));
    }
    let words: Vec<&str> = spaced.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    let has = |any: &str| any.split(' ').any(|word| words.contains(&word));
    let is_date = has("tanggal tgl date");
    let role = match () {
        () if has("no nomor number id kode code nama name tempat place premi premium angsuran cicilan instalment") => {
            None
        }
        () if has("lahir born birth dob birthdate") => Some(LoanRole::Born),
        () if has("lunas pelunasan dilunasi repaid repayment prepaid prepayment payoff settled") => {
            Some(LoanRole::Repaid)
        }
        () if has("akhir berakhir end tempo maturity due") => None,
        () if has("usia umur age") => Some(LoanRole::Age),
        () if has("kelamin jk sex gender") || words.starts_with(&["l", "p"]) => Some(LoanRole::Sex),
        () if has("kelas class") => Some(LoanRole::Class),
        () if is_date || has("mulai start") => Some(LoanRole::Date),
        () if has("bunga rate interest margin") => Some(LoanRole::Rate),
        () if has("bulan bln months") => Some(LoanRole::Months),
        () if has("tahun thn years") => Some(LoanRole::Years),
        () if has("tenor jangka term tenure") => Some(LoanRole::Months),
        () if has("jenis type produk product") => None,
        () if has(
            "plafon plafond pinjaman kredit pokok nominal pembiayaan pertanggungan up amount principal loan cover",
        ) =>
        {
            Some(LoanRole::Amount)
        }
        () => has("akad realisasi pencairan").then_some(LoanRole::Date),
    };
    Some((role?, has("2 ii kedua second pasangan istri spouse partner co")))
}

/// The row of headings, if there is one.
pub(super) struct Header<'a> {
    pub row: Option<Row<'a>>,
    /// The index of the first row that may be a loan.
    pub first_loan: usize,
}

impl<'a> Header<'a> {
    pub fn of(grid: &'a Grid) -> Self {
        let top = || grid.rows(0..HEADER_SEARCH_ROWS);
        let starts_with_digit = |text: &str| text.starts_with(|it: char| it.is_ascii_digit());
        let figures = |row: Row<'_>| row.cells().filter(|cell| starts_with_digit(cell.without_currency().text)).count();
        let first_figures = top().position(|row| row.cells().len() >= 3 && figures(row) >= 2).unwrap_or(top().count());
        let roles = |row: Row<'_>| row.cells().filter(|cell| meaning(cell.text).is_some()).count();
        // Of those above the figures, the row that names most roles; failing that, the nearest with several cells.
        let above = top().take(first_figures).enumerate().filter(|(_, row)| row.cells().len() > 1);
        match above.max_by_key(|&(_, row)| roles(row)) {
            Some((index, row)) => Self { row: Some(row), first_loan: index + 1 },
            None => Self { row: None, first_loan: 0 },
        }
    }

    pub fn text(&self, column: usize) -> String {
        self.row.and_then(|row| row.cell(column)).map(|cell| cell.text.into()).unwrap_or_default()
    }

    /// What the headings suggest. One that comes again is the next borrower's.
    pub fn mapping(&self) -> Vec<LoanColumn> {
        let mut mapping: Vec<LoanColumn> = Vec::new();
        for cell in self.row.iter().flat_map(|row| row.cells()) {
            let Some((role, is_second)) = meaning(cell.text) else { continue };
            let lives = if role.is_personal() { usize::from(is_second)..MAX_LIVES } else { 0..1 };
            let mut free = lives.filter(|&life| !mapping.iter().any(|it| it.role == role && it.life == life));
            let life = free.next();
            mapping.extend(life.map(|life| LoanColumn { column: cell.column, role, life }));
        }
        // A date of birth is aged by the insurer's own rule, and months are finer than years.
        let is_outdone = |it: &LoanColumn| {
            matches!(it.role, LoanRole::Age | LoanRole::Years)
                && mapping.iter().any(|other| other.role == it.role.rival() && other.life == it.life)
        };
        mapping.iter().copied().filter(|it| !is_outdone(it)).collect()
    }
}

/// A mapping that holds all that a product needs, and nothing twice.
pub(super) struct Columns(Vec<LoanColumn>);

impl Columns {
    pub fn new(mapping: Vec<LoanColumn>, product: &ProductOutline) -> Result<Self> {
        for (index, it) in mapping.iter().enumerate() {
            let last_life = if it.role.is_personal() { MAX_LIVES - 1 } else { 0 };
            within(&format!("options.columns[{index}].life"), it.life as f64, 0.0, last_life as f64)?;
            let says_the_same =
                |other: &&LoanColumn| other.life == it.life && [it.role, it.role.rival()].contains(&other.role);
            if let Some(earlier) = mapping[..index].iter().find(says_the_same) {
                return Err(same_columns(earlier.column, it.column));
            }
        }
        let columns = Self(mapping);
        columns.require(LoanRole::Amount, 0)?;
        columns.require(LoanRole::Months, 0)?;
        for life in 0..columns.lives().max(product.fewest_lives) {
            columns.require(LoanRole::Born, life)?;
            if product.lives.get(life).is_some_and(|terms| terms.needs_sex) {
                columns.require(LoanRole::Sex, life)?;
            }
        }
        Ok(columns)
    }

    pub fn get(&self, role: LoanRole, life: usize) -> Option<usize> {
        self.0.iter().find(|it| it.role == role && it.life == life).map(|it| it.column)
    }

    /// Every borrower's, for any of the `roles`.
    pub fn all(&self, roles: &[LoanRole]) -> Vec<usize> {
        self.0.iter().filter(|it| roles.contains(&it.role)).map(|it| it.column).collect()
    }

    pub fn lives(&self) -> usize {
        self.0.iter().map(|it| it.life + 1).max().unwrap_or(1)
    }

    /// Its rival will do as well.
    pub fn require(&self, role: LoanRole, life: usize) -> Result<()> {
        if self.get(role, life).or(self.get(role.rival(), life)).is_some() {
            return Ok(());
        }
        let name = |role: LoanRole| format!("{role:?}").to_lowercase();
        let either =
            if role.rival() == role { name(role) } else { format!("{} or {}", name(role), name(role.rival())) };
        let whose = if role.is_personal() { format!(" of borrower {}", life + 1) } else { String::new() };
        let message = format!("it must have a column for `{either}`{whose}; name it in options.columns");
        Err(Error::new("missing-loan-column", "file", message)
            .with("role", f64::from(role as u8))
            .with("life", life as f64))
    }
}
