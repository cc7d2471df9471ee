//! The words for one step.

use serde::Serialize;

use crate::geometry::PointId;
use crate::story::subject::MOST_NAMED;
use crate::story::{Kind, Subject, Target};

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Narration {
    pub title: String,
    /// What the step does. This and the outcome are plain text, and may hold the user's labels.
    pub text: String,
    /// What came of it. Like the chips, it waits until the picture shows it.
    pub outcome: String,
    /// For whoever is to predict the outcome.
    pub question: String,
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

    pub fn ending(self, question: &str, outcome: impl Into<String>) -> Self {
        Self { question: question.into(), outcome: outcome.into(), ..self }
    }

    /// For a step that is all outcome.
    pub fn held_back(mut self, question: &str) -> Self {
        let outcome = std::mem::take(&mut self.text);
        self.ending(question, outcome)
    }

    /// The text and then the outcome.
    pub fn whole(&self) -> String {
        format!("{} {}", self.text, self.outcome).trim().into()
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
