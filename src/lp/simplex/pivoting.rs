//! The way from one corner to the next: mend an unmet constraint, and keep the prices feasible.

use super::constraint::{Constraint, TIE, widened};
use super::factors::MOST_EXCHANGES;
use super::state::Simplex;
use crate::lp::covering::greater;

/// A smaller pivot would lose too many digits.
const LEAST_PIVOT: f64 = 1e-7;
/// The two ways of working a pivot out differ by less than this share, or the factors are worn.
const MOST_ERROR: f64 = 1e-7;
/// Rounding may take a reach below what it can be.
const LEAST_REACH: f64 = 1e-4;
/// At least this many unmet constraints are weighed before one is mended.
const LEAST_CHOICE: usize = 32;
/// With this many pivots for each constraint and no gain, the method is going round in a circle.
const LONGEST_STALL: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Optimal,
    /// The value has passed the cutoff.
    CutOff,
    /// The work is spent, and the method may be resumed.
    Paused,
    /// No safe pivot leads further. The prices still prove a bound.
    Stuck,
}

impl Simplex {
    /// Pivots until the value passes `cutoff`, or about `work` more is spent.
    pub fn solve(&mut self, cutoff: f64, work: u64) -> Status {
        let until = self.work.saturating_add(work);
        while self.value <= cutoff {
            let Some(unmet) = self.most_urgent() else { return Status::Optimal };
            if self.work >= until {
                return Status::Paused;
            }
            let (is_fresh, before) = (self.factors.exchanges() == 0, self.value);
            let has_moved = self.mend(unmet);
            self.stalled = if self.value > before { 0 } else { self.stalled + 1 };
            if (!has_moved && is_fresh) || self.stalled > LONGEST_STALL * self.constraints.len() {
                self.stalled = 0;
                return Status::Stuck;
            } else if !has_moved || self.factors.is_stale() {
                self.refresh();
            }
        }
        Status::CutOff
    }

    /// Gives `look` the state a few pivots after `variable` is fixed, and then undoes it all.
    pub fn probe<T>(
        &mut self,
        (variable, is_in): (usize, bool),
        cutoff: f64,
        pivots: usize,
        look: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.before_probe.clone_from(&self.constraints);
        let (value, unmet, exchanges) = (self.value, self.unmet.clone(), self.factors.exchanges());
        self.fix(variable, is_in);
        for _ in 0..pivots.min(MOST_EXCHANGES - exchanges) {
            if self.value > cutoff || !self.most_urgent().is_some_and(|unmet| self.mend(unmet)) {
                break;
            }
        }
        let seen = look(self);
        std::mem::swap(&mut self.constraints, &mut self.before_probe);
        (self.value, self.unmet) = (value, unmet);
        self.factors.undo(exchanges);
        self.work += self.constraints.len() as u64;
        seen
    }

    /// By steepest edge. Where pivots are cheap, only some of the unmet constraints are weighed.
    fn most_urgent(&mut self) -> Option<usize> {
        let (mut best, mut square, mut reach) = (None, 0.0, 1.0);
        let choice = LEAST_CHOICE + self.touched / 2;
        let (start, mut left) = (self.cursor, choice);
        for (mut from, end) in [(start, usize::MAX), (0, start)] {
            while let Some(at) = self.unmet.next(from).filter(|&at| at < end && left > 0) {
                (from, left) = (at + 1, left - 1);
                let constraint = &self.constraints[at];
                let shortfall = constraint.shortfall();
                if shortfall * shortfall * reach > square * constraint.reach {
                    (best, square, reach) = (Some(at), shortfall * shortfall, constraint.reach);
                }
            }
            if left == 0 {
                self.cursor = from;
                break;
            }
        }
        self.work += (choice - left) as u64;
        best
    }

    /// Makes an unmet constraint active in place of another. False if no pivot is safe.
    fn mend(&mut self, new: usize) -> bool {
        let count = self.variable_count();
        let unmet = self.constraints[new];
        let side = if unmet.value < unmet.low { 1.0 } else { -1.0 };
        self.factors.express(widened(self.terms.get(new)), &mut self.shares);
        let Some((old, pivot)) = self.first_to_lose_its_price(side) else { return false };
        let reach = self.reach() - f64::from(new < count);

        self.factors.ask(old, [1.0, 0.0]);
        let price = side * greater(self.constraints[old].price / (side * pivot), 0.0);
        for &(at, share) in &self.shares {
            let at = at as usize;
            self.constraints[at].price -= price * share;
            if at >= count {
                self.factors.ask(at, [f64::from(at == old), share]);
            }
        }
        self.find_rates();
        let is_accurate = (self.rates.values[new][0] - pivot).abs() <= MOST_ERROR * pivot.abs();

        self.constraints[new] = Constraint { side, price, ..unmet };
        self.constraints[old].side = 0.0;
        let length = (self.constraints[new].target() - unmet.value) / pivot;
        let Self { rates, constraints, unmet: listed, .. } = self;
        let per_pivot = 1.0 / pivot;
        rates.drain(|at, [rate, overlap]| {
            let (constraint, ratio) = (&mut constraints[at], rate * per_pivot);
            constraint.value += length * rate;
            let reach = constraint.reach + ratio * (ratio * reach - 2.0 * overlap);
            constraint.reach = greater(reach, LEAST_REACH);
            listed.set(at, constraint.is_unmet());
        });
        self.constraints[old].reach = greater(reach * per_pivot * per_pivot, LEAST_REACH);
        self.value += price * length * pivot;
        self.factors.exchange(old, new, pivot);
        is_accurate
    }

    /// The active constraint whose price runs out first as the new one's grows, and its share.
    fn first_to_lose_its_price(&self, side: f64) -> Option<(usize, f64)> {
        let falling = self.shares.iter().map(|&(at, share)| {
            let active = &self.constraints[at as usize];
            let rate = f64::from(active.low < active.high) * active.side * side * share;
            (at as usize, share, greater(active.side * active.price, 0.0), rate)
        });
        let mut least = f64::MAX;
        for (_, _, margin, rate) in falling.clone() {
            // The test that is rarely true comes first, since it can be predicted.
            if margin + TIE < least * rate && rate > LEAST_PIVOT {
                least = (margin + TIE) / rate;
            }
        }
        // Harris's rule: of those that tie, the largest pivot loses the fewest digits.
        let ties =
            falling.filter(|&(_, _, margin, rate)| margin <= least * rate && rate > LEAST_PIVOT);
        ties.reduce(|best, other| if other.3 > best.3 { other } else { best })
            .map(|tie| (tie.0, tie.1))
    }
}
