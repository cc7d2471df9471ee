//! A bound on the search for a right answer, which runs on the page's own thread.

use std::cell::Cell;

use crate::error::Error;
use crate::lessons::{Board, mistake};

/// Visits to a point or a segment: about a fifth of a second.
const VISITS: usize = 20_000_000;

/// How many more tries a search may make, if each looks at the whole drawing.
pub(super) struct Budget(Cell<usize>);

impl Budget {
    pub(super) fn new(board: &Board) -> Self {
        // However small the drawing, a try has lists to allocate.
        const OVERHEAD: usize = 400;
        let incidence = board.incidence;
        let held: usize = incidence.spans.iter().map(|span| span.slots.len()).sum();
        Self(Cell::new(VISITS / (OVERHEAD + incidence.point_count() + 4 * held)))
    }

    /// `None` once it is used up.
    pub(super) fn spend(&self) -> Option<()> {
        self.0.get().checked_sub(1).map(|left| self.0.set(left))
    }

    pub(super) fn is_used_up(&self) -> bool {
        self.0.get() == 0
    }

    /// Why a search found nothing: `cause`, unless it had to give up.
    pub(super) fn failure(&self, task: &str, cause: &str) -> Error {
        let gave_up = "no answer was found in a short search; use a smaller drawing";
        mistake(task, if self.is_used_up() { gave_up } else { cause })
    }
}
