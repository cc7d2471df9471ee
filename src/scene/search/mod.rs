//! The playback of the methods that are not roundings.

mod change;
mod drawing;
mod narration;

pub use drawing::{draw_dense, draw_ground, draw_over, draw_under};
pub use narration::narrate;

use super::Figure;
use super::moment::{Moment, Pick};
use super::story::ease;
use crate::geometry::PointId;
use crate::options::Method;
use crate::run::Run;
use crate::search::{Exchange, Reason, Search};

/// The parts of a step in which points leave, and then arrive.
const LEAVING: [f64; 2] = [0.1, 0.4];
const ARRIVING: [f64; 2] = [0.6, 0.95];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Step {
    Move(usize),
    /// Why the moves ended.
    Verdict,
    /// Lemma 5.2's graph.
    Exchange,
    /// One part of that graph is traded.
    Trade,
}

impl Step {
    /// How long it moves, in a story of `steps` steps.
    pub fn seconds(self, steps: usize) -> f64 {
        match self {
            Self::Move(_) => (50.0 / steps as f64).clamp(0.3, 2.2),
            Self::Verdict => 1.5,
            Self::Exchange | Self::Trade => 3.5,
        }
    }
}

/// They depend on nothing that a link leaves to be worked out anew, such as a proof.
pub fn steps(search: &Search) -> impl Iterator<Item = Step> + use<> {
    let is_single_pass = |reason| matches!(reason, Reason::Direction | Reason::Greedy);
    let has_verdict = !search.moves.iter().any(|change| is_single_pass(change.reason));
    let exchange = search.local.as_ref().and_then(|local| local.exchange.as_ref());
    let has_edges = exchange.is_some_and(|exchange| !exchange.edges.is_empty());
    let ending =
        [(Step::Verdict, has_verdict), (Step::Exchange, has_edges), (Step::Trade, has_edges)];
    let ending = ending.into_iter().filter_map(|(step, is_there)| is_there.then_some(step));
    (0..search.moves.len()).map(Step::Move).chain(ending)
}

/// Fills in a moment that comes after the masses.
pub fn play(moment: &mut Moment, run: &Run) {
    let Some(search) = run.search() else { return };
    match (moment.step.clone(), run.exchange()) {
        (super::Step::Search(Step::Move(number)), _) => play_move(moment, run, search, number),
        (super::Step::Search(Step::Exchange), Some(exchange)) => {
            moment.pick(run.selected.iter().copied(), Pick::First, 1.0);
            moment.pick(
                only_optimal(run, exchange),
                Pick::Repair,
                ease(moment.progress, 0.0, 0.35),
            );
        }
        (super::Step::Search(Step::Trade), Some(exchange)) => {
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

/// What each style of pick means at this step.
pub fn legend(figure: &Figure, step: &super::Step) -> Vec<(Pick, &'static str)> {
    let is_split = figure.run.is_some_and(|run| run.method == Method::Split);
    let is_proved = figure.run.and_then(Run::exchange).is_some_and(|e| e.optimum.proved);
    let [first, second] = match step {
        super::Step::Search(Step::Exchange | Step::Trade) => {
            ["in L", if is_proved { "only in O, an optimum" } else { "only in O" }]
        }
        _ if is_split && figure.incidence.directions.len() > 1 => {
            ["picked for the first direction", "added for another"]
        }
        _ => return vec![(Pick::First, "picked")],
    };
    vec![(Pick::First, first), (Pick::Repair, second)]
}
