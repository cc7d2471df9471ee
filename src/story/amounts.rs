//! Masses, weights and shifts, as the picture and the words both write them.

use crate::instance::Mass;
use crate::lp::mass::{self, UNIT};
use crate::words::Number;

/// "1/3", "3/2", "0.417".
pub fn mass_text(amount: u64) -> String {
    match mass::written(amount) {
        Mass::Fraction(above, below @ ..=24) => format!("{above}/{below}"),
        _ => Number::short(mass::to_f64(amount)).to_string(),
    }
}

/// A weight or a cost, kept short however large it is.
pub fn weight_text(weight: f64) -> String {
    if weight < 1e9 { Number::short(weight).to_string() } else { format!("{weight:.2e}") }
}

/// Cut to two places and not rounded, so that it never reads 1.00.
pub fn shift_text(shift: u64) -> String {
    format!("0.{:02}", shift * 100 / UNIT)
}
