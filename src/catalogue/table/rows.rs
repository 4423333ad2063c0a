//! A table's rows as they are read: each different cell once, and four bytes for each use of it.
//!
//! Nothing is refused here. A fault is kept for the table's check, which knows the keys and the path.

use std::collections::BTreeMap;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};

use crate::basis::digest::Digest;

/// More than there are keys.
const WIDEST: usize = 16;

pub(super) enum Cell {
    Number(f64),
    /// An open end is infinite.
    Band(f64, f64),
    Text(Box<str>),
    /// Anything that no table may hold.
    Other,
}

#[derive(Default)]
pub(in crate::catalogue) struct Rows {
    /// The first row's, and that of all that are kept.
    pub(super) width: usize,
    /// Row after row, as indices into `distinct`.
    cells: Vec<u32>,
    pub(super) distinct: Vec<Cell>,
    pub(super) texts: BTreeMap<Box<str>, u32>,
    /// The first row that is no list of that width, with its length if it is a list.
    pub(super) misshapen: Option<(usize, Option<usize>)>,
    /// `None` if they are no list.
    pub(super) count: Option<usize>,
}

impl Rows {
    /// Rows past `room` are counted and not kept.
    pub(in crate::catalogue) fn reader<'de>(room: usize) -> impl DeserializeSeed<'de, Value = Self> {
        Lenient(TableReader { room })
    }

    pub(in crate::catalogue) fn count_in_file(&self) -> usize {
        self.count.unwrap_or(0)
    }

    pub(super) fn index(&self, row: usize, column: usize) -> u32 {
        self.cells[row * self.width + column]
    }

    pub(super) fn cell(&self, row: usize, column: usize) -> &Cell {
        &self.distinct[self.index(row, column) as usize]
    }

    pub(in crate::catalogue) fn digest(&self, digest: &mut Digest) {
        digest.numbers(&[self.width as f64, self.distinct.len() as f64, self.cells.len() as f64]);
        for cell in &self.distinct {
            match cell {
                Cell::Number(number) => digest.kind(0, &[*number]),
                Cell::Band(min, max) => digest.kind(1, &[*min, *max]),
                Cell::Text(text) => {
                    digest.tag(2);
                    digest.bytes(text.as_bytes());
                }
                Cell::Other => digest.tag(3),
            }
        }
        for chunk in self.cells.chunks(4096) {
            digest.bytes(&chunk.iter().flat_map(|index| index.to_le_bytes()).collect::<Vec<u8>>());
        }
    }
}

/// What to make of a JSON value, whatever its type.
trait Reading<'de>: Sized {
    type Value;

    fn other(self) -> Self::Value;

    fn null(self) -> Self::Value {
        self.other()
    }

    fn number(self, _: f64) -> Self::Value {
        self.other()
    }

    fn text(self, _: &str) -> Self::Value {
        self.other()
    }

    fn list<A: SeqAccess<'de>>(self, mut items: A) -> Result<Self::Value, A::Error> {
        count_rest(&mut items).map(|_| self.other())
    }
}

fn count_rest<'de, A: SeqAccess<'de>>(items: &mut A) -> Result<usize, A::Error> {
    let mut count = 0;
    while items.next_element::<IgnoredAny>()?.is_some() {
        count += 1;
    }
    Ok(count)
}

struct Lenient<R>(R);

impl<'de, R: Reading<'de>> DeserializeSeed<'de> for Lenient<R> {
    type Value = R::Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<R::Value, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de, R: Reading<'de>> Visitor<'de> for Lenient<R> {
    type Value = R::Value;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_f64<E>(self, number: f64) -> Result<R::Value, E> {
        // Adding 0 turns −0 into 0.
        Ok(self.0.number(number + 0.0))
    }

    fn visit_i64<E>(self, number: i64) -> Result<R::Value, E> {
        Ok(self.0.number(number as f64))
    }

    fn visit_u64<E>(self, number: u64) -> Result<R::Value, E> {
        Ok(self.0.number(number as f64))
    }

    fn visit_unit<E>(self) -> Result<R::Value, E> {
        Ok(self.0.null())
    }

    fn visit_bool<E>(self, _: bool) -> Result<R::Value, E> {
        Ok(self.0.other())
    }

    fn visit_str<E>(self, text: &str) -> Result<R::Value, E> {
        Ok(self.0.text(text))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<R::Value, A::Error> {
        self.0.list(items)
    }

    fn visit_map<A: MapAccess<'de>>(self, entries: A) -> Result<R::Value, A::Error> {
        IgnoredAny.visit_map(entries).map(|_| self.0.other())
    }
}

