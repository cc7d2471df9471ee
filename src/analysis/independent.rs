//! What if each point tossed its own coin, in place of the first direction's lattices?

use serde::Serialize;
use tsify::Tsify;

use super::column::Column;
use super::{MAX_SHOWN, thinned};
use crate::geometry::{Incidence, PointId, SegmentId};
use crate::lp::mass::UNIT;
use crate::random::Random;
use crate::rounding::Plan;

/// As many bars as fit in the side panel.
const MAX_RISKS: usize = 6;

#[derive(Serialize, Tsify)]
pub struct Risk {
    pub segment: SegmentId,
    /// The chance that no point of it is picked.
    pub chance: f64,
}

/// About the segments of the first rounded direction, which the lattice never misses.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Independent {
    pub segments: usize,
    /// The chance that one or more are missed.
    pub any_missed: f64,
    pub expected_missed: f64,
    /// Those most likely to be missed.
    pub risks: Vec<Risk>,
    /// One toss of all coins.
    pub picked: Vec<PointId>,
    /// What that toss missed.
    pub missed: Vec<SegmentId>,
    pub missed_count: usize,
}

/// The chance that every run holds a pick. `needs[place]` is one past the latest start of a run
/// that ends at that place, or 0.
fn all_hit(row: &Column, needs: &[usize]) -> f64 {
    // `after[i]`: all runs so far are hit and place i − 1 is picked; 0 stands for no pick at all.
    let mut after = vec![1.0];
    let (mut alive, mut oldest) = (1.0, 0);
    for (place, &need) in needs.iter().enumerate() {
        after.push(alive * row.opens(place + 1));
        while oldest < need {
            alive -= after[oldest] * row.unpicked(oldest..place + 1);
            oldest += 1;
        }
    }
    alive.clamp(0.0, 1.0)
}

pub fn independent(incidence: &Incidence, plan: &Plan, seed: u64) -> Independent {
    let mut random = Random::new(seed);
    let heads: Vec<_> = plan.mass.iter().map(|&mass| random.below(UNIT) < mass).collect();
    let hits = incidence.prefix_sums(|point| u64::from(heads[point]));

    let (mut risks, mut missed, mut none_missed) = (Vec::new(), Vec::new(), 1.0);
    for (line, segments) in incidence.lines.iter().zip(incidence.segments_by_line().iter()) {
        if line.direction != plan.primary.first().copied() {
            continue;
        }
        let row = Column::new(incidence.points_in(line.slots), &plan.mass, 1);
        let mut needs = vec![0; row.len()];
        for &segment in segments.iter().filter(|&&segment| plan.chosen[segment]) {
            let slots = incidence.spans[segment].slots;
            let start = (slots.start - line.slots.start) as usize;
            let end = start + slots.len();
            needs[end - 1] = needs[end - 1].max(start + 1);
            risks.push(Risk { segment, chance: row.unpicked(start..end) });
            if hits.over(slots) == 0 {
                missed.push(segment);
            }
        }
        none_missed *= all_hit(&row, &needs);
    }

    let picked = PointId::all(heads.len()).filter(|&point| heads[point]).collect();
    Independent {
        segments: risks.len(),
        any_missed: 1.0 - none_missed,
        expected_missed: risks.iter().fold(0.0, |sum, risk| sum + risk.chance),
        risks: greatest(risks),
        picked: thinned(picked, MAX_SHOWN),
        missed_count: missed.len(),
        missed: thinned(missed, MAX_SHOWN),
    }
}

fn greatest(risks: Vec<Risk>) -> Vec<Risk> {
    let mut kept: Vec<Risk> = Vec::new();
    for risk in risks.into_iter().filter(|risk| risk.chance > 0.0) {
        // Chances that differ by rounding noise alone keep their order.
        kept.insert(kept.partition_point(|other| other.chance > risk.chance - 1e-12), risk);
        kept.truncate(MAX_RISKS);
    }
    kept
}
