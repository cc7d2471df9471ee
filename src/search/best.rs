//! Our addition: the derandomized rounding, then every improvement that there is time for.

use super::clock::{Clock, REVIEW_SECONDS};
use super::cover::{Cover, Trade};
use super::system::{SetSystem, is_cheaper};
use super::{Move, Reason, Search, Task, apply, exact, lines, optimum, windows};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::{self, Fractional};
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;
use crate::rounding::{self, Plan};

/// Each direction costs a whole derandomization, and the later steps gain far more.
const MAX_DIRECTIONS: usize = 8;
/// A system with no more sets than this is first tried whole, for this many nodes times sets.
const MOST_SETS_TO_PROVE: usize = 400;
const WORK: u64 = 200_000;
/// Dives that differ in how much they buy in a round end differently, and their best parts combine.
/// All but the first are made only in the first quarter of a time limit.
const HASTES: [f64; 4] = [0.15, 0.08, 0.25, 0.04];
/// The work on windows when there is no time limit: about a second.
const WINDOW_WORK: u64 = 200_000_000;

pub fn run(task: &Task, plan: &Plan, watch: &mut Watch) -> Result<Search, Error> {
    let Task { incidence, fractional, options, .. } = *task;
    let mut moves = roundings(incidence, fractional, plan, options, watch)?;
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
    let mut proved_optimal = false;
    if system.set_count() <= MOST_SETS_TO_PROVE {
        let outcome = exact::improve(&mut cover, WORK, &mut clock);
        moves.extend(Move::all(Reason::Window, outcome.trades));
        proved_optimal = outcome.doubt.is_none();
    }
    if !proved_optimal && !fractional.proves_optimal(incidence, cover.cost()) {
        proved_optimal = improve(task, &mut cover, &mut moves, &mut clock);
    }
    let lower_bound = if proved_optimal { cover.cost() } else { clock.lower };
    Ok(Search { moves, factor, proved_optimal, lower_bound, ..Search::default() })
}

/// Dives, then windows, then the whole with any time that is left. True if that proves it optimal.
fn improve(task: &Task, cover: &mut Cover, moves: &mut Vec<Move>, clock: &mut Clock) -> bool {
    let time = clock.time_left();
    let reserve = time.map(|time| time * 3 / 4);
    for haste in HASTES {
        let Some(points) = lp::dive(task.incidence, haste, &mut || clock.is_running()) else {
            break;
        };
        let mut dived = Cover::new(cover.system, &points);
        dived.drop_redundant();
        moves.extend(Move::all(Reason::Dive, cover.absorb(dived.picked())));
        clock.upper = Some(cover.cost());
        if clock.time_left() <= reserve {
            break;
        }
    }
    let work = if time.is_some() { u64::MAX } else { WINDOW_WORK };
    let (masses, random) = (&task.fractional.mass, &mut Random::new(task.seed));
    moves.extend(Move::all(Reason::Window, windows::improve(cover, masses, work, random, clock)));
    if time.is_none() || !clock.is_running() {
        return false;
    }
    let outcome = exact::improve(cover, u64::MAX, clock);
    moves.extend(Move::all(Reason::Window, outcome.trades));
    outcome.doubt.is_none()
}

/// What a short search can prove of a link's `points`.
pub fn review(
    incidence: &Incidence,
    fractional: &Fractional,
    points: &[PointId],
    watch: &mut Watch,
) -> Search {
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), fractional.lower_bound);
    let checked = optimum::check(incidence, points, WORK, &mut clock).unwrap_or_default();
    Search { warnings: Vec::new(), ..checked }
}

/// A move for `derandomized`'s own answer, and one for each other first direction that beats it.
fn roundings(
    incidence: &Incidence,
    fractional: &Fractional,
    plan: &Plan,
    options: &Options,
    watch: &mut Watch,
) -> Result<Vec<Move>, Error> {
    let derandomized = |plan: &Plan, watch: &mut Watch| {
        let descent = rounding::derandomize(incidence, plan, None, watch)?;
        Ok::<_, Error>(rounding::round(incidence, plan, descent.shifts).selected())
    };
    let mut best = derandomized(plan, watch)?;
    let mut moves = vec![Move::adding(Reason::Derandomized, best.clone())];
    let others = incidence.directions.iter().filter(|&d| Some(d) != plan.primary.first());
    for direction in others.take(MAX_DIRECTIONS - 1) {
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
