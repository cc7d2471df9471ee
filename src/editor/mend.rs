//! Ways to give a segment the point that it lacks.

use super::Editor;
use super::change::{Change, ListChange};
use super::movement::out_of_range;
use super::plane::{self, Vector, distance, nearest_quotient};
use super::snap::exactly_on;
use crate::error::Error;
use crate::format::gaps;
use crate::geometry::{Incidence, PointId, Position, SegmentId, near_miss};
use crate::instance::{Instance, Point, Segment};
use crate::ordering::Order;

/// A tilt, or a distance from an end, below one part in this many of the length is a slip.
const SLIP: i64 = 25;
/// A slope whose terms are no larger than this was chosen, and is kept.
const SIMPLE_SLOPE: i64 = 16;
/// Any other slope may change by one part in this many, so that the line has exact places enough.
const SLOPE_STEPS: i64 = 1000;
/// The search for near misses measures about this many distances, since it follows every edit.
const MOST_DISTANCES: usize = 2_000_000;

impl Editor {
    /// One point near the middle of each empty segment; one is enough for a group.
    pub(super) fn fill_empty_segments(&mut self, pixel: f64) -> Result<(), Error> {
        let incidence = Incidence::new(&self.instance)?;
        let grid = self.grid(pixel);
        let near_middle = |object| {
            let segment = &self.instance.segments[incidence.members(object)[0]];
            let middle = plane::middle(segment.from, segment.to);
            let on_grid = exactly_on(segment, grid.nearest(middle));
            let inside = on_grid != segment.from && on_grid != segment.to;
            if inside { on_grid } else { exactly_on(segment, middle) }
        };
        let mut places: Vec<_> = incidence.empty_objects().map(near_middle).collect();
        places.sort_unstable();
        places.dedup();
        self.add(places.into_iter().map(|at| Point::new(at, 1.0)).collect(), Vec::new())
    }

    /// Moves each empty segment onto the point that it barely misses.
    pub(super) fn snap_near_misses(&mut self) -> Result<(), Error> {
        let mut mended = Vec::new();
        for (id, point) in near_misses(&self.instance, &Incidence::new(&self.instance)?) {
            let (segment, at) = (&self.instance.segments[id], self.instance.points[point].at);
            let [from, to] = through(segment, at).ok_or_else(out_of_range)?;
            let segment = Segment { from, to, ..segment.clone() };
            segment.check().map_err(|cause| Error::input(format!("segment {}", id.0), cause))?;
            mended.push((id.index(), segment));
        }
        self.edit(vec![Change::Segments(ListChange::Set(mended))]);
        Ok(())
    }

    /// Says what moved.
    pub(super) fn close_gaps(&mut self) -> String {
        let mut snapped = self.instance.clone();
        let mut told: Vec<_> = gaps::close_unseen(&mut snapped).into_iter().collect();
        told.extend(gaps::warning(&snapped));
        self.edit(vec![Change::Whole(snapped)]);
        let mut text =
            if told.is_empty() { "nothing is left to snap".into() } else { told.join("; ") };
        text[..1].make_ascii_uppercase();
        text + "."
    }
}

/// The first of the empty segments that barely miss a point, in order, each with that point.
pub fn near_misses(instance: &Instance, incidence: &Incidence) -> Vec<(SegmentId, PointId)> {
    let most = MOST_DISTANCES / instance.points.len().max(1) + 1;
    let empty = incidence.empty_objects().flat_map(|object| incidence.members(object)).take(most);
    let missed = |&id: &SegmentId| Some((id, near_miss(instance, &instance.segments[id])?.0));
    let mut found: Vec<_> = empty.filter_map(missed).collect();
    found.order();
    found
}

/// The ends of a segment much like this one that holds `target` exactly.
fn through(segment: &Segment, target: Position) -> Option<[Position; 2]> {
    let mut ends = [segment.from, segment.to];
    let Some(direction) = plane::direction(segment) else {
        return Some([target; 2]);
    };
    let whole = plane::between(segment.from, segment.to);
    let axis = plane::major_axis(whole);
    let nearer = usize::from(distance(ends[1], target) < distance(ends[0], target));
    let own = direction.vector();
    let step: Vector = if whole[1 - axis].abs() < whole[axis].abs() / SLIP {
        [0, 1].map(|other| i64::from(other == axis))
    } else if own[axis].abs() <= SIMPLE_SLOPE {
        own
    } else if distance(ends[nearer], target) * SLIP as f64 <= distance(ends[0], ends[1]) {
        ends[nearer] = target;
        return Some(ends);
    } else if own[axis].abs() <= (whole[axis].abs() / SLOPE_STEPS).max(SLOPE_STEPS) {
        own
    } else {
        whole.map(|length| nearest_quotient(length, SLOPE_STEPS))
    };
    let mut steps = ends.map(|end| nearest_quotient(plane::between(target, end)[axis], step[axis]));
    if !segment.line && steps[0].signum() == steps[1].signum() {
        steps[nearer] = 0;
    }
    Some([plane::stepped(target, step, steps[0])?, plane::stepped(target, step, steps[1])?])
}
