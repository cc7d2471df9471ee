//! The instance as JSON: version 1, and the tables and plain arrays that other programs write.

mod document;
mod grid;
mod read;
mod shallow;
mod tables;
mod value;
mod walk;
mod write;

pub use read::{open, read};
pub use write::write;

/// The version that is written, and the highest that is read.
const VERSION: u32 = 1;
