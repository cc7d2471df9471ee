//! A run at a moment, as a list of shapes.

mod ink;
mod shape;
pub mod write;

pub use ink::{Ink, Theme};
pub use shape::{Align, Paint, Scene, Shape, Stroke, Xy};
