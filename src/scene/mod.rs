//! A run at a moment, as shapes.
//!
//! A picture is a pure function of a [`Figure`] and a [`View`], so stepping back, scrubbing, links
//! to a step and exported figures are all one mechanism. It is made in three stages, each of which
//! knows only those before it: the layout and the frame, then placement, then the painters.

mod band;
mod compose;
mod figure;
mod frame;
mod layout;
mod marks;
mod painters;
mod picking;
mod placement;
#[cfg(test)]
mod tests;
mod view;

pub use figure::Figure;
pub use layout::Layout;
pub use marks::{Mark, MarkStyle, Overlay};
pub use view::{Camera, Grip, PAPER, View};
