//! The instance as tables: a text file, cells pasted from a spreadsheet, a sheet or JSON's records.

mod cells;
mod column;
mod dialect;
mod doubts;
mod header;
mod items;
mod number;
mod read;
mod rows;
mod spaces;
mod survey;
mod text;
mod totals;
mod write;

pub use column::{Column, is_bookkeeping};
pub use doubts::check_columns;
pub use header::names_x_and_y;
pub use read::read;
pub use rows::{Dialect, Origin};
pub use text::{QuotedCell, TextCell, guarded};
pub use write::{marked, write};
