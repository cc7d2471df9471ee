//! Two ways to give an empty segment a point.

use super::Editor;
use super::change::{Change, ListChange};
use super::movement::out_of_range;
use super::plane::{self, Vector, distance, nearest_quotient};
use super::snap::exactly_on;
use crate::error::Error;
use crate::geometry::{Incidence, Position, SegmentId, near_miss};
use crate::instance::{Point, Segment};

/// A tilt, or a distance from an end, below one part in this many of the length is a slip.
const SLIP: i64 = 25;
/// A slope whose terms are no larger than this was chosen, and is kept.
const SIMPLE_SLOPE: i64 = 16;
/// Any other slope may change by one part in this many, so that the line has exact places enough.
const SLOPE_STEPS: i64 = 1000;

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

    /// Moves a segment onto the point that it barely misses.
    pub fn snap_to_near_miss(&mut self, id: SegmentId) -> Result<(), Error> {
        self.cancel();
        let place = format!("segment {}", id.0);
        let segment = self.instance.segments.get(id.index());
        let miss = segment.and_then(|segment| Some((segment, near_miss(&self.instance, segment)?)));
        let (segment, (point, _)) =
            miss.ok_or_else(|| Error::input(&place, "no point is near it"))?;
        let [from, to] =
            through(segment, self.instance.points[point].at).ok_or_else(out_of_range)?;
        let mended = Segment { from, to, ..segment.clone() };
        mended.check().map_err(|cause| Error::input(place, cause))?;
        self.edit(vec![Change::Segments(ListChange::Set(vec![(id.index(), mended)]))]);
        Ok(())
    }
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
