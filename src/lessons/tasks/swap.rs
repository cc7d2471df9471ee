//! One step of local search, by hand.

use super::budget::Budget;
use super::hitting;
use super::verdict::{Verdict, without};
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::{Board, first_word, mistake};

/// The search for a right answer tries every way to take this many points out.
const MAX_SIZE: usize = 4;

pub struct Swap {
    /// The paper's t.
    size: usize,
    pub(super) start: Vec<PointId>,
}

impl Swap {
    /// From `2 a c f`: t, then the hitting set to improve.
    pub(super) fn read(board: &Board, phrase: &str) -> Result<Self, Error> {
        let (size, start) = first_word(phrase);
        let size = size.parse().ok().filter(|size| (1..=MAX_SIZE).contains(size));
        let size = size.ok_or_else(|| mistake(phrase, "a swap takes out from 1 to 4 points"))?;
        let start = board.points(start)?;
        if !board.incidence.missed_by(&start).is_empty() {
            return Err(mistake(phrase, "these points are no hitting set"));
        }
        Ok(Self { size, start })
    }

    pub(super) fn judge(&self, board: &Board, answer: &[PointId]) -> Verdict {
        let (out, into) = (without(&self.start, answer), without(answer, &self.start));
        let verdict = if out.len() > self.size {
            Verdict::new("swap-too-large").at(board, &out)
        } else if into.len() >= out.len() {
            Verdict::new("no-smaller")
        } else {
            hitting::any(board, answer)
        };
        verdict.number("out", out.len() as f64).number("in", into.len() as f64)
    }

    pub(super) fn solution(&self, board: &Board) -> Result<Vec<PointId>, Error> {
        let budget = Budget::new(board);
        let found = self.find(board, &budget);
        found.ok_or_else(|| budget.failure("swap", "no swap of this size improves these points"))
    }

    fn find(&self, board: &Board, budget: &Budget) -> Option<Vec<PointId>> {
        (1..=self.size).find_map(|size| self.take_out(board, budget, &self.start, 0, size))
    }

    /// Takes `left` more points out of `kept`, from place `from` on, and puts fewer back.
    fn take_out(
        &self,
        board: &Board,
        budget: &Budget,
        kept: &[PointId],
        from: usize,
        left: usize,
    ) -> Option<Vec<PointId>> {
        budget.spend()?;
        if left == 0 {
            return complete(board, budget, kept, self.start.len() - 1);
        }
        let fewer = |at: usize| without(kept, &[kept[at]]);
        (from..kept.len()).find_map(|at| self.take_out(board, budget, &fewer(at), at, left - 1))
    }
}

/// Whether a swap improves the hitting set of a phrase such as `2 a c f`.
pub fn is_improvable(board: &Board, phrase: &str) -> Result<bool, Error> {
    let budget = Budget::new(board);
    match Swap::read(board, phrase)?.find(board, &budget) {
        None if budget.is_used_up() => Err(budget.failure("improvable", "")),
        found => Ok(found.is_some()),
    }
}

/// A hitting set of at most `most` points that includes `kept`.
fn complete(board: &Board, budget: &Budget, kept: &[PointId], most: usize) -> Option<Vec<PointId>> {
    budget.spend()?;
    let Some(&unhit) = board.incidence.missed_by(kept).first() else { return Some(kept.to_vec()) };
    let mut candidates = board.incidence.points_of(unhit).filter(|_| kept.len() < most);
    candidates.find_map(|point| complete(board, budget, &[kept, &[point]].concat(), most))
}
