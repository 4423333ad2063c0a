//! What a paper's module writes its results on.

use serde::Serialize;

use super::cell::{Entry, finite};
use super::{StudyCase, StudyPlace};
use crate::error::Result;
use crate::request::Request;
use crate::valuation::price;

/// One line or set of points.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct StudySeries {
    /// The plot that it belongs to.
    pub plot: &'static str,
    pub source: StudySource,
    pub at: StudyPlace,
    pub x: Vec<f64>,
    pub y: Vec<Option<f64>>,
}

/// Where a series' values come from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum StudySource {
    Published,
    Replayed,
    Sound,
    /// Seeded draws from the engine's model.
    Simulated,
    /// A mortality table or law, as given.
    Input,
}

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) entries: Vec<Entry>,
    pub(super) series: Vec<StudySeries>,
    pub(super) cases: Vec<StudyCase>,
}

impl Sheet {
    pub(super) fn cell(&mut self, table: &'static str, quantity: &'static str, at: StudyPlace) -> &mut Entry {
        self.entries.push(Entry::new(table, quantity, at));
        self.entries.last_mut().expect("one was just added")
    }

    /// Adds a point to the series of this plot, source and place, which it starts if there is none.
    pub(super) fn point(
        &mut self,
        (plot, source): (&'static str, StudySource),
        at: &StudyPlace,
        x: impl Into<f64>,
        y: impl Into<Option<f64>>,
    ) {
        let y = finite(y);
        let found = self.series.iter_mut().rev().find(|own| (own.plot, own.source, &own.at) == (plot, source, at));
        match found {
            Some(series) => {
                series.x.push(x.into());
                series.y.push(y);
            }
            None if y.is_none() => {}
            None => self.series.push(StudySeries { plot, source, at: at.clone(), x: vec![x.into()], y: vec![y] }),
        }
    }

    /// Adds a point each to a plot's published, replayed and sound series.
    pub(super) fn points(&mut self, plot: &'static str, at: &StudyPlace, x: impl Into<f64>, values: [Option<f64>; 3]) {
        let x = x.into();
        for (source, y) in [StudySource::Published, StudySource::Replayed, StudySource::Sound].into_iter().zip(values) {
            if y.is_some() {
                self.point((plot, source), at, x, y);
            }
        }
    }

    pub(super) fn case(&mut self, at: StudyPlace, request: Request) -> Result<()> {
        self.cases.push(StudyCase { at, net_premium: price(&request)?.net_premium, request });
        Ok(())
    }
}

/// Where `value` stands among a printed table's rows or columns.
pub(super) fn position<T: PartialEq>(headings: &[T], value: T) -> Option<usize> {
    headings.iter().position(|heading| *heading == value)
}
