//! The set system behind an instance, in a form whose size does not grow with segment length.

use super::lines::{self, Line, Span};
use super::{Direction, LineId, Lists, ObjectId, PointId, Position, SegmentId, Slots, objects};
use crate::error::Error;
use crate::instance::Instance;

/// Which points lie on which segment.
///
/// The points of each line stand side by side in `slots`, so a segment is a run of slots and any
/// sum over it is a difference of two prefix sums.
pub struct Incidence {
    pub positions: Vec<Position>,
    pub weights: Vec<f64>,
    /// The cheapest point at each point's position. The others there are in no slot, because
    /// points that share both lines would not be rounded independently.
    pub stand_in: Vec<PointId>,
    /// The points that stand in for themselves, sorted by x and then y.
    pub distinct: Vec<PointId>,
    /// The segments' directions, sorted.
    pub directions: Vec<Direction>,
    /// Sorted by direction and offset.
    pub lines: Vec<Line>,
    pub slots: Vec<PointId>,
    /// For each segment.
    pub spans: Vec<Span>,
    /// For each segment.
    pub object_of: Vec<ObjectId>,
    members: Lists<SegmentId>,
    pieces: Lists<Slots>,
}

impl Incidence {
    /// Accepts segments that hold no point; see [`Self::empty_objects`].
    pub fn new(instance: &Instance) -> Result<Self, Error> {
        instance.validate()?;
        let positions: Vec<_> = instance.points.iter().map(|point| point.at).collect();
        // Adding zero turns a weight of -0 into 0.
        let weights: Vec<_> = instance.points.iter().map(|point| point.weight + 0.0).collect();

        let mut sorted: Vec<_> =
            positions.iter().copied().zip(PointId::all(weights.len())).collect();
        sorted.sort_unstable();
        let mut stand_in = vec![PointId::default(); weights.len()];
        let mut distinct = Vec::with_capacity(weights.len());
        for together in sorted.chunk_by(|a, b| a.0 == b.0) {
            let cheaper =
                |best, &(_, p): &(_, PointId)| if weights[p] < weights[best] { p } else { best };
            let cheapest: PointId = together.iter().fold(together[0].1, cheaper);
            together.iter().for_each(|&(_, point)| stand_in[point] = cheapest);
            distinct.push(cheapest);
        }

        let layout = lines::lay_out(&positions, &distinct, &instance.segments)?;
        let objects = objects::gather(&instance.segments, &layout, weights.len());
        Ok(Self {
            positions,
            weights,
            stand_in,
            distinct,
            directions: layout.directions,
            lines: layout.lines,
            slots: layout.slots,
            spans: layout.spans,
            object_of: objects.of_segment,
            members: objects.members,
            pieces: objects.pieces,
        })
    }

    pub fn point_count(&self) -> usize {
        self.weights.len()
    }

    pub fn object_count(&self) -> usize {
        self.members.len()
    }

    pub fn objects(&self) -> impl DoubleEndedIterator<Item = ObjectId> + Clone + use<> {
        ObjectId::all(self.object_count())
    }

    pub fn segments(&self) -> impl DoubleEndedIterator<Item = SegmentId> + Clone + use<> {
        SegmentId::all(self.spans.len())
    }

    pub fn members(&self, object: ObjectId) -> &[SegmentId] {
        self.members.get(object.index())
    }

    /// The object's points as runs of slots, each point once. A lone segment has one run.
    pub fn pieces(&self, object: ObjectId) -> &[Slots] {
        self.pieces.get(object.index())
    }

    pub fn points_in(&self, slots: Slots) -> &[PointId] {
        &self.slots[slots.range()]
    }

    pub fn points_of(&self, object: ObjectId) -> impl Iterator<Item = PointId> + Clone {
        self.pieces(object).iter().flat_map(|&piece| self.points_in(piece)).copied()
    }

    pub fn direction_of(&self, segment: SegmentId) -> Option<Direction> {
        self.lines[self.spans[segment].line].direction
    }

    /// The line of this direction through `at`, if it holds a segment.
    pub fn line_through(&self, direction: Direction, at: Position) -> Option<LineId> {
        let key = (Some(direction), direction.offset(at));
        self.lines.binary_search_by_key(&key, |l| (l.direction, l.offset)).ok().map(LineId::new)
    }

    /// The segments on each line.
    pub fn segments_by_line(&self) -> Lists<SegmentId> {
        Lists::group(self.lines.len(), self.segments().map(|s| (self.spans[s].line.index(), s)))
    }

    /// Every line of this direction that holds a point, with or without a segment, in order.
    pub fn parallels(&self, direction: Direction) -> Lists<PointId> {
        let offset = |&point: &PointId| direction.offset(self.positions[point]);
        let mut offsets: Vec<_> = self.distinct.iter().map(offset).collect();
        offsets.sort_unstable();
        offsets.dedup();
        lines::points_on(&offsets, direction, &self.positions, &self.distinct)
    }

    /// Corollary 4.2's h: the most segments in one object.
    pub fn union_size(&self) -> usize {
        self.members.iter().map(<[_]>::len).max().unwrap_or(1)
    }

    /// Equal weights count as unweighted.
    pub fn is_unweighted(&self) -> bool {
        self.distinct.windows(2).all(|pair| self.weights[pair[0]] == self.weights[pair[1]])
    }

    /// The objects that hold no point. While there is one, there is no hitting set.
    pub fn empty_objects(&self) -> impl Iterator<Item = ObjectId> {
        self.objects().filter(|&object| self.pieces(object).is_empty())
    }

    pub fn cost(&self, points: &[PointId]) -> f64 {
        points.iter().fold(0.0, |sum, &point| sum + self.weights[point])
    }

    /// Sums of a per-point amount over the slots before each slot.
    pub fn prefix_sums(&self, amount: impl Fn(PointId) -> u64) -> PrefixSums {
        let mut sums = vec![0; self.slots.len() + 1];
        let mut total = 0u64;
        for (sum, &point) in sums[1..].iter_mut().zip(&self.slots) {
            // Only differences within an object are read, and those fit.
            total = total.wrapping_add(amount(point));
            *sum = total;
        }
        PrefixSums(sums)
    }

    /// The objects on which `amount` adds up to less than `needed`, each with what it has.
    pub fn short_objects(
        &self,
        amount: impl Fn(PointId) -> u64,
        needed: u64,
    ) -> Vec<(ObjectId, u64)> {
        let sums = self.prefix_sums(amount);
        let total = |object| self.pieces(object).iter().map(|&piece| sums.over(piece)).sum();
        self.objects().map(|o| (o, total(o))).filter(|&(_, has)| has < needed).collect()
    }

    /// The objects that `points` leave unhit.
    pub fn missed_by(&self, points: &[PointId]) -> Vec<ObjectId> {
        let mut picked = vec![false; self.point_count()];
        points.iter().for_each(|&point| picked[self.stand_in[point]] = true);
        self.short_objects(|p| u64::from(picked[p]), 1).into_iter().map(|(o, _)| o).collect()
    }
}

pub struct PrefixSums(Vec<u64>);

impl PrefixSums {
    pub fn over(&self, slots: Slots) -> u64 {
        self.0[slots.end as usize].wrapping_sub(self.0[slots.start as usize])
    }
}
