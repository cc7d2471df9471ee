//! The methods to compare the paper's rounding with.

mod best;
mod clock;
mod closing;
mod cover;
mod exact;
mod exchange;
mod greedy;
mod lines;
mod local;
mod moves;
mod optimum;
mod outcome;
mod restriction;
mod split;
mod swaps;
mod system;
mod task;
#[cfg(test)]
mod tests;
mod weighting;
mod windows;
pub mod worst_weights;

pub use moves::{Move, Reason, apply, costs};
pub use optimum::optimum;
pub use outcome::{Exchange, Local, Optimum, Search};
#[cfg(feature = "explorer")]
pub use restriction::restriction;
pub use task::Task;

use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::options::Method;
use crate::progress::Watch;
use crate::rounding::Plan;
use cover::Cover;
use system::{SetSystem, is_cheaper};

/// Runs `options.method`, which is not one of the two roundings. `plan` is theirs.
pub fn run(task: &Task, plan: &Plan, watch: &mut Watch) -> Result<Search, Error> {
    let Task { incidence, fractional, options, .. } = *task;
    let search = match options.method {
        Method::Split => Search {
            moves: split::moves(incidence, &fractional.mass),
            factor: Some(split::factor(incidence)),
            ..Search::default()
        },
        Method::Greedy => {
            let picks = greedy::complete(&mut Cover::new(&SetSystem::of(incidence)?, &[]));
            let moves = picks.into_iter().map(|pick| Move::adding(Reason::Greedy, vec![pick]));
            Search { moves: moves.collect(), ..Search::default() }
        }
        Method::LocalSearch => local::run(task, watch)?,
        Method::Exact => optimum::run(incidence, fractional, watch)?,
        _ => best::run(task, plan, watch)?,
    };
    Ok(Search { moves: moves::shorten(search.moves, incidence.point_count()), ..search })
}

/// Rebuilds a search from a link's moves. What the link cannot be trusted on is worked out anew.
pub fn replay(
    task: &Task,
    plan: &Plan,
    moves: Vec<Move>,
    watch: &mut Watch,
) -> Result<Search, Error> {
    let Task { incidence, fractional, options, .. } = *task;
    let points = apply(&moves, incidence.point_count());
    if !incidence.missed_by(&points).is_empty() {
        return Err(Error::input("the link", "its moves leave a segment unhit"));
    }
    let cost = incidence.cost(&points);
    let if_kept = |factor: f64| (!is_cheaper(factor * fractional.value, cost)).then_some(factor);
    let search = match options.method {
        Method::Split => Search { factor: if_kept(split::factor(incidence)), ..Search::default() },
        Method::LocalSearch => local::review(task, &points, watch)?,
        Method::Exact => optimum::review(incidence, fractional, &points, watch)?,
        Method::Best => Search {
            factor: if_kept(plan.factor()),
            ..best::review(incidence, fractional, &points, watch)
        },
        _ => Search::default(),
    };
    Ok(Search { moves, ..search })
}

/// Gives the points that a hitting set can do without, when they are dropped heaviest first.
pub fn redundancy(incidence: &Incidence) -> Result<impl Fn(&[PointId]) -> Vec<PointId>, Error> {
    let system = SetSystem::essential(incidence)?;
    Ok(move |points: &[PointId]| Cover::new(&system, points).drop_redundant())
}
