//! The verdicts on answers that are not marked on the drawing: a number, an option or a shift.

use std::cmp::Ordering;

use super::Verdict;
use crate::error::Error;
use crate::lessons::{Board, typed_number};

/// A number that is off by less than this share was probably just rounded.
const CLOSE: f64 = 0.02;

/// `traps` are wrong values that have a reason of their own. The detail `trap` counts them from 0.
pub fn number(board: &Board, key: &str, traps: &[String], typed: &str) -> Result<Verdict, Error> {
    let side = board.compare_answer(typed, key)?;
    if side == Ordering::Equal {
        return Ok(Verdict::right());
    }
    for (at, trap) in traps.iter().enumerate() {
        if board.compare_answer(typed, trap)? == Ordering::Equal {
            return Ok(Verdict::new("trap").text("trap", at.to_string()));
        }
    }
    let wanted = board.value(key)?;
    Ok(Verdict::new(match side {
        _ if (typed_number(typed)? - wanted).abs() <= CLOSE * wanted.abs() => "close",
        Ordering::Less => "too-small",
        _ => "too-large",
    }))
}

/// On an option or a shift, which is right if what its lesson claims of it holds.
pub fn claim(holds: bool) -> Verdict {
    if holds { Verdict::right() } else { Verdict::new("wrong") }
}
