//! The solver's part in the lessons: the numbers in their text, and the verdicts on answers.
//!
//! The lessons themselves, and every sentence of feedback, are data files that the page loads on
//! demand. They speak to this module in short phrases, which docs/teaching.md lists.

mod board;
mod exchange;
mod expression;
mod facts;
mod fingerprint;
mod practice;
mod sketch;
mod structure;
mod tasks;
#[cfg(test)]
mod tests;
pub mod variants;

pub use board::Board;
pub use exchange::{ExchangeGraph, GraphPiece};
pub use expression::typed_number;
pub use facts::fraction;
pub use fingerprint::Fingerprints;
pub use practice::{instructive_seed, practice};
pub use sketch::Sketch;
pub use tasks::{PosedTask, Steps, StepsProgress, Task, Verdict, challenges, plain};

use crate::error::Error;

/// A mistake in a lesson's file.
fn mistake(phrase: &str, cause: &str) -> Error {
    Error::input(format!("\"{phrase}\""), cause)
}

/// A phrase's first word, and the rest.
fn first_word(phrase: &str) -> (&str, &str) {
    let phrase = phrase.trim();
    phrase.split_once(' ').map_or((phrase, ""), |(word, rest)| (word, rest.trim_start()))
}
