//! Which theorem applies, and that its bound holds.

use super::{PLAIN, fractional};
use crate::geometry::{Direction, Position};
use crate::instance::{Instance, Segment};
use crate::lp::mass::UNIT;
use crate::rounding::{Theorem, best_primary_count, directions_factor};
use crate::run::Run;
use crate::testing::{self, assert_close, seeded};

fn solve(instance: &Instance) -> Run {
    let run = testing::run(instance, &seeded(0)).1;
    assert!(run.expected.unwrap() <= run.factor().unwrap() * run.fractional.value + 1e-9);
    run
}

fn is_vertical(segment: &Segment) -> bool {
    segment.from.x == segment.to.x
}

#[test]
fn formula_one_is_minimised() {
    for (d, factor) in [(2, 1.736), (3, 2.406), (4, 2.812), (8, 3.996)] {
        assert!((directions_factor(d, best_primary_count(d)) - factor).abs() < 5e-4);
    }
    for d in [1, 5, 100, 4_000_000] {
        let formula = |k: f64| k + (d as f64 - k) * (k + 1.0) * (-k).exp();
        let least = (1..=d.min(200)).map(|k| formula(k as f64)).fold(f64::MAX, f64::min);
        assert_close(directions_factor(d, best_primary_count(d)), least);
    }
}

#[test]
fn equal_weights_count_as_unweighted() {
    for mut instance in fractional(PLAIN, 10) {
        instance.points.iter_mut().for_each(|point| point.weight = 2.5);
        assert_eq!(solve(&instance).plan.theorem, Theorem::Unweighted);
        instance.points[0].weight = 2.0;
        assert_eq!(solve(&instance).plan.theorem, Theorem::Weighted);
    }
}

#[test]
fn whole_lines_in_either_direction_are_the_ones_repaired() {
    for instance in fractional(PLAIN, 10) {
        for (vertical, rounded) in [(true, Direction::HORIZONTAL), (false, Direction::VERTICAL)] {
            let mut instance = instance.clone();
            instance.segments.iter_mut().for_each(|s| s.line = is_vertical(s) == vertical);
            let plan = solve(&instance).plan;
            assert_eq!((plan.theorem, plan.primary), (Theorem::Lines, vec![rounded]));
        }
    }
}

#[test]
fn one_direction_needs_no_repair() {
    for mut instance in fractional(PLAIN, 3) {
        instance.segments.retain(is_vertical);
        let run = solve(&instance);
        assert_eq!(run.factor(), Some(1.0));
        assert_eq!(run.rounded().unwrap().repair, []);
    }
}

#[test]
fn any_two_directions_behave_as_the_axes_do() {
    for instance in fractional(PLAIN, 5).into_iter().filter(Instance::has_masses) {
        let mut skewed = instance.clone();
        let ends = skewed.segments.iter_mut().flat_map(|s| [&mut s.from, &mut s.to]);
        for at in skewed.points.iter_mut().map(|point| &mut point.at).chain(ends) {
            let (x, y) = (at.x() as i64, at.y() as i64);
            *at = Position::grid(2 * x + y, x + 5 * y);
        }
        let (upright, skewed) = (solve(&instance), solve(&skewed));
        assert_eq!((upright.factor(), &upright.selected), (skewed.factor(), &skewed.selected));
    }
}

#[test]
fn a_union_is_hit_through_one_member_that_the_scaled_masses_fill() {
    for instance in fractional(&[(2, 2), (3, 3)], 4) {
        let (incidence, run) = testing::run(&instance, &seeded(0));
        assert_close(
            run.factor().unwrap(),
            incidence.union_size() as f64 * run.plan.theorem.factor(),
        );
        for object in incidence.objects() {
            let members = incidence.members(object).iter().filter(|&&s| run.plan.chosen[s]);
            let [&chosen] = members.collect::<Vec<_>>()[..] else { panic!("not one member") };
            let points = instance.points.iter().zip(&run.plan.mass);
            let on_it = points.filter(|(p, _)| testing::lies_on(p.at, &instance.segments[chosen]));
            assert!(on_it.map(|(_, mass)| mass).sum::<u64>() >= UNIT);
        }
    }
}
