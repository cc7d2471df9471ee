//! Coordinates as whole numbers of billionths, so that incidence needs no epsilon.

use std::fmt;
use std::str::FromStr;

use crate::error::Error;

/// A decimal with nine places, at most 1e9 in size.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    serde::Serialize,
    serde::Deserialize,
)]
pub struct Coord(i64);

const PLACES: i64 = 9;
const TOO_LARGE: &str = "must be at most 1e9 in size";
const NOT_A_NUMBER: &str = "is not a number";

impl Coord {
    /// Billionths in 1.
    pub const ONE: i64 = 1_000_000_000;
    /// In billionths. A difference of two coordinates fits `i64`, a cross product `i128`.
    pub const MAX: i64 = Self::ONE * 1_000_000_000;

    pub fn from_billionths(billionths: i64) -> Option<Self> {
        (-Self::MAX..=Self::MAX).contains(&billionths).then_some(Self(billionths))
    }

    /// Rounds the shortest decimal that denotes `value`, so a number reads as its text does.
    /// The error completes a sentence whose subject is the value.
    pub fn from_f64(value: f64) -> Result<Self, &'static str> {
        if f64::from(value as i32) == value {
            Self::from_billionths(value as i64 * Self::ONE).ok_or(TOO_LARGE)
        } else {
            value.to_string().parse()
        }
    }

    pub fn billionths(self) -> i64 {
        self.0
    }

    pub fn to_f64(self) -> f64 {
        self.0 as f64 / Self::ONE as f64
    }
}

/// Reads a decimal, with or without an exponent, exactly; halves round away from zero.
/// The error completes a sentence whose subject is the text.
impl FromStr for Coord {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let unsigned = text.strip_prefix(['-', '+']).unwrap_or(text);
        let (mantissa, exponent) = match unsigned.split_once(['e', 'E']) {
            Some((mantissa, exponent)) => {
                (mantissa, exponent.parse::<i32>().map_err(|_| NOT_A_NUMBER)?)
            }
            None => (unsigned, 0),
        };
        let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
        let digits = || whole.bytes().chain(fraction.bytes());
        if digits().next().is_none() || !digits().all(|digit| digit.is_ascii_digit()) {
            return Err(NOT_A_NUMBER);
        }

        // How many digits are still to come before the cut after the ninth place.
        let mut kept = whole.len() as i64 + i64::from(exponent) + PLACES;
        let mut size: i64 = 0;
        for digit in digits().map(|digit| i64::from(digit - b'0')) {
            match kept {
                1.. => size = size.saturating_mul(10).saturating_add(digit),
                0 => size = size.saturating_add(i64::from(digit >= 5)),
                _ => break,
            }
            kept -= 1;
        }
        size = size.saturating_mul(10i64.saturating_pow(kept.clamp(0, 19) as u32));
        Self::from_billionths(if text.starts_with('-') { -size } else { size }).ok_or(TOO_LARGE)
    }
}

/// The exact decimal, with no trailing zeros.
impl fmt::Display for Coord {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        write!(f, "{sign}{}", self.0.abs() / Self::ONE)?;
        match self.0.abs() % Self::ONE {
            0 => Ok(()),
            fraction => write!(f, ".{}", format!("{fraction:09}").trim_end_matches('0')),
        }
    }
}

/// A place in the plane. Coordinates are exact decimals with nine places, at most 1e9 in size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "explorer", derive(serde::Serialize, serde::Deserialize))]
pub struct Position {
    pub(crate) x: Coord,
    pub(crate) y: Coord,
}

impl Position {
    /// Rounds to nine decimal places, so `0.1 + 0.2` and `0.3` are the same coordinate.
    ///
    /// # Errors
    ///
    /// When a coordinate is not a number, or more than 1e9 in size.
    pub fn new(x: f64, y: f64) -> Result<Self, Error> {
        let read = |name, value| {
            Coord::from_f64(value).map_err(|cause| Error::input(name, format!("{value} {cause}")))
        };
        Ok(Self { x: read("x", x)?, y: read("y", y)? })
    }

    /// The coordinate that grows to the right.
    pub fn x(self) -> f64 {
        self.x.to_f64()
    }

    /// The coordinate that grows upward.
    pub fn y(self) -> f64 {
        self.y.to_f64()
    }

    /// Whole coordinates, for constructions; clamped to the limit.
    pub(crate) fn grid(x: i64, y: i64) -> Self {
        let whole =
            |value: i64| Coord(value.saturating_mul(Coord::ONE).clamp(-Coord::MAX, Coord::MAX));
        Self { x: whole(x), y: whole(y) }
    }
}

impl fmt::Display for Position {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "({}, {})", self.x, self.y)
    }
}
