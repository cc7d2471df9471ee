use std::ops::ControlFlow;

use super::clock::Clock;
use super::restriction::restriction;
use super::system::SetSystem;
use super::*;
use crate::geometry::{Direction, Incidence, PointId, Position};
use crate::instance::{Instance, Point, Segment};
use crate::lp::Fractional;
use crate::options::Options;
use crate::random::Random;
use crate::run::{Pinned, Run};
use crate::testing::{self, Shape, assert_close, fractional_instance, hits_everything, seeded};

const SEARCHES: [Method; 5] =
    [Method::LocalSearch, Method::Split, Method::Greedy, Method::Exact, Method::Best];

fn with(method: Method) -> Options {
    Options { method, ..seeded(1) }
}

fn solve(instance: &Instance, method: Method) -> Run {
    testing::run(instance, &with(method)).1
}

/// Fractional instances with two to four directions, some with unions.
fn instances(weighted: bool, each: usize) -> Vec<Instance> {
    let mut random = Random::new(5);
    let kinds = [(2, 1), (3, 1), (4, 1), (4, 2)].into_iter().flat_map(|kind| vec![kind; each]);
    let shape =
        |(directions, union_size)| Shape { directions, union_size, weighted, ..Shape::SMALL };
    kinds.map(|kind| fractional_instance(shape(kind), &mut random)).collect()
}

/// Adds zero weights, a coincident point and a segment of length zero.
fn roughened(mut instance: Instance, random: &mut Random) -> Instance {
    let count = instance.points.len();
    instance.points[random.index(count)].weight = 0.0;
    let [twin, dot] = [(); 2].map(|()| instance.points[random.index(count)].at);
    instance.points.push(Point::new(twin, random.between(1, 9) as f64 / 2.0));
    instance.segments.push(Segment::new(dot, dot));
    instance
}

fn weighted_instances() -> Vec<Instance> {
    let mut random = Random::new(6);
    let plain = instances(true, 10);
    let rough: Vec<_> = plain.iter().map(|i| roughened(i.clone(), &mut random)).collect();
    [plain, rough].concat()
}

fn subsets(points: &[PointId], most: usize) -> Vec<Vec<PointId>> {
    let mut all = vec![Vec::new()];
    for &point in points {
        let grown = all.iter().filter(|s| s.len() < most).map(|s| [&s[..], &[point]].concat());
        all.extend(grown.collect::<Vec<_>>());
    }
    all
}

#[test]
fn exact_equals_brute_force() {
    for instance in weighted_instances().into_iter().chain(instances(false, 5)) {
        let (incidence, run) = testing::run(&instance, &with(Method::Exact));
        assert!(hits_everything(&instance, &run.selected));
        assert_close(run.cost, testing::optimum(&instance));
        assert_eq!((run.is_optimal(&incidence), run.factor()), (true, Some(1.0)));
        let found = optimum(&incidence, &run.fractional, 60.0, &mut Watch::silent()).unwrap();
        assert!(found.proved);
        assert_close(found.cost, run.cost);
        assert_close(found.lower_bound, run.cost);
    }
}

#[test]
fn exact_does_not_depend_on_the_scale_of_the_weights() {
    for mut instance in instances(true, 3) {
        let unscaled = testing::optimum(&instance);
        let fractional = solve(&instance, Method::Round).fractional;
        let mut total = 1.0;
        for scale in [1e-12, 1e40] {
            total *= scale;
            instance.points.iter_mut().for_each(|point| point.weight *= scale);
            let incidence = Incidence::new(&instance).unwrap();
            let fractional = Fractional::new(&incidence, fractional.mass.clone(), 0.0);
            let found = optimum(&incidence, &fractional, 60.0, &mut Watch::silent()).unwrap();
            assert!(found.proved);
            assert_close(found.cost / total, unscaled);
        }
    }
}

