//! The input of a search.

use crate::geometry::Incidence;
use crate::instance::Instance;
use crate::lp::Fractional;
use crate::options::Options;

/// What every method is given.
#[derive(Clone, Copy)]
pub struct Task<'a> {
    pub instance: &'a Instance,
    pub incidence: &'a Incidence,
    pub fractional: &'a Fractional,
    pub options: &'a Options,
    pub seed: u64,
}
