//! Each step in a sentence or two, with this run's numbers.

mod describe;
mod pseudocode;
mod rounding;
mod table;

use serde::Serialize;

use super::{Figure, Kind, Step, Target, search};
use crate::geometry::{Direction, PointId};
use crate::lp::mass;
use crate::rounding::Block;
use crate::run::Run;
use crate::words::{count, listed};
pub use table::TableLine;

/// A sentence names at most this many points, and counts the rest.
const MOST_NAMED: usize = 6;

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
    pub fn with_points(mut self, figure: &Figure, points: &[PointId]) -> Self {
        let chip = |&p: &PointId| Chip { target: Kind::Point.at(p.index()), label: figure.name(p) };
        self.chips.extend(points.iter().take(3 * MOST_NAMED).map(chip));
        self.omitted += points.len().saturating_sub(3 * MOST_NAMED);
        self
    }
}

impl Figure<'_> {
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

    /// "a, b and c", or "a, b, c, d, e, f and 12 more".
    pub fn names(&self, points: &[PointId]) -> String {
        let mut names: Vec<_> = points.iter().take(MOST_NAMED).map(|&p| self.name(p)).collect();
        if points.len() > MOST_NAMED {
            names.push(format!("{} more", points.len() - MOST_NAMED));
        }
        listed(&names)
    }

    /// "Line y = 2".
    pub fn row_name(&self, run: &Run, row: usize) -> String {
        let direction = run.plan.primary[run.plan.round_of(row)];
        format!("Line {}", self.line_name(direction, run.plan.rows.get(row)[0]))
    }

    /// "y = 2", or "of slope 1 through a".
    fn line_name(&self, direction: Direction, through: PointId) -> String {
        let at = self.incidence.positions[through];
        match direction {
            Direction::HORIZONTAL => format!("y = {}", at.y),
            Direction::VERTICAL => format!("x = {}", at.x),
            slanted => format!("of {slanted} through {}", self.name(through)),
        }
    }

    /// The paper's w(B): what the rounded masses pay inside a block.
    pub fn lp_weight(&self, run: &Run, block: &Block) -> f64 {
        let paid = |&p: &PointId| self.incidence.weights[p] * mass::to_f64(run.plan.mass[p]);
        self.incidence.points_in(block.slots).iter().map(paid).sum()
    }

    /// Why the LP step's masses are what they are, and what they cost.
    pub fn narrate_masses(&self, run: &Run) -> Narration {
        rounding::masses(self, run)
    }
}
