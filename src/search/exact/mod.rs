//! The exact solver: reductions, then branch and cut on each component.

mod branching;
mod cuts;
mod kernel;
mod nodes;
mod odd_sums;
mod proof;
#[cfg(test)]
mod tests;
mod tree;

pub use proof::Proof;
