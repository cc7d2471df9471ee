//! Section 5's argument on two hitting sets that a lesson names: trades, pieces and the count.

use serde::Serialize;
use tsify::Tsify;

use super::{Board, mistake};
use crate::error::Error;
use crate::geometry::PointId;
use crate::search::Exchange;

/// The exchange graph between two hitting sets with no point in common.
#[derive(Serialize, Tsify)]
pub struct ExchangeGraph {
    /// The paper's L and O.
    pub local: Vec<PointId>,
    pub optimal: Vec<PointId>,
    /// Each from a point of L to one of O.
    pub edges: Vec<(PointId, PointId)>,
}

/// A connected part of what is left when some points are set aside.
#[derive(Serialize, Tsify)]
pub struct GraphPiece {
    pub local: Vec<PointId>,
    pub optimal: Vec<PointId>,
    /// The points set aside that have an edge into it.
    pub border: Vec<PointId>,
}

impl GraphPiece {
    pub(super) fn points(&self) -> Vec<PointId> {
        let mut points = [&self.local[..], &self.optimal].concat();
        points.sort_unstable();
        points
    }
}

impl ExchangeGraph {
    /// From `a c e / b d`, and gives the points after a second stroke, if there is one.
    pub fn read(board: &Board, phrase: &str) -> Result<(Self, Vec<PointId>), Error> {
        let mut sets = phrase.splitn(3, '/').map(|set| board.points(set));
        let mut next = || sets.next().unwrap_or(Ok(Vec::new()));
        let (mut local, mut optimal, rest) = (next()?, next()?, next()?);
        for set in [&mut local, &mut optimal] {
            set.sort_unstable();
            set.dedup();
        }
        let incidence = board.incidence;
        let refusal = || mistake(phrase, "it needs two hitting sets with no point in common");
        let misses = |set: &[PointId]| !incidence.missed_by(set).is_empty();
        if misses(&local) || misses(&optimal) || local.iter().any(|point| optimal.contains(point)) {
            return Err(refusal());
        }
        let found = Exchange::find(incidence, &board.run.fractional, &local, Some(&optimal));
        Ok((Self { edges: found.ok_or_else(refusal)?.edges, local, optimal }, rest))
    }

    /// Ascending.
    pub(super) fn neighbours(&self, of: &[PointId]) -> Vec<PointId> {
        let both_ways = self.edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]);
        let mut found: Vec<_> =
            both_ways.filter(|(from, _)| of.contains(from)).map(|(_, to)| to).collect();
        found.sort_unstable();
        found.dedup();
        found
    }

    pub(super) fn vertices(&self) -> Vec<PointId> {
        let mut all = [&self.local[..], &self.optimal].concat();
        all.sort_unstable();
        all
    }

    pub fn pieces(&self, aside: &[PointId]) -> Vec<GraphPiece> {
        let mut left = self.vertices();
        left.retain(|point| !aside.contains(point));
        let mut pieces = Vec::new();
        while !left.is_empty() {
            let mut piece = vec![left.remove(0)];
            loop {
                let (near, size) = (self.neighbours(&piece), piece.len());
                piece.extend(left.extract_if(.., |point| near.contains(point)));
                if piece.len() == size {
                    break;
                }
            }
            piece.sort_unstable();
            let mut border = self.neighbours(&piece);
            border.retain(|point| aside.contains(point));
            let (local, optimal) = piece.iter().partition(|point| self.local.contains(point));
            pieces.push(GraphPiece { local, optimal, border });
        }
        pieces
    }
}
