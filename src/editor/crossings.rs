//! Where segments of different directions meet, exactly.

use super::plane;
use crate::error::Error;
use crate::geometry::{Coord, Direction, Position};
use crate::instance::Segment;
use crate::ordering::Order;

/// The most pairs of segments to try, which take a second or two.
const MAX_PAIRS: usize = 50_000_000;
/// The most crossings to give a point: more would fill the memory at one click.
const MAX_CROSSINGS: usize = 1_000_000;

/// A segment with its line worked out.
#[derive(Clone, Copy)]
pub struct Stretch {
    direction: Direction,
    offset: i128,
    /// In order along the line.
    ends: [Position; 2],
    unbounded: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Crossing {
    At(Position),
    /// At a place that no coordinate can name, such as x = 1/3.
    Inexact,
}

impl Crossing {
    pub fn place(self) -> Option<Position> {
        match self {
            Self::At(place) => Some(place),
            Self::Inexact => None,
        }
    }
}

impl Stretch {
    /// `None` for a segment of length zero.
    pub fn of(segment: &Segment) -> Option<Self> {
        let direction = plane::direction(segment)?;
        let Segment { from, to, line, .. } = *segment;
        let ends = [from.min(to), from.max(to)];
        Some(Self { direction, offset: direction.offset(from), ends, unbounded: line })
    }

    /// The least and greatest offset of the lines of another direction that meet it.
    fn offsets(&self, across: Direction) -> [i128; 2] {
        let [a, b] = self.ends.map(|end| across.offset(end));
        if self.unbounded { [i128::MIN, i128::MAX] } else { [a.min(b), a.max(b)] }
    }

    fn meets_line_of(&self, other: &Self) -> bool {
        let [least, greatest] = self.offsets(other.direction);
        (least..=greatest).contains(&other.offset)
    }

    pub fn crossing(&self, other: &Self) -> Option<Crossing> {
        let crosses = self.direction != other.direction
            && self.meets_line_of(other)
            && other.meets_line_of(self);
        crosses.then(|| self.place_on(other).map_or(Crossing::Inexact, Crossing::At))
    }

    /// A direction is in lowest terms, so a line's exact places are whole steps of it apart.
    fn place_on(&self, other: &Self) -> Option<Position> {
        let step = self.direction.vector();
        let ([dx, dy], [other_dx, other_dy]) =
            (step.map(i128::from), other.direction.vector().map(i128::from));
        let [x, y] = plane::between(self.ends[0], other.ends[0]).map(i128::from);
        let (gap, per_step) = (x * other_dy - y * other_dx, dx * other_dy - dy * other_dx);
        let steps = i64::try_from(gap / per_step).ok().filter(|_| gap % per_step == 0)?;
        plane::stepped(self.ends[0], step, steps)
    }

    fn start(&self) -> Option<Coord> {
        (!self.unbounded).then(|| self.direction.along(self.ends[0]))
    }
}

#[derive(Default)]
pub struct Crossings {
    /// Sorted, each once.
    pub places: Vec<Position>,
    /// How many more there are that no coordinate can name.
    pub inexact: usize,
}

/// Corners and T-junctions count; segments on one line do not cross each other.
pub fn all(segments: &[&Segment]) -> Result<Crossings, Error> {
    let stretches = merged(segments);
    let by_direction: Vec<_> = stretches.chunk_by(|a, b| a.direction == b.direction).collect();
    let too_many_pairs = Error::TooLarge { what: "pairs of segments to cross", limit: MAX_PAIRS };
    if stretches.len().saturating_mul(by_direction.len()) / 2 > MAX_PAIRS {
        return Err(too_many_pairs);
    }
    let mut found = Crossings::default();
    let mut pairs = 0;
    for (earlier, across) in by_direction.iter().enumerate() {
        for stretch in by_direction[..earlier].iter().copied().flatten() {
            let [least, greatest] = stretch.offsets(across[0].direction);
            let first = across.partition_point(|other| other.offset < least);
            for other in across[first..].iter().take_while(|other| other.offset <= greatest) {
                pairs += 1;
                match stretch.crossing(other) {
                    Some(Crossing::At(place)) => found.places.push(place),
                    Some(Crossing::Inexact) => found.inexact += 1,
                    None => {}
                }
            }
            if pairs > MAX_PAIRS {
                return Err(too_many_pairs);
            }
            if found.places.len() > MAX_CROSSINGS {
                return Err(Error::TooLarge { what: "crossings", limit: MAX_CROSSINGS });
            }
        }
    }
    found.places.sort_unstable();
    found.places.dedup();
    Ok(found)
}

/// The union of the segments on each line, sorted by direction and offset.
fn merged(segments: &[&Segment]) -> Vec<Stretch> {
    let mut stretches: Vec<_> = segments.iter().copied().filter_map(Stretch::of).collect();
    stretches.order_by_key(|stretch| (stretch.direction, stretch.offset, stretch.start()));
    stretches.dedup_by(|next, kept| {
        let joins = (next.direction, next.offset) == (kept.direction, kept.offset)
            && (kept.unbounded || next.ends[0] <= kept.ends[1]);
        if joins {
            kept.ends[1] = kept.ends[1].max(next.ends[1]);
        }
        joins
    });
    stretches
}
