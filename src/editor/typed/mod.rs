//! The one reading of a number that somebody types: a weight, a coordinate, an option, an answer.

mod answer;
mod failure;
mod formula;
mod parser;
mod spelling;
#[cfg(test)]
mod tests;

pub use answer::Typed;
pub use failure::quoted;
use failure::{Failure, unreadable};
use formula::Formula;
use parser::Lookup;
use spelling::{bare, in_ascii, ungrouped};

use crate::error::Error;
use crate::geometry::Coord;
use crate::instance::Mass;

/// The parser recurses a few times for each character, and nobody types more than this.
const MAX_LENGTH: usize = 200;

/// Reads 0.75, .75, 0,75, 3/4, 75%, 7.5e-1, 10 000, 1 + 2e⁻¹ or \frac{1}{\sqrt 2}. Here and below,
/// the error completes a sentence whose subject is the text.
pub fn number(text: &str) -> Result<f64, String> {
    read(text, None).map(|(_, value)| value).map_err(|failure| match failure {
        Failure::Unreadable(cause) => cause,
        Failure::OfName(error) => error.to_string(),
    })
}

/// A decimal keeps all of its nine places, which a float of that size cannot.
pub fn coordinate(text: &str) -> Result<Coord, String> {
    let value = number(text)?;
    let plain = in_ascii(text, false);
    let exact = ungrouped(bare(&plain)).ok().and_then(|decimal| decimal.parse().ok());
    Ok(exact.map_or_else(|| Coord::from_f64(value), Ok)?)
}

/// A fraction stays one, so that three thirds make a whole.
pub fn mass(text: &str) -> Result<Mass, String> {
    let value = number(text)?;
    let fraction = read(text, None).ok().and_then(|(formula, _)| formula.fraction());
    Ok(fraction.map_or(Mass::Decimal(value), |[above, below]| Mass::Fraction(above, below)))
}

/// As [`number`], with names such as `mass(a b)` too.
pub fn evaluate(text: &str, lookup: Lookup) -> Result<f64, Error> {
    read(text, Some(lookup)).map(|(_, value)| value).map_err(|failure| failure.about(text))
}

fn read(text: &str, lookup: Option<Lookup>) -> Result<(Formula, f64), Failure> {
    if text.chars().nth(MAX_LENGTH).is_some() {
        return unreadable(&format!("is longer than {MAX_LENGTH} characters"));
    }
    let plain = in_ascii(text, lookup.is_some());
    if plain.trim().is_empty() {
        return unreadable("is empty, and must be a number");
    }
    // In a lesson, "lp = opt" is a claim in the wrong place, and not a name for opt.
    let formula = parser::parse(if lookup.is_some() { &plain } else { bare(&plain) }, lookup)?;
    let value = formula.value();
    // Adding zero turns -0 into 0.
    if value.is_finite() { Ok((formula, value + 0.0)) } else { unreadable("has no finite value") }
}
