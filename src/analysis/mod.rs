//! The proof's quantities, computed on a given instance.
//!
//! Masses here are those that are rounded, `Plan::mass`. "Below" and "above" mean earlier and
//! later along a repaired line, whatever its direction. Every list that is meant to be drawn has a
//! bounded length.

mod alternatives;
mod challenges;
mod column;
mod comb;
mod counting;
mod experiment;
mod focus;
mod histogram;
mod independent;
mod ledger;
mod prices;
mod program;
mod rain;
mod runs;
mod shared;
mod sharper;
mod sides;
mod terms;
#[cfg(test)]
mod tests;
mod worst;

pub use alternatives::{AverageSaving, OtherDirection, Redundant, Threshold};
pub use alternatives::{average_saving, other_direction, redundant, threshold};
pub use challenges::{GapStanding, GapVerdict, PAPER_GAP, RATIO_TIE, gap_verdict, hand_picked};
pub use column::tail_bound;
pub use comb::{Comb, comb};
pub use counting::{TopRun, top_runs};
pub use experiment::{Experiment, Tally};
pub use focus::{Focus, focus};
pub use independent::{Independent, independent};
pub use ledger::{Ledger, ledger};
pub use prices::{Prices, prices};
pub use program::{Program, ProgramSide, program};
pub use rain::{Forecast, Rain, Showers, Unrolled};
pub use runs::{Runs, runs};
pub use shared::{SharedShift, full_grid, shared_shift};
pub use sides::{RankedPair, Reach, Sides};
pub use terms::{ExpectedRepair, RowTerms, expected_repair, row_terms};
pub use worst::{Worst, worst_shifts};

use crate::geometry::Incidence;
use crate::rounding::{self, Plan};

/// More marks than this on the drawing, or dots in a plot, cannot be told apart.
const MAX_SHOWN: usize = 1_000;

/// At most `most` of the items, evenly spread, and the first among them.
fn thinned<T>(mut items: Vec<T>, most: usize) -> Vec<T> {
    let stride = items.len().div_ceil(most).max(1);
    let mut kept = (0..stride).cycle();
    items.retain(|_| kept.next() == Some(0));
    items
}

/// The cost of both phases for these shifts.
fn cost_of(incidence: &Incidence, plan: &Plan, shifts: Vec<u64>) -> f64 {
    incidence.cost(&rounding::round(incidence, plan, shifts).selected())
}

/// How many roundings fit in this many visits to a point; at least one.
fn roundings_within(visits: usize, incidence: &Incidence, plan: &Plan) -> usize {
    // However small the instance, a rounding has lists to allocate.
    const OVERHEAD: usize = 100;
    let each = OVERHEAD + incidence.point_count() * plan.primary.len() + incidence.slots.len();
    (visits / each).max(1)
}
