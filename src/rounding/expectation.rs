//! The exact expected cost (Appendix C): every possible block, times its probability.

use super::{Plan, Sweep};
use crate::geometry::{Incidence, PointId, Slots};
use crate::lp::mass;

/// A longer block is left out once all longer ones together could not change the sum's last bit.
const NEGLIGIBLE: f64 = 1e-17;

/// The chance that each point is still unpicked after Phase I. Points of one repaired line lie on
/// different rows, so their fates are independent.
pub struct Survival<'a> {
    incidence: &'a Incidence,
    sweep: Sweep<'a>,
    pub chance: Vec<f64>,
    /// Places visited so far, to bound the work.
    steps: usize,
}

/// The chance that a point of this mass survives this many independent rounds.
pub fn survives(mass: u64, rounds: usize) -> f64 {
    (0..rounds).fold(1.0, |chance, _| chance * mass::to_f64(mass::UNIT - mass))
}

impl<'a> Survival<'a> {
    /// Before any shift is fixed.
    pub fn new(incidence: &'a Incidence, plan: &'a Plan) -> Self {
        let chance = plan.mass.iter().map(|&mass| survives(mass, plan.primary.len())).collect();
        Self { incidence, sweep: plan.stabbing.sweep(), chance, steps: 0 }
    }

    fn at(&self, slot: usize) -> f64 {
        self.chance[self.incidence.slots[slot]]
    }

    /// The chance that a block may begin at `slot`: nothing is before it, or a pick is.
    fn opens(&self, line: Slots, slot: usize) -> f64 {
        if slot == line.start as usize { 1.0 } else { 1.0 - self.at(slot - 1) }
    }

    /// The expected repair cost of the block that begins at `start`, given that all slots before
    /// `sure` survive.
    fn repair_from(&mut self, line: Slots, start: usize, sure: usize) -> f64 {
        self.sweep.restart(start);
        (start..sure).for_each(|_| _ = self.sweep.advance());
        // The block's cost is the sum of its increases, each paid if the block gets that far.
        let mut paid = self.sweep.cost();
        let (mut expected, mut reach) = (paid, 1.0);
        let mut slot = sure;
        while slot < line.end as usize {
            reach *= self.at(slot);
            if reach < NEGLIGIBLE {
                break;
            }
            self.sweep.advance();
            let cost = self.sweep.cost();
            expected += reach * (cost - paid);
            paid = cost;
            slot += 1;
        }
        self.steps += slot - start + 1;
        expected
    }

    /// How much more this line's repair is expected to cost if `slot` survives than if it is picked.
    pub fn repair_slope(&mut self, line: Slots, slot: usize) -> f64 {
        let mut slope = -self.repair_from(line, slot + 1, slot + 1);
        let mut reach = 1.0;
        for start in (line.start as usize..=slot).rev() {
            let weight = reach * self.opens(line, start);
            if weight > 0.0 {
                let cut_short = Slots { end: slot as u32, ..line };
                let joined = self.repair_from(line, start, slot + 1);
                slope += weight * (joined - self.repair_from(cut_short, start, slot));
            }
            reach -= weight;
            if reach < NEGLIGIBLE {
                break;
            }
        }
        slope
    }

    /// Phase I plus the sum of the repairs, or `None` past `max_steps`.
    pub fn expected_cost(&mut self, plan: &Plan, max_steps: usize) -> Option<f64> {
        let picked = |point: PointId| self.incidence.weights[point] * (1.0 - self.chance[point]);
        let mut total = PointId::all(self.chance.len()).fold(0.0, |sum, point| sum + picked(point));
        for &line in &plan.repair_lines {
            let line = self.incidence.lines[line].slots;
            for start in line.range() {
                let opens = self.opens(line, start);
                if opens > 0.0 {
                    total += opens * self.repair_from(line, start, start);
                }
                if self.steps > max_steps {
                    return None;
                }
            }
        }
        Some(total)
    }
}

/// About a fifth of a second. `round` does not need the expectation, so it must not wait for it.
const MAX_STEPS: usize = 20_000_000;

/// The expected cost of `round`; an upper bound where repairs of several directions may overlap.
/// `None` when that would take long.
pub fn expected_cost(incidence: &Incidence, plan: &Plan) -> Option<f64> {
    Survival::new(incidence, plan).expected_cost(plan, MAX_STEPS)
}
