//! Finds the point that a segment was probably meant to pass through.

use super::{PointId, Position};
use crate::instance::{Instance, Segment};

/// A miss by less than this share of the segment's length looks like a rounding error or a slip.
const NEAR: f64 = 0.02;

/// The closest point to `segment` and its distance, if it is close enough to look like a slip.
pub fn near_miss(instance: &Instance, segment: &Segment) -> Option<(PointId, f64)> {
    // Subtract exactly first: far from the origin, `f64` coordinates lose the small digits.
    let relative = |at: Position| {
        let [x, y] = [(at.x, segment.from.x), (at.y, segment.from.y)]
            .map(|(a, b)| (a.billionths() - b.billionths()) as f64 / super::Coord::ONE as f64);
        (x, y)
    };
    let (dx, dy) = relative(segment.to);
    let squared_length = dx * dx + dy * dy;
    let distance = |at| {
        let (x, y) = relative(at);
        let share = if squared_length > 0.0 { (x * dx + y * dy) / squared_length } else { 0.0 };
        let share = if segment.line { share } else { share.clamp(0.0, 1.0) };
        ((x - share * dx).powi(2) + (y - share * dy).powi(2)).sqrt()
    };
    let distances = instance.points.iter().map(|point| distance(point.at));
    let closest =
        PointId::all(instance.points.len()).zip(distances).min_by(|a, b| a.1.total_cmp(&b.1));
    closest.filter(|&(_, distance)| distance <= NEAR * squared_length.sqrt().max(1e-3))
}
