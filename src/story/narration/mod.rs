//! Each step in a sentence or two, with this run's numbers.

mod describe;
mod pseudocode;
mod repairs;
mod rounding;
mod rows;
mod search;
mod table;
#[cfg(test)]
mod tests;
mod words;

use super::{Step, Subject};
use crate::words::count;
pub use table::TableLine;
pub use words::Narration;

/// Two hundred words a minute.
const SECONDS_PER_WORD: f64 = 0.3;
/// Even a step with no new word stands this long.
const LEAST_REST: f64 = 0.7;

impl Subject<'_> {
    /// How long a step stands once it has moved, for its new words to be read, in seconds.
    pub fn rest(&self, step: usize) -> f64 {
        let (words, before) = (self.narrate(step), self.narrate(step.saturating_sub(1)).whole());
        let known: Vec<_> = before.split_whitespace().collect();
        let reading = |text: &str| {
            // A sentence that only changes its numbers is taken in at a glance.
            let sentences = text.split_inclusive(". ").map(|sentence| {
                let all = sentence.split_whitespace().count();
                let new = sentence.split_whitespace().filter(|word| !known.contains(word)).count();
                all.min(2 * new)
            });
            SECONDS_PER_WORD * sentences.sum::<usize>() as f64
        };
        let moving = self.story().infos().get(step).map_or(0.0, |info| info.seconds);
        ((reading(&words.text) - moving).max(0.0) + reading(&words.outcome)).max(LEAST_REST)
    }

    /// A step past the last is the last.
    pub fn narrate(&self, step: usize) -> Narration {
        let story = self.story();
        let (step, _) = story.at(step as f64);
        let Some(run) = self.run.filter(|_| *step != Step::Problem) else {
            return Narration::new("The problem", self.problem());
        };
        match run.rounded() {
            Some(rounded) => {
                let (pseudocode, running) = pseudocode::of_rounding(self, run, step);
                Narration { pseudocode, running, ..rounding::narrate(self, run, rounded, step) }
            }
            None => search::narrate(self, run, step),
        }
    }

    fn problem(&self) -> String {
        let incidence = self.incidence;
        let goal = if incidence.is_unweighted() { "smallest" } else { "cheapest" };
        let points = count(incidence.point_count(), "point");
        let object = self.object_noun();
        let objects = count(incidence.object_count(), object);
        let unions =
            if incidence.union_size() > 1 { " An object is a union of segments." } else { "" };
        format!(
            "There are {points} and {objects}.{unions} We want the {goal} hitting set: a set of points with at least one on every {object}."
        )
    }
}
