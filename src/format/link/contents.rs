//! What a link holds.

use crate::instance::Instance;
use crate::options::Options;
use crate::run::Pinned;

/// A drawing, how it is solved, and where playback stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Link {
    pub instance: Instance,
    pub options: Options,
    pub pinned: Pinned,
    pub step: u32,
}
