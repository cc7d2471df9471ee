//! Lays the points of every line that holds a segment end to end, so a segment is a run of slots.

use super::point_tree::PointTree;
use super::{Direction, LineId, PointId, Position, Slots};
use crate::error::Error;
use crate::instance::Segment;

/// The most point-against-line tests, which take some ten seconds. Only tens of thousands of
/// directions over a very large point set come near it.
const MAX_TESTS: usize = 2_000_000_000;
/// The most pairs of a point and a line through it that holds a segment; each takes 30 bytes.
const MAX_SLOTS: usize = 40_000_000;
/// With fewer directions than this, a pass over all points for each beats building a tree.
const MANY_DIRECTIONS: usize = 16;

/// A line that holds a segment.
#[derive(Clone, Copy, Debug)]
pub struct Line {
    /// `None` for the place of a segment of length zero.
    pub direction: Option<Direction>,
    /// See [`Direction::offset`].
    pub offset: i128,
    /// Its points, in order along it.
    pub slots: Slots,
}

/// Where a segment lies.
#[derive(Clone, Copy, Debug, Default)]
pub struct Span {
    pub line: LineId,
    /// Its points; empty if it holds none.
    pub slots: Slots,
    /// Whether the user gave it as a whole line.
    pub unbounded: bool,
}

#[derive(Default)]
pub struct Layout {
    pub directions: Vec<Direction>,
    pub lines: Vec<Line>,
    pub slots: Vec<PointId>,
    pub spans: Vec<Span>,
}

/// `distinct` holds one point for each position, sorted by position.
pub fn lay_out(
    positions: &[Position],
    distinct: &[PointId],
    segments: &[Segment],
) -> Result<Layout, Error> {
    let (lines, line_of) = supporting_lines(segments);
    let mut layout = Layout { lines, ..Layout::default() };
    let parallel = |a: &Line, b: &Line| a.direction == b.direction;
    layout.directions =
        layout.lines.chunk_by(parallel).filter_map(|all| all[0].direction).collect();

    let tree_query = match layout.directions.len() {
        ..MANY_DIRECTIONS => usize::MAX,
        _ => 8 * distinct.len().isqrt(),
    };
    let tests = |lines: &[Line]| lines.len().saturating_mul(tree_query).min(distinct.len());
    if layout.lines.chunk_by(parallel).map(tests).fold(0, usize::saturating_add) > MAX_TESTS {
        let what = "point-against-line tests, which this many distinct directions would pass";
        return Err(Error::TooLarge { what, limit: MAX_TESTS });
    }

    let mut tree = None;
    for lines in layout.lines.chunk_by_mut(parallel) {
        let slots = &mut layout.slots;
        match lines[0].direction {
            None => fill_each(lines, slots, |offset, slots| {
                let found = distinct.binary_search_by_key(&offset, |&p| place(positions[p]));
                slots.extend(found.map(|at| distinct[at]));
            }),
            Some(direction) if tests(lines) < distinct.len() => {
                let tree = tree.get_or_insert_with(|| {
                    PointTree::new(distinct.iter().map(|&p| (positions[p], p)).collect())
                });
                fill_each(lines, slots, |offset, slots| {
                    let start = slots.len();
                    tree.on_line(direction, offset, slots);
                    slots[start..].sort_unstable_by_key(|&p| positions[p]);
                });
            }
            Some(direction) => {
                let offsets: Vec<_> = lines.iter().map(|line| line.offset).collect();
                let on_lines = points_on(&offsets, direction, positions, distinct);
                let mut lists = on_lines.iter();
                fill_each(lines, slots, |_, slots| slots.extend(lists.next().unwrap_or_default()));
            }
        }
        if layout.slots.len() > MAX_SLOTS {
            let what = "pairs of a point and a line through it that holds a segment";
            return Err(Error::TooLarge { what, limit: MAX_SLOTS });
        }
    }

    let span = |(segment, line): (&Segment, LineId)| {
        let Line { direction, mut slots, .. } = layout.lines[line];
        if let (Some(direction), false) = (direction, segment.line) {
            let (a, b) = (direction.along(segment.from), direction.along(segment.to));
            let points = &layout.slots[slots.range()];
            let before = points.partition_point(|&p| direction.along(positions[p]) < a.min(b));
            let through = points.partition_point(|&p| direction.along(positions[p]) <= a.max(b));
            slots = Slots { start: slots.start + before as u32, end: slots.start + through as u32 };
        }
        Span { line, slots, unbounded: segment.line }
    };
    layout.spans = segments.iter().zip(line_of).map(span).collect();
    Ok(layout)
}

/// The points of `distinct` on each of the lines at the sorted `offsets`, in order along it.
pub fn points_on(
    offsets: &[i128],
    direction: Direction,
    positions: &[Position],
    distinct: &[PointId],
) -> super::Lists<PointId> {
    let line_of = |&point: &PointId| {
        Some((offsets.binary_search(&direction.offset(positions[point])).ok()?, point))
    };
    let pairs: Vec<_> = distinct.iter().filter_map(line_of).collect();
    super::Lists::group(offsets.len(), pairs.iter().copied())
}

fn fill_each(
    lines: &mut [Line],
    slots: &mut Vec<PointId>,
    mut append: impl FnMut(i128, &mut Vec<PointId>),
) {
    for line in lines {
        let start = slots.len();
        append(line.offset, slots);
        line.slots = Slots::new(start, slots.len());
    }
}

/// A position as one number, in the same order.
fn place(at: Position) -> i128 {
    (i128::from(at.x.billionths()) << 64) + i128::from(at.y.billionths())
}

/// The distinct lines, by direction and offset, and each segment's.
fn supporting_lines(segments: &[Segment]) -> (Vec<Line>, Vec<LineId>) {
    let key = |segment: &Segment| match Direction::between(segment.from, segment.to) {
        Some(direction) => (Some(direction), direction.offset(segment.from)),
        None => (None, place(segment.from)),
    };
    // Files list a line's segments together, so dropping neighbours first leaves little to sort.
    let mut keys = Vec::new();
    let mut key_of = Vec::with_capacity(segments.len());
    for key in segments.iter().map(key) {
        if keys.last() != Some(&key) {
            keys.push(key);
        }
        key_of.push(keys.len() - 1);
    }
    let mut sorted = keys.clone();
    sorted.sort_unstable();
    sorted.dedup();
    let ids: Vec<_> =
        keys.iter().map(|key| LineId::new(sorted.partition_point(|k| k < key))).collect();
    let line = |(direction, offset)| Line { direction, offset, slots: Slots::default() };
    (sorted.into_iter().map(line).collect(), key_of.into_iter().map(|key| ids[key]).collect())
}
