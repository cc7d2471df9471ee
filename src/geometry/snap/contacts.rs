//! Finds the points that are on a segment, or within their slack of it.

use std::cell::LazyCell;

use super::measure::{Contact, Vector, between, cross, gap, length, vector};
use super::slack::Slack;
use super::ties;
use crate::geometry::point_tree::PointTree;
use crate::geometry::{Coord, Direction, PointId, Position, gcd};
use crate::instance::{Instance, Segment};
use crate::ordering::Order;

/// The search ends after this many tests, which take about a second.
const MOST_TESTS: usize = 40_000_000;
/// Bounds the memory.
const MOST_CONTACTS: usize = 4_000_000;

/// The contacts with a gap, in the order of their segments.
pub fn barely_missed(instance: &Instance, slack: &Slack) -> Vec<Contact> {
    let places = || instance.points.iter().map(|point| vector(point.at));
    let ends = instance.segments.iter().flat_map(|s| [vector(s.from), vector(s.to)]);
    let grid = places().chain(ends).flatten().fold(0, |grid, at| gcd(at.unsigned_abs(), grid));
    let coordinates = LazyCell::new(|| {
        [0, 1].map(|axis| {
            let mut sorted: Vec<_> = places().map(|at| at[axis]).collect();
            sorted.sort_unstable();
            sorted.dedup();
            sorted
        })
    });
    let has_neighbour = |axis: usize, value: i64, reach: f64| {
        let sorted = &coordinates[axis];
        let first = sorted.partition_point(|&other| (value - other) as f64 > reach);
        let mut close = sorted[first..].iter().take_while(|&&at| (at - value) as f64 <= reach);
        close.any(|&other| other != value)
    };
    // Most drawings are on a grid, and then no segment needs a search.
    let may_miss = |segment: &Segment, reach: f64| {
        let direction = Direction::between(segment.from, segment.to);
        let least_gap = grid as f64 / direction.map_or(1.0, |d| length(d.vector()));
        let near = |end| (0..2).any(|axis| has_neighbour(axis, vector(end)[axis], reach));
        least_gap <= reach
            && (direction.is_some_and(|d| !d.is_axis()) || near(segment.from) || near(segment.to))
    };
    let mut found = search(instance, slack, &may_miss, false);
    if !found.is_empty() {
        ties::keep_open(instance, &mut found);
    }
    found
}

/// With those that have no gap.
pub fn all(instance: &Instance, slack: &Slack) -> Vec<Contact> {
    search(instance, slack, &|_, _| true, true)
}

fn search(
    instance: &Instance,
    slack: &Slack,
    is_wanted: &dyn Fn(&Segment, f64) -> bool,
    with_exact: bool,
) -> Vec<Contact> {
    let tree = LazyCell::new(|| {
        let places = instance.points.iter().map(|point| point.at);
        PointTree::new(places.zip(PointId::all(instance.points.len())).collect())
    });
    let (mut found, mut tests, most) = (Vec::new(), 0, slack.most_of_points());
    for (number, segment) in instance.segments.iter().enumerate() {
        // Slack is for each coordinate, so across a slanted segment it adds up to more.
        let [dx, dy] = between(segment.from, segment.to).map(|d| d.abs() as f64);
        let widening = (1.001 * (dx + dy) / (dx * dx + dy * dy).sqrt()).max(1.001);
        let reach = widening * (most + slack.of_segment(number));
        if tests > MOST_TESTS || found.len() > MOST_CONTACTS || !is_wanted(segment, reach) {
            continue;
        }
        let start = found.len();
        tests += tree.visit(&|corners| comes_within(reach, segment, corners), &mut |at, point| {
            let (gap, point) = (gap(segment, at), point.index());
            if gap <= widening * slack.of_pair(point, number) && (with_exact || gap > 0.0) {
                found.push(Contact { point, segment: number, gap: gap / Coord::ONE as f64 });
            }
        });
        found[start..].order_by_key(|contact| contact.point);
    }
    found
}

/// False only if all of the box is further from the segment than `reach`.
fn comes_within(reach: f64, segment: &Segment, [low, high]: [Position; 2]) -> bool {
    let whole = between(segment.from, segment.to);
    let [low, high] = [low, high].map(|corner| between(segment.from, corner));
    let is_beside = |axis: usize| {
        (low[axis] - whole[axis].max(0)).max(whole[axis].min(0) - high[axis]) as f64 > reach
    };
    if !segment.line && (is_beside(0) || is_beside(1)) {
        return false;
    }
    let corners: [Vector; 4] = [low, high, [low[0], high[1]], [high[0], low[1]]];
    let (sides, band) = (corners.map(|at| cross(whole, at) as f64), reach * length(whole));
    sides.iter().any(|&side| side <= band) && sides.iter().any(|&side| side >= -band)
}
