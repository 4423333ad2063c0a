//! Premiums for a list of groups, where a book has every combination of ages.

use super::fast::Fast;
use super::terms::Terms;
use super::{Pricer, check_size};
use crate::error::{Error, Result};
use crate::request::{CheckedRequest, CurveRequest};

/// The most that a cell differs from `price`, as a share of itself.
const ACCURACY: f64 = 1e-10;
/// Of the groups, so many are priced together.
const MOST_ROWS: usize = 100;

/// What is done with the cells that the fast path leaves.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Rest {
    Priced,
    #[cfg_attr(not(feature = "catalogue"), expect(dead_code, reason = "only a catalogue prices them itself"))]
    Left,
}

impl CurveRequest {
    /// Whether a book of its own term would take the fast path.
    #[cfg_attr(not(feature = "catalogue"), expect(dead_code, reason = "only a catalogue asks"))]
    pub(crate) fn has_fast_path(&self) -> bool {
        let is_fast = |request: CheckedRequest<'_>| Ok(Fast::new(&request, &Terms::new(&request, None)?).is_some());
        CheckedRequest::new(self).and_then(is_fast).unwrap_or(false)
    }

    /// By group, then by term; `None` for a cell that is refused or left. Each group has an age for every life, and its
    /// faults have the path `ages[index]`. `rounded` makes of each premium just what it makes of that of `price`.
    pub(crate) fn gross_premiums(
        &self,
        groups: &[Vec<f64>],
        years: Option<&[u32]>,
        rounded: &dyn Fn(f64) -> f64,
        rest: Rest,
    ) -> Result<Vec<Vec<Option<f64>>>> {
        let of_group = |index: usize, fault: Error| {
            if fault.field.starts_with("ages") { Error { field: format!("ages[{index}]"), ..fault } } else { fault }
        };
        let axes_of = |ages: &[f64]| ages.iter().map(|&age| vec![age]).collect::<Vec<_>>();
        let (request, last_life) = (CheckedRequest::new(self)?, self.lives.len() - 1);
        for (index, ages) in groups.iter().enumerate() {
            check_size(&axes_of(ages), years, self.lives.len()).map_err(|fault| of_group(index, fault))?;
        }
        let terms = Terms::new(&request, years)?;
        let mut pricer = Pricer::new(&request, &terms);
        // The plain path has the very digits of `price`, and so decides where they could tip the rounding.
        let is_sure = |gross: f64| rounded(gross * (1.0 - ACCURACY)) == rounded(gross * (1.0 + ACCURACY));

        // On the fast path, groups that differ only in the last age make one small book.
        let most = if pricer.fast.is_some() { MOST_ROWS } else { 1 };
        let runs = groups.chunk_by(|one, other| one[..last_life] == other[..last_life]);
        let mut rows = Vec::with_capacity(groups.len());
        for run in runs.flat_map(|run| run.chunks(most)) {
            let mut axes = axes_of(&run[0]);
            axes[last_life] = run.iter().map(|ages| ages[last_life]).collect();
            let books = groups.len() as f64 / run.len() as f64;
            let (mut book, _) = pricer.start(&axes, books);
            let mut missing = book.left_by_fast_path(&is_sure);
            if rest == Rest::Priced {
                pricer.finish(&axes, books, &missing, &mut book).map_err(|fault| of_group(rows.len(), fault))?;
                missing = book.refused.iter().map(|&cell| cell as usize).collect();
            }
            let mut cells: Vec<_> = book.gross().iter().copied().map(Some).collect();
            missing.into_iter().for_each(|cell| cells[cell] = None);
            rows.extend(cells.chunks(terms.columns.len()).map(<[_]>::to_vec));
        }
        Ok(rows)
    }
}
