//! What the next command acts on.

use super::plane::Bounds;
use crate::geometry::{PointId, Position, SegmentId};
use crate::instance::Instance;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Point(PointId),
    Segment(SegmentId),
}

/// Both lists ascend.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub points: Vec<PointId>,
    pub segments: Vec<SegmentId>,
}

impl Target {
    pub fn is_in(self, instance: &Instance) -> bool {
        match self {
            Self::Point(point) => point.index() < instance.points.len(),
            Self::Segment(segment) => segment.index() < instance.segments.len(),
        }
    }
}

impl Selection {
    pub fn of(target: Target) -> Self {
        let mut selection = Self::default();
        selection.set(target, true);
        selection
    }

    pub fn all(instance: &Instance) -> Self {
        Self {
            points: PointId::all(instance.points.len()).collect(),
            segments: SegmentId::all(instance.segments.len()).collect(),
        }
    }

    /// These, and whatever lies wholly inside `frame`.
    pub(super) fn with_framed(&self, instance: &Instance, frame: Bounds) -> Self {
        let mut all = Self::all(instance);
        all.points.retain(|&point| {
            frame.contains(instance.points[point].at) || self.contains(Target::Point(point))
        });
        all.segments.retain(|&id| {
            let segment = &instance.segments[id];
            let inside = frame.contains(segment.from) && frame.contains(segment.to);
            inside || self.contains(Target::Segment(id))
        });
        all
    }

    pub fn len(&self) -> usize {
        self.points.len() + self.segments.len()
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn contains(&self, target: Target) -> bool {
        match target {
            Target::Point(point) => self.points.binary_search(&point).is_ok(),
            Target::Segment(segment) => self.segments.binary_search(&segment).is_ok(),
        }
    }

    pub fn set(&mut self, target: Target, selected: bool) {
        match target {
            Target::Point(point) => set_member(&mut self.points, point, selected),
            Target::Segment(segment) => set_member(&mut self.segments, segment, selected),
        }
    }

    /// The selected points' positions and the selected segments' ends.
    pub fn places<'a>(&'a self, instance: &'a Instance) -> impl Iterator<Item = Position> + 'a {
        let segments = self.segments.iter().map(|&segment| &instance.segments[segment]);
        let points = self.points.iter().map(|&point| instance.points[point].at);
        points.chain(segments.flat_map(|segment| [segment.from, segment.to]))
    }
}

fn set_member<T: Ord>(sorted: &mut Vec<T>, item: T, member: bool) {
    match (sorted.binary_search(&item), member) {
        (Ok(place), false) => drop(sorted.remove(place)),
        (Err(place), true) => sorted.insert(place, item),
        _ => {}
    }
}
