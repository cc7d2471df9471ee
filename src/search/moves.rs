//! A search as a list of changes to the picked points.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::cover::Trade;
use crate::geometry::{Incidence, PointId};

/// More moves than this are merged: at a few a second, they still play in about a minute.
const MAX_MOVES: usize = 160;
/// Moves that undo each other are merged until they name at most this many points beyond three for
/// each point of the answer, which keeps a link short.
const SPARE_POINTS: usize = 1_500;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub reason: Reason,
    pub added: Vec<PointId>,
    pub removed: Vec<PointId>,
}

impl Move {
    pub(super) fn adding(reason: Reason, added: Vec<PointId>) -> Self {
        Self { reason, added, removed: Vec::new() }
    }

    pub(super) fn all(reason: Reason, trades: Vec<Trade>) -> impl Iterator<Item = Self> {
        trades.into_iter().map(move |Trade { added, removed }| Self { reason, added, removed })
    }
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
    /// Iterated rounding of the LP did better in some part.
    Dive,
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

/// The cost of the picked points after each move.
pub fn costs(moves: &[Move], incidence: &Incidence) -> Vec<f64> {
    let mut picked = vec![false; incidence.point_count()];
    let mut cost = 0.0;
    let after = |change: &Move| {
        for (points, is_in, sign) in [(&change.removed, false, -1.0), (&change.added, true, 1.0)] {
            for &point in points {
                if std::mem::replace(&mut picked[point], is_in) != is_in {
                    cost += sign * incidence.weights[point];
                }
            }
        }
        cost
    };
    moves.iter().map(after).collect()
}

/// Merges neighbours with the same reason until the moves are few enough to play and to link to.
pub(super) fn shorten(moves: Vec<Move>, point_count: usize) -> Vec<Move> {
    let most_points = SPARE_POINTS + 3 * apply(&moves, point_count).len();
    let mut together = moves.len().div_ceil(MAX_MOVES).max(1);
    loop {
        let phases = moves.chunk_by(|a, b| a.reason == b.reason);
        let short: Vec<_> = phases.flat_map(|phase| phase.chunks(together)).map(merge).collect();
        let points: usize = short.iter().map(|m| m.added.len() + m.removed.len()).sum();
        if together >= moves.len() || (short.len() <= MAX_MOVES && points <= most_points) {
            return short;
        }
        together += together.div_ceil(2);
    }
}

fn merge(moves: &[Move]) -> Move {
    let mut net = BTreeMap::new();
    for change in moves {
        change.removed.iter().for_each(|&point| *net.entry(point).or_insert(0) -= 1);
        change.added.iter().for_each(|&point| *net.entry(point).or_insert(0) += 1);
    }
    let with_sign = |sign| net.iter().filter(move |&(_, &n)| i32::signum(n) == sign).map(|e| *e.0);
    Move {
        reason: moves[0].reason,
        added: with_sign(1).collect(),
        removed: with_sign(-1).collect(),
    }
}
