//! The LP and the optimum of one set system, under weights that keep changing.

use crate::geometry::PointId;
use crate::lp::{Simplex, magnitude};
use crate::search::clock::Clock;
use crate::search::cover::Cover;
use crate::search::exact::Proof;
use crate::search::greedy;
use crate::search::system::SetSystem;

/// The simplex method's noise, in numbers near 1.
pub const DUST: f64 = 1e-9;

/// The time is up, or the user has cancelled.
pub struct Stopped;

/// Whether a ratio is above another by more than noise.
pub fn exceeds(ratio: f64, other: f64) -> bool {
    ratio > other + 10.0 * DUST
}

pub fn without_dust(value: f64) -> f64 {
    if value < DUST { 0.0 } else { value }
}

/// Weights for every point of a system, solved both ways.
#[derive(Clone)]
pub struct Weighted {
    pub weights: Vec<f64>,
    /// An optimum of the LP.
    pub masses: Vec<f64>,
    pub lp: f64,
    pub optimum: f64,
}

impl Weighted {
    pub fn solve(
        system: &SetSystem,
        weights: Vec<f64>,
        clock: &mut Clock,
    ) -> Result<Self, Stopped> {
        let optimum = optimum(system, &weights, None, clock)?;
        Ok(Self::with_optimum(system, weights, optimum))
    }

    pub fn with_optimum(system: &SetSystem, weights: Vec<f64>, optimum: f64) -> Self {
        let (masses, lp) = relax(system, &weights);
        Self { weights, masses, lp, optimum }
    }

    /// Weight 1 on the first set alone. As it holds no other set, the ratio is 1.
    pub fn of_one_set(system: &SetSystem) -> Self {
        let mut weights = vec![0.0; system.point_count()];
        let first = system.sets().take(1).flat_map(|set| system.points_of(set));
        first.for_each(|&point| weights[point] = 1.0);
        Self::with_optimum(system, weights, 1.0)
    }

    /// 0 if the LP costs nothing.
    pub fn ratio(&self) -> f64 {
        if self.lp > 0.0 { self.optimum / self.lp } else { 0.0 }
    }

    /// Becomes `other` if that has the larger ratio.
    pub fn offer(&mut self, other: Self) {
        if exceeds(other.ratio(), self.ratio()) {
            *self = other;
        }
    }
}

/// The points that cost nothing are in.
fn free(weights: &[f64]) -> Vec<Option<bool>> {
    weights.iter().map(|&weight| (weight == 0.0).then_some(true)).collect()
}

/// Optimal masses, and their cost. They are feasible even if the simplex method gets stuck, so a
/// ratio is never overstated.
pub fn relax(system: &SetSystem, weights: &[f64]) -> (Vec<f64>, f64) {
    let part = system.given(&free(weights));
    let mut masses: Vec<_> = weights.iter().map(|&weight| f64::from(weight == 0.0)).collect();
    let rows = || part.system.sets().map(|set| part.system.points_of(set));
    if part.system.set_count() > 0 {
        let least = |row: &[PointId]| part.lift(row).map(|p| weights[p]).fold(f64::MAX, f64::min);
        let scale = magnitude(&rows().map(least).collect::<Vec<_>>());
        // A point that costs more than a point for each set is in no optimum, at any such weight.
        let ceiling = 4.0 * part.system.set_count() as f64;
        let costs = part.origin.iter().map(|&point| (weights[point] / scale).min(ceiling));
        let columns = rows().map(|row| row.iter().map(|point| point.index()));
        let mut simplex = Simplex::new(costs.collect(), columns, 2.0, 0.0);
        simplex.solve(f64::INFINITY, u64::MAX);
        for (column, &point) in part.origin.iter().enumerate() {
            masses[point] = without_dust(simplex.mass(column)).min(1.0);
        }
    }
    for row in rows() {
        let lacking = 1.0 - part.lift(row).map(|point| masses[point]).sum::<f64>();
        masses[part.origin[row[0]]] += without_dust(lacking);
    }
    let cost = masses.iter().zip(weights).map(|(mass, weight)| mass * weight).sum();
    (masses, cost)
}

/// The cost of the cheapest hitting set, if the point `given` is had for nothing.
pub fn optimum(
    system: &SetSystem,
    weights: &[f64],
    given: Option<PointId>,
    clock: &mut Clock,
) -> Result<f64, Stopped> {
    let mut decided = free(weights);
    given.into_iter().for_each(|point| decided[point] = Some(true));
    let mut part = system.given(&decided);
    part.system.weights = part.origin.iter().map(|&point| weights[point]).collect();
    let mut cover = greedy_cover(&part.system);
    make_cheapest(&mut cover, clock)?;
    Ok(cover.cost())
}

pub fn greedy_cover(system: &SetSystem) -> Cover<'_> {
    let mut cover = Cover::new(system, &[]);
    greedy::complete(&mut cover);
    cover.drop_redundant();
    cover
}

/// Turns a hitting set into a cheapest one, by the exact solver.
pub fn make_cheapest(cover: &mut Cover, clock: &mut Clock) -> Result<(), Stopped> {
    let mut proof = Proof::new(cover, clock);
    proof.advance(u64::MAX, clock);
    proof.improve(cover);
    proof.is_complete().then_some(()).ok_or(Stopped)
}
