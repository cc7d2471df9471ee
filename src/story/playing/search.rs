//! The playback of the methods that are not roundings.

use crate::geometry::PointId;
use crate::options::Method;
use crate::run::Run;
use crate::search::{Exchange, Reason, Search};
use crate::story::{Moment, Pick, SearchStep, Step, ease};

/// The parts of a step in which points leave, and then arrive.
pub const LEAVING: [f64; 2] = [0.1, 0.4];
pub const ARRIVING: [f64; 2] = [0.6, 0.95];

/// Fills in a moment that comes after the masses.
pub fn play(moment: &mut Moment, run: &Run) {
    let Some(search) = run.search() else { return };
    match (moment.step.clone(), run.exchange()) {
        (Step::Search(SearchStep::Move(number)), _) => play_move(moment, run, search, number),
        (Step::Search(SearchStep::Exchange), Some(exchange)) => {
            moment.pick(run.selected.iter().copied(), Pick::First, 1.0);
            moment.pick(
                only_optimal(run, exchange),
                Pick::Repair,
                ease(moment.progress, 0.0, 0.35),
            );
        }
        (Step::Search(SearchStep::Trade), Some(exchange)) => {
            let [out, into] = exchange.best_trade();
            let [left, arrived] = [LEAVING, ARRIVING].map(|[a, b]| ease(moment.progress, a, b));
            let stays = |point: &PointId| out.binary_search(point).is_err();
            moment.pick(run.selected.iter().copied().filter(stays), Pick::First, 1.0);
            moment.pick(out, Pick::First, 1.0 - left);
            moment.pick(into, Pick::Repair, arrived);
        }
        _ => play_finished(moment, run, search, search.moves.len()),
    }
}

/// `split` shows its first direction's picks as Phase I's, and the others' as a repair's.
fn style(run: &Run, search: &Search, number: usize) -> Pick {
    let is_later = || search.moves[..number].iter().any(|done| done.reason == Reason::Direction);
    if run.method == Method::Split && is_later() { Pick::Repair } else { Pick::First }
}

fn play_finished(moment: &mut Moment, run: &Run, search: &Search, count: usize) {
    for (number, done) in search.moves[..count].iter().enumerate() {
        moment.pick(done.removed.iter().copied(), Pick::None, 0.0);
        moment.pick(done.added.iter().copied(), style(run, search, number), 1.0);
    }
}

fn play_move(moment: &mut Moment, run: &Run, search: &Search, number: usize) {
    play_finished(moment, run, search, number);
    let (change, progress) = (&search.moves[number], moment.progress);
    if number == 0 {
        moment.filled = 1.0 - ease(progress, 0.0, 0.4);
    }
    let leaving = || change.removed.iter().copied();
    moment.pick(leaving(), Pick::None, 0.0);
    moment.pick(leaving(), Pick::First, 1.0 - ease(progress, LEAVING[0], LEAVING[1]));
    let start = if change.removed.is_empty() { 0.3 } else { ARRIVING[0] };
    let arrived = ease(progress, start, ARRIVING[1]);
    if arrived > 0.0 {
        moment.pick(change.added.iter().copied(), style(run, search, number), arrived);
    }
}

fn only_optimal<'a>(run: &'a Run, exchange: &'a Exchange) -> impl Iterator<Item = PointId> + 'a {
    exchange.optimum.points.iter().copied().filter(|p| run.selected.binary_search(p).is_err())
}
