//! A block's dynamic program, an entry at a time.

use serde::Serialize;

use crate::story::{Subject, weight_text};

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct TableLine {
    /// How many steps the whole table takes.
    pub steps: usize,
    pub text: String,
}

impl Subject<'_> {
    /// Explains the last of the first `filled` entries.
    pub fn explain_table(&self, block: usize, filled: usize) -> Option<TableLine> {
        let block = self.block(block)?;
        let table = self.run?.plan.stabbing.table(block.slots);
        let (start, steps) = (block.slots.start as usize, table.len());
        let Some(number) = filled.min(steps).checked_sub(1) else {
            let text = "The table has an entry for each point. It is the least cost of picking that \
                        point and hitting every segment that ends before it.";
            return Some(TableLine { steps, text: text.into() });
        };
        let (entry, slots) = (table[number], &self.incidence.slots);
        let cost = weight_text(entry.cost);
        let choice = entry.earliest.zip(entry.previous).map(|(earliest, best)| {
            let among = match &slots[earliest..start + number] {
                [only] => self.name(*only),
                several => format!("one of {}", self.names(several)),
            };
            (among, self.name(slots[best]), weight_text(table[best - start].cost))
        });
        let text = match (self.incidence.points_in(block.slots).get(number), choice) {
            (Some(&point), None) => {
                format!(
                    "No segment ends before {}, so its entry is its own weight, {cost}.",
                    self.name(point)
                )
            }
            (Some(&point), Some((among, best, so_far))) => format!(
                "The last point picked before {} must be {among}, or we would skip a segment. The best choice is {best}, so the entry is {so_far} + {} = {cost}.",
                self.name(point),
                weight_text(self.incidence.weights[point]),
            ),
            (None, None) => "No segment lies inside this block, so it needs no repair.".into(),
            (None, Some((among, best, _))) => format!(
                "The last picked point must be {among}. The best choice is {best}. Following the choices back from there gives {}, at a cost of {cost}.",
                self.names(&block.repair),
            ),
        };
        Some(TableLine { steps, text })
    }
}
