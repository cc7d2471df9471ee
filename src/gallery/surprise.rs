//! Small tidy instances whose only LP optimum is fractional.
//!
//! Random weights almost always give an integral LP, so the weights are made to fit: put a price on
//! each segment that a fractional corner of the LP covers exactly, and let each point weigh the
//! prices through it. By complementary slackness that corner is then the only optimum.

use super::grid::{self, Cell, Grid};
use crate::error::Error;
use crate::geometry::{Incidence, PointId};
use crate::instance::{Instance, Segment};
use crate::lp::{self, mass::UNIT};
use crate::options::Options;
use crate::progress::Watch;
use crate::random::Random;

const POINTS: (i64, i64) = (12, 40);
/// Even the smallest grids are accepted about once in fifty draws, so this many never all fail.
const MAX_DRAWS: usize = 5_000;

pub fn instance(seed: u64) -> Result<Instance, Error> {
    let random = &mut Random::new(seed);
    let count = random.between(POINTS.0, POINTS.1);
    for _ in 0..MAX_DRAWS {
        let Some(mut instance) = layout(count, random) else { continue };
        if fit_weights(&mut instance, random)? {
            let notes = "The LP has only one optimal solution here, and it is fractional. Try new \
                shifts, and watch which columns need a repair.";
            return Ok(instance.described(format!("Surprise {seed}"), notes));
        }
    }
    Err(Error::Solver("no fractional instance was found; try another seed".into()))
}

/// Chains of segments that meet end to end and seldom overlap. `None` if a point is left out.
fn layout(count: i64, random: &mut Random) -> Option<Instance> {
    let cells = count * random.between(135, 175) / 100;
    let height = ((cells as f64 / 1.6).sqrt().round() as i64).max(3);
    let grid = Grid::with_count((cells + height - 1) / height, height, count as usize, random);
    let (rows, columns) = (grid.lines((1, 0)), grid.lines((0, 1)));
    if rows.len() + columns.len() < (grid.width + grid.height) as usize {
        return None;
    }
    let triples = random.between(1, 5) as f64 / 10.0;
    let chains = rows.iter().chain(&columns).flat_map(|line| chain(line, triples, random));
    let segments = chains.collect();
    let points = grid.cells().into_iter().map(|cell| grid::point(cell, 1.0)).collect();
    Some(Instance::new(points, segments))
}

fn chain(line: &[Cell], triples: f64, random: &mut Random) -> Vec<Segment> {
    let mut segments = Vec::new();
    let mut start = 0;
    while start + 1 < line.len() {
        let long = start + 2 < line.len() && random.chance(triples);
        let end = start + 1 + usize::from(long);
        segments.push(grid::segment(line[start], line[end]));
        start = match random.index(10) {
            0 => end + 1,
            1 if long && end + 1 < line.len() => end - 1,
            _ => end,
        };
    }
    segments
}

/// False if the layout has an idle point, or too little to round.
fn fit_weights(instance: &mut Instance, random: &mut Random) -> Result<bool, Error> {
    let mut incidence = Incidence::new(instance)?;
    let prices: Vec<_> = incidence.objects().map(|_| random.between(1, 3) as f64).collect();
    // With every segment priced, many corners tie. The noise picks one, whatever the solver.
    let charged = charges(&incidence, &prices);
    if charged.contains(&0.0) {
        return Ok(false);
    }
    let noisy = |charge: &f64| charge + random.between(1, 1_000) as f64 * 1e-4;
    incidence.weights = charged.iter().map(noisy).collect();
    let mass = lp::solve(&incidence, &Options::default(), &mut Watch::silent())?.mass;
    let fractional = mass.iter().filter(|&&mass| mass % UNIT != 0).count();
    // Halves, thirds, quarters and sixths can be read off a disc.
    if 4 * fractional < 3 * mass.len() || mass.iter().any(|mass| mass % (UNIT / 12) != 0) {
        return Ok(false);
    }

    let held = |object| incidence.points_of(object).map(|point| mass[point]).sum::<u64>();
    let on_tight = |(object, price)| if held(object) == UNIT { price } else { 0.0 };
    let prices: Vec<_> = incidence.objects().zip(prices).map(on_tight).collect();
    let weights = charges(&incidence, &prices);
    for point in PointId::all(mass.len()) {
        instance.points[point].weight = weights[point] + f64::from(mass[point] == 0);
    }
    Ok(true)
}

/// For each point, the sum of the prices of the segments through it.
fn charges(incidence: &Incidence, prices: &[f64]) -> Vec<f64> {
    let mut charges = vec![0.0; incidence.point_count()];
    for object in incidence.objects() {
        incidence.points_of(object).for_each(|point| charges[point] += prices[object]);
    }
    charges
}
