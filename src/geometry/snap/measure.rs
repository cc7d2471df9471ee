//! Exact vectors, and the gap between a point and a segment.

use crate::geometry::{Coord, Position};
use crate::instance::Segment;

/// In billionths.
pub type Vector = [i64; 2];

/// A point that is on a segment, or was meant to be.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Contact {
    pub point: usize,
    pub segment: usize,
    /// In the drawing's units; 0 exactly when the point is on the segment.
    pub gap: f64,
}

/// In billionths.
pub fn gap(segment: &Segment, at: Position) -> f64 {
    let (whole, to_point) = (between(segment.from, segment.to), between(segment.from, at));
    let along = dot(whole, to_point);
    if whole == [0, 0] || (!segment.line && along < 0) {
        length(to_point)
    } else if !segment.line && along > dot(whole, whole) {
        length(between(segment.to, at))
    } else {
        cross(whole, to_point).abs() as f64 / length(whole)
    }
}

pub fn vector(at: Position) -> Vector {
    [at.x.billionths(), at.y.billionths()]
}

pub fn position([x, y]: Vector) -> Option<Position> {
    Some(Position { x: Coord::from_billionths(x)?, y: Coord::from_billionths(y)? })
}

pub fn between(from: Position, to: Position) -> Vector {
    [0, 1].map(|axis| vector(to)[axis] - vector(from)[axis])
}

pub fn length([x, y]: Vector) -> f64 {
    (x as f64 * x as f64 + y as f64 * y as f64).sqrt()
}

pub fn cross(a: Vector, b: Vector) -> i128 {
    i128::from(a[0]) * i128::from(b[1]) - i128::from(a[1]) * i128::from(b[0])
}

pub fn dot(a: Vector, b: Vector) -> i128 {
    i128::from(a[0]) * i128::from(b[0]) + i128::from(a[1]) * i128::from(b[1])
}
