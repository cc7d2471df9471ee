//! Appendix C's expectations, written out as sums.

use serde::Serialize;
use tsify::Tsify;

use super::column::Column;
use super::focus::LineThrough;
use crate::geometry::{Incidence, PointId, Slots};
use crate::lp::mass;
use crate::rounding::{Piece, lattice};
use crate::run::Run;

/// A longer line has too many terms to be read.
const MAX_POINTS: usize = 30;

/// A run that may turn out to be a block, and would then need a repair.
#[derive(Serialize, Tsify)]
pub struct PossibleBlock {
    pub points: Vec<PointId>,
    /// The neighbours that must be picked.
    pub stops: Vec<PointId>,
    pub chance: f64,
    pub cost: f64,
    /// Their product.
    pub term: f64,
}

#[derive(Serialize, Tsify)]
pub struct ExpectedRepair {
    pub blocks: Vec<PossibleBlock>,
    pub total: f64,
}

/// On the repaired line through a point, before any shift is fixed.
pub fn expected_repair(incidence: &Incidence, run: &Run, point: PointId) -> Option<ExpectedRepair> {
    let plan = &run.plan;
    let through = LineThrough::new(incidence, plan, point, 0)?;
    let direction = through.directions[through.direction];
    let line =
        incidence.lines[incidence.line_through(direction, incidence.positions[point])?].slots;
    let points = Some(incidence.points_in(line)).filter(|points| points.len() <= MAX_POINTS)?;
    let column = Column::new(points, &plan.mass, plan.primary.len());
    let mut blocks = Vec::new();
    for start in 0..points.len() {
        for end in start + 1..=points.len() {
            let closes = if end == points.len() { 1.0 } else { column.opens(end + 1) };
            let chance = column.opens(start) * column.unpicked(start..end) * closes;
            let slots = Slots::new(line.start as usize + start, line.start as usize + end);
            if chance > 0.0 && plan.stabbing.holds_an_interval(slots) {
                let repair = plan.stabbing.solve(slots);
                let cost = repair.iter().map(|&s| incidence.weights[incidence.slots[s]]).sum();
                let stops = points[..start].last().into_iter().chain(points.get(end));
                let (points, stops) = (points[start..end].to_vec(), stops.copied().collect());
                blocks.push(PossibleBlock { points, stops, chance, cost, term: chance * cost });
            }
        }
    }
    Some(ExpectedRepair { total: blocks.iter().fold(0.0, |sum, block| sum + block.term), blocks })
}

/// What picking one point of a row adds to the expected cost.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct PointTerm {
    pub point: PointId,
    pub weight: f64,
    /// By how much the rest is expected to cost less.
    pub saving: f64,
    pub term: f64,
    pub is_picked: bool,
}

/// A range of shifts that pick the same points, and the expected cost given one of them.
#[derive(Serialize, Tsify)]
pub struct ShiftStep {
    pub from: f64,
    pub to: f64,
    pub expectation: f64,
}

#[derive(Serialize, Tsify)]
pub struct RowTerms {
    /// The expected cost if the row picked nothing.
    pub base: f64,
    pub terms: Vec<PointTerm>,
    /// The base and the picked points' terms.
    pub total: f64,
    /// That total for every shift, and its expectation while the shift is random.
    pub steps: Vec<ShiftStep>,
    pub before: f64,
}

/// For the first row through a point, with the earlier rows fixed. The run must be derandomized.
pub fn row_terms(incidence: &Incidence, run: &Run, point: PointId) -> Option<RowTerms> {
    let (plan, descent) = (&run.plan, run.descent()?);
    let row = plan.rows.iter().position(|row| row.contains(&point))?;
    let points = Some(plan.rows.get(row)).filter(|points| points.len() <= MAX_POINTS)?;
    let term = |(interval, &term): (lattice::Interval, &f64)| {
        let weight = incidence.weights[interval.point];
        let is_picked = interval.is_picked(descent.shifts[row]);
        PointTerm { point: interval.point, weight, saving: weight - term, term, is_picked }
    };
    let intervals = lattice::unroll(points, &plan.mass).zip(descent.terms(row));
    let terms: Vec<_> = intervals.filter(|(interval, _)| interval.mass > 0).map(term).collect();
    let total = descent.expectations[row + 1];
    let picked: f64 = terms.iter().filter(|term| term.is_picked).map(|term| term.term).sum();
    let step = |Piece { from, to, expectation }| ShiftStep {
        from: mass::to_f64(from),
        to: mass::to_f64(to),
        expectation,
    };
    let steps = descent.step_function(plan, row).into_iter().map(step).collect();
    Some(RowTerms { base: total - picked, terms, total, steps, before: descent.expectations[row] })
}
