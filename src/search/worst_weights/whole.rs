//! Small whole weights that reach the same ratio.

use super::solving::{Stopped, Weighted, exceeds};
use super::weighing::lighten;
use crate::search::clock::Clock;
use crate::search::system::SetSystem;

/// Each largest weight up to this is tried, with the others rounded in proportion.
const MOST_ROUNDED: u32 = 24;
/// Beyond that, only a scale at which every weight is whole already.
const MOST_SCALED: u32 = 1_000_000;
/// A scaled weight this close to a whole number is that number.
const NEAR: f64 = 1e-5;

/// `found` stays as it is if there are no such weights, or the time runs out.
pub fn smallest(system: &SetSystem, found: Weighted, clock: &mut Clock) -> Weighted {
    search(system, &found, clock).ok().flatten().unwrap_or(found)
}

fn search(
    system: &SetSystem,
    found: &Weighted,
    clock: &mut Clock,
) -> Result<Option<Weighted>, Stopped> {
    let is_unused = |point: usize| found.masses[point] == 0.0;
    let used = || (0..system.point_count()).filter(|&point| !is_unused(point));
    let heaviest = used().map(|point| found.weights[point]).fold(0.0, f64::max);
    let scaled = |point: usize, top: u32| found.weights[point] / heaviest * f64::from(top);
    let is_whole =
        |&top: &u32| used().all(|p| (scaled(p, top) - scaled(p, top).round()).abs() < NEAR);
    let exact = std::iter::once_with(|| (MOST_ROUNDED + 1..=MOST_SCALED).find(is_whole)).flatten();
    for top in (1..=MOST_ROUNDED).chain(exact) {
        let rounded = |point: usize| scaled(point, top).round();
        // An unused point starts out heavier than all the others together.
        let too_heavy = 1.0 + used().map(rounded).sum::<f64>();
        let weight = |point: usize| if is_unused(point) { too_heavy } else { rounded(point) };
        let whole =
            Weighted::solve(system, (0..system.point_count()).map(weight).collect(), clock)?;
        if !exceeds(found.ratio(), whole.ratio()) {
            let Weighted { mut weights, optimum, .. } = whole;
            let unused = system.points().filter(|point| is_unused(point.index()));
            lighten(system, &mut weights, optimum, unused, clock)?;
            return Ok(Some(Weighted::with_optimum(system, weights, optimum)));
        }
    }
    Ok(None)
}
