//! The `local-search` method: swaps from a careless start.

use super::clock::{Clock, REVIEW_SECONDS};
use super::cover::{Cover, Trade};
use super::restriction::restriction;
use super::system::SetSystem;
use super::{Local, Move, Reason, Search, Task, swaps};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::Fractional;
use crate::progress::Watch;
use crate::random::Random;
use crate::words::Number;

pub(super) fn run(task: &Task, watch: &mut Watch) -> Result<Search, Error> {
    require_equal_weights(task.incidence)?;
    let system = SetSystem::essential(task.incidence)?;
    let mut cover = swaps::careless_start(&system, &mut Random::new(task.seed));
    let mut moves = vec![Move::adding(Reason::Start, cover.points())];
    let mut clock = Clock::new(watch, None, task.fractional.lower_bound);
    let (made, local) = descend(task, &mut cover, &mut clock);
    moves.extend(Move::all(Reason::Swap, made));
    let cause = clock.interruption().filter(|_| !local.settled);
    let warnings = cause.map(|cause| format!("{cause}, so an improving swap may be left"));
    Ok(Search {
        moves,
        local: Some(local),
        warnings: Vec::from_iter(warnings),
        ..Search::default()
    })
}

/// Checks whether a link's `points` are a local optimum.
pub(super) fn review(task: &Task, points: &[PointId], watch: &mut Watch) -> Result<Search, Error> {
    require_equal_weights(task.incidence)?;
    let system = SetSystem::essential(task.incidence)?;
    let stand_ins: Vec<_> = points.iter().map(|&point| task.incidence.stand_in[point]).collect();
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), task.fractional.lower_bound);
    let (made, mut local) = descend(task, &mut Cover::new(&system, &stand_ins), &mut clock);
    local.settled &= made.is_empty();
    let warning = (!local.settled).then_some("an improving swap may be left in the link's answer");
    let warnings = warning.into_iter().map(String::from).collect();
    Ok(Search { local: Some(local), warnings, ..Search::default() })
}

fn descend(task: &Task, cover: &mut Cover, clock: &mut Clock) -> (Vec<Trade>, Local) {
    let restriction = restriction(task.instance, task.incidence);
    let swap = task.options.swap.unwrap_or(swaps::DEFAULT_SWAP);
    let floor = fewest_points(task.incidence, task.fractional);
    let (made, settled) = swaps::descend(cover, swap, floor, clock);
    (made, Local { swap, restriction, settled, exchange: None })
}

fn require_equal_weights(incidence: &Incidence) -> Result<(), Error> {
    let weight = |point: PointId| Number::precise(incidence.weights[point]);
    let differ = |pair: &&[PointId]| incidence.weights[pair[0]] != incidence.weights[pair[1]];
    match incidence.distinct.windows(2).find(differ) {
        Some(&[a, b]) => Err(Error::NotApplicable(format!(
            "local search does not apply to weighted input: Section 5 counts points, but point {} \
             weighs {} and point {} weighs {}",
            a.0,
            weight(a),
            b.0,
            weight(b)
        ))),
        _ => Ok(()),
    }
}

/// By the LP's bound. A hitting set of this size has no improving swap, however large t is.
fn fewest_points(incidence: &Incidence, fractional: &Fractional) -> usize {
    match incidence.distinct.first().map(|&point| incidence.weights[point]) {
        Some(weight) if weight > 0.0 => (fractional.lower_bound / weight - 1e-6).ceil() as usize,
        _ => 0,
    }
}
