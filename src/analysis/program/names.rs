//! The variables' subscripts: the names on the drawing, where those tell the variables apart.

use super::part::{Part, objects_through};
use crate::geometry::{ObjectId, PointId};
use crate::story::Subject;

/// A segment is named after its end points only if that is no longer than this.
const LONGEST_ENDS: usize = 7;

/// A variable, the name that it would like, and the one that is surely its own.
struct Entry {
    index: usize,
    wanted: String,
    numbered: String,
}

pub struct Names {
    points: Vec<Entry>,
    objects: Vec<Entry>,
}

impl Names {
    /// For every variable that `part` writes out, on either side.
    pub fn new(subject: &Subject, part: &Part) -> Self {
        let incidence = subject.incidence;
        let (mut points, mut objects) = (part.points.clone(), part.objects.clone());
        if !part.is_whole {
            for &object in &part.objects {
                points.extend(part.written_points(&Vec::from_iter(incidence.points_of(object))));
            }
            for &point in &part.points {
                objects.extend(part.written_objects(&objects_through(incidence, point)));
            }
        }
        let of_point = |point: PointId| Entry {
            index: point.index(),
            wanted: subject.name(point),
            numbered: format!("p{}", point.0),
        };
        let of_object = |object: ObjectId| {
            let numbered = format!("s{}", incidence.members(object)[0].0);
            let wanted = object_name(subject, object).unwrap_or_else(|| numbered.clone());
            Entry { index: object.index(), wanted, numbered }
        };
        Self {
            points: points.into_iter().map(of_point).collect(),
            objects: objects.into_iter().map(of_object).collect(),
        }
    }

    pub fn of_point(&self, point: PointId) -> String {
        unique(&self.points, point.index())
    }

    pub fn of_object(&self, object: ObjectId) -> String {
        unique(&self.objects, object.index())
    }
}

/// A union's group, or "a–c".
fn object_name(subject: &Subject, object: ObjectId) -> Option<String> {
    let incidence = subject.incidence;
    let &[segment] = incidence.members(object) else {
        let group = subject.instance.segments[incidence.members(object)[0]].group.as_deref();
        return group
            .filter(|group| !group.trim().is_empty())
            .map(|group| subject.short_names.of(group));
    };
    let points = incidence.points_in(incidence.spans[segment].slots);
    let (first, last) = (*points.first()?, *points.last()?);
    subject.label(first).and(subject.label(last))?;
    let ends = &[first.min(last), first.max(last)][..points.len().min(2)];
    Some(subject.stretch_name(ends)).filter(|name| name.chars().count() <= LONGEST_ENDS)
}

fn unique(entries: &[Entry], index: usize) -> String {
    let Some(own) = entries.iter().find(|entry| entry.index == index) else {
        return String::new();
    };
    let clashes = |other: &Entry| {
        other.index != index && (other.wanted == own.wanted || other.numbered == own.wanted)
    };
    if entries.iter().any(clashes) { &own.numbered } else { &own.wanted }.clone()
}
