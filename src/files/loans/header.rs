//! Where a bank's file has its headings, and what they say.

use super::columns::{LoanColumn, LoanRole};
use crate::dependence::MAX_LIVES;
use crate::files::grid::{Grid, Row};

const SEARCHED_ROWS: usize = 100;
/// A loan needs an age, an amount and a length.
pub(super) const FEWEST_ROLES: usize = 3;

/// In lower case. "tglLahir2" is three.
struct HeadingWords(Vec<String>);

impl HeadingWords {
    fn of(heading: &str) -> Self {
        let mut spaced = String::new();
        for (before, character) in " ".chars().chain(heading.chars()).zip(heading.chars()) {
            let starts_word =
                before.is_lowercase() && character.is_uppercase() || before.is_numeric() != character.is_numeric();
            spaced.extend(starts_word.then_some(' ').into_iter().chain(character.to_lowercase()));
        }
        Self(spaced.split(|it: char| !it.is_alphanumeric()).filter(|word| !word.is_empty()).map(Into::into).collect())
    }

    fn has(&self, any: &str) -> bool {
        self.0.iter().any(|word| is_among(word, any))
    }

    fn role(&self) -> Option<LoanRole> {
        const LABELS: &str = "no nomor number id kode code nama name tempat place premi premium";
        const NOT_AT_THE_START: &str =
            "angsuran cicilan instalment sisa baki outstanding remaining laporan cetak posisi";
        const NO_BORROWER: &str = "waris penjamin beneficiary guarantor";
        const AMOUNTS: &str =
            "plafon plafond pinjaman kredit pokok nominal pembiayaan pertanggungan up amount principal loan cover";
        let has = |any| self.has(any);
        Some(match () {
            () if has(LABELS) || has(NOT_AT_THE_START) || has(NO_BORROWER) => return None,
            () if has("lahir born birth dob birthdate") => LoanRole::Born,
            () if has("lunas pelunasan dilunasi repaid repayment prepaid prepayment payoff settled") => {
                LoanRole::Repaid
            }
            () if has("akhir berakhir end tempo maturity due") => return None,
            () if has("usia umur age") => return (!has("pensiun retirement")).then_some(LoanRole::Age),
            () if has("kelamin jk sex gender") || self.0.windows(2).any(|pair| pair == ["l", "p"]) => LoanRole::Sex,
            () if has("kelas class") => LoanRole::Class,
            () if has("tanggal tgl date mulai start") => LoanRole::Date,
            // A month's rate would pass for a year's.
            () if has("bunga rate interest margin") => {
                return (!has("bulan bln month monthly")).then_some(LoanRole::Rate);
            }
            () if has("bulan bln months") => LoanRole::Months,
            () if has("tahun thn years") => LoanRole::Years,
            () if has("tenor jangka term tenure") => LoanRole::Months,
            () if has("jenis type produk product status tujuan purpose") => return None,
            () if has(AMOUNTS) => LoanRole::Amount,
            () => return has("akad realisasi pencairan").then_some(LoanRole::Date),
        })
    }

    fn names_second_borrower(&self) -> bool {
        self.has("2 ii kedua second pasangan istri spouse partner co")
    }

    /// "Bulan" may be the loan's length or the month of the report, so a fuller heading is believed first.
    fn is_vague(&self) -> bool {
        self.0.iter().all(|word| is_among(word, "bulan bln months tahun thn years tanggal tgl date"))
    }

    /// The power of ten in "Plafon (Rp juta)" or "(Rp'000)". "Up to 500 juta" is a figure, and states none.
    fn scale(&self) -> Option<i32> {
        let power = |word: &String| match word.as_str() {
            "ribu" | "ribuan" | "rb" | "thousand" | "thousands" | "000" => Some(3),
            "juta" | "jutaan" | "jt" | "million" | "millions" => Some(6),
            "miliar" | "milyar" | "miliaran" | "billion" | "billions" => Some(9),
            _ => None,
        };
        let at = self.0.iter().position(|word| power(word).is_some())?;
        let follows_figure = self.0[..at].last().is_some_and(|word| word.starts_with(char::is_numeric));
        (!follows_figure).then(|| self.0[at..].iter().take(3).map_while(power).sum())
    }
}

fn is_among(word: &str, words: &str) -> bool {
    words.split(' ').any(|known| known == word)
}

/// How many of its cells start as a number, a date or an amount does.
pub(super) fn figures(row: Row<'_>) -> usize {
    row.cells().filter(|cell| cell.without_currency().text.starts_with(|it: char| it.is_ascii_digit())).count()
}

fn roles(row: Row<'_>) -> usize {
    row.cells().filter(|cell| HeadingWords::of(cell.text).role().is_some()).count()
}

/// Reports number their columns under the headings: 1, 2, 3 or (1), (2), (3).
fn numbers_the_columns(row: Row<'_>) -> bool {
    let is_next = |(number, text): (usize, &str)| text.trim_matches(['(', ')', '[', ']', '-']).parse() == Ok(number);
    row.cells().len() >= FEWEST_ROLES && (1..).zip(row.cells().map(|cell| cell.text)).all(is_next)
}

