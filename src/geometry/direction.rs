//! The paper's orientations.

use std::cmp::Ordering;
use std::fmt;

use super::{Coord, Position};

/// A direction in lowest terms that points right, or straight up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, serde::Serialize, serde::Deserialize)]
pub struct Direction {
    dx: i64,
    dy: i64,
}

impl Direction {
    pub const HORIZONTAL: Self = Self { dx: 1, dy: 0 };
    pub const VERTICAL: Self = Self { dx: 0, dy: 1 };

    /// `None` for the zero vector, and for one longer than any segment.
    pub fn of_vector([dx, dy]: [i64; 2]) -> Option<Self> {
        match (dx.unsigned_abs(), dy.unsigned_abs()) {
            (0, 0) => None,
            (_, 0) => Some(Self::HORIZONTAL),
            (0, _) => Some(Self::VERTICAL),
            (run, rise) if run.max(rise) > 2 * Coord::MAX as u64 => None,
            (run, rise) => {
                let divisor = gcd(run, rise) as i64 * dx.signum();
                Some(Self { dx: dx / divisor, dy: dy / divisor })
            }
        }
    }

    pub fn between(from: Position, to: Position) -> Option<Self> {
        Self::of_vector([
            to.x.billionths() - from.x.billionths(),
            to.y.billionths() - from.y.billionths(),
        ])
    }

    pub fn vector(self) -> [i64; 2] {
        [self.dx, self.dy]
    }

    pub fn is_axis(self) -> bool {
        self.dx == 0 || self.dy == 0
    }

    /// Names the line of this direction through `at`. Grows from bottom to top, and for vertical
    /// lines from left to right.
    pub fn offset(self, at: Position) -> i128 {
        let (x, y) = (i128::from(at.x.billionths()), i128::from(at.y.billionths()));
        match (self.dx, self.dy) {
            (0, _) => x,
            (_, 0) => y,
            (dx, dy) => i128::from(dx) * y - i128::from(dy) * x,
        }
    }

    /// Orders the points of one line: from left to right, or from bottom to top.
    pub fn along(self, at: Position) -> Coord {
        if self.dx == 0 { at.y } else { at.x }
    }
}

/// Horizontal, vertical, then the simplest slopes first.
impl Ord for Direction {
    fn cmp(&self, other: &Self) -> Ordering {
        let key = |d: &Self| (d.dx + d.dy.abs(), -d.dx, -d.dy);
        key(self).cmp(&key(other))
    }
}

impl PartialOrd for Direction {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// An adjective: "horizontal", "vertical", "slope 1/2".
impl fmt::Display for Direction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.dx, self.dy) {
            (_, 0) => f.write_str("horizontal"),
            (0, _) => f.write_str("vertical"),
            (1, dy) => write!(f, "slope {dy}"),
            (dx, dy) => write!(f, "slope {dy}/{dx}"),
        }
    }
}

pub fn gcd(mut a: u64, mut b: u64) -> u64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}
