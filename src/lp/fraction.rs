//! Fractions, for the values that have been checked in exact arithmetic.

use std::fmt;

use crate::geometry::gcd;

/// Not negative, and in lowest terms, so equal fractions have equal fields.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Fraction {
    numerator: u64,
    denominator: u64,
}

impl Fraction {
    /// `denominator` must not be 0.
    pub fn new(numerator: u64, denominator: u64) -> Self {
        let divisor = gcd(numerator, denominator);
        Self { numerator: numerator / divisor, denominator: denominator / divisor }
    }

    pub fn to_f64(self) -> f64 {
        self.numerator as f64 / self.denominator as f64
    }

    /// `None` if `divisor` is 0, or the quotient does not fit.
    pub fn checked_div(self, divisor: Self) -> Option<Self> {
        (divisor.numerator > 0).then_some(())?;
        let above = Self::new(self.numerator, divisor.numerator);
        let below = Self::new(divisor.denominator, self.denominator);
        Some(Self {
            numerator: above.numerator.checked_mul(below.numerator)?,
            denominator: above.denominator.checked_mul(below.denominator)?,
        })
    }

    /// For math mode: `\frac{100}{3}`, or `8`.
    pub fn to_latex(self) -> String {
        match self.denominator {
            1 => self.to_string(),
            denominator => format!("\\frac{{{}}}{{{denominator}}}", self.numerator),
        }
    }
}

/// "100/3", or "8".
impl fmt::Display for Fraction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.denominator {
            1 => write!(f, "{}", self.numerator),
            denominator => write!(f, "{}/{denominator}", self.numerator),
        }
    }
}
