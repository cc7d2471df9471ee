//! The runs below and above a point, as the learner moves t, α and β.
//!
//! Line up the outcomes of one side's rows along [0, 1], longest run first. An outcome's place in
//! that line is its rank: α below and β above. A rank is uniform, and it decides the run.

use serde::Serialize;
use tsify::Tsify;

use super::column::{Column, tail_bound};
use super::focus::LineThrough;
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::Plan;

/// A longer product is not written out.
const MAX_FACTORS: usize = 6;

/// The shortest run from p down that holds a mass t. D_p ≥ t needs all of it to be unpicked.
#[derive(Serialize, Tsify)]
pub struct Reach {
    /// Nearest first. It is empty if t is 0, or more than there is.
    pub points: Vec<PointId>,
    pub mass: f64,
    /// Each point's chance of being unpicked, unless there are many.
    pub factors: Vec<f64>,
    /// The chance of D_p ≥ t.
    pub chance: f64,
    /// e^-t.
    pub bound: f64,
}

/// The run of the outcome with a given rank.
#[derive(Serialize, Tsify)]
pub struct Ranked {
    /// Nearest first.
    pub points: Vec<PointId>,
    /// The pick that ends it, unless the line does.
    pub stop: Option<PointId>,
    pub mass: f64,
    pub floor: u32,
    /// The exponential variable with the same rank, which is never less than `mass`.
    pub exponential: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct RankedPair {
    pub below: Ranked,
    pub above: Ranked,
    /// Whether A_p holds.
    pub heavy: bool,
    /// αβ.
    pub product: f64,
    /// Whether the two exponentials add up to 1.
    pub is_under_curve: bool,
}

struct Side {
    points: Vec<PointId>,
    column: Column,
}

pub struct Sides {
    below: Side,
    above: Side,
    rounds: usize,
}

impl Sides {
    /// `None` when every direction is rounded.
    pub fn new(incidence: &Incidence, plan: &Plan, point: PointId) -> Option<Self> {
        let line = LineThrough::new(incidence, plan, point, 0)?;
        let rounds = plan.primary.len();
        let side =
            |points: Vec<_>| Side { column: Column::new(&points, &plan.mass, rounds), points };
        let [below, above] = line.sides().map(side);
        Some(Self { below, above, rounds })
    }

    pub fn reach(&self, wanted: f64) -> Reach {
        let Side { points, column } = &self.below;
        let parts = wanted.floor() as u64 * UNIT + mass::snapped(wanted.fract());
        let run = column.shortest_run(0, parts).unwrap_or_default();
        let written = if run.len() <= MAX_FACTORS { run.clone() } else { 0..0 };
        Reach {
            points: points[run.clone()].to_vec(),
            mass: mass::to_f64(column.mass(run)),
            factors: written.map(|place| column.unpicked(place..place + 1)).collect(),
            chance: column.tail(0, parts),
            bound: tail_bound(self.rounds, wanted),
        }
    }

    /// Both ranks are in (0, 1].
    pub fn ranked(&self, alpha: f64, beta: f64) -> RankedPair {
        let [(below, down), (above, up)] =
            [(&self.below, alpha), (&self.above, beta)].map(|(Side { points, column }, rank)| {
                let survives = |&end: &usize| column.unpicked(0..end) >= rank;
                let length = (1..=column.len()).take_while(survives).count();
                let held = column.mass(0..length);
                let run = Ranked {
                    points: points[..length].to_vec(),
                    stop: points.get(length).copied(),
                    mass: mass::to_f64(held),
                    floor: (held / UNIT) as u32,
                    exponential: rank.recip().ln() / self.rounds as f64,
                };
                (run, held)
            });
        RankedPair {
            heavy: !below.points.is_empty() && down + up >= UNIT,
            product: alpha * beta,
            is_under_curve: alpha * beta <= tail_bound(self.rounds, 1.0),
            below,
            above,
        }
    }
}
