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
mod labels;
mod layout;
mod marks;
mod picking;
mod search;
mod strip;
#[cfg(test)]
mod tests;
mod view;

pub use figure::{Figure, Overlay};
pub use layout::Layout;
pub use marks::{Mark, MarkStyle};
pub use picking::Grip;
pub use view::{Camera, View};
