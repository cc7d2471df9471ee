//! A run as steps, moments and words. Nothing here knows of pixels.

mod amounts;
mod change;
mod moment;
mod narration;
mod playing;
mod short_names;
mod steps;
mod subject;
mod target;

pub use amounts::{exact_lp_text, mass_text, shift_text, weight_text};
pub use change::Change;
pub use moment::{Cue, Moment, Open, Pick};
pub use narration::{Narration, TableLine};
pub use playing::{ARRIVING, LEAVING};
pub use short_names::ShortNames;
pub use steps::{Chapter, SearchStep, Step, StepInfo, Story, ease};
pub use subject::{Subject, line_noun, lines_named};
pub use target::{Kind, Target};
