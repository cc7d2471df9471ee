//! What a drawing's look takes from the instance alone, worked out once for each edit.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::geometry::{Incidence, Lists, Position, SegmentId};
use crate::instance::Instance;
use crate::shapes::{Xy, xy};

/// Places are in world units.
pub struct Layout {
    pub points: Vec<Xy>,
    /// For each segment, in order along its line.
    pub ends: Vec<[Xy; 2]>,
    pub lanes: Vec<Lane>,
    /// The segments of each line, in order of their first ends.
    pub by_line: Lists<SegmentId>,
    /// The lowest and the highest corner; `None` for an empty drawing.
    pub bounds: Option<[Xy; 2]>,
    /// A typical distance between neighbouring points.
    pub spacing: f64,
}

/// Segments that touch or overlap on a line run side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lane {
    pub number: u32,
    /// How many lanes its cluster of overlapping segments takes.
    pub of: u32,
}

impl Lane {
    /// From the line's middle, when lanes are `gap` apart but must fit in `room`.
    pub fn offset(self, gap: f64, room: f64) -> f64 {
        let gaps = f64::from(self.of.max(1) - 1);
        (f64::from(self.number) - gaps / 2.0) * gap.min(room / gaps.max(1.0))
    }
}

pub fn world(at: Position) -> Xy {
    xy(at.x(), at.y())
}

pub fn bounds_of(places: impl Iterator<Item = Xy>) -> Option<[Xy; 2]> {
    places.map(|at| [at, at]).reduce(|[low, high], [at, _]| {
        [xy(low.x.min(at.x), low.y.min(at.y)), xy(high.x.max(at.x), high.y.max(at.y))]
    })
}

impl Layout {
    pub fn new(instance: &Instance, incidence: &Incidence) -> Self {
        let points: Vec<_> = instance.points.iter().map(|point| world(point.at)).collect();
        let in_order = instance.segments.iter().map(|s| [s.from.min(s.to), s.from.max(s.to)]);
        let ends: Vec<_> = in_order.map(|ends| ends.map(world)).collect();
        let bounds = bounds_of(points.iter().chain(ends.as_flattened()).copied());

        let mut lanes = vec![Lane::default(); ends.len()];
        let mut by_line = Lists::default();
        let mut stretches = Vec::new();
        for segments in incidence.segments_by_line().iter() {
            stretches.clear();
            stretches.extend(segments.iter().map(|&id| {
                let segment = &instance.segments[id];
                let along = |at| incidence.direction_of(id).map_or(0, |d| d.along(at).billionths());
                let (a, b) = (along(segment.from), along(segment.to));
                (if segment.line { [i64::MIN, i64::MAX] } else { [a.min(b), a.max(b)] }, id)
            }));
            stretches.sort_unstable();
            let assigned = assign_lanes(stretches.iter().map(|&(stretch, _)| stretch));
            stretches.iter().zip(assigned).for_each(|(&(_, id), lane)| lanes[id] = lane);
            by_line.push(stretches.iter().map(|&(_, id)| id));
        }
        let spacing = spacing(&points, incidence, bounds);
        Self { points, ends, lanes, by_line, bounds, spacing }
    }
}

/// The fewest lanes for closed stretches that come in order of their starts.
pub fn assign_lanes(stretches: impl Iterator<Item = [i64; 2]>) -> Vec<Lane> {
    let mut lanes: Vec<Lane> = Vec::new();
    let mut busy = BinaryHeap::new();
    let (mut cluster, mut reach) = (0, i64::MIN);
    for [start, end] in stretches {
        if start > reach {
            lanes[cluster..].iter_mut().for_each(|lane| lane.of = busy.len() as u32);
            cluster = lanes.len();
            busy.clear();
        }
        reach = reach.max(end);
        let free = busy.peek().copied().filter(|&Reverse((until, _))| until < start);
        let number = free.map_or(busy.len() as u32, |Reverse((_, number))| number);
        if free.is_some() {
            busy.pop();
        }
        busy.push(Reverse((end, number)));
        lanes.push(Lane { number, of: 0 });
    }
    lanes[cluster..].iter_mut().for_each(|lane| lane.of = busy.len() as u32);
    lanes
}

fn spacing(points: &[Xy], incidence: &Incidence, bounds: Option<[Xy; 2]>) -> f64 {
    let size = bounds.map_or(Xy::default(), |[low, high]| high - low);
    let count = incidence.distinct.len().max(1) as f64;
    let even = (size.x * size.y / count).sqrt().max(size.length() / count);
    let on_lines = incidence.lines.iter().flat_map(|l| incidence.points_in(l.slots).windows(2));
    let mut gaps: Vec<_> = on_lines.map(|two| (points[two[1]] - points[two[0]]).length()).collect();
    let close = gaps.len() / 8;
    let close = (!gaps.is_empty()).then(|| *gaps.select_nth_unstable_by(close, f64::total_cmp).1);
    let spacing = close.map_or(even, |gap| gap.min(1.3 * even));
    if spacing > 0.0 { spacing } else { 1.0 }
}
