//! Cuts a set system down to the parts in which a gap can be.

use crate::geometry::{ObjectId, PointId};
use crate::search::system::{Part, SetSystem};

/// Leaves out each set that holds another, and the points that are then in none.
pub fn without_supersets(system: &SetSystem) -> Part {
    let mut held = vec![0; system.set_count()];
    let mut is_least = |&set: &ObjectId| {
        let points = system.points_of(set);
        let meeting = || points.iter().flat_map(|&point| system.sets_at(point));
        meeting().for_each(|&other| held[other] += 1);
        // Of equal sets, the first stays.
        let is_inside = |&other: &ObjectId| {
            let size = system.points_of(other).len();
            held[other] == size && (size, other) < (points.len(), set)
        };
        let is_least = !meeting().any(is_inside);
        meeting().for_each(|&other| held[other] = 0);
        is_least
    };
    system.part(&system.sets().filter(&mut is_least).collect::<Vec<_>>(), &|_| true)
}

/// Decisions that leave the largest ratio as it is. Of points that lie in the same sets, all but one
/// are out. A point is in if its only set has one other point, whose mass decides both.
pub fn harmless_decisions(system: &SetSystem) -> Vec<Option<bool>> {
    let mut decided = vec![None; system.point_count()];
    loop {
        let Part { system: rest, origin } = system.given(&decided);
        let is_twin = |&point: &PointId| {
            let sets = rest.sets_at(point);
            let mut beside = rest.points_of(sets[0]).iter();
            beside.any(|&other| other < point && rest.sets_at(other) == sets)
        };
        let is_leaf = |&point: &PointId| match rest.sets_at(point) {
            &[set] => rest.points_of(set).len() == 2,
            _ => false,
        };
        let twins: Vec<_> = rest.points().filter(is_twin).collect();
        let (points, is_in) = match twins.is_empty() {
            true => (rest.points().filter(is_leaf).collect(), true),
            false => (twins, false),
        };
        if points.is_empty() {
            return decided;
        }
        points.into_iter().for_each(|point| decided[origin[point]] = Some(is_in));
    }
}

/// The connected pieces of what is left once some points are `decided` to be in or out. A lone set
/// has no gap, and is left out.
pub fn left_by(system: &SetSystem, decided: &[Option<bool>]) -> Vec<Part> {
    let rest = system.given(decided);
    let least = without_supersets(&rest.system);
    let mut is_reached = vec![false; least.system.point_count()];
    let mut pieces = Vec::new();
    for first in least.system.points() {
        if is_reached[first] {
            continue;
        }
        let points = nearest(&least.system, first, usize::MAX);
        points.iter().for_each(|&point| is_reached[point] = true);
        let mut piece = within(&least.system, &points);
        piece.origin.iter_mut().for_each(|point| *point = rest.origin[least.origin[*point]]);
        pieces.extend((piece.system.set_count() > 1).then_some(piece));
    }
    pieces
}

/// Up to `most` points that are connected to `first`, breadth first.
pub fn nearest(system: &SetSystem, first: PointId, most: usize) -> Vec<PointId> {
    let mut is_seen = vec![false; system.point_count()];
    is_seen[first] = true;
    let (mut points, mut next) = (vec![first], 0);
    while next < points.len() && points.len() < most {
        let beside = system.sets_at(points[next]).iter().flat_map(|&set| system.points_of(set));
        points.extend(beside.filter(|&&point| !std::mem::replace(&mut is_seen[point], true)));
        next += 1;
    }
    points.truncate(most);
    points
}

/// The sets that lie wholly among `points`.
pub fn within(system: &SetSystem, points: &[PointId]) -> Part {
    let mut decided = vec![Some(true); system.point_count()];
    points.iter().for_each(|&point| decided[point] = None);
    system.given(&decided)
}
