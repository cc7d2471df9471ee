//! The methods to compare the paper's rounding with.

mod moves;

pub use moves::{Move, Reason, apply};

use crate::error::Error;
use crate::geometry::Incidence;
use crate::lp::Fractional;
use crate::options::Options;
use crate::progress::Watch;

/// How a method reached its hitting set, starting from no points.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(serde::Serialize, serde::Deserialize))]
pub struct Search {
    pub moves: Vec<Move>,
    /// Whether the method itself proved that nothing is cheaper.
    pub proved_optimal: bool,
    /// The factor that the paper proves for this method and instance.
    pub factor: Option<f64>,
    pub warnings: Vec<String>,
}

/// Runs `options.method`, which is not one of the two roundings.
pub fn run(
    _incidence: &Incidence,
    _fractional: &Fractional,
    options: &Options,
    _seed: u64,
    _watch: &mut Watch,
) -> Result<Search, Error> {
    Err(Error::NotApplicable(format!("{} is not available", options.method)))
}

/// Rebuilds a search from a link's moves. What the link cannot be trusted on is worked out anew.
pub fn replay(
    _incidence: &Incidence,
    _fractional: &Fractional,
    _options: &Options,
    moves: Vec<Move>,
    _watch: &mut Watch,
) -> Result<Search, Error> {
    Ok(Search { moves, proved_optimal: false, factor: None, warnings: Vec::new() })
}
