//! The chances of runs on one line whose points are picked independently.

use std::ops::Range;

use super::thinned;
use crate::geometry::PointId;
use crate::lp::mass::{self, UNIT};

/// A run of this mass survives with a chance below e^-40, which no `f64` sum near 1 can show.
const NEGLIGIBLE_MASS: u64 = 40;

/// Sums over the places before some place.
#[derive(Clone, Copy, Default)]
struct Before {
    mass: u64,
    /// Places of mass 1. They are always picked, so they have no logarithm.
    sure: usize,
    log_survival: f64,
}

/// The paper's vertical line. Places are numbered along it from 0.
pub struct Column(Vec<Before>);

impl Column {
    /// Each point gets `rounds` independent tries at being picked.
    pub fn new(points: &[PointId], masses: &[u64], rounds: usize) -> Self {
        let mut sums = Before::default();
        let mut before = vec![sums];
        for &point in points {
            sums.mass += masses[point];
            match UNIT - masses[point] {
                0 => sums.sure += 1,
                rest => sums.log_survival += rounds as f64 * mass::to_f64(rest).ln(),
            }
            before.push(sums);
        }
        Self(before)
    }

    pub fn len(&self) -> usize {
        self.0.len() - 1
    }

    pub fn mass(&self, run: Range<usize>) -> u64 {
        self.0[run.end].mass - self.0[run.start].mass
    }

    /// The chance that no place of the run is picked.
    pub fn unpicked(&self, run: Range<usize>) -> f64 {
        let (from, to) = (self.0[run.start], self.0[run.end]);
        if to.sure > from.sure { 0.0 } else { (to.log_survival - from.log_survival).exp() }
    }

    /// The chance that a block may begin at `place`: nothing is before it, or a pick is.
    pub fn opens(&self, place: usize) -> f64 {
        if place == 0 { 1.0 } else { 1.0 - self.unpicked(place - 1..place) }
    }

    /// The shortest run from `start` that holds `mass`.
    pub fn shortest_run(&self, start: usize, mass: u64) -> Option<Range<usize>> {
        let goal = self.0[start].mass + mass;
        let end = start + self.0[start..].partition_point(|before| before.mass < goal);
        (end <= self.len()).then_some(start..end)
    }

    /// The chance that the unpicked run from `start` holds `mass` or more.
    pub fn tail(&self, start: usize, mass: u64) -> f64 {
        self.shortest_run(start, mass).map_or(0.0, |run| self.unpicked(run))
    }

    /// The corners (t, chance that the unpicked run from place 0 holds t or more), by rising t.
    pub fn tail_corners(&self) -> Vec<[f64; 2]> {
        let ends = (1..=self.len()).filter(|&end| self.mass(end - 1..end) > 0);
        let corners = ends
            .take_while(|&end| self.mass(0..end - 1) < PLOTTED_MASS)
            .map(|end| [mass::to_f64(self.mass(0..end)), self.unpicked(0..end)]);
        thinned_from_last(corners.collect())
    }

    /// The expected floor of the mass of the unpicked run from `start`: Lemma 2.6's Y.
    pub fn expected_floor(&self, start: usize) -> f64 {
        let tails = (1..=NEGLIGIBLE_MASS).map(|whole| self.tail(start, whole * UNIT));
        tails.take_while(|&chance| chance > 0.0).fold(0.0, |sum, chance| sum + chance)
    }

    /// The expected sum of the floors of all blocks' masses: Lemma 2.7's left side.
    pub fn expected_floors(&self) -> f64 {
        let starts = (0..self.len()).filter(|&start| self.opens(start) > 0.0);
        starts.fold(0.0, |sum, start| sum + self.opens(start) * self.expected_floor(start))
    }

    /// For each place, the chance of A_p: it is unpicked and its block has mass 1 or more.
    pub fn heavy_chances(&self) -> Vec<f64> {
        // A heavy block is a shortest run of mass 1, and then as many places as happen to survive.
        let mut entering = vec![0.0; self.len()];
        let mut completed = vec![0.0; self.len()];
        for run in (0..self.len()).filter_map(|start| self.shortest_run(start, UNIT)) {
            let chance = self.opens(run.start) * self.unpicked(run.clone());
            entering[run.start] = chance;
            completed[run.end - 1] += chance;
        }
        let (mut inside, mut beyond) = (0.0, 0.0);
        let chance_at = |place: usize| {
            inside += entering[place] - completed[place];
            beyond = beyond * self.unpicked(place..place + 1) + completed[place];
            f64::max(inside + beyond, 0.0)
        };
        (0..self.len()).map(chance_at).collect()
    }
}

/// Lemma 2.4's bound on the chance that a run of this mass survives: e^-kt.
pub fn tail_bound(rounds: usize, mass: f64) -> f64 {
    (-(rounds as f64) * mass).exp()
}

/// Lemma 4.1's bound on the chance of A_p, (k + 1)e^-k; for one round, 2/e.
pub fn heavy_bound(rounds: usize) -> f64 {
    (rounds + 1) as f64 * tail_bound(rounds, 1.0)
}

/// Tails are plotted up to this mass, where the bound is down to 5%.
pub const PLOTTED_MASS: u64 = 3 * UNIT;

/// Enough straight pieces for a curve to look smooth.
const CURVE_PIECES: usize = 48;

/// Points of the graph of `height` from `from` to `to`.
pub fn curve(from: f64, to: f64, height: &dyn Fn(f64) -> f64) -> Vec<[f64; 2]> {
    // Both curves that are drawn bend most at their left end.
    let at = |piece| from + (to - from) * (piece as f64 / CURVE_PIECES as f64).powi(2);
    (0..=CURVE_PIECES).map(at).map(|x| [x, height(x)]).collect()
}

pub fn tail_bound_curve(rounds: usize) -> Vec<[f64; 2]> {
    curve(0.0, mass::to_f64(PLOTTED_MASS), &|mass| tail_bound(rounds, mass))
}

/// A staircase with more corners than this looks like a curve.
const MAX_CORNERS: usize = 400;

/// A staircase must keep its last corner, where it drops to 0.
pub fn thinned_from_last(mut corners: Vec<[f64; 2]>) -> Vec<[f64; 2]> {
    corners.reverse();
    corners = thinned(corners, MAX_CORNERS);
    corners.reverse();
    corners
}

/// The chance that a point of this mass is left unpicked.
pub fn survives(mass: u64, rounds: usize) -> f64 {
    mass::to_f64(UNIT - mass).powi(rounds as i32)
}
