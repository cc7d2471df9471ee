use std::ops::ControlFlow;

use microlp::{ComparisonOp, OptimizationDirection, Problem};

use super::covering::Bracket;
use super::first_order::FirstOrder;
use super::*;
use crate::gallery::{Recipe, generate};
use crate::instance::Instance;
use crate::progress::Progress;
use crate::random::Random;
use crate::testing::{Shape, assert_close, objects, random_instance};

/// By microlp alone, on the rows as the definition gives them.
fn plain_optimum(instance: &Instance) -> f64 {
    let mut problem = Problem::new(OptimizationDirection::Minimize);
    let masses: Vec<_> =
        instance.points.iter().map(|point| problem.add_var(point.weight, (0.0, 1.0))).collect();
    for points in objects(instance) {
        problem.add_constraint(points.iter().map(|&p| (masses[p], 1.0)), ComparisonOp::Ge, 1.0);
    }
    problem.solve().unwrap().solution().unwrap().objective()
}

/// Grids with every mix of directions and unions, and with ordinary, equal, zero and spread weights.
fn varied_instances() -> impl Iterator<Item = Instance> {
    let mut random = Random::new(6);
    (0..96).map(move |case| {
        let side = random.between(3, 11);
        let (directions, union_size) = (2 + case % 3, 1 + case / 3 % 2);
        let shape = Shape { width: side, height: side, directions, union_size, weighted: true };
        let mut instance = random_instance(shape, &mut random);
        for point in &mut instance.points {
            point.weight = match case / 6 % 4 {
                0 => point.weight,
                1 => 1.0,
                2 => point.weight * f64::from(u8::from(random.chance(0.85))),
                _ => point.weight * 10f64.powi(random.between(-3, 4) as i32),
            };
        }
        instance
    })
}

#[track_caller]
fn assert_proves(incidence: &Incidence, prices: &[f64], bound: f64) {
    let mut charges = vec![0.0; incidence.point_count()];
    for object in incidence.objects() {
        assert!(prices[object] >= 0.0);
        incidence.points_of(object).for_each(|point| charges[point] += prices[object]);
    }
    let noise = 1e-11 * bound;
    assert!(charges.iter().zip(&incidence.weights).all(|(charge, w)| *charge <= w + noise));
    assert_close(prices.iter().sum(), bound);
}

#[test]
fn small_instances_are_solved_exactly_with_a_certificate() {
    let mut fractional_ones = 0;
    for instance in varied_instances() {
        let incidence = Incidence::new(&instance).unwrap();
        let (options, watch) = (Options::default(), &mut Watch::silent());
        let fractional = solve(&incidence, &options, watch).unwrap();
        assert_close(fractional.value, plain_optimum(&instance));
        assert_eq!(fractional.gap(), 0.0);
        assert!(incidence.short_objects(|point| fractional.mass[point], UNIT).is_empty());
        assert_proves(&incidence, &fractional.prices, fractional.lower_bound);
        fractional_ones += usize::from(!fractional.is_integral());
    }
    assert!(fractional_ones >= 30, "only {fractional_ones} were fractional");
}

#[test]
fn each_solver_alone_brackets_the_optimum_at_every_stage() {
    for instance in varied_instances() {
        let incidence = Incidence::new(&instance).unwrap();
        let reduced = reduce::reduce(&incidence);
        let mut total: f64 = reduced.forced.iter().map(|&(p, _)| incidence.weights[p]).sum();
        for part in &reduced.components {
            let mut exact = Bracket::trivial(&part.covering);
            component::pivot(&part.covering, &mut exact, &mut |_| true);
            assert_close(exact.lower, exact.upper);
            total += exact.upper;

            let mut solver = FirstOrder::new(&part.covering);
            while !solver.bracket.is_within(1e-3) {
                solver.advance(1e-3);
                let Bracket { lower, upper, masses, .. } = &solver.bracket;
                assert!(
                    *lower <= exact.upper * (1.0 + 1e-12) && exact.lower <= upper * (1.0 + 1e-12)
                );
                let held = |row| part.covering.columns_in(row).map(|c| masses[c]).sum::<f64>();
                assert!(part.covering.rows().all(|row| held(row) >= 1.0 - 1e-12));
                assert!(solver.iterations < 5_000);
            }
        }
        assert_close(total, plain_optimum(&instance));
    }
}

