//! Each step in a sentence or two, with this run's numbers.

mod describe;
mod pseudocode;
mod rounding;
mod search;
mod table;
mod words;

use super::{Step, Subject};
use crate::words::count;
pub use table::TableLine;
pub use words::Narration;

impl Subject<'_> {
    /// A step past the last is the last.
    pub fn narrate(&self, step: usize) -> Narration {
        let story = self.story();
        let (step, _) = story.at(step as f64);
        let Some(run) = self.run.filter(|_| *step != Step::Problem) else {
            return Narration::new("The problem", self.problem());
        };
        match run.rounded() {
            Some(rounded) => {
                let (pseudocode, running) = pseudocode::of_rounding(run, step);
                Narration { pseudocode, running, ..rounding::narrate(self, run, rounded, step) }
            }
            None => search::narrate(self, run, step),
        }
    }

    fn problem(&self) -> String {
        let incidence = self.incidence;
        let goal = if incidence.is_unweighted() { "fewest" } else { "cheapest" };
        let points = count(incidence.point_count(), "point");
        let object = if incidence.union_size() > 1 { "object" } else { "segment" };
        let objects = count(incidence.object_count(), object);
        format!(
            "There are {points} and {objects}. Pick the {goal} of the points so that every {object} holds one."
        )
    }
}
