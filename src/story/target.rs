//! What can be pointed at.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
pub enum Kind {
    Point,
    Segment,
    /// Numbered as in `Rounded::blocks`.
    Block,
    /// Numbered as in `Plan::rows`.
    Row,
}

/// Something that can be pointed at, in the drawing, on the shelf or in the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "explorer", derive(tsify::Tsify))]
pub struct Target {
    pub kind: Kind,
    pub index: usize,
}

impl Kind {
    pub fn at(self, index: usize) -> Target {
        Target { kind: self, index }
    }
}
