//! Every generated instance, by name.

use std::ops::RangeInclusive;

use serde::Deserialize;

use super::families::{self, Family};
use super::three_slopes::{self, Graph};
use super::two_sat::{self, Formula};
use super::{example, gap, split_trap, surprise, tight};
use crate::error::Error;
use crate::instance::Instance;

/// The most points in a generated instance: with its segments, it stays within what can be solved.
const MAX_POINTS: usize = 1_000_000;
/// The fewest points: one corner of the split trap, or one segment in each direction.
const MIN_POINTS: usize = 4;
/// The most segments in a group. The guarantee grows with it, and past this says next to nothing.
const MAX_UNION: usize = 8;

/// What [`generate`] builds. In JSON the variant is the key `name`: `{"name": "tight", "k": 3}`.
///
/// A `seed` is 1 unless given, and `points` is between 4 and 1,000,000.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(tag = "name", rename_all = "kebab-case", deny_unknown_fields)]
#[non_exhaustive]
pub enum Recipe {
    /// The integrality gap of 5/4 (Section 3), with masses 1/2.
    Gap,
    /// The family on which the unweighted analysis is tight (Appendix B), with masses 1/k.
    Tight {
        /// From 2 to 30. The grid has k⁴ points.
        k: usize,
    },
    /// The reduction from Max-2SAT(3) (Section 6).
    TwoSat {
        /// Clauses of two literals, no variable in more than three: `(a or b) and (not a or c)`.
        formula: String,
    },
    /// The reduction from vertex cover to lines of three slopes (Appendix D).
    ThreeSlopes {
        /// A cubic graph's edges, as in `a-b, a-c`, or `k4`, `k33`, `prism`, `cube` or `petersen`.
        graph: String,
    },
    /// A sparse weighted grid with short overlapping segments.
    Streets {
        /// About how many points.
        points: usize,
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
    },
    /// A full weighted grid on which every run of 4 points is a segment: a very fractional LP.
    Windows {
        /// About how many points.
        points: usize,
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
    },
    /// A full weighted grid with long segments: a dense constraint matrix.
    Long {
        /// About how many points.
        points: usize,
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
    },
    /// Short horizontal segments and whole vertical lines.
    Lines {
        /// About how many points.
        points: usize,
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
    },
    /// Short random segments in several directions, alone or in groups.
    Random {
        /// How many points.
        points: usize,
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
        /// From 1 to 8; 2 unless given.
        #[serde(default = "both_axes")]
        directions: usize,
        /// How many segments make one object, from 1 to 8; 1 unless given.
        #[serde(default = "lone_segments")]
        union: usize,
        /// Whether every weight is 1.
        #[serde(default)]
        unweighted: bool,
    },
    /// An instance on which solving each direction alone costs 1.9 times the optimum.
    SplitTrap {
        /// About how many points.
        points: usize,
    },
    /// A tidy instance of 12 to 40 points whose only LP optimum is fractional.
    Surprise {
        /// Chooses the instance.
        #[serde(default = "first_seed")]
        seed: u64,
    },
    /// One of the page's examples.
    Example {
        /// Its name, such as `welcome`. The error for an unknown one lists them all.
        id: String,
    },
}

fn first_seed() -> u64 {
    1
}

fn both_axes() -> usize {
    2
}

fn lone_segments() -> usize {
    1
}

/// Builds one of the paper's constructions, or a seeded random instance.
///
/// ```
/// let instance = hitseg::generate(&hitseg::Recipe::Tight { k: 2 })?;
/// assert_eq!(instance.points.len(), 16);
/// # Ok::<(), hitseg::Error>(())
/// ```
///
/// # Errors
///
/// When a size is out of range, or a formula or graph is outside its reduction's class.
pub fn generate(recipe: &Recipe) -> Result<Instance, Error> {
    let size = |points| within("points", points, MIN_POINTS..=MAX_POINTS);
    Ok(match *recipe {
        Recipe::Gap => gap::instance(),
        Recipe::Tight { k } => tight::instance(within("k", k, 2..=tight::MAX_K)?),
        Recipe::TwoSat { ref formula } => two_sat::Reduction::new(Formula::read(formula)?).instance,
        Recipe::ThreeSlopes { ref graph } => three_slopes::instance(&Graph::read(graph)?),
        Recipe::Streets { points, seed } => Family::Streets.instance(size(points)?, seed),
        Recipe::Windows { points, seed } => Family::Windows.instance(size(points)?, seed),
        Recipe::Long { points, seed } => Family::Long.instance(size(points)?, seed),
        Recipe::Lines { points, seed } => Family::Lines.instance(size(points)?, seed),
        Recipe::Random { points, seed, directions, union, unweighted } => {
            let directions = within("directions", directions, 1..=families::DIRECTIONS.len())?;
            let union = within("union", union, 1..=MAX_UNION)?;
            // Two directions at the limit have about as many segments as `windows`.
            let points = within("points", points, MIN_POINTS..=2 * MAX_POINTS / directions.max(2))?;
            families::random(points, seed, directions, union, unweighted)
        }
        Recipe::SplitTrap { points } => split_trap::instance(size(points)?),
        Recipe::Surprise { seed } => surprise::instance(seed)?,
        Recipe::Example { ref id } => example(id)?.instance()?,
    })
}

fn within(name: &'static str, value: usize, range: RangeInclusive<usize>) -> Result<usize, Error> {
    if range.contains(&value) {
        return Ok(value);
    }
    let (least, most) = range.into_inner();
    Err(Error::option(name, format!("is {value}, and must be between {least} and {most}")))
}
