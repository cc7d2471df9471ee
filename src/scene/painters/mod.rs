//! Each painter adds one kind of thing to the picture, at the places that it is given.

pub mod band;
pub mod blocks;
pub mod dense;
pub mod drawing;
pub mod gauges;
pub mod marks;
mod point;
pub mod search;
mod stage;
pub mod text;

pub use stage::Stage;