#[test]
fn a_large_instance_stops_at_the_gap_that_was_asked_for() {
    let instance = generate(&Recipe::Streets { points: 1_200, seed: 3 }).unwrap();
    let incidence = Incidence::new(&instance).unwrap();
    let optimum = plain_optimum(&instance);
    let solved = |gap| {
        let options = Options { gap: Some(gap), ..Options::default() };
        let fractional = solve(&incidence, &options, &mut Watch::silent()).unwrap();
        assert_proves(&incidence, &fractional.prices, fractional.lower_bound);
        assert!(incidence.short_objects(|point| fractional.mass[point], UNIT).is_empty());
        fractional
    };
    for gap in [0.05, 1e-3] {
        let fractional = solved(gap);
        assert!(fractional.lower_bound < optimum && optimum < fractional.value);
        assert!(fractional.gap() <= gap);
    }
    assert_close(solved(0.0).lower_bound, optimum);
}

#[test]
fn the_scale_of_the_weights_does_not_matter() {
    let instance = generate(&Recipe::Streets { points: 150, seed: 2 }).unwrap();
    let optimum = plain_optimum(&instance);
    for scale in [1e-200, 1e-12, 1e12] {
        let mut scaled = instance.clone();
        scaled.points.iter_mut().for_each(|point| point.weight *= scale);
        let incidence = Incidence::new(&scaled).unwrap();
        let fractional = solve(&incidence, &Options::default(), &mut Watch::silent()).unwrap();
        assert_close(fractional.value / scale, optimum);
        assert_close(fractional.lower_bound / scale, optimum);
    }
}

#[test]
fn weights_that_are_worlds_apart_leave_no_gap() {
    let mut random = Random::new(3);
    let mut instance = generate(&Recipe::Windows { points: 100, seed: 1 }).unwrap();
    for _ in 0..20 {
        for point in &mut instance.points {
            point.weight = [1e-300, 1e-9, 1.0, 1.5, 1.75, 1e9, 1e100][random.index(7)];
        }
        let incidence = Incidence::new(&instance).unwrap();
        let (options, watch) = (Options::default(), &mut Watch::silent());
        let fractional = solve(&incidence, &options, watch).unwrap();
        assert_eq!(fractional.gap(), 0.0);
        let prices = whole::solve(&incidence, &options, watch).unwrap().prices;
        assert_proves(&incidence, &prices, fractional.lower_bound);
    }
}

