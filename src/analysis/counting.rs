//! Lemma 2.7's count of the blocks on one line, for each place at which its top may be cut off.

use serde::Serialize;
use tsify::Tsify;

use super::focus::LineThrough;
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::Plan;

/// The sum is written out term by term.
const MAX_POINTS: usize = 30;

/// A point, and the top run that starts at it.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct TopRun {
    pub point: PointId,
    pub mass: f64,
    /// The mass of the points under it.
    pub below: f64,
    /// The mass of the points over it.
    pub above: f64,
    /// The run's own mass.
    pub held: f64,
    /// Whether that is 1 or more, enough to stand in for the bottom block.
    pub pays: bool,
    /// Whether a pick in the run can start only a light block.
    pub is_idle: bool,
}

/// From the bottom. `None` if the point has no repaired line, or a long one.
pub fn top_runs(incidence: &Incidence, plan: &Plan, point: PointId) -> Option<Vec<TopRun>> {
    let points = LineThrough::new(incidence, plan, point, 0)?.points;
    let sum = |points: &[PointId]| points.iter().map(|&point| plan.mass[point]).sum::<u64>();
    let from = |place: usize| {
        let (held, above) = (sum(&points[place..]), sum(&points[place + 1..]));
        TopRun {
            point: points[place],
            mass: mass::to_f64(held - above),
            below: mass::to_f64(sum(&points[..place])),
            above: mass::to_f64(above),
            held: mass::to_f64(held),
            pays: held >= UNIT,
            is_idle: above < UNIT,
        }
    };
    (points.len() <= MAX_POINTS).then(|| (0..points.len()).map(from).collect())
}
