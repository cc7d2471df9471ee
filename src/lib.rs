//! Pick the cheapest weighted points that hit every axis-parallel segment.
//!
//! This is the algorithm of Raman, Sarkar and Yadav (arXiv:2605.14499): solve the LP, round each
//! horizontal line with a randomly shifted lattice, and repair what is left of the vertical lines
//! exactly.
//!
//! ```
//! use hitseg::{Instance, Options, Point, Position, Segment};
//!
//! let corner = Position::new(0.0, 0.0)?;
//! let right = Position::new(2.0, 0.0)?;
//! let above = Position::new(0.0, 2.0)?;
//! let instance = Instance::new(
//!     vec![Point::new(corner, 3.0), Point::new(right, 2.0), Point::new(above, 2.0)],
//!     vec![Segment::new(corner, right), Segment::new(corner, above)],
//! );
//!
//! let solution = hitseg::solve(&instance, &Options::default())?;
//! assert_eq!(solution.selected, [0]);
//! assert_eq!(solution.cost, 3.0);
//! # Ok::<(), hitseg::Error>(())
//! ```

#![warn(missing_docs)]
// Each front end uses a part of the internals; only a build with both can tell what is dead.
#![cfg_attr(not(all(feature = "cli", feature = "explorer")), allow(dead_code, unused_imports))]

#[cfg(feature = "explorer")]
mod analysis;
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
#[cfg(feature = "explorer")]
mod editor;
mod error;
#[cfg(any(feature = "cli", feature = "explorer"))]
mod export;
mod format;
mod gallery;
mod geometry;
mod instance;
#[cfg(feature = "explorer")]
mod lessons;
mod lp;
mod options;
mod ordering;
mod progress;
mod random;
mod rounding;
mod run;
#[cfg(any(feature = "cli", feature = "explorer"))]
mod scene;
mod search;
#[cfg(any(feature = "cli", feature = "explorer"))]
mod shapes;
mod solution;
#[cfg(any(feature = "cli", feature = "explorer"))]
mod story;
#[cfg(test)]
mod testing;
#[cfg(feature = "web")]
mod web;
mod words;
#[cfg(any(feature = "cli", feature = "explorer"))]
mod write;

pub use error::Error;
pub use format::ReadOptions;
pub use gallery::{Recipe, generate};
pub use geometry::Position;
pub use instance::{Instance, Mass, Point, Segment};
pub use options::{Method, Options};
pub use progress::{Progress, Stage};
pub use solution::{Guarantee, LocalSearch, Lp, Solution, Unions, solve, solve_with_progress};
