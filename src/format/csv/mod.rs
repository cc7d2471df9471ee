//! The instance as one table: a CSV file, or cells pasted from a spreadsheet.

mod header;
mod number;
mod read;
mod rows;
mod text;
mod write;

pub use read::read;
pub use rows::Dialect;
pub use text::TextCell;
pub use write::{marked, write};
