//! Where everything stands, in pixels. None of it depends on the step, so it holds still in playback.

mod gauges;
mod labels;
mod places;
mod sites;
mod space;
mod station;
mod track;

pub use gauges::Gauge;
pub use labels::{Labels, Role};
pub use sites::Sites;
pub use space::{Effort, Label, Space, Wish};
pub use station::Station;
pub use track::Track;
