//! The instance as JSON, version 1.

mod read;
mod value;
mod walk;
mod write;

pub use read::read;
pub use write::write;

/// The version that is written, and the highest that is read.
const VERSION: u32 = 1;
