//! The worst weights for fixed masses: the least cost of the masses, if every hitting set must
//! cost 1 or more. The hitting sets are too many to list, so those that cost less are added in turn.

use std::collections::BTreeSet;

use super::pieces;
use super::solving::{self, DUST, Stopped, Weighted, without_dust};
use crate::geometry::PointId;
use crate::lp::{Simplex, Status};
use crate::random::Random;
use crate::search::clock::Clock;
use crate::search::system::SetSystem;

/// On more points than this, the LP and its hitting sets take too long to be solved at every start.
const MOST_POINTS: usize = 48;
/// How far from the safe weights towards the LP's a cheap hitting set is first looked for.
const BOLDNESS: f64 = 0.3;
/// Pivots between two looks at the clock: some milliseconds.
const SLICE: u64 = 5_000_000;

/// Remembers the pieces that it has weighed, since many masses share them.
#[derive(Default)]
pub struct Scales {
    weighed: BTreeSet<Vec<u32>>,
}

impl Scales {
    /// Weights under which the optimum is more than `to_beat` times the cost of `masses`, and as
    /// far above as can be. With `random`, only a random patch of each large piece gets weight.
    pub fn worst_for(
        &mut self,
        system: &SetSystem,
        masses: &[f64],
        mut to_beat: f64,
        mut random: Option<&mut Random>,
        clock: &mut Clock,
    ) -> Result<Option<Weighted>, Stopped> {
        // A point of mass 1 is best left free, and one of mass 0 can be made too expensive to use.
        let whole = |&mass: &f64| (!(DUST..=1.0 - DUST).contains(&mass)).then_some(mass > 0.5);
        let decided: Vec<_> = masses.iter().map(whole).collect();
        let mut worst = None;
        for mut piece in pieces::left_by(system, &decided) {
            let count = piece.system.point_count();
            if let Some(random) = random.as_mut().filter(|_| count > MOST_POINTS) {
                let centre = PointId::new(random.index(count));
                let points = pieces::nearest(&piece.system, centre, MOST_POINTS);
                let mut patch = pieces::within(&piece.system, &points);
                patch.origin = piece.lift(&patch.origin).collect();
                piece = patch;
            }
            let its_masses: Vec<_> = piece.origin.iter().map(|&point| masses[point]).collect();
            if piece.system.set_count() < 2 || !self.weighed.insert(key(&piece.system, &its_masses))
            {
                continue;
            }
            if let Some(ratio) = weigh(&mut piece.system, &its_masses, to_beat, clock)? {
                (to_beat, worst) = (ratio, Some(piece));
            }
        }
        let Some(piece) = worst else { return Ok(None) };
        let mut weights: Vec<_> =
            decided.iter().map(|&is_in| f64::from(is_in == Some(false))).collect();
        piece
            .origin
            .iter()
            .zip(&piece.system.weights)
            .for_each(|(&p, &weight)| weights[p] = weight);
        let optimum = solving::optimum(system, &weights, None, clock)?;
        let unused = system.points().filter(|&point| decided[point] == Some(false));
        lighten(system, &mut weights, optimum, unused, clock)?;
        Ok(Some(Weighted::with_optimum(system, weights, optimum)))
    }
}

/// The same for pieces with the same sets and masses.
fn key(system: &SetSystem, masses: &[f64]) -> Vec<u32> {
    let sets =
        system.sets().flat_map(|set| system.points_of(set).iter().map(|p| p.0).chain([u32::MAX]));
    sets.chain(masses.iter().map(|mass| (mass / DUST).round() as u32)).collect()
}

/// Gives `system` the worst weights for `masses`, which are positive, and returns the ratio of the
/// optimum to their cost. `None` as soon as that cannot be above `to_beat`.
fn weigh(
    system: &mut SetSystem,
    masses: &[f64],
    to_beat: f64,
    clock: &mut Clock,
) -> Result<Option<f64>, Stopped> {
    system.weights = vec![1.0; masses.len()];
    let mut first = solving::greedy_cover(system);
    solving::make_cheapest(&mut first, clock)?;
    // Weights under which every hitting set costs 1 or more.
    let mut safe = vec![1.0 / first.cost(); masses.len()];
    let rows = [first.points().into_iter().map(PointId::index)];
    let mut simplex = Simplex::new(masses.to_vec(), rows.into_iter(), 2.0, 0.0);
    loop {
        match simplex.solve(1.0 / to_beat - DUST, SLICE) {
            Status::CutOff => return Ok(None),
            // What is not weighed is not proved, so a failure counts as an early end.
            Status::Stuck => return Err(Stopped),
            _ if !clock.is_running() => return Err(Stopped),
            Status::Paused => continue,
            Status::Optimal => {}
        }
        let bold: Vec<_> = (0..masses.len()).map(|at| without_dust(simplex.mass(at))).collect();
        let mut cheap = None;
        // On many points the LP's weights jump about. A hitting set that is too cheap under weights
        // nearer to the safe ones is too cheap under the LP's too, and fewer of those are needed.
        if masses.len() > MOST_POINTS {
            let between =
                safe.iter().zip(&bold).map(|(safe, bold)| safe + BOLDNESS * (bold - safe));
            system.weights = between.map(without_dust).collect();
            cheap = too_cheap(system, clock)?;
            if cheap.is_none() {
                safe.clone_from(&system.weights);
            }
        }
        if cheap.is_none() {
            system.weights = bold;
            cheap = too_cheap(system, clock)?;
        }
        let Some(points) = cheap else { return Ok(Some(1.0 / simplex.value())) };
        simplex.add_rows(&[(points.iter().map(|point| (point.0, 1.0)).collect(), 1.0)]);
    }
}

/// A hitting set that costs less than 1, with no point to spare. Greedy often finds one.
fn too_cheap(system: &SetSystem, clock: &mut Clock) -> Result<Option<Vec<PointId>>, Stopped> {
    let mut cover = solving::greedy_cover(system);
    if cover.cost() > 1.0 - DUST {
        solving::make_cheapest(&mut cover, clock)?;
        cover.drop_redundant();
    }
    Ok((cover.cost() <= 1.0 - DUST).then(|| cover.points()))
}

/// Lowers the weight of each of `points` in turn, as far as leaves the `optimum` as it is. The LP
/// can only get cheaper.
pub fn lighten(
    system: &SetSystem,
    weights: &mut [f64],
    optimum: f64,
    points: impl Iterator<Item = PointId>,
    clock: &mut Clock,
) -> Result<(), Stopped> {
    for point in points {
        let is_costly = |set: &_| system.points_of(*set).iter().all(|&p| weights[p] > 0.0);
        weights[point] = match system.sets_at(point).iter().any(is_costly) {
            true => without_dust(optimum - solving::optimum(system, weights, Some(point), clock)?),
            false => 0.0,
        };
    }
    Ok(())
}
