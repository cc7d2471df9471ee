//! Arithmetic on named facts, as a lesson writes it and as a learner types it.

pub use crate::editor::typed::{Typed, evaluate};
use crate::error::Error;

/// A learner's number: 0.75, 0,75, 3/4, 75% or 1 + 2/e. Facts are not on offer.
pub fn typed_number(text: &str) -> Result<f64, Error> {
    Ok(Typed::read(text)?.value)
}