#[test]
fn split_solves_each_direction_exactly_and_keeps_its_factor() {
    for instance in weighted_instances() {
        let (incidence, run) = testing::run(&instance, &with(Method::Split));
        let factor = (incidence.directions.len() * incidence.union_size()) as f64;
        assert_eq!(run.factor(), Some(factor));
        assert!(hits_everything(&instance, &run.selected));
        assert!(run.cost <= factor * run.fractional.value + 1e-9);
        let moves = &run.search().unwrap().moves;
        if incidence.union_size() > 1 || moves[0].reason == Reason::Start {
            continue;
        }
        for (change, &direction) in moves.iter().zip(&incidence.directions) {
            let mut alone = instance.clone();
            alone.segments.retain(|s| Direction::between(s.from, s.to) == Some(direction));
            assert_close(incidence.cost(&change.added), testing::optimum(&alone));
        }
    }
}

#[test]
fn greedy_always_takes_the_lowest_price() {
    for instance in instances(true, 5) {
        let mut unhit = testing::objects(&instance);
        for change in &solve(&instance, Method::Greedy).search().unwrap().moves {
            let price = |p: PointId| {
                instance.points[p].weight / unhit.iter().filter(|s| s.contains(&p)).count() as f64
            };
            let lowest = PointId::all(instance.points.len()).map(price).fold(f64::MAX, f64::min);
            assert_eq!(price(change.added[0]), lowest);
            unhit.retain(|set| !set.contains(&change.added[0]));
        }
        assert!(unhit.is_empty());
    }
}

#[test]
fn local_search_leaves_no_improving_swap() {
    let mut sizes_seen = [false; 5];
    for (seed, instance) in instances(false, 12).into_iter().enumerate() {
        let sets = testing::objects(&instance);
        let ones = vec![1.0; instance.points.len()];
        for t in 1..=4 {
            let options =
                Options { swap: Some(t), seed: Some(seed as u64), ..with(Method::LocalSearch) };
            let run = testing::run(&instance, &options).1;
            for out in subsets(&run.selected, t) {
                let stays = |p: &PointId| run.selected.contains(p) && !out.contains(p);
                let unhit: Vec<_> = sets.iter().filter(|s| !s.iter().any(stays)).cloned().collect();
                assert_eq!(testing::brute_force(&unhit, &ones), out.len() as f64);
            }
            for swap in &run.search().unwrap().moves[1..] {
                assert!(swap.added.len() < swap.removed.len() && swap.removed.len() <= t);
                sizes_seen[swap.removed.len()] = true;
            }
        }
    }
    assert_eq!(sizes_seen[1..4], [true; 3]);
}

#[test]
fn any_part_of_a_local_optimum_can_be_exchanged_for_its_neighbours() {
    let mut edge_count = 0;
    for instance in instances(false, 5) {
        let options = Options { swap: Some(1), ..with(Method::LocalSearch) };
        let run = testing::run(&instance, &options).1;
        let exchange = run.search().unwrap().local.clone().unwrap().exchange.unwrap();
        assert!(exchange.optimum.proved);
        assert_close(exchange.optimum.cost, testing::optimum(&instance));
        let sets = testing::objects(&instance);
        let mut own = run.selected.clone();
        own.retain(|point| !exchange.optimum.points.contains(point));
        for part in subsets(&own, own.len()) {
            let mut traded = run.selected.clone();
            traded.retain(|point| !part.contains(point));
            traded.extend(exchange.edges.iter().filter(|e| part.contains(&e.0)).map(|e| e.1));
            assert!(sets.iter().all(|set| set.iter().any(|point| traded.contains(point))));
        }
        for (local, optimal) in &exchange.edges {
            assert!(own.contains(local) && !run.selected.contains(optimal));
            assert!(sets.iter().any(|set| set.contains(local) && set.contains(optimal)));
        }
        edge_count += exchange.edges.len();
    }
    assert!(edge_count > 50);
}

#[test]
fn local_search_says_why_it_refuses_weights() {
    let error = crate::solve(
        &testing::random_instance(Shape::SMALL, &mut Random::new(1)),
        &with(Method::LocalSearch),
    )
    .unwrap_err();
    assert!(matches!(&error, Error::NotApplicable(why) if why.contains("weighted")), "{error}");
}

