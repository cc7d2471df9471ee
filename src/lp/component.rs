//! Solves one component: by pivoting if it is small, and else by iterating, with pivots to finish.

use super::covering::{Bracket, Covering};
use super::first_order::FirstOrder;
use super::simplex::{Simplex, Status};

/// Up to this many columns, and this many ones in the matrix, the exact optimum is cheap enough
/// to be found whatever gap was allowed.
const SMALL_COLUMNS: usize = 600;
const SMALL_ENTRIES: usize = 60_000;
/// With more rows, iterating first is quicker.
const MOST_PIVOTED_ROWS: usize = 450;
/// Iterating goes on for as long as this many iterations halve the gap.
const PATIENCE: usize = 500;
/// Pivoting needs the matrix written out; past this many ones it would take hours.
const MOST_ENTRIES: usize = 1_000_000;
/// Where it cannot take over, iterating ends here, and the gap that is left is reported.
const MOST_ITERATIONS: usize = 400_000;
/// The work between two reports while pivoting: some milliseconds.
const SLICE: u64 = 5_000_000;
/// Ties are broken by lowering weights by up to this share, for all but the last pivots.
const SHAKE: f64 = 1e-7;
/// Fewer rows than this cannot stall for long.
const FEWEST_SHAKEN_ROWS: usize = 64;
/// A corner is only nicer to look at, so it is not sought among more fractional columns than this.
const MOST_CORNER_COLUMNS: usize = 150;
/// A mass this close to 0 or 1, in a solution that is optimal to twelve places, is 0 or 1.
const WHOLE: f64 = 1e-7;

/// Told of each new bracket; says whether to go on.
pub type Observer<'a> = dyn FnMut(&Bracket) -> bool + 'a;

/// The gap that counts as none: what is lost in adding up this many slots.
pub fn noise(slots: usize) -> f64 {
    (2e-15 * slots as f64).max(1e-12)
}

/// Whatever happens, the masses are feasible and the lower bound is proved by the prices.
pub fn solve(covering: &Covering, allowed_gap: f64, go_on: &mut Observer) -> Bracket {
    let (exact, entries) = (noise(covering.slots.len()), covering.entry_count());
    let is_small = covering.column_count() <= SMALL_COLUMNS && entries <= SMALL_ENTRIES;
    let goal = if is_small { exact } else { allowed_gap.max(exact) };
    let mut bracket = Bracket::trivial(covering);
    if !is_small || covering.row_count() > MOST_PIVOTED_ROWS {
        let patience = if entries <= MOST_ENTRIES { PATIENCE } else { MOST_ITERATIONS };
        let is_stopped;
        (bracket, is_stopped) = iterate(covering, goal, patience, go_on);
        if bracket.is_within(exact) {
            move_to_corner(covering, &mut bracket, exact);
        }
        if is_stopped || bracket.is_within(goal) || entries > MOST_ENTRIES {
            return bracket;
        }
    }
    pivot(covering, &mut bracket, go_on);
    bracket
}

/// Masses within `gap`, by the first-order method alone; `None` if it was told to stop.
pub fn roughly(covering: &Covering, gap: f64, go_on: &mut Observer) -> Option<Vec<f64>> {
    let (bracket, is_stopped) = iterate(covering, gap, PATIENCE, go_on);
    (!is_stopped).then_some(bracket.masses)
}

/// The best bounds that it reached, and whether it was told to stop.
fn iterate(
    covering: &Covering,
    goal: f64,
    patience: usize,
    go_on: &mut Observer,
) -> (Bracket, bool) {
    let mut solver = FirstOrder::new(covering);
    let (mut to_reach, mut until) = (f64::INFINITY, patience);
    while !solver.bracket.is_within(goal) && solver.iterations < until.min(MOST_ITERATIONS) {
        solver.advance(goal);
        if !go_on(&solver.bracket) {
            return (solver.bracket, true);
        }
        let width = solver.bracket.upper - solver.bracket.lower;
        if width <= to_reach {
            (to_reach, until) = (width / 2.0, solver.iterations + patience);
        }
    }
    (solver.bracket, false)
}

/// The corner is trusted no further than its masses and prices prove.
pub(super) fn pivot(covering: &Covering, bracket: &mut Bracket, go_on: &mut Observer) {
    let rows = covering.rows().map(|row| covering.columns_in(row));
    let shake = if covering.row_count() < FEWEST_SHAKEN_ROWS { 0.0 } else { SHAKE };
    // No optimum has a mass above 1, so a bound of 2 ends with no price, and the rows prove it all.
    let mut simplex = Simplex::new(covering.weights.clone(), rows, 2.0, shake);
    for _ in 0..2 {
        while simplex.solve(f64::INFINITY, SLICE) == Status::Paused {
            bracket.offer_prices(covering, simplex.prices());
            if !go_on(bracket) {
                return;
            }
        }
        let masses = (0..covering.column_count()).map(|column| simplex.mass(column).max(0.0));
        bracket.offer_masses(covering, masses.collect());
        bracket.offer_prices(covering, simplex.prices());
        if bracket.is_within(noise(covering.slots.len())) {
            return;
        }
        simplex.settle();
    }
}

/// Iterating ends inside the optimal face. Pivoting on the fractional masses makes them simple.
fn move_to_corner(covering: &Covering, bracket: &mut Bracket, noise: f64) {
    let is_free = |&column: &usize| (WHOLE..1.0 - WHOLE).contains(&bracket.masses[column]);
    let free: Vec<_> = (0..covering.column_count()).filter(is_free).collect();
    if free.len() > MOST_CORNER_COLUMNS {
        return;
    }
    let mut masses: Vec<_> = bracket.masses.iter().map(|mass| mass.round()).collect();
    free.iter().for_each(|&column| masses[column] = 0.0);
    let unhit = covering.rows().zip(covering.held(&masses)).filter(|&(_, held)| held == 0.0);
    let rows =
        unhit.map(|(row, _)| covering.columns_in(row).filter_map(|c| free.binary_search(&c).ok()));
    let weights = free.iter().map(|&column| covering.weights[column]).collect();
    let mut simplex = Simplex::new(weights, rows, 2.0, SHAKE);
    simplex.solve(f64::INFINITY, 10 * SLICE);
    free.iter().enumerate().for_each(|(at, &column)| masses[column] = simplex.mass(at).max(0.0));
    let mut corner = Bracket { upper: f64::INFINITY, lower: bracket.lower, ..Bracket::default() };
    corner.offer_masses(covering, masses);
    if corner.is_within(2.0 * noise) {
        (bracket.masses, bracket.upper) = (corner.masses, corner.upper);
    }
}
