use super::*;
use crate::analysis::{average_saving, other_direction, redundant, threshold};
use crate::geometry::Position;
use crate::instance::{Mass, Point, Segment};
use crate::testing::{assert_close, hits_everything};

fn transposed(instance: &Instance) -> Instance {
    let flip = |at: Position| Position { x: at.y, y: at.x };
    let mut flipped = instance.clone();
    flipped.points.iter_mut().for_each(|point| point.at = flip(point.at));
    flipped.segments.iter_mut().for_each(|s| (s.from, s.to) = (flip(s.from), flip(s.to)));
    flipped
}

#[test]
fn columns_first_costs_what_rows_first_does_on_the_mirrored_drawing() {
    let mut differing = 0;
    for case in cases(Shape::SMALL, 8).into_iter().filter(|case| case.instance.has_masses()) {
        let view = other_direction(&case.incidence, &case.run, 5).unwrap();
        let mirrored = Case::new(transposed(&case.instance), 1);
        let [present, other] =
            [view.present.expected, view.other.expected].map(|e| e.unwrap().cost);
        assert_close(other, mean(&mirrored.outcomes(), |rounded| mirrored.cost(rounded)));
        assert_eq!([view.present.name, view.other.name], ["the rows", "the columns"]);
        let picks = [view.phase_one, view.repair].concat();
        assert!(hits_everything(&case.instance, &picks));
        assert_close(view.cost, case.incidence.cost(&picks));
        let cheaper = if present < other { "the rows" } else { "the columns" };
        assert_eq!(view.cheaper.as_deref(), ((present - other).abs() > 1e-6).then_some(cheaper));
        differing += usize::from(view.cheaper.is_some());
    }
    assert!(differing > 0);
}

#[test]
fn the_threshold_hits_everything_within_f_times_the_masses() {
    let unions = cases(Shape { union_size: 2, ..Shape::SMALL }, 2);
    for case in cases(Shape::SMALL, 6).into_iter().chain(unions) {
        let view = threshold(&case.incidence, &case.run).unwrap();
        assert_eq!(Some(view.f), testing::objects(&case.instance).iter().map(Vec::len).max());
        let reaches = |&p: &PointId| case.run.fractional.mass[p] * view.f as u64 >= UNIT;
        assert_eq!(view.picked, Vec::from_iter(case.points().filter(reaches)));
        assert!(
            hits_everything(&case.instance, &view.picked) && view.cost <= view.guarantee + 1e-9
        );
    }
}

#[test]
fn a_mass_of_exactly_one_over_f_reaches_the_threshold() {
    for f in [23, 29, 31] {
        let mass = Some(Mass::Fraction(1, f as u64));
        let points = (0..f).map(|x| Point { mass, ..Point::new(Position::grid(x, 0), 1.0) });
        let segment = Segment::new(Position::grid(0, 0), Position::grid(f, 0));
        let case = Case::new(Instance::new(points.collect(), vec![segment]), 1);
        assert_eq!(threshold(&case.incidence, &case.run).unwrap().picked_count, f as usize);
        assert!(other_direction(&case.incidence, &case.run, 1).is_none());
    }
}

#[test]
fn dropping_redundant_picks_leaves_a_minimal_hitting_set() {
    let mut dropped = 0;
    for case in cases(Shape::SMALL, 8) {
        let view = redundant(&case.incidence, &case.run).unwrap();
        let without = |all: &[PointId], gone: &[PointId]| -> Vec<_> {
            all.iter().copied().filter(|point| !gone.contains(point)).collect()
        };
        let kept = without(&case.run.selected, &view.dropped);
        assert!(hits_everything(&case.instance, &kept));
        assert!(kept.iter().all(|&p| !hits_everything(&case.instance, &without(&kept, &[p]))));
        assert_close(view.cost_after, case.incidence.cost(&kept));
        dropped += view.dropped_count;

        let average = average_saving(&case.incidence, case.plan()).unwrap();
        assert!((average.cost_before / case.run.expected.unwrap() - 1.0).abs() < 0.03);
        let most = average.cost_before - if view.dropped.is_empty() { 0.0 } else { 1e-3 };
        assert!((testing::optimum(&case.instance)..=most).contains(&average.cost_after));
    }
    assert!(dropped > 0);
}
