//! A feasible fractional solution, and a proved lower bound on the LP's optimum.

mod face;
mod given;
pub mod mass;
#[cfg(test)]
mod tests;

pub use given::{SHORTFALL, as_written, given_masses};

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use crate::error::Error;
use crate::geometry::Incidence;
use crate::options::Options;
use crate::progress::Watch;
use mass::UNIT;

/// The paper's x. Every object holds a mass of at least 1, exactly.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(serde::Serialize, serde::Deserialize))]
pub struct Fractional {
    /// For each point, in parts of [`UNIT`].
    pub mass: Vec<u64>,
    /// The cost of these masses.
    pub value: f64,
    /// At most the LP's optimum.
    pub lower_bound: f64,
}

impl Fractional {
    /// `mass` must be feasible.
    pub fn new(incidence: &Incidence, mass: Vec<u64>, lower_bound: f64) -> Self {
        let value = mass::cost(incidence, &mass);
        Self { mass, value, lower_bound: lower_bound.min(value) }
    }

    pub fn is_integral(&self) -> bool {
        self.mass.iter().all(|&mass| mass == 0 || mass == UNIT)
    }

    /// Whether the lower bound leaves no room for a hitting set cheaper than `cost`.
    pub fn proves_optimal(&self, incidence: &Incidence, cost: f64) -> bool {
        let noise = 1e-12 * cost;
        let whole_weights = incidence.weights.iter().all(|weight| weight.fract() == 0.0);
        cost <= self.lower_bound + noise || (whole_weights && cost - 1.0 + noise < self.lower_bound)
    }

    /// How far `value` may be above the LP's optimum, as a share of it; 0 for rounding noise.
    pub fn gap(&self) -> f64 {
        let excess = self.value - self.lower_bound;
        if excess <= 1e-9 * self.value { 0.0 } else { excess / self.lower_bound }
    }
}

/// Every object must hold a point. Reads `options.gap()` and `options.spread`.
pub fn solve(
    incidence: &Incidence,
    options: &Options,
    _watch: &mut Watch,
) -> Result<Fractional, Error> {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let variables: Vec<_> =
        incidence.weights.iter().map(|&w| problem.add_var(w, (0.0, 1.0))).collect();
    for object in incidence.objects() {
        let row = incidence.points_of(object).map(|point| (variables[point], 1.0));
        problem.add_constraint(row, ComparisonOp::Ge, 1.0);
    }
    let outcome = problem.solve().map_err(|cause| Error::Solver(cause.to_string()))?;
    let solution = outcome.solution().ok_or_else(|| Error::Solver("it was interrupted".into()))?;
    let mut masses: Vec<_> =
        variables.iter().map(|&v| mass::snapped(solution.var_value(v))).collect();
    if options.spread {
        let inside = face::spread(incidence, solution.objective())?;
        masses = inside.into_iter().map(mass::snapped).collect();
    }
    mass::top_up(incidence, &mut masses);
    Ok(Fractional::new(incidence, masses, solution.objective()))
}

/// A price for each object. No point is charged more than its weight by the objects through it,
/// and the prices add up to the lower bound that [`solve`] finds with the same options.
pub fn dual_prices(
    incidence: &Incidence,
    _options: &Options,
    _watch: &mut Watch,
) -> Result<Vec<f64>, Error> {
    face::prices(incidence)
}
