//! Masses, weights and shifts, as the picture and the words both write them.

use crate::geometry::Incidence;
use crate::instance::Mass;
use crate::lp::mass::{self, UNIT};
use crate::lp::{Fraction, Fractional};
use crate::words::Number;

/// A sum of masses such as 5/23, which the unit cannot hold, is off by less than this.
const MASS_ERROR: f64 = 1e-10;
/// A mass with a larger denominator would crowd the drawing.
const MOST_DENOMINATOR: u64 = 999;
/// A longer fraction says less than its decimals.
const LONGEST_FRACTION: usize = 13;

/// "1/3", "3/2", "5/23", "0.417".
pub fn mass_text(amount: u64) -> String {
    let value = mass::to_f64(amount);
    let is_short_decimal = amount.is_multiple_of(UNIT / 1_000);
    match (mass::written(amount), Fraction::near(value, MASS_ERROR, MOST_DENOMINATOR)) {
        (Mass::Fraction(above, below @ ..=24), _) => format!("{above}/{below}"),
        (_, Some(fraction)) if !is_short_decimal => fraction.to_string(),
        _ => Number::short(value).to_string(),
    }
}

/// The LP's value as "100/3", if it is known exactly and is short enough to read.
pub fn exact_lp_text(incidence: &Incidence, fractional: &Fractional) -> Option<String> {
    fractional.exact_text(incidence).filter(|text| text.len() <= LONGEST_FRACTION)
}

/// A weight or a cost, kept short however large it is.
pub fn weight_text(weight: f64) -> String {
    if weight < 1e9 { Number::short(weight).to_string() } else { format!("{weight:.2e}") }
}

/// Cut to two places and not rounded, so that it never reads 1.00.
pub fn shift_text(shift: u64) -> String {
    format!("0.{:02}", shift * 100 / UNIT)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_mass_is_a_fraction_where_its_decimals_would_be_cut_short() {
        let masses = [0.5, 5.0 / 23.0, 100.0 / 457.0, 0.37, 0.333_333, 1.0];
        let texts = masses.map(|value| mass_text(mass::from_f64(value)));
        assert_eq!(texts, ["1/2", "5/23", "100/457", "0.37", "0.333", "1"]);
    }
}
