//! Turns a rough place under the pointer into the exact one that was meant.

use super::crossings::Stretch;
use super::plane::{self, Bounds, Vector, distance, nearest_quotient};
use super::{Grid, Selection, Target};
use crate::geometry::{Coord, Direction, PointId, Position, SegmentId};
use crate::instance::{Instance, Segment};

/// The most segments near the pointer whose crossings are tried, pair by pair, at every move.
const MAX_NEARBY: usize = 32;
/// How many pixels away a point still lends its row or column.
const ALIGNMENT_RANGE: f64 = 600.0;
/// A stroke with a slope below this, about 14 degrees, was meant to be axis-parallel.
const AXIS_SLOPE: f64 = 0.25;
/// A stroke whose shorter side is above this share of the longer was meant to be at 45 degrees.
const DIAGONAL_SLOPE: f64 = 0.85;
/// Halfway between an axis and a diagonal: the tangent of 22.5 degrees.
const HALFWAY_SLOPE: f64 = 0.414;

/// Where the pointer is, and what it may reach.
#[derive(Clone, Copy, Debug, Default)]
pub struct Pointer {
    pub at: Position,
    /// World units in a CSS pixel.
    pub pixel: f64,
    /// How many pixels away something attracts it; more for a finger.
    pub reach: f64,
    /// What is drawn under it.
    pub target: Option<Target>,
    /// Shift: add to the selection, or keep to an axis or a diagonal.
    pub shift: bool,
    /// Alt: nothing attracts it.
    pub free: bool,
    /// Ctrl or Command: a dragged point leaves its segments' ends behind.
    pub alone: bool,
}

impl Pointer {
    /// In billionths.
    pub(super) fn pixels(&self, count: f64) -> f64 {
        count * self.pixel * Coord::ONE as f64
    }

    pub(super) fn reaches(&self, place: Position) -> bool {
        distance(self.at, place) <= self.pixels(self.reach)
    }
}

pub struct Snapper<'a> {
    instance: &'a Instance,
    /// What is being dragged, and so attracts nothing.
    ignored: &'a Selection,
    pointer: Pointer,
    grid: Grid,
}

impl<'a> Snapper<'a> {
    pub fn new(instance: &'a Instance, ignored: &'a Selection, grid: Grid, at: Pointer) -> Self {
        let grid = if at.free { Grid::fine(at.pixel) } else { grid };
        // A neighbour must not attract from so far that a grid crossing cannot be chosen.
        let reach =
            if at.free { 0.0 } else { at.reach.min(0.6 * grid.step as f64 / at.pixels(1.0)) };
        Self { instance, ignored, pointer: Pointer { reach, ..at }, grid }
    }

    pub fn reaches(&self, place: Position) -> bool {
        self.pointer.reaches(place)
    }

    /// A point or an end, else a crossing, else a place on a segment, else the grid.
    pub fn place(&self) -> Position {
        let nearby = self.nearby_segments();
        let on_a_segment = || nearby.iter().find_map(|segment| self.on_segment(segment));
        self.feature(&nearby).or_else(on_a_segment).unwrap_or_else(|| self.aligned())
    }

    /// The far end of a stroke from `start`: straightened, unless it ends on a point or an end.
    pub fn stroke_end(&self, start: Position) -> Position {
        let [x, y] = plane::between(start, self.pointer.at);
        let slope = x.abs().min(y.abs()) as f64 / x.abs().max(y.abs()).max(1) as f64;
        let axis = if x.abs() >= y.abs() { [1, 0] } else { [0, 1] };
        let diagonal = [x.signum(), y.signum()];
        let step = match (self.pointer.shift, self.pointer.free) {
            (true, _) if slope < HALFWAY_SLOPE => axis,
            (true, _) => diagonal,
            (false, false) if slope < AXIS_SLOPE && self.corner().is_none() => axis,
            (false, false) if slope > DIAGONAL_SLOPE && self.corner().is_none() => diagonal,
            (false, _) => return self.place(),
        };
        self.along(start, step)
    }

    /// A place on the line through `start` with the direction `step`.
    fn along(&self, start: Position, step: [i64; 2]) -> Position {
        let other = plane::shifted(start, step).or_else(|| plane::stepped(start, step, -1));
        let guide = Segment::line(start, other.unwrap_or(start));
        let at = plane::foot(&guide, self.pointer.at);
        let on_guide = Snapper { pointer: Pointer { at, target: None, ..self.pointer }, ..*self };
        let crossings = on_guide
            .nearby_segments()
            .into_iter()
            .filter_map(|other| Stretch::of(&guide)?.crossing(&Stretch::of(other)?)?.place());
        on_guide.closest(crossings).or_else(|| on_guide.on_segment(&guide)).unwrap_or(start)
    }

