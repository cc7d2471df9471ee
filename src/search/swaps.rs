//! Local search (Section 5): trade at most t points for fewer, until no such swap is left.
//!
//! Only connected swaps are tried, and none is missed. Take a smallest improving swap and build it
//! up from one of the points that it removes. While a set is unhit, one of that set's points is
//! among those that it adds. When all are hit and nothing is gained yet, it also removes a point
//! that shares a set with one added so far: otherwise the rest of it would improve on its own.

use super::clock::Clock;
use super::cover::{Cover, Trade};
use super::system::SetSystem;
use crate::geometry::PointId;
use crate::random::Random;

/// The t that is used unless one is given: near the optimum in practice, and still immediate.
pub const DEFAULT_SWAP: usize = 3;
/// Reading the clock costs about as much as a few steps.
const STEPS_BETWEEN_CHECKS: u32 = 1024;

/// A random point of each set that is still unhit: careless, so that there is something to improve.
pub fn careless_start<'a>(system: &'a SetSystem, random: &mut Random) -> Cover<'a> {
    let mut cover = Cover::new(system, &[]);
    let mut sets: Vec<_> = system.sets().collect();
    random.shuffle(&mut sets);
    for set in sets {
        if cover.hits(set) == 0 {
            let points = system.points_of(set);
            cover.set(points[random.index(points.len())], true);
        }
    }
    cover
}

/// Makes improving swaps, smallest first. Returns them, and whether none is left.
/// No hitting set has fewer than `floor` points.
pub fn descend(cover: &mut Cover, t: usize, floor: usize, clock: &mut Clock) -> (Vec<Trade>, bool) {
    let system = cover.system;
    let mut count = cover.points().len();
    let mut swaps = Vec::new();
    let mut hunt =
        Hunt { cover, clock, trade: Trade::default(), size: 1, steps: 0, stopped: false };
    while hunt.size <= t.min(count) && count > floor {
        let before = count;
        for point in system.points() {
            if hunt.cover.has(point) && hunt.try_removing(point) {
                let swap = std::mem::take(&mut hunt.trade);
                count -= swap.removed.len() - swap.added.len();
                hunt.clock.upper = Some(count as f64 * system.weights[point]);
                swaps.push(swap);
            }
            if hunt.stopped {
                return (swaps, false);
            }
        }
        hunt.size = if count < before { 1 } else { hunt.size + 1 };
    }
    (swaps, true)
}

/// A swap being built. On success it stays made; on failure everything is put back.
struct Hunt<'h, 's, 'w, 'a> {
    cover: &'h mut Cover<'s>,
    clock: &'h mut Clock<'w, 'a>,
    trade: Trade,
    /// The most points that may be removed.
    size: usize,
    steps: u32,
    stopped: bool,
}

impl Hunt<'_, '_, '_, '_> {
    fn try_removing(&mut self, point: PointId) -> bool {
        self.cover.set(point, false);
        self.trade.removed.push(point);
        self.extend() || {
            self.trade.removed.pop();
            self.cover.set(point, true);
            false
        }
    }

    fn try_adding(&mut self, point: PointId) -> bool {
        self.cover.set(point, true);
        self.trade.added.push(point);
        self.extend() || {
            self.trade.added.pop();
            self.cover.set(point, false);
            false
        }
    }

    fn extend(&mut self) -> bool {
        self.stopped |= self.steps.is_multiple_of(STEPS_BETWEEN_CHECKS) && !self.clock.is_running();
        self.steps = self.steps.wrapping_add(1);
        if self.stopped {
            return false;
        }
        let system = self.cover.system;
        let Trade { added, removed } = &self.trade;
        // Earlier removals were made good before the latest was tried.
        let latest = removed[removed.len() - 1];
        let unhit = self.cover.unhit_at(latest).map(|set| system.points_of(set));
        if let Some(points) = unhit.min_by_key(|points| points.len()) {
            return added.len() + 1 < self.size
                && points.iter().any(|&p| !self.trade.removed.contains(&p) && self.try_adding(p));
        }
        if added.len() < removed.len() {
            return true;
        }
        if removed.len() == self.size {
            return false;
        }
        let sets = added.iter().flat_map(|&point| system.sets_at(point));
        let shared = sets.filter(|&&set| self.cover.hits(set) > 1);
        // A swap is built from its lowest point, so that it is not tried once for each.
        let mut neighbours: Vec<_> = shared
            .flat_map(|&set| system.points_of(set))
            .copied()
            .filter(|&p| self.cover.has(p) && p > removed[0] && !added.contains(&p))
            .collect();
        neighbours.sort_unstable();
        neighbours.dedup();
        neighbours.into_iter().any(|point| self.try_removing(point))
    }
}
