use std::f64::consts::E;

use super::*;
use crate::analysis::column::Column;
use crate::analysis::ledger::Argument;
use crate::analysis::{self, Focus, focus, ledger};
use crate::testing::assert_close;

/// The line through p in the direction of the first repaired one that `focus` names.
fn line_of(case: &Case, view: &Focus) -> Vec<PointId> {
    let (dx, dy) = match view.directions[view.direction].as_str() {
        "vertical" => (0, 1),
        "slope 1" => (1, 1),
        "slope -1" => (1, -1),
        other => panic!("{other} is rounded"),
    };
    let at = |p: PointId| case.instance.points[p].at;
    let key = |p: PointId| at(p).x.billionths() * dy - at(p).y.billionths() * dx;
    let mut line: Vec<_> = case.points().filter(|&p| key(p) == key(view.point)).collect();
    line.sort_by_key(|&p| at(p));
    line
}

/// D_p and U_p by their definitions.
fn runs(case: &Case, line: &[PointId], point: PointId, rounded: &Rounded) -> [u64; 2] {
    let place = line.iter().position(|&p| p == point).unwrap();
    let run = |side: &mut dyn Iterator<Item = &PointId>| {
        side.take_while(|p| !rounded.phase_one.contains(p)).map(|&p| case.plan().mass[p]).sum()
    };
    [run(&mut line[..=place].iter().rev()), run(&mut line[place + 1..].iter())]
}

/// Checks one point's view, and returns its chance of a heavy block.
fn check_point(case: &Case, outcomes: &[(f64, Rounded)], point: PointId, direction: usize) -> f64 {
    let view = focus(&case.incidence, case.plan(), point, direction).unwrap();
    let line = line_of(case, &view);
    let state = |r: &Rounded| (!r.phase_one.contains(&point), runs(case, &line, point, r));
    let states: Vec<_> = outcomes.iter().map(|(chance, r)| (*chance, state(r))).collect();
    let is_heavy = |&(unpicked, [d, u]): &(bool, [u64; 2])| unpicked && d + u >= UNIT;
    let rate = case.plan().primary.len() as f64;

    for (which, side) in [&view.below, &view.above].into_iter().enumerate() {
        assert_close(side.reaches, chance(&states, |s| s.1[which] >= UNIT));
        // The whole staircase as it is drawn, between its corners too.
        for t in (1..=72).map(|part| part * UNIT / 24) {
            let corner = side.tail.iter().find(|corner| corner[0] >= mass::to_f64(t));
            let drawn = corner.map_or(0.0, |corner| corner[1]);
            assert_close(drawn, chance(&states, |s| s.1[which] >= t));
            assert!(drawn <= (-rate * mass::to_f64(t)).exp());
        }
    }
    for ((_, rounded), (_, state)) in outcomes.iter().zip(&states).take(20) {
        let now = analysis::runs(&case.incidence, case.plan(), rounded, point, direction).unwrap();
        assert_eq!([now.below.mass, now.above.mass], state.1.map(mass::to_f64));
        assert_eq!((now.below.ends.is_some(), now.heavy), (state.0, is_heavy(state)));
    }
    assert_close(view.heavy, chance(&states, is_heavy));
    assert!(view.heavy <= view.heavy_bound);

    let lefts = view.region.iter().skip(1).map(|corner| corner[0]).chain([0.0]);
    let area = view.region.iter().zip(lefts).map(|([u, v], left)| (u - left) * v).sum();
    assert_close(area, view.heavy);
    assert!(view.region.iter().all(|[u, v]| u * v <= (-rate).exp()));
    view.heavy
}

#[test]
fn tails_and_heavy_blocks_match_enumeration() {
    let mut uncertain = 0;
    for case in cases(Shape::SMALL, 10) {
        let outcomes = case.outcomes();
        uncertain += case.points().filter(|&p| check_point(&case, &outcomes, p, 0) > 0.0).count();
    }
    assert!(uncertain > 50, "only {uncertain} points could be in a heavy block");
}

#[test]
fn two_rounded_directions_give_rate_two_on_each_repaired_line() {
    let shape = Shape { width: 3, height: 3, directions: 4, ..Shape::SMALL };
    let mut heaviest = 0.0;
    for case in cases(shape, 4) {
        let case = Case::new(case.instance, 2);
        let outcomes = case.outcomes();
        for (point, direction) in case.points().flat_map(|p| [(p, 0), (p, 1)]) {
            heaviest = check_point(&case, &outcomes, point, direction).max(heaviest);
        }
        let book = ledger(&case.incidence, &case.run);
        assert_close(book.heavy_bound, 3.0 / (E * E));
        assert_close(book.phase_one.exact, mean(&outcomes, |r| case.incidence.cost(&r.phase_one)));
        assert_close(book.phase_one.bound + book.charge.bound, book.guarantee);
    }
    assert!(heaviest > 0.0);
}

