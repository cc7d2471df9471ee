//! The paper's constructions and the generators.

mod examples;
#[cfg(feature = "explorer")]
pub mod exhibit;
mod families;
pub mod gap;
pub mod grid;
#[cfg(feature = "explorer")]
pub mod odd_cycle;
mod recipe;
mod split_trap;
mod surprise;
#[cfg(test)]
mod tests;
pub mod three_slopes;
pub mod tight;
pub mod two_sat;
pub mod worst_weights;

#[cfg(feature = "explorer")]
pub use examples::are_example_notes;
pub use examples::{Example, Group, example, examples};
pub use recipe::{Recipe, generate};
