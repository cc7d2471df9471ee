//! Closes gaps at horizontal and vertical segments, by making coordinates equal.
//!
//! A coordinate changes wherever it occurs, and the order of coordinates is kept, so a point that
//! lay on such a segment still does.

use super::measure::{Contact, between, position, vector};
use super::slack::Slack;
use crate::geometry::Position;
use crate::instance::{Instance, Segment};
use crate::ordering::Order;

/// A shorter segment, in units of its own tilt, may have been meant to slant.
const LEAST_LENGTH: i64 = 100;

/// Coordinates from `low` to `high` that were meant to be one.
#[derive(Clone, Copy)]
struct Cluster {
    low: i64,
    high: i64,
    /// What they become; `rank` says how good a choice that is, the least being best.
    value: i64,
    rank: (u32, bool),
    slack: f64,
}

impl Cluster {
    /// The shorter decimal is the likelier to have been meant, and then the segment's.
    fn of(segments: i64, other: i64, slack: f64) -> Self {
        let places = |value: i64| (1..=9).filter(|&zeros| value % 10i64.pow(zeros) != 0).count();
        let ranked = |value| ((places(value) as u32, value != segments), value);
        let (rank, value) = ranked(segments).min(ranked(other));
        Self { low: segments.min(other), high: segments.max(other), value, rank, slack }
    }
}

/// Whether the segment was meant to keep this coordinate from end to end.
fn is_level(segment: &Segment, axis: usize, slack: f64) -> bool {
    let whole = between(segment.from, segment.to).map(i64::abs);
    whole[axis] as f64 <= 2.001 * slack && whole[axis] <= whole[1 - axis] / LEAST_LENGTH
}

pub fn is_tilted(segment: &Segment, slack: f64) -> bool {
    let whole = between(segment.from, segment.to);
    (0..2).any(|axis| whole[axis] != 0 && is_level(segment, axis, slack))
}

pub fn merge_coordinates(instance: &mut Instance, slack: &Slack, contacts: &[Contact]) {
    let clusters = [0, 1].map(|axis| joined(pairs(instance, slack, contacts, axis)));
    let merged = |at: Position| {
        let merged = [0, 1].map(|axis| {
            let (all, value) = (&clusters[axis], vector(at)[axis]);
            let next = all.get(all.partition_point(|cluster| cluster.high < value));
            next.filter(|cluster| cluster.low <= value).map_or(value, |cluster| cluster.value)
        });
        position(merged).unwrap_or(at)
    };
    instance.points.iter_mut().for_each(|point| point.at = merged(point.at));
    for segment in &mut instance.segments {
        let [from, to] = [segment.from, segment.to].map(merged);
        if from != to || !segment.line {
            (segment.from, segment.to) = (from, to);
        }
    }
}

/// The pairs of coordinates on this axis that must be equal.
fn pairs(instance: &Instance, slack: &Slack, contacts: &[Contact], axis: usize) -> Vec<Cluster> {
    let ends = |segment: &Segment| [segment.from, segment.to].map(|end| vector(end)[axis]);
    let mut pairs = Vec::new();
    for (number, segment) in instance.segments.iter().enumerate() {
        let ([from, to], slack) = (ends(segment), slack.of_segment(number));
        if from != to && is_level(segment, axis, slack) {
            pairs.push(Cluster::of(from, to, 2.0 * slack));
        }
    }
    for contact in contacts.iter().filter(|contact| contact.gap > 0.0) {
        let segment = &instance.segments[contact.segment];
        let is_level = |axis| is_level(segment, axis, slack.of_segment(contact.segment));
        let ([from, to], own) = (ends(segment), vector(instance.points[contact.point].at)[axis]);
        let nearest = own.clamp(from.min(to), from.max(to));
        if nearest != own && (is_level(axis) || (is_level(1 - axis) && !segment.line)) {
            pairs.push(Cluster::of(nearest, own, slack.of_pair(contact.point, contact.segment)));
        }
    }
    pairs
}

/// Joins those that overlap, short of a chain that would carry a coordinate far.
fn joined(mut pairs: Vec<Cluster>) -> Vec<Cluster> {
    pairs.order_by_key(|pair| (pair.low, pair.high));
    let mut clusters: Vec<Cluster> = Vec::new();
    for pair in pairs {
        match clusters.last_mut() {
            Some(last) if pair.low <= last.high => {
                let slack = last.slack.max(pair.slack);
                if (pair.high - last.low) as f64 <= 3.0 * slack {
                    let (rank, value) = (last.rank, last.value).min((pair.rank, pair.value));
                    *last = Cluster { high: last.high.max(pair.high), value, rank, slack, ..*last };
                }
            }
            _ => clusters.push(pair),
        }
    }
    clusters
}
