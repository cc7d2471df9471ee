//! D_p and U_p in one rounding.

use serde::Serialize;
use tsify::Tsify;

use super::focus::LineThrough;
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::{self, UNIT};
use crate::rounding::{Plan, Rounded};

/// Consecutive points that Phase I left unpicked.
#[derive(Serialize, Tsify)]
pub struct Unpicked {
    /// The first and the last, if there are any.
    pub ends: Option<[PointId; 2]>,
    pub mass: f64,
    pub floor: u32,
}

#[derive(Serialize, Tsify)]
pub struct Runs {
    /// It ends at p, so it is empty exactly when p is picked.
    pub below: Unpicked,
    pub above: Unpicked,
    /// The block that holds p.
    pub block: Unpicked,
    /// Whether A_p holds.
    pub heavy: bool,
    /// Whether no point of the whole line is picked.
    pub unhit: bool,
}

/// `direction` counts as in [`super::focus`].
pub fn runs(
    incidence: &Incidence,
    plan: &Plan,
    rounded: &Rounded,
    point: PointId,
    direction: usize,
) -> Option<Runs> {
    let LineThrough { points, place, .. } = LineThrough::new(incidence, plan, point, direction)?;
    let is_unpicked = |point: &&PointId| rounded.phase_one.binary_search(point).is_err();
    let next = place + 1;
    let start = next - points[..next].iter().rev().take_while(is_unpicked).count();
    let end = next + points[next..].iter().take_while(is_unpicked).count();
    let unpicked = |run: &[PointId]| {
        let mass: u64 = run.iter().map(|&point| plan.mass[point]).sum();
        let ends = run.first().zip(run.last()).map(|(&first, &last)| [first, last]);
        Unpicked { ends, mass: mass::to_f64(mass), floor: (mass / UNIT) as u32 }
    };
    let block = if start < next { &points[start..end] } else { &[] };
    Some(Runs {
        below: unpicked(&points[start..next]),
        above: unpicked(&points[next..end]),
        heavy: unpicked(block).floor > 0,
        unhit: block.len() == points.len(),
        block: unpicked(block),
    })
}
