//! A workbook's sheet, as its reader hands it to the reader of tables.

use serde::{Deserialize, Serialize};

/// A cell whose formula was saved without its value.
pub const UNCOMPUTED: &str = "=?";

#[derive(Deserialize, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
pub struct Sheet {
    pub name: String,
    pub is_hidden: bool,
    /// As CSV from the first row and column. Numbers are as stored, and only text is in quotes.
    pub cells: String,
    /// For when the sheet is read.
    pub warnings: Vec<String>,
}

/// Such as B7. Both count from 0.
pub fn cell_name(row: usize, column: usize) -> String {
    let mut name = (row + 1).to_string();
    for rest in std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1)) {
        name.insert(0, char::from(b'A' + (rest % 26) as u8));
    }
    name
}

/// What a spreadsheet shows for a formula that failed, such as #REF! and Err:502.
pub fn is_error(cell: &str) -> bool {
    let is_code = |code: &str| code.starts_with(char::is_uppercase) && code.ends_with(['!', '?']);
    cell.strip_prefix('#').is_some_and(is_code) || cell.starts_with("Err:5")
}
