//! Solves one line at a time exactly, with every pick off that line held fixed.

use super::clock::Clock;
use super::cover::{Cover, Trade};
use crate::geometry::{Incidence, PointId, Slots};
use crate::rounding::Stabbing;

/// Later passes find almost nothing that the windows after them would not.
const MAX_PASSES: usize = 4;

/// The trades that were made, each on one line.
pub fn improve(incidence: &Incidence, cover: &mut Cover, clock: &mut Clock) -> Vec<Trade> {
    let mut trades = Vec::new();
    let mut place_of = vec![None; incidence.point_count()];
    for _ in 0..MAX_PASSES {
        let before = trades.len();
        for line in incidence.lines.iter().take_while(|_| clock.is_running()) {
            let points = incidence.points_in(line.slots);
            points.iter().zip(0..).for_each(|(&point, place)| place_of[point] = Some(place));
            let trade = best_on(points, &place_of, cover);
            points.iter().for_each(|&point| place_of[point] = None);
            if cover.try_trade(&trade) {
                trades.push(trade);
            }
        }
        if trades.len() == before {
            break;
        }
    }
    trades
}

fn best_on(points: &[PointId], place_of: &[Option<u32>], cover: &mut Cover) -> Trade {
    let system = cover.system;
    let old: Vec<_> = points.iter().copied().filter(|&point| cover.has(point)).collect();
    old.iter().for_each(|&point| cover.set(point, false));
    // A set that depends on this line meets it in a run, or in one point if it crosses. A union
    // may meet it in several runs; the one that hits it now is used.
    let mut intervals = Vec::new();
    for &pick in &old {
        for set in cover.unhit_at(pick) {
            let places = system.points_of(set).iter().filter_map(|&point| place_of[point]);
            let places: Vec<u32> = places.collect();
            let mut runs = places.chunk_by(|a, b| a + 1 == *b);
            let run = runs.find(|run| run.iter().any(|&place| Some(place) == place_of[pick]));
            intervals.extend(run.map(|run| Slots { start: run[0], end: run[run.len() - 1] + 1 }));
        }
    }
    old.iter().for_each(|&point| cover.set(point, true));

    let stabbing = Stabbing::new(points.iter().map(|&p| system.weights[p]).collect(), intervals);
    let new = stabbing.solve(Slots::new(0, points.len()));
    let is_kept = |&pick: &PointId| {
        place_of[pick].is_some_and(|place| new.binary_search(&(place as usize)).is_ok())
    };
    Trade {
        added: new.iter().map(|&place| points[place]).filter(|&point| !cover.has(point)).collect(),
        removed: old.into_iter().filter(|pick| !is_kept(pick)).collect(),
    }
}
