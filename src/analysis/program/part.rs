//! Which variables and constraints are written out.

use crate::geometry::{Incidence, ObjectId, PointId, Slots};
use crate::story::{Kind, Target};

/// A program with more points, objects or terms than these is too long to read.
const MOST_POINTS: usize = 80;
const MOST_OBJECTS: usize = 120;
const MOST_TERMS: usize = 800;
/// A part has at most this many constraints, and this many terms in a sum.
const MOST_IN_PART: usize = 10;

pub struct Part {
    /// Each has a term in the LP's objective, and a constraint in the dual.
    pub points: Vec<PointId>,
    /// Each has a constraint in the LP, and a term in the dual's objective.
    pub objects: Vec<ObjectId>,
    pub is_whole: bool,
    pub pointed: Option<Target>,
}

impl Part {
    /// A large drawing gives a point with the objects through it, or an object with its points.
    pub fn around(incidence: &Incidence, pointed: Option<Target>) -> Self {
        let of_kind = |kind| pointed.filter(|target| target.kind == kind).map(|t| t.index);
        let point = of_kind(Kind::Point).and_then(|index| incidence.stand_in.get(index)).copied();
        let object = of_kind(Kind::Segment).and_then(|s| incidence.object_of.get(s)).copied();
        let is_whole = is_readable(incidence);
        let (points, objects) = match (point, object.or(incidence.objects().next())) {
            (Some(point), _) if !is_whole => {
                let mut through = objects_through(incidence, point);
                through.truncate(MOST_IN_PART);
                (vec![point], through)
            }
            (_, Some(object)) if !is_whole => {
                (incidence.points_of(object).take(MOST_IN_PART).collect(), vec![object])
            }
            _ => {
                let all = PointId::all(incidence.point_count());
                let used = all.filter(|&point| incidence.stand_in[point] == point);
                (used.take(MOST_POINTS).collect(), incidence.objects().collect())
            }
        };
        let pointed = point.map(|point| Kind::Point.at(point.index()));
        let pointed = pointed.or(object.map(|object| target_of(incidence, object)));
        Self { points, objects, is_whole, pointed }
    }

    pub fn written_points(&self, all: &[PointId]) -> Vec<PointId> {
        let mut written = self.written(all, &self.points);
        written.sort_unstable();
        written
    }

    pub fn written_objects(&self, all: &[ObjectId]) -> Vec<ObjectId> {
        self.written(all, &self.objects)
    }

    /// The terms of a sum that there is room for, which end with the part's own if it comes late.
    fn written<T: Copy + PartialEq>(&self, all: &[T], own: &[T]) -> Vec<T> {
        let room = if self.is_whole { all.len() } else { MOST_IN_PART };
        let place = all.iter().position(|item| own.contains(item)).unwrap_or_default();
        all.iter().skip((place + 1).saturating_sub(room)).take(room).copied().collect()
    }
}

fn is_readable(incidence: &Incidence) -> bool {
    let terms = incidence.objects().flat_map(|object| incidence.points_of(object));
    incidence.distinct.len() <= MOST_POINTS
        && incidence.object_count() <= MOST_OBJECTS
        && terms.count() <= MOST_TERMS
}

/// A union is known by its first segment.
pub fn target_of(incidence: &Incidence, object: ObjectId) -> Target {
    Kind::Segment.at(incidence.members(object)[0].index())
}

pub fn objects_through(incidence: &Incidence, point: PointId) -> Vec<ObjectId> {
    let slots = incidence.slots.iter().enumerate().filter(|&(_, &other)| other == point);
    let slots: Vec<_> = slots.map(|(slot, _)| slot).collect();
    let holds = |piece: &Slots| slots.iter().any(|slot| piece.range().contains(slot));
    incidence.objects().filter(|&object| incidence.pieces(object).iter().any(holds)).collect()
}
