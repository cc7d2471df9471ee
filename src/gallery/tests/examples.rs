//! Each example shows what its notes say. The constructions' own tests cover theirs.

use std::collections::BTreeSet;

use super::{has_one_lp_optimum, rounded};
use crate::gallery::{example, examples};
use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::lp::mass::UNIT;
use crate::rounding::{Block, Theorem};
use crate::run::Run;
use crate::testing::{self, assert_close, objects, optimum};

fn opened(id: &str) -> (Instance, Incidence, Run) {
    let example = example(id).unwrap();
    let instance = example.instance().unwrap();
    let (incidence, run) = testing::run(&instance, &example.options());
    (instance, incidence, run)
}

fn costs(instance: &Instance) -> BTreeSet<u64> {
    (0..20).map(|seed| rounded(instance, seed).cost as u64).collect()
}

fn repaired(run: &Run) -> Vec<&Block> {
    run.rounded().unwrap().blocks.iter().filter(|block| !block.repair.is_empty()).collect()
}

#[test]
fn examples_have_their_own_ids_and_keep_their_notes() {
    let ids: BTreeSet<_> = examples().iter().map(|example| example.id).collect();
    assert_eq!(ids.len(), examples().len());
    for example in examples() {
        assert!(example.instance().unwrap().notes.starts_with(example.notes));
    }
}

#[test]
fn what_the_small_examples_show_does_not_depend_on_the_lp_solver() {
    for id in [
        "welcome",
        "odd-cycle",
        "integral",
        "unweighted",
        "lines",
        "three-directions",
        "unions",
        "derandomized",
    ] {
        assert!(has_one_lp_optimum(&opened(id).0), "{id}");
    }
}

#[test]
fn welcome_has_halves_and_thirds_changing_costs_and_a_real_choice() {
    let (instance, incidence, run) = opened("welcome");
    assert_eq!(examples()[0].id, "welcome");
    assert!([UNIT / 2, UNIT / 3].iter().all(|mass| run.fractional.mass.contains(mass)));
    assert!(costs(&instance).len() >= 4);
    assert_eq!(run.plan.theorem, Theorem::Weighted);
    // Two segments in one block: their shared point, or one point for each.
    let has_choice = |block: &&Block| {
        let points = incidence.points_in(block.slots);
        let inside = |segment: &&Vec<_>| segment.iter().all(|point| points.contains(point));
        objects(&instance).iter().filter(inside).count() >= 2
    };
    assert!(repaired(&run).iter().any(has_choice));
}

#[test]
fn the_odd_cycle_costs_two_and_a_half_against_three() {
    let (instance, _, run) = opened("odd-cycle");
    assert_eq!((run.fractional.value, optimum(&instance)), (2.5, 3.0));
}

#[test]
fn the_integral_example_has_nothing_to_round() {
    let (instance, _, run) = opened("integral");
    assert!(run.fractional.is_integral() && repaired(&run).is_empty());
    assert_eq!(costs(&instance), [optimum(&instance) as u64].into());
}

#[test]
fn the_large_example_lands_near_its_expectation() {
    let (_, _, run) = opened("large");
    assert!((run.cost / run.expected.unwrap() - 1.0).abs() < 0.02);
    assert!(run.cost < 1.2 * run.fractional.value && !repaired(&run).is_empty());
}

#[test]
fn with_equal_weights_a_block_needs_only_its_mass_rounded_down() {
    let (_, _, run) = opened("unweighted");
    assert_eq!(run.plan.theorem, Theorem::Unweighted);
    assert!(repaired(&run).iter().all(|block| block.repair.len() as u64 <= block.mass / UNIT));
    assert!(repaired(&run).iter().any(|block| block.mass % UNIT != 0));
}

#[test]
fn a_missed_line_takes_its_cheapest_point() {
    let (_, incidence, run) = opened("lines");
    assert_eq!(run.plan.theorem, Theorem::Lines);
    assert!(!repaired(&run).is_empty());
    for block in repaired(&run) {
        assert_eq!(block.slots, incidence.lines[block.line].slots);
        let weights =
            incidence.points_in(block.slots).iter().map(|&point| incidence.weights[point]);
        assert_eq!(incidence.cost(&block.repair), weights.fold(f64::MAX, f64::min));
    }
}

#[test]
fn of_three_directions_only_the_diagonals_are_repaired() {
    let (_, incidence, run) = opened("three-directions");
    assert_eq!(run.plan.theorem, Theorem::Directions { d: 3, k: 2 });
    assert!(!repaired(&run).is_empty());
    let is_diagonal = |block: &&Block| !incidence.lines[block.line].direction.unwrap().is_axis();
    assert!(repaired(&run).iter().all(is_diagonal));
}

#[test]
fn unions_double_the_masses_and_keep_one_segment() {
    let (_, incidence, run) = opened("unions");
    assert_eq!(run.plan.union_size, 2);
    assert!(run.plan.mass != run.fractional.mass && run.plan.chosen.contains(&false));
    assert!(incidence.objects().all(|object| incidence.members(object).len() == 2));
}

#[test]
fn the_derandomized_expectation_falls_to_the_cost() {
    let (_, _, run) = opened("derandomized");
    let expectations = &run.descent().unwrap().expectations;
    assert!(expectations.windows(2).all(|pair| pair[1] <= pair[0] + 1e-9));
    assert!(expectations.windows(2).filter(|pair| pair[1] < pair[0] - 0.1).count() >= 3);
    assert_close(expectations[expectations.len() - 1], run.cost);
}

#[test]
fn local_search_makes_several_swaps_and_ends_near_the_lp() {
    let (_, _, run) = opened("local-search");
    assert!(run.search().unwrap().moves.len() >= 4);
    assert!(run.cost <= 1.15 * run.fractional.value);
}

#[test]
fn the_split_trap_opens_on_the_method_that_it_traps() {
    let (instance, _, run) = opened("split-trap");
    assert_close(run.cost, 1.9 * optimum(&instance));
}
