//! Why a workbook cannot be read.

/// The error is a sentence about the workbook.
pub type Outcome<T> = Result<T, String>;

pub fn damaged(cause: impl std::fmt::Display) -> String {
    format!("it is damaged or cut off ({cause})")
}
