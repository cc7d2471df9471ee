//! The proof of Theorem 3.1, told of the points that are picked rather than those left out.

use serde::Serialize;
use tsify::Tsify;

use crate::error::Error;
use crate::gallery::gap::{self, CYCLES};
use crate::geometry::{Incidence, PointId, SegmentId};

#[derive(Serialize, Tsify)]
pub struct GapProof {
    /// L, C and R.
    pub cycles: Vec<GapCycle>,
    /// Segments that share no point, so that each needs a mass of 1 to itself.
    pub matching: Vec<SegmentId>,
    /// The two ways to serve C with no more than it needs.
    pub cases: Vec<GapCase>,
}

#[derive(Serialize, Tsify)]
pub struct GapCycle {
    pub name: String,
    pub points: Vec<PointId>,
    pub segments: Vec<SegmentId>,
    /// The fewest points that hit its segments.
    pub needs: usize,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct GapCase {
    /// Every second point of C, and the others.
    pub picked: Vec<PointId>,
    pub left_out: Vec<PointId>,
    /// The neighbours of `left_out` outside C, all in the cycle with this number.
    pub forced: Vec<PointId>,
    pub crowded: usize,
    /// The segment of that cycle which they leave unhit.
    pub unhit: Vec<SegmentId>,
}

impl GapProof {
    pub fn new() -> Result<Self, Error> {
        let incidence = Incidence::new(&gap::instance())?;
        let ends = |segment: SegmentId| incidence.points_in(incidence.spans[segment].slots);
        let segments = |test: &dyn Fn(&[PointId]) -> bool| -> Vec<_> {
            incidence.segments().filter(|&segment| test(ends(segment))).collect()
        };
        let cycle = |(name, numbers): (&str, &[u32])| {
            let points: Vec<_> = numbers.iter().map(|&number| PointId(number)).collect();
            GapCycle {
                name: name.into(),
                segments: segments(&|ends| ends.iter().all(|end| points.contains(end))),
                needs: points.len().div_ceil(2),
                points,
            }
        };
        let cycles: Vec<_> = ["L", "C", "R"].into_iter().zip(CYCLES).map(cycle).collect();

        let centre = &cycles[1].points;
        let alternate =
            |first| -> Vec<_> { centre.iter().copied().skip(first).step_by(2).collect() };
        let case = |crowded: usize, first: usize| {
            let (side, left_out) = (&cycles[crowded], alternate(first));
            let touching = segments(&|ends| ends.iter().any(|end| left_out.contains(end)));
            let neighbours = touching.iter().flat_map(|&segment| ends(segment)).copied();
            let forced: Vec<_> = neighbours.filter(|point| !centre.contains(point)).collect();
            let is_free = |end: &PointId| side.points.contains(end) && !forced.contains(end);
            let unhit = segments(&|ends| ends.iter().all(is_free));
            GapCase { picked: alternate(1 - first), left_out, forced, crowded, unhit }
        };
        Ok(Self {
            matching: segments(&|ends| ends[0].0 / 2 == ends[1].0 / 2),
            cases: vec![case(0, 0), case(2, 1)],
            cycles,
        })
    }
}
