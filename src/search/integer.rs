//! Branch and bound by microlp, in short slices so that it can be watched and stopped.

use microlp::{ComparisonOp, OptimizationDirection, Problem, ResumeOptions, SolveOptions};
use web_time::Duration;

use super::clock::Clock;
use super::cover::{Cover, Trade};
use super::system::SetSystem;
use crate::geometry::PointId;

/// Past this many sets, microlp's first LP alone takes minutes.
const MAX_SETS: usize = 20_000;
/// microlp reads its clock rarely. With this many sets it can overrun by some tenths of a second,
/// and that grows with the square of the size.
const SETS_IN_A_SECOND: f64 = 2_500.0;
/// Up to this many sets the first LP is quick, so slices are counted in nodes and are repeatable.
const QUICK_SETS: usize = 1_500;
/// A slice's nodes times the system's sets: some tens of milliseconds.
const SLICE_WORK: u64 = 50_000;
/// On a degenerate system a node takes many times this many pivots, and counts as that many nodes.
const PIVOTS_IN_A_NODE: u64 = 16;
/// The first slice only finds out what a node takes.
const FIRST_NODES: u64 = 8;
/// How long a large system's slice may take before the caller is asked whether to go on.
const SLICE_TIME: Duration = Duration::from_millis(250);
/// microlp's tolerances are absolute, about 1e-9 of the largest weight at best. With weights
/// further apart than this, it may overlook a saving, so its word is no proof.
const MAX_SPREAD: f64 = 1e7;

/// What branch and bound made of a system.
#[derive(Default)]
pub struct Verdict {
    /// Each hitting set that was cheaper than the one before it.
    pub incumbents: Vec<Vec<PointId>>,
    pub lower_bound: f64,
    /// Why the last incumbent, or else the start, is not proved optimal.
    pub doubt: Option<Doubt>,
    pub nodes: u64,
    pub pivots: u64,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Doubt {
    Stopped,
    TooLarge,
    Spread,
    Failed(String),
}

/// `start` is a hitting set. `max_nodes` bounds the work whatever the clock says.
pub fn solve(system: &SetSystem, start: &[PointId], max_nodes: u64, clock: &mut Clock) -> Verdict {
    let mut verdict = Verdict::default();
    let seconds = clock.time_left().map_or(f64::INFINITY, |left| left.as_secs_f64());
    let sets = system.set_count();
    verdict.doubt = if !clock.is_running() {
        Some(Doubt::Stopped)
    } else if sets > MAX_SETS || sets as f64 > SETS_IN_A_SECOND * seconds.sqrt() {
        Some(Doubt::TooLarge)
    } else {
        branch(system, start, max_nodes, clock, &mut verdict)
            .unwrap_or_else(|cause| Some(Doubt::Failed(cause.to_string())))
    };
    verdict
}

fn branch(
    system: &SetSystem,
    start: &[PointId],
    max_nodes: u64,
    clock: &mut Clock,
    verdict: &mut Verdict,
) -> Result<Option<Doubt>, microlp::Error> {
    let mut best = Cover::new(system, start);
    // A point that costs more than a whole hitting set is in no optimum.
    let ceiling = best.cost();
    let useful = system.weights.iter().copied().filter(|&w| w > 0.0 && w <= ceiling);
    let (lightest, heaviest) =
        useful.fold((f64::INFINITY, 0.0), |(low, high), w| (w.min(low), w.max(high)));
    if heaviest == 0.0 {
        return Ok(None);
    }
    // Scaling by a power of two is exact, and keeps whole weights on a lattice that microlp finds.
    let unit = lightest.max(heaviest / MAX_SPREAD).max(f64::MIN_POSITIVE);
    let unit = f64::from_bits(unit.to_bits() >> 52 << 52);
    let unit = if (1.0..1024.0).contains(&unit) { 1.0 } else { unit };

    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let variable = |&weight: &f64| match weight <= ceiling {
        true => problem.add_binary_var(weight / unit),
        false => problem.add_integer_var(0.0, (0, 0)),
    };
    let variables: Vec<_> = system.weights.iter().map(variable).collect();
    for set in system.sets() {
        let row = system.points_of(set).iter().map(|&point| (variables[point], 1.0));
        problem.add_constraint(row, ComparisonOp::Ge, 1.0);
    }

    let slice_nodes = (SLICE_WORK / system.set_count().max(1) as u64).max(1).min(max_nodes);
    let slice_time = |clock: &Clock| {
        let pause = (system.set_count() > QUICK_SETS).then_some(SLICE_TIME);
        pause.into_iter().chain(clock.time_left()).min()
    };
    let mut options = SolveOptions::default();
    let hint = variables.iter().zip(best.picked()).map(|(&v, &picked)| (v, f64::from(picked)));
    options.warm_start = Some(hint.collect());
    options.node_limit = Some(slice_nodes.min(FIRST_NODES));
    options.time_limit = slice_time(clock);
    let mut outcome = problem.solve_with(options)?;
    loop {
        if let Some(solution) = outcome.solution() {
            let mut trade = Trade::default();
            for point in system.points() {
                match (best.has(point), solution.var_value(variables[point]) > 0.5) {
                    (false, true) => trade.added.push(point),
                    (true, false) => trade.removed.push(point),
                    _ => {}
                }
            }
            if best.try_trade(&trade) {
                verdict.incumbents.push(best.points());
            }
        }
        let stats = outcome.stats();
        (verdict.nodes, verdict.pivots) = (stats.nodes_solved, stats.lp_iterations);
        let trusted = heaviest <= lightest * MAX_SPREAD;
        if trusted {
            verdict.lower_bound = stats.best_bound.unwrap_or(0.0).max(0.0) * unit;
        }
        if outcome.is_optimal() {
            return Ok((!trusted).then_some(Doubt::Spread));
        }
        // The first LP takes about a pivot for each set.
        let branching = verdict.pivots.saturating_sub(system.set_count() as u64);
        let counted = verdict.nodes.max(branching / PIVOTS_IN_A_NODE).max(1);
        if counted >= max_nodes || !clock.is_running() {
            return Ok(Some(Doubt::Stopped));
        }
        let mut options = ResumeOptions::default();
        options.node_limit = Some((slice_nodes * verdict.nodes / counted).max(1));
        options.time_limit = slice_time(clock);
        outcome = outcome.resume_with(options)?;
    }
}
