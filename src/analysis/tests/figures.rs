use super::{Case, cases, chance, mean};
use crate::analysis::{Sides, comb, expected_repair, row_terms, runs, top_runs};
use crate::geometry::{Direction, PointId};
use crate::lp::mass::{self, UNIT};
use crate::options::{Method, Options};
use crate::rounding::{Rounded, lattice};
use crate::testing::{self, Shape, assert_close};

fn below_and_above(case: &Case, rounded: &Rounded, point: PointId) -> [f64; 2] {
    let found = runs(&case.incidence, case.plan(), rounded, point, 0).unwrap();
    [found.below.mass, found.above.mass]
}

#[test]
fn a_folded_interval_is_the_shifts_that_pick_its_point() {
    for case in cases(Shape::SMALL, 10) {
        for row in case.plan().rows.iter() {
            for cell in comb(&case.incidence, case.plan(), row).unwrap().cells {
                let length: f64 = cell.folded.iter().map(|part| part.to - part.from).sum();
                assert_close(length, mass::to_f64(case.plan().mass[cell.point]));
                for shift in (0..48).map(|part| part * UNIT / 48) {
                    let at = mass::to_f64(shift);
                    let wins = cell.folded.iter().filter(|f| (f.from..f.to).contains(&at)).count();
                    let picks = lattice::picks(row, &case.plan().mass, shift);
                    assert_eq!(wins, picks.filter(|&point| point == cell.point).count());
                }
            }
        }
    }
}

#[test]
fn every_comb_repairs_a_block_and_they_average_its_lp_weight() {
    let mut brackets = 0;
    for case in cases(Shape::SMALL, 30) {
        for block in &case.run.rounded().unwrap().blocks {
            let points = case.incidence.points_in(block.slots);
            let found = comb(&case.incidence, case.plan(), points).unwrap();
            let worth =
                |&p: &PointId| case.incidence.weights[p] * mass::to_f64(case.plan().mass[p]);
            assert_close(found.average, points.iter().map(worth).sum());
            let mut inside = testing::objects(&case.instance);
            inside.retain(|object| object.iter().all(|point| points.contains(point)));
            assert_eq!(found.brackets.len(), inside.len());
            brackets += inside.len();
            for stretch in &found.stretches {
                assert!(inside.iter().all(|held| held.iter().any(|p| stretch.picks.contains(p))));
                assert!(stretch.cost >= case.incidence.cost(&block.repair));
            }
        }
    }
    assert!(brackets > 20);
}

#[test]
fn a_run_reaches_t_exactly_when_the_marked_points_are_missed() {
    for case in cases(Shape::SMALL, 6) {
        let outcomes = case.outcomes();
        for (point, twelfths) in case.points().zip((1..20).cycle().step_by(5)) {
            let wanted = f64::from(twelfths) / 12.0;
            let reach = Sides::new(&case.incidence, case.plan(), point).unwrap().reach(wanted);
            let reaches = |rounded: &_| below_and_above(&case, rounded, point)[0] >= wanted - 1e-9;
            assert_close(reach.chance, chance(&outcomes, reaches));
            assert!(reach.chance <= reach.bound);
            if !reach.points.is_empty() {
                assert_close(reach.chance, reach.factors.iter().product());
                for (_, rounded) in &outcomes {
                    let missed = reach.points.iter().all(|p| !rounded.phase_one.contains(p));
                    assert_eq!(missed, reaches(rounded));
                }
            }
        }
    }
}

#[test]
fn uniform_ranks_give_the_runs_their_true_chances_and_stay_under_the_exponentials() {
    const GRID: usize = 120;
    let ranks = || (0..GRID).map(|at| (at as f64 + 0.5) / GRID as f64);
    for case in cases(Shape::SMALL, 4) {
        let outcomes = case.outcomes();
        for point in case.points().step_by(3) {
            let sides = Sides::new(&case.incidence, case.plan(), point).unwrap();
            let (mut heavy, mut floor) = (0.0, 0.0);
            for pair in ranks().flat_map(|a| ranks().map(move |b| (a, b))) {
                let pair = sides.ranked(pair.0, pair.1);
                assert!([&pair.below, &pair.above].iter().all(|run| run.mass <= run.exponential));
                assert!(pair.is_under_curve || !pair.heavy);
                heavy += f64::from(pair.heavy) / (GRID * GRID) as f64;
                floor += f64::from(pair.above.floor) / (GRID * GRID) as f64;
            }
            let at = |r: &Rounded| runs(&case.incidence, case.plan(), r, point, 0).unwrap();
            assert!((heavy - chance(&outcomes, |r| at(r).heavy)).abs() < 0.01);
            assert!((floor - mean(&outcomes, |r| at(r).above.floor.into())).abs() < 0.01);
        }
    }
}

#[test]
fn only_the_shortest_top_run_of_mass_one_both_pays_and_is_idle() {
    for case in cases(Shape::SMALL, 20) {
        for column in case.incidence.parallels(Direction::VERTICAL).iter() {
            let held =
                |from: usize| column[from..].iter().map(|&p| case.plan().mass[p]).sum::<u64>();
            let shortest = (0..column.len()).rfind(|&from| held(from) >= UNIT);
            let runs = top_runs(&case.incidence, case.plan(), column[0]).unwrap();
            let both = runs.iter().filter(|run| run.pays && run.is_idle).map(|run| run.point);
            assert!(both.eq(shortest.map(|from| column[from])));
        }
    }
}

#[test]
fn the_possible_blocks_add_up_to_the_expected_repair() {
    for case in cases(Shape::SMALL, 10) {
        let columns = case.incidence.parallels(Direction::VERTICAL);
        let sums = columns.iter().filter_map(|c| expected_repair(&case.incidence, &case.run, c[0]));
        let exact = mean(&case.outcomes(), |rounded| case.incidence.cost(&rounded.repair));
        assert_close(sums.map(|sum| sum.total).sum(), exact);
    }
}

#[test]
fn the_picked_points_terms_add_up_to_the_conditional_expectation() {
    for case in cases(Shape::SMALL, 6) {
        let options = Options { method: Method::Derandomized, ..testing::seeded(1) };
        let run = testing::run(&case.instance, &options).1;
        let row = run.plan.rows.get(0);
        let sum = row_terms(&case.incidence, &run, row[0]).unwrap();
        for shift in lattice::breakpoints(row, &run.plan.mass) {
            let mut given = case.outcomes();
            given.retain(|(_, rounded)| rounded.shifts[0] == shift);
            let exact = mean(&given, |rounded| case.cost(rounded)) / chance(&given, |_| true);
            let picks: Vec<_> = lattice::picks(row, &run.plan.mass, shift).collect();
            let picked = sum.terms.iter().filter(|term| picks.contains(&term.point));
            assert_close(sum.base + picked.map(|term| term.term).sum::<f64>(), exact);
            let step = sum.steps.iter().rfind(|step| step.from <= mass::to_f64(shift)).unwrap();
            assert_close(step.expectation, exact);
        }
    }
}
