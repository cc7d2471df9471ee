//! Whether a typed answer is the key. Every typed answer is judged here.

use std::cmp::Ordering;

use super::read;
use crate::error::Error;

/// Values differ by this share through rounding in the arithmetic alone.
const NOISE: f64 = 1e-9;
/// What is left of a key that should be 0.
const DUST: f64 = 1e-11;
/// What a decimal needs, unless it is exact.
const LEAST_PLACES: i32 = 2;
const LEAST_DIGITS: i32 = 2;
/// Up to here, no two fractions share their first two places.
const MAX_SIMPLE_DENOMINATOR: u32 = 8;

/// A number, and how exactly it was given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Typed {
    pub value: f64,
    /// The place of a decimal's last digit. A fraction or a formula has none.
    places: Option<i32>,
}

impl Typed {
    pub fn read(text: &str) -> Result<Self, Error> {
        let (formula, value) = read(text, None).map_err(|failure| failure.about(text))?;
        Ok(Self { value, places: formula.places() })
    }

    /// How a text is read, in TeX: the formula, and its value if that is not plain to see.
    pub fn tex(text: &str) -> Result<String, Error> {
        let (formula, value) = read(text, None).map_err(|failure| failure.about(text))?;
        let tex = formula.tex();
        if tex.parse::<f64>().is_ok() {
            return Ok(tex);
        }
        let short = format!("{value:.4e}");
        let (digits, power) = short.split_once('e').unwrap_or_default();
        let is_plain = value == 0.0 || (1e-6..1e12).contains(&value.abs());
        let near = match is_plain && value.abs() >= 1e3 {
            true => (value * 100.0).round() / 100.0,
            false => short.parse().unwrap_or(value),
        };
        let sign = if (near - value).abs() <= NOISE * value.abs() { "=" } else { "\\approx" };
        Ok(match is_plain {
            true => format!("{tex} {sign} {near}"),
            false => format!("{tex} {sign} {digits} \\cdot 10^{{{power}}}"),
        })
    }

    /// A fraction or a formula must equal the key. A decimal may be the key rounded or cut off at
    /// its last place, if it has two places and two significant digits.
    pub fn equals(self, key: f64) -> bool {
        let are_whole = self.value.fract() == 0.0 && key.fract() == 0.0 && key.abs() < 1e15;
        let slack = if are_whole { 0.0 } else { DUST + NOISE * key.abs() };
        (self.value - key).abs() <= slack || self.abbreviates(key)
    }

    /// `Equal` as [`Typed::equals`] has it.
    pub fn compare(self, key: f64) -> Ordering {
        if self.equals(key) { Ordering::Equal } else { self.value.total_cmp(&key) }
    }

    /// For an answer with no one key: the simple fraction that a decimal such as 0.33 stands for,
    /// or else its value.
    pub fn as_fraction(self) -> f64 {
        let nearest = |below: f64| (self.value * below).round() / below;
        let mut fractions = (1..=MAX_SIMPLE_DENOMINATOR).map(f64::from).map(nearest);
        fractions.find(|&fraction| self.equals(fraction)).unwrap_or(self.value)
    }

    fn abbreviates(self, key: f64) -> bool {
        let Some(places @ LEAST_PLACES..) = self.places else { return false };
        // Both in units of the last place, and the answer positive.
        let scale = 10f64.powi(places).copysign(self.value);
        let (digits, key) = ((self.value * scale).round(), key * scale);
        // The key 0.2999999999999 is 0.3, which is not cut off to 0.29.
        let key = key + key * NOISE;
        digits >= 10f64.powi(LEAST_DIGITS - 1) && (digits == key.floor() || digits == key.round())
    }
}

/// A number whose text is not kept counts as its shortest decimal, which may have lost zeros.
impl From<f64> for Typed {
    fn from(value: f64) -> Self {
        let places = value.to_string().split_once('.').map_or(0, |(_, places)| places.len());
        Self { value, places: Some(LEAST_PLACES.max(places as i32)) }
    }
}
