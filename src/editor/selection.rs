//! What the next command acts on.

use crate::geometry::{PointId, SegmentId};

/// Both lists ascend.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub points: Vec<PointId>,
    pub segments: Vec<SegmentId>,
}

impl Selection {
    pub fn len(&self) -> usize {
        self.points.len() + self.segments.len()
    }
}
