//! Single values as every text format spells them, and the words for where they are.

use std::fmt;

use crate::error::Error;
use crate::instance::{Instance, MAX_POINTS, MAX_SEGMENTS, Mass, Point, Segment};
use crate::words::count;

/// Enough to recognise a value in a message.
const MAX_QUOTED_CHARS: usize = 40;

/// What R, pandas, NumPy, databases and people write for an empty cell.
const PLACEHOLDERS: [&str; 20] = [
    "NA",
    "<NA>",
    "N/A",
    "#N/A",
    "#NA",
    "n.a.",
    "NaN",
    "-NaN",
    "null",
    "None",
    "nil",
    "missing",
    "undefined",
    "\\N",
    "?",
    ".",
    "-",
    "--",
    "–",
    "—",
];

pub fn is_placeholder(text: &str) -> bool {
    text.starts_with(|c: char| !c.is_ascii_digit())
        && PLACEHOLDERS.iter().any(|known| known.eq_ignore_ascii_case(text))
}

/// For `missing` points among others that have a weight; it follows the place of the first.
pub fn missing_weights(missing: usize) -> String {
    format!("the weight is missing, and was taken as 1{}", likewise(missing - 1, "more point"))
}

/// The end of a sentence about the first of several cases; empty if there are no others.
pub fn likewise(others: usize, noun: &str) -> String {
    if others == 0 { String::new() } else { format!("; the same goes for {}", count(others, noun)) }
}

/// Part of the user's input in a message: in quotes, escaped and cut short.
pub struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(MAX_QUOTED_CHARS) {
            Some((cut, _)) => write!(f, "{:?}…", &self.0[..cut]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

/// The shortest text that reads back as the same number.
pub struct Exact(pub f64);

impl fmt::Display for Exact {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.0 == 0.0 || (1e-5..1e15).contains(&self.0.abs()) {
            write!(f, "{}", self.0)
        } else {
            write!(f, "{:e}", self.0)
        }
    }
}

/// As with a coordinate, the error completes a sentence whose subject is the text.
pub fn real(text: &str) -> Result<f64, &'static str> {
    // Adding 0 turns -0 into 0.
    let value = text.parse::<f64>().ok().filter(|value| !value.is_nan());
    value.map(|value| value + 0.0).ok_or("is not a number")
}

pub fn mass(text: &str) -> Result<Mass, &'static str> {
    const NEITHER: &str = "is not a number or a fraction such as 1/3";
    let Some((numerator, denominator)) = text.split_once('/') else {
        return real(text).map(Mass::Decimal).map_err(|_| NEITHER);
    };
    match (numerator.trim().parse(), denominator.trim().parse()) {
        (Ok(_), Ok(0)) => Err("divides by zero"),
        (Ok(numerator), Ok(denominator)) => Ok(Mass::Fraction(numerator, denominator)),
        _ => Err(NEITHER),
    }
}

/// Refuses as soon as the limit is passed, so that memory stays bounded.
pub fn add_point(instance: &mut Instance, point: Point) -> Result<(), Error> {
    if instance.points.len() == MAX_POINTS {
        return Err(Error::TooLarge { what: "points", limit: MAX_POINTS });
    }
    instance.points.push(point);
    Ok(())
}

pub fn add_segment(instance: &mut Instance, segment: Segment) -> Result<(), Error> {
    if instance.segments.len() == MAX_SEGMENTS {
        return Err(Error::TooLarge { what: "segments", limit: MAX_SEGMENTS });
    }
    instance.segments.push(segment);
    Ok(())
}

/// Of the byte at `offset`, both from 1, with any kind of line end.
pub fn line_and_column(text: &str, offset: usize) -> (usize, usize) {
    let (mut line, mut column, mut previous) = (1, 1, 0);
    for &byte in text.as_bytes().iter().take(offset) {
        match (previous, byte) {
            (b'\r', b'\n') | (_, 0x80..0xc0) => {}
            (_, b'\r' | b'\n') => (line, column) = (line + 1, 1),
            _ => column += 1,
        }
        previous = byte;
    }
    (line, column)
}
