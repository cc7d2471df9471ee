//! Picked points, with a count of the hits on each set.

use super::system::{SetSystem, is_cheaper};
use crate::geometry::{ObjectId, PointId};

#[derive(Clone)]
pub struct Cover<'a> {
    pub system: &'a SetSystem,
    picked: Vec<bool>,
    hits: Vec<u32>,
}

/// Points that come in and points that go out.
#[derive(Clone, Default)]
pub struct Trade {
    pub added: Vec<PointId>,
    pub removed: Vec<PointId>,
}

impl Trade {
    pub fn saving(&self, system: &SetSystem) -> f64 {
        system.cost(&self.removed) - system.cost(&self.added)
    }
}

impl<'a> Cover<'a> {
    pub fn new(system: &'a SetSystem, points: &[PointId]) -> Self {
        let picked = vec![false; system.point_count()];
        let mut cover = Self { system, picked, hits: vec![0; system.set_count()] };
        points.iter().for_each(|&point| cover.set(point, true));
        cover
    }

    pub fn picked(&self) -> &[bool] {
        &self.picked
    }

    pub fn has(&self, point: PointId) -> bool {
        self.picked[point]
    }

    pub fn hits(&self, set: ObjectId) -> u32 {
        self.hits[set]
    }

    /// Ascending.
    pub fn points(&self) -> Vec<PointId> {
        self.system.points().filter(|&point| self.picked[point]).collect()
    }

    pub fn cost(&self) -> f64 {
        self.system.cost(&self.points())
    }

    pub fn set(&mut self, point: PointId, picked: bool) {
        if std::mem::replace(&mut self.picked[point], picked) != picked {
            let step = if picked { 1 } else { -1 };
            for &set in self.system.sets_at(point) {
                self.hits[set] = self.hits[set].wrapping_add_signed(step);
            }
        }
    }

    /// The sets through `point` that nothing hits.
    pub fn unhit_at(&self, point: PointId) -> impl Iterator<Item = ObjectId> {
        self.system.sets_at(point).iter().copied().filter(|&set| self.hits[set] == 0)
    }

    /// Drops the points that hit nothing alone, dearest first, and returns them.
    pub fn drop_redundant(&mut self) -> Vec<PointId> {
        let weights = &self.system.weights;
        self.drop_redundant_by(|point| !weights[point].to_bits())
    }

    /// Likewise, those of least `rank` first.
    pub fn drop_redundant_by(&mut self, rank: impl Fn(PointId) -> u64) -> Vec<PointId> {
        let system = self.system;
        let is_spare = |&p: &PointId| system.sets_at(p).iter().all(|&set| self.hits[set] > 1);
        let spare = system.points().filter(|&point| self.picked[point]).filter(is_spare);
        let mut ranked: Vec<_> = spare.map(|point| (rank(point), point)).collect();
        ranked.sort_unstable();
        let mut dropped = Vec::new();
        for (_, point) in ranked {
            if system.sets_at(point).iter().all(|&set| self.hits[set] > 1) {
                self.set(point, false);
                dropped.push(point);
            }
        }
        dropped
    }

    /// Makes the trade if it saves weight and leaves hit what was hit.
    pub fn try_trade(&mut self, trade: &Trade) -> bool {
        if !is_cheaper(self.system.cost(&trade.added), self.system.cost(&trade.removed)) {
            return false;
        }
        self.make(trade, true);
        let valid = trade.removed.iter().all(|&point| self.unhit_at(point).next().is_none());
        self.make(trade, valid);
        valid
    }

    fn make(&mut self, trade: &Trade, made: bool) {
        trade.removed.iter().for_each(|&point| self.set(point, !made));
        trade.added.iter().for_each(|&point| self.set(point, made));
    }

    /// Takes from `other` wherever it does better. The points in which the two differ fall into
    /// groups that share no set which depends on them, so each group is traded on its own. If
    /// `other` is a hitting set, the result is no dearer than either.
    pub fn absorb(&mut self, other: &[bool]) -> Vec<Trade> {
        let system = self.system;
        let mut pending: Vec<_> = self.picked.iter().zip(other).map(|(a, b)| a != b).collect();
        let mut seen = vec![false; system.set_count()];
        let mut trades = Vec::new();
        let mut stack = Vec::new();
        for first in system.points() {
            if !std::mem::take(&mut pending[first]) {
                continue;
            }
            let mut trade = Trade::default();
            stack.push(first);
            while let Some(point) = stack.pop() {
                if other[point] { &mut trade.added } else { &mut trade.removed }.push(point);
                for &set in system.sets_at(point) {
                    let points = system.points_of(set);
                    let settled = std::mem::replace(&mut seen[set], true)
                        || points.iter().any(|&p| self.picked[p] && other[p]);
                    if !settled {
                        stack.extend(points.iter().filter(|&&p| std::mem::take(&mut pending[p])));
                    }
                }
            }
            trades.push(trade);
        }
        trades.retain(|trade| self.try_trade(trade));
        trades
    }
}
