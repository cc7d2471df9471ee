//! Phase I on one line: its points' intervals laid end to end, and the lattice U + Z across them.

use crate::geometry::PointId;
use crate::lp::mass::{self, UNIT};
use crate::random::Random;

/// A point's half-open interval [a(i-1), a(i)), in parts of [`UNIT`].
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    pub point: PointId,
    pub start: u64,
    pub mass: u64,
}

impl Interval {
    pub fn end(self) -> u64 {
        self.start + self.mass
    }

    /// Whether a point of the lattice `shift + Z` lies in it.
    pub fn is_picked(self, shift: u64) -> bool {
        (shift + UNIT - self.start % UNIT) % UNIT < self.mass
    }
}

/// The intervals of a line's points, in order.
pub fn unroll<'a>(
    points: &'a [PointId],
    masses: &'a [u64],
) -> impl Iterator<Item = Interval> + Clone + 'a {
    points.iter().scan(0, |reached, &point| {
        let interval = Interval { point, start: *reached, mass: masses[point] };
        *reached = interval.end();
        Some(interval)
    })
}

pub fn picks<'a>(
    points: &'a [PointId],
    masses: &'a [u64],
    shift: u64,
) -> impl Iterator<Item = PointId> + 'a {
    unroll(points, masses).filter(move |interval| interval.is_picked(shift)).map(|i| i.point)
}

/// The shifts at which a line's picks change, ascending, with 0 first.
pub fn breakpoints(points: &[PointId], masses: &[u64]) -> Vec<u64> {
    let mut shifts: Vec<_> = unroll(points, masses).map(|i| i.end() % UNIT).chain([0]).collect();
    shifts.sort_unstable();
    shifts.dedup();
    shifts
}

pub fn random_shifts(count: usize, random: &mut Random) -> Vec<u64> {
    (0..count).map(|_| random.below(UNIT)).collect()
}

/// The nearest shift in [0, 1).
pub fn shift_from_f64(shift: f64) -> u64 {
    mass::from_f64(shift).min(UNIT - 1)
}
