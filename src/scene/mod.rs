//! A run at a moment, as a list of shapes, and the words that go with it.
//!
//! A picture is a pure function of a [`Figure`] and a [`View`], so stepping back, scrubbing, links
//! to a step and exported figures are all one mechanism.

mod blocks;
mod dense;
mod drawing;
mod figure;
mod frame;
mod gauges;
mod ink;
mod labels;
mod layout;
mod marks;
mod moment;
mod narration;
mod pen;
mod picking;
mod search;
mod shape;
mod story;
mod strip;
#[cfg(test)]
mod tests;
mod view;
pub mod write;

pub use figure::{Figure, Overlay};
pub use ink::{Ink, Theme};
pub use layout::Layout;
pub use marks::{Mark, MarkStyle};
pub use narration::{Narration, TableLine};
pub use picking::Grip;
pub use shape::{Align, Paint, Scene, Shape, Stroke, Xy};
pub use story::{Chapter, Step, StepInfo, Story};
pub use view::{Camera, Kind, Target, View};
