//! Our addition: the derandomized rounding, then every improvement that there is time for.

use std::ops::ControlFlow;

use web_time::{Duration, Instant};

use super::clock::{Clock, REVIEW_SECONDS};
use super::closing::Closing;
use super::cover::{Cover, Trade};
use super::system::{SetSystem, is_cheaper};
use super::{Move, Reason, Search, Task, apply, lines, optimum};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::Fractional;
use crate::options::Options;
use crate::progress::Watch;
use crate::rounding::{self, Plan};

/// Each direction costs a whole derandomization, and the later steps gain far more.
const MAX_DIRECTIONS: usize = 8;
/// A rounding may run this long past the time limit, so that a short limit keeps the guarantee.
const GRACE: Duration = Duration::from_millis(25);
/// The work when there is no time limit: about a second.
const WORK: u64 = 500_000_000;
/// The work of checking a link's answer.
const REVIEW_WORK: u64 = 100_000_000;

pub fn run(task: &Task, plan: &Plan, watch: &mut Watch) -> Result<Search, Error> {
    let Task { incidence, fractional, options, .. } = *task;
    let mut moves = roundings(incidence, fractional, plan, options, watch)?;
    if moves.is_empty() {
        let quick = optimum::run(incidence, fractional, watch)?;
        let warnings = vec!["the time limit was reached before the rounding was finished".into()];
        return Ok(Search { factor: None, warnings, ..quick });
    }
    let factor = Some(plan.factor());
    let system = match SetSystem::essential(incidence) {
        Ok(system) => system,
        Err(cause) => {
            let warnings = vec![format!("the rounding was not improved, because {cause}")];
            return Ok(Search { moves, factor, warnings, ..Search::default() });
        }
    };
    let mut cover = Cover::new(&system, &apply(&moves, incidence.point_count()));
    let removed = cover.drop_redundant();
    if !removed.is_empty() {
        moves.push(Move { reason: Reason::Redundant, added: Vec::new(), removed });
    }
    let mut clock = Clock::new(watch, None, fractional.lower_bound);
    clock.upper = Some(cover.cost());
    moves.extend(Move::all(Reason::Line, lines::improve(incidence, &mut cover, &mut clock)));
    let work = if clock.time_left().is_some() { u64::MAX } else { WORK };
    let closed = Closing::new(incidence, fractional, task.seed).run(cover, work, &mut clock);
    moves.extend(closed.moves);
    Ok(Search { moves, factor, ..closed })
}

/// What a short search can prove of a link's `points`.
pub fn review(
    incidence: &Incidence,
    fractional: &Fractional,
    points: &[PointId],
    watch: &mut Watch,
) -> Search {
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), fractional.lower_bound);
    let checked =
        optimum::check(incidence, fractional, points, REVIEW_WORK, &mut clock).unwrap_or_default();
    Search { warnings: Vec::new(), ..checked }
}

/// A move for `derandomized`'s own answer, and one for each other first direction that beats it.
/// None if the time is up first.
fn roundings(
    incidence: &Incidence,
    fractional: &Fractional,
    plan: &Plan,
    options: &Options,
    watch: &mut Watch,
) -> Result<Vec<Move>, Error> {
    let derandomized = |plan: &Plan, watch: &mut Watch| {
        let mut go_on = |progress| match watch.report(progress) && !watch.is_overdue(GRACE) {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        };
        let descent = rounding::derandomize(incidence, plan, None, &mut Watch::new(&mut go_on))?;
        Ok::<_, Error>(rounding::round(incidence, plan, descent.shifts).selected())
    };
    let started = Instant::now();
    let mut best = match derandomized(plan, watch) {
        Err(Error::Cancelled) if !watch.is_cancelled() => return Ok(Vec::new()),
        first => first?,
    };
    // Another direction is not worth more than a fifth of the time that is left.
    let needed = 5 * started.elapsed();
    let mut moves = vec![Move::adding(Reason::Derandomized, best.clone())];
    let others = incidence.directions.iter().filter(|&d| Some(d) != plan.primary.first());
    for direction in others.take(MAX_DIRECTIONS - 1) {
        if watch.time_left().is_some_and(|left| left < needed) {
            break;
        }
        let options = Options { direction: Some(direction.vector()), ..options.clone() };
        let plan = Plan::new(incidence, &fractional.mass, &options)?;
        let Ok(points) = derandomized(&plan, watch) else { break };
        if is_cheaper(incidence.cost(&points), incidence.cost(&best)) {
            let without = |all: &[PointId], these: &[PointId]| {
                all.iter().copied().filter(|p| these.binary_search(p).is_err()).collect()
            };
            let trade = Trade { added: without(&points, &best), removed: without(&best, &points) };
            moves.extend(Move::all(Reason::Derandomized, vec![trade]));
            best = points;
        }
    }
    Ok(moves)
}
