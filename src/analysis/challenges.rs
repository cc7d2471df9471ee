//! Judges a hitting set that was picked by hand, and a try at the integrality gap.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::{MAX_SHOWN, thinned};
use crate::geometry::{Incidence, ObjectId, PointId, SegmentId};
use crate::lp::Fractional;

/// Theorem 1.4's OPT/LP.
pub const PAPER_GAP: f64 = 1.25;
/// Ratios this close are equal but for the LP solver's rounding.
pub const RATIO_TIE: f64 = 1e-7;

pub struct HandPicked {
    pub cost: f64,
    /// How many segments and unions are unhit.
    pub missed_count: usize,
    pub missed: Vec<SegmentId>,
    /// Picks that could each be dropped alone without unhitting anything.
    pub spare: Vec<PointId>,
}

/// Numbers that name no point are ignored, and so are repeats.
pub fn hand_picked(incidence: &Incidence, points: &[PointId]) -> HandPicked {
    let mut points = points.to_vec();
    points.retain(|point| point.index() < incidence.point_count());
    points.sort_unstable();
    points.dedup();
    let mut picks = vec![0; incidence.point_count()];
    points.iter().for_each(|&point| picks[incidence.stand_in[point]] += 1);

    // Where an object has a single pick, the sum of its picks' numbers is that pick's number.
    let numbers = incidence.prefix_sums(|point| picks[point] * u64::from(point.0));
    let mut needed = vec![false; picks.len()];
    let mut missed: Vec<ObjectId> = Vec::new();
    for (object, hits) in incidence.short_objects(|point| picks[point], 2) {
        let number: u64 = incidence.pieces(object).iter().map(|&piece| numbers.over(piece)).sum();
        match hits {
            0 => missed.push(object),
            _ => needed[number as usize] = true,
        }
    }
    let segments = missed.iter().flat_map(|&object| incidence.members(object)).copied();
    HandPicked {
        cost: incidence.cost(&points),
        missed_count: missed.len(),
        missed: thinned(segments.collect(), MAX_SHOWN),
        spare: points.into_iter().filter(|&point| !needed[incidence.stand_in[point]]).collect(),
    }
}

/// Why there is no ratio, or how it compares with the paper's.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, Tsify)]
#[serde(rename_all = "kebab-case")]
pub enum GapStanding {
    Slanted,
    Unions,
    Free,
    LpInexact,
    Unproved,
    Below,
    Equal,
    Beyond,
}

#[derive(Clone, Serialize, Deserialize, Tsify)]
pub struct GapVerdict {
    pub standing: GapStanding,
    /// LP, OPT and OPT/LP, only when all are certain.
    pub figures: Option<[f64; 3]>,
}

/// `fractional` must be the LP's own solution, not given masses. `optimum` returns a proved OPT.
pub fn gap_verdict(
    incidence: &Incidence,
    fractional: &Fractional,
    optimum: &mut dyn FnMut() -> Option<f64>,
) -> GapVerdict {
    let refuse = |standing| GapVerdict { standing, figures: None };
    if !incidence.directions.iter().all(|direction| direction.is_axis()) {
        return refuse(GapStanding::Slanted);
    }
    if incidence.union_size() > 1 {
        return refuse(GapStanding::Unions);
    }
    if fractional.value == 0.0 {
        return refuse(GapStanding::Free);
    }
    if fractional.gap() > 0.0 {
        return refuse(GapStanding::LpInexact);
    }
    let Some(optimum) = optimum() else {
        return refuse(GapStanding::Unproved);
    };
    let ratio = optimum / fractional.value;
    let standing = match ratio - PAPER_GAP {
        lead if lead > RATIO_TIE => GapStanding::Beyond,
        lead if lead < -RATIO_TIE => GapStanding::Below,
        _ => GapStanding::Equal,
    };
    GapVerdict { standing, figures: Some([fractional.value, optimum, ratio]) }
}
