//! A grid that suits both the zoom and the drawing.

use super::plane::{self, nearest_quotient};
use crate::geometry::{Coord, Position, gcd};
use crate::instance::Instance;

/// The narrowest cell in pixels: a finger can still choose one.
const MIN_CELL: f64 = 16.0;
/// The widest cell in pixels: wider ones leave nowhere to put something new.
const MAX_CELL: f64 = 180.0;
/// The cell to aim for when the drawing's own spacing does not fit.
const EASY_CELL: f64 = 32.0;
/// A drawing whose spacing is this much finer than a cell lies on no grid worth following.
const MAX_COARSENING: i64 = 1000;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Grid {
    /// One of its crossings.
    pub origin: Position,
    /// In billionths; at least 1.
    pub step: i64,
}

impl Default for Grid {
    fn default() -> Self {
        Self::round(Coord::ONE)
    }
}

impl Grid {
    fn round(step: i64) -> Self {
        Self { origin: Position::default(), step }
    }

    /// The coarsest grid that holds every point and end.
    pub fn of(instance: &Instance) -> Self {
        let mut places = plane::places(instance);
        let first = places.next().unwrap_or_default();
        let differences = places.flat_map(|at| plane::between(first, at));
        match differences.fold(0, |step, difference| gcd(difference.unsigned_abs(), step)) {
            0 => Self::default(),
            step => {
                let step = step as i64;
                let origin = plane::clamped(plane::vector(first).map(|value| value % step));
                Self { origin, step }
            }
        }
    }

    /// This grid, refined or coarsened for a pixel of `pixel` world units.
    pub fn at_zoom(self, pixel: f64) -> Self {
        let cell = |step: i64| step as f64 / (pixel * Coord::ONE as f64);
        let fits = |&step: &i64| (MIN_CELL..=MAX_CELL).contains(&cell(step));
        let divides = |&step: &i64| self.step % step == 0;
        let decimal = powers_of_ten().filter(divides).last();
        let refined = || round_numbers().filter(divides).filter(fits).last();
        let coarsened = || {
            let factors = round_numbers().take_while(|&factor| factor <= MAX_COARSENING);
            factors.filter_map(|factor| self.step.checked_mul(factor)).find(fits)
        };
        let own = decimal.into_iter().chain([self.step]).find(fits);
        match own.or_else(refined).or_else(coarsened).filter(|&step| step <= Coord::MAX) {
            Some(step) => Self { step, ..self },
            None => {
                let easy = round_numbers().find(|&step| cell(step) >= EASY_CELL);
                Self::round(easy.unwrap_or(Coord::MAX))
            }
        }
    }

    /// For placing things freely: the fewest decimals that still tell two pixels apart.
    pub fn fine(pixel: f64) -> Self {
        let within_a_pixel = |&step: &i64| step as f64 <= pixel * Coord::ONE as f64;
        Self::round(powers_of_ten().take_while(within_a_pixel).last().unwrap_or(1))
    }

    pub fn nearest(self, at: Position) -> Position {
        let steps = plane::between(self.origin, at).map(|value| nearest_quotient(value, self.step));
        let origin = plane::vector(self.origin);
        plane::clamped([0, 1].map(|axis| origin[axis] + steps[axis] * self.step))
    }
}

fn powers_of_ten() -> impl Iterator<Item = i64> {
    (0..=18).map(|exponent| 10i64.pow(exponent))
}

/// 1, 2, 5, 10, 20 and so on.
fn round_numbers() -> impl Iterator<Item = i64> {
    let all = powers_of_ten().flat_map(|power| [power, 2 * power, 5 * power]);
    all.take_while(|&step| step <= Coord::MAX)
}
