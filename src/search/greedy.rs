//! Takes the point with the least weight for each segment that it newly hits, again and again.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::cover::Cover;
use crate::geometry::PointId;

/// Makes `cover` a hitting set, and returns the picks in order. Ties go to the lower number.
pub fn complete(cover: &mut Cover) -> Vec<PointId> {
    let system = cover.system;
    // The bits of a number that is not negative sort as it does.
    let entry = |cover: &Cover, point: PointId| match cover.unhit_at(point).count() {
        0 => None,
        newly_hit => Some(Reverse(((system.weights[point] / newly_hit as f64).to_bits(), point))),
    };
    let mut queue: BinaryHeap<_> = system.points().filter_map(|p| entry(cover, p)).collect();
    let mut picks = Vec::new();
    // Prices only rise, so an entry that is still right when it comes up is the best.
    while let Some(stale @ Reverse((_, point))) = queue.pop() {
        match entry(cover, point) {
            Some(fresh) if fresh == stale => {
                cover.set(point, true);
                picks.push(point);
            }
            fresh => queue.extend(fresh),
        }
    }
    picks
}
