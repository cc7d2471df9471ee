//! A variable's bounds or a row, as the simplex method sees either.

use crate::lp::covering::greater;

/// A constraint that is off by less is met.
pub const SLACK: f64 = 1e-10;
/// Prices that differ by less are equal.
pub const TIE: f64 = 1e-13;

/// A variable or a constraint, and a coefficient: a small whole number.
pub type Term = (u32, f32);

#[derive(Clone, Copy)]
pub struct Constraint {
    /// The variable's mass, or what the row holds.
    pub value: f64,
    pub low: f64,
    pub high: f64,
    /// 1 if it is active at `low`, −1 if at `high`, and else 0.
    pub side: f64,
    /// While it is active; never of the other sign than `side` unless it is fixed.
    pub price: f64,
    /// While it is not: how far mending it would move the rows' prices, squared.
    pub reach: f64,
}

impl Constraint {
    pub fn new(low: f64, high: f64) -> Self {
        Self { value: 0.0, low, high, side: 0.0, price: 0.0, reach: 1.0 }
    }

    pub fn shortfall(&self) -> f64 {
        greater(self.low - self.value, self.value - self.high)
    }

    /// Has no branch, since none could be predicted.
    pub fn is_unmet(&self) -> bool {
        (self.side == 0.0) & (self.shortfall() > SLACK)
    }

    /// Its value while it is active.
    pub fn target(&self) -> f64 {
        if self.side > 0.0 { self.low } else { self.high }
    }
}

pub fn widened(terms: &[Term]) -> impl Iterator<Item = (u32, f64)> {
    terms.iter().map(|&(variable, term)| (variable, term.into()))
}
