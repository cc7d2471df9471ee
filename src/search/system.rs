//! Points and the sets that they must hit, written out so that a search can walk both ways.

use crate::error::Error;
use crate::geometry::{Incidence, Lists, ObjectId, PointId};

/// The most pairs of a point and a segment through it. Each takes 8 bytes, in up to three copies.
const MAX_PAIRS: usize = 30_000_000;

pub struct SetSystem {
    pub weights: Vec<f64>,
    points_of: Lists<PointId>,
    sets_at: Lists<ObjectId>,
}

/// Some of a system's sets over some of its points, numbered afresh.
pub struct Part {
    pub system: SetSystem,
    /// For each point, its number in the whole. Ascending.
    pub origin: Vec<PointId>,
}

impl SetSystem {
    fn new(weights: Vec<f64>, points_of: Lists<PointId>) -> Self {
        let pairs = ObjectId::all(points_of.len())
            .flat_map(|set| points_of.get(set.index()).iter().map(move |p| (p.index(), set)));
        Self { sets_at: Lists::group(weights.len(), pairs), weights, points_of }
    }

    /// A set for each object.
    pub fn of(incidence: &Incidence) -> Result<Self, Error> {
        Self::of_objects(incidence, incidence.objects().collect())
    }

    /// Has the same hitting sets, but leaves out each segment that holds another.
    pub fn essential(incidence: &Incidence) -> Result<Self, Error> {
        let mut objects = Vec::new();
        let mut runs = Vec::new();
        for object in incidence.objects() {
            match incidence.pieces(object) {
                [run] => runs.push((run.end, u32::MAX - run.start, object)),
                _ => objects.push(object),
            }
        }
        runs.sort_unstable();
        let mut latest_start = None;
        for (_, _, object) in runs {
            let start = Some(incidence.pieces(object)[0].start);
            if start > latest_start {
                latest_start = start;
                objects.push(object);
            }
        }
        Self::of_objects(incidence, objects)
    }

    fn of_objects(incidence: &Incidence, objects: Vec<ObjectId>) -> Result<Self, Error> {
        let pieces = objects.iter().flat_map(|&object| incidence.pieces(object));
        if pieces.map(|piece| piece.len()).fold(0, usize::saturating_add) > MAX_PAIRS {
            let what = "pairs of a point and a segment through it, for this method";
            return Err(Error::TooLarge { what, limit: MAX_PAIRS });
        }
        let mut points_of = Lists::default();
        objects.into_iter().for_each(|object| points_of.push(incidence.points_of(object)));
        Ok(Self::new(incidence.weights.clone(), points_of))
    }

    pub fn point_count(&self) -> usize {
        self.weights.len()
    }

    pub fn set_count(&self) -> usize {
        self.points_of.len()
    }

    /// Of a point and a set through it.
    pub fn pair_count(&self) -> usize {
        self.points_of.item_count()
    }

    pub fn points(&self) -> impl DoubleEndedIterator<Item = PointId> + Clone + use<> {
        PointId::all(self.point_count())
    }

    pub fn sets(&self) -> impl DoubleEndedIterator<Item = ObjectId> + Clone + use<> {
        ObjectId::all(self.set_count())
    }

    pub fn points_of(&self, set: ObjectId) -> &[PointId] {
        self.points_of.get(set.index())
    }

    pub fn sets_at(&self, point: PointId) -> &[ObjectId] {
        self.sets_at.get(point.index())
    }

    pub fn cost(&self, points: &[PointId]) -> f64 {
        points.iter().fold(0.0, |sum, &point| sum + self.weights[point])
    }

    /// What is left to hit, and to hit it with, once some points are `decided` to be in or out.
    pub fn given(&self, decided: &[Option<bool>]) -> Part {
        let is_unhit =
            |&set: &ObjectId| self.points_of(set).iter().all(|&p| decided[p] != Some(true));
        self.part(&self.sets().filter(is_unhit).collect::<Vec<_>>(), &|p| decided[p].is_none())
    }

    /// These sets, with only the points that `keep` accepts.
    pub fn part(&self, sets: &[ObjectId], keep: &dyn Fn(PointId) -> bool) -> Part {
        let kept = |set: ObjectId| self.points_of(set).iter().copied().filter(|&p| keep(p));
        let mut origin: Vec<_> = sets.iter().flat_map(|&set| kept(set)).collect();
        // A table of new numbers pays only if the part is a fair share of the whole.
        let mut numbers =
            vec![None; if 16 * origin.len() > self.point_count() { self.point_count() } else { 0 }];
        if !numbers.is_empty() {
            origin.retain(|&point| numbers[point].replace(point).is_none());
        }
        origin.sort_unstable();
        origin.dedup();
        if !numbers.is_empty() {
            origin
                .iter()
                .zip(0..)
                .for_each(|(&point, number)| numbers[point] = Some(PointId(number)));
        }
        let number = |point: PointId| {
            let listed = numbers.get(point.index()).copied().flatten();
            listed.unwrap_or_else(|| PointId::new(origin.partition_point(|&other| other < point)))
        };
        let mut points_of = Lists::default();
        sets.iter().for_each(|&set| points_of.push(kept(set).map(number)));
        let weights = origin.iter().map(|&point| self.weights[point]).collect();
        Part { system: Self::new(weights, points_of), origin }
    }
}

impl Part {
    /// The part's points as the whole numbers them.
    pub fn lift(&self, points: &[PointId]) -> impl Iterator<Item = PointId> {
        points.iter().map(|&point| self.origin[point])
    }

    /// The part's share of the points that are `picked` in the whole.
    pub fn share(&self, picked: &[bool]) -> Vec<PointId> {
        self.system.points().filter(|&point| picked[self.origin[point]]).collect()
    }
}

/// Whether `cost` is below `than` by more than the noise of adding weights up.
pub fn is_cheaper(cost: f64, than: f64) -> bool {
    // Whole weights add up exactly, so a saving of 1 is real however large the costs are.
    cost < than * (1.0 - 1e-12) || (cost + 1.0 <= than && than < (1u64 << 53) as f64)
}
