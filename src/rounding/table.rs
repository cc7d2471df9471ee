//! The repair's dynamic program with its working shown.

use super::Stabbing;
use crate::geometry::Slots;

/// What the program knows of one place.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Entry {
    /// The least cost of picking this place and hitting every interval that ends before it.
    pub cost: f64,
    /// The earliest place that the pick before it may be; `None` when it needs none.
    pub earliest: Option<usize>,
    /// The pick before it in that cheapest solution.
    pub previous: Option<usize>,
}

impl Stabbing {
    /// An entry for each place of `run`, then one for its end, which holds the answer.
    pub fn table(&self, run: Slots) -> Vec<Entry> {
        let mut sweep = self.sweep();
        sweep.restart(run.start as usize);
        let entry = |place| {
            let (earliest, previous) = (sweep.earliest_last_pick(), sweep.last_pick());
            let cost = if place < run.end { sweep.advance() } else { sweep.cost() };
            Entry { cost, earliest, previous }
        };
        (run.start..=run.end).map(entry).collect()
    }
}