#[test]
fn k_matches_its_definition() {
    let mut random = Random::new(8);
    for _ in 0..200 {
        // Each is whether it is vertical, its line, and its two ends.
        let drawn: Vec<_> = (0..random.between(0, 14))
            .map(|_| {
                let (line, from) = (random.between(0, 6), random.between(0, 5));
                let to = from + random.between(1, 4);
                let (from, to) = if random.chance(0.1) { (-99, 99) } else { (from, to) };
                (random.chance(0.5), line, from, to)
            })
            .collect();
        let crossed = |&(vertical, line, from, to): &(bool, i64, i64, i64)| {
            let meets = |other: i64| {
                drawn.iter().any(|o| o.0 != vertical && o.1 == other && (o.2..=o.3).contains(&line))
            };
            (from..=to).filter(|&other| meets(other)).count()
        };
        let shear = random.between(0, 2);
        let segments = drawn.iter().map(|&(vertical, line, from, to)| {
            let at = |along| if vertical { (line, along) } else { (along, line) };
            let at = |along| Position::grid(at(along).0 - shear * at(along).1, at(along).1);
            let whole = from == -99;
            Segment { line: whole, ..Segment::new(at(if whole { 98 } else { from }), at(to)) }
        });
        let instance = Instance::new(Vec::new(), segments.collect());
        let k = restriction(&instance, &Incidence::new(&instance).unwrap());
        assert_eq!(k, Some(drawn.iter().map(crossed).max().unwrap_or(0)));
    }
    let three = &instances(false, 1)[1];
    assert_eq!(restriction(three, &Incidence::new(three).unwrap()), None);
}

#[test]
fn best_is_never_worse_than_derandomized_and_every_move_improves() {
    let mut random = Random::new(9);
    for instance in weighted_instances() {
        let instance = testing::with_random_masses(instance, &mut random);
        let paper = solve(&instance, Method::Derandomized);
        let (incidence, best) = testing::run(&instance, &with(Method::Best));
        assert_eq!(best.factor(), paper.factor());
        assert_close(best.cost, testing::optimum(&instance));
        let moves = &best.search().unwrap().moves;
        let mut cost = paper.cost;
        for made in 1..=moves.len() {
            let points = apply(&moves[..made], incidence.point_count());
            assert!(hits_everything(&instance, &points) && incidence.cost(&points) <= cost);
            cost = incidence.cost(&points);
        }
    }
}

#[test]
fn no_segments_need_no_points() {
    for points in [Vec::new(), vec![Point::new(Position::grid(0, 0), 1.0)]] {
        for method in SEARCHES {
            assert_eq!(solve(&Instance::new(points.clone(), Vec::new()), method).selected, []);
        }
    }
}

#[test]
fn a_stopped_search_returns_a_hitting_set_and_claims_nothing() {
    for method in [Method::Exact, Method::LocalSearch] {
        let instance = testing::joined_grid(20, 3, &mut Random::new(1));
        let stop = |progress: crate::Progress| match progress.stage {
            crate::Stage::Searching => ControlFlow::Break(()),
            _ => ControlFlow::Continue(()),
        };
        let cancelled = crate::solve_with_progress(&instance, &with(method), stop);
        let late = crate::solve(&instance, &Options { time_limit: Some(0.0), ..with(method) });
        for (solution, cause) in [(cancelled.unwrap(), "cancelled"), (late.unwrap(), "time limit")]
        {
            assert_eq!((solution.optimal, solution.guarantee.factor), (false, None));
            assert!(solution.warnings.iter().any(|w| w.contains(cause)), "{:?}", solution.warnings);
        }
    }
}

#[test]
fn both_bounds_close_on_the_optimum_and_the_search_ends_with_its_proof() {
    let instance = testing::joined_grid(15, 3, &mut Random::new(1));
    let costs = [Method::Exact, Method::Best].map(|method| {
        let mut bounds = Vec::new();
        let note = |progress: crate::Progress| {
            if progress.stage == crate::Stage::Searching {
                bounds.push((progress.lower.unwrap(), progress.upper.unwrap()));
            }
            ControlFlow::Continue(())
        };
        let options = Options { time_limit: Some(1e6), ..with(method) };
        let solution = crate::solve_with_progress(&instance, &options, note).unwrap();
        assert!(solution.optimal && solution.lp.value + 1.0 < solution.cost);
        assert!(bounds.is_sorted_by(|a, b| a.0 <= b.0 && a.1 >= b.1));
        let (first, last) = (bounds[0], bounds[bounds.len() - 1]);
        assert!(first.0 < last.0 && last.0 <= solution.cost && solution.cost <= last.1);
        solution.cost
    });
    assert_eq!(costs[0], costs[1]);
}

