//! Lemma 5.2's exchange graph between two hitting sets.

use std::collections::BTreeSet;

use super::Optimum;
use crate::geometry::{Incidence, PointId};

/// Any part of the local solution may be traded for its neighbours, and everything stays hit.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(feature = "explorer", derive(serde::Serialize, serde::Deserialize))]
pub struct Exchange {
    /// The other side; only the best that was found unless it is `proved`.
    pub optimum: Optimum,
    /// Each joins a point of the local solution alone to a point of the optimum alone.
    pub edges: Vec<(PointId, PointId)>,
}

impl Exchange {
    /// `local` is ascending.
    pub fn new(incidence: &Incidence, local: &[PointId], optimum: Optimum) -> Self {
        let mut sides = vec![(false, false); incidence.point_count()];
        local.iter().for_each(|&point| sides[incidence.stand_in[point]].0 = true);
        optimum.points.iter().for_each(|&point| sides[point].1 = true);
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
