//! Rates and cash values as insurers keep them: ages down, terms across, and a block or a sheet for each sex or class.

mod doubts;
mod labels;
mod layout;

use serde::{Deserialize, Serialize};

pub use self::doubts::{GridDoubt, GridDoubtKind};

use self::layout::Layout;
use super::grid::{Cell, DecimalMark, Document, Grid, Holding, Numbers};
use super::limits::{SHEETS, TABLE_CELLS};
use super::notes::FileNote;
use crate::basis::mortality::Sex;
use crate::error::{Error, Result, within};

#[derive(Clone, Copy, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct GridOptions {
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub decimal: Option<DecimalMark>,
    /// The cover that each figure is for. By default what the block's titles say, or else 1,000.
    #[cfg_attr(feature = "wasm", tsify(optional))]
    pub per: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct RateGrids {
    pub blocks: Vec<GridBlock>,
    pub notes: Vec<FileNote>,
}

/// Both ends are included, and `max` is null for an open one.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GridBand {
    pub min: u32,
    #[cfg_attr(feature = "wasm", tsify(type = "number | null"))]
    pub max: Option<u32>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct GridColumn {
    /// Counted from 0.
    pub column: usize,
    /// What its heading gives. Absent for a block of one column that has no such heading.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub band: Option<GridBand>,
    /// Whether the heading is an age, as in "to age 60".
    pub is_age: bool,
    /// Whether the heading speaks of months.
    pub is_months: bool,
    /// For each of the block's ages, for 1,000 of cover. Null for a dash or an empty cell.
    #[cfg_attr(feature = "wasm", tsify(type = "(number | null)[]"))]
    pub values: Vec<Option<f64>>,
}

/// Columns that share their ages, their sex and their titles.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct GridBlock {
    /// Empty where the format has no sheets.
    pub sheet: String,
    /// The words above it, from the top down.
    pub titles: Vec<String>,
    /// Where its headings, its titles or its sheet's name say so.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub sex: Option<Sex>,
    /// The cover that its titles say each figure is for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub per: Option<f64>,
    pub ages: Vec<GridBand>,
    /// Each age's row in the file, from 1.
    pub rows: Vec<u32>,
    pub columns: Vec<GridColumn>,
    pub doubts: Vec<GridDoubt>,
}

/// Every block of every sheet, for a user to confirm.
pub fn read_rate_grids(bytes: &[u8], options: &GridOptions) -> Result<RateGrids> {
    options.per.map(|per| within("options.per", per, 1.0, 1e12)).transpose()?;
    let (mut blocks, mut notes, mut cells) = (Vec::new(), Vec::new(), 0);
    let (mut skipped, mut sheet_index) = (Vec::new(), 0);
    let of_file = Document::open_for(bytes, Holding::Rates)?.each_sheet(|sheet, grid| {
        cells += grid.cell_count();
        TABLE_CELLS.check(cells)?;
        let before = blocks.len();
        read_sheet(sheet, grid, options, &mut blocks, &mut notes).map_err(|fault| match sheet {
            "" => fault,
            _ => Error { message: format!("sheet \"{sheet}\", {}", fault.message), ..fault }
                .with("sheet", f64::from(sheet_index)),
        })?;
        sheet_index += 1;
        if blocks.len() == before && grid.len() > 0 {
            skipped.push(sheet.to_owned());
        }
        SHEETS.check(blocks.len())
    })?;
    if blocks.is_empty() {
        let message = "no grid was found: it must have ages down a column, with headings over the figures beside them";
        return Err(Error::new("no-grid", "file", message));
    }
    notes.extend(of_file);
    notes.extend(FileNote::listing("ignored-sheets", "No grid was found in these sheets", &skipped));
    notes.dedup();
    Ok(RateGrids { blocks, notes })
}

fn read_sheet(
    sheet: &str,
    grid: &Grid,
    options: &GridOptions,
    blocks: &mut Vec<GridBlock>,
    notes: &mut Vec<FileNote>,
) -> Result<()> {
    let layout = Layout::of(sheet, grid)?;
    let read = |numbers: &Numbers| layout.blocks.iter().map(|block| block.read(grid, numbers, options.per)).collect();
    let (found, note): (Vec<GridBlock>, _) = Numbers::settle(grid, options.decimal, read, PartialEq::eq)?;
    blocks.extend(found);
    notes.extend(note.into_iter().chain(FileNote::ignored_columns(&layout.ignored_columns)));
    Ok(())
}

fn is_not_sold(cell: Cell<'_>) -> bool {
    let text = cell.text.to_lowercase();
    cell.is_blank()
        || text.bytes().all(|byte| byte == b'-')
        || ["x", "n.a.", "tidak dijual", "not sold"].contains(&&*text)
}

impl layout::Block {
    fn read(&self, grid: &Grid, numbers: &Numbers, per: Option<f64>) -> Result<GridBlock> {
        let mut block = self.found.clone();
        let per = per.or(block.per).unwrap_or(1000.0);
        for column in &mut block.columns {
            for &row in &self.row_indices {
                let cell = grid.row(row).cell(column.column).filter(|&cell| !is_not_sold(cell));
                let number = numbers.optional(cell.map(Cell::without_currency))?;
                // A figure with its own % or ‰ is a share of the cover.
                let rate = number.map(|number| number.value * 1000.0 / if number.has_unit { 1.0 } else { per });
                column.values.push(rate.map(without_noise));
            }
        }
        block.doubts = doubts::about(&block);
        Ok(block)
    }
}

/// To 14 digits, so that 0.673% is the very number that 6.73 is.
fn without_noise(figure: f64) -> f64 {
    format!("{figure:.13e}").parse().unwrap_or(figure)
}
