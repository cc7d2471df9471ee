//! What a picture is made of. Nothing here knows of an instance or a run.

mod ink;
mod pen;
mod shape;
mod xy;

pub use ink::{Ink, Theme};
pub use pen::{Font, Pen};
pub use shape::{Align, Paint, Picture, Shape, Stroke};
pub use xy::{Xy, xy};
