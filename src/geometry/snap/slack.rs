//! How far each point and segment may be from where it was meant to be.

use super::measure::{between, length, vector};
use crate::geometry::Coord;
use crate::instance::{Instance, Segment};

/// A gap below this share of the segment, and of the distance between points, cannot be seen.
const UNSEEN: f64 = 1e-3;
/// Among many points some are close to a segment by chance: one drawing in twenty may have one.
const CHANCE: f64 = 0.05;
/// A gap below this share of the whole drawing is what single precision makes of no gap.
const DUST: f64 = 1e-6;

/// In billionths. A point and a segment may be as far apart as the sum of theirs.
#[derive(Default)]
pub struct Slack {
    points: Vec<f64>,
    segments: Vec<f64>,
}

impl Slack {
    /// For numbers of unknown precision: what the eye would take for no gap at all.
    pub fn unseen(instance: &Instance) -> Self {
        let ends = instance.segments.iter().flat_map(|segment| [segment.from, segment.to]);
        let places = instance.points.iter().map(|point| point.at).chain(ends).map(vector);
        let [low, high] = places.fold([[Coord::MAX; 2], [-Coord::MAX; 2]], |[low, high], at| {
            [[0, 1].map(|i| low[i].min(at[i])), [0, 1].map(|i| high[i].max(at[i]))]
        });
        let extent = (high[0] - low[0]).max(high[1] - low[1]).max(0) as f64;
        let spacing = extent / (instance.points.len().max(1) as f64).sqrt();
        let reach = |segment: &Segment| match length(between(segment.from, segment.to)) {
            _ if segment.line => extent,
            0.0 => spacing,
            length => length,
        };
        let total: f64 = instance.segments.iter().map(reach).sum();
        let rare = (CHANCE * spacing * spacing / (2.0 * total.max(1.0))).max(DUST * extent);
        let slack = |segment| (UNSEEN * reach(segment).min(spacing)).min(rare);
        Self { points: Vec::new(), segments: instance.segments.iter().map(slack).collect() }
    }

    /// For the next point, in the drawing's units.
    pub fn add_point(&mut self, slack: f64) {
        self.points.push(slack * Coord::ONE as f64);
    }

    pub fn add_segment(&mut self, slack: f64) {
        self.segments.push(slack * Coord::ONE as f64);
    }

    pub(super) fn of_segment(&self, segment: usize) -> f64 {
        self.segments[segment]
    }

    pub(super) fn of_pair(&self, point: usize, segment: usize) -> f64 {
        self.points.get(point).unwrap_or(&0.0) + self.segments[segment]
    }

    pub(super) fn most_of_points(&self) -> f64 {
        self.points.iter().copied().fold(0.0, f64::max)
    }
}
