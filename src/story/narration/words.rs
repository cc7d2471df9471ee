//! The words for one step.

use serde::Serialize;

use crate::geometry::PointId;
use crate::story::subject::MOST_NAMED;
use crate::story::{Kind, Subject, Target};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Narration {
    pub title: String,
    /// Plain text; it may hold the user's labels.
    pub text: String,
    /// What the step is about, to be pointed at.
    pub chips: Vec<Chip>,
    /// How many more there was no room for.
    pub omitted: usize,
    /// Leading spaces indent a line.
    pub pseudocode: Vec<String>,
    /// The lines of the pseudocode that this step runs.
    pub running: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Chip {
    pub target: Target,
    pub label: String,
}

impl Narration {
    pub fn new(title: impl Into<String>, text: impl Into<String>) -> Self {
        Self { title: title.into(), text: text.into(), ..Self::default() }
    }

    /// Adds a chip for each of the first few of these points.
    pub fn with_points(mut self, subject: &Subject, points: &[PointId]) -> Self {
        let chip =
            |&p: &PointId| Chip { target: Kind::Point.at(p.index()), label: subject.name(p) };
        self.chips.extend(points.iter().take(3 * MOST_NAMED).map(chip));
        self.omitted += points.len().saturating_sub(3 * MOST_NAMED);
        self
    }
}
