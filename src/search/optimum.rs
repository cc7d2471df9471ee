//! The `exact` method, and the optimum for whoever wants to measure against it.

use super::clock::{Clock, REVIEW_SECONDS};
use super::cover::Cover;
use super::exact;
use super::integer::Doubt;
use super::system::{SetSystem, is_cheaper};
use super::{Move, Reason, Search, apply, greedy};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::lp::{self, Fractional};
use crate::progress::Watch;
use crate::words::Number;

/// A larger system may not be solved in time, so it starts from a dive, which is far closer.
const MOST_SETS_FROM_GREEDY: usize = 200;
const DIVE_HASTE: f64 = 0.15;

/// The cheapest hitting set that was found.
#[derive(Clone, Debug, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Optimum {
    /// Ascending.
    pub points: Vec<PointId>,
    pub cost: f64,
    /// Whether nothing is cheaper. Only then may `cost` be called OPT.
    pub proved: bool,
    /// At most OPT, and equal to `cost` when that is proved.
    pub lower_bound: f64,
}

/// Looks for the optimum for `seconds`, or until the watch says to stop if that is sooner.
pub fn optimum(
    incidence: &Incidence,
    fractional: &Fractional,
    seconds: f64,
    watch: &mut Watch,
) -> Result<Optimum, Error> {
    within(incidence, u64::MAX, &mut Clock::new(watch, Some(seconds), fractional.lower_bound))
}

/// `work` bounds the search whatever the clock says.
pub(super) fn within(
    incidence: &Incidence,
    work: u64,
    clock: &mut Clock,
) -> Result<Optimum, Error> {
    let search = search(incidence, None, work, clock)?;
    let points = apply(&search.moves, incidence.point_count());
    let cost = incidence.cost(&points);
    Ok(Optimum { points, cost, proved: search.proved_optimal, lower_bound: search.lower_bound })
}

pub(super) fn run(
    incidence: &Incidence,
    fractional: &Fractional,
    watch: &mut Watch,
) -> Result<Search, Error> {
    search(incidence, None, u64::MAX, &mut Clock::new(watch, None, fractional.lower_bound))
}

/// Tries to prove that a link's `points` are optimal.
pub(super) fn review(
    incidence: &Incidence,
    fractional: &Fractional,
    points: &[PointId],
    watch: &mut Watch,
) -> Result<Search, Error> {
    let mut clock = Clock::new(watch, Some(REVIEW_SECONDS), fractional.lower_bound);
    check(incidence, points, u64::MAX, &mut clock)
}

/// What can be proved of `points`, a hitting set.
pub(super) fn check(
    incidence: &Incidence,
    points: &[PointId],
    work: u64,
    clock: &mut Clock,
) -> Result<Search, Error> {
    let search = search(incidence, Some(points), work, clock)?;
    let found = incidence.cost(&apply(&search.moves, incidence.point_count()));
    if !is_cheaper(found, incidence.cost(points)) {
        return Ok(search);
    }
    let warning = format!("the link's answer is not optimal: {} is possible", Number::short(found));
    Ok(Search { lower_bound: search.lower_bound, warnings: vec![warning], ..Search::default() })
}

fn search(
    incidence: &Incidence,
    start: Option<&[PointId]>,
    work: u64,
    clock: &mut Clock,
) -> Result<Search, Error> {
    let system = SetSystem::essential(incidence)?;
    let mut cover = Cover::new(&system, &[]);
    start.into_iter().flatten().for_each(|&point| cover.set(incidence.stand_in[point], true));
    if start.is_none() && system.set_count() > MOST_SETS_FROM_GREEDY {
        let dived = lp::dive(incidence, DIVE_HASTE, &mut || clock.is_running());
        dived.into_iter().flatten().for_each(|point| cover.set(point, true));
    }
    greedy::complete(&mut cover);
    cover.drop_redundant();
    let mut moves = vec![Move::adding(Reason::Start, cover.points())];
    clock.upper = Some(cover.cost());
    let outcome = exact::improve(&mut cover, work, clock);
    moves.extend(Move::all(Reason::Incumbent, outcome.trades));

    let cost = cover.cost();
    let Some(doubt) = outcome.doubt else {
        let (proved_optimal, factor) = (true, Some(1.0));
        return Ok(Search {
            moves,
            proved_optimal,
            lower_bound: cost,
            factor,
            ..Search::default()
        });
    };
    let cause = match doubt {
        Doubt::Stopped => clock.interruption().unwrap_or("the search was cut short").into(),
        Doubt::TooLarge => "the instance is too large for branch and bound in this time".into(),
        Doubt::Spread => "the weights are too far apart for the integer solver's precision".into(),
        Doubt::Failed(cause) => format!("the integer solver failed ({cause})"),
    };
    let lower_bound = clock.lower.min(cost);
    let warning = format!(
        "{cause}, so this answer is not proved optimal: the optimum is between {} and {}",
        Number::short(lower_bound),
        Number::short(cost)
    );
    Ok(Search { moves, lower_bound, warnings: vec![warning], ..Search::default() })
}
