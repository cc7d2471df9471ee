//! The paper's constructions and the generators.

mod examples;
mod families;
pub mod gap;
mod grid;
mod recipe;
mod split_trap;
mod surprise;
pub mod three_slopes;
pub mod tight;
pub mod two_sat;

pub use examples::{Example, Group, example, examples};
pub use recipe::{Recipe, generate};
