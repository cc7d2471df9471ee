//! For drawings: a corner of the dual, and masses well inside the optimal face.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use crate::geometry::Incidence;

/// These LPs are written out in full, so they are for drawings: this many points, and this many
/// pairs of a point and a segment through it.
const MOST_POINTS: usize = 500;
const MOST_PAIRS: usize = 20_000;

pub fn is_small(incidence: &Incidence) -> bool {
    let pairs = incidence.objects().flat_map(|object| incidence.points_of(object));
    incidence.point_count() <= MOST_POINTS && pairs.take(MOST_PAIRS).count() < MOST_PAIRS
}

fn values(problem: Problem, variables: &[Variable]) -> Option<Vec<f64>> {
    let outcome = problem.solve().ok()?;
    let solution = outcome.solution().filter(|_| outcome.is_optimal())?;
    Some(variables.iter().map(|&variable| solution.var_value(variable).max(0.0)).collect())
}

/// `None` if the instance is too large, or microlp fails.
pub fn prices(incidence: &Incidence) -> Option<Vec<f64>> {
    is_small(incidence).then_some(())?;
    let mut problem = Problem::new(OptimizationDirection::Maximize);
    let prices: Vec<_> =
        incidence.objects().map(|_| problem.add_var(1.0, (0.0, f64::INFINITY))).collect();
    let mut charges = vec![Vec::new(); incidence.point_count()];
    for object in incidence.objects() {
        incidence.points_of(object).for_each(|point| charges[point].push((prices[object], 1.0)));
    }
    for (charges, &weight) in charges.into_iter().zip(&incidence.weights) {
        problem.add_constraint(charges, ComparisonOp::Le, weight);
    }
    values(problem, &prices)
}

/// The optimal solution whose least mass is largest, over the points that some optimum uses.
pub fn spread(incidence: &Incidence, optimum: f64) -> Option<Vec<f64>> {
    is_small(incidence).then_some(())?;
    let face = |gain: f64, scale: (f64, f64), asked: &[f64]| {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let scale = problem.add_var(0.0, scale);
        let least = problem.add_var(1.0 - gain, (0.0, 1.0));
        let mut add = |gain, most| -> Vec<_> {
            asked.iter().map(|_| problem.add_var(gain, (0.0, most))).collect()
        };
        let (masses, used) = (add(0.0, f64::INFINITY), add(gain, 1.0));
        for object in incidence.objects() {
            let row = incidence.points_of(object).map(|point| (masses[point], 1.0));
            problem.add_constraint(row.chain([(scale, -1.0)]), ComparisonOp::Ge, 0.0);
        }
        let cost = masses.iter().copied().zip(incidence.weights.iter().copied());
        problem.add_constraint(cost.chain([(scale, -optimum)]), ComparisonOp::Le, 0.0);
        for point in (0..asked.len()).filter(|&point| asked[point] > 0.5) {
            let floor = if gain > 0.0 { used[point] } else { least };
            problem.add_constraint([(masses[point], 1.0), (floor, -1.0)], ComparisonOp::Ge, 0.0);
        }
        values(problem, if gain > 0.0 { &used } else { &masses }).map(|found| {
            found.iter().zip(asked).map(|(value, asked)| value * asked.round()).collect::<Vec<_>>()
        })
    };
    let mut on_a_segment = vec![0.0; incidence.point_count()];
    for object in incidence.objects() {
        incidence.points_of(object).for_each(|point| on_a_segment[point] = 1.0);
    }
    let support = face(1.0, (1.0, 1e4), &on_a_segment)?;
    face(0.0, (1.0, 1.0), &support)
}