#[test]
fn progress_shows_the_gap_closing_and_can_cancel() {
    let instance = generate(&Recipe::Windows { points: 900, seed: 1 }).unwrap();
    let incidence = Incidence::new(&instance).unwrap();
    let mut gaps = Vec::new();
    let mut note = |progress: Progress| {
        gaps.push(progress.upper.unwrap() - progress.lower.unwrap());
        if gaps.len() < 3 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    let outcome = solve(&incidence, &Options::default(), &mut Watch::new(&mut note));
    assert_eq!(outcome, Err(Error::Cancelled));
    assert!(gaps.len() == 3 && gaps[2] < gaps[0]);
}

#[test]
fn corner_prices_and_spread_masses_reach_the_optimum() {
    let mut random = Random::new(1);
    let mut wider = 0;
    for _ in 0..50 {
        let shape = Shape { weighted: false, ..Shape::SMALL };
        let incidence = Incidence::new(&random_instance(shape, &mut random)).unwrap();
        let (options, watch) = (Options::default(), &mut Watch::silent());
        let corner = solve(&incidence, &options, watch).unwrap();
        let spread = Options { spread: true, ..Options::default() };
        let inside = solve(&incidence, &spread, watch).unwrap();
        assert_close(inside.value, corner.value);
        assert!(corner.mass.iter().zip(&inside.mass).all(|(&a, &b)| a == 0 || b > 0));
        wider += usize::from(inside.mass != corner.mass);
        assert_proves(&incidence, &face::prices(&incidence).unwrap(), corner.value);
    }
    assert!(wider >= 20);
}

#[test]
fn masses_that_are_too_many_to_spread_get_a_warning() {
    let warnings = |points| {
        let instance = generate(&Recipe::Lines { points, seed: 1 }).unwrap();
        crate::solve(&instance, &Options { spread: true, ..Options::default() }).unwrap().warnings
    };
    assert!(warnings(50).is_empty());
    assert!(warnings(700)[0].contains("not spread"));
}

#[test]
fn the_grain_is_the_least_step_between_two_costs() {
    let below = |weights: &[f64], cost| Grain::of(weights).below(cost);
    assert_eq!(below(&[6.0, 0.0, 15.0], 21.0), 18.0);
    assert_eq!(below(&[1.0, 1e15], 3e15), 3e15 - 1.0);
    for (weights, cost, next) in [([0.1, 0.25], 0.7, 0.65), ([1.0 / 3.0, 0.5], 1.0, 5.0 / 6.0)] {
        assert!((next..next + 1e-8).contains(&below(&weights, cost)));
    }
    assert!((5.0 - 1e-11..5.0).contains(&below(&[1.0, 2f64.sqrt()], 5.0)));
    assert_eq!(
        [4.0, 4.0 + 1e-12, 4.1].map(|bound| Grain::of(&[2.0]).round_up(bound).round()),
        [4.0, 4.0, 6.0]
    );
}

#[test]
fn a_saving_of_one_counts_beside_huge_whole_weights() {
    let mut instance = crate::gallery::generate(&Recipe::Gap).unwrap();
    instance
        .points
        .iter_mut()
        .for_each(|point| point.weight = 1e13 + f64::from(point.at.x > point.at.y));
    let incidence = Incidence::new(&instance).unwrap();
    let fractional = Fractional { value: 8e13, lower_bound: 8e13, ..Fractional::default() };
    assert!(!fractional.proves_optimal(&incidence, 8e13 + 1.0));
}

#[test]
fn dense_grids_of_nearly_equal_weights_are_solved_exactly_by_pivoting() {
    let mut instance = generate(&Recipe::Windows { points: 200, seed: 1 }).unwrap();
    for step in [0.0, 1e-3, 1e-8] {
        let random = &mut Random::new(2);
        instance.points.iter_mut().for_each(|p| p.weight = 1.0 + step * random.below(10) as f64);
        let incidence = Incidence::new(&instance).unwrap();
        let bracket = whole::solve(&incidence, &Options::default(), &mut Watch::silent()).unwrap();
        assert!(bracket.is_within(3e-12));
        assert_proves(&incidence, &bracket.prices, bracket.upper);
    }
}

#[test]
fn no_price_exceeds_a_weight_however_small_that_is() {
    let mut random = Random::new(8);
    for _ in 0..60 {
        let shape = Shape { width: 6, height: 6, directions: 3, ..Shape::SMALL };
        let mut instance = random_instance(shape, &mut random);
        let scales = [1e-60, 1e-9, 1.0, 1.0, 1e60];
        instance.points.iter_mut().for_each(|point| point.weight *= scales[random.index(5)]);
        let incidence = Incidence::new(&instance).unwrap();
        let fractional = solve(&incidence, &Options::default(), &mut Watch::silent()).unwrap();
        assert_close(fractional.prices.iter().sum::<f64>() / fractional.lower_bound, 1.0);
        let mut room: Vec<_> = instance.points.iter().map(|p| p.weight * (1.0 + 1e-9)).collect();
        for (points, price) in objects(&instance).iter().zip(&fractional.prices) {
            points.iter().for_each(|&point| room[point] -= price);
        }
        assert!(room.iter().all(|&room| room >= 0.0));
    }
}
