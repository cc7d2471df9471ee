//! The dynamic program on one line, by hand.

use super::verdict::{Verdict, without};
use crate::error::Error;
use crate::geometry::{PointId, SegmentId, Slots};
use crate::lessons::expression::Typed;
use crate::lessons::{Board, mistake};
use crate::rounding::Entry;

/// The table of a drawing that lies on one line.
pub struct Table {
    /// In order along it. A place in this list is also a slot.
    points: Vec<PointId>,
    entries: Vec<Entry>,
}

impl Table {
    pub(super) fn of(board: &Board) -> Result<Self, Error> {
        let incidence = board.incidence;
        let is_one_line = incidence.lines.len() == 1 && incidence.union_size() == 1;
        if !is_one_line || incidence.slots.len() != incidence.point_count() {
            return Err(mistake("table", "all points and segments must lie on one line"));
        }
        let entries = board.run.plan.stabbing.table(incidence.lines[0].slots);
        Ok(Self { points: incidence.slots.clone(), entries })
    }

    fn place(&self, point: PointId) -> usize {
        self.points.iter().position(|&other| other == point).expect("the line holds every point")
    }

    /// The least cost of picking the point and hitting every segment that ends before it.
    pub(super) fn entry(&self, point: PointId) -> f64 {
        self.entries[self.place(point)].cost
    }

    /// The points that may be the pick just before this one.
    pub(super) fn window(&self, point: PointId) -> &[PointId] {
        let place = self.place(point);
        &self.points[self.entries[place].earliest.unwrap_or(0)..place]
    }

    /// A segment that lies strictly between two places.
    fn skipped(board: &Board, from: usize, to: usize) -> Option<SegmentId> {
        let between = Slots::new(from + 1, to);
        board.incidence.segments().find(|&s| between.contains(board.incidence.spans[s].slots))
    }

    pub(super) fn judge_window(
        &self,
        board: &Board,
        point: PointId,
        answer: &[PointId],
    ) -> Verdict {
        let (window, place) = (self.window(point), self.place(point));
        let verdict = match (without(answer, window).first(), without(window, answer).first()) {
            (Some(&extra), _) => {
                let from = Some(self.place(extra)).filter(|&from| from < place);
                match from.and_then(|from| Self::skipped(board, from, place)) {
                    Some(segment) => Verdict::new("skips-segment").on(board, segment),
                    None => Verdict::new("not-before"),
                }
                .at(board, &[extra])
            }
            (_, Some(&lacking)) => Verdict::new("window-overlooked").at(board, &[lacking]),
            _ => Verdict::right(),
        };
        verdict.text("centre", board.name(point))
    }

    /// Explains the first wrong entry, since the later ones are made from it.
    pub(super) fn judge(&self, board: &Board, answer: &[Typed]) -> Verdict {
        let is_wrong = |&&point: &&PointId| !answer[point].equals(self.entry(point));
        let Some(&point) = self.points.iter().find(is_wrong) else { return Verdict::right() };
        let (place, weight) = (self.place(point), board.incidence.weights[point]);
        let skips = |from: usize| {
            let is_used = answer[point].equals(weight + self.entries[from].cost);
            Some((self.points[from], Self::skipped(board, from, place).filter(|_| is_used)?))
        };
        let verdict = if self.entries[place].earliest.is_none() {
            Verdict::new("entry-alone").at(board, &[point])
        } else if let Some((before, segment)) = (0..place).find_map(skips) {
            Verdict::new("skips-segment").on(board, segment).at(board, &[before])
        } else {
            Verdict::new("entry-wrong").at(board, self.window(point))
        };
        verdict.text("centre", board.name(point))
    }
}
