//! A search as a list of changes to the picked points.

use serde::{Deserialize, Serialize};

use crate::geometry::PointId;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub reason: Reason,
    pub added: Vec<PointId>,
    pub removed: Vec<PointId>,
}

/// Why a move was made. Links store these by name, so a variant is never renamed or dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reason {
    /// The hitting set that a search starts from.
    Start,
    /// `split` solved one direction exactly.
    Direction,
    /// `greedy` took the best point.
    Greedy,
    /// Local search traded some points for fewer.
    Swap,
    /// A derandomized rounding was cheaper than what there was.
    Derandomized,
    /// Points that hit nothing alone were dropped.
    Redundant,
    /// Lines were solved exactly, with the rest held fixed.
    Line,
    /// A window was solved again, with the rest held fixed.
    Window,
    /// The search found a cheaper hitting set.
    Incumbent,
}

/// The points picked after these moves, ascending.
pub fn apply(moves: &[Move], point_count: usize) -> Vec<PointId> {
    let mut picked = vec![false; point_count];
    for change in moves {
        change.removed.iter().for_each(|&point| picked[point] = false);
        change.added.iter().for_each(|&point| picked[point] = true);
    }
    PointId::all(point_count).filter(|&point| picked[point]).collect()
}
