//! Work on the exchange graph: one trade, and a cut into small pieces.

use super::budget::Budget;
use super::verdict::{Verdict, without};
use crate::error::Error;
use crate::geometry::PointId;
use crate::lessons::{Board, ExchangeGraph, first_word, mistake};

/// The search for a right answer tries every way to set this many points aside.
const MAX_ASIDE: usize = 3;
const MAX_VERTICES: usize = 30;

/// Some points of L, to be traded for their neighbours.
pub struct Trade {
    graph: ExchangeGraph,
    out: Vec<PointId>,
}

impl Trade {
    /// From `L / O / the points to take out`.
    pub(super) fn read(board: &Board, phrase: &str) -> Result<Self, Error> {
        let (graph, out) = ExchangeGraph::read(board, phrase)?;
        if out.is_empty() || !without(&out, &graph.local).is_empty() {
            return Err(mistake(phrase, "a trade takes out some points of the first set"));
        }
        Ok(Self { graph, out })
    }

    pub(super) fn solution(&self) -> Vec<PointId> {
        self.graph.neighbours(&self.out)
    }

    pub(super) fn judge(&self, board: &Board, answer: &[PointId]) -> Verdict {
        let wanted = self.solution();
        let verdict = match (without(answer, &wanted).first(), without(&wanted, answer).first()) {
            (Some(&extra), _) => Verdict::new("no-neighbour").at(board, &[extra]),
            (_, Some(&lacking)) => Verdict::new("neighbour-overlooked").at(board, &[lacking]),
            _ => Verdict::right(),
        };
        verdict.text("out", board.names(&self.out))
    }
}

/// At most `aside` points, without which no piece has more than `size`.
pub struct Cut {
    graph: ExchangeGraph,
    aside: usize,
    size: usize,
}

impl Cut {
    /// From `2 3 L / O`: the points to set aside, then the largest piece.
    pub(super) fn read(board: &Board, phrase: &str) -> Result<Self, Error> {
        let (aside, rest) = first_word(phrase);
        let (size, sets) = first_word(rest);
        let (Ok(aside @ 1..=MAX_ASIDE), Ok(size)) = (aside.parse(), size.parse()) else {
            return Err(mistake(phrase, "a cut sets aside from 1 to 3 points, and names a size"));
        };
        let graph = ExchangeGraph::read(board, sets)?.0;
        if graph.vertices().len() > MAX_VERTICES {
            return Err(Error::TooLarge { what: "points in a graph to cut", limit: MAX_VERTICES });
        }
        Ok(Self { graph, aside, size })
    }

    fn too_large(&self, aside: &[PointId]) -> Option<Vec<PointId>> {
        self.graph.pieces(aside).iter().map(|piece| piece.points()).find(|p| p.len() > self.size)
    }

    pub(super) fn solution(&self, board: &Board) -> Result<Vec<PointId>, Error> {
        let budget = Budget::new(board);
        self.complete(&budget, &[])
            .ok_or_else(|| budget.failure("cut", "so few points cannot cut this graph"))
    }

    fn complete(&self, budget: &Budget, aside: &[PointId]) -> Option<Vec<PointId>> {
        budget.spend()?;
        let Some(piece) = self.too_large(aside) else { return Some(aside.to_vec()) };
        let mut candidates = piece.into_iter().filter(|_| aside.len() < self.aside);
        candidates.find_map(|point| self.complete(budget, &[aside, &[point]].concat()))
    }

    pub(super) fn judge(&self, board: &Board, answer: &[PointId]) -> Verdict {
        if answer.len() > self.aside {
            let verdict = Verdict::new("cut-too-large").number("marked", answer.len() as f64);
            return verdict.number("most", self.aside as f64);
        }
        self.too_large(answer).map_or_else(Verdict::right, |piece| {
            Verdict::new("piece-too-large").at(board, &piece).number("most", self.size as f64)
        })
    }
}
