//! The problem as the user wrote it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::geometry::Position;

/// The most points: the integer masses of a whole line must add up within 64 bits.
pub const MAX_POINTS: usize = 2_000_000;
/// The most segments: an instance of this size still fits in WebAssembly's 4 GB.
pub const MAX_SEGMENTS: usize = 4_000_000;
/// The largest weight: sums of weights, and their squares, stay finite.
pub const MAX_WEIGHT: f64 = 1e100;

/// Weighted points, and the segments that they must hit. Both are numbered from 0.
#[derive(Clone, Debug, Default, PartialEq)]
#[cfg_attr(feature = "explorer", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Instance {
    /// A name; may be empty.
    pub title: String,
    /// Plain text that is shown beside the drawing; may be empty.
    pub notes: String,
    /// The candidates.
    pub points: Vec<Point>,
    /// What must be hit.
    pub segments: Vec<Segment>,
}

/// A candidate for the hitting set.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Point {
    /// Where it is.
    pub at: Position,
    /// What picking it costs: 0 or more.
    pub weight: f64,
    /// A name to show in place of its number.
    pub label: Option<String>,
    /// Its value in the fractional solution to round. If any point has one, the LP's are not used.
    pub mass: Option<Mass>,
}

/// A closed segment or a whole line, in any direction.
///
/// ```
/// use hitseg::{Instance, Options, Point, Position, Segment};
///
/// let [low, high] = [Position::new(0.0, 0.0)?, Position::new(0.0, 5.0)?];
/// let mut segments = vec![
///     Segment::new(low, Position::new(1.0, 1.0)?),
///     Segment::line(high, Position::new(1.0, 5.0)?),
/// ];
/// // As one group, the two need only one hit between them.
/// segments.iter_mut().for_each(|segment| segment.group = Some("either".into()));
/// let instance = Instance::new(vec![Point::new(low, 3.0), Point::new(high, 2.0)], segments);
///
/// let solution = hitseg::solve(&instance, &Options::default())?;
/// assert_eq!(solution.selected, [1]);
/// assert_eq!(solution.unions.unwrap().chosen, [1]);
/// # Ok::<(), hitseg::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(Serialize, Deserialize))]
#[non_exhaustive]
pub struct Segment {
    /// One end.
    pub from: Position,
    /// The other end.
    pub to: Position,
    /// Whether this is the whole line through the two ends.
    pub line: bool,
    /// Segments with the same group are one object, their union: one hit serves them all.
    pub group: Option<String>,
}

/// A given mass between 0 and 1, kept as it was written.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Mass {
    /// A number such as 0.25.
    Decimal(f64),
    /// A numerator and a denominator.
    Fraction(u64, u64),
}

impl Instance {
    /// An instance with no title or notes.
    pub fn new(points: Vec<Point>, segments: Vec<Segment>) -> Self {
        Self { points, segments, ..Self::default() }
    }

    pub(crate) fn has_masses(&self) -> bool {
        self.points.iter().any(|point| point.mass.is_some())
    }

    /// Checks everything but feasibility: a segment with no point is normal in a drawing.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        if self.points.len() > MAX_POINTS {
            return Err(Error::TooLarge { what: "points", limit: MAX_POINTS });
        }
        if self.segments.len() > MAX_SEGMENTS {
            return Err(Error::TooLarge { what: "segments", limit: MAX_SEGMENTS });
        }
        for (number, point) in self.points.iter().enumerate() {
            point.check().map_err(|cause| Error::input(format!("point {number}"), cause))?;
        }
        for (number, segment) in self.segments.iter().enumerate() {
            segment.check().map_err(|cause| Error::input(format!("segment {number}"), cause))?;
        }
        Ok(())
    }

    /// "segment 3 from (0, 0) to (2, 0)", or its group.
    pub(crate) fn describe_segment(&self, number: usize) -> String {
        let Segment { from, to, line, group } = &self.segments[number];
        let itself = if *line {
            format!("segment {number} (the line through {from} and {to})")
        } else {
            format!("segment {number} from {from} to {to}")
        };
        match group {
            Some(group) => format!("group {group:?}, with {itself},"),
            None => itself,
        }
    }
}

impl Point {
    /// A point with no label and no given mass.
    pub fn new(at: Position, weight: f64) -> Self {
        Self { at, weight, label: None, mass: None }
    }

    /// The cause, if this point is not valid.
    pub(crate) fn check(&self) -> Result<(), String> {
        match (self.weight, self.mass) {
            (weight, _) if weight.is_nan() => Err("the weight is not a number".into()),
            (weight, _) if weight < 0.0 => {
                Err(format!("the weight is {weight}, and must not be negative"))
            }
            (weight, _) if weight > MAX_WEIGHT => Err("the weight must be at most 1e100".into()),
            (_, Some(mass)) if !(0.0..=1.0).contains(&mass.value()) => {
                Err(format!("the mass is {mass}, and must be between 0 and 1"))
            }
            _ => Ok(()),
        }
    }
}

impl Segment {
    /// A closed segment in no group.
    pub fn new(from: Position, to: Position) -> Self {
        Self { from, to, line: false, group: None }
    }

    /// The whole line through two different positions.
    pub fn line(from: Position, to: Position) -> Self {
        Self { line: true, ..Self::new(from, to) }
    }

    /// The cause, if this segment is not valid.
    pub(crate) fn check(&self) -> Result<(), String> {
        if self.line && self.from == self.to {
            return Err(format!("a line needs two different ends, and both are {}", self.from));
        }
        Ok(())
    }
}

impl Mass {
    pub(crate) fn value(self) -> f64 {
        match self {
            Self::Decimal(value) => value,
            Self::Fraction(numerator, denominator) => numerator as f64 / denominator as f64,
        }
    }
}

impl fmt::Display for Mass {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Decimal(value) => write!(f, "{value}"),
            Self::Fraction(numerator, denominator) => write!(f, "{numerator}/{denominator}"),
        }
    }
}
