//! The words and the numbers keep step with the picture.

use super::{for_each_run, last_step};
use crate::story::{SearchStep, Step, shift_text};
use crate::testing::assert_close;

#[test]
fn what_is_spent_rises_from_nothing_to_the_runs_cost() {
    for_each_run(|figure, run| {
        let spent = |step: usize| -> f64 { figure.spent(step as f64).iter().sum() };
        assert_eq!([spent(0), spent(1)], [0.0; 2]);
        assert_close(spent(last_step(figure)), run.cost);
        for (number, step) in figure.story().steps.iter().enumerate() {
            if matches!(step, Step::Search(SearchStep::Exchange | SearchStep::Trade)) {
                assert_close(spent(number), spent(number - 1));
            }
        }
    });
}

#[test]
fn a_shift_is_named_only_in_its_steps_outcome_and_no_line_by_a_coordinate() {
    for_each_run(|figure, run| {
        for (number, step) in figure.story().steps.iter().enumerate() {
            if let (Step::Rows(rows), Some(rounded)) = (step, run.rounded()) {
                let words = figure.narrate(number);
                assert!(!words.text.contains(&shift_text(rounded.shifts[rows.start])), "{words:?}");
                assert!(!words.outcome.is_empty() && !words.question.is_empty());
                assert!(!figure.row_name(run, rows.start).contains('='));
            }
        }
    });
}

#[test]
fn a_step_with_new_words_lasts_long_enough_to_read_them() {
    for_each_run(|figure, _| {
        let words = figure.narrate(1).whole().split_whitespace().count();
        let seconds = figure.story().infos()[1].seconds + figure.rest(1);
        assert!(words as f64 / seconds < 250.0 / 60.0, "{words} words in {seconds} s");
    });
}
