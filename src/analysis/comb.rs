//! A comb over any run of points: a row in Phase I, or a block in the bound on its repair.

use serde::Serialize;
use tsify::Tsify;

use crate::geometry::{Incidence, PointId, SegmentId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::Plan;
use crate::rounding::lattice::{self, Interval};

/// A figure of more intervals than this cannot be read, and its stretches take quadratic time.
const MAX_POINTS: usize = 200;

/// The part of an interval that lies between two whole numbers.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Folded {
    /// The whole number before it.
    pub turn: u32,
    /// The shifts that put a tooth in it.
    pub from: f64,
    pub to: f64,
}

/// A point's interval.
#[derive(Serialize, Tsify)]
pub struct Cell {
    pub point: PointId,
    pub from: f64,
    pub to: f64,
    pub folded: Vec<Folded>,
}

/// The intervals of a segment's points, joined.
#[derive(Serialize, Tsify)]
pub struct Bracket {
    pub segment: SegmentId,
    pub from: f64,
    pub to: f64,
}

/// Shifts that pick the same points.
#[derive(Serialize, Tsify)]
pub struct Stretch {
    pub from: f64,
    pub to: f64,
    pub picks: Vec<PointId>,
    pub cost: f64,
}

#[derive(Serialize, Tsify)]
pub struct Comb {
    pub cells: Vec<Cell>,
    /// The segments that lie wholly among the points.
    pub brackets: Vec<Bracket>,
    pub stretches: Vec<Stretch>,
    /// The stretches' mean cost.
    pub average: f64,
}

fn folded(interval: Interval) -> Vec<Folded> {
    let part = |turn: u64| {
        let within = |at: u64| at.clamp(turn * UNIT, (turn + 1) * UNIT) - turn * UNIT;
        let [from, to] = [interval.start, interval.end()].map(within).map(mass::to_f64);
        (from < to).then_some(Folded { turn: turn as u32, from, to })
    };
    (interval.start / UNIT..=interval.end() / UNIT).filter_map(part).collect()
}

/// `points` are neighbours on one line, in order. `None` if there are too many.
pub fn comb(incidence: &Incidence, plan: &Plan, points: &[PointId]) -> Option<Comb> {
    if points.len() > MAX_POINTS {
        return None;
    }
    let cell = |interval: Interval| Cell {
        point: interval.point,
        from: mass::to_f64(interval.start),
        to: mass::to_f64(interval.end()),
        folded: folded(interval),
    };
    let cells: Vec<_> = lattice::unroll(points, &plan.mass).map(cell).collect();

    let bracket = |segment: SegmentId| {
        let held = incidence.points_in(incidence.spans[segment].slots);
        let cell_of = |point: &PointId| cells.iter().find(|cell| cell.point == *point);
        let (from, to) = (cell_of(held.first()?)?.from, cell_of(held.last()?)?.to);
        Some(Bracket { segment, from, to })
    };
    let brackets = incidence.segments().filter(|&s| plan.chosen[s]).filter_map(bracket).collect();

    let edges = [lattice::breakpoints(points, &plan.mass), vec![UNIT]].concat();
    let stretch = |edge: &[u64]| {
        let picks: Vec<_> = lattice::picks(points, &plan.mass, edge[0]).collect();
        let cost = incidence.cost(&picks);
        Stretch { from: mass::to_f64(edge[0]), to: mass::to_f64(edge[1]), picks, cost }
    };
    let stretches: Vec<_> = edges.windows(2).map(stretch).collect();
    let average = stretches.iter().map(|stretch| (stretch.to - stretch.from) * stretch.cost).sum();
    Some(Comb { cells, brackets, stretches, average })
}
