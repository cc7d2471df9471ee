//! Alternates between the worst weights for some masses and the LP's masses for those weights.

use std::cell::Cell;

use super::solving::{Stopped, Weighted, exceeds, relax};
use super::weighing::Scales;
use crate::geometry::PointId;
use crate::random::Random;
use crate::search::clock::Clock;
use crate::search::system::SetSystem;

/// A start is followed up if its gap is at least this share of the best one.
const PROMISING: f64 = 0.85;
/// A start near the best masses sets about this many points anew.
const MOVED: [usize; 3] = [2, 4, 8];

/// Raises `best` as far as `starts` starts can, and keeps `share_done` up to date.
pub fn climb(
    system: &SetSystem,
    best: &mut Weighted,
    starts: usize,
    random: &mut Random,
    share_done: &Cell<f64>,
    clock: &mut Clock,
) -> Result<(), Stopped> {
    let mut scales = Scales::default();
    let mut base = best.clone();
    for start in 0..starts {
        share_done.set(start as f64 / starts as f64);
        let mut masses = match start {
            0 => relax(system, &system.weights).0,
            _ if start % 2 == 0 && exceeds(base.ratio(), 1.0) => near(system, &base, random),
            _ => fresh(system, random),
        };
        let mut to_beat = 1.0 + PROMISING * (best.ratio() - 1.0);
        while let Some(found) = scales.worst_for(system, &masses, to_beat, Some(random), clock)? {
            to_beat = found.ratio();
            masses.clone_from(&found.masses);
            // The free points' masses may be anything, and small ones leave the most to choose from.
            let free = system.points().filter(|&point| found.weights[point] == 0.0);
            thin(system, &mut masses, &shuffled(free, random), 2);
            // Among equal ratios, moving on finds more than staying does.
            if !exceeds(base.ratio(), found.ratio()) {
                base = found.clone();
            }
            best.offer(found);
        }
        if !clock.is_running() {
            return Err(Stopped);
        }
    }
    Ok(())
}

fn shuffled(points: impl Iterator<Item = PointId>, random: &mut Random) -> Vec<PointId> {
    let mut points: Vec<_> = points.collect();
    random.shuffle(&mut points);
    points
}

/// Mostly halves, which have the widest gaps that are known.
fn finest_part(random: &mut Random) -> u32 {
    [2, 2, 2, 3, 3, 4][random.index(6)]
}

fn fresh(system: &SetSystem, random: &mut Random) -> Vec<f64> {
    let mut masses = vec![1.0; system.point_count()];
    thin(system, &mut masses, &shuffled(system.points(), random), finest_part(random));
    masses
}

/// The masses of `base`, with a few points brought in and their neighbours lowered to make room.
fn near(system: &SetSystem, base: &Weighted, random: &mut Random) -> Vec<f64> {
    let mut masses = base.masses.clone();
    let is_costly = |point: &PointId| base.weights[*point] > 0.0;
    let costly = shuffled(system.points().filter(is_costly), random);
    let mut moved = Vec::new();
    for &point in costly.iter().take(MOVED[random.index(MOVED.len())]) {
        let sets = system.sets_at(point);
        let beside = system.points_of(sets[random.index(sets.len())]);
        moved.push(beside[random.index(beside.len())]);
    }
    moved.iter().for_each(|&point| masses[point] = 1.0);
    let mut order = shuffled(system.points().filter(|point| !moved.contains(point)), random);
    order.extend(moved);
    thin(system, &mut masses, &order, finest_part(random));
    masses
}

/// Lowers the masses of the points in `order` as far as their sets allow: first to 1/2, then to
/// 1/3 and so on to one over `finest`, and last to 0. Random weights would mostly give whole masses.
fn thin(system: &SetSystem, masses: &mut [f64], order: &[PointId], finest: u32) {
    for floor in (2..=finest).map(|part| 1.0 / f64::from(part)).chain([0.0]) {
        for &point in order {
            let held = |set: &_| system.points_of(*set).iter().map(|&p| masses[p]).sum::<f64>();
            let spare = system.sets_at(point).iter().map(held).fold(f64::MAX, f64::min) - 1.0;
            masses[point] = (masses[point] - spare).max(floor).min(masses[point]);
        }
    }
}
