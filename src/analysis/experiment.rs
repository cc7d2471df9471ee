//! Many roundings of the same masses, a batch at a time.

use serde::Serialize;
use tsify::Tsify;

use super::column::survives;
use super::histogram::{self, Bar};
use super::{MAX_SHOWN, roundings_within, thinned};
use crate::geometry::{Incidence, PointId};
use crate::lp::mass::UNIT;
use crate::random::Random;
use crate::rounding::{self, Plan, lattice};

/// Enough for a frequency to be within 0.01 of its chance, 19 times in 20.
const ROUNDINGS: usize = 10_000;
/// Visits to a point in one batch: a few hundredths of a second.
const BATCH_VISITS: usize = 2_000_000;
/// A batch is at most this many roundings, so that the histogram is seen to fill.
const MAX_BATCH: usize = 250;

#[derive(Serialize, Tsify)]
pub struct Frequency {
    pub point: PointId,
    /// The exact chance that Phase I picks it: its mass, when one direction is rounded.
    pub chance: f64,
    /// The share of the roundings in which Phase I did.
    pub observed: f64,
}

/// The experiment so far.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Tally {
    pub seed: u32,
    pub done: usize,
    pub total: usize,
    pub bars: Vec<Bar>,
    pub mean: f64,
    /// The mean's standard error.
    pub error: f64,
    /// Of fractional points only: the others are picked always or never.
    pub frequencies: Vec<Frequency>,
    /// The greatest distance between a point's frequency and its chance.
    pub furthest: f64,
}

pub struct Experiment {
    seed: u32,
    costs: Vec<f64>,
    /// For each point, how often Phase I picked it.
    picks: Vec<u32>,
    grain: Option<f64>,
}

impl Experiment {
    pub fn new(incidence: &Incidence, seed: u32) -> Self {
        let grain = histogram::grain(&incidence.weights);
        Self { seed, costs: Vec::new(), picks: vec![0; incidence.point_count()], grain }
    }

    /// The shifts of the rounding with this number, in the experiment with this seed.
    pub fn shifts(plan: &Plan, seed: u32, number: usize) -> Vec<u64> {
        let mut random = Random::new(u64::from(seed) * ROUNDINGS as u64 + number as u64);
        lattice::random_shifts(plan.rows.len(), &mut random)
    }

    pub fn is_done(&self) -> bool {
        self.costs.len() == ROUNDINGS
    }

    /// Runs one more batch.
    pub fn advance(&mut self, incidence: &Incidence, plan: &Plan) {
        let done = self.costs.len();
        // The first batches are small: that is when the picture changes most.
        let batch =
            roundings_within(BATCH_VISITS, incidence, plan).min(MAX_BATCH).min(done / 4 + 1);
        for number in done..ROUNDINGS.min(done + batch) {
            let rounded = rounding::round(incidence, plan, Self::shifts(plan, self.seed, number));
            rounded.phase_one.iter().for_each(|&point| self.picks[point] += 1);
            self.costs.push(incidence.cost(&rounded.phase_one) + incidence.cost(&rounded.repair));
        }
    }

    /// At least one batch must have run.
    pub fn tally(&self, plan: &Plan) -> Tally {
        let done = self.costs.len() as f64;
        let mean = self.costs.iter().sum::<f64>() / done;
        let squares: f64 = self.costs.iter().map(|cost| (cost - mean) * (cost - mean)).sum();

        let frequency = |point: PointId| Frequency {
            point,
            chance: 1.0 - survives(plan.mass[point], plan.primary.len()),
            observed: f64::from(self.picks[point]) / done,
        };
        let points = PointId::all(self.picks.len());
        let frequencies: Vec<_> =
            points.filter(|&p| !plan.mass[p].is_multiple_of(UNIT)).map(frequency).collect();
        Tally {
            seed: self.seed,
            done: self.costs.len(),
            total: ROUNDINGS,
            bars: histogram::bars(&self.costs, self.grain),
            mean,
            error: (squares / (done - 1.0).max(1.0) / done).sqrt(),
            furthest: frequencies.iter().map(|f| (f.observed - f.chance).abs()).fold(0.0, f64::max),
            frequencies: thinned(frequencies, MAX_SHOWN / 4),
        }
    }
}
