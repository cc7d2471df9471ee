//! The optimum: shrink, then branch and bound on each component.

use super::clock::Clock;
use super::cover::{Cover, Trade};
use super::integer::{self, Doubt};
use super::kernel::Kernel;
use crate::geometry::PointId;

/// How far a search for the optimum came.
pub struct Outcome {
    pub trades: Vec<Trade>,
    /// Why the result is not proved optimal.
    pub doubt: Option<Doubt>,
    /// An estimate, in the unit of `windows`.
    pub work: u64,
}

/// Improves `cover`, a hitting set. `work` bounds each component's nodes times its sets.
pub fn improve(cover: &mut Cover, work: u64, clock: &mut Clock) -> Outcome {
    let system = cover.system;
    let kernel = Kernel::of(system);
    let start = kernel.project(cover.picked());
    let mut points: Vec<PointId> = kernel.forced.clone();
    let mut lower = system.cost(&points);
    let (mut doubt, mut spent) = (None, 0);
    for part in &kernel.components {
        let start = part.share(&start);
        let nodes = work / part.system.set_count() as u64;
        let mut verdict = integer::solve(&part.system, &start, nodes.max(1), clock);
        let best = verdict.incumbents.pop().unwrap_or(start);
        lower +=
            if verdict.doubt.is_none() { part.system.cost(&best) } else { verdict.lower_bound };
        let sets = part.system.set_count() as u64;
        spent += sets * (500 + 6 * sets + 40 * verdict.nodes).max(verdict.pivots * sets / 20);
        doubt = doubt.or(verdict.doubt);
        points.extend(part.lift(&best));
    }
    clock.lower = clock.lower.max(lower);
    Outcome { trades: cover.absorb(Cover::new(system, &points).picked()), doubt, work: spent }
}
