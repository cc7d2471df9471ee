//! The improved factor, against exact expectations.

use std::f64::consts::E;

use super::{EVERY_KIND, PLAIN, fractional};
use crate::gallery::{grid, tight};
use crate::instance::{Instance, Mass, Point};
use crate::options::{Method, Options};
use crate::random::Random;
use crate::rounding::{Theorem, marked_bound};
use crate::testing::{self, assert_close, seeded};

#[test]
fn the_improved_factor_has_its_closed_form() {
    assert_close(Theorem::Weighted.improved_factor().unwrap(), 1.0 + 1.0 / (E - 1.0));
    for (d, k, factor) in [(3, 1, 2.164), (3, 2, 2.313), (4, 2, 2.626), (8, 3, 3.786)] {
        assert!((Theorem::Directions { d, k }.improved_factor().unwrap() - factor).abs() < 5e-4);
    }
    let all_rounded = Theorem::Directions { d: 3, k: 3 };
    for theorem in [Theorem::OneDirection, Theorem::Unweighted, Theorem::Lines, all_rounded] {
        assert_eq!(theorem.improved_factor(), None);
    }
}

#[test]
fn only_methods_that_round_have_an_improved_factor() {
    let instance = &fractional(PLAIN, 1)[0];
    for &method in Method::ALL.iter().filter(|&&method| method != Method::LocalSearch) {
        let run = testing::run(instance, &Options { method, ..seeded(0) }).1;
        let rounds = matches!(method, Method::Round | Method::Derandomized | Method::Best);
        assert_eq!(run.improved_factor(), Theorem::Weighted.improved_factor().filter(|_| rounds));
    }
}

#[test]
fn expectations_and_derandomized_runs_keep_the_improved_factor() {
    let mut checked = [0; 3];
    for instance in fractional(EVERY_KIND, 2) {
        let directions = testing::run(&instance, &seeded(0)).0.directions.len();
        for k in 1..directions {
            let options = Options { method: Method::Derandomized, primary: Some(k), ..seeded(0) };
            let run = testing::run(&instance, &options).1;
            let Some(factor) = run.improved_factor() else { continue };
            let (d, rounded) = (directions as f64, k as f64);
            let formula = rounded + (d - rounded) * rounded / rounded.exp_m1();
            assert_close(factor, run.plan.union_size as f64 * formula);
            assert!(run.cost.max(run.expected.unwrap()) <= factor * run.fractional.value + 1e-9);
            checked[k - 1] += 1;
        }
    }
    assert!(checked.iter().all(|&count| count > 0), "{checked:?}");
}

/// Masses are in parts of this.
const PARTS: u64 = 60;

/// The exact expected repair of one column over its LP cost, with `k` other directions rounded.
/// Every stretch of mass 1 is a segment, which leaves the most to repair.
fn repair_share(column: &[(u64, f64)], k: usize) -> f64 {
    let point = |(&(parts, weight), y): (&(u64, f64), i64)| Point {
        mass: Some(Mass::Fraction(parts, PARTS)),
        ..grid::point((0, y), weight)
    };
    let mut instance = Instance::new(column.iter().zip(0..).map(point).collect(), Vec::new());
    for start in 0..column.len() {
        let holds_one =
            |&end: &usize| column[start..=end].iter().map(|p| p.0).sum::<u64>() >= PARTS;
        let end = (start..column.len()).find(holds_one);
        instance.segments.extend(end.map(|end| grid::segment((0, start as i64), (0, end as i64))));
    }
    // A free point far away brings in the directions to round.
    instance.points.push(point((&(PARTS, 0.0), -1_000)));
    let others = [(1, 0), (1, 1), (1, -1)].into_iter().take(k);
    instance.segments.extend(others.map(|direction| grid::line((0, -1_000), direction)));

    let with_first = |direction: [i64; 2]| {
        let options = Options { primary: Some(k), direction: Some(direction), ..seeded(0) };
        testing::run(&instance, &options).1
    };
    let firsts = [[1, 0], [1, 1], [1, -1]].into_iter().take(k);
    let run =
        firsts.map(with_first).find(|run| run.plan.primary.iter().all(|d| d.vector()[0] != 0));
    let run = run.unwrap();
    let picked = |&(parts, weight): &(u64, f64)| {
        weight * (1.0 - (1.0 - parts as f64 / PARTS as f64).powi(k as i32))
    };
    (run.expected.unwrap() - column.iter().map(picked).sum::<f64>()) / run.fractional.value
}

#[test]
fn an_adversary_who_sets_weights_and_masses_stays_below_the_bound() {
    let random = &mut Random::new(21);
    for k in 1..=3 {
        let mut column: Vec<_> = (0..30).map(|_| (1 + random.below(20), 1.0)).collect();
        let first = repair_share(&column, k);
        let mut worst = first;
        for _ in 0..250 {
            let mut changed = column.clone();
            let (parts, weight) = &mut changed[random.index(column.len())];
            match random.chance(0.5) {
                true => *parts = [1, 2, 5, 6, 12, 15, 20, 30, 59][random.index(9)],
                false => *weight *= [0.01, 0.5, 0.9, 1.1, 2.0, 100.0][random.index(6)],
            }
            let share = repair_share(&changed, k);
            if share > worst {
                (column, worst) = (changed, share);
            }
        }
        assert!(first < worst && worst <= marked_bound(k), "{k}: {first}, {worst}");
    }
}

#[test]
fn long_columns_of_small_masses_come_close_to_the_bound() {
    for k in 1..=3 {
        let share = repair_share(&[(1, 1.0); 900], k) / marked_bound(k);
        assert!((0.85..=1.0).contains(&share), "{k}: {share}");
    }
    let room = Theorem::Weighted.improved_factor().unwrap() - tight::ratio(10_000);
    assert!((0.0..1e-3).contains(&room));
}
