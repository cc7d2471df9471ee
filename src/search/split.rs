//! The folklore: solve each direction exactly on its own, and take the union.

use super::{Move, Reason};
use crate::geometry::Incidence;
use crate::rounding::{Stabbing, heaviest_members};

/// One direction's segments form an interval matrix, whose LP is integral, so each direction costs
/// at most what the masses do. A union is hit through its heaviest member, which holds 1/h.
pub fn factor(incidence: &Incidence) -> f64 {
    (incidence.union_size() * incidence.directions.len().max(1)) as f64
}

/// One move for each direction, in order, after one for the segments of length zero if any.
pub fn moves(incidence: &Incidence, mass: &[u64]) -> Vec<Move> {
    let chosen = heaviest_members(incidence, mass);
    let segments = incidence.segments().filter(|&segment| chosen[segment]);
    let dots = segments.clone().filter(|&segment| incidence.direction_of(segment).is_none());
    let mut forced: Vec<_> =
        dots.flat_map(|dot| incidence.points_in(incidence.spans[dot].slots)).copied().collect();
    forced.sort_unstable();
    forced.dedup();

    // The forced points are paid for once, so they add no direction to the factor.
    let mut weights = incidence.weights.clone();
    forced.iter().for_each(|&point| weights[point] = 0.0);
    let stabbing = Stabbing::new(
        incidence.slots.iter().map(|&point| weights[point]).collect(),
        segments.map(|segment| incidence.spans[segment].slots),
    );
    let mut moves = Vec::new();
    if !forced.is_empty() {
        moves.push(Move::adding(Reason::Start, forced));
    }
    for lines in incidence.lines.chunk_by(|a, b| a.direction == b.direction) {
        if lines[0].direction.is_some() {
            let picks = lines.iter().flat_map(|line| stabbing.solve(line.slots));
            moves
                .push(Move::adding(Reason::Direction, picks.map(|s| incidence.slots[s]).collect()));
        }
    }
    moves
}
