//! Arithmetic on named facts, as a lesson writes it and as a learner types it.

use crate::editor::typed;
pub use crate::editor::typed::evaluate;
use crate::error::Error;

/// A learner's number: 0.75, 0,75, 3/4, 75% or 1 + 2/e. Facts are not on offer.
pub fn typed_number(text: &str) -> Result<f64, Error> {
    typed::number(text).map_err(|cause| Error::input(typed::quoted(text), format!("it {cause}")))
}
