use std::cmp::Ordering;
use std::f64::consts::E;

use super::{LADDER, ODD_CYCLE, Sketch, on, try_on};
use crate::lessons::typed_number;
use crate::options::{Method, Options};
use crate::testing::assert_close;

#[test]
fn typed_numbers_are_read_as_people_write_them() {
    for text in ["0.75", " 0,75 ", ".75", "3/4", "75%", "1 − 1/4", "3 × (1/2)^2", "1 - 2^-2"] {
        assert_close(typed_number(text).unwrap(), 0.75);
    }
    assert_close(typed_number("1+2/e").unwrap(), 1.0 + 2.0 / E);
    assert_close(typed_number("-2^2 + 8/2/2").unwrap(), -2.0);
    for text in ["", "lp", "1/0", "1 1/2", "(1", "1..2", &"(".repeat(100_000)] {
        assert!(typed_number(text).is_err(), "{text}");
    }
}

#[test]
fn facts_match_a_count_by_hand() {
    on(LADDER, |board| {
        for (query, text) in [
            ("lp", "10"),
            ("names(picks)", "c, e, h, k and m"),
            ("names(block d)", "a, d, g and j"),
            ("names(below g)", "g and j"),
            ("names(above g)", "a and d"),
            ("names(below e)", "nothing"),
            ("mass(block d)", "4/3"),
            ("worth(block d)", "2.667"),
            ("weight(repairs d)", "2"),
            ("cost", "14"),
            ("start(e)", "1/3"),
            ("end(f)", "1"),
            ("unpicked(a d g)", "8/27"),
            ("unpicked(a d g) as decimal", "0.296"),
            // Three unpicked points from g up, or a pick and then three, in two ways.
            ("heavy(g) as fraction", "40/81"),
            ("factor", "1.582"),
            ("directions(3 2)", "2.406"),
            ("tight(2) * 8", "10.25"),
        ] {
            assert_eq!(board.text(query).unwrap(), text, "{query}");
        }
    });
}

#[test]
fn claims_and_answers_are_compared_with_the_solver() {
    on(ODD_CYCLE, |board| {
        assert!(board.holds("lp < opt and opt = 3 and lp >= 5/2 and lp <= 5/2").unwrap());
        assert!(!board.holds("lp < opt and lp > 5/2").unwrap());
        let compare = |answer| board.compare_answer(answer, "lp / opt").unwrap();
        assert_eq!(["5/6", "0.83", "83%"].map(compare), [Ordering::Equal; 3]);
        assert_eq!(["0.8", "0.85"].map(compare), [Ordering::Less, Ordering::Greater]);
    });
}

#[test]
fn masses_that_are_not_optimal_are_never_called_the_lp() {
    on(Sketch { masses: "1", ..ODD_CYCLE }, |board| assert!(board.text("lp").is_err()));
}

#[test]
fn derandomized_rows_take_their_least_expectation() {
    let options = Options { method: Method::Derandomized, ..Options::default() };
    let claim = "before(m) = expected and after(j) = least(j) and after(a) = cost";
    let holds = try_on(Sketch { shifts: "", ..LADDER }, options, |board| board.holds(claim));
    assert!(holds.unwrap().unwrap());
}

#[test]
fn steps_are_found_by_name() {
    on(LADDER, |board| {
        let steps = ["problem", "lp", "shift m", "shift b", "blocks", "repair f", "result"];
        assert_eq!(steps.map(|phrase| board.step(phrase).unwrap()), [0, 1, 2, 6, 7, 9, 10]);
    });
}

#[test]
fn a_mistake_in_a_lesson_is_named() {
    on(LADDER, |board| {
        let error = |query| board.text(query).unwrap_err().to_string();
        assert_eq!(error("2 * lpp"), "\"lpp\": there is no such fact");
        assert_eq!(error("mass(a z)"), "\"z\": the drawing has no such point");
        assert_eq!(error("mass(block c)"), "\"c\": it is in no block");
        assert!(board.segments("a-o").is_err() && board.step("unions").is_err());
        assert!(board.holds("lp").is_err());
    });
}
