use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::kernel::Kernel;
use super::tree::{Event, Tree};
use super::{Proof, cuts};
use crate::geometry::{Incidence, PointId};
use crate::instance::Instance;
use crate::lp::Simplex;
use crate::progress::Watch;
use crate::random::Random;
use crate::search::clock::Clock;
use crate::search::cover::Cover;
use crate::search::system::SetSystem;
use crate::testing::{self, Shape, assert_close, random_instance};

fn untimed<T>(work: impl FnOnce(&mut Clock) -> T) -> T {
    work(&mut Clock::new(&mut Watch::silent(), None, 0.0))
}

/// Goes through every mix of directions, unions and kinds of weight.
fn varied(case: usize, (width, height): (i64, i64), random: &mut Random) -> Instance {
    let (directions, union_size) = (2 + case % 3, [1, 1, 2][case / 3 % 3]);
    let shape = Shape { width, height, directions, union_size, weighted: true };
    let mut instance = random_instance(shape, random);
    for point in &mut instance.points {
        point.weight = match case / 9 % 11 {
            0 => point.weight,
            1 => 1.0,
            2 => point.weight * f64::from(random.chance(0.85)),
            3 => point.weight / 10.0,
            4 => point.weight.sqrt(),
            5 => 1.0 + 1e-7 * point.weight,
            6 => point.weight * 10f64.powi(random.between(-4, 4) as i32),
            7 => point.weight + 1e13 * f64::from(random.chance(0.6)),
            8 => point.weight + 1e14,
            9 => point.weight * f64::from_bits(3),
            _ => point.weight * [1e-200, 1e-9, 1.0, 1e9, 1e99][random.index(5)],
        };
    }
    instance
}

fn system_of(instance: &Instance) -> SetSystem {
    SetSystem::essential(&Incidence::new(instance).unwrap()).unwrap()
}

/// From the worst start, with the bounds checked against `optimum` all the way.
fn proved(system: &SetSystem, optimum: f64) -> Vec<PointId> {
    let mut cover = Cover::new(system, &system.points().collect::<Vec<_>>());
    untimed(|clock| {
        let mut proof = Proof::new(&cover, clock);
        while !proof.is_complete() {
            proof.advance(100_000, clock);
            assert!(proof.lower_bound() <= optimum * (1.0 + 1e-11));
        }
        proof.improve(&mut cover);
    });
    cover.points()
}

fn by_microlp(system: &SetSystem) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let picks: Vec<_> = system.weights.iter().map(|&w| problem.add_binary_var(w)).collect();
    for set in system.sets() {
        let row = system.points_of(set).iter().map(|&point| (picks[point], 1.0));
        problem.add_constraint(row, ComparisonOp::Ge, 1.0);
    }
    problem.solve().unwrap().solution().unwrap().objective()
}

#[test]
fn the_proof_equals_brute_force() {
    let random = &mut Random::new(11);
    for case in 0..2_970 {
        let instance = varied(case, (5, 4), random);
        let (system, optimum) = (system_of(&instance), testing::optimum(&instance));
        let points = proved(&system, optimum);
        assert!(testing::hits_everything(&instance, &points));
        let is_whole = optimum < 9e15 && system.weights.iter().all(|weight| weight.fract() == 0.0);
        let allowed = if is_whole { 0.0 } else { 2e-12 * optimum };
        assert!((system.cost(&points) - optimum).abs() <= allowed, "case {case}");
    }
}

#[test]
fn the_proof_equals_microlp_where_it_must_branch() {
    let random = &mut Random::new(12);
    for case in 0..45 {
        let system = system_of(&varied(case, (8, 7), random));
        let optimum = by_microlp(&system);
        assert_close(system.cost(&proved(&system, optimum)), optimum);
    }
}

/// The heavy points count first, so the optimum is that of the same instance with lighter ones.
#[test]
fn light_points_are_chosen_exactly_among_heavy_ones() {
    let random = &mut Random::new(13);
    for case in 0..18 {
        let mut system = system_of(&varied(case % 9, (7, 7), random));
        system.weights.iter_mut().for_each(|w| *w += 1e3 * f64::from(random.chance(0.6)));
        let optimum = by_microlp(&system).round();
        let heavier = |weight: f64| weight % 1e3 + (weight / 1e3).floor() * 1e14;
        system.weights.iter_mut().for_each(|weight| *weight = heavier(*weight));
        assert_eq!(system.cost(&proved(&system, heavier(optimum))), heavier(optimum));
    }
}

#[test]
fn a_tree_finds_the_same_optimum_however_little_room_it_has() {
    let mut branched = 0;
    for seed in 0..6 {
        let instance = testing::joined_grid(11, 3, &mut Random::new(seed));
        let costs = [0, 8_000, usize::MAX].map(|room| {
            let system = system_of(&instance);
            let all = system.points().collect();
            let mut tree = Tree::new(system, all);
            tree.nodes.room = room;
            while untimed(|clock| tree.step(clock)) != Event::Proved {
                branched += usize::from(tree.nodes.least_bound().is_finite());
            }
            tree.cost
        });
        assert_eq!(costs, [by_microlp(&system_of(&instance)).round(); 3]);
    }
    assert!(branched > 20, "{branched}");
}

#[test]
fn every_hitting_set_meets_every_cut() {
    let (random, mut made) = (&mut Random::new(14), 0);
    for case in 0..150 {
        let system = system_of(&varied(case % 18, (4, 4), random));
        let sets = system.sets().map(|set| system.points_of(set).iter().map(|point| point.index()));
        let masks: Vec<u32> = sets.clone().map(|set| set.map(|point| 1 << point).sum()).collect();
        let hits = |picks: &u32| masks.iter().all(|mask| mask & picks != 0);
        let hitting: Vec<_> = (0..1 << system.point_count()).filter(hits).collect();
        let mut simplex = Simplex::new(system.weights.clone(), sets, 1.0, 0.0);
        // A cut that is found in one branch must hold in the others.
        simplex.fix(0, case % 2 == 0);
        for _ in 0..4 {
            simplex.solve(f64::INFINITY, u64::MAX);
            let found = cuts::separate(&simplex, random).0;
            for (terms, demand) in &found {
                let held = |mass: &dyn Fn(u32) -> f64| {
                    terms.iter().map(|t| mass(t.0) * f64::from(t.1)).sum::<f64>()
                };
                assert!(held(&|point| simplex.mass(point as usize)) < *demand);
                assert!(
                    hitting.iter().all(|picks| held(&|p| f64::from(picks >> p & 1)) >= *demand)
                );
            }
            made += found.len();
            simplex.add_rows(&found);
        }
    }
    assert!(made > 200, "{made}");
}

#[test]
fn the_kernel_keeps_the_optimum() {
    let least = |system: &SetSystem| {
        let sets: Vec<_> = system.sets().map(|set| system.points_of(set).to_vec()).collect();
        testing::brute_force(&sets, &system.weights)
    };
    let random = &mut Random::new(15);
    for case in 0..90 {
        let instance = varied(case, (4, 4), random);
        let system = system_of(&instance);
        let kernel = untimed(|clock| Kernel::of(&system, clock));
        let parts: f64 = kernel.components.iter().map(|part| least(&part.system)).sum();
        assert_close(system.cost(&kernel.forced) + parts, testing::optimum(&instance));
    }
}
