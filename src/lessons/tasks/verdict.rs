//! Why an answer is right or wrong, as data for the lesson's own words.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::geometry::{PointId, SegmentId};
use crate::lessons::Board;
use crate::lessons::facts::{decimal, fraction};

/// Relative, so that the unit of the weights does not matter. It covers thousands of terms.
const SUMMING_ERROR: f64 = 1e-12;

#[derive(Debug, Serialize, Tsify)]
pub struct Verdict {
    /// `right`, or the name of the sentence that explains the mistake.
    pub outcome: &'static str,
    /// The share of the question's mark that the answer earns, from 0 to 1.
    pub score: f64,
    /// What that sentence may mention, by name.
    pub details: Vec<(&'static str, String)>,
    /// What to point out on the drawing.
    pub points: Vec<PointId>,
    pub segments: Vec<SegmentId>,
}

impl Verdict {
    pub(super) fn new(outcome: &'static str) -> Self {
        let score = f64::from(outcome == "right");
        Self { outcome, score, details: Vec::new(), points: Vec::new(), segments: Vec::new() }
    }

    /// On an answer that is no number, or that was given for another drawing.
    pub fn unreadable(cause: &Error) -> Self {
        Self::new("unreadable").text("cause", cause.to_string())
    }

    pub(super) fn earning(self, score: f64) -> Self {
        Self { score, ..self }
    }

    pub(super) fn right() -> Self {
        Self::new("right")
    }

    pub(super) fn is_right(&self) -> bool {
        self.outcome == "right"
    }

    pub(super) fn text(mut self, name: &'static str, text: String) -> Self {
        self.details.push((name, text));
        self
    }

    pub(super) fn number(self, name: &'static str, value: f64) -> Self {
        self.text(name, decimal(value))
    }

    pub(super) fn mass(self, name: &'static str, value: f64) -> Self {
        self.text(name, fraction(value))
    }

    /// Points these out, and names them as `points`.
    pub(super) fn at(mut self, board: &Board, points: &[PointId]) -> Self {
        self.points = points.to_vec();
        self.text("points", board.names(points))
    }

    /// Points it out, and names it as `segment`.
    pub(super) fn on(mut self, board: &Board, segment: SegmentId) -> Self {
        self.segments.push(segment);
        self.text("segment", board.segment_name(segment))
    }
}

/// Whether `cost` is at most `bound`, but for the rounding in two sums of weights.
pub(super) fn at_most(cost: f64, bound: f64) -> bool {
    cost <= bound * (1.0 + SUMMING_ERROR)
}

pub(super) fn misfit() -> Error {
    Error::input("the answer", "it does not fit the drawing")
}

/// The points of `all` that are not in `others`.
pub(super) fn without(all: &[PointId], others: &[PointId]) -> Vec<PointId> {
    all.iter().copied().filter(|point| !others.contains(point)).collect()
}
