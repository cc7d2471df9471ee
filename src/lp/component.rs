//! Chooses a solver for one component, and lets another stand in when it fails.

use super::covering::{Bracket, Covering};
use super::first_order::FirstOrder;
use super::{pivoting, simplex};
use crate::error::Error;

/// Up to this many columns, and this many ones in the matrix, the exact optimum is cheap enough
/// to be found whatever gap was allowed.
const SMALL_COLUMNS: usize = 600;
const SMALL_ENTRIES: usize = 60_000;
/// For each column and row, pivoting gives up after about this many multiplications.
const PIVOTING_BUDGET: usize = 4_000;
/// With more rows, it would give up.
const MOST_PIVOTED_ROWS: usize = 450;
/// The first-order method hands over to microlp after this many iterations.
const SMALL_PATIENCE: usize = 4_000;
const LARGE_PATIENCE: usize = 400_000;
/// A small component gets as many again each time that they divide its gap by this.
const LEAST_PROGRESS: f64 = 2.0;
/// microlp needs the matrix written out; past this many ones it would take hours.
const MOST_ENTRIES: usize = 1_000_000;
/// A corner is only nicer to look at, so it is not sought among more fractional columns than this.
const MOST_CORNER_COLUMNS: usize = 150;

/// Told of each new bracket; says whether to go on.
pub type Observer<'a> = dyn FnMut(&Bracket) -> bool + 'a;

/// The gap that counts as none: what is lost in adding up this many slots.
pub fn noise(slots: usize) -> f64 {
    (2e-15 * slots as f64).max(1e-12)
}

/// Whatever happens, the masses are feasible and the lower bound is proved by the prices.
pub fn solve(covering: &Covering, allowed_gap: f64, go_on: &mut Observer) -> Bracket {
    let exact = noise(covering.slots.len());
    let is_small =
        covering.column_count() <= SMALL_COLUMNS && covering.entry_count() <= SMALL_ENTRIES;
    if is_small && covering.row_count() <= MOST_PIVOTED_ROWS {
        let budget = PIVOTING_BUDGET * (covering.column_count() + covering.row_count());
        if let Some(corner) = by_pivoting(covering, budget).filter(|found| found.is_within(exact)) {
            return corner;
        }
    }
    let goal = if is_small { exact } else { allowed_gap.max(exact) };
    let patience = if is_small { SMALL_PATIENCE } else { LARGE_PATIENCE };
    let mut solver = FirstOrder::new(covering);
    let width = |bracket: &Bracket| bracket.upper - bracket.lower;
    loop {
        let (before, until) = (width(&solver.bracket), solver.iterations + patience);
        if !iterate(&mut solver, goal, until, go_on) {
            return solver.bracket;
        }
        let is_closing = is_small && LEAST_PROGRESS * width(&solver.bracket) < before;
        if !is_closing || solver.bracket.is_within(goal) {
            break;
        }
    }
    if !solver.bracket.is_within(goal) && covering.entry_count() <= MOST_ENTRIES {
        by_simplex(covering, &mut solver.bracket, go_on);
        iterate(&mut solver, allowed_gap.max(exact), LARGE_PATIENCE, go_on);
    } else if solver.bracket.is_within(exact) {
        move_to_corner(covering, &mut solver.bracket, exact);
    }
    solver.bracket
}

/// Masses within `gap`, by the first-order method alone; `None` if it was told to stop.
pub fn roughly(covering: &Covering, gap: f64, go_on: &mut Observer) -> Option<Vec<f64>> {
    let mut solver = FirstOrder::new(covering);
    iterate(&mut solver, gap, SMALL_PATIENCE, go_on).then_some(solver.bracket.masses)
}

/// False if it was told to stop.
fn iterate(solver: &mut FirstOrder, goal: f64, patience: usize, go_on: &mut Observer) -> bool {
    while !solver.bracket.is_within(goal) && solver.iterations < patience {
        solver.advance(goal);
        if !go_on(&solver.bracket) {
            return false;
        }
    }
    true
}

/// The corner is trusted no further than its masses and prices prove.
pub(super) fn by_pivoting(covering: &Covering, budget: usize) -> Option<Bracket> {
    let (masses, prices) = pivoting::corner(covering, budget)?;
    let mut bracket = Bracket::trivial(covering);
    bracket.offer_masses(covering, masses);
    bracket.offer_prices(covering, prices);
    Some(bracket)
}

/// A failure of microlp leaves the bracket as it was.
pub(super) fn by_simplex(covering: &Covering, bracket: &mut Bracket, go_on: &mut Observer) {
    let all: Vec<_> = (0..covering.column_count()).collect();
    match simplex::corner(covering, &bracket.masses, &all, &mut || go_on(bracket)) {
        Ok(masses) => bracket.offer_masses(covering, masses),
        Err(Error::Cancelled) => return,
        Err(_) => {}
    }
    if let Ok(prices) = simplex::prices(covering, &mut || go_on(bracket)) {
        bracket.offer_prices(covering, prices);
    }
}

/// The first-order method ends inside the optimal face; microlp gives exact, simple fractions.
fn move_to_corner(covering: &Covering, bracket: &mut Bracket, noise: f64) {
    let free = simplex::fractional_columns(&bracket.masses);
    if free.len() > MOST_CORNER_COLUMNS {
        return;
    }
    let Ok(masses) = simplex::corner(covering, &bracket.masses, &free, &mut || true) else {
        return;
    };
    let mut corner = Bracket { upper: f64::INFINITY, lower: bracket.lower, ..Bracket::default() };
    corner.offer_masses(covering, masses);
    if corner.is_within(2.0 * noise) {
        (bracket.masses, bracket.upper) = (corner.masses, corner.upper);
    }
}
