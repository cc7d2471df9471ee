//! The whole proof as a few sums: what each phase is expected to cost, and what bounds it.

use serde::Serialize;
use tsify::Tsify;

use super::column::{Column, heavy_bound, survives};
use super::rain::expected_marked_weight;
use super::sharper::Bounded;
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::{self, UNIT};
use crate::ordering::Order;
use crate::rounding::{Plan, Theorem, marked_bound};
use crate::run::Run;

/// A list to choose from should not need a search box.
const MAX_LISTED: usize = 100;

/// Which argument bounds the repair.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum Argument {
    NoRepair,
    Weighted,
    Unweighted,
    Lines,
    Directions,
}

/// What one point pays towards the repair.
#[derive(Serialize, Tsify)]
pub struct Payer {
    pub point: PointId,
    /// The chance of A_p, on the line where it is greatest.
    pub heavy: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Ledger {
    pub argument: Argument,
    pub source: String,
    /// The rounded directions.
    pub primary: Vec<String>,
    /// How many shifts a rounding draws.
    pub rows: usize,
    /// How many directions are repaired.
    pub repaired: usize,
    pub union_size: usize,
    /// Whether the rounded masses are all 0 or 1, so that the shifts change nothing.
    pub integral: bool,
    /// The cost of the masses, before a union's scaling.
    pub lp: f64,
    /// Whether that is the LP's optimum.
    pub lp_optimal: bool,
    pub factor: f64,
    pub guarantee: f64,
    /// The factor of this project's own argument and the cost that it allows, where they are less.
    pub improved: Option<[f64; 2]>,
    /// That argument's expected weight of the marked points, which bounds the repair.
    pub marked: Bounded,
    /// An upper bound when `repaired` is more than 1.
    pub expected: Option<f64>,
    pub phase_one: Bounded,
    /// The repair's part of `expected`.
    pub repair: Option<f64>,
    /// The sum of w(p)·x_p·P[A_p], which bounds the repair, against its own bound.
    pub charge: Bounded,
    pub heavy_bound: f64,
    /// The sum that Section 2.2 or 2.3 puts in the place of `charge`, where one applies.
    pub sharper_charge: Option<Bounded>,
    /// Fractional points, the most likely to be in a heavy block first.
    pub payers: Vec<Payer>,
}

/// The sum over the repaired lines of what `theorem`'s own argument charges.
fn sharper_charge(incidence: &Incidence, plan: &Plan) -> Option<f64> {
    let mut total = 0.0;
    for &line in &plan.repair_lines {
        let points = incidence.points_in(incidence.lines[line].slots);
        let column = Column::new(points, &plan.mass, 1);
        total += match plan.theorem {
            Theorem::Unweighted => incidence.weights[points[0]] * column.expected_floors(),
            Theorem::Lines => {
                let worth = |&p: &PointId| incidence.weights[p] * mass::to_f64(plan.mass[p]);
                column.unpicked(0..column.len()) * points.iter().map(worth).sum::<f64>()
            }
            _ => return None,
        };
    }
    matches!(plan.theorem, Theorem::Unweighted | Theorem::Lines).then_some(total)
}

/// The sum of w(p)·x_p·P[A_p] over all repaired lines, and each point's greatest P[A_p].
fn charge(incidence: &Incidence, plan: &Plan) -> (f64, Vec<f64>) {
    let (mut total, mut greatest) = (0.0, vec![0.0; incidence.point_count()]);
    for &line in &plan.repair_lines {
        let points = incidence.points_in(incidence.lines[line].slots);
        let chances = Column::new(points, &plan.mass, plan.primary.len()).heavy_chances();
        for (&point, chance) in points.iter().zip(chances) {
            total += incidence.weights[point] * mass::to_f64(plan.mass[point]) * chance;
            greatest[point] = chance.max(greatest[point]);
        }
    }
    (total, greatest)
}

fn payers(plan: &Plan, heavy: &[f64]) -> Vec<Payer> {
    // Chances that differ by rounding noise alone must not shuffle the list.
    let rank = |point: PointId| UNIT - mass::snapped(heavy[point]);
    let fractional = PointId::all(heavy.len()).filter(|&p| !plan.mass[p].is_multiple_of(UNIT));
    let mut ranked: Vec<_> = fractional.map(|point| (rank(point), point)).collect();
    ranked.order();
    let payer = |&(_, point): &(_, PointId)| Payer { point, heavy: heavy[point] };
    ranked.iter().take(MAX_LISTED).map(payer).collect()
}

pub fn ledger(incidence: &Incidence, run: &Run) -> Ledger {
    let plan = &run.plan;
    let (lp, rounds) = (run.fractional.value, plan.primary.len());
    let (argument, repaired) = match plan.theorem {
        Theorem::OneDirection => (Argument::NoRepair, 0),
        Theorem::Directions { d, k } if d == k => (Argument::NoRepair, 0),
        Theorem::Directions { d, k } => (Argument::Directions, d - k),
        Theorem::Weighted => (Argument::Weighted, 1),
        Theorem::Unweighted => (Argument::Unweighted, 1),
        Theorem::Lines => (Argument::Lines, 1),
    };
    let picked = |point: PointId| 1.0 - survives(plan.mass[point], rounds);
    let phase_one = incidence.distinct.iter().map(|&p| incidence.weights[p] * picked(p)).sum();
    let scaled = plan.union_size as f64 * lp;
    let guarantee = plan.factor() * lp;
    let (charged, heavy) = charge(incidence, plan);
    let payers = payers(plan, &heavy);
    Ledger {
        argument,
        source: plan.theorem.source().into(),
        primary: plan.primary.iter().map(ToString::to_string).collect(),
        rows: plan.rows.len(),
        repaired,
        union_size: plan.union_size,
        integral: payers.is_empty(),
        lp,
        lp_optimal: run.fractional.gap() == 0.0,
        factor: plan.factor(),
        guarantee,
        improved: plan.improved_factor().map(|factor| [factor, factor * lp]),
        marked: Bounded {
            exact: expected_marked_weight(incidence, plan),
            bound: repaired as f64 * marked_bound(rounds) * scaled,
        },
        expected: run.expected,
        phase_one: Bounded { exact: phase_one, bound: rounds as f64 * scaled },
        repair: run.expected.map(|expected| (expected - phase_one).max(0.0)),
        charge: Bounded { exact: charged, bound: repaired as f64 * heavy_bound(rounds) * scaled },
        heavy_bound: heavy_bound(rounds),
        sharper_charge: sharper_charge(incidence, plan)
            .map(|exact| Bounded { exact, bound: guarantee - scaled }),
        payers,
    }
}