    /// Visits the points and ends whose offset from the pointer passes `is_close`. That test comes
    /// first, since it is the cheap one and a large drawing is searched at every move.
    fn corners(&self, is_close: impl Fn(Vector) -> bool, mut visit: impl FnMut(Position)) {
        let mut offer = |target, at| {
            let offset = plane::between(self.pointer.at, at).map(i64::abs);
            if is_close(offset) && !self.ignored.contains(target) {
                visit(at);
            }
        };
        for (number, point) in self.instance.points.iter().enumerate() {
            offer(Target::Point(PointId::new(number)), point.at);
        }
        for (number, segment) in self.instance.segments.iter().enumerate() {
            offer(Target::Segment(SegmentId::new(number)), segment.from);
            offer(Target::Segment(SegmentId::new(number)), segment.to);
        }
    }

    /// In billionths.
    fn reach(&self) -> i64 {
        self.pointer.pixels(self.pointer.reach) as i64
    }

    /// The point under the pointer, else the closest point or end within reach.
    fn corner(&self) -> Option<Position> {
        if let Some(Target::Point(point)) = self.target() {
            return Some(self.instance.points[point].at);
        }
        let (reach, mut close) = (self.reach(), Vec::new());
        self.corners(|[x, y]| x.max(y) <= reach, |at| close.push(at));
        self.closest(close.into_iter())
    }

    fn target(&self) -> Option<Target> {
        self.pointer.target.filter(|&target| !self.pointer.free && !self.ignored.contains(target))
    }

    fn feature(&self, nearby: &[&Segment]) -> Option<Position> {
        self.corner().or_else(|| {
            let stretches: Vec<_> = nearby.iter().copied().filter_map(Stretch::of).collect();
            let pairs = stretches.iter().flat_map(|a| stretches.iter().map(move |b| a.crossing(b)));
            self.closest(pairs.filter_map(|crossing| crossing?.place()))
        })
    }

    fn closest(&self, places: impl Iterator<Item = Position>) -> Option<Position> {
        let within = places.filter(|&place| self.pointer.reaches(place));
        within.min_by_key(|&place| distance(self.pointer.at, place).to_bits())
    }

    /// Closest first. The one under the pointer counts even when its lane is out of reach.
    fn nearby_segments(&self) -> Vec<&'a Segment> {
        let (at, target) = (self.pointer.at, self.target());
        let mut nearby: Vec<(f64, &Segment)> = Vec::new();
        let reach = self.reach();
        for (number, segment) in self.instance.segments.iter().enumerate() {
            let id = Target::Segment(SegmentId::new(number));
            let is_far = !segment.line && Bounds::new(segment.from, segment.to).gap(at) > reach;
            if (is_far && target != Some(id)) || self.ignored.contains(id) {
                continue;
            }
            let foot = plane::foot(segment, at);
            if self.pointer.reaches(foot) || target == Some(id) {
                let gap = distance(at, foot);
                nearby.insert(nearby.partition_point(|other| other.0 <= gap), (gap, segment));
                nearby.truncate(MAX_NEARBY);
            }
        }
        nearby.into_iter().map(|(_, segment)| segment).collect()
    }

    fn on_segment(&self, segment: &Segment) -> Option<Position> {
        let foot = plane::foot(segment, self.pointer.at);
        let at_foot = Snapper { pointer: Pointer { at: foot, ..self.pointer }, ..*self };
        let place = exactly_on(segment, at_foot.aligned());
        (distance(foot, place) <= 1.5 * self.grid.step as f64).then_some(place)
    }

    /// Each coordinate from the grid, or from a nearby point's row or column if that is closer.
    fn aligned(&self) -> Position {
        let at = plane::vector(self.pointer.at);
        let mut best = plane::vector(self.grid.nearest(self.pointer.at));
        let (reach, range) = (self.reach(), self.pointer.pixels(ALIGNMENT_RANGE) as i64);
        let is_in_line = |[x, y]: Vector| x.min(y) <= reach && x.max(y) <= range;
        self.corners(is_in_line, |corner| {
            for (axis, value) in plane::vector(corner).into_iter().enumerate() {
                let gap = (value - at[axis]).abs();
                if gap <= reach && gap < (best[axis] - at[axis]).abs() {
                    best[axis] = value;
                }
            }
        });
        plane::clamped(best)
    }
}

/// The exact place on `segment` that comes closest to `wish` along the segment's longer side.
pub fn exactly_on(segment: &Segment, wish: Position) -> Position {
    let Some(step) = plane::direction(segment).map(Direction::vector) else {
        return segment.from;
    };
    let axis = plane::major_axis(step);
    let steps_to = |at| nearest_quotient(plane::between(segment.from, at)[axis], step[axis]);
    let (wished, last) = (steps_to(wish), steps_to(segment.to));
    let steps = if segment.line { wished } else { wished.clamp(last.min(0), last.max(0)) };
    plane::stepped(segment.from, step, steps).unwrap_or(segment.from)
}
