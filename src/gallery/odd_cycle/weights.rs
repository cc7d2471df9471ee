//! The least change of weights that makes a ring's halves the only optimum, with a proof.
//!
//! Solve the LP with halves on the ring and nothing on its bystanders, the other points of its
//! objects. Then look for weights, and for dual prices that make those masses optimal, in which
//! each of the ring's objects has a positive price and each bystander costs more than its prices.
//! A hitting set picks a bystander or hits one of those objects twice, so it pays more than the LP,
//! by at least the least of those prices and excesses.

use microlp::{ComparisonOp, OptimizationDirection, Problem, Variable};

use super::Ringed;
use crate::geometry::{Incidence, ObjectId};
use crate::ordering::Order;

/// The gap to ask for, as a share of a typical weight. A ring of equal weights has a half.
const GAP: f64 = 1.0 / 3.0;
/// Rounding a weight can eat into the gap, so the weights are fitted again, this often at most.
const REFITS: usize = 4;
/// A new point's weight is no change to the drawing, though it should not stray for nothing.
const NEW_POINT_COST: f64 = 0.05;
/// The solver's noise.
const DUST: f64 = 1e-7;

/// The size of the drawing's weights. New ones are round numbers of that size.
#[derive(Clone, Copy)]
pub struct Scale {
    /// New weights are multiples of ten to this power: whole numbers, unless the others are small.
    exponent: i32,
    /// The median of the positive weights, rounded to such a multiple.
    pub typical: f64,
}

impl Scale {
    pub fn of(weights: &[f64]) -> Self {
        let mut positive: Vec<_> = weights.iter().copied().filter(|&weight| weight > 0.0).collect();
        positive.order_by(f64::total_cmp);
        let median = positive.get(positive.len() / 2).copied().unwrap_or(1.0);
        let scale = Self { exponent: (median.log10() + DUST).floor() as i32, typical: median };
        Self { typical: scale.weight(scale.steps(median)), ..scale }
    }

    /// The least price and the least excess, in steps. Whole weights on a ring give prices in halves.
    fn margin(self) -> f64 {
        (2.0 * GAP * self.steps(self.typical) - DUST).ceil() / 2.0
    }

    fn steps(self, weight: f64) -> f64 {
        weight / self.weight(1.0)
    }

    /// By way of text, so that three tenths are 0.3 and not 0.30000000000000004.
    fn weight(self, steps: f64) -> f64 {
        format!("{}e{}", steps.round(), self.exponent).parse().unwrap_or(f64::NAN)
    }
}

/// Changes weights on the ring's objects only. `None` if no proof was found.
pub fn fit(mut ringed: Ringed, old_points: usize, scale: Scale) -> Option<Ringed> {
    for _ in 0..=REFITS {
        let changes = Fit::new(&ringed, scale)?.changes(scale.margin(), old_points)?;
        if changes.is_empty() {
            return Some(ringed);
        }
        for (point, steps) in changes {
            ringed.instance.points[point].weight = scale.weight(steps);
        }
    }
    None
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Ring,
    Bystander,
    Rest,
}

struct Fit {
    incidence: Incidence,
    /// The ring's.
    objects: Vec<ObjectId>,
    /// For each point.
    parts: Vec<Part>,
    /// For each point, in steps.
    weights: Vec<f64>,
}

impl Fit {
    fn new(ringed: &Ringed, scale: Scale) -> Option<Self> {
        let incidence = Incidence::new(&ringed.instance).ok()?;
        let objects: Vec<_> = ringed.segments.iter().map(|&s| incidence.object_of[s]).collect();
        let mut parts = vec![Part::Rest; incidence.point_count()];
        for point in objects.iter().flat_map(|&object| incidence.points_of(object)) {
            parts[point] = Part::Bystander;
        }
        for &point in &ringed.points {
            // A point that became dearer than another in its place has left the ring.
            parts[point] = (incidence.stand_in[point] == point).then_some(Part::Ring)?;
        }
        let weights = incidence.weights.iter().map(|&weight| scale.steps(weight)).collect();
        Some(Self { incidence, objects, parts, weights })
    }

    /// The cheapest masses with halves on the ring and nothing on its bystanders.
    fn masses(&self) -> Option<Vec<f64>> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mass = |(part, &weight): (&Part, &f64)| match part {
            Part::Ring => problem.add_var(0.0, (0.5, 0.5)),
            Part::Bystander => problem.add_var(0.0, (0.0, 0.0)),
            Part::Rest => problem.add_var(weight, (0.0, 1.0)),
        };
        let masses: Vec<_> = self.parts.iter().zip(&self.weights).map(mass).collect();
        for object in self.incidence.objects() {
            let row = self.incidence.points_of(object).map(|point| (masses[point], 1.0));
            problem.add_constraint(row, ComparisonOp::Ge, 1.0);
        }
        values(&problem, &masses)
    }

    /// The points whose weight must change, each with its new one.
    fn changes(&self, margin: f64, old_points: usize) -> Option<Vec<(usize, f64)>> {
        let masses = self.masses()?;
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut rows = vec![Vec::new(); masses.len()];
        for object in self.incidence.objects() {
            let points = self.incidence.points_of(object);
            if points.clone().map(|point| masses[point]).sum::<f64>() < 1.0 + DUST {
                let least = if self.objects.contains(&object) { margin } else { 0.0 };
                let price = problem.add_var(0.0, (least, f64::INFINITY));
                points.for_each(|point| rows[point].push((price, 1.0)));
            }
        }
        let (mut movable, mut moves) = (Vec::new(), Vec::new());
        for (point, mut row) in rows.into_iter().enumerate().filter(|(_, row)| !row.is_empty()) {
            if self.parts[point] != Part::Rest {
                let cost = if point < old_points { 1.0 } else { NEW_POINT_COST };
                let [up, down] = [(); 2].map(|()| problem.add_var(cost, (0.0, f64::INFINITY)));
                row.extend([(up, -1.0), (down, 1.0)]);
                movable.push(point);
                moves.extend([up, down]);
            }
            let excess = if self.parts[point] == Part::Bystander { margin } else { 0.0 };
            let charged = if masses[point] > DUST { ComparisonOp::Eq } else { ComparisonOp::Le };
            problem.add_constraint(row, charged, self.weights[point] - excess);
        }
        let moves = values(&problem, &moves)?;
        let moved = movable.into_iter().zip(moves.chunks(2).map(|pair| pair[0] - pair[1]));
        // Rounded away from the old weight: a move that is cut short would not be enough.
        let rounded = |(point, by): (usize, f64)| {
            let steps = self.weights[point] + by;
            (point, if by > 0.0 { (steps - DUST).ceil() } else { (steps + DUST).floor().max(1.0) })
        };
        Some(moved.filter(|(_, by)| by.abs() > DUST).map(rounded).collect())
    }
}

fn values(problem: &Problem, variables: &[Variable]) -> Option<Vec<f64>> {
    let outcome = problem.solve().ok()?;
    let solution = outcome.solution()?;
    Some(variables.iter().map(|&variable| solution.var_value(variable)).collect())
}
