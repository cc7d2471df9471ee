//! Points that all but lie on a segment: finding them, and making them lie on it exactly.

mod axes;
mod contacts;
mod measure;
mod slack;
mod slanted;
#[cfg(test)]
mod tests;
mod ties;

pub use contacts::barely_missed;
pub use measure::Contact;
pub use slack::Slack;

use super::{Coord, Position};
use crate::instance::Instance;
use measure::{between, length};

/// What snapping did.
#[derive(Default)]
pub struct Moved {
    /// Each with its number and where it was.
    pub points: Vec<(usize, Position)>,
    pub segments: Vec<(usize, [Position; 2])>,
    /// The gaps that no move could close; see [`ties`].
    pub tied: Vec<Contact>,
    /// The furthest that a point or an end went.
    pub furthest: f64,
}

/// Straightens the segments that are all but axis-parallel, and closes the gaps that `slack`
/// explains.
pub fn snap(instance: &mut Instance, slack: &Slack) -> Moved {
    let is_tilted = |(number, segment)| axes::is_tilted(segment, slack.of_segment(number));
    if !instance.segments.iter().enumerate().any(is_tilted)
        && barely_missed(instance, slack).is_empty()
    {
        return Moved::default();
    }
    let places: Vec<_> = instance.points.iter().map(|point| point.at).collect();
    let ends: Vec<_> = instance.segments.iter().map(|s| [s.from, s.to]).collect();
    let contacts = contacts::all(instance, slack);
    axes::merge_coordinates(instance, slack, &contacts);
    slanted::mend(instance, slack, &contacts);

    let mut moved = Moved { tied: ties::tie(instance, &contacts), ..Moved::default() };
    let mut has_moved = |old, new| {
        moved.furthest = moved.furthest.max(length(between(old, new)) / Coord::ONE as f64);
        old != new
    };
    let points = places.into_iter().enumerate();
    moved.points = points.filter(|&(p, old)| has_moved(old, instance.points[p].at)).collect();
    let segments = ends.into_iter().enumerate().filter(|&(s, [from, to])| {
        has_moved(from, instance.segments[s].from) | has_moved(to, instance.segments[s].to)
    });
    moved.segments = segments.collect();
    moved
}
