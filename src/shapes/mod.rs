//! What a picture is made of. Nothing here knows of an instance or a run.

mod font;
mod ink;
mod pen;
mod rect;
mod shape;
mod xy;

pub use font::{Align, BASELINE, Font};
pub use ink::{Ink, Paint, Theme};
pub use pen::Pen;
pub use rect::{Rect, bounds_of, without};
pub use shape::{Layer, Picture, Shape, Stroke};
pub use xy::{Xy, xy};
