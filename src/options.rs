//! The choice of method, and its parameters.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};

use crate::error::Error;

/// A way to find a hitting set.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Method {
    /// The paper's randomized algorithm, with nothing added.
    #[default]
    Round,
    /// The paper's algorithm with its shifts fixed by conditional expectations (Appendix C).
    Derandomized,
    /// Swaps of bounded size, for unweighted input (Section 5).
    LocalSearch,
    /// Each direction solved exactly, then the union: the folklore factor 2.
    Split,
    /// Repeatedly the point with the least weight for each segment that it newly hits.
    Greedy,
    /// Branch and cut, until the optimum is proved.
    Exact,
    /// `Derandomized`, then improved. Not in the paper, and never worse than it.
    Best,
}

impl Method {
    /// Every method, the paper's first.
    pub const ALL: &[Self] = &[
        Self::Round,
        Self::Derandomized,
        Self::LocalSearch,
        Self::Split,
        Self::Greedy,
        Self::Exact,
        Self::Best,
    ];

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Round => "round",
            Self::Derandomized => "derandomized",
            Self::LocalSearch => "local-search",
            Self::Split => "split",
            Self::Greedy => "greedy",
            Self::Exact => "exact",
            Self::Best => "best",
        }
    }

    pub(crate) fn is_rounding(self) -> bool {
        matches!(self, Self::Round | Self::Derandomized)
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Method {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Self::ALL.iter().copied().find(|method| method.name() == name).ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|method| method.name()).collect();
            Error::option("method", format!("{name:?} is not one of {}", names.join(", ")))
        })
    }
}

/// How to solve. Start from the default and set what you need.
///
/// ```
/// let mut options = hitseg::Options::default();
/// options.method = hitseg::Method::Exact;
/// options.time_limit = Some(2.0);
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "web", derive(tsify::Tsify))]
#[serde(default, rename_all = "camelCase")]
#[non_exhaustive]
pub struct Options {
    /// What to run.
    pub method: Method,
    /// The same seed gives the same result on every platform. Without one, one is drawn.
    pub seed: Option<u64>,
    /// For `round`: a shift in [0, 1) for each horizontal line that holds a point, bottom to top.
    /// With other primary directions: for each of their lines, direction by direction.
    pub shifts: Option<Vec<f64>>,
    /// Local search's t: the most points that one swap takes out.
    pub swap: Option<usize>,
    /// The relative LP gap that is good enough on large input: 0.001 unless given; 0 is exact.
    pub gap: Option<f64>,
    /// Seconds for `exact`, `best` and `local-search`; the best solution so far is returned.
    pub time_limit: Option<f64>,
    /// Section 4's k: how many directions are rounded. The best by formula (1) unless given.
    pub primary: Option<usize>,
    /// The direction that is rounded first, as a vector: `[0, 1]` rounds the vertical lines.
    pub direction: Option<[i64; 2]>,
    /// Round a point well inside the LP's optimal face instead of one of its corners.
    pub spread: bool,
}

/// The largest seed: JavaScript's numbers hold no larger integer exactly.
const MAX_SEED: u64 = (1 << 53) - 1;

/// Far below the slack in any guarantee, and reached quickly on large input.
const DEFAULT_GAP: f64 = 1e-3;

impl Options {
    pub(crate) fn gap(&self) -> f64 {
        self.gap.unwrap_or(DEFAULT_GAP)
    }

    pub(crate) fn validate(&self) -> Result<(), Error> {
        let require = |holds: bool, name, cause: &str| {
            if holds { Ok(()) } else { Err(Error::option(name, cause)) }
        };
        require(self.seed.is_none_or(|seed| seed <= MAX_SEED), "seed", "must be below 2^53")?;
        require(self.swap != Some(0), "swap", "must be at least 1")?;
        require(self.primary != Some(0), "primary", "must be at least 1")?;
        require((0.0..=1.0).contains(&self.gap()), "gap", "must be between 0 and 1")?;
        let seconds = self.time_limit.unwrap_or(0.0);
        require(seconds >= 0.0, "time limit", "must be a number of seconds, 0 or more")?;
        let shifts = self.shifts.as_deref().unwrap_or_default();
        match shifts.iter().position(|shift| !(0.0..1.0).contains(shift)) {
            Some(at) => {
                let cause = format!("shift {at} is {}, and must be in [0, 1)", shifts[at]);
                Err(Error::option("shifts", cause))
            }
            None => Ok(()),
        }
    }
}
