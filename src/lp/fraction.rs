//! Fractions, for the values that have been checked in exact arithmetic.

use std::fmt;

use crate::geometry::gcd;

/// A solution in floating point does not determine fractions with a larger denominator.
pub const MOST_DENOMINATOR: u64 = 1_000_000_000;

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

    /// A simple fraction within `error` of `value`, if one has a denominator of at most `most`.
    pub fn near(value: f64, error: f64, most: u64) -> Option<Self> {
        let denominator = least_denominator(value, error).filter(|&found| found <= most)?;
        Some(Self::new((value * denominator as f64).round() as u64, denominator))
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

    /// With `prefers_decimal`, 9/20 is "0.45". A decimal that would be cut short is never used.
    pub fn text(self, prefers_decimal: bool) -> String {
        const MOST: u64 = 10u64.pow(15);
        let mut scales = (0..=15).map(|places| 10u64.pow(places));
        let scale = scales.find(|scale| scale.is_multiple_of(self.denominator));
        let digits = scale.and_then(|scale| self.numerator.checked_mul(scale / self.denominator));
        match digits {
            Some(..MOST) if prefers_decimal => self.to_f64().to_string(),
            _ => self.to_string(),
        }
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

/// The denominator of the first convergent of the continued fraction that is within `error`.
pub fn least_denominator(value: f64, error: f64) -> Option<u64> {
    let (mut before, mut denominator, mut rest) = (0.0, 1.0, value.fract());
    while denominator <= MOST_DENOMINATOR as f64 {
        let multiple = value * denominator;
        if (multiple - multiple.round()).abs() <= error * denominator {
            return Some(denominator as u64);
        }
        let inverse = 1.0 / rest.abs();
        (before, denominator) = (denominator, inverse.floor() * denominator + before);
        rest = inverse.fract();
    }
    None
}
