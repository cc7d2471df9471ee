//! The two sharper arguments on one line: floors for equal weights, and 1/e for a whole line.

use std::f64::consts::E;

use serde::Serialize;
use tsify::Tsify;

use super::column::{Column, tail_bound};
use crate::geometry::PointId;
use crate::lp::mass::{self, UNIT};

/// Lemma 2.6's sum is shown term by term up to here; the rest is below 0.011.
const FLOOR_TERMS: u64 = 4;

/// Lemma 2.6's bound.
const FLOOR_BOUND: f64 = 1.0 / (E - 1.0);

/// An exact value, and what the paper proves it to be at most.
#[derive(Clone, Copy, Serialize, Tsify)]
pub struct Bounded {
    pub exact: f64,
    pub bound: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Sharper {
    /// The line's first and last point.
    pub ends: [PointId; 2],
    pub line_mass: f64,
    /// The chances that the run above the point reaches 1, 2, …, against e^-1, e^-2, ….
    pub floor_terms: Vec<Bounded>,
    /// Lemma 2.6: that run's expected floor.
    pub floor: Bounded,
    /// Lemma 2.7: the expected sum of the floors of the line's blocks.
    pub line_floors: Bounded,
    /// Theorem 1.5: the chance that Phase I misses the line, against 1/e.
    pub unhit: Bounded,
    /// The corners (mass so far, chance of no pick so far), from the line's first point on.
    pub survival: Vec<[f64; 2]>,
}

pub fn sharper(column: &Column, points: &[PointId], place: usize) -> Sharper {
    let all = 0..column.len();
    let line_mass = mass::to_f64(column.mass(all.clone()));
    let term = |whole: u64| Bounded {
        exact: column.tail(place + 1, whole * UNIT),
        bound: tail_bound(1, whole as f64),
    };
    Sharper {
        ends: [points[0], points[points.len() - 1]],
        line_mass,
        floor_terms: (1..=FLOOR_TERMS).map(term).collect(),
        floor: Bounded { exact: column.expected_floor(place + 1), bound: FLOOR_BOUND },
        line_floors: Bounded { exact: column.expected_floors(), bound: line_mass * FLOOR_BOUND },
        unhit: Bounded { exact: column.unpicked(all), bound: 1.0 / E },
        survival: column.tail_corners(),
    }
}
