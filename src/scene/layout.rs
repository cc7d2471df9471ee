//! What a drawing's look takes from the instance alone, worked out once for each edit.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::geometry::{Incidence, Lists, Position, SegmentId};
use crate::instance::Instance;
use crate::ordering::Order;
use crate::shapes::{Xy, bounds_of, xy};
use crate::story::ShortNames;

/// With more segments, the order of lanes is not worth the time.
const MOST_CENTRED: usize = 20_000;

/// Places are in world units.
pub struct Layout {
    pub points: Vec<Xy>,
    /// For each segment, in order along its line.
    pub ends: Vec<[Xy; 2]>,
    pub lanes: Vec<Lane>,
    pub most_lanes: u32,
    /// The segments of each line, in order of their first ends.
    pub by_line: Lists<SegmentId>,
    /// The lowest and the highest corner; `None` for an empty drawing.
    pub bounds: Option<[Xy; 2]>,
    /// A typical distance between neighbouring points.
    pub spacing: f64,
    pub short_names: ShortNames,
}

/// Segments that touch or overlap on a line run side by side.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lane {
    pub number: u32,
    /// How many lanes its cluster of overlapping segments takes.
    pub of: u32,
}

pub fn world(at: Position) -> Xy {
    xy(at.x(), at.y())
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
            let mut assigned = assign_lanes(stretches.iter().map(|&(stretch, _)| stretch));
            if instance.segments.len() <= MOST_CENTRED {
                centre_longest(&mut assigned, &stretches);
            }
            stretches.iter().zip(assigned).for_each(|(&(_, id), lane)| lanes[id] = lane);
            by_line.push(stretches.iter().map(|&(_, id)| id));
        }
        let spacing = spacing(&points, incidence, bounds);
        let most_lanes = lanes.iter().map(|lane| lane.of).max().unwrap_or(1);
        let short_names = ShortNames::new(instance);
        Self { points, ends, lanes, most_lanes, by_line, bounds, spacing, short_names }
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

/// Renumbers each cluster's lanes so that the fullest run down the middle, and few points widen.
fn centre_longest(mut lanes: &mut [Lane], mut stretches: &[([i64; 2], SegmentId)]) {
    while let Some(&([_, mut reach], _)) = stretches.first() {
        let joins = |&&([start, end], _): &&([i64; 2], _)| {
            let joins = start <= reach;
            reach = reach.max(end);
            joins
        };
        let size = stretches.iter().take_while(joins).count();
        let (cluster, rest) = lanes.split_at_mut(size);
        let count = cluster[0].of;
        let mut lengths: Vec<_> = (0..count).map(|number| (0.0, number)).collect();
        for (lane, &([start, end], _)) in cluster.iter().zip(stretches) {
            lengths[lane.number as usize].0 += end as f64 - start as f64;
        }
        lengths.order_by(|a, b| b.0.total_cmp(&a.0));
        let mut places = vec![0; count as usize];
        for (rank, (_, number)) in (0..count).zip(lengths) {
            let middle = (count - 1) / 2;
            places[number as usize] =
                if rank % 2 == 0 { middle - rank / 2 } else { middle + rank.div_ceil(2) };
        }
        cluster.iter_mut().for_each(|lane| lane.number = places[lane.number as usize]);
        (lanes, stretches) = (rest, &stretches[size..]);
    }
}

fn spacing(points: &[Xy], incidence: &Incidence, bounds: Option<[Xy; 2]>) -> f64 {
    let size = bounds.map_or(Xy::default(), |[low, high]| high - low);
    let on_lines = incidence.lines.iter().flat_map(|l| incidence.points_in(l.slots).windows(2));
    let mut gaps: Vec<_> = on_lines.map(|two| (points[two[1]] - points[two[0]]).length()).collect();
    // Until some line holds two points, the segments' ends tell the drawing's grain as well.
    let ends = if gaps.is_empty() { 2 * incidence.spans.len() } else { 0 };
    let count = (incidence.distinct.len() + ends).max(1) as f64;
    let even = (size.x * size.y / count).sqrt().max(size.length() / count);
    let close = gaps.len() / 8;
    let close = (!gaps.is_empty()).then(|| *gaps.select_nth_unstable_by(close, f64::total_cmp).1);
    let spacing = close.map_or(even, |gap| gap.min(1.3 * even));
    if spacing > 0.0 { spacing } else { 1.0 }
}
