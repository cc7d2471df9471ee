//! Phase I and the repair, for given shifts.

use super::{EVERY_KIND, PLAIN, fractional};
use crate::geometry::{PointId, Position, Slots};
use crate::instance::{Instance, Mass, Point, Segment};
use crate::lp::mass::{self, UNIT};
use crate::options::Options;
use crate::random::Random;
use crate::rounding::{Plan, Stabbing, lattice, round};
use crate::testing::{self, assert_close, brute_force, hits_everything, lies_on, seeded};

/// For each row, a shift at the very start or end of one of its intervals.
fn boundary_shifts(plan: &Plan, random: &mut Random) -> Vec<u64> {
    let shift = |row| {
        let starts = lattice::breakpoints(row, &plan.mass);
        (starts[random.index(starts.len())] + UNIT - random.below(2)) % UNIT
    };
    plan.rows.iter().map(shift).collect()
}

fn assert_always_hit(instance: &Instance, random: &mut Random) {
    let (incidence, run) = testing::run(instance, &seeded(random.below(1000)));
    assert!(hits_everything(instance, &run.selected));
    let objects = testing::objects(instance);
    for _ in 0..20 {
        let selected = round(&incidence, &run.plan, boundary_shifts(&run.plan, random)).selected();
        assert!(objects.iter().all(|points| points.iter().any(|point| selected.contains(point))));
    }
}

#[test]
fn every_output_hits_everything_even_on_interval_boundaries() {
    let mut random = Random::new(1);
    fractional(EVERY_KIND, 4).iter().for_each(|instance| assert_always_hit(instance, &mut random));
}

#[test]
fn dust_in_the_masses_leaves_no_gap_for_the_lattice() {
    let mut random = Random::new(2);
    for mut instance in fractional(EVERY_KIND, 2) {
        let masses = testing::run(&instance, &seeded(0)).1.fractional.mass;
        for (point, exact) in instance.points.iter_mut().zip(masses) {
            let dust = random.between(0, 1000) as f64 * 1e-10;
            point.mass = Some(Mass::Decimal((mass::to_f64(exact) - dust).max(0.0)));
        }
        assert_always_hit(&instance, &mut random);
    }
}

#[test]
fn each_point_is_picked_for_a_share_of_the_shifts_equal_to_its_mass() {
    for instance in fractional(EVERY_KIND, 2) {
        let plan = testing::run(&instance, &seeded(0)).1.plan;
        let mut shares = vec![0; instance.points.len()];
        for row in plan.rows.iter() {
            let picks = |shift| lattice::picks(row, &plan.mass, shift).collect::<Vec<_>>();
            let cuts = [lattice::breakpoints(row, &plan.mass), vec![UNIT]].concat();
            for piece in cuts.windows(2) {
                assert_eq!(picks(piece[0]), picks(piece[1] - 1));
                picks(piece[0]).into_iter().for_each(|point| shares[point] += piece[1] - piece[0]);
            }
        }
        let rounds = plan.primary.len() as u64;
        assert_eq!(shares, plan.mass.iter().map(|mass| rounds * mass).collect::<Vec<_>>());
    }
}

#[test]
fn phase_one_alone_hits_the_rounded_direction() {
    for instance in fractional(PLAIN, 10) {
        for direction in [[1, 0], [0, 1]] {
            let options = Options { direction: Some(direction), ..seeded(3) };
            let run = testing::run(&instance, &options).1;
            let mut rounded_only = instance.clone();
            rounded_only.segments.retain(|s| (s.from.y == s.to.y) == (direction == [1, 0]));
            assert!(hits_everything(&rounded_only, &run.rounded().unwrap().phase_one));
        }
    }
}

