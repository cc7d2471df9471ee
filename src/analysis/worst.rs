//! The shifts that make the rounding cost the most.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{cost_of, roundings_within};
use crate::geometry::Incidence;
use crate::lp::mass::{self, UNIT};
use crate::random::Random;
use crate::rounding::{Plan, lattice};

/// Visits to a point: about a second.
const MAX_VISITS: usize = 30_000_000;

#[derive(Clone, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Worst {
    pub cost: f64,
    pub shifts: Vec<f64>,
    /// Whether every outcome was tried. If not, this is only the worst found.
    pub proved: bool,
    /// Whether any two of the roundings tried differ in cost.
    pub varies: bool,
    /// The rows whose picks depend on their shift.
    pub free_rows: Vec<usize>,
    /// How many roundings were tried.
    pub tried: usize,
}

/// For each row, one shift from the middle of each range in which its picks stay the same.
fn choices(plan: &Plan) -> Vec<Vec<u64>> {
    let middles = |row| {
        let mut edges = lattice::breakpoints(row, &plan.mass);
        edges.push(UNIT);
        edges.windows(2).map(|edge| edge[0].midpoint(edge[1])).collect()
    };
    plan.rows.iter().map(middles).collect()
}

struct Record<'a> {
    incidence: &'a Incidence,
    plan: &'a Plan,
    cost: f64,
    least: f64,
    shifts: Vec<u64>,
    tried: usize,
}

impl Record<'_> {
    fn attempt(&mut self, shifts: &[u64]) -> f64 {
        let cost = cost_of(self.incidence, self.plan, shifts.to_vec());
        if cost > self.cost {
            (self.cost, self.shifts) = (cost, shifts.to_vec());
        }
        self.least = self.least.min(cost);
        self.tried += 1;
        cost
    }

    fn enumerate(&mut self, choices: &[Vec<u64>], outcomes: usize) {
        for mut number in 0..outcomes {
            let digit = |row: &Vec<u64>| {
                let shift = row[number % row.len()];
                number /= row.len();
                shift
            };
            self.attempt(&choices.iter().map(digit).collect::<Vec<_>>());
        }
    }

    /// Changes one row at a time, keeps what is no cheaper, and starts afresh when stuck.
    fn climb(&mut self, choices: &[Vec<u64>], free: &[usize], budget: usize) {
        let mut random = Random::new(0);
        let patience = 4 * choices.iter().map(Vec::len).sum::<usize>();
        let (mut shifts, mut cost, mut stuck) = (Vec::new(), 0.0, patience);
        while self.tried < budget {
            if stuck == patience {
                shifts = choices.iter().map(|row| row[random.index(row.len())]).collect();
                (cost, stuck) = (self.attempt(&shifts), 0);
                continue;
            }
            let row = free[random.index(free.len())];
            let before = shifts[row];
            shifts[row] = choices[row][random.index(choices[row].len())];
            let changed = self.attempt(&shifts);
            stuck = if changed > cost { 0 } else { stuck + 1 };
            if changed < cost {
                shifts[row] = before;
            }
            cost = cost.max(changed);
        }
    }
}

pub(super) fn worst_within(incidence: &Incidence, plan: &Plan, budget: usize) -> Worst {
    let choices = choices(plan);
    let outcomes = choices.iter().fold(1usize, |product, row| product.saturating_mul(row.len()));
    let free_rows: Vec<_> = (0..choices.len()).filter(|&row| choices[row].len() > 1).collect();
    let mut record =
        Record { incidence, plan, cost: -1.0, least: f64::INFINITY, shifts: Vec::new(), tried: 0 };
    let proved = outcomes <= budget;
    if proved {
        record.enumerate(&choices, outcomes);
    } else {
        record.climb(&choices, &free_rows, budget);
    }
    let shifts = record.shifts.into_iter().map(mass::to_f64).collect();
    let varies = record.least < record.cost * (1.0 - 1e-9);
    Worst { cost: record.cost, shifts, proved, varies, free_rows, tried: record.tried }
}

pub fn worst_shifts(incidence: &Incidence, plan: &Plan) -> Worst {
    worst_within(incidence, plan, roundings_within(MAX_VISITS, incidence, plan))
}
