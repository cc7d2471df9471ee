//! Lemma 5.2's exchange graph between two hitting sets.

use std::collections::BTreeSet;

use super::clock::Clock;
use super::{Exchange, Optimum, optimum};
use crate::geometry::{Incidence, PointId};
use crate::lp::Fractional;
use crate::progress::Watch;

/// Past this many points the graph cannot be read, and its optimum is out of reach.
const MAX_POINTS: usize = 700;
/// The work for its optimum: enough for a drawing, and not noticed.
const WORK: u64 = 30_000_000;

impl Exchange {
    /// Against `given`, a hitting set, or else the cheapest that a short search finds. No clock
    /// bounds that search, so that a link has the same steps on every machine.
    pub fn find(
        incidence: &Incidence,
        fractional: &Fractional,
        local: &[PointId],
        given: Option<&[PointId]>,
    ) -> Option<Self> {
        if incidence.point_count() > MAX_POINTS {
            return None;
        }
        let mut watch = Watch::silent();
        let mut clock = Clock::new(&mut watch, None, fractional.lower_bound);
        let mut optimum = optimum::within(incidence, fractional, WORK, &mut clock).ok()?;
        let has_lost = incidence.cost(local) < optimum.cost;
        if let Some(points) = given.or(has_lost.then_some(local)) {
            let cost = incidence.cost(points);
            let proved = cost <= optimum.lower_bound || fractional.proves_optimal(incidence, cost);
            optimum = Optimum { points: points.to_vec(), cost, proved, ..optimum };
        }
        Some(Self::new(incidence, local, optimum))
    }

    /// The local points and the neighbours of the connected part that gains most by being traded;
    /// of those that gain equally, the largest. Both are ascending, and empty with no edge.
    pub fn best_trade(&self) -> [Vec<PointId>; 2] {
        let mut parts: Vec<[BTreeSet<PointId>; 2]> = Vec::new();
        for &(local, optimal) in &self.edges {
            let mut joined = [BTreeSet::from([local]), BTreeSet::from([optimal])];
            let touches = |part: &mut [BTreeSet<_>; 2]| {
                part[0].contains(&local) || part[1].contains(&optimal)
            };
            for [mut locals, mut optimals] in parts.extract_if(.., touches) {
                joined[0].append(&mut locals);
                joined[1].append(&mut optimals);
            }
            parts.push(joined);
        }
        let gain =
            |[out, into]: &[BTreeSet<_>; 2]| (out.len() as i64 - into.len() as i64, out.len());
        parts.into_iter().max_by_key(gain).unwrap_or_default().map(Vec::from_iter)
    }

    fn new(incidence: &Incidence, local: &[PointId], optimum: Optimum) -> Self {
        let mut sides = vec![(false, false); incidence.point_count()];
        local.iter().for_each(|&point| sides[incidence.stand_in[point]].0 = true);
        optimum.points.iter().for_each(|&point| sides[incidence.stand_in[point]].1 = true);
        let mut edges = BTreeSet::new();
        for object in incidence.objects() {
            let picks: Vec<_> =
                incidence.points_of(object).filter(|&p| sides[p] != (false, false)).collect();
            // The lemma is about disjoint sets: shared points go, with the segments that they hit.
            if picks.iter().any(|&point| sides[point] == (true, true)) {
                continue;
            }
            let mut pairs = picks
                .windows(2)
                .filter(|pair| sides[pair[0]] != sides[pair[1]])
                .map(|pair| if sides[pair[0]].0 { (pair[0], pair[1]) } else { (pair[1], pair[0]) });
            if !pairs.clone().any(|pair| edges.contains(&pair)) {
                edges.extend(pairs.next());
            }
        }
        Self { optimum, edges: edges.into_iter().collect() }
    }
}
