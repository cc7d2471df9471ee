//! One move of a search, with what the picture and the words need to know about it.

use crate::geometry::{Direction, Incidence, ObjectId, PointId};
use crate::search::{self, Move, Reason, Search};

pub struct Change<'a> {
    incidence: &'a Incidence,
    search: &'a Search,
    number: usize,
    pub made: &'a Move,
}

impl<'a> Change<'a> {
    pub fn new(incidence: &'a Incidence, search: &'a Search, number: usize) -> Self {
        Self { incidence, search, number, made: &search.moves[number] }
    }

    pub fn is_first(&self) -> bool {
        self.number == 0
    }

    pub fn before(&self) -> Vec<PointId> {
        search::apply(&self.search.moves[..self.number], self.incidence.point_count())
    }

    pub fn after(&self) -> Vec<PointId> {
        search::apply(&self.search.moves[..=self.number], self.incidence.point_count())
    }

    /// Which of the moves with its reason it is, from 1, and how many there are.
    pub fn rank(&self) -> (usize, usize) {
        let alike = |moves: &[Move]| moves.iter().filter(|m| m.reason == self.made.reason).count();
        (alike(&self.search.moves[..=self.number]), alike(&self.search.moves))
    }

    /// What the added points hit, and the points that stay do not.
    pub fn served(&self) -> Vec<ObjectId> {
        let (mut staying, after) = (self.before(), self.after());
        staying.retain(|point| after.binary_search(point).is_ok());
        let still_missed = self.incidence.missed_by(&after);
        let mut served = self.incidence.missed_by(&staying);
        served.retain(|object| still_missed.binary_search(object).is_err());
        served
    }

    /// The direction that `split` solved, unless several share this move.
    pub fn direction(&self) -> Option<Direction> {
        let (rank, all) = self.rank();
        let directions = &self.incidence.directions;
        (self.made.reason == Reason::Direction && all == directions.len())
            .then(|| directions[rank - 1])
    }

    pub fn moved(&self) -> impl Iterator<Item = PointId> + Clone + use<'a> {
        self.made.removed.iter().chain(&self.made.added).copied()
    }

    /// The points of the line that `best` solved, unless several share this move.
    pub fn line(&self) -> Option<&'a [PointId]> {
        let incidence = self.incidence;
        let first = self.moved().next().filter(|_| self.made.reason == Reason::Line)?;
        let (at, last) = (incidence.positions[first], self.moved().last()?);
        let direction = Direction::between(at, incidence.positions[last])?;
        let is_on_it =
            |p: PointId| direction.offset(incidence.positions[p]) == direction.offset(at);
        let line = incidence.line_through(direction, at).filter(|_| self.moved().all(is_on_it))?;
        Some(incidence.points_in(incidence.lines[line].slots))
    }
}
