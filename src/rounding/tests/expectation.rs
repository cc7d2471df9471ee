//! The expected cost and derandomization, against an enumeration of the shifts.

use super::{EVERY_KIND, PLAIN, fractional};
use crate::geometry::Incidence;
use crate::lp::mass::{self, UNIT};
use crate::options::{Method, Options};
use crate::rounding::{Plan, lattice, round};
use crate::testing::{self, assert_close, seeded};

fn derandomized() -> Options {
    Options { method: Method::Derandomized, ..seeded(0) }
}

/// The mean over all ways to continue `fixed` of Phase I plus the sum of the repairs.
fn enumerate(incidence: &Incidence, plan: &Plan, fixed: &[u64]) -> f64 {
    if fixed.len() == plan.rows.len() {
        let rounded = round(incidence, plan, fixed.to_vec());
        let repairs: f64 = rounded.blocks.iter().map(|block| incidence.cost(&block.repair)).sum();
        return incidence.cost(&rounded.phase_one) + repairs;
    }
    let cuts = [lattice::breakpoints(plan.rows.get(fixed.len()), &plan.mass), vec![UNIT]].concat();
    let share = |piece: &[u64]| {
        let mean = enumerate(incidence, plan, &[fixed, &piece[..1]].concat());
        mass::to_f64(piece[1] - piece[0]) * mean
    };
    cuts.windows(2).map(share).sum()
}

fn outcomes(plan: &Plan) -> usize {
    plan.rows.iter().map(|row| lattice::breakpoints(row, &plan.mass).len()).product()
}

#[test]
fn the_expected_cost_equals_a_full_enumeration_of_the_shifts() {
    let mut with_repair = 0;
    for instance in fractional(PLAIN, 15) {
        let (incidence, run) = testing::run(&instance, &seeded(0));
        let mean = enumerate(&incidence, &run.plan, &[]);
        assert_close(run.expected.unwrap(), mean);
        with_repair += usize::from(mean > run.fractional.value + 1e-6);
    }
    assert!(with_repair > 50, "{with_repair}");
}

#[test]
fn each_step_function_is_the_conditional_expectation_and_its_minimum_is_taken() {
    let mut checked = [0; 3];
    for instance in fractional(EVERY_KIND, 2) {
        for k in [1, 2] {
            let options = Options { primary: Some(k), ..derandomized() };
            let (incidence, run) = testing::run(&instance, &options);
            if outcomes(&run.plan) > 600 {
                continue;
            }
            let descent = run.descent().unwrap();
            assert_close(descent.expectations[0], enumerate(&incidence, &run.plan, &[]));
            for row in 0..run.plan.rows.len() {
                let given = |shift| {
                    enumerate(&incidence, &run.plan, &[&descent.shifts[..row], &[shift]].concat())
                };
                let taken = given(descent.shifts[row]);
                assert_close(descent.expectations[row + 1], taken);
                for piece in descent.step_function(&run.plan, row) {
                    assert_close(piece.expectation, given(piece.from));
                    assert!(taken <= piece.expectation + 1e-9);
                }
            }
            checked[k] += 1;
        }
    }
    assert!(checked[1] > 30 && checked[2] > 15, "{checked:?}");
}

#[test]
fn derandomized_is_at_most_expected_which_is_at_most_the_factor_times_the_lp() {
    for instance in fractional(EVERY_KIND, 5) {
        let directions = Incidence::new(&instance).unwrap().directions;
        for (k, first) in (1..).zip(directions) {
            let options =
                Options { primary: Some(k), direction: Some(first.vector()), ..derandomized() };
            let run = testing::run(&instance, &options).1;
            assert!(testing::hits_everything(&instance, &run.selected));
            let bound = run.factor().unwrap() * run.fractional.value;
            let falling =
                [&[bound], &run.descent().unwrap().expectations[..], &[run.cost]].concat();
            assert!(falling.is_sorted_by(|a, b| a + 1e-9 >= *b), "{falling:?}");
        }
    }
}

#[test]
fn a_derandomized_run_can_be_explained_along_other_shifts() {
    for instance in fractional(PLAIN, 3) {
        let (incidence, mut run) = testing::run(&instance, &derandomized());
        let random = testing::run(&instance, &seeded(5)).1;
        run.set_shifts(&incidence, random.rounded().unwrap().shifts.clone()).unwrap();
        assert_eq!(run.selected, random.selected);
        assert_close(*run.descent().unwrap().expectations.last().unwrap(), random.cost);
    }
}
