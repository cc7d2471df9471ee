//! What can go wrong, in the user's terms.

use crate::words::Number;

/// Why an instance could not be read or solved. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Something in a file, link or instance is wrong.
    #[error("{place}: {cause}")]
    Input {
        /// Where: a line, a row, a point or a segment.
        place: String,
        /// What is wrong there.
        cause: String,
    },
    /// The input is past a documented limit.
    #[error("the input is too large: the limit is {limit} {what}")]
    TooLarge {
        /// What there is too much of.
        what: &'static str,
        /// The most that is accepted.
        limit: usize,
    },
    /// A segment, or every segment of a group, holds no point.
    #[error("{description} has no point on it, so nothing can hit it{hint}")]
    EmptySegment {
        /// The segment's number.
        segment: usize,
        /// The segment in words.
        description: String,
        /// Names a point that it barely misses; empty when there is none.
        hint: String,
    },
    /// The given masses add up to less than 1 on a segment.
    #[error("the masses on {description} add up to {}, and must reach 1", Number::precise(*.mass))]
    ShortSegment {
        /// The segment's number.
        segment: usize,
        /// The segment in words.
        description: String,
        /// The mass that it holds.
        mass: f64,
    },
    /// An option's value is out of range, or does not fit the instance.
    #[error("option {name}: {cause}")]
    Option {
        /// The option's name.
        name: &'static str,
        /// What is wrong with it.
        cause: String,
    },
    /// The method is not defined for this kind of instance.
    #[error("{0}")]
    NotApplicable(String),
    /// A solver failed on a valid instance.
    #[error("the solver failed: {0}")]
    Solver(String),
    /// The progress callback asked to stop before there was an answer.
    #[error("cancelled")]
    Cancelled,
}

impl Error {
    pub(crate) fn input(place: impl Into<String>, cause: impl Into<String>) -> Self {
        Self::Input { place: place.into(), cause: cause.into() }
    }

    pub(crate) fn option(name: &'static str, cause: impl Into<String>) -> Self {
        Self::Option { name, cause: cause.into() }
    }
}
