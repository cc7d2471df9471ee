//! Moving points, segments and ends by one vector.

use super::change::{Change, ListChange};
use super::plane::{self, Vector};
use super::{Selection, Target};
use crate::error::Error;
use crate::geometry::{PointId, Position, SegmentId};
use crate::instance::{Instance, Point, Segment};

/// An item's number and its new value.
type Moved<T> = Result<(usize, T), Error>;

/// What moves, fixed when the move starts, so that it picks up nothing on its way.
pub struct Movement {
    /// The points that move, and the segments with an end that does.
    pub affected: Selection,
    /// For each affected segment, whether `from` and `to` move.
    ends: Vec<[bool; 2]>,
}

impl Movement {
    /// With `follow`, an end on a moving point goes with it, unless another point stays there.
    pub fn of(instance: &Instance, selection: &Selection, follow: bool) -> Self {
        let leaders = selection.points.iter().filter(|_| follow);
        let mut vacated: Vec<_> = leaders.map(|&point| instance.points[point].at).collect();
        vacated.sort_unstable();
        vacated.dedup();
        let mut still_held = vec![false; vacated.len()];
        for (id, point) in PointId::all(instance.points.len()).zip(&instance.points) {
            if let Ok(place) = vacated.binary_search(&point.at) {
                still_held[place] |= !selection.contains(Target::Point(id));
            }
        }
        let follows = |end: Position| vacated.binary_search(&end).is_ok_and(|at| !still_held[at]);
        let moving = SegmentId::all(instance.segments.len()).map(|id| {
            let Segment { from, to, .. } = instance.segments[id];
            let whole = selection.contains(Target::Segment(id));
            (id, [from, to].map(|end| whole || follows(end)))
        });
        let (segments, ends) = moving.filter(|(_, ends)| ends.contains(&true)).unzip();
        Self { affected: Selection { points: selection.points.clone(), segments }, ends }
    }

    /// `end` is 0 for `from` and 1 for `to`.
    pub fn of_end(segment: SegmentId, end: usize) -> Self {
        Self { affected: Selection::of(Target::Segment(segment)), ends: vec![[end == 0, end == 1]] }
    }

    pub fn changes(&self, instance: &Instance, by: Vector) -> Result<Vec<Change>, Error> {
        let points = self.points(instance, by, 1).collect::<Result<_, _>>()?;
        let segments = self.segments(instance, by, 1).collect::<Result<_, _>>()?;
        Ok(vec![
            Change::Points(ListChange::Set(points)),
            Change::Segments(ListChange::Set(segments)),
        ])
    }

    /// About `most` of the points and as many of the segments, as they would be after the move.
    pub fn sample(&self, instance: &Instance, by: Vector, most: usize) -> Result<Instance, Error> {
        let points = self.points(instance, by, self.affected.points.len() / most + 1);
        let segments = self.segments(instance, by, self.ends.len() / most + 1);
        Ok(Instance::new(
            points.map(|moved| Ok(moved?.1)).collect::<Result<_, Error>>()?,
            segments.map(|moved| Ok(moved?.1)).collect::<Result<_, Error>>()?,
        ))
    }

    fn points(
        &self,
        instance: &Instance,
        by: Vector,
        every: usize,
    ) -> impl Iterator<Item = Moved<Point>> {
        self.affected.points.iter().step_by(every).map(move |&id| {
            let point = &instance.points[id];
            Ok((id.index(), Point { at: shifted(point.at, by)?, ..point.clone() }))
        })
    }

    fn segments(
        &self,
        instance: &Instance,
        by: Vector,
        every: usize,
    ) -> impl Iterator<Item = Moved<Segment>> {
        let affected = self.affected.segments.iter().zip(&self.ends);
        affected.step_by(every).map(move |(&id, &moves)| {
            let mut segment = instance.segments[id].clone();
            for (end, moves) in [&mut segment.from, &mut segment.to].into_iter().zip(moves) {
                *end = if moves { shifted(*end, by)? } else { *end };
            }
            segment.check().map_err(|cause| Error::input(format!("segment {}", id.0), cause))?;
            Ok((id.index(), segment))
        })
    }
}

fn shifted(at: Position, by: Vector) -> Result<Position, Error> {
    plane::shifted(at, by).ok_or_else(out_of_range)
}

pub fn out_of_range() -> Error {
    Error::input("the new position", "coordinates must be at most 1e9 in size")
}
