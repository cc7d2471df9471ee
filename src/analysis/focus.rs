//! The proof at one point p: the runs below and above it, and the chance of a heavy block.

use serde::Serialize;
use tsify::Tsify;

use super::column::{Column, curve, heavy_bound, tail_bound, tail_bound_curve, thinned_from_last};
use super::sharper::{Sharper, sharper};
use crate::geometry::{Direction, Incidence, PointId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::Plan;

/// D_p or U_p.
#[derive(Serialize, Tsify)]
pub struct Side {
    /// The corners (t, chance of a mass of t or more), by rising t.
    pub tail: Vec<[f64; 2]>,
    /// The chance of a mass of 1 or more.
    pub reaches: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Focus {
    pub point: PointId,
    pub mass: f64,
    /// The directions in which the point has a line to look along.
    pub directions: Vec<String>,
    /// Which of them this is about.
    pub direction: usize,
    /// The first and last points of its line in that direction.
    pub ends: [PointId; 2],
    pub holds_segment: bool,
    pub below: Side,
    pub above: Side,
    pub tail_bound: Vec<[f64; 2]>,
    /// The height of that curve at 1.
    pub reaches_bound: f64,
    /// The chance of A_p.
    pub heavy: f64,
    pub heavy_bound: f64,
    /// A_p as a region of the unit square, with area `heavy`: for each way to split a mass of 1
    /// between the sides, the corner (chance that below has its part, chance that above has).
    pub region: Vec<[f64; 2]>,
    /// The hyperbola uv = e^-k. The square's area under it is `heavy_bound`.
    pub region_bound: Vec<[f64; 2]>,
    /// Sections 2.2 and 2.3, which round one direction only.
    pub sharper: Option<Sharper>,
}

/// The directions in which the point's line is repaired; failing that, one in which it could be.
fn directions_at(incidence: &Incidence, plan: &Plan, point: PointId) -> Vec<Direction> {
    let unrounded = |direction: &Direction| !plan.primary.contains(direction);
    let others = incidence.directions.iter().copied().filter(unrounded);
    let at = incidence.positions[point];
    let with_segment: Vec<_> =
        others.clone().filter(|&d| incidence.line_through(d, at).is_some()).collect();
    if !with_segment.is_empty() {
        return with_segment;
    }
    let axes = [Direction::VERTICAL, Direction::HORIZONTAL].into_iter().filter(unrounded);
    others.chain(axes).take(1).collect()
}

/// A line through a point, whether or not it holds a segment.
pub struct LineThrough {
    pub directions: Vec<Direction>,
    pub direction: usize,
    pub points: Vec<PointId>,
    /// Where the point, or the one that stands in for it, is among `points`.
    pub place: usize,
}

impl LineThrough {
    /// `None` when there is no such point, or every direction is rounded.
    pub fn new(incidence: &Incidence, plan: &Plan, point: PointId, wanted: usize) -> Option<Self> {
        let point = *incidence.stand_in.get(point.index())?;
        let directions = directions_at(incidence, plan, point);
        let direction = wanted.min(directions.len().checked_sub(1)?);
        let offset = |p: PointId| directions[direction].offset(incidence.positions[p]);
        // `distinct` is sorted by x and then y, which is the order along a line of any direction.
        let points: Vec<_> =
            incidence.distinct.iter().copied().filter(|&p| offset(p) == offset(point)).collect();
        let place = points.iter().position(|&p| p == point)?;
        Some(Self { directions, direction, points, place })
    }

    /// The points that D_p and U_p can reach, nearest first. The point itself counts as below.
    pub fn sides(&self) -> [Vec<PointId>; 2] {
        let (lower, upper) = self.points.split_at(self.place + 1);
        [lower.iter().rev().copied().collect(), upper.to_vec()]
    }
}

fn side(column: &Column) -> Side {
    Side { tail: column.tail_corners(), reaches: column.tail(0, UNIT) }
}

/// The corners of A_p's region, from right to left. `below` begins with p itself.
fn region(below: &Column, above: &Column) -> Vec<[f64; 2]> {
    let ends = (1..=below.len()).filter(|&end| end == 1 || below.mass(end - 1..end) > 0);
    let corner = |end| {
        let lacking = UNIT.saturating_sub(below.mass(0..end));
        [below.unpicked(0..end), above.tail(0, lacking)]
    };
    let corners = ends.take_while(|&end| below.mass(0..end - 1) < UNIT).map(corner);
    thinned_from_last(corners.filter(|&[u, v]| u * v > 0.0).collect())
}

/// `direction` counts in [`Focus::directions`].
pub fn focus(
    incidence: &Incidence,
    plan: &Plan,
    point: PointId,
    direction: usize,
) -> Option<Focus> {
    let through = LineThrough::new(incidence, plan, point, direction)?;
    let [downward, upward] = through.sides();
    let LineThrough { directions, direction, points, place } = through;
    let (point, rounds) = (points[place], plan.primary.len());
    let column_of = |points: &[PointId]| Column::new(points, &plan.mass, rounds);
    let (whole, down, up) = (column_of(&points), column_of(&downward), column_of(&upward));

    let line = incidence.line_through(directions[direction], incidence.positions[point]);
    let corner = tail_bound(rounds, 1.0);
    Some(Focus {
        point,
        mass: mass::to_f64(plan.mass[point]),
        directions: directions.iter().map(Direction::to_string).collect(),
        direction,
        ends: [points[0], points[points.len() - 1]],
        holds_segment: line.is_some_and(|line| plan.repair_lines.contains(&line)),
        below: side(&down),
        above: side(&up),
        reaches_bound: corner,
        tail_bound: tail_bound_curve(rounds),
        heavy: whole.heavy_chances()[place],
        heavy_bound: heavy_bound(rounds),
        region: region(&down, &up),
        region_bound: curve(corner, 1.0, &|u| corner / u),
        sharper: (rounds == 1).then(|| sharper(&whole, &points, place)),
    })
}