#[test]
fn a_column_with_no_segment_has_runs_too() {
    let mut instance = full_grid(3, 4);
    instance.segments.pop();
    let case = Case::new(instance, 1);
    let view = focus(&case.incidence, case.plan(), PointId(5), 0).unwrap();
    assert!(!view.holds_segment);
    assert!(check_point(&case, &case.outcomes(), PointId(5), 0) > 0.0);
    assert!(focus(&case.incidence, case.plan(), PointId(12), 0).is_none());
}

#[test]
fn floors_and_missed_lines_match_enumeration() {
    for case in cases(Shape { height: 5, width: 3, ..Shape::SMALL }, 6) {
        let outcomes = case.outcomes();
        for point in case.points() {
            let view = focus(&case.incidence, case.plan(), point, 0).unwrap();
            let line = line_of(&case, &view);
            let sharper = view.sharper.unwrap();
            let above = |r: &Rounded| runs(&case, &line, point, r)[1];
            for (whole, term) in (1..).zip(&sharper.floor_terms) {
                assert_close(term.exact, chance(&outcomes, |r| above(r) >= whole * UNIT));
            }
            assert_close(sharper.floor.exact, mean(&outcomes, |r| (above(r) / UNIT) as f64));
            let floors = |r: &Rounded| {
                let blocks = line.split(|p| r.phase_one.contains(p));
                blocks
                    .map(|b| b.iter().map(|&p| case.plan().mass[p]).sum::<u64>() / UNIT)
                    .sum::<u64>()
            };
            assert_close(sharper.line_floors.exact, mean(&outcomes, |r| floors(r) as f64));
            assert!(sharper.line_floors.exact <= sharper.line_floors.bound);
            let unhit = |r: &Rounded| line.iter().all(|p| !r.phase_one.contains(p));
            assert_close(sharper.unhit.exact, chance(&outcomes, unhit));
            for &[t, drawn] in &sharper.survival {
                let first_run = |r: &Rounded| {
                    let run = line.iter().take_while(|p| !r.phase_one.contains(p));
                    mass::to_f64(run.map(|&p| case.plan().mass[p]).sum())
                };
                assert_close(drawn, chance(&outcomes, |r| first_run(r) >= t));
            }
        }
    }
}

#[test]
fn the_ledger_matches_enumeration_and_each_sum_bounds_the_one_before() {
    let unweighted = cases(Shape { weighted: false, ..Shape::SMALL }, 4);
    let all = cases(Shape::SMALL, 6).into_iter().chain(unweighted);
    let mut arguments = Vec::new();
    for case in all.chain([Case::new(full_grid(3, 4), 1)]) {
        let (outcomes, book) = (case.outcomes(), ledger(&case.incidence, &case.run));
        let worth = |p: &PointId| case.incidence.weights[*p] * mass::to_f64(case.plan().mass[*p]);
        let charged = |r: &Rounded| {
            let heavy = r.blocks.iter().filter(|block| block.mass >= UNIT);
            heavy.flat_map(|block| case.incidence.points_in(block.slots)).map(worth).sum()
        };
        let repair = mean(&outcomes, |r| case.incidence.cost(&r.repair));
        assert_close(book.phase_one.exact, book.lp);
        assert_close(book.repair.unwrap(), repair);
        assert_close(book.charge.exact, mean(&outcomes, charged));
        assert_close(book.charge.bound, 2.0 / E * book.lp);
        let sharpest = book.sharper_charge.unwrap_or(book.charge);
        assert!(repair <= sharpest.exact + 1e-9 && sharpest.exact <= sharpest.bound);
        assert_close(book.lp + sharpest.bound, book.guarantee);
        match book.argument {
            Argument::Unweighted => {
                let floors = |r: &Rounded| r.blocks.iter().map(|b| (b.mass / UNIT) as f64).sum();
                assert_close(sharpest.exact, mean(&outcomes, floors));
            }
            Argument::Lines => assert_close(sharpest.exact, 4.0 * (2.0f64 / 3.0).powi(4)),
            _ => assert!(book.sharper_charge.is_none()),
        }
        assert!(book.payers.is_sorted_by(|a, b| a.heavy >= b.heavy - 1e-9));
        arguments.push(book.argument);
    }
    arguments.dedup();
    assert_eq!(arguments, [Argument::Weighted, Argument::Unweighted, Argument::Lines]);
}

#[test]
fn a_long_column_of_tiny_masses_meets_the_bounds() {
    let points: Vec<_> = PointId::all(100_000).collect();
    let column = Column::new(&points, &vec![UNIT / 2_000; points.len()], 1);
    let near = |value: f64, bound: f64| value <= bound && value > bound - 1e-3;
    assert!(near(column.heavy_chances()[50_000], 2.0 / E));
    assert!(near(column.expected_floor(0), 1.0 / (E - 1.0)));
    assert!(column.tail_corners().len() <= 400);
}