#[test]
fn each_repair_equals_brute_force_and_costs_at_most_its_blocks_lp_weight() {
    let mut repairs = 0;
    for (seed, instance) in fractional(EVERY_KIND, 8).iter().enumerate() {
        let options = Options { primary: Some(1), ..seeded(seed as u64) };
        let (incidence, run) = testing::run(instance, &options);
        let on = |segment: &Segment| -> Vec<_> {
            let all = PointId::all(instance.points.len());
            all.filter(|&point| lies_on(instance.points[point].at, segment)).collect()
        };
        let chosen = instance.segments.iter().zip(&run.plan.chosen).filter(|(_, chosen)| **chosen);
        let sets: Vec<_> = chosen.map(|(segment, _)| on(segment)).collect();
        for block in &run.rounded().unwrap().blocks {
            let points = incidence.points_in(block.slots);
            let mut inside = sets.clone();
            inside.retain(|set| set.iter().all(|point| points.contains(point)));
            let cost = incidence.cost(&block.repair);
            assert_close(cost, brute_force(&inside, &incidence.weights));
            let weight = |&p: &PointId| incidence.weights[p] * mass::to_f64(run.plan.mass[p]);
            assert!(cost <= points.iter().map(weight).sum::<f64>() + 1e-9);
            assert!(block.mass >= UNIT || inside.is_empty());
            repairs += usize::from(!inside.is_empty());
        }
    }
    assert!(repairs > 100, "{repairs}");
}

#[test]
fn moving_one_shift_gives_what_rounding_afresh_does() {
    let (mut random, mut changed) = (Random::new(5), 0);
    for instance in fractional(EVERY_KIND, 4) {
        let (incidence, mut run) = testing::run(&instance, &seeded(1));
        for row in 0..run.plan.rows.len() {
            let before = run.rounded().unwrap().clone();
            let mut shifts = before.shifts.clone();
            shifts[row] = random.below(UNIT);
            let afresh = crate::rounding::round(&incidence, &run.plan, shifts.clone());
            run.set_shifts(&incidence, shifts).unwrap();
            assert_eq!(run.rounded(), Some(&afresh));
            changed += usize::from(afresh.blocks != before.blocks);
        }
    }
    assert!(changed > 100, "{changed}");
}

#[test]
fn stabbing_any_run_equals_brute_force() {
    let mut random = Random::new(4);
    let run_of = |longest: usize, random: &mut Random| {
        let start = random.index(14);
        Slots::new(start, (start + 1 + random.index(longest)).min(14))
    };
    for _ in 0..1000 {
        let weights: Vec<_> = (0..14).map(|_| random.between(0, 9) as f64).collect();
        let intervals: Vec<_> = (0..random.index(12)).map(|_| run_of(5, &mut random)).collect();
        let run = run_of(20, &mut random);
        let inside = intervals.iter().filter(|&&interval| run.contains(interval));
        let sets: Vec<Vec<_>> = inside.map(|i| i.range().map(PointId::new).collect()).collect();
        let least = brute_force(&sets, &weights);

        let stabbing = Stabbing::new(weights.clone(), intervals);
        let picks = stabbing.solve(run);
        assert!(sets.iter().all(|set| set.iter().any(|point| picks.contains(&point.index()))));
        assert_eq!(picks.iter().map(|&place| weights[place]).sum::<f64>(), least);
        assert_eq!(stabbing.table(run).last().unwrap().cost, least);
    }
}

#[test]
fn of_coincident_points_the_cheapest_is_used_with_a_warning() {
    let at = Position::grid(1, 1);
    let points = [5.0, 2.0, 3.0].map(|weight| Point::new(at, weight));
    let instance = Instance::new(points.to_vec(), vec![Segment::new(at, at)]);
    let solution = crate::solve(&instance, &seeded(0)).unwrap();
    assert_eq!((solution.selected, solution.guarantee.factor), (vec![1], Some(1.0)));
    assert!(solution.warnings[0].starts_with("point 0 coincides with point 1"));
}

#[test]
fn shifts_must_be_one_for_each_line_and_below_one() {
    let points = (0..3).map(|y| Point::new(Position::grid(0, y), 1.0)).collect();
    let column = Segment::new(Position::grid(0, 0), Position::grid(0, 2));
    let instance = Instance::new(points, vec![column]);
    let solve = |shifts: &[f64]| {
        let options = Options { shifts: Some(shifts.to_vec()), ..seeded(0) };
        crate::solve(&instance, &options).map(|s| s.cost).map_err(|error| error.to_string())
    };
    assert_eq!(solve(&[0.0, 0.5, 1.0 - f64::EPSILON]), Ok(1.0));
    assert!(
        solve(&[0.5]).unwrap_err().contains("1 shift given, but the points lie on 3 horizontal")
    );
    assert!(solve(&[0.0, 1.0, 0.0]).unwrap_err().contains("shift 1 is 1"));
    assert!(solve(&[0.0, 0.0, f64::NAN]).unwrap_err().contains("shift 2 is NaN"));
}
