//! The paper's algorithm: the shifted lattice, blocks and their repair, the exact expectation,
//! derandomization, and the guarantees.

mod derandomize;
mod expectation;
mod guarantee;
pub mod lattice;
mod plan;
mod round;
mod stabbing;
mod table;
#[cfg(test)]
mod tests;

pub use derandomize::{Descent, Piece, derandomize};
pub use expectation::expected_cost;
pub use guarantee::{Theorem, best_primary_count, directions_factor, marked_bound};
pub use plan::{Plan, heaviest_members};
pub use round::{Block, Rounded, round, round_again};
pub use stabbing::{Stabbing, Sweep};
pub use table::Entry;