#[derive(Default)]
pub(super) struct Header<'a> {
    /// The one or two rows of headings, and any that numbers the columns. Empty if the file has none.
    pub rows: Vec<Row<'a>>,
    /// One for each column.
    pub texts: Vec<String>,
    /// The index of the first row that may be a loan.
    pub first_loan: usize,
    /// What a title such as "dalam jutaan rupiah" says of the amounts.
    scale: Option<i32>,
}

impl<'a> Header<'a> {
    pub fn of(grid: &'a Grid) -> Self {
        let Some(main) = Self::main_row(grid) else {
            return Self { texts: vec![String::new(); grid.width()], ..Self::default() };
        };
        let row_at = |index: usize| grid.rows(index..index + 1).next();
        let goes_on_below = row_at(main + 1).is_some_and(|row| {
            let is_unit = |text: &str| text.starts_with('(') || text == "%" || HeadingWords::of(text).scale().is_some();
            let has_words = roles(row) > 0 && row.cells().len() > 1 || row.cells().any(|cell| is_unit(cell.text));
            figures(row) == 0 && has_words && !numbers_the_columns(row)
        });
        // A heading that is merged down over both rows leaves a gap in the lower.
        let starts_above = !goes_on_below
            && main.checked_sub(1).and_then(row_at).is_some_and(|row| {
                let fills_a_gap = row.cells().any(|cell| grid.row(main).cell(cell.column).is_none());
                figures(row) == 0 && row.cells().len() >= FEWEST_ROLES && fills_a_gap
            });
        let (top, bottom) = (main - usize::from(starts_above), main + usize::from(goes_on_below));
        let text = |column: usize| match (grid.row(top), grid.row(bottom).cell(column)) {
            (upper, Some(own)) if top < bottom => {
                upper.over(column).map_or(own.text.into(), |group| format!("{} {}", group.text, own.text))
            }
            (upper, _) => upper.cell(column).map(|cell| cell.text.into()).unwrap_or_default(),
        };
        let first_loan = bottom + 1 + usize::from(row_at(bottom + 1).is_some_and(numbers_the_columns));
        let titles = grid.rows(0..top).flat_map(Row::cells).map(|cell| HeadingWords::of(cell.text));
        Self {
            rows: grid.rows(top..first_loan).collect(),
            texts: (0..grid.width()).map(text).collect(),
            first_loan,
            scale: titles.filter(|title| title.has("dalam dlm in")).find_map(|title| title.scale()),
        }
    }

    /// Of those above the figures, the row that names most roles; failing that, the nearest with several cells.
    fn main_row(grid: &Grid) -> Option<usize> {
        let top = || grid.rows(0..SEARCHED_ROWS).enumerate().filter(|(_, row)| row.cells().len() > 1);
        let above = top().take_while(|&(_, row)| row.cells().len() < FEWEST_ROLES || figures(row) < 2);
        let best = above.max_by_key(|&(_, row)| roles(row));
        // A title may hold figures too, such as the two dates of a period.
        let names_enough = |&(_, row): &(usize, Row<'_>)| figures(row) < 2 && roles(row) >= FEWEST_ROLES;
        best.filter(names_enough).or_else(|| top().find(names_enough)).or(best).map(|(index, _)| index)
    }

    /// The power of ten that the amounts in `column` are counted in.
    pub fn scale(&self, column: usize) -> i32 {
        HeadingWords::of(&self.texts[column]).scale().or(self.scale).unwrap_or(0)
    }

    /// What the headings suggest. A borrower's that comes again is the next borrower's. A loan's that comes again is
    /// listed twice, so that someone has to choose.
    pub fn mapping(&self) -> Vec<LoanColumn> {
        let mut mapping: Vec<(LoanColumn, bool)> = Vec::new();
        for (column, words) in self.texts.iter().map(|text| HeadingWords::of(text)).enumerate() {
            let Some(role) = words.role() else { continue };
            let is_free = |life: &usize| !mapping.iter().any(|(it, _)| it.role == role && it.life == *life);
            let life = match role.is_personal() {
                true => (usize::from(words.names_second_borrower())..MAX_LIVES).find(is_free),
                false => Some(0),
            };
            mapping.extend(life.map(|life| (LoanColumn { column, role, life }, words.is_vague())));
        }
        let is_outdone = |&(it, is_vague): &(LoanColumn, bool)| {
            mapping.iter().any(|&(other, other_is_vague)| {
                let says_the_same = other.life == it.life && [it.role, it.role.rival()].contains(&other.role);
                // A date of birth is aged by the insurer's own rule.
                says_the_same
                    && (is_vague && !other_is_vague || (it.role, other.role) == (LoanRole::Age, LoanRole::Born))
            })
        };
        mapping.iter().filter(|it| !is_outdone(it)).map(|&(it, _)| it).collect()
    }
}
