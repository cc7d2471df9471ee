//! What if we rounded another direction first, rounded at a threshold, or dropped redundant picks?

use serde::Serialize;
use tsify::Tsify;

use super::{MAX_SHOWN, roundings_within, thinned};
use crate::error::Error;
use crate::geometry::{Incidence, ObjectId, PointId, SegmentId};
use crate::lp::mass::UNIT;
use crate::options::Options;
use crate::random::Random;
use crate::rounding::{self, Plan, Rounded, lattice};
use crate::run::Run;
use crate::run::compare::Expectation;
use crate::search;
use crate::story::lines_named;

/// A mass such as 1/23 is stored a little too low, and still reaches its threshold.
const THRESHOLD_SLACK: u64 = UNIT / 1_000_000_000;
/// Expected costs that differ by less than this share are equal.
const NOISE: f64 = 1e-9;
/// The saving is averaged over at most this many roundings, and this many visits to a point.
const MOST_ROUNDINGS: usize = 1_000;
const MOST_VISITS: usize = 5_000_000;

/// The rounding that begins with one direction.
#[derive(Serialize, Tsify)]
pub struct FirstDirection {
    /// "the rows", for example.
    pub name: String,
    pub expected: Option<Expectation>,
    /// The bound on the expected cost.
    pub guarantee: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct OtherDirection {
    pub present: FirstDirection,
    pub other: FirstDirection,
    /// The name of the one whose expected cost is lower, if they differ.
    pub cheaper: Option<String>,
    /// The picks of one rounding in the other order, and their cost.
    pub phase_one: Vec<PointId>,
    pub repair: Vec<PointId>,
    pub cost: f64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Threshold {
    /// The most points on one segment, and such a segment, or the members of such a union.
    pub f: usize,
    pub fullest: Vec<SegmentId>,
    pub picked: Vec<PointId>,
    pub picked_count: usize,
    pub cost: f64,
    /// f times the cost of the masses.
    pub guarantee: f64,
    /// The paper's rounding, to compare with.
    pub shifts: FirstDirection,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Redundant {
    pub dropped: Vec<PointId>,
    pub dropped_count: usize,
    pub cost_before: f64,
    pub cost_after: f64,
}

/// The average cost of some random roundings, with and without their redundant picks.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct AverageSaving {
    pub roundings: usize,
    pub cost_before: f64,
    pub cost_after: f64,
}

fn random_rounding(incidence: &Incidence, plan: &Plan, random: &mut Random) -> Rounded {
    rounding::round(incidence, plan, lattice::random_shifts(plan.rows.len(), random))
}

impl FirstDirection {
    fn new(incidence: &Incidence, run: &Run, plan: &Plan, expected: Option<f64>) -> Self {
        let value = run.fractional.value;
        Self {
            name: plan.primary.first().copied().map(lines_named).unwrap_or_default(),
            expected: expected.map(|cost| Expectation::new(incidence, plan, cost, value)),
            guarantee: plan.factor() * value,
        }
    }
}

/// Begins with the first direction that `run` repairs. `None` if it repairs none.
pub fn other_direction(incidence: &Incidence, run: &Run, seed: u64) -> Option<OtherDirection> {
    let primary = &run.plan.primary;
    let direction = incidence.directions.iter().find(|direction| !primary.contains(direction))?;
    let options = Options {
        direction: Some(direction.vector()),
        primary: Some(primary.len()),
        ..Options::default()
    };
    let plan = Plan::new(incidence, &run.fractional.mass, &options).ok()?;
    let rounded = random_rounding(incidence, &plan, &mut Random::new(seed));
    let expected = rounding::expected_cost(incidence, &plan);
    let present = FirstDirection::new(incidence, run, &run.plan, run.expected);
    let other = FirstDirection::new(incidence, run, &plan, expected);
    let differing = run.expected.zip(expected).filter(|(a, b)| (a - b).abs() > NOISE * a);
    Some(OtherDirection {
        cheaper: differing.map(|(a, b)| if a < b { &present } else { &other }.name.clone()),
        present,
        other,
        cost: incidence.cost(&rounded.selected()),
        phase_one: thinned(rounded.phase_one, MAX_SHOWN),
        repair: thinned(rounded.repair, MAX_SHOWN),
    })
}

/// Picks every point whose mass is at least 1/f. `None` if there is no segment.
pub fn threshold(incidence: &Incidence, run: &Run) -> Option<Threshold> {
    let size = |&object: &ObjectId| incidence.pieces(object).iter().map(|p| p.len()).sum::<usize>();
    let fullest = incidence.objects().rev().max_by_key(size)?;
    let f = size(&fullest);
    let least = UNIT / f.max(1) as u64 - THRESHOLD_SLACK;
    let mass = &run.fractional.mass;
    let picked: Vec<_> = PointId::all(mass.len()).filter(|&point| mass[point] >= least).collect();
    Some(Threshold {
        f,
        fullest: thinned(incidence.members(fullest).to_vec(), MAX_SHOWN),
        picked_count: picked.len(),
        cost: incidence.cost(&picked),
        picked: thinned(picked, MAX_SHOWN),
        guarantee: f as f64 * run.fractional.value,
        shifts: FirstDirection::new(incidence, run, &run.plan, run.expected),
    })
}

/// What is left of `selected`, which is ascending, without `dropped`.
fn cost_without(incidence: &Incidence, selected: &[PointId], mut dropped: Vec<PointId>) -> f64 {
    dropped.sort_unstable();
    let kept = selected.iter().filter(|point| dropped.binary_search(point).is_err());
    kept.fold(0.0, |sum, &point| sum + incidence.weights[point])
}

pub fn redundant(incidence: &Incidence, run: &Run) -> Result<Redundant, Error> {
    let dropped = search::redundancy(incidence)?(&run.selected);
    Ok(Redundant {
        dropped_count: dropped.len(),
        cost_before: run.cost,
        cost_after: cost_without(incidence, &run.selected, dropped.clone()),
        dropped: thinned(dropped, MAX_SHOWN),
    })
}

pub fn average_saving(incidence: &Incidence, plan: &Plan) -> Result<AverageSaving, Error> {
    let redundant_in = search::redundancy(incidence)?;
    let roundings = roundings_within(MOST_VISITS, incidence, plan).min(MOST_ROUNDINGS);
    let (mut random, mut before, mut after) = (Random::new(0), 0.0, 0.0);
    for _ in 0..roundings {
        let selected = random_rounding(incidence, plan, &mut random).selected();
        before += incidence.cost(&selected);
        after += cost_without(incidence, &selected, redundant_in(&selected));
    }
    let count = roundings as f64;
    Ok(AverageSaving { roundings, cost_before: before / count, cost_after: after / count })
}
