//! An odd cycle, and a drawing that has one.

use crate::geometry::{ObjectId, PointId, SegmentId};
use crate::instance::Instance;

/// Object `i` holds points `i` and `i + 1`, and no other point of the ring.
#[derive(Clone, Default)]
pub struct Ring {
    pub points: Vec<PointId>,
    pub objects: Vec<ObjectId>,
}

/// A drawing with an odd cycle. What was added comes last in its lists.
#[derive(Clone)]
pub struct Ringed {
    pub instance: Instance,
    /// In order round the ring.
    pub points: Vec<PointId>,
    /// The segments that join them.
    pub segments: Vec<SegmentId>,
}

impl Ringed {
    /// The old points whose weight changed.
    pub(super) fn reweighted(&self, old: &Instance) -> Vec<PointId> {
        let changed = |&p: &PointId| self.instance.points[p].weight != old.points[p].weight;
        PointId::all(old.points.len()).filter(changed).collect()
    }

    /// How many points and segments were added or changed.
    pub fn edits(&self, old: &Instance) -> usize {
        let size = |instance: &Instance| instance.points.len() + instance.segments.len();
        size(&self.instance) - size(old) + self.reweighted(old).len()
    }
}
