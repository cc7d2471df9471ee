//! Exact coordinates, directions, and which points lie on which segment.

mod coord;
mod direction;
mod handles;
mod incidence;
mod lines;
mod lists;
mod near_miss;
mod objects;
mod point_tree;
pub mod snap;
#[cfg(test)]
mod tests;

pub use coord::{Coord, Position};
pub use direction::{Direction, gcd};
pub use handles::{LineId, ObjectId, PointId, SegmentId};
pub use incidence::Incidence;
pub use lists::{Lists, Slots};
pub use near_miss::near_miss;
