//! The LP and its dual by microlp, which gives corners of the polytope.

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, ResumeOptions, SolveOutcome, Variable,
};
use web_time::Duration;

use super::covering::{Covering, magnitude};
use crate::error::Error;

/// microlp works this long before the caller is asked whether to go on.
const SLICE: Duration = Duration::from_millis(500);
/// A mass this close to 0 or 1, in a solution that is optimal to twelve places, is 0 or 1.
const WHOLE: f64 = 1e-7;

/// The values of `variables` at an optimum.
pub fn optimum(
    mut problem: Problem,
    variables: &[Variable],
    go_on: &mut dyn FnMut() -> bool,
) -> Result<Vec<f64>, Error> {
    let failed = |cause: microlp::Error| Error::Solver(cause.to_string());
    problem.set_time_limit(SLICE);
    let mut outcome: SolveOutcome = problem.solve().map_err(failed)?;
    loop {
        if let Some(solution) = outcome.solution().filter(|_| outcome.is_optimal()) {
            return Ok(variables.iter().map(|&v| solution.var_value(v).max(0.0)).collect());
        }
        if !go_on() {
            return Err(Error::Cancelled);
        }
        let mut options = ResumeOptions::default();
        options.time_limit = Some(SLICE);
        outcome = outcome.resume_with(options).map_err(failed)?;
    }
}

/// The columns whose mass is neither 0 nor 1.
pub fn fractional_columns(masses: &[f64]) -> Vec<usize> {
    (0..masses.len()).filter(|&column| (WHOLE..1.0 - WHOLE).contains(&masses[column])).collect()
}

/// The best corner at which only the `free` columns differ from `near`, rounded.
pub fn corner(
    covering: &Covering,
    near: &[f64],
    free: &[usize],
    go_on: &mut dyn FnMut() -> bool,
) -> Result<Vec<f64>, Error> {
    let mut masses: Vec<_> = near.iter().map(|mass| mass.round()).collect();
    if free.is_empty() {
        return Ok(masses);
    }
    let scale = scale_of(covering);
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let mut variables = vec![None; masses.len()];
    for &column in free {
        masses[column] = 0.0;
        variables[column] = Some(problem.add_var(covering.weights[column] / scale, (0.0, 1.0)));
    }
    for (row, _) in covering.rows().zip(covering.held(&masses)).filter(|&(_, held)| held == 0.0) {
        let terms = covering.columns_in(row).filter_map(|column| Some((variables[column]?, 1.0)));
        problem.add_constraint(terms, ComparisonOp::Ge, 1.0);
    }
    let variables: Vec<_> = free.iter().filter_map(|&column| variables[column]).collect();
    for (&column, mass) in free.iter().zip(optimum(problem, &variables, go_on)?) {
        masses[column] = mass;
    }
    Ok(masses)
}

/// An optimal price for each row. microlp gives no dual values, so this is a second LP.
pub fn prices(covering: &Covering, go_on: &mut dyn FnMut() -> bool) -> Result<Vec<f64>, Error> {
    let scale = scale_of(covering);
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let mut charges = vec![Vec::new(); covering.column_count()];
    let mut prices = Vec::new();
    for row in covering.rows() {
        let price = problem.add_var(1.0, (0.0, f64::INFINITY));
        covering.columns_in(row).for_each(|column| charges[column].push((price, 1.0)));
        prices.push(price);
    }
    for (charges, weight) in charges.into_iter().zip(&covering.weights) {
        problem.add_constraint(charges, ComparisonOp::Le, weight / scale);
    }
    Ok(optimum(problem, &prices, go_on)?.into_iter().map(|price| price * scale).collect())
}

/// microlp's tolerances are absolute, so weights are brought to about a thousand.
fn scale_of(covering: &Covering) -> f64 {
    magnitude(&covering.cheapest_weights()) / 1024.0
}
