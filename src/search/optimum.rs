//! The `exact` method, and the optimum for whoever wants to measure against it.

use super::clock::{Clock, REVIEW_SECONDS};
use super::closing::Closing;
use super::cover::Cover;
use super::system::{SetSystem, is_cheaper};
use super::{Move, Optimum, Reason, Search, apply, greedy};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::Fractional;
use crate::progress::Watch;
use crate::words::Number;

/// Looks for the optimum for `seconds`, or until the watch says to stop if that is sooner.
pub fn optimum(
    incidence: &Incidence,
    fractional: &Fractional,
    seconds: f64,
    watch: &mut Watch,
) -> Result<Optimum, Error> {
    within(
        incidence,
        fractional,
        u64::MAX,
        &mut Clock::new(watch, Some(seconds), fractional.lower_bound),
    )
}

/// `work` bounds the search whatever the clock says.
pub(super) fn within(
    incidence: &Incidence,
    fractional: &Fractional,
    work: u64,
    clock: &mut Clock,
) -> Result<Optimum, Error> {
    let search = search(incidence, fractional, None, work, clock)?;
    let points = apply(&search.moves, incidence.point_count());
    let cost = incidence.cost(&points);
    Ok(Optimum { points, cost, proved: search.proved_optimal, lower_bound: search.lower_bound })
}

pub(super) fn run(
    incidence: &Incidence,
    fractional: &Fractional,
    watch: &mut Watch,
) -> Result<Search, Error> {
    search(
        incidence,
        fractional,
        None,
        u64::MAX,
        &mut Clock::new(watch, None, fractional.lower_bound),
    )
}

/// Tries to prove that a link's `points` are optimal.
pub(super) fn review(
    incidence: &Incidence,
    fractional: &Fractional,
    points: &[PointId],
    watch: &mut Watch,
) -> Result<Search, Error> {
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), fractional.lower_bound);
    check(incidence, fractional, points, u64::MAX, &mut clock)
}

/// What can be proved of `points`, a hitting set.
pub(super) fn check(
    incidence: &Incidence,
    fractional: &Fractional,
    points: &[PointId],
    work: u64,
    clock: &mut Clock,
) -> Result<Search, Error> {
    let search = search(incidence, fractional, Some(points), work, clock)?;
    let found = incidence.cost(&apply(&search.moves, incidence.point_count()));
    if !is_cheaper(found, incidence.cost(points)) {
        return Ok(search);
    }
    let warning = format!("the link's answer is not optimal: {} is possible", Number::short(found));
    Ok(Search { lower_bound: search.lower_bound, warnings: vec![warning], ..Search::default() })
}

fn search(
    incidence: &Incidence,
    fractional: &Fractional,
    start: Option<&[PointId]>,
    work: u64,
    clock: &mut Clock,
) -> Result<Search, Error> {
    let system = SetSystem::essential(incidence)?;
    let cover = match start {
        Some(points) => {
            Cover::new(&system, &points.iter().map(|&p| incidence.stand_in[p]).collect::<Vec<_>>())
        }
        None => quick_answer(&system, incidence, fractional),
    };
    let mut moves = vec![Move::adding(Reason::Start, cover.points())];
    let closed = Closing::new(incidence, fractional, 0).run(cover, work, clock);
    moves.extend(
        closed.moves.into_iter().map(|change| Move { reason: Reason::Incumbent, ..change }),
    );
    if closed.proved_optimal {
        return Ok(Search { moves, factor: Some(1.0), ..closed });
    }
    let warning = format!(
        "{}, so this answer is not proved optimal: the optimum is between {} and {}",
        clock.interruption().unwrap_or("the search was cut short"),
        Number::short(closed.lower_bound),
        Number::short(incidence.cost(&apply(&moves, incidence.point_count())))
    );
    Ok(Search { moves, warnings: vec![warning], ..closed })
}

/// The points with mass, less those not needed; or the greedy choice, wherever that is cheaper.
fn quick_answer<'a>(
    system: &'a SetSystem,
    incidence: &Incidence,
    fractional: &Fractional,
) -> Cover<'a> {
    let used = system.points().filter(|&point| fractional.mass[point] > 0);
    let mut cover =
        Cover::new(system, &used.map(|point| incidence.stand_in[point]).collect::<Vec<_>>());
    cover.drop_redundant_by(|point| fractional.mass[point]);
    if !fractional.proves_optimal(incidence, cover.cost()) {
        let mut other = Cover::new(system, &[]);
        greedy::complete(&mut other);
        other.drop_redundant();
        cover.absorb(other.picked());
    }
    cover
}
