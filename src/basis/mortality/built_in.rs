//! The tables in `tables/`, read while compiling.

use serde::{Deserialize, Serialize};

use super::source::{MortalityKind, RateTable, Source};
use super::{Mortality, Sex};
use crate::basis::digest::Digest;
use crate::error::Result;

/// One of the tables that are compiled in.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Table {
    pub id: TableId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub enum TableId {
    #[serde(rename = "tmi4-2019")]
    Tmi4,
    #[serde(rename = "tmi3-2011")]
    Tmi3,
    #[serde(rename = "tmpi-2023")]
    Tmpi,
}

impl From<TableId> for Mortality {
    fn from(id: TableId) -> Self {
        Self::Table(Table { id })
    }
}

impl MortalityKind for Table {
    fn check(&self) -> Result<()> {
        Ok(())
    }

    fn source(&self, sex: Sex) -> Result<Source<'_>> {
        Ok(Source::Table(RateTable { first_age: 0, rates: self.id.rates(sex), select: None, improvement: None }))
    }

    fn digest(&self, digest: &mut Digest) {
        let Self { id } = *self;
        digest.kind(0, &[f64::from(id as u8)]);
    }
}

const AGES: usize = 112;

struct Published {
    name: &'static str,
    publisher: &'static str,
    rates: [[f64; AGES]; 2],
}

static TMI4: Published = Published {
    name: "TMI IV (2019)",
    publisher: "Asosiasi Asuransi Jiwa Indonesia",
    rates: parse(include_bytes!("../../../tables/tmi4-2019.tsv")),
};
static TMI3: Published = Published {
    name: "TMI III (2011)",
    publisher: "Asosiasi Asuransi Jiwa Indonesia",
    rates: parse(include_bytes!("../../../tables/tmi3-2011.tsv")),
};
static TMPI: Published = Published {
    name: "TMPI (2023)",
    publisher: "BPJS Kesehatan",
    rates: parse(include_bytes!("../../../tables/tmpi-2023.tsv")),
};

impl TableId {
    fn published(self) -> &'static Published {
        match self {
            Self::Tmi4 => &TMI4,
            Self::Tmi3 => &TMI3,
            Self::Tmpi => &TMPI,
        }
    }

    /// q from age 0.
    pub(crate) fn rates(self, sex: Sex) -> &'static [f64] {
        &self.published().rates[usize::from(sex == Sex::Female)]
    }
}

/// A table that is compiled in.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct TableRates {
    pub id: TableId,
    pub name: String,
    pub publisher: String,
    pub first_age: u32,
    pub male: Vec<f64>,
    pub female: Vec<f64>,
}

/// A built-in table's death rates and publisher.
pub fn table_rates(id: TableId) -> TableRates {
    let Published { name, publisher, rates: [male, female] } = id.published();
    TableRates {
        id,
        name: (*name).into(),
        publisher: (*publisher).into(),
        first_age: 0,
        male: male.into(),
        female: female.into(),
    }
}

const fn parse(text: &[u8]) -> [[f64; AGES]; 2] {
    let (mut rates, mut at, mut age) = ([[0.0; AGES]; 2], 0, 0);
    while at < text.len() {
        if text[at] == b'#' {
            while text[at] != b'\n' {
                at += 1;
            }
        } else if text[at].is_ascii_digit() {
            assert!(number(text, &mut at) == age as f64, "ages must run from 0 without a gap");
            rates[0][age] = number(text, &mut at);
            rates[1][age] = number(text, &mut at);
            assert!(rates[0][age] <= 1.0 && rates[1][age] <= 1.0, "a rate must be at most 1");
            age += 1;
        } else {
            at += 1;
        }
    }
    assert!(age == AGES, "a table must have every age");
    rates
}

/// Reads a decimal and the separator after it. One division of two exact integers rounds as `str::parse` does.
const fn number(text: &[u8], at: &mut usize) -> f64 {
    let (mut digits, mut divisor, mut past_point) = (0.0, 1.0, false);
    while !text[*at].is_ascii_whitespace() {
        if text[*at] == b'.' {
            past_point = true;
        } else {
            assert!(text[*at].is_ascii_digit(), "a figure must be a plain decimal");
            digits = digits * 10.0 + (text[*at] - b'0') as f64;
            divisor *= if past_point { 10.0 } else { 1.0 };
        }
        *at += 1;
    }
    *at += 1;
    digits / divisor
}
