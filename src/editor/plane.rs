//! Positions as vectors of whole billionths: exact however far from the origin a drawing lies.

use crate::geometry::{Coord, Direction, Position};
use crate::instance::{Instance, Segment};

/// In billionths.
pub type Vector = [i64; 2];

pub fn vector(at: Position) -> Vector {
    [at.x.billionths(), at.y.billionths()]
}

/// `None` past the limit on coordinates.
pub fn position([x, y]: Vector) -> Option<Position> {
    Some(Position { x: Coord::from_billionths(x)?, y: Coord::from_billionths(y)? })
}

/// The nearest position within the limit.
pub fn clamped(vector: Vector) -> Position {
    position(vector.map(|value| value.clamp(-Coord::MAX, Coord::MAX))).unwrap_or_default()
}

pub fn from_world(at: [f64; 2]) -> Position {
    clamped(at.map(|value| (value * Coord::ONE as f64) as i64))
}

pub fn between(from: Position, to: Position) -> Vector {
    let ([x, y], [to_x, to_y]) = (vector(from), vector(to));
    [to_x - x, to_y - y]
}

pub fn shifted(at: Position, by: Vector) -> Option<Position> {
    stepped(at, by, 1)
}

/// `at + times * step`.
pub fn stepped(at: Position, step: Vector, times: i64) -> Option<Position> {
    let start = vector(at);
    let [x, y] = [0, 1].map(|axis| step[axis].checked_mul(times)?.checked_add(start[axis]));
    position([x?, y?])
}

pub fn middle(a: Position, b: Position) -> Position {
    shifted(a, between(a, b).map(|value| value / 2)).unwrap_or(a)
}

/// In billionths.
pub fn distance(a: Position, b: Position) -> f64 {
    let [x, y] = between(a, b).map(|value| value as f64);
    (x * x + y * y).sqrt()
}

/// The axis, 0 or 1, along which `vector` is longer.
pub fn major_axis([x, y]: Vector) -> usize {
    usize::from(y.abs() > x.abs())
}

/// The whole number nearest to `a / b`.
pub fn nearest_quotient(a: i64, b: i64) -> i64 {
    (a * b.signum() + b.abs() / 2).div_euclid(b.abs())
}

pub fn direction(segment: &Segment) -> Option<Direction> {
    Direction::between(segment.from, segment.to)
}

/// The place on `segment` that is closest to `at`, to the precision of an `f64`.
pub fn foot(segment: &Segment, at: Position) -> Position {
    let [dx, dy] = between(segment.from, segment.to).map(|value| value as f64);
    let [x, y] = between(segment.from, at).map(|value| value as f64);
    let share = (x * dx + y * dy) / (dx * dx + dy * dy).max(1.0);
    let share = if segment.line { share } else { share.clamp(0.0, 1.0) };
    let [from_x, from_y] = vector(segment.from);
    clamped([
        from_x.saturating_add((share * dx) as i64),
        from_y.saturating_add((share * dy) as i64),
    ])
}

/// An upright rectangle, its edges included.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Bounds {
    pub low: Position,
    pub high: Position,
}

impl Bounds {
    pub fn new(a: Position, b: Position) -> Self {
        Self { low: a, high: a }.with(b)
    }

    pub fn around(mut places: impl Iterator<Item = Position>) -> Option<Self> {
        let first = places.next()?;
        Some(places.fold(Self::new(first, first), Self::with))
    }

    fn with(self, at: Position) -> Self {
        Self {
            low: Position { x: self.low.x.min(at.x), y: self.low.y.min(at.y) },
            high: Position { x: self.high.x.max(at.x), y: self.high.y.max(at.y) },
        }
    }

    pub fn contains(self, at: Position) -> bool {
        self.with(at) == self
    }

    /// How far outside it `at` lies, along the axis where that is furthest; negative inside.
    pub fn gap(self, at: Position) -> i64 {
        let ([left, below], [right, above]) = (between(at, self.low), between(self.high, at));
        left.max(right).max(below.max(above))
    }

    pub fn centre(self) -> Position {
        middle(self.low, self.high)
    }
}

/// Every point's position and every segment's ends.
pub fn places(instance: &Instance) -> impl Iterator<Item = Position> + Clone {
    let ends = instance.segments.iter().flat_map(|segment| [segment.from, segment.to]);
    instance.points.iter().map(|point| point.at).chain(ends)
}
