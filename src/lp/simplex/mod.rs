//! The dual simplex method: minimise w·x, where x is within bounds and each row holds at least its demand.
//!
//! Bounds and rows are *constraints* alike, the bounds first. A corner is as many active ones as
//! there are variables, so a row can be added, or a variable fixed, and the method goes on from
//! where it stands. Weights are positive, so it may start from no mass at all.

mod certificate;
mod constraint;
mod elimination;
mod factors;
mod pivoting;
mod sparse;
mod state;
#[cfg(test)]
mod tests;

pub use certificate::Certificate;
pub use constraint::Term;
pub use pivoting::Status;
pub use state::{Corner, Simplex};