struct TableReader {
    room: usize,
}

impl<'de> Reading<'de> for TableReader {
    type Value = Rows;

    fn other(self) -> Rows {
        Rows::default()
    }

    fn list<A: SeqAccess<'de>>(self, mut items: A) -> Result<Rows, A::Error> {
        let mut store = Store::default();
        let mut count = 0;
        while count < self.room && store.rows.misshapen.is_none() {
            let Some(length) = items.next_element_seed(Lenient(RowReader(&mut store)))? else {
                store.rows.cells.shrink_to_fit();
                store.rows.distinct.shrink_to_fit();
                return Ok(Rows { count: Some(count), ..store.rows });
            };
            if count == 0 {
                store.rows.width = length.unwrap_or(0);
            }
            if length != Some(store.rows.width) {
                store.rows.misshapen = Some((count, length));
            }
            count += 1;
        }
        Ok(Rows { count: Some(count + count_rest(&mut items)?), ..store.rows })
    }
}

/// The rows so far, and where each number and band stands among their cells.
#[derive(Default)]
struct Store {
    rows: Rows,
    numbers: BTreeMap<u64, u32>,
    bands: BTreeMap<[u64; 2], u32>,
    other: Option<u32>,
}

fn add(distinct: &mut Vec<Cell>, cell: Cell) -> u32 {
    distinct.push(cell);
    distinct.len() as u32 - 1
}

/// Gives the row's length.
struct RowReader<'a>(&'a mut Store);

impl<'de> Reading<'de> for RowReader<'_> {
    type Value = Option<usize>;

    fn other(self) -> Option<usize> {
        None
    }

    fn list<A: SeqAccess<'de>>(self, mut items: A) -> Result<Option<usize>, A::Error> {
        for length in 0..WIDEST {
            let Some(cell) = items.next_element_seed(Lenient(CellReader(self.0)))? else { return Ok(Some(length)) };
            self.0.rows.cells.push(cell);
        }
        Ok(Some(WIDEST + count_rest(&mut items)?))
    }
}

/// Gives the cell's index.
struct CellReader<'a>(&'a mut Store);

impl<'de> Reading<'de> for CellReader<'_> {
    type Value = u32;

    fn other(self) -> u32 {
        *self.0.other.get_or_insert_with(|| add(&mut self.0.rows.distinct, Cell::Other))
    }

    fn number(self, number: f64) -> u32 {
        *self.0.numbers.entry(number.to_bits()).or_insert_with(|| add(&mut self.0.rows.distinct, Cell::Number(number)))
    }

    fn text(self, text: &str) -> u32 {
        let Rows { texts, distinct, .. } = &mut self.0.rows;
        let known = texts.get(text).copied();
        known.unwrap_or_else(|| *texts.entry(text.into()).or_insert(add(distinct, Cell::Text(text.into()))))
    }

    fn list<A: SeqAccess<'de>>(self, mut items: A) -> Result<u32, A::Error> {
        let mut ends = [0.0; 2];
        for (end, open) in ends.iter_mut().zip([f64::NEG_INFINITY, f64::INFINITY]) {
            match items.next_element_seed(Lenient(EndReader { open }))? {
                Some(Some(number)) => *end = number,
                Some(None) => return count_rest(&mut items).map(|_| self.other()),
                None => return Ok(self.other()),
            }
        }
        if count_rest(&mut items)? > 0 {
            return Ok(self.other());
        }
        let band = self.0.bands.entry(ends.map(f64::to_bits));
        Ok(*band.or_insert_with(|| add(&mut self.0.rows.distinct, Cell::Band(ends[0], ends[1]))))
    }
}

/// One end of a band, for which null stands for `open`.
struct EndReader {
    open: f64,
}

impl Reading<'_> for EndReader {
    type Value = Option<f64>;

    fn other(self) -> Option<f64> {
        None
    }

    fn null(self) -> Option<f64> {
        Some(self.open)
    }

    fn number(self, number: f64) -> Option<f64> {
        Some(number)
    }
}
