//! Facts about how a drawing is built, so that a lesson can claim whatever its text relies on.

use super::tasks::is_improvable;
use super::{Board, ExchangeGraph, mistake};
use crate::error::Error;
use crate::geometry::{Direction, PointId};

impl Board<'_> {
    /// A fact that takes no argument.
    pub(super) fn of_drawing(&self, name: &str) -> Result<f64, Error> {
        let incidence = self.incidence;
        let sizes = incidence.spans.iter().map(|span| span.slots.len());
        Ok(match name {
            "directions" => incidence.directions.len(),
            "whole_lines" => incidence.spans.iter().filter(|span| span.unbounded).count(),
            "shortest" => sizes.min().unwrap_or(0),
            "longest" => sizes.max().unwrap_or(0),
            _ => return Err(mistake(name, "there is no such fact")),
        } as f64)
    }

    /// A fact about one or more sets of points.
    pub(super) fn of_sets(&self, name: &str, sets: &str) -> Result<f64, Error> {
        Ok(match name {
            "unhit" => self.incidence.missed_by(&self.points(sets)?).len(),
            "differ" => self.differing(sets)?,
            "improvable" => is_improvable(self, sets)?.into(),
            "crossings" => self.crossings(&ExchangeGraph::read(self, sets)?.0),
            "largest_piece" => {
                let (graph, aside) = ExchangeGraph::read(self, sets)?;
                graph.pieces(&aside).iter().map(|piece| piece.points().len()).max().unwrap_or(0)
            }
            _ => return Err(mistake(name, "there is no such fact")),
        } as f64)
    }

    /// How many points lie in just one of the two sets of `A / B`.
    fn differing(&self, sets: &str) -> Result<usize, Error> {
        let refusal = || mistake(sets, "it needs two sets of points, as in block g / a d g");
        let (first, second) = sets.split_once('/').ok_or_else(refusal)?;
        let (first, second) = (self.points(first)?, self.points(second)?);
        Ok(self.all_points().filter(|p| first.contains(p) != second.contains(p)).count())
    }

    /// How many pairs of edges cross. Edges that only touch do not.
    fn crossings(&self, graph: &ExchangeGraph) -> usize {
        let at = |point: PointId| self.incidence.positions[point];
        let separates = |(a, b): (PointId, PointId), (c, d): (PointId, PointId)| {
            Direction::between(at(a), at(b)).is_some_and(|direction| {
                let [line, c, d] = [a, c, d].map(|point| direction.offset(at(point)));
                c.min(d) < line && line < c.max(d)
            })
        };
        let edges = &graph.edges;
        let pairs = (0..edges.len()).flat_map(|i| (0..i).map(move |j| (edges[i], edges[j])));
        pairs.filter(|&(one, other)| separates(one, other) && separates(other, one)).count()
    }
}
