mod constructions;
mod examples;
#[cfg(feature = "explorer")]
mod exhibit;
mod generators;
#[cfg(feature = "explorer")]
mod odd_cycle;
mod three_slopes;
mod two_sat;
mod worst_weights;

use crate::geometry::PointId;
use crate::instance::Instance;
use crate::options::{Method, Options};
use crate::random::Random;
use crate::solution::{Solution, solve};
use crate::testing::{objects, seeded};

fn rounded(instance: &Instance, seed: u64) -> Solution {
    solve(instance, &seeded(seed)).unwrap()
}

fn solved_by(method: Method, instance: &Instance) -> Solution {
    solve(instance, &Options { method, ..seeded(1) }).unwrap()
}

/// By branch and bound, for what is past brute force.
fn proved_optimum(instance: &Instance) -> f64 {
    let solution = solved_by(Method::Exact, instance);
    assert!(solution.optimal);
    solution.cost
}

/// Whether the LP's corner is also the middle of its optimal face, so that any solver returns it.
fn has_one_lp_optimum(instance: &Instance) -> bool {
    let inside = solve(instance, &Options { spread: true, ..seeded(1) }).unwrap().lp.mass;
    rounded(instance, 1).lp.mass.iter().zip(inside).all(|(a, b)| (a - b).abs() < 1e-6)
}

/// A random point of each object that is still unhit, in random order.
fn careless_hitting_set(instance: &Instance, random: &mut Random) -> Vec<PointId> {
    let mut objects = objects(instance);
    random.shuffle(&mut objects);
    let mut selected = Vec::new();
    for points in objects {
        if !points.iter().any(|point| selected.contains(point)) {
            selected.push(points[random.index(points.len())]);
        }
    }
    selected.sort_unstable();
    selected
}

/// Every list of `count` truth values.
fn subsets(count: usize) -> impl Iterator<Item = Vec<bool>> {
    (0..1 << count).map(move |bits: u32| (0..count).map(|bit| bits >> bit & 1 == 1).collect())
}

fn count_true(values: &[bool]) -> usize {
    values.iter().filter(|&&value| value).count()
}
