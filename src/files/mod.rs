//! Users' files: mortality tables, deaths and exposures, couples' lifetimes, a bank's loans, and grids of rates.

mod couples;
mod grid;
mod limits;
mod loans;
mod notes;
mod preview;
mod rate_grid;
mod table;
mod words;

pub use couples::{CouplesColumn, CouplesFile, CouplesOptions, CouplesRole, preview_couples, read_couples};
pub use grid::DecimalMark;
pub use loans::{
    DateOrder, Loan, LoanCell, LoanColumn, LoanOptions, LoanRole, LoanTotals, LoansFile, preview_loans, quote_loans,
};
pub use notes::FileNote;
pub use preview::{ColumnPreview, FilePreview};
pub use rate_grid::{
    GridBand, GridBlock, GridColumn, GridDoubt, GridDoubtKind, GridOptions, RateGrids, read_rate_grids,
};
pub use table::{
    AgeKind, ExperienceFile, ExperienceSet, RateSex, RateUnit, TableColumn, TableFile, TableOptions, TableRole,
    TableSettings, preview_experience, preview_table, read_experience, read_table, read_table_with,
};

#[cfg(feature = "wasm")]
pub(crate) use limits::FILE_BYTES;
