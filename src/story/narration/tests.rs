//! The words follow the run.

use crate::gallery::{Recipe, example, generate};
use crate::instance::Instance;
use crate::lp::mass::UNIT;
use crate::options::{Method, Options};
use crate::run::Run;
use crate::story::{Kind, Narration, Step, Story, Subject};
use crate::testing::{self, assert_close};

/// The run, after `change`, with the words of each step and the description of its first row.
fn told(
    instance: &Instance,
    options: &Options,
    change: impl FnOnce(&mut Vec<u64>),
) -> (Run, Vec<(Step, Narration)>, String) {
    let (incidence, mut run) = testing::run(instance, options);
    let mut shifts = run.rounded().unwrap().shifts.clone();
    change(&mut shifts);
    run.set_shifts(&incidence, shifts).unwrap();
    let by_line = &incidence.segments_by_line();
    let short_names = &crate::story::ShortNames::new(instance);
    let subject =
        Subject { instance, incidence: &incidence, by_line, short_names, run: Some(&run) };
    let steps = Story::of(Some(&run)).steps.into_iter().enumerate();
    let words = steps.map(|(number, step)| (step, subject.narrate(number))).collect();
    let row = subject.describe(Kind::Row.at(0)).unwrap();
    (run, words, row)
}

fn welcome() -> Instance {
    example("welcome").unwrap().instance().unwrap()
}

/// The number that follows these words.
fn number_after(text: &str, words: &str) -> Option<f64> {
    text.split_once(words)?.1.split(' ').next()?.trim_end_matches('.').parse().ok()
}

#[test]
fn rounded_columns_are_never_called_rows() {
    for (direction, rounded, repaired) in [([1, 0], "row", "column"), ([0, 1], "column", "row")] {
        let options = Options { direction: Some(direction), ..testing::seeded(1) };
        let (_, steps, first) = told(&welcome(), &options, |_| ());
        assert!(first.to_lowercase().starts_with(rounded), "{first}");
        for (step, words) in steps {
            let text = format!("{} {}", words.title, words.whole());
            let (own, other) = match step {
                Step::Rows(_) => (rounded, repaired),
                Step::Blocks => (repaired, rounded),
                _ => continue,
            };
            assert!(text.contains(own) && !text.contains(other), "{text}");
            assert!(words.pseudocode.contains(&format!("for each {rounded}:")));
        }
    }
}

#[test]
fn only_a_shift_that_was_drawn_is_called_random() {
    let random = |options: Options, change: fn(&mut Vec<u64>)| -> Vec<bool> {
        let steps = told(&welcome(), &options, change).1;
        let rows = steps.iter().filter(|(step, _)| matches!(step, Step::Rows(_)));
        rows.map(|(_, words)| words.whole().contains("random")).collect()
    };
    assert_eq!(random(testing::seeded(1), |_| ()), [true; 4]);
    assert_eq!(random(testing::seeded(1), |u| u[1] = UNIT / 4), [true, false, true, true]);
    let given = Options { shifts: Some(vec![0.5; 4]), ..testing::seeded(1) };
    let derandomized = Options { method: Method::Derandomized, ..testing::seeded(1) };
    assert_eq!([given, derandomized].map(|options| random(options, |_| ())), [[false; 4]; 2]);
}

#[test]
fn the_costs_of_the_steps_add_up_to_the_runs() {
    let three = example("three-directions").unwrap().instance().unwrap();
    let (mut picked_again, mut repaired_again) = (false, false);
    let recipe = Recipe::Random { points: 60, seed: 3, directions: 4, union: 1, unweighted: false };
    let crowded = generate(&recipe).unwrap();
    for (instance, primary) in [(&three, 2), (&three, 1), (&crowded, 1)] {
        for seed in 0..12 {
            let options = Options { primary: Some(primary), ..testing::seeded(seed) };
            let (run, steps, _) = told(instance, &options, |_| ());
            let added = |(_, Narration { outcome, .. }): &(Step, Narration)| {
                number_after(outcome, "rises by ").or(number_after(outcome, "at a cost of "))
            };
            assert_close(steps.iter().filter_map(added).sum(), run.cost);
            let says = |phrase| steps.iter().any(|(_, words)| words.outcome.contains(phrase));
            picked_again |= says("was already picked");
            repaired_again |= says("Another repair");
        }
    }
    assert!(picked_again && repaired_again);
}

#[test]
fn a_derandomized_shift_that_was_moved_is_compared_with_the_best() {
    let options = Options { method: Method::Derandomized, ..testing::seeded(1) };
    let best = |change: fn(&mut Vec<u64>)| {
        number_after(&told(&welcome(), &options, change).1[2].1.outcome, "a shift that gives ")
    };
    assert_eq!([best(|_| ()), best(|shifts| shifts[0] = 2 * UNIT / 5)], [None, Some(37.5)]);
}

#[test]
fn the_pseudocode_says_which_masses_are_rounded() {
    let first_line = |id: &str| {
        let instance = example(id).unwrap().instance().unwrap();
        told(&instance, &testing::seeded(1), |_| ()).1[1].1.pseudocode[0].clone()
    };
    assert_eq!(first_line("welcome"), "x ← an optimal solution of the LP");
    assert_eq!(first_line("gap"), "x ← the given masses");
}