#[test]
fn a_link_replays_its_run_and_is_not_taken_on_trust() {
    let replayed = |instance: &Instance, method, pinned: &Pinned| {
        let incidence = Incidence::new(instance).unwrap();
        Run::new(instance, &incidence, &with(method), pinned, &mut Watch::silent())
    };
    for instance in instances(false, 2) {
        for method in SEARCHES {
            let run = solve(&instance, method);
            assert_eq!(replayed(&instance, method, &Pinned::of(&run)).unwrap(), run);
        }
        let pinned = |points| Pinned {
            moves: Some(vec![Move::adding(Reason::Start, points)]),
            ..Pinned::default()
        };
        let everything = pinned(PointId::all(instance.points.len()).collect());
        let exact = replayed(&instance, Method::Exact, &everything).unwrap();
        assert_eq!((exact.search().unwrap().proved_optimal, exact.factor()), (false, None));
        let local = replayed(&instance, Method::LocalSearch, &everything).unwrap();
        assert!(!local.search().unwrap().local.as_ref().unwrap().settled);
        assert!(replayed(&instance, Method::Greedy, &pinned(Vec::new())).is_err());
    }
}

#[test]
fn many_moves_are_merged_without_changing_the_answer() {
    let mut random = Random::new(10);
    let mut picked = [false; 300];
    let toggle = |_| {
        let point = PointId::new(random.index(picked.len()));
        picked[point.index()] ^= true;
        let (added, removed) =
            if picked[point.index()] { (vec![point], vec![]) } else { (vec![], vec![point]) };
        Move { reason: Reason::Window, added, removed }
    };
    let long: Vec<_> = (0..20_000).map(toggle).collect();
    let short = moves::shorten(long.clone(), 300);
    assert!((2..=160).contains(&short.len()));
    assert_eq!(apply(&short, 300), apply(&long, 300));
}

#[test]
fn weighting_alone_finds_the_optimum_of_small_instances() {
    let random = &mut Random::new(21);
    for _ in 0..30 {
        let instance = fractional_instance(Shape::SMALL, random);
        let system = SetSystem::essential(&Incidence::new(&instance).unwrap()).unwrap();
        let all: Vec<_> = system.points().collect();
        let watch = &mut Watch::silent();
        let found =
            weighting::improve(&system, &all, 100_000, random, &mut Clock::new(watch, None, 0.0))
                .unwrap();
        assert!(hits_everything(&instance, &found));
        assert_eq!(system.cost(&found), testing::optimum(&instance));
    }
}

#[test]
fn dives_and_windows_each_come_near_the_optimum_of_a_larger_instance() {
    let instance = crate::generate(&crate::Recipe::Streets { points: 700, seed: 2 }).unwrap();
    let (incidence, run) = testing::run(&instance, &seeded(1));
    let watch = &mut Watch::silent();
    let best = optimum(&incidence, &run.fractional, f64::INFINITY, watch).unwrap();
    assert!(best.proved && best.cost < run.cost);

    let dived = crate::lp::dive(&incidence, 0.1, &mut || true).unwrap();
    assert!(hits_everything(&instance, &dived));
    assert!(incidence.cost(&dived) <= 1.01 * best.cost);

    let system = SetSystem::essential(&incidence).unwrap();
    let mut cover = Cover::new(&system, &run.selected);
    let clock = &mut Clock::new(watch, None, 0.0);
    let mut windows = windows::Windows::new(&system, &run.fractional.mass, 1);
    (0..20).for_each(|_| _ = windows.improve(&mut cover, clock));
    assert!(hits_everything(&instance, &cover.points()));
    assert!(cover.cost() <= 1.001 * best.cost && clock.lower == 0.0);
}
